/** What an exercise that a user has made shows. A worker finds that by running the solution on the lines. */
import { useState } from 'react';
import type { Message } from '../../engine/message.ts';
import { useFinding } from '../connection/matchWorker.ts';
import { fileOf } from '../lineEnds.ts';
import { type SharedExercise, sizeProblem } from '../links/exercise.ts';
import type { CommandSheet } from '../worker/findings/sharedCommand.ts';
import type { PatternSheet } from '../worker/findings/sharedPattern.ts';

export type Sheet = PatternSheet | CommandSheet | { problem: Message };

/** `last` is the latest that has come, which may be for earlier lines. */
export function useSheet(exercise: SharedExercise): { sheet: Sheet | null; last: Sheet | null } {
  const { kind, solution, options, checks, tests, lines, system, variables } = exercise;
  const ofPattern = { solution, options, checks, tests, lines };
  const ofCommand = {
    solution: { line: solution, system, variables },
    text: fileOf(lines),
  };
  const question = JSON.stringify(kind === 'pattern' ? ofPattern : ofCommand);
  const problem = sizeProblem(exercise);

  // The answer is kept, since a finding would be computed again at each key of the student's.
  const [kept, keep] = useState<{ question: string; sheet: Sheet } | null>(null);
  const isAsked = !problem && kept?.question !== question;
  const patternSheet = useFinding('patternSheet', isAsked && kind === 'pattern' ? ofPattern : null);
  const commandSheet = useFinding('commandSheet', isAsked && kind === 'command' ? ofCommand : null);
  const answer = patternSheet ?? commandSheet;
  if (answer && JSON.stringify(answer.input) === question) keep({ question, sheet: answer });

  const last = problem ? { problem } : (kept?.sheet ?? null);
  return { sheet: isAsked ? null : last, last };
}
