/** The pattern, judged: by the rules of advice, or as the answer to an exercise. */
import { advise } from '../../../engine/lint/advise.ts';
import { evidenceOf } from '../analysis/evidence.ts';
import { gradePattern, type PatternGoal } from '../grading/pattern.ts';
import type { TestLine } from '../verdict.ts';
import { finding } from './finding.ts';

/** The pattern's error and notes, with each fix tried on the subject and the tests. */
export const advice = finding(
  'text',
  function* ({ analysis: { parsed, options, subject } }, tests: TestLine[]) {
    return { all: yield* advise(parsed, options, evidenceOf(subject, tests)) };
  },
);

/** Whether the pattern solves an exercise. It is judged as the panels run it, with the same options. */
export const patternGrade = finding('pattern', ({ matches }, goal: PatternGoal) =>
  gradePattern(matches.runner.program, goal),
);
