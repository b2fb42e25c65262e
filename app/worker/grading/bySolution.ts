/**
 * Grades a pattern against one solution, for an exercise that a user has made. The automata prove that the two
 * match the same lines. What they pick out of a line is only tried.
 */
import { Program } from '../../../engine/automata/program.ts';
import type { Dialect } from '../../../engine/options.ts';
import { compare } from '../../../engine/reason/compare.ts';
import { type Matches, matchesIn } from '../../../engine/reason/groups.ts';
import type { Task } from '../../../engine/reason/task.ts';
import type { Span } from '../../../engine/span.ts';
import { parse } from '../../../engine/syntax/parse.ts';
import type { MatchOptions } from '../protocol.ts';
import { judge, type TestLine } from '../verdict.ts';
import { hiddenLines } from './hiddenLines.ts';
import type { PatternFault, PatternGrade } from './pattern.ts';

export interface SolutionGoal {
  solution: string;
  options: MatchOptions;
  /** What must be as in the solution: only which lines match, also the matched text, or also the groups. */
  checks: 'lines' | 'matches' | 'groups';
  tests: TestLine[];
  /** The lines that the student sees, the test lines included. */
  lines: string[];
}

export interface SolutionGrade extends PatternGrade {
  /** That the two match the same lines. */
  isProved: boolean;
  /** The lines on which both were run. */
  tried: number;
}

/** Throws a `RegexError`. Dialects disagree on whether some rare characters are letters, so `classes` is the answer's. */
export function compileSolution(
  { solution, options }: SolutionGoal,
  classes: Dialect = options.dialect,
): Program {
  return new Program(parse(solution, options), { ...options, dialect: classes });
}

export const spansOf = (matches: Matches): Span[] => matches.map(([whole]) => whole!);

function groupFault(
  line: string,
  group: number,
  wanted: Matches[number],
  found: Matches[number],
): PatternFault {
  // eslint-disable-next-line local/no-bare-text -- It is the name of a kind of fault.
  if (group >= found.length) return { kind: 'no group', line, group };
  return { kind: 'group', line, group, wanted: wanted[group], found: found[group] };
}

/** What a test expects of its first match counts, whatever else does. The solution passes every test. */
function testFault(test: TestLine, [wanted]: Matches, [found]: Matches): PatternFault | null {
  const { passes, unmet } = judge(test, found);
  if (passes) return null;
  const line = test.text;
  if (unmet[0] > 0) return groupFault(line, unmet[0], wanted, found);
  return { kind: 'matches', line, wanted: spansOf([wanted]), found: spansOf([found]) };
}

function pickFault(
  line: string,
  wanted: Matches,
  found: Matches,
  { checks }: SolutionGoal,
): PatternFault | null {
  if (checks === 'lines') return null;
  if (spansOf(wanted).join() !== spansOf(found).join())
    return { kind: 'matches', line, wanted: spansOf(wanted), found: spansOf(found) };
  if (checks === 'matches') return null;
  // An unset group is as good as an empty one.
  const textOf = (span: Span | null | undefined): string | undefined =>
    span ? line.slice(...span) : span === null ? '' : span;
  for (const [i, groups] of wanted.entries()) {
    const group = groups.findIndex((span, at) => textOf(span) !== textOf(found[i][at]));
    if (group > 0) return groupFault(line, group, groups, found[i]);
  }
  return null;
}

function faultOn(line: string, wanted: Matches, answer: Program, goal: SolutionGoal): PatternFault | null {
  const found = matchesIn(answer, line, {});
  if (!found) return { kind: 'too slow', line };
  if (wanted.length === 0) return found.length > 0 ? { kind: 'unwanted', line, found: found[0][0]! } : null;
  if (found.length === 0) return { kind: 'missed', line };
  const ofTests = goal.tests.map((test) => test.text === line && testFault(test, wanted, found));
  return ofTests.find(Boolean) || pickFault(line, wanted, found, goal);
}

export function* gradeBySolution(answer: Program, goal: SolutionGoal): Task<SolutionGrade> {
  const solution = compileSolution(goal, answer.settings.dialect);
  let tried = 0;
  /** A line that is too much for the solution settles nothing. */
  function tryOn(line: string): PatternFault | null {
    const wanted = matchesIn(solution, line, {});
    tried += Number(wanted !== null);
    return wanted && faultOn(line, wanted, answer, goal);
  }
  const passes: boolean[] = [];
  for (const line of goal.lines) {
    passes.push(tryOn(line) === null);
    yield;
  }
  const sides = Object.values(yield* compare(solution, answer));
  const witnesses = sides.flatMap(({ witness }) => witness?.line ?? []);
  const isProved = sides.every(({ witness, doubt }) => !witness && !doubt);

  const isSettled = witnesses.length > 0 || passes.includes(false) || (isProved && goal.checks === 'lines');
  const hidden = isSettled ? [] : yield* hiddenLines(answer, solution, solution, seedsOf(solution, goal));
  const failing = goal.lines.filter((_, i) => !passes[i]);
  // A line in sight comes first: it is one that the teacher has thought about.
  const others = [...new Set([...witnesses, ...hidden])].filter((line) => !goal.lines.includes(line));
  for (const line of [...failing, ...others.sort((a, b) => a.length - b.length)]) {
    const fault = tryOn(line);
    if (fault) return { passes, fault, isProved, tried };
    yield;
  }
  return { passes, fault: null, isProved, tried };
}

/** Each character of a seed gives dozens of lines to try, so only the shortest are taken. */
const SEED_CHARACTERS = 400;

function seedsOf(solution: Program, { lines }: SolutionGoal): string[] {
  let room = SEED_CHARACTERS;
  return lines
    .filter((line) => matchesIn(solution, line, {})?.length)
    .sort((a, b) => a.length - b.length)
    .filter(({ length }) => (room -= length + 1) >= 0);
}
