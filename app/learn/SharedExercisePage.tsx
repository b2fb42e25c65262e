/** An exercise that came in a link. The solution goes to the worker, and to nothing that is drawn. */
import { type ReactNode, useMemo } from 'react';
import { type Message, msg, sentences } from '../../engine/message.ts';
import { fileOf } from '../lineEnds.ts';
import type { SharedExercise } from '../links/exercise.ts';
import { SHARED_LESSON } from '../links/link.ts';
import { inWords, t } from '../locales/words.ts';
import { Note } from '../ui/Note.tsx';
import { Prose } from '../ui/Quote.tsx';
import { BLANK_WORK } from '../work/work.ts';
import type { CommandSheet } from '../worker/findings/sharedCommand.ts';
import type { PatternSheet } from '../worker/findings/sharedPattern.ts';
import type { SolutionGrade } from '../worker/grading/bySolution.ts';
import { goTo, type LoneExercise, useBenchFor, useIsLoaded } from './bench.ts';
import { CommandAnswer } from './CommandTask.tsx';
import { Displaced } from './ExerciseCard.tsx';
import { PatternAnswer, usePatternGrade } from './PatternTask.tsx';
import { useSheet } from './sheet.ts';
import { WayBack } from './WayBack.tsx';

type Ready<Sheet> = Exclude<Sheet, { problem: Message }>;

interface TaskProps<Sheet> {
  exercise: SharedExercise;
  page: LoneExercise;
  sheet: Ready<Sheet>;
}

const COUNTS = {
  lines: msg`Your pattern must match the same lines as a hidden solution.`,
  matches: msg`Your pattern must match the same text as a hidden solution.`,
  groups: msg`Your pattern must match the same text as a hidden solution, with the same groups.`,
};
const PRINTS = msg`Your command must print the same text as a hidden solution.`;
const TRIED = msg`Your command prints the same text as the solution, for this file and for generated files like it. This was tested with examples, so it is not a proof.`;

function moralOf({ isProved, tried }: SolutionGrade, { checks }: SharedExercise): Message {
  if (!isProved)
    return msg`Your pattern agrees with the solution on all ${tried} lines that were tested. This is not a proof.`;
  return sentences(
    msg`Your pattern is proved to match the same lines as the solution.`,
    checks === 'matches' && msg`The matched text was tested with ${tried} example lines.`,
    checks === 'groups' && msg`The matched text and the groups were tested with ${tried} example lines.`,
  );
}

function SharedPattern({ exercise, page, sheet }: TaskProps<PatternSheet>): ReactNode {
  const { solution, options, checks, tests } = exercise;
  const lines = [...sheet.matches, ...sheet.rejects].map(({ text }) => text);
  const graded = usePatternGrade('solutionGrade', { solution, options, checks, tests, lines }, page.exercise);
  return (
    <PatternAnswer
      {...graded}
      matches={sheet.matches}
      rejects={sheet.rejects}
      moral={graded.grade && moralOf(graded.grade, exercise)}
    />
  );
}

function SharedCommand({ exercise, page, sheet }: TaskProps<CommandSheet>): ReactNode {
  const { solution, system, variables, lines } = exercise;
  const shown = { text: fileOf(lines), variables };
  const goal = { solution, solutionSystem: system, file: sheet.file, shown, systems: null };
  return (
    <>
      {Object.entries(variables).map(([name, value]) => (
        <p key={name}>
          <Prose>
            {value
              ? msg`The shell variable \`$${name}\` is \`${value}\`.`
              : msg`The shell variable \`$${name}\` is empty.`}
          </Prose>
        </p>
      ))}
      <CommandAnswer
        page={page}
        id={page.exercise}
        goal={goal}
        prints={sheet.prints}
        moral={TRIED}
        mostLines={40}
      />
    </>
  );
}

function pageOf(
  id: string,
  { kind, lines, tests, options, system, variables }: SharedExercise,
): LoneExercise {
  const subject = [...lines, ...tests.map(({ text }) => text).filter((text) => !lines.includes(text))];
  const own =
    kind === 'pattern'
      ? { subject: subject.join('\n') }
      : { subject: fileOf(lines), command: '', system, variables };
  return { id: SHARED_LESSON, exercise: id, kind, start: { ...BLANK_WORK, options, ...own } };
}

/** `id` is the one that its answer is saved under. */
export function SharedExercisePage({ id, exercise }: { id: string; exercise: SharedExercise }): ReactNode {
  const page = useMemo(() => pageOf(id, exercise), [id, exercise]);
  useBenchFor(page);
  const isLoaded = useIsLoaded(page, id);
  const { sheet } = useSheet(exercise);
  return (
    <>
      <p className="shared-task" dir="auto">
        {exercise.task}
      </p>
      {!sheet ? (
        <p className="muted waiting">{t`Loading…`}</p>
      ) : 'problem' in sheet ? (
        <Note
          role="alert"
          severity="error"
          message={msg`This exercise cannot be graded, because this copy of Leftmost cannot run its solution on the exercise’s lines. Ask for a new link.`}
        />
      ) : (
        <div className="card stack exercise current" role="group" aria-label={t`Exercise`} tabIndex={-1}>
          {!isLoaded ? (
            <Displaced onReturn={() => goTo(page, { exercise: id })} />
          ) : 'prints' in sheet ? (
            <SharedCommand exercise={exercise} page={page} sheet={sheet} />
          ) : (
            <SharedPattern exercise={exercise} page={page} sheet={sheet} />
          )}
        </div>
      )}
      <p className="fine-print">
        {inWords(
          sentences(
            exercise.kind === 'command' ? PRINTS : COUNTS[exercise.checks],
            msg`Your answer is saved in this browser, and is not sent to anyone.`,
            msg`To return to your answer, you need the same link, so keep the link or bookmark this page.`,
            msg`Your own work comes back when you close the exercise.`,
          ),
        )}
      </p>
      <WayBack />
    </>
  );
}
