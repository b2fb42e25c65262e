/** An exercise whose answer is a command: its file, what it must print, and the grader's verdict. */
import { type ReactNode, useEffect, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { type Message, msg, sentences } from '../../engine/message.ts';
import { SYSTEM_NAMES } from '../../engine/systems/tools.ts';
import { useFinding } from '../connection/matchWorker.ts';
import { fileOf } from '../lineEnds.ts';
import { inWords, t } from '../locales/words.ts';
import { Prose } from '../ui/Quote.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { changeWork, useWork } from '../work/store.ts';
import type { CommandFault, CommandGoal } from '../worker/grading/command.ts';
import { AnswerField } from './AnswerField.tsx';
import { goTo, type Page } from './bench.ts';
import { useBench } from './onBench.ts';
import { commandGoal } from './goals.ts';
import type { CommandExercise, Lesson } from './lessons/types.ts';
import { Listing } from './Lines.tsx';
import { Right, VerdictArea, Wrong } from './Outcome.tsx';
import { recordSolved } from './progress.ts';
import { turnTo } from './sights.ts';

const ON_ANOTHER_FILE = msg`Your command is right for the file above, but it must also work for this file.`;
const ON_A_PART = msg`This part of the file is enough to show the mistake.`;

const sorted = (text: string): string => text.split('\n').sort().join('\n');

function sentenceFor(fault: CommandFault, file: string, isPortable: boolean): Message {
  const system = (isPortable || fault.system !== 'gnu') && SYSTEM_NAMES[fault.system];
  switch (fault.kind) {
    case 'no pipeline':
      return msg(
        'Write one command, or join several commands with `|`. An answer cannot use `;`, `&&` or a loop.',
      );
    case 'own text':
      return msg`Your command must read \`${file}\`. Now it uses only text that is written in the command itself.`;
    case 'other file':
      return msg`Your command reads \`${fault.name}\`, but the file is \`${file}\`.`;
    case 'writes':
      return msg`Your command writes to a file. It must print its result instead.`;
    case 'refused':
      return sentences(
        system
          ? msg`On ${system}, your command stops with an error.`
          : msg`Your command stops with an error.`,
        fault.message,
      );
    case 'unknown':
      return sentences(
        system
          ? msg`Leftmost cannot check your command for ${system}.`
          : msg`Leftmost cannot check your command.`,
        fault.message,
      );
    case 'printed': {
      const { output, wanted, hidden } = fault;
      return sentences(
        system
          ? msg`On ${system}, your command prints the wrong text.`
          : msg`Your command prints the wrong text.`,
        ...Object.entries(hidden?.variables ?? {}).map(([name, value]) =>
          value
            ? msg`In this test, \`$${name}\` is \`${value}\`.`
            : msg`In this test, \`$${name}\` is empty.`,
        ),
        sorted(output) === sorted(wanted) &&
          output.at(-1) === wanted.at(-1) &&
          msg`It prints the right lines, but in the wrong order.`,
      );
    }
  }
}

interface CommandAnswerProps {
  page: Page;
  id: string;
  goal: CommandGoal;
  prints: string;
  moral?: Message;
  /** Of the file and of the output. The rest are counted. */
  mostLines?: number;
}

export function CommandAnswer({ page, id, goal, prints, moral, mostLines }: CommandAnswerProps): ReactNode {
  const { file } = goal;
  const isCommand = useWork(({ command }) => command !== null);
  const answer = useWork(
    useShallow(({ command, variables, system }) => ({ line: command ?? '', variables, system })),
  );
  const isDebugging = useBench((bench) => bench?.input !== undefined);
  const last = useFinding('commandGrade', answer.line.trim() ? { answer, goal } : null);
  const grade = JSON.stringify(last?.input.goal) === JSON.stringify(goal) ? last : undefined;
  const fault = grade?.fault;
  const isRight = fault === null && JSON.stringify(grade!.input.answer) === JSON.stringify(answer);
  useEffect(() => void (isRight && recordSolved(id)), [id, isRight]);

  async function debug({ hidden, system }: CommandFault): Promise<void> {
    await goTo(page, { exercise: id, input: hidden ?? undefined });
    changeWork({ system });
    turnTo('output');
  }

  return (
    <>
      <Listing label={file} text={goal.shown.text} most={mostLines} />
      <Listing label={t`Must print`} text={prints} most={mostLines} />
      <AnswerField field="command" />
      <VerdictArea>
        {!isCommand && (
          <Wrong action={{ label: msg`Back to the command`, run: () => goTo(page, { exercise: id }) }}>
            <p>{t`This exercise asks for a whole command. Your command is kept.`}</p>
          </Wrong>
        )}
        {isRight && <Right moral={moral} />}
        {fault && (
          <Wrong
            action={
              fault.kind === 'printed' || fault.hidden || fault.system !== answer.system
                ? { label: msg`Debug`, run: () => debug(fault) }
                : undefined
            }
          >
            <p>
              <Prose>{sentenceFor(fault, file, goal.systems !== null)}</Prose>
            </p>
            {fault.hidden && (
              <>
                <p className="muted">{inWords(fault.isMadeUp ? ON_ANOTHER_FILE : ON_A_PART)}</p>
                <Listing label={t`Input`} text={fault.hidden.text} />
                <Listing label={t`Expected`} text={fault.wanted} />
              </>
            )}
            {fault.kind === 'printed' && <Listing label={t`Actual`} text={fault.output} />}
          </Wrong>
        )}
      </VerdictArea>
      {isDebugging && (
        <SmallButton onClick={() => goTo(page, { exercise: id })}>{t`Back to all of ${file}`}</SmallButton>
      )}
    </>
  );
}

export function CommandTask({ lesson, exercise }: { lesson: Lesson; exercise: CommandExercise }): ReactNode {
  const { id, prints, moral } = exercise;
  const goal = useMemo(() => commandGoal(exercise), [exercise]);
  return <CommandAnswer page={lesson} id={id} goal={goal} prints={fileOf(prints)} moral={moral} />;
}
