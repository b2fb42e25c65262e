/** An exercise that a user has made of a pattern: what it shows, and the grade of an answer. */
import { orRefusal, RegexError } from '../../../engine/error.ts';
import { type Message, msg } from '../../../engine/message.ts';
import { type Matches, matchesIn } from '../../../engine/reason/groups.ts';
import type { Task } from '../../../engine/reason/task.ts';
import type { Span } from '../../../engine/span.ts';
import { APP_LIMITS } from '../../limits.ts';
import { compileSolution, gradeBySolution, type SolutionGoal, spansOf } from '../grading/bySolution.ts';
import { judge } from '../verdict.ts';
import { finding } from './finding.ts';

/** A line with what is asked of it. `groups` begins with group 1, and has undefined for one that is not asked for. */
export interface ShownLine {
  text: string;
  spans: Span[];
  groups: (string | null | undefined)[];
}

/** `problem` may quote the solution, so it is only for the teacher. */
export type PatternSheet =
  { problem: Message } | { matches: ShownLine[]; rejects: ShownLine[]; groupCount: number };

function shownLine(text: string, found: Matches, { checks, tests }: SolutionGoal): ShownLine {
  const own = tests.filter((test) => test.text === text && test.mustMatch);
  const expected = own.flatMap(({ isWhole, expects = [] }) => [
    ...(isWhole ? [0] : []),
    ...expects.map(({ group }) => group),
  ]);
  const spans = spansOf(found).slice(0, checks === 'lines' ? Number(expected.includes(0)) : undefined);
  const groups = (found[0] ?? [])
    .slice(1, APP_LIMITS.listedGroups + 1)
    .map((span, i) =>
      checks === 'groups' || expected.includes(i + 1) ? span && text.slice(...span) : undefined,
    );
  return { text, spans, groups };
}

export function* sheetOfPattern(goal: SolutionGoal): Task<PatternSheet> {
  if (goal.solution === '')
    return { problem: msg`The pattern is empty. Write the solution as a pattern first.` };
  const solution = orRefusal(() => compileSolution(goal));
  if (solution instanceof RegexError)
    return { problem: msg`The pattern has an error, so it cannot be a solution. ${solution.reason}` };
  const sheet = { matches: [] as ShownLine[], rejects: [] as ShownLine[], groupCount: solution.groupCount };
  for (const [i, test] of goal.tests.entries()) {
    if (test.text.includes('\n'))
      return {
        problem: msg`Test ${i + 1} contains a newline, but an exercise matches each line separately.`,
      };
    const found = matchesIn(solution, test.text, {});
    if (found && !judge(test, found[0] ?? null).passes)
      return { problem: msg`The pattern fails test ${i + 1}. Change the pattern or that test first.` };
    yield;
  }
  for (const line of new Set([...goal.lines, ...goal.tests.map(({ text }) => text)])) {
    const found = matchesIn(solution, line, {});
    if (!found)
      return { problem: msg`The pattern is too slow for one of the lines, so no answer could be graded.` };
    (found.length > 0 ? sheet.matches : sheet.rejects).push(shownLine(line, found, goal));
    yield;
  }
  return sheet.matches.length > 0
    ? sheet
    : { problem: msg`The pattern matches none of the lines. Add a line that it matches.` };
}

export const patternSheet = finding('text', (_, goal: SolutionGoal) => sheetOfPattern(goal));

export const solutionGrade = finding('pattern', ({ matches }, goal: SolutionGoal) =>
  gradeBySolution(matches.runner.program, goal),
);
