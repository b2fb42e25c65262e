/** Whether two patterns accept the same texts. It is proved where that can be done, and otherwise tried. */
import { Op, takesCharacter } from '../automata/nfa.ts';
import { Program } from '../automata/program.ts';
import { PROOF_STEPS } from '../limits.ts';
import type { Span } from '../span.ts';
import { parse } from '../syntax/parse.ts';
import { splitsPair } from '../text.ts';
import type { Flags } from './contexts.ts';
import { lettersOf, sideOf } from './letters.ts';
import { type Scope, searchDifference, type Witness } from './search.ts';
import type { Task } from './task.ts';
import { trialLines } from './trial.ts';
import { containsMatch, matchesSpan } from './verify.ts';

/** Why an answer is not proved. */
export type WhyUnproved = 'backrefs' | 'cap';

export interface DifferenceFound {
  /** A line that shows a difference. It has been run, so it is right even under a doubt. */
  witness: Witness | null;
  /** Null means proved: the witness is the shortest, or there is none. Otherwise samples were tried. */
  doubt: WhyUnproved | null;
}

export interface Question extends Flags {
  /** The default is `lines`. */
  scope?: Scope;
  cap?: number;
}

export interface Comparison {
  onlyFirst: DifferenceFound;
  onlySecond: DifferenceFound;
}

/** Every stretch of a line is tried up to this length, and past it only the whole. */
const SHORT = 12;

function hasBackref({ nfa }: Program): boolean {
  return nfa.op.includes(Op.Backref);
}

/** Whether the two differ only in spelling, as a BRE and its ERE do. This holds with back references too. */
export function areTwins(first: Program, second: Program): boolean {
  const [a, b] = [first.nfa, second.nfa];
  if (a.op.length !== b.op.length) return false;
  const [setsA, setsB] = [a, b].map(({ sets }) => sets.map((set) => set.join()));
  const shapeOf = (program: Program): string => {
    const { locale, ignoreCase } = program.settings;
    const nodes = program.nfa.fragments.map(({ node, exit }) =>
      node.type === 'backref' ? -node.group : node.type === 'repeat' && node.minimal ? `${exit}?` : exit,
    );
    return `${nodes} ${hasBackref(program) && ignoreCase && locale}`;
  };
  const isAlike = (op: number, state: number): boolean =>
    op === b.op[state] &&
    a.next[state] === b.next[state] &&
    a.other[state] === b.other[state] &&
    (takesCharacter(op) ? setsA[a.arg[state]] === setsB[b.arg[state]] : a.arg[state] === b.arg[state]);
  return (
    a.op.every(isAlike) &&
    shapeOf(first) === shapeOf(second) &&
    lettersOf([first, second]).every((letter) => sideOf(first, letter) === sideOf(second, letter))
  );
}

function spansOf(line: string, scope: Scope | undefined): Span[] {
  if (scope !== 'spans' || line.length > SHORT) return [[0, line.length]];
  const cuts = [...Array(line.length + 1).keys()].filter((at) => !splitsPair(line, at));
  return cuts.flatMap((start, i) => cuts.slice(i).map((end): Span => [start, end]));
}

/**
 * Whether two patterns that can match the same stretches of text must also find the same matches. They must if both
 * take the longest. The automata do not know where a minimal repetition ends a match.
 */
export function spansSettleMatches(first: Program, second: Program): boolean {
  return !first.root.holdsMinimal && !second.root.holdsMinimal;
}

/** The shortest line that `first` accepts and `second` does not. */
export function* difference(first: Program, second: Program, question: Question = {}): Task<DifferenceFound> {
  const { scope = 'lines', cap = PROOF_STEPS } = question;
  if (areTwins(first, second)) return { witness: null, doubt: null };
  let metLimit = false;
  const accepts = (program: Program, { line, span }: Witness): boolean | null => {
    const answer =
      scope === 'lines' ? containsMatch(program, line, question) : matchesSpan(program, line, span, question);
    metLimit ||= answer === null;
    return answer;
  };
  const separates = (witness: Witness): boolean =>
    accepts(first, witness) === true && accepts(second, witness) === false;

  // An NFA with a back reference accepts too much. In the first that cannot hide a line, but in the second it can.
  const found = yield* searchDifference(first, second, scope, question, cap);
  const known = typeof found === 'object' && separates(found) ? found : null;
  if (!hasBackref(second) && (known || found === 'none')) return { witness: known, doubt: null };

  const doubt = hasBackref(first) || hasBackref(second) ? 'backrefs' : 'cap';
  // Once a line is too much for the matcher, the longer ones would mostly be too.
  metLimit = false;
  for (const line of yield* trialLines([first, second], question)) {
    if (metLimit || (known && line.length >= known.line.length)) break;
    for (const span of spansOf(line, scope))
      if (separates({ line, span })) return { witness: { line, span }, doubt };
    yield;
  }
  return { witness: known, doubt };
}

export function* compare(first: Program, second: Program, question: Question = {}): Task<Comparison> {
  return {
    onlyFirst: yield* difference(first, second, question),
    onlySecond: yield* difference(second, first, question),
  };
}

/** The shortest line without a match. With no witness and no doubt, the pattern matches every line. */
export function* unmatchedLine(
  program: Program,
  question: Omit<Question, 'scope'> = {},
): Task<DifferenceFound> {
  if (containsMatch(program, '', question) === false)
    return { witness: { line: '', span: [0, 0] }, doubt: null };
  const { settings } = program;
  const anything = new Program(parse('.*', settings), settings);
  return yield* difference(anything, program, { ...question, scope: 'lines' });
}
