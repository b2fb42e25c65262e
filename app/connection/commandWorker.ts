/**
 * A second worker, for commands. The first is busy with the regex at the cursor and the text that reaches it.
 * This one always has the user's own subject, and a long run in it delays no highlight.
 */
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { CommandSource } from '../../engine/command/line/read.ts';
import { dismiss, notify, retry } from '../notices.ts';
import { ownWork, useDesk, useWork } from '../work/store.ts';
import { BLANK_WORK } from '../work/work.ts';
import type { FindingName, InputOf } from '../worker/findings/index.ts';
import type { Asked, PartialResults } from '../worker/messages.ts';
import { hurryFrame } from './hurryFrame.ts';
import { newClient, subjectChange } from './matchWorker.ts';
import { ask, newQuestions, useAsk } from './questions.ts';
import { type FindingAnswer, GRACE_MS } from './results.ts';

export type CommandAnswers = { [Name in FindingName]?: FindingAnswer<Name> } & {
  /** Counts the changes of the subject. */
  revision: number;
  /** The command, but a change comes only with its first answer, or when that is overdue. So a key renders nothing. */
  source: CommandSource;
};

/** A question that names no command is about the open one, and follows it is edited. */
export type CommandQuestion<Name extends FindingName> = Omit<InputOf<Name>, keyof CommandSource> &
  Partial<CommandSource>;

let source: CommandSource = { line: '', variables: {}, system: 'gnu' };

/** The command as it is now. It is the same object for as long as it stays the same. */
export function currentSource(): CommandSource {
  const { command, variables, system } = ownWork();
  const now = { line: command ?? '', variables, system };
  if (!shallow(now, source)) source = now;
  return source;
}

export function isOfSource(
  { input }: { input: CommandSource },
  { line, variables, system } = currentSource(),
): boolean {
  return input.line === line && input.system === system && shallow(input.variables, variables);
}

/** The last answer to each question. */
export const useCommandAnswers = create<CommandAnswers>(() => ({ revision: 0, source: currentSource() }));
const commandQuestions = newQuestions();

const FAILURE = 'command engine';

function receive(revision: number, { found = [], tally }: PartialResults): void {
  if (revision !== useCommandAnswers.getState().revision) return;
  if (tally?.message)
    notify(
      FAILURE,
      'problem',
      tally.message,
      retry(() => commandWorker.renew()),
    );
  else if (found.length > 0) dismiss(FAILURE);
  if (found.length === 0) return;
  hurryFrame();
  useCommandAnswers.setState({
    source: currentSource(),
    ...Object.fromEntries(
      found.map(({ name, output, input, isDone }) => [
        name,
        output ? { ...output, revision, input, isDone } : undefined,
      ]),
    ),
  });
}

let { subject } = ownWork();
let { loads } = useWork.getState();

export const commandWorker = newClient('command code', { subject: () => subject.toString(), receive });

let last = '';
let isScheduled = false;

/** Sends the questions if they have changed. A key calls this, so that the worker drops older work at once. */
export function sendCommand(): void {
  isScheduled = false;
  const { revision } = useCommandAnswers.getState();
  const asked: Asked = Object.fromEntries(
    commandQuestions
      .getState()
      .all.map(({ name, input }) => [name, { ...currentSource(), ...(input as object) }]),
  );
  const key = JSON.stringify([revision, asked]);
  // It has no pattern of its own, so it only answers what is asked.
  const { pattern, options, focus } = BLANK_WORK;
  if (key !== last)
    commandWorker.query({ revision, pattern, options, viewport: [], focus, stopped: false, asked });
  last = key;
}

function schedule(): void {
  if (!isScheduled) queueMicrotask(sendCommand);
  isScheduled = true;
}

function catchUp(): void {
  if (useCommandAnswers.getState().source !== currentSource()) useCommandAnswers.setState({ source });
}

function followDesk(): void {
  const [work, shown, answers] = [ownWork(), useWork.getState(), useCommandAnswers.getState()];
  const isLoad = shown.loads !== loads;
  const isNewSubject = work.command !== null && work.subject !== subject;
  const isNewSource = answers.source !== currentSource();
  loads = shown.loads;
  if (isNewSubject) {
    const edit = shown.subject === work.subject ? shown.lastEdit : null;
    commandWorker.tell(subjectChange(subject, work.subject, edit));
    subject = work.subject;
  }
  const revision = answers.revision + 1;
  // What is known of other work is dropped.
  if (isLoad) useCommandAnswers.setState({ revision, source }, true);
  else if (isNewSubject) useCommandAnswers.setState({ revision });
  // With no reading yet, there is nothing to keep on screen.
  if (isNewSource && useCommandAnswers.getState().command) setTimeout(catchUp, GRACE_MS);
  else catchUp();
  if (isLoad || isNewSubject || isNewSource) schedule();
}

commandQuestions.subscribe(schedule);
useDesk.subscribe(followDesk);

/** Like `ask`, for a finding about the command and the user's own subject. */
export function askOfCommand<Name extends FindingName>(
  name: Name,
  question: CommandQuestion<Name>,
): () => void {
  return ask(name, question as InputOf<Name>, commandQuestions);
}

/** Like `useFinding`, for the same. */
export function useCommandFinding<Name extends FindingName>(
  name: Name,
  question: CommandQuestion<Name> | null,
): (FindingAnswer<Name> & { isCurrent: boolean }) | undefined {
  useAsk(name, question as InputOf<Name>, commandQuestions);
  const answer = useCommandAnswers((answers) => answers[name]) as FindingAnswer<Name> | undefined;
  const isCurrent = useCommandAnswers(
    ({ revision, source }) =>
      revision === answer?.revision &&
      JSON.stringify(answer.input) === JSON.stringify({ ...source, ...question }),
  );
  return question && answer ? { ...answer, isCurrent } : undefined;
}
