/** Cheap ways to rule out positions where no match can start. None of them ever skips a match. */
import { type Alphabet, UNLISTED } from '../automata/alphabet.ts';
import { Side } from '../automata/context.ts';
import { type Fragment, singleSet } from '../automata/nfa.ts';
import { perProgram, type Program } from '../automata/program.ts';
import { splitsPair, widthAt } from '../text.ts';
import {
  allTexts,
  costOf,
  type Frequency,
  type Literals,
  bestOffset,
  requiredLiterals,
  usualFrequency,
} from './literals.ts';
import { Opening } from './opening.ts';

/** A subject of this length is sampled, in so many slices of so many units. */
const WORTH_SAMPLING = 16_384;
const SLICES = 64;
const SLICE = 32;
/** V8 looks for a longer text with tables that it builds on every call, and not by its first character. */
const LONGEST_PROBE = 6;

/** A literal, and the part of it that `indexOf` is asked for, which begins with a rare character. */
interface Probe {
  readonly literal: string;
  readonly offset: number;
  readonly part: string;
}

/** What is known of a pattern's matches. The arrays are flags by symbol. */
interface Clues {
  /** Null when matches begin only where lines do. */
  readonly opening: Opening | null;
  /** The set that the pattern begins by repeating without bound, as in `[a-z]+ing`. After `\b`, word characters. */
  readonly leadingRun: Uint8Array | null;
  readonly literals: Literals | null;
  /** What a match can take before its literal. */
  readonly beforeLiteral: Uint8Array;
  readonly usualProbes: Probe[] | null;
  /** Whether the pattern matches its one literal wherever that stands, and nothing else. */
  readonly isLiteral: boolean;
  /** The choice for the last long subject. Another of the same length shares it, at no cost but speed. */
  sampled: { length: number; probes: Probe[] | null } | null;
}

function firstPiece(fragment: Fragment): Fragment {
  const { type } = fragment.node;
  return type === 'group' || type === 'sequence' ? firstPiece(fragment.children[0]) : fragment;
}

function probesFor({ texts }: Pick<Literals, 'texts'>, frequency: Frequency): Probe[] {
  return texts.map((literal) => {
    const offset = bestOffset(literal, frequency);
    return { literal, offset, part: literal.slice(offset, offset + LONGEST_PROBE) };
  });
}

function isOnlyLiteral({ root, alphabet }: Program, { texts }: Literals): boolean {
  return (
    texts.length === 1 &&
    texts[0].length === root.minLength &&
    texts[0].length === root.maxLength &&
    !alphabet.hasAssertions &&
    !root.needsSearch &&
    // A surrogate may be found as half of another character.
    texts[0].split('').every((unit) => unit < '\ud800')
  );
}

const cluesOf = perProgram((program): Clues => {
  const { nfa, alphabet, root } = program;
  const { node, children } = firstPiece(root);
  const isAnchored = node.type === 'assertion' && (node.kind === 'lineStart' || node.kind === 'textStart');
  const isLoop = node.type === 'repeat' && node.max === Infinity && !root.needsSearch;
  const repeated = isLoop ? singleSet(nfa, children[0]) : null;
  const startsWord =
    node.type === 'assertion' && ['wordStart', 'wordBoundary', 'noWordBefore'].includes(node.kind);
  const literals = isAnchored ? null : requiredLiterals(nfa);
  return {
    opening: isAnchored ? null : new Opening(program),
    leadingRun: startsWord
      ? alphabet.sides.map((side) => Number(side === Side.Word))
      : repeated && alphabet.flags(repeated),
    literals,
    beforeLiteral: program.symbolsTaken(0, literals?.before ?? 0).with(UNLISTED, 1),
    usualProbes: literals && probesFor(literals, usualFrequency),
    isLiteral: !!literals && isOnlyLiteral(program, literals),
    sampled: null,
  };
});

/** Chooses by the characters that `text` really has. Null when the literals are too common to beat the opening. */
function sampleProbes(
  { alphabet }: Program,
  literals: Literals,
  opening: Opening,
  text: string,
): Probe[] | null {
  // `indexOf` scans the bytes for the greater of a unit's two, so it is bytes that are counted.
  const counts = new Int32Array(256);
  let [openings, hits] = [0, 0];
  for (let slice = 0; slice < SLICES; slice++) {
    const from = Math.floor((slice * text.length) / SLICES);
    const last = from + SLICE - 1;
    for (let at = from; at <= last; at++) {
      const unit = text.charCodeAt(at);
      counts[unit & 255]++;
      if (unit <= 255) continue;
      counts[unit >> 8]++;
      alphabet.meet(unit);
    }
    for (let at = from; (at = opening.find(text, at, last)) <= last; at++) openings++;
    hits += literals.texts.filter((literal) =>
      text.slice(from, last + literal.length).includes(literal),
    ).length;
  }
  // A literal that is as common as the opening only adds the way back from it.
  if (literals.reach > opening.length && 2 * hits > openings + 8) return null;
  const frequency: Frequency = (unit) =>
    counts[Math.max(unit & 255, unit >> 8)] / (SLICES * SLICE) + usualFrequency(unit) / 20;
  // The opening cannot skip far for a word that is all common letters.
  const isWord = literals.texts.length === 1 && literals.reach === 0;
  const openingCost =
    (isWord ? 1.5 : Math.max(0.3, 1.3 / Math.max(1, opening.length - 1))) +
    (20 * (openings - hits)) / (SLICES * SLICE);
  return costOf(literals.texts, frequency) < openingCost ? probesFor(literals, frequency) : null;
}

/** What `glance` looks for. If they are `sure`, they are the pattern's only texts, as in `ERROR|WARN`. */
const signsOf = perProgram((program): { probes: Probe[]; sure: boolean } | null => {
  const { usualProbes } = cluesOf(program);
  if (!usualProbes) return null;
  const texts = program.alphabet.hasAssertions || program.root.needsSearch ? null : allTexts(program.nfa);
  return texts?.every((text) => /^[^\ud800-\udfff]+$/.test(text))
    ? { probes: probesFor({ texts }, usualFrequency), sure: true }
    : { probes: usualProbes, sure: false };
});

/**
 * Whether a short text has a match, where its literals tell, and otherwise undefined. Most lines of a log are
 * settled so, in less time than it takes to set up a search.
 */
export function glance(program: Program, text: string): boolean | undefined {
  const signs = text.length < WORTH_SAMPLING ? signsOf(program) : null;
  if (!signs) return undefined;
  for (let i = 0; i < signs.probes.length; i++) {
    const { literal, offset, part } = signs.probes[i];
    for (let hit = offset; (hit = text.indexOf(part, hit)) >= 0; hit++)
      if (part.length === literal.length || text.startsWith(literal, hit - offset))
        return signs.sure || undefined;
  }
  return false;
}

/** The search for one literal in one subject. */
class Needle {
  /** The literal begins nowhere from the last `from` up to here. If `isFound`, it begins here. */
  private at = 0;
  private isFound = false;

  constructor(private readonly probe: Probe) {}

  /** Its first place at or after `from`, or some place from `until` on if that is later. `from` never goes back. */
  find(text: string, from: number, until: number): number {
    const { offset, literal, part } = this.probe;
    if (this.at < from) {
      this.at = from;
      this.isFound = false;
    }
    if (this.isFound || this.at >= until) return this.at;
    const window = until + literal.length < text.length ? text.slice(0, until + literal.length - 1) : text;
    for (let hit = this.at + offset; (hit = window.indexOf(part, hit)) >= 0; hit++) {
      this.isFound = part.length === literal.length || text.startsWith(literal, hit - offset);
      if (this.isFound) return (this.at = hit - offset);
    }
    return (this.at = until);
  }
}

export class Prefilter {
  /** The search for the whole pattern, if that is plain text. What it finds is a match. */
  readonly whole: Needle | null;
  /** Null unless the search jumps to literals. */
  readonly needles: Needle[] | null;
  private readonly clues: Clues;
  private readonly alphabet: Alphabet;
  /** Where the nearest literal begins. A match that starts up to there may use it. */
  private literalAt = -1;
  private horizon = 0;
  private lookahead = 2;

  constructor(
    program: Program,
    private readonly text: string,
  ) {
    const clues = (this.clues = cluesOf(program));
    this.alphabet = program.alphabet;
    const { length } = text;
    let probes = clues.usualProbes;
    // `indexOf` is best for a lone character, unless it shares a byte with all its script, as Ё does.
    const hasNoChoice = clues.isLiteral && program.root.maxLength === 1 && probes![0].literal <= '\xff';
    if (probes && length >= WORTH_SAMPLING && !hasNoChoice) {
      if (clues.sampled?.length !== length)
        clues.sampled = { length, probes: sampleProbes(program, clues.literals!, clues.opening!, text) };
      probes = clues.sampled.probes;
    }
    this.needles = probes && probes.map((probe) => new Needle(probe));
    this.whole = clues.isLiteral && this.needles ? this.needles[0] : null;
  }

  /** The first position at or after `from` that is not ruled out. Past the text's length if there is none. */
  next(from: number): number {
    const { text, needles } = this;
    const { opening } = this.clues;
    if (!opening) {
      if (from === 0 || text.charCodeAt(from - 1) === 10) return from;
      if (from < text.length && text.charCodeAt(from) === 10) return from + 1;
      return text.indexOf('\n', from) + 1 || text.length + 1;
    }
    if (!needles) return opening.find(text, from, text.length);
    if (needles.length === 1 && this.clues.literals!.reach === 0) {
      const at = needles[0].find(text, from, text.length + 1);
      return splitsPair(text, at) ? at + 1 : at;
    }
    for (let at = from; ;) {
      if (at > this.literalAt) at = this.nearLiteral(needles, at);
      if (at !== this.literalAt || splitsPair(text, at)) at = opening.find(text, at, this.literalAt);
      if (at <= this.literalAt || at > text.length) return at;
    }
  }

  /**
   * Where to go on when no match starts at `at`. If the pattern begins with `x*`, a match from later in the
   * same run of x would have been a match from `at` too. If it begins with `\b`, none starts inside a word.
   */
  afterFailure(at: number): number {
    const { text } = this;
    const { leadingRun } = this.clues;
    let end = at;
    if (leadingRun) {
      const { ofUnit } = this.alphabet;
      while (end < text.length && leadingRun[ofUnit[text.charCodeAt(end)]] === 1) end++;
    }
    return end > at ? end : at + widthAt(text, at);
  }

  /** Finds the next literal, and backs up over all that a match could take before it. */
  private nearLiteral(needles: Needle[], from: number): number {
    const { text } = this;
    const { ofUnit } = this.alphabet;
    const { literals, beforeLiteral } = this.clues;
    // One of several literals may be missing altogether. The horizon keeps its search from reading the
    // whole subject for the sake of an early match of another.
    let at: number;
    do {
      if (this.horizon <= from || this.literalAt >= this.horizon) {
        const ahead = needles.length > 1 ? (this.lookahead *= 2) : Infinity;
        this.horizon = Math.min(text.length + 1, Math.max(from, this.horizon) + ahead);
      }
      at = this.horizon;
      for (let i = 0; i < needles.length; i++) at = Math.min(at, needles[i].find(text, from, this.horizon));
      this.literalAt = at;
    } while (at === this.horizon && at <= text.length);
    if (at > text.length) return at;
    const floor = Math.max(from, at - literals!.reach);
    while (at > floor && beforeLiteral[ofUnit[text.charCodeAt(at - 1)]] === 1) at--;
    return splitsPair(text, at) ? at - 1 : at;
  }
}
