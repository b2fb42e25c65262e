/**
 * Grades a pattern by what it means. A task in words has many right answers, which differ where the words are
 * silent, so an answer is held between two bounds and not against one solution. The automata prove both
 * bounds. What the answer picks out of a line is compared with the solution, on lines that must match.
 */
import { Program } from '../../../engine/automata/program.ts';
import { type Options, resolveOptions, type Syntax } from '../../../engine/options.ts';
import { difference } from '../../../engine/reason/compare.ts';
import { type Matches, matchesIn } from '../../../engine/reason/groups.ts';
import type { Task } from '../../../engine/reason/task.ts';
import { containsMatch, matchesSpan } from '../../../engine/reason/verify.ts';
import type { Span } from '../../../engine/span.ts';
import { parse } from '../../../engine/syntax/parse.ts';
import { hiddenLines } from './hiddenLines.ts';

export interface PatternGoal {
  /** The lines that must match, and those that may. Both are EREs in the GNU dialect. */
  must: string;
  may: string;
  mayIgnoreCase: boolean;
  solution: string;
  /** What a match may look like, on a line that need not have one. */
  shape: string;
  /** Of the solution and the shape. They are read as POSIX 2024, so they may have minimal repetitions. */
  syntax: Syntax;
  /** The lines that the learner sees. */
  shown: string[];
  /** Whether every match must be the solution's. */
  checksMatches: boolean;
  /** How many groups of the first match must be the solution's. */
  groups: number;
  /** Without it, an unset group is as good as an empty one. */
  checksUnset: boolean;
}

export type PatternFault = { line: string } & (
  | { kind: 'missed' | 'too slow' }
  | { kind: 'unwanted' | 'misshapen'; found: Span }
  | { kind: 'matches'; wanted: Span[]; found: Span[] }
  | { kind: 'no group'; group: number }
  | { kind: 'group'; group: number; wanted: Span | null; found: Span | null }
);

export interface PatternGrade {
  /** For each line that is shown, whether it is as it should be. */
  passes: boolean[];
  /** On the shortest line in sight, or else the shortest that was found. Null for a right answer. */
  fault: PatternFault | null;
}

type Judges = Record<'must' | 'may' | 'solution' | 'shape', Program>;

/** The dialects disagree on whether some rare characters are letters, so classes are as the answer has them. */
function compile(pattern: string, options: Options, answer: Program): Program {
  const settings = { ...resolveOptions(options), lines: true };
  return new Program(parse(pattern, settings), { ...settings, dialect: answer.settings.dialect });
}

function pickFault(line: string, wanted: Matches, found: Matches, goal: PatternGoal): PatternFault | null {
  const [wantedSpans, foundSpans] = [wanted, found].map((matches) => matches.map(([whole]) => whole!));
  if (goal.checksMatches && wantedSpans.join() !== foundSpans.join())
    return { kind: 'matches', line, wanted: wantedSpans, found: foundSpans };
  const textOf = (span: Span | null): string | null =>
    span ? line.slice(...span) : goal.checksUnset ? null : '';
  for (let group = 1; group <= goal.groups; group++) {
    // eslint-disable-next-line local/no-bare-text -- It is the name of a kind of fault.
    if (group >= found[0].length) return { kind: 'no group', line, group };
    if (textOf(wanted[0][group]) !== textOf(found[0][group]))
      return { kind: 'group', line, group, wanted: wanted[0][group], found: found[0][group] };
  }
  return null;
}

function faultOn(line: string, answer: Program, judges: Judges, goal: PatternGoal): PatternFault | null {
  const isDue = containsMatch(judges.must, line, {});
  const isFree = !isDue && containsMatch(judges.may, line, {});
  if (isFree && !goal.checksMatches) return null;
  const found = matchesIn(answer, line, {});
  if (!found) return { kind: 'too slow', line };
  if (isFree) {
    const odd = found.find(([whole]) => !matchesSpan(judges.shape, line, whole!, {}));
    return odd ? { kind: 'misshapen', line, found: odd[0]! } : null;
  }
  if (!isDue) return found.length > 0 ? { kind: 'unwanted', line, found: found[0][0]! } : null;
  if (found.length === 0) return { kind: 'missed', line };
  return pickFault(line, matchesIn(judges.solution, line, {})!, found, goal);
}

export function* gradePattern(answer: Program, goal: PatternGoal): Task<PatternGrade> {
  const written = { syntax: goal.syntax, dialect: 'posix2024' } as const;
  const judges = {
    must: compile(goal.must, { dialect: 'gnu' }, answer),
    may: compile(goal.may, { dialect: 'gnu', ignoreCase: goal.mayIgnoreCase }, answer),
    solution: compile(goal.solution, written, answer),
    shape: compile(goal.shape, { ...written, ignoreCase: goal.mayIgnoreCase }, answer),
  };
  const inSight = goal.shown.map((line) => faultOn(line, answer, judges, goal));
  const passes = inSight.map((fault) => fault === null);
  // A made-up line is named only when all in sight pass, so that nobody looks for it among them.
  const [shortest] = inSight.filter((fault) => fault !== null).sort((a, b) => a.line.length - b.line.length);
  if (shortest) return { passes, fault: shortest };

  const bounds = [yield* difference(judges.must, answer), yield* difference(answer, judges.may)];
  const witnesses = bounds.flatMap(({ witness }) => witness?.line ?? []);

  const picks = goal.checksMatches || goal.groups > 0;
  const isProved = bounds.every(({ witness, doubt }) => !witness && !doubt);
  const isSettled = witnesses.length > 0 || (isProved && !picks);
  const seeds = goal.shown.filter((line) => containsMatch(judges.must, line, {}));
  const hidden = isSettled ? [] : yield* hiddenLines(answer, judges.solution, judges.must, seeds);

  const lines = [...new Set([...witnesses, ...hidden])].sort((a, b) => a.length - b.length);
  // A line that the task leaves open is a poorer witness than any that it settles.
  let misshapen: PatternFault | null = null;
  for (const line of lines) {
    yield;
    if (isProved && !containsMatch(judges.may, line, {})) continue;
    const fault = faultOn(line, answer, judges, goal);
    if (fault?.kind === 'misshapen') misshapen ??= fault;
    else if (fault) return { passes, fault };
  }
  return { passes, fault: misshapen };
}
