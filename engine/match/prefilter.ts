/** Cheap ways to rule out positions where no match can start. None of them ever skips a match. */
import { SURROGATE } from '../automata/alphabet.ts';
import { charactersIn, type Fragment, singleSet, takesCharacter } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import { type CharSet, hasAstral, union } from '../locale/charset.ts';
import { splitsPair, widthAt } from '../text.ts';
import { type Literals, rarestOffset, requiredLiterals } from './literals.ts';

/** How many characters at the start of a match are checked before the DFA is run. */
const OPENING = 6;

/** What is known of a pattern's matches. The arrays are flags by symbol. */
interface Clues {
  /** Bit k is set when the symbol can stand at offset k of a match, for k below `openingLength`. */
  readonly opening: Uint8Array;
  readonly openingLength: number;
  readonly startsAtLineStart: boolean;
  /** The set that the pattern begins by repeating without bound, as in `[a-z]+ing`. */
  readonly leadingRun: Uint8Array | null;
  readonly literals: Literals | null;
  /** What a match can take before its literal. */
  readonly beforeLiteral: Uint8Array;
}

/** The characters that can stand first in a match, second, and so on, while every match is that long. */
function openingSets({ nfa, root }: Program): CharSet[] {
  const opening: CharSet[] = [];
  let reached = new Set([root.entry]);
  // After an astral character, offsets in characters and in units part ways.
  while (opening.length < OPENING && !hasAstral(opening.at(-1) ?? [])) {
    const sets: CharSet[] = [];
    const following = new Set<number>();
    for (const state of reached) {
      if (state === root.exit) return opening;
      const takes = takesCharacter(nfa.op[state]);
      if (takes) sets.push(nfa.sets[nfa.arg[state]]);
      (takes ? following : reached).add(nfa.next[state]);
      if (nfa.other[state] >= 0) reached.add(nfa.other[state]);
    }
    opening.push(union(sets));
    reached = following;
  }
  return opening;
}

function firstPiece(fragment: Fragment): Fragment {
  const { type } = fragment.node;
  return type === 'group' || type === 'sequence' ? firstPiece(fragment.children[0]) : fragment;
}

function findClues(program: Program): Clues {
  const { nfa, alphabet, root } = program;
  // A surrogate may be half of any character, so it is never ruled out.
  const lenient = (set: CharSet): Uint8Array => alphabet.flags(set).with(SURROGATE, 1);
  const offsets = openingSets(program).map(lenient);
  const { node, children } = firstPiece(root);
  const isLoop = node.type === 'repeat' && node.max === Infinity && !root.needsSearch;
  const repeated = isLoop ? singleSet(nfa, children[0]) : null;
  const literals = requiredLiterals(nfa);
  return {
    opening: alphabet.sides.map((_, symbol) =>
      offsets.reduce((bits, flags, k) => bits | (flags[symbol] << k), 0),
    ),
    openingLength: offsets.length,
    startsAtLineStart: node.type === 'assertion' && (node.kind === 'lineStart' || node.kind === 'textStart'),
    leadingRun: repeated && alphabet.flags(repeated),
    literals,
    beforeLiteral: lenient(charactersIn(nfa, 0, literals?.before ?? 0)),
  };
}

const cluesByProgram = new WeakMap<Program, Clues>();

/** Looks for one literal by its rarest character, which is what `indexOf` scans for. */
class Needle {
  /** The literal begins nowhere from the last `from` up to here. If `isFound`, it begins here. */
  private at = 0;
  private isFound = false;
  private readonly offset: number;
  private readonly tail: string;

  constructor(private readonly literal: string) {
    this.offset = rarestOffset(literal);
    this.tail = literal.slice(this.offset);
  }

  /** Its first place at or after `from`, or some place from `until` on if that is later. `from` never goes back. */
  find(text: string, from: number, until: number): number {
    const { offset, literal } = this;
    if (this.at < from) {
      this.at = from;
      this.isFound = false;
    }
    if (this.isFound || this.at >= until) return this.at;
    const window = until + literal.length < text.length ? text.slice(0, until + literal.length - 1) : text;
    for (let hit = this.at + offset; (hit = window.indexOf(this.tail, hit)) >= 0; hit++) {
      this.isFound = offset === 0 || text.startsWith(literal, hit - offset);
      if (this.isFound) return (this.at = hit - offset);
    }
    return (this.at = until);
  }
}

export class Prefilter {
  private readonly clues: Clues;
  private readonly ofUnit: Uint16Array | Uint32Array;
  private readonly needles: Needle[] | null;
  /** Where the nearest literal begins. A match that starts up to there may use it. */
  private literalAt = -1;
  private horizon = 0;
  private lookahead = 2;

  constructor(
    program: Program,
    private readonly text: string,
  ) {
    if (!cluesByProgram.has(program)) cluesByProgram.set(program, findClues(program));
    this.clues = cluesByProgram.get(program)!;
    this.ofUnit = program.alphabet.ofUnit;
    const { literals, startsAtLineStart } = this.clues;
    this.needles = literals && !startsAtLineStart ? literals.texts.map((text) => new Needle(text)) : null;
  }

  /** The first position at or after `from` that is not ruled out. Past the text's length if there is none. */
  next(from: number): number {
    const { text, needles } = this;
    if (this.clues.startsAtLineStart) {
      if (from === 0 || text.charCodeAt(from - 1) === 10) return from;
      return text.indexOf('\n', from) + 1 || text.length + 1;
    }
    if (!needles) return this.nextOpening(from, text.length);
    for (let at = from; ;) {
      if (at > this.literalAt) at = this.nearLiteral(needles, at);
      at = this.nextOpening(at, this.literalAt);
      if (at <= this.literalAt || at > text.length) return at;
    }
  }

  /** Shift-and: the first position up to `last` at which the opening fits, or one past `last`. */
  private nextOpening(from: number, last: number): number {
    const { text, ofUnit } = this;
    const { opening, openingLength } = this.clues;
    if (openingLength === 0) return from;
    const whole = 1 << (openingLength - 1);
    const limit = Math.min(last + openingLength, text.length);
    for (let at = from, fitting = 0; at < limit; at++) {
      fitting = ((fitting << 1) | 1) & opening[ofUnit[text.charCodeAt(at)]];
      if (fitting < whole) continue;
      const start = at + 1 - openingLength;
      if (!splitsPair(text, start)) return start;
    }
    return splitsPair(text, last + 1) ? last + 2 : last + 1;
  }

  /**
   * Where to go on when no match starts at `at`. If the pattern begins with `x*`, a match from later in the
   * same run of x would have been a match from `at` too.
   */
  afterFailure(at: number): number {
    const { text, ofUnit } = this;
    const { leadingRun } = this.clues;
    let end = at;
    if (leadingRun) while (end < text.length && leadingRun[ofUnit[text.charCodeAt(end)]] === 1) end++;
    return end > at ? end : at + widthAt(text, at);
  }

  /** Finds the next literal, and backs up over all that a match could take before it. */
  private nearLiteral(needles: Needle[], from: number): number {
    const { text, ofUnit } = this;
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
