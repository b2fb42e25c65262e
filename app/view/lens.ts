/** How the panels see a command: as the regex at the cursor, on the text that reaches it. All of this is pure. */
import type { Text } from '@codemirror/state';
import type { CommandView, RegexView } from '../../engine/command/check/describe.ts';
import type { Span } from '../../engine/span.ts';
import type { CommandAnswers } from '../connection/commandWorker.ts';
import { lineOrigins } from '../work/lineNumbers.ts';
import type { Lens } from '../work/store.ts';
import { BLANK_WORK, hasText, type OpenWork, toText } from '../work/work.ts';
import type { InputOf } from '../worker/findings/index.ts';
import type { Reached } from '../worker/findings/reaching.ts';
import { foresee } from './foresee.ts';

/** Where the user is in the command. The regex, the flow and the stage are linked, so the work has them too. */
export interface Cursor {
  /** In the command's editor. Null until the user puts it somewhere. */
  at: number | null;
  /** The user wants to see the subject, whatever reaches the regex. */
  isAsTyped: boolean;
  /** Which text is shown, when the regex is tried on texts of several lines. Null is the first that it matches. */
  textIndex: number | null;
  /** The flow whose output is shown. */
  flow: number;
  /** The stage of that flow whose output is shown, if it is not the last. */
  stage: number | null;
  /** What an `echo` at the start of a flow printed, when the cursor was last in one. */
  echo: { flow: number; text: string } | null;
}

export const START: Cursor = {
  at: null,
  isAsTyped: false,
  textIndex: null,
  flow: 0,
  stage: null,
  echo: null,
};

/** Stands for the flow of a linked stage, until the command has been read. */
const LINKED_FLOW = -1;

/** Where the user is in work that has just been opened. */
export const cursorIn = ({ stage }: OpenWork): Cursor =>
  stage === null ? START : { ...START, flow: LINKED_FLOW, stage };

type Answers = Pick<CommandAnswers, 'command' | 'reached'>;

/** An index past the last regex means the last. */
export const indexIn = (view: CommandView | undefined, regex: number): number =>
  Math.min(regex, (view?.regexes.length ?? 0) - 1);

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

/** What the cursor chooses in `view`, which is of the command as it is now. */
export function choose(
  work: OpenWork,
  cursor: Cursor,
  view: CommandView,
): Pick<OpenWork, 'regex' | 'flow' | 'stage' | 'subject'> & { cursor: Cursor } {
  const { at, echo } = cursor;
  const pointed = at === null ? undefined : regexAt(view, at);
  const regex = pointed ? view.regexes.indexOf(pointed) : work.regex;
  const [around] = at === null ? [] : innermost(view.flows, ({ span }) => span, at);
  const ofRegex = view.regexes[indexIn(view, regex)]?.flow ?? 0;
  const linked = at === null && work.flow !== null && work.flow < view.flows.length ? work.flow : ofRegex;
  const flow = around ? view.flows.indexOf(around) : linked;
  const text = view.flows[flow]?.literal ?? null;
  // Once the subject is what an `echo` prints, it follows what is typed there.
  const isRetyped = at !== null && text !== null && echo?.flow === flow && echo.text !== text;
  const isSameFlow = flow === cursor.flow || cursor.flow === LINKED_FLOW;
  const hasStage = isSameFlow && (cursor.stage ?? 0) + 1 < (view.flows[flow]?.stages.length ?? 0);
  const stage = hasStage ? cursor.stage : null;
  const textIndex = regex === work.regex ? cursor.textIndex : null;
  return {
    regex,
    flow: flow === ofRegex ? null : flow,
    stage,
    subject: isRetyped && hasText(work.subject, echo.text) ? toText(text) : work.subject,
    cursor: { ...cursor, flow, stage, textIndex, echo: text === null ? echo : { flow, text } },
  };
}

/** The same lines give the same text, so that the subject's editor keeps its place. */
function textOf(reached: Reached, shown: Lens | null): Text {
  const [old, { origins, multiline }] = [shown?.reached, reached];
  if (old === reached || (old?.text === reached.text && old.origins.every((at, i) => at === origins[i])))
    return shown!.text!;
  const text = toText(reached.text!);
  // A pattern space of several lines has one origin, and a line that a tool made up has none.
  if (!multiline && origins.length > 0 && !origins.includes(-1)) lineOrigins.set(text, origins);
  return text;
}

function untriedOf(regex: number, { isAsTyped }: Cursor, { reached }: Answers): Lens['untried'] {
  if (reached?.input.regex !== regex) return 'pending';
  return reached.untried ?? (isAsTyped && reached.text !== null ? 'hidden' : null);
}

/** No panel may read a `grep -P` pattern as an ERE, or write one in its place. So to them there is no pattern. */
function perlLens(
  { perl }: RegexView,
  { locale, lines }: Lens['options'],
  untried: Lens['untried'],
): Partial<Lens> {
  const options = { ...BLANK_WORK.options, locale, lines, perl };
  return { pattern: '', options, untried: untried ?? (perl ? null : 'perl'), writesTo: null, settable: [] };
}

const keyOf = ({ pattern, options, writesTo, settable }: Lens): string =>
  JSON.stringify([pattern, options, writesTo, settable]);

/** Null until the command has been read. `shown` is the lens before, and only lends the objects that stay the same. */
export function lensOf(work: OpenWork, cursor: Cursor, answers: Answers, shown: Lens | null): Lens | null {
  const { command: view } = answers;
  if (work.command === null || !view) return null;
  const regex: RegexView | undefined = view.regexes[indexIn(view, work.regex)];
  const isDerived = regex?.isDownstream && !cursor.isAsTyped && typeof answers.reached?.text === 'string';
  const reached = isDerived ? answers.reached! : null;
  const options = { ...BLANK_WORK.options, ...regex?.settings, lines: !reached?.multiline };
  const untried = regex?.isDownstream ? untriedOf(indexIn(view, work.regex), cursor, answers) : null;
  const next: Lens = {
    source: view.input,
    pattern: regex ? (foresee(regex, view.input.line, work.command) ?? regex.pattern) : '',
    options,
    text: reached && textOf(reached, shown),
    untried,
    reached,
    writesTo: regex?.writesTo ?? null,
    settable: regex?.settable ?? [],
    ...(regex?.isPerl && perlLens(regex, options, untried)),
  };
  return shown && shown.text === next.text && keyOf(shown) === keyOf(next)
    ? { ...shown, source: next.source, reached, untried: next.untried }
    : next;
}

/** Whether the selection and the step mean nothing through the next lens. */
export function losesPlace(shown: Lens, next: Lens, { at, isAsTyped }: Cursor): boolean {
  // The place that a link gives is in the text that reaches its regex.
  const isUntouched = at === null && !isAsTyped && !shown.text;
  return !isUntouched && (next.text !== shown.text || next.writesTo !== shown.writesTo);
}

/** The question of what reaches the regex. Null when that can only be the subject. */
export function reachedQuestion(
  { command: line, variables, system, regex: chosen }: OpenWork,
  { textIndex }: Cursor,
  { command: view, reached }: Answers,
): InputOf<'reached'> | null {
  const index = indexIn(view, chosen);
  const regex = view?.regexes[index];
  if (line === null || !regex?.isDownstream) return null;
  const question = { line, variables, system, regex: index, textIndex };
  // What reaches a grep does not depend on its pattern, so typing there leaves the question as it is.
  // Which of several texts is the first to match does.
  const isKept =
    reached &&
    regex.tool.endsWith('grep') &&
    !(reached.multiline && textIndex === null) &&
    [line, reached.input.line].every((other) => foresee(regex, view!.input.line, other) !== null) &&
    JSON.stringify({ ...reached.input, line }) === JSON.stringify(question);
  return isKept ? reached.input : question;
}
