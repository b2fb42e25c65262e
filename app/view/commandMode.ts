/**
 * Command mode's state and actions. The lens follows from the desk, the cursor and the answers. The desk is changed
 * only by an event: a move of the user's, or an answer from the worker.
 */
import { create } from 'zustand';
import type { CommandView, RegexView } from '../../engine/command/check/describe.ts';
import type { CommandSource } from '../../engine/command/line/read.ts';
import { batched } from '../batched.ts';
import {
  commandWorker,
  currentSource,
  isOfSource,
  startCommandWorker,
  useCommandAnswers,
} from '../connection/commandWorker.ts';
import { notify } from '../notices.ts';
import type { Desk } from '../work/desk.ts';
import {
  changeWork,
  type Lens,
  lookAt,
  type MatchingChange,
  ownWork,
  setLens,
  testsWithGroups,
  useDesk,
  useWork,
} from '../work/store.ts';
import { FIRST_MATCH, hasText } from '../work/work.ts';
import { reasonOf } from '../worker/failure.ts';
import {
  choose,
  type Cursor,
  cursorIn,
  indexIn,
  lensOf,
  losesPlace,
  reachedQuestion,
  START,
} from './lens.ts';

export const useCursor = create(() => START);

export const useIsSubject = (text: string | null): boolean =>
  useDesk(({ open }) => hasText(open.work.subject, text));

/** The command as it was last read, unless it has changed since. */
export function currentView(): CommandView | null {
  const { command } = useCommandAnswers.getState();
  return command && isOfSource(command) ? command : null;
}

/** The regex that drives the panels, with its index. */
export function useRegex(): [RegexView | undefined, number] {
  const view = useCommandAnswers(({ command }) => command);
  const chosen = useWork(({ regex }) => regex);
  const index = indexIn(view, chosen);
  return [view?.regexes[index], index];
}

const currentLens = (): Lens | null =>
  lensOf(ownWork(), useCursor.getState(), useCommandAnswers.getState(), useWork.getState().lens);

/** Changes the cursor, and with it the regex and the selection. */
export function moveCursor(move: Partial<Cursor>): void {
  const [work, view, shown] = [ownWork(), currentView(), useWork.getState().lens];
  useCursor.setState(move);
  if (view && work.command !== null) {
    const { cursor, regex, flow, stage, subject } = choose(work, useCursor.getState(), view);
    useCursor.setState(cursor);
    if (regex !== work.regex || flow !== work.flow || stage !== work.stage) lookAt({ regex, flow, stage });
    if (subject !== work.subject) changeWork({ subject }, 'command');
  }
  const lens = currentLens();
  if (shown && lens && losesPlace(shown, lens, useCursor.getState()))
    lookAt({ focus: FIRST_MATCH, step: null });
  show(lens);
}

/** Chooses a regex by other means than the command's cursor. */
export function showRegex(regex: number): void {
  lookAt({ regex, flow: null });
  moveCursor({ at: null, isAsTyped: false, textIndex: null });
}

/** One step for Undo. `groups` are new numbers, for the tests to follow. */
export function takeSource(
  { line, variables }: Pick<CommandSource, 'line' | 'variables'>,
  groups?: number[],
): void {
  // The cursor's place means nothing in the new line.
  useCursor.setState({ at: null });
  changeWork({ command: line, variables, tests: testsWithGroups(groups) });
}

function writeBack({ pattern, options = {}, groups }: MatchingChange, onDone?: () => void): void {
  const [view, regex] = [currentView(), useWork.getState().lens!.writesTo];
  // A change that was made for an older command would undo what was typed since.
  if (!view || regex === null) return;
  const change = { pattern, groups, syntax: options.syntax, ignoreCase: options.ignoreCase };
  // A worker that is replaced meanwhile answers again, so the same command can have another view.
  const [input, { loads }] = [currentSource(), useWork.getState()];
  const isCurrent = (): boolean => isOfSource({ input }) && useWork.getState().loads === loads;
  commandWorker.runTask('rewrite', { ...input, regex, change }).then(
    (source) => {
      if (!isCurrent()) return;
      takeSource(source, groups);
      onDone?.();
    },
    (error: Error) => isCurrent() && notify('change', 'problem', reasonOf(error)),
  );
}

/** Hands the lens to the panels, and asks for what the next one needs. */
function show(lens = currentLens()): void {
  const [work, answers] = [ownWork(), useCommandAnswers.getState()];
  const reached = reachedQuestion(work, useCursor.getState(), answers);
  commandWorker.alwaysAsk(
    work.command === null ? {} : { command: {}, report: {}, ...(reached && { reached }) },
  );
  if (lens) setLens(lens, writeBack);
}

function followDesk({ open }: Desk, { open: before }: Desk): void {
  const { flow, stage } = open.work;
  if (open.id !== before.id) useCursor.setState(cursorIn(open.work));
  else if ((open.work.command === null) !== (before.work.command === null)) useCursor.setState(START);
  // Back or a link has led to another stage or flow of the same work.
  else if (
    (stage !== before.work.stage && stage !== useCursor.getState().stage) ||
    (flow !== before.work.flow && flow !== null && flow !== useCursor.getState().flow)
  ) {
    useCursor.setState(cursorIn(open.work));
    queueMicrotask(() => moveCursor({}));
  }
  // While the user types in the subject, it must not turn into other text.
  else if (open.work.subject !== before.work.subject && document.activeElement?.closest('.subject-editor'))
    useCursor.setState({ isAsTyped: true });
}

export function startCommandMode(): void {
  useCursor.setState(cursorIn(ownWork()));
  useDesk.subscribe(followDesk);
  useDesk.subscribe(batched(show));
  useCommandAnswers.subscribe(({ command, reached }, before) => {
    // A new answer may put another regex under the cursor, or other text before the regex.
    if (command && (command !== before.command || reached !== before.reached)) moveCursor({});
  });
  show();
  startCommandWorker();
}
