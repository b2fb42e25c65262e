/** The form that makes the open work the solution of an exercise, and gives that exercise's link. */
import { type ReactNode, useMemo } from 'react';
import { list, type Message, msg, plural, sentences } from '../../engine/message.ts';
import { type Sheet, useSheet } from '../learn/sheet.ts';
import { urlOf } from '../links/address.ts';
import { type Checks, linkToExercise, type SharedExercise } from '../links/exercise.ts';
import { inWords, t } from '../locales/words.ts';
import { Choice } from '../ui/Choice.tsx';
import { Note } from '../ui/Note.tsx';
import { Prose } from '../ui/Quote.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { useWritten } from '../ui/useWritten.ts';
import { localLinkNote } from '../words/sharing.ts';
import { lineCount } from '../words/visible.ts';
import type { ExerciseForm } from '../work/saved.ts';
import { changeWork } from '../work/store.ts';
import type { OpenWork } from '../work/work.ts';
import { CopyShared } from './CopyShared.tsx';
import {
  changeExerciseForm,
  exerciseOf,
  OFFERED_LINES,
  offeredText,
  useExerciseForm,
} from './exerciseForm.ts';
import { MadeUpLines } from './MakeExerciseLines.tsx';
import { useSharedWork } from './shared.ts';
import { SharedText } from './SharedText.tsx';
import { TitleField } from './TitleFields.tsx';
import './exercise.css';

const CHECK_NAMES: Record<Checks, Message> = {
  lines: msg`Which lines match`,
  matches: msg`Also the matched text`,
  groups: msg`Also the groups`,
};

const NOT_SECRET = msg`The solution is hidden, but anyone can extract it from the link. Use the exercise for practice, not for exams.`;

function whatTheLinkContains({ kind }: SharedExercise): Message {
  return kind === 'command'
    ? msg`The link contains the title, the task, these lines, your command, its system and its variables.`
    : msg`The link contains the title, the task, these lines, and your pattern with its options and its tests.`;
}

/** A shorter solution would often be in the task by chance. */
const TELLING_LENGTH = 5;

function howItIsGraded({ kind, checks }: SharedExercise): Message {
  if (kind === 'command')
    return msg`An answer must print what your command prints, for these lines and for similar lines that Leftmost generates. So an answer is only tested with examples. Where the task does not say what to print, your command decides.`;
  return sentences(
    msg`An answer must agree with your pattern on every possible line, so the task should state everything that your pattern requires.`,
    msg`Leftmost tries to prove that both patterns match the same lines. If it cannot, it tests the answer with examples.`,
    checks !== 'lines' && msg`The matched text and the groups are tested with examples.`,
  );
}

/** What the exercise takes from the work that the fields do not show, and what it leaves out. */
function remarksOn(work: OpenWork, exercise: SharedExercise, { text }: ExerciseForm): Message[] {
  const { kind, tests, variables } = exercise;
  const lines = lineCount(work.subject);
  const names = Object.keys(variables).map((name) => `\`$${name}\``);
  return [
    text === null && lines > OFFERED_LINES && msg`These are the first ${OFFERED_LINES} of ${lines} lines.`,
    tests.length > 0 &&
      plural(
        tests.length,
        msg`Your test is shown too, and an answer must pass it.`,
        msg`Your ${tests.length} tests are shown too, and an answer must pass them.`,
      ),
    kind === 'pattern' &&
      !work.options.lines &&
      msg`An exercise searches each line separately, not the whole text.`,
    kind === 'pattern' && work.replacement !== null && msg`The replacement is not part of the exercise.`,
    kind === 'command' &&
      Object.keys(work.variables).some((name) => /\W/.test(name)) &&
      msg`An exercise does not include your value for a \`$(…)\` or for a file that \`-f\` reads. Write that text into the command.`,
    names.length > 0 && msg`The student is told the value of ${list(names)}.`,
  ].filter((remark) => remark !== false);
}

function summaryOf(sheet: Sheet): Message | null {
  if ('problem' in sheet) return null;
  if ('prints' in sheet)
    return msg`The student sees these lines as the file \`${sheet.file}\`, and also sees the expected output.`;
  return msg`Lines that must match: ${sheet.matches.length}. Lines that must not match: ${sheet.rejects.length}.`;
}

function ExerciseLink({
  exercise,
  last,
  isChecked,
}: {
  exercise: SharedExercise;
  last: Sheet | null;
  isChecked: boolean;
}): ReactNode {
  const { result: hash, isCurrent = false } = useWritten(exercise, linkToExercise) ?? {};
  if (last && 'problem' in last) return <Note role="alert" severity="error" message={last.problem} />;
  if (hash === null)
    return <Note role="alert" severity="error" message={msg`This exercise is too large for a link.`} />;
  if (exercise.task.trim() === '') return <p className="muted">{t`Write the task to get the link.`}</p>;
  if (!hash || !last) return <p className="muted waiting">{t`Writing…`}</p>;
  const url = urlOf(hash);
  const { title, task, solution } = exercise;
  const ofHost = localLinkNote(new URL(url).hostname);
  return (
    <>
      {solution.length >= TELLING_LENGTH && `${title}\n${task}`.includes(solution) && (
        <Note
          severity="warning"
          message={msg`The title or the task contains the solution, and the student sees both.`}
        />
      )}
      <SharedText label={msg`Link to the exercise`} text={url} isBusy={!isCurrent || !isChecked} />
      <div className="exercise-actions">
        <CopyShared
          label={msg`Copy the exercise’s link`}
          done={msg`Link copied.`}
          text={isCurrent && isChecked ? url : null}
        />
        <a href={hash} target="_blank" rel="noopener">
          {t`Try it in a new tab`}
        </a>
      </div>
      {ofHost && <Note severity="info" message={ofHost} />}
    </>
  );
}

export function MakeExercise(): ReactNode {
  const work = useSharedWork();
  const choices = useExerciseForm();
  const exercise = useMemo(() => exerciseOf(work, choices), [work, choices]);
  const { sheet, last } = useSheet(exercise);
  const hasGroups =
    choices.checks === 'groups' || (last !== null && 'groupCount' in last && last.groupCount > 0);
  const checkNames = Object.entries(CHECK_NAMES).flatMap(([key, name]) =>
    key !== 'groups' || hasGroups ? [[key, inWords(name)]] : [],
  );
  return (
    <>
      <div className="title-fields exercise-fields">
        <TitleField />
        <label>
          {t`Task`}
          <textarea
            dir="auto"
            rows={2}
            placeholder={t`What should the student do? This is saved as the note of your work.`}
            value={work.note}
            onChange={({ target }) => changeWork({ note: target.value }, 'note')}
          />
        </label>
        <label>
          {t`Lines`}
          {/* A text field silently turns CR into LF, so it stands there as its Unicode picture. */}
          <textarea
            className="exercise-lines"
            rows={4}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            placeholder={t`The lines that the student sees`}
            value={(choices.text ?? offeredText(work)).replaceAll('\r', '␍')}
            onChange={({ target }) => changeExerciseForm({ text: target.value.replaceAll('␍', '\r') })}
          />
        </label>
        <p className="fine-print">
          <Prose>{sentences(last && summaryOf(last), ...remarksOn(work, exercise, choices))}</Prose>{' '}
          {choices.text !== null && choices.text !== offeredText(work) && (
            <SmallButton onClick={() => changeExerciseForm({ text: null })}>
              {t`Use the subject’s lines`}
            </SmallButton>
          )}
        </p>
        {exercise.kind === 'pattern' && (
          <div className="exercise-checks">
            <span className="muted" aria-hidden>
              {t`What to grade`}
            </span>
            <Choice
              label={t`What to grade`}
              value={choices.checks}
              choices={Object.fromEntries(checkNames) as Record<Checks, string>}
              onChange={(checks) => changeExerciseForm({ checks })}
            />
          </div>
        )}
        <p className="fine-print">{inWords(howItIsGraded(exercise))}</p>
        {last && 'prints' in last && <MadeUpLines exercise={exercise} />}
      </div>
      <Note severity="info" message={sentences(whatTheLinkContains(exercise), NOT_SECRET)} />
      <ExerciseLink exercise={exercise} last={last} isChecked={sheet !== null} />
    </>
  );
}
