/** An exercise that a user has made, to and from the record of its link. docs/exercises.md describes the keys. */
import { type Message, msg } from '../../engine/message.ts';
import { APP_LIMITS } from '../limits.ts';
import { fileOf, linesOfText } from '../lineEnds.ts';
import { BLANK_WORK, type Work } from '../work/work.ts';
import type { SolutionGoal } from '../worker/grading/bySolution.ts';
import { writeExerciseLink } from './link.ts';
import { fromRecord, toRecord } from './record.ts';

export type Checks = SolutionGoal['checks'];
const CHECKS: readonly Checks[] = ['lines', 'matches', 'groups'];

const KINDS = ['pattern', 'command'] as const;

/** `options`, `tests` and `checks` are for a pattern, and `system` and `variables` for a command. */
export interface SharedExercise extends Pick<Work, 'title' | 'options' | 'tests' | 'system' | 'variables'> {
  kind: (typeof KINDS)[number];
  task: string;
  solution: string;
  lines: string[];
  checks: Checks;
}

/** Why the exercise has too much to show, or null. */
export function sizeProblem({ lines, tests }: SharedExercise): Message | null {
  const all = [...lines, ...tests.map(({ text }) => text)];
  const { exerciseLines, exerciseLineLength } = APP_LIMITS;
  if (all.length > exerciseLines)
    return msg`An exercise can have up to ${exerciseLines} lines, including its tests. This exercise has ${all.length} lines.`;
  return all.some(({ length }) => length > exerciseLineLength)
    ? msg`A line of an exercise can have up to ${exerciseLineLength} characters.`
    : null;
}

/** The solution has a key of its own, so that no copy of Leftmost can take it for the pattern. Null if it is too large. */
export function linkToExercise({
  kind,
  task,
  solution,
  lines,
  checks,
  ...rest
}: SharedExercise): Promise<string | null> {
  const subject = fileOf(lines);
  return writeExerciseLink({
    ...toRecord({ ...BLANK_WORK, ...rest, subject }),
    kind,
    task,
    solution,
    checks,
  });
}

/** Null if a key is missing, or has a value that makes no sense. A default would grade by other rules. */
export function exerciseIn(record: Record<string, unknown>): SharedExercise | null {
  const { work, unreadable } = fromRecord(record);
  const { task, solution } = record;
  const kind = KINDS.find((one) => one === record.kind);
  const checks = CHECKS.find((one) => one === (record.checks ?? 'lines'));
  if (!kind || !checks || typeof task !== 'string' || typeof solution !== 'string' || unreadable.length > 0)
    return null;
  const { title, tests, system, variables } = work;
  const options = { ...work.options, lines: true };
  return {
    kind,
    title,
    task,
    solution,
    lines: linesOfText(work.subject),
    checks,
    options,
    tests,
    system,
    variables,
  };
}
