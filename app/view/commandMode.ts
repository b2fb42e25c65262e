/** Command mode: which regex is at the cursor, and the lens through which the panels see it as the pattern. */
import type { Text } from '@codemirror/state';
import { create } from 'zustand';
import type { Span } from '../../engine/span.ts';
import type { CommandView, RegexView } from '../../engine/command/check/describe.ts';
import type { CommandSource } from '../../engine/command/line/read.ts';
import {
  askOfCommand,
  commandWorker,
  currentSource,
  isOfSource,
  type CommandQuestion,
  useCommandAnswers,
} from '../connection/commandWorker.ts';
import { notify } from '../notices.ts';
import { lineOrigins } from '../work/lineNumbers.ts';
import {
  changeWork,
  type Lens,
  lookAt,
  type MatchingChange,
  ownWork,
  setLens,
  useDesk,
  useWork,
} from '../work/store.ts';
import { BLANK_WORK, FIRST_MATCH, toText } from '../work/work.ts';
import type { FindingName, InputOf } from '../worker/findings/index.ts';
import type { Reached } from '../worker/findings/reached.ts';
import { foresee } from './foresee.ts';
import { useView } from './view.ts';

interface CommandState {
  /** In the command's editor. Null until the user puts it somewhere. */
  cursor: number | null;
  /** The user wants to see the subject, whatever reaches the regex. */
  isAsTyped: boolean;
  /** Which text is shown, when the regex is tried on texts of several lines. */
  piece: number;
  /** The flow whose output is shown. */
  flow: number;
}

const START: CommandState = { cursor: null, isAsTyped: false, piece: 0, flow: 0 };

export const useCommand = create<CommandState>(() => START);

const isSame = (subject: Text, text: string | null): boolean =>
  subject.length === text?.length && subject.toString() === text;

export const useIsSubject = (text: string | null): boolean =>
  useDesk(({ open }) => isSame(open.work.subject, text));

/** The command as it was last read, unless it has changed since. */
export function currentView(): CommandView | null {
  const { command } = useCommandAnswers.getState();
  return command && isOfSource(command) ? command : null;
}

/** An index past the last regex means the last. */
export const indexIn = (view: CommandView | undefined, regex: number): number =>
  Math.min(regex, (view?.regexes.length ?? 0) - 1);

/** The regex that drives the panels, with its index. */
export function useRegex(): [RegexView | undefined, number] {
  const view = useCommandAnswers(({ command }) => command);
  const index = indexIn(
    view,
    useWork(({ regex }) => regex),
  );
  return [view?.regexes[index], index];
}

const holds = ([start, end]: Span, at: number): boolean => start <= at && at <= end;

/** Of the items whose span holds the place, those with the shortest. */
function innermost<Item>(items: readonly Item[], spanOf: (item: Item) => Span, at: number): Item[] {
  const size = (item: Item): number => spanOf(item)[1] - spanOf(item)[0];
  const holding = items.filter((item) => holds(spanOf(item), at));
  const least = Math.min(...holding.map(size));
  return holding.filter((item) => size(item) === least);
}

/** The regex that the cursor touches, or else the nearest before it in the same command. */
function regexAt({ regexes }: CommandView, at: number): RegexView | undefined {
  const near = innermost(regexes, ({ area }) => area, at);
  const touches = ({ spans }: RegexView): boolean => spans.some((span) => holds(span, at));
  return (
    near.find(touches) ?? near.findLast(({ spans }) => spans[0][0] <= at) ?? near[0] ?? regexes.find(touches)
  );
}

export function moveCursor(cursor: number): void {
  useCommand.setState({ cursor, isAsTyped: false });
}

/** One step for Undo. */
export function takeSource({ line, variables }: Pick<CommandSource, 'line' | 'variables'>): void {
  // The cursor's place means nothing in the new line.
  useCommand.setState({ cursor: null });
  changeWork({ command: line, variables });
}

async function writeBack(
  regex: RegexView,
  { pattern, options = {}, groups }: MatchingChange,
  onDone?: () => void,
): Promise<void> {
  const view = currentView();
  // A change that was made for an older command would undo what was typed since.
  if (!view) return;
  const change = { pattern, groups, syntax: options.syntax, ignoreCase: options.ignoreCase };
  await commandWorker.ask('rewrite', { ...currentSource(), regex: regex.writesTo, change }).then(
    (source) => {
      if (currentView() !== view) return;
      takeSource(source);
      onDone?.();
    },
    (error: Error) => currentView() === view && notify('change', 'problem', error.message),
  );
}

/** The text that reaches a regex cannot be edited. Text that is pasted over all of it is meant as the subject. */
function editInstead(replacement: string | null): void {
  if (replacement === null)
    return notify('command', 'done', 'This text is only shown. Press “Edit the subject” to change your own.');
  useCommand.setState({ isAsTyped: true });
  changeWork({ subject: toText(replacement) });
  notify('command', 'done', 'That text is now the subject. Undo brings the old one back.');
}

const standing = new Map<FindingName, { json: string; stop(): void }>();

function keepAsking<Name extends FindingName>(name: Name, input: CommandQuestion<Name> | null): void {
  const json = JSON.stringify(input);
  if (standing.get(name)?.json === json) return;
  standing.get(name)?.stop();
  standing.set(name, { json, stop: input === null ? () => undefined : askOfCommand(name, input) });
}

let reaching: { regex: RegexView; input: InputOf<'reached'> } | null = null;

/** What reaches a grep does not depend on its pattern, so typing there leaves the question as it is. */
function askWhatReaches(regex: RegexView | undefined, input: InputOf<'reached'>, isRead: boolean): void {
  const old = reaching?.input;
  const isKept =
    old &&
    reaching!.regex.tool.endsWith('grep') &&
    JSON.stringify({ ...input, line: old.line }) === JSON.stringify(old) &&
    foresee(reaching!.regex, old.line, input.line) !== null;
  if (!isKept) reaching = regex && isRead ? { regex, input } : null;
  keepAsking('reached', !regex?.isDownstream ? null : isKept ? old : input);
}

let derived: { reached: Reached; text: Text } | null = null;
let shown: { key: string; text: Lens['text']; regex: number } | null = null;

/** The same lines give the same text, so that the subject's editor keeps its place. */
function derivedText(reached: Reached): Lens['text'] {
  const [old, from] = [derived?.reached, reached.origins];
  const isKept =
    old === reached || (old?.text === reached.text && old.origins.every((at, i) => at === from[i]));
  const text = isKept ? derived!.text : toText(reached.text!);
  // A pattern space of several lines has one origin, and a line that a tool made up has none.
  if (!isKept && !reached.pieces && from.length > 0 && !from.includes(-1)) lineOrigins.set(text, from);
  derived = { reached, text };
  return text;
}

function followCursor(view: CommandView): void {
  const { cursor } = useCommand.getState();
  const pointed = cursor === null ? undefined : regexAt(view, cursor);
  if (pointed && view.regexes.indexOf(pointed) !== ownWork().regex) {
    lookAt({ regex: view.regexes.indexOf(pointed) });
    useCommand.setState({ piece: 0 });
  }
  const [around] = cursor === null ? [] : innermost(view.flows, ({ span }) => span, cursor);
  const flow = around
    ? view.flows.indexOf(around)
    : (view.regexes[indexIn(view, ownWork().regex)]?.flow ?? 0);
  if (flow !== useCommand.getState().flow) useCommand.setState({ flow });
}

let literal: { flow: number; text: string } | null = null;

/** Once the subject is what an `echo` prints, it follows what is typed there. */
function followLiteral({ flows }: CommandView): void {
  const { flow, cursor } = useCommand.getState();
  const [before, text] = [literal, flows[flow]?.literal ?? null];
  if (text === null) return;
  literal = { flow, text };
  if (
    cursor !== null &&
    before?.flow === flow &&
    before.text !== text &&
    isSame(ownWork().subject, before.text)
  )
    changeWork({ subject: toText(text) }, 'command');
}

/** Brings the lens and the questions up to date. It runs by itself after each change, but a key cannot wait for that. */
export function updateLens(): void {
  const isCommand = ownWork().command !== null;
  const source = currentSource();
  const current = currentView();
  if (isCommand && current) {
    followCursor(current);
    followLiteral(current);
  }
  const { command: view, reached } = useCommandAnswers.getState();
  const { isAsTyped, piece } = useCommand.getState();
  const index = indexIn(view, ownWork().regex);
  const regex = isCommand ? view?.regexes[index] : undefined;
  keepAsking('command', isCommand ? {} : null);
  keepAsking('warnings', isCommand ? {} : null);
  askWhatReaches(regex, { ...source, regex: index, piece }, current !== null);
  if (!isCommand || !view) {
    shown = derived = null;
    return;
  }

  const text =
    regex?.isDownstream && !isAsTyped && reached && reached.text !== null ? derivedText(reached) : null;
  const options = { ...BLANK_WORK.options, ...regex?.settings, lines: !(text && reached!.pieces) };
  const pattern = regex && (foresee(regex, view.input.line, source.line) ?? regex.pattern);
  const key = JSON.stringify([pattern, options, regex?.writesTo, regex?.settable]);
  if (key === shown?.key && text === shown.text) return;
  if (!shown && view.flows.length > 0 && useView.getState().resultTab === 'submatches')
    useView.setState({ resultTab: 'substitute' });
  // The place that a link gives is in the text that reaches its regex.
  const isUntouched = useCommand.getState().cursor === null && !isAsTyped && !shown?.text;
  if (shown && !isUntouched && (text !== shown.text || index !== shown.regex))
    lookAt({ focus: FIRST_MATCH, step: null });
  shown = { key, text, regex: index };
  setLens({
    pattern: pattern ?? '',
    options,
    text,
    settable: regex?.settable ?? [],
    write: (change, onDone) => void (regex && writeBack(regex, change, onDone)),
    editInstead,
  });
}

let isScheduled = false;

function schedule(): void {
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    updateLens();
  });
}

useDesk.subscribe(({ open }, { open: before }) => {
  if (open.id !== before.id || (open.work.command === null) !== (before.work.command === null)) {
    // The Output tab came with the command, and has nothing to show without a replacement.
    const isBare =
      before.work.command !== null && open.work.command === null && open.work.replacement === null;
    if (isBare && useView.getState().resultTab === 'substitute')
      useView.setState({ resultTab: 'submatches' });
    shown = literal = null;
    useCommand.setState(START);
  }
  // While the user types in the subject, it must not turn into other text.
  else if (open.work.subject !== before.work.subject && document.activeElement?.closest('.subject-editor'))
    useCommand.setState({ isAsTyped: true });
  schedule();
});
useCommand.subscribe(schedule);
useCommandAnswers.subscribe(schedule);
schedule();
