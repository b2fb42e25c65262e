/** An exercise whose answer is a command: its file, what it must print, and the grader's verdict. */
import { type ReactNode, useEffect, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { type Message, msg } from '../../engine/message.ts';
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

const ON_ANOTHER_FILE = msg`It is right for the file above, but it must also work for this one.`;
const ON_A_PART = msg`This part of the file is enough to show it.`;

const OTHER_ORDER = msg`It prints the same lines, in another order.`;

const sorted = (text: string): string => text.split('\n').sort().join('\n');

function sentenceFor(fault: CommandFault, file: string, isPortable: boolean): string {
  const where = isPortable || fault.system !== 'gnu' ? `On ${SYSTEM_NAMES[fault.system]}, your` : 'Your';
  switch (fault.kind) {
    case 'no pipeline':
      return t`Write one command, or join several with \`|\`. An answer cannot use \`;\`, \`&&\` or a loop.`;
    case 'own text':
      return t`Your command must read \`${file}\`. This one uses only the text that is written in it.`;
    case 'other file':
      return `Your command reads \`${fault.name}\`, but the file is \`${file}\`.`;
    case 'writes':
      return 'Your command writes to a file. It must print its result.';
    case 'refused':
      return `${where} command does not run. ${inWords(fault.message)}`;
    case 'unknown':
      return `${where} command cannot be checked here. ${inWords(fault.message)}`;
    case 'printed': {
      const values = Object.entries(fault.hidden?.variables ?? {}).map(
        ([name, value]) => ` when \`$${name}\` is \`${value}\``,
      );
      const order =
        sorted(fault.output) === sorted(fault.wanted) && fault.output.at(-1) === fault.wanted.at(-1)
          ? ` ${inWords(OTHER_ORDER)}`
          : '';
      return `${where} command prints the wrong text${values.join(' and')}.${order}`;
    }
  }
}

interface CommandAnswerProps {
  page: Page;
  id: string;
  goal: CommandGoal;
  prints: string;
  moral?: Message | string;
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
      <Listing label="Must print" text={prints} most={mostLines} />
      <AnswerField field="command" />
      <VerdictArea>
        {!isCommand && (
          <Wrong action={{ label: 'Back to the command', run: () => goTo(page, { exercise: id }) }}>
            <p>This exercise asks for a whole command. Yours is kept.</p>
          </Wrong>
        )}
        {isRight && <Right moral={moral} />}
        {fault && (
          <Wrong
            action={
              fault.kind === 'printed' || fault.hidden || fault.system !== answer.system
                ? { label: 'Debug', run: () => debug(fault) }
                : undefined
            }
          >
            <p>
              <Prose>{sentenceFor(fault, file, goal.systems !== null)}</Prose>
            </p>
            {fault.hidden && (
              <>
                <p className="muted">{inWords(fault.isMadeUp ? ON_ANOTHER_FILE : ON_A_PART)}</p>
                <Listing label="Given" text={fault.hidden.text} />
                <Listing label="Wanted" text={fault.wanted} />
              </>
            )}
            {fault.kind === 'printed' && <Listing label="Yours" text={fault.output} />}
          </Wrong>
        )}
      </VerdictArea>
      {isDebugging && (
        <SmallButton onClick={() => goTo(page, { exercise: id })}>Back to all of {file}</SmallButton>
      )}
    </>
  );
}

export function CommandTask({ lesson, exercise }: { lesson: Lesson; exercise: CommandExercise }): ReactNode {
  const { id, prints, moral } = exercise;
  const goal = useMemo(() => commandGoal(exercise), [exercise]);
  return <CommandAnswer page={lesson} id={id} goal={goal} prints={fileOf(prints)} moral={moral} />;
}
