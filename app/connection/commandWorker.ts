/**
 * A second worker, for commands. The first is busy with the regex at the cursor and the text that reaches it.
 * This one always has the user's own subject, and a long run in it delays no highlight.
 */
import type { Text } from '@codemirror/state';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { CommandSource } from '../../engine/command/line/read.ts';
import { dismiss, notify } from '../notices.ts';
import { ownWork, useDesk } from '../work/store.ts';
import { BLANK_WORK } from '../work/work.ts';
import type { FindingName, InputOf } from '../worker/findings/index.ts';
import type { PartialResults } from '../worker/messages.ts';
import { Connection, useQuestion } from './connection.ts';
import { answerOf, type FindingAnswer, GRACE_MS } from './results.ts';

export type CommandAnswers = { [Name in FindingName]?: FindingAnswer<Name> } & {
  /** Counts the changes of the subject. */
  revision: number;
  /** The user's own, when there last was a command. */
  subject: Text;
  /** The command, but a change comes only with its first answer, or when that is overdue. So a key renders nothing. */
  source: CommandSource;
  /** The run that the user has stopped. Any edit begins another. */
  stopped?: { revision: number; input: CommandSource };
};

export function currentSource({ command, variables, system } = ownWork()): CommandSource {
  return { line: command ?? '', variables, system };
}

export function isOfSource(
  { input }: { input: CommandSource },
  { line, variables, system } = currentSource(),
): boolean {
  return input.line === line && input.system === system && shallow(input.variables, variables);
}

const unanswered = (revision: number): CommandAnswers => ({
  revision,
  subject: ownWork().subject,
  source: currentSource(),
});

/** The last answer to each question. */
export const useCommandAnswers = create(() => unanswered(0));

/** The questions that run the command, and that Stop withdraws. */
const RUNS: FindingName[] = [
  'printed',
  'lineCounts',
  'patternCounts',
  'onSubject',
  'reached',
  'trace',
  'elsewhere',
];

export function isStopped({ stopped, revision }: CommandAnswers): boolean {
  return stopped?.revision === revision && isOfSource(stopped);
}

export function setStopped(stops: boolean): void {
  const { revision, reached } = useCommandAnswers.getState();
  const isTrue = reached?.revision === revision && isOfSource(reached);
  useCommandAnswers.setState({
    stopped: stops ? { revision, input: currentSource() } : undefined,
    reached: isTrue ? reached : undefined,
  });
  commandWorker.send();
}

const FAILURE = 'command-engine';

function receive(revision: number, { found = [], tally }: PartialResults): void {
  if (revision !== useCommandAnswers.getState().revision) return;
  if (tally?.message) notify(FAILURE, 'problem', tally.message, commandWorker.retry);
  else if (found.length > 0) dismiss(FAILURE);
  if (found.length === 0) return;
  // What a stopped run has given so far stays on screen.
  const kept = isStopped(useCommandAnswers.getState()) ? found.filter(({ output }) => output) : found;
  const answers = kept.map((update) => answerOf(update, revision));
  useCommandAnswers.setState(Object.assign({ source: currentSource() }, ...answers));
}

/** A question that names no command is about the open one, and follows it as it is edited. */
export const commandWorker: Connection = new Connection('command-code', {
  subject: () => useCommandAnswers.getState().subject,
  query(questions) {
    const stopped = isStopped(useCommandAnswers.getState());
    const asked = Object.fromEntries(
      Object.entries(questions)
        .filter(([name]) => !stopped || !RUNS.includes(name as FindingName))
        .map(([name, input]) => [name, { ...currentSource(), ...(input as object) }]),
    );
    // It has no pattern of its own, so it only answers what is asked.
    const { pattern, options, focus } = BLANK_WORK;
    const { revision } = useCommandAnswers.getState();
    return { revision, pattern, options, viewport: [], focus, stopped, asked };
  },
  receive,
});

const isBehind = (): boolean => !shallow(useCommandAnswers.getState().source, currentSource());

function catchUp(): void {
  if (isBehind()) useCommandAnswers.setState({ source: currentSource() });
}

export function startCommandWorker(): void {
  useCommandAnswers.setState(unanswered(0));
  useDesk.subscribe(({ open }, before) => {
    const { revision, subject, command } = useCommandAnswers.getState();
    // What is known of other work is dropped.
    if (open.id !== before.open.id) return useCommandAnswers.setState(unanswered(revision + 1), true);
    if (open.work.command !== null && open.work.subject !== subject)
      useCommandAnswers.setState({ revision: revision + 1, subject: open.work.subject });
    // With no reading yet, there is nothing to keep on screen.
    if (command && isBehind()) setTimeout(catchUp, GRACE_MS);
    else catchUp();
  });
  commandWorker.start(useDesk);
}

/** Like `useFinding`, for a finding about the command and the user's own subject. */
export function useCommandFinding<Name extends FindingName>(
  name: Name,
  question: (Omit<InputOf<Name>, keyof CommandSource> & Partial<CommandSource>) | null,
): (FindingAnswer<Name> & { isCurrent: boolean }) | undefined {
  useQuestion(commandWorker, name, question);
  const answer = useCommandAnswers((answers) => answers[name]) as FindingAnswer<Name> | undefined;
  const isCurrent = useCommandAnswers(
    ({ revision, source }) =>
      revision === answer?.revision &&
      JSON.stringify(answer.input) === JSON.stringify({ ...source, ...question }),
  );
  return question && answer ? { ...answer, isCurrent } : undefined;
}
