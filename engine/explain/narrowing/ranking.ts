/**
 * Picks the best of the fixes that work, and says what each does to the other matches.
 *
 * Nobody has said which of the other matches are wanted. So each one that goes is a loss, unless it plainly has the
 * same fault, as a part of a word has.
 */
import { bestFirst } from '../../lint/advise.ts';
import type { Effect, Lines } from '../../lint/evidence.ts';
import type { Message } from '../../message.ts';
import type { Settings } from '../../options.ts';
import type { Span } from '../../span.ts';
import { lineAround } from '../../text.ts';
import type { Candidate } from './candidate.ts';
import type { Fate } from './trial.ts';

export interface Narrowing {
  kind: Candidate['kind'];
  label: Message;
  pattern?: string;
  options?: Partial<Settings>;
  /** The new number of each group, if any gets one. */
  groups?: number[];
  /** What else to know before the fix is made, as a clause. */
  caution?: Message;
  /** How many other matches stay as they are. */
  kept: number;
  /** The other matches that go for the same reason. An example is the match with the words that it touches. */
  alike: Lines | null;
  /** All others that go. */
  lost: Lines | null;
  /** Matches that were hidden behind one that goes. */
  added: Lines | null;
  /** What is left of the match, where the fix only stops it sooner. */
  remains: string | null;
  /** The tests that it mends, and the other matches that it changes. Null if there are neither. */
  effect: Effect | null;
  /** Set if matches get longer, and something may use their text. `blank` is one that a replacement then replaces. */
  takesIn: 'text' | 'blank' | null;
}

/** A match other than the one that is not wanted. */
export interface Other {
  text: string;
  span: Span;
  /** It is in the same word as that one, and so is not wanted either. */
  isSibling?: boolean;
}

export interface Tried extends Pick<Narrowing, 'pattern' | 'groups' | 'caution' | 'remains' | 'takesIn'> {
  candidate: Candidate;
  /** One for each other match. */
  fates: Fate[];
  added: Other[];
  tests: Effect | null;
}

const MOST_OFFERED = 3;
const LONGEST_EXAMPLE = 120;
const WEIGHTS = { clear: 2, likely: 1, guess: 0 };

/** The match with the rest of the words that it touches, or else with a little of its line. */
function excerptOf({ text, span: [start, end] }: Other): string {
  const before = /[^\s,;|]{0,12}$/u.exec(text.slice(Math.max(0, start - 24), start))![0];
  const after = /^[^\s,;|]{0,12}/u.exec(text.slice(end, end + 24))![0];
  const [from, to] = lineAround(text, start);
  const shown =
    before || after ? before + text.slice(start, end) + after : text.slice(from, Math.max(to, end));
  return shown.slice(0, LONGEST_EXAMPLE);
}

const summed = (all: Other[]): Lines | null =>
  all.length > 0 ? { count: all.length, example: excerptOf(all[0]) } : null;

function effectOf({ fates, tests }: Tried, others: Other[]): Effect | null {
  const changes = fates.flatMap((fate, i) => (fate.kind === 'changed' ? { ...fate, ...others[i] } : []));
  if (changes.length === 0) return tests!.mended && tests;
  const [{ text, group, before, after }] = changes;
  const textOf = (span: Span | null): string | null => span && text.slice(...span).slice(0, LONGEST_EXAMPLE);
  const lines = new Set(
    changes.map((one) => `${Number(one.text === text)} ${lineAround(one.text, one.span[0])}`),
  );
  return { ...tests!, changed: { count: lines.size, group, before: textOf(before), after: textOf(after) } };
}

/** Gives each match the number of its line. The matches are in order. */
function lineNumbers(others: Other[]): number[] {
  let line = 0;
  return others.map(({ text, span }, i) => {
    const last = others[i - 1];
    return last?.text === text && !text.slice(last.span[0], span[0]).includes('\n') ? line : ++line;
  });
}

/**
 * `hasWanted` says that a test must match, which every fix in `working` keeps. With `isTest`, the command only asks
 * whether a line matches, so lines are counted in place of matches.
 */
export function bestOf(working: Tried[], others: Other[], hasWanted: boolean, isTest: boolean): Narrowing[] {
  const units = isTest ? lineNumbers(others) : others.map((_, i) => i);
  const unitsKept = ({ fates }: Tried): Set<number> =>
    new Set(units.filter((_, i) => !others[i].isSibling && fates[i].kind !== 'removed'));
  const having = ({ fates }: Tried, kind: Fate['kind']): Other[] =>
    others.filter((_, i) => fates[i].kind === kind);
  const lostBy = (tried: Tried): Other[] =>
    having(tried, 'removed').filter(
      ({ text, span, isSibling }) => !isSibling && !tried.candidate.isAlike?.(text, span),
    );
  const doesHarm = (tried: Tried): boolean =>
    tried.added.length > 0 || (tried.remains === null && having(tried, 'changed').length > 0);
  const leavesSibling = ({ fates }: Tried): boolean =>
    others.some(({ isSibling }, i) => isSibling && fates[i].kind !== 'removed');
  const staying = (tried: Tried): number => unitsKept(tried).size;
  const keepsAny = (tried: Tried): boolean =>
    hasWanted || others.every(({ isSibling }) => isSibling) || staying(tried) > 0;
  // If every match has the same clear fault, the fix for it is right although it keeps none.
  const useful = working.some(keepsAny)
    ? working.filter(keepsAny)
    : working.filter(({ candidate }) => candidate.weight === 'clear');

  const ranked = bestFirst(useful, (tried) => {
    const { weight, takesIn } = tried.candidate;
    const isClear = weight === 'clear' && lostBy(tried).length === 0;
    return [
      !doesHarm(tried),
      !leavesSibling(tried),
      isClear,
      isClear ? 0 : staying(tried),
      WEIGHTS[weight],
      !takesIn,
    ];
  });
  const [best] = ranked;
  const furtherLosses = (tried: Tried): number => {
    const kept = unitsKept(tried);
    return [...unitsKept(best)].filter((unit) => !kept.has(unit)).length;
  };
  const repeats = (tried: Tried, earlier: Tried): boolean =>
    (tried.candidate.kind === earlier.candidate.kind
      ? tried.candidate.kind !== 'part'
      : tried.candidate.takesIn !== undefined && ['word', 'field'].includes(earlier.candidate.kind)) &&
    tried.fates.every(({ kind }, i) => kind === earlier.fates[i].kind);
  const isWorthShowing = (tried: Tried, i: number): boolean =>
    i === 0 ||
    (furtherLosses(tried) < Math.max(1, staying(tried)) &&
      (!leavesSibling(tried) || leavesSibling(best)) &&
      !(
        best.candidate.weight === 'clear' &&
        ['part', 'neighbour'].includes(tried.candidate.kind) &&
        tried.candidate.weight !== 'clear'
      ) &&
      !ranked.slice(0, i).some((earlier) => repeats(tried, earlier)));

  return ranked
    .filter(isWorthShowing)
    .slice(0, MOST_OFFERED)
    .map((tried) => {
      const { candidate, pattern, groups, caution, remains, added, takesIn } = tried;
      const { kind, label, options } = candidate;
      const lost = new Set(lostBy(tried));
      return {
        ...{ kind, label, pattern, options, groups, caution, takesIn },
        kept: having(tried, 'kept').length,
        alike: summed(having(tried, 'removed').filter((other) => !lost.has(other))),
        lost: summed([...lost]),
        added: summed(added),
        remains: remains?.slice(0, LONGEST_EXAMPLE) ?? null,
        effect: effectOf(tried, others),
      };
    });
}
