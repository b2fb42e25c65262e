/** The command's editor. Each regex is marked, and the one at the cursor is coloured as a pattern is. */
import { insertNewlineKeepIndent } from '@codemirror/commands';
import { Compartment, type EditorState, type Extension } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, lineNumbers, placeholder, type Tooltip } from '@codemirror/view';
import type { RegexView } from '../../engine/command/check/describe.ts';
import type { Span } from '../../engine/span.ts';
import { batched } from '../batched.ts';
import { commandWorker, isOfSource, useCommandAnswers } from '../connection/commandWorker.ts';
import { matchWorker } from '../connection/matchWorker.ts';
import { useResults } from '../connection/results.ts';
import { inWords, t } from '../locales/words.ts';
import { currentView, moveCursor, useCursor } from '../view/commandMode.ts';
import { useLayout } from '../view/layout.ts';
import { indexIn } from '../view/lens.ts';
import { usePointer } from '../view/pointer.ts';
import { useView } from '../view/view.ts';
import { diffText } from '../work/diffText.ts';
import { changeWork, useWork } from '../work/store.ts';
import { toText } from '../work/work.ts';
import { applyEdit, createEditor, hasPlace, keepPainted, type UserEdit } from './base.ts';
import { explain, helpTooltip } from './editing.ts';
import { type Decorations, Layer, mark } from './layers.ts';
import { codeEditing, emphasisMarks, syntax, syntaxMarks } from './pattern.ts';
import { scrollInside } from './subjectScroll.ts';

const regexes = new Layer();

const scriptEditing = new Compartment();
const SCRIPT: Extension = [lineNumbers(), keymap.of([{ key: 'Enter', run: insertNewlineKeepIndent }])];
const ONE_COMMAND: Extension = [];
const forJob = (): Extension => (useLayout.getState().job === 'script' ? SCRIPT : ONE_COMMAND);

/** The problems can be on screen a moment before the editor is. A click on one then waits here. */
let awaited: { span: Span; command: string | null } | null = null;

/** Selects a stretch of the command. The panels follow, as they do when the user clicks there. */
export function showInCommand(span: Span): void {
  const editor = document.querySelector<HTMLElement>('.command-editor');
  const view = editor && EditorView.findFromDOM(editor);
  awaited = view ? null : { span, command: useWork.getState().command };
  if (!view) return;
  const [from, to] = span;
  view.focus();
  view.dispatch({
    selection: { anchor: to, head: from },
    effects: EditorView.scrollIntoView(from, { y: 'center' }),
    userEvent: 'select',
  });
  view.dom.scrollIntoView({ block: 'nearest' });
}

/** The regex that the panels show, if they are up to date with the line. */
function shownRegex(): RegexView | null {
  const view = currentView();
  const { regex: index, pattern } = useWork.getState();
  const regex = view?.regexes[indexIn(view, index)];
  return regex?.pattern === pattern && !regex.file ? regex : null;
}

/** The character of the pattern that is written at this place of the line. */
function inPattern(at: number | null): number | null {
  const index =
    at === null ? -1 : (shownRegex()?.places.findIndex(([start, end]) => start <= at && at < end) ?? -1);
  return index < 0 ? null : index;
}

/** Where a span of the pattern is written. Parts of it may come from a variable that is set elsewhere. */
function inLine({ places }: RegexView, [start, end]: Span): Span[] {
  const spans: [number, number][] = [];
  for (const [from, to] of places.slice(start, end)) {
    const last = spans.at(-1);
    if (last && last[0] <= from && from <= last[1]) last[1] = to;
    else spans.push([from, to]);
  }
  return spans;
}

function moved(marks: Decorations, regex: RegexView): Decorations {
  return marks.flatMap(({ from, to, value }) =>
    inLine(regex, [from, to]).map((span) => value.range(...span)),
  );
}

/** A tool, an option or a word of a script. */
function explainTerm(at: number): Tooltip | null {
  const term = currentView()?.terms.findLast(({ span }) => span[0] <= at && at < span[1]);
  return term ? helpTooltip(term.span, term.key, inWords(term.message)) : null;
}

const tooltip = hoverTooltip(
  (view, position, side) => {
    const at = inPattern(side < 0 ? position - 1 : position);
    const found = at === null ? null : explain(view, at, 1);
    const [span] = found ? inLine(shownRegex()!, [found.pos, found.end!]) : [];
    return span ? { ...found!, pos: span[0], end: span[1] } : explainTerm(side < 0 ? position - 1 : position);
  },
  { hideOnChange: true },
);

const followCursor = ({ selection }: EditorState): void =>
  moveCursor({ at: selection.main.head, isAsTyped: false });

function takeEdit({ after, run }: UserEdit): void {
  changeWork({ command: after.doc.toString() }, run);
  followCursor(after);
  matchWorker.send();
  commandWorker.send();
}

/** Returns the function that removes the editor again. */
export function mountCommandEditor(parent: HTMLElement): () => void {
  let scrolledFor = -1;
  const paint = batched(() => {
    const { command, revision, loads, regex: index } = useWork.getState();
    if (command === null) return;
    if (scriptEditing.get(view.state) !== forJob())
      view.dispatch({ effects: scriptEditing.reconfigure(forJob()) });
    if (view.state.doc.toString() !== command) {
      applyEdit(view, diffText(view.state.doc, toText(command)));
      // What a fix or Undo has changed may be far from what is in view.
      if (scrolledFor === loads && forJob() === SCRIPT) view.dispatch({ scrollIntoView: true });
    }
    const read = currentView();
    if (!read) return;
    const { report } = useCommandAnswers.getState();
    const effects = regexes.set(view, [
      ...read.regexes.flatMap(({ spans }, at) =>
        spans.flatMap((span) => mark(span, at === indexIn(read, index) ? 'cm-regex current' : 'cm-regex')),
      ),
      ...read.ignored.flatMap((span) =>
        mark(span, 'cm-ignored', { title: t`Leftmost does not read this text as part of the command.` }),
      ),
      ...(report && isOfSource(report) ? report.problems : read.notes).flatMap(
        ({ severity, span, message }) =>
          span && severity !== 'info'
            ? mark(span, `cm-${severity}`, { title: inWords(message).replaceAll('`', '') })
            : [],
      ),
    ]);
    // Until the user has put the cursor somewhere, the regex of a link or of a new script may be out of view.
    const start = read.regexes[indexIn(read, index)]?.spans[0][0] ?? 0;
    if (scrolledFor !== loads && useCursor.getState().at === null)
      effects.push(EditorView.scrollIntoView(start, { y: 'center' }));
    scrolledFor = loads;
    const regex = shownRegex();
    const { reading } = useResults.getState();
    if (!regex) effects.push(...syntax.set(view, []));
    else if (reading?.revision === revision) {
      const { head } = view.state.selection.main;
      const before = inPattern(head - 1);
      const cursor = !view.hasFocus ? null : before === null ? inPattern(head) : before + 1;
      const marks = [...syntaxMarks(reading, regex.pattern.length), ...emphasisMarks()];
      effects.push(...syntax.set(view, moved(marks, regex)));
      if (cursor !== null && cursor !== useView.getState().patternCursor)
        useView.setState({ patternCursor: cursor });
    }
    if (effects.length > 0) view.dispatch({ effects });
  });

  const extensions = [
    EditorView.updateListener.of(({ transactions, selectionSet, focusChanged, state }) => {
      if (transactions.some((tr) => tr.isUserEvent('select'))) followCursor(state);
      if (selectionSet || focusChanged) paint();
    }),
    scriptEditing.of(forJob()),
    scrollInside,
    codeEditing(inPattern),
    regexes.extension,
    tooltip,
    placeholder(t`Type or paste a command line`),
  ];
  const doc = toText(useWork.getState().command ?? '');
  const isBack = hasPlace('Command', doc);
  const view = createEditor(parent, 'Command', doc, extensions, takeEdit);
  if (isBack) scrolledFor = useWork.getState().loads;
  else view.dispatch({ selection: { anchor: forJob() === SCRIPT ? 0 : doc.length } });
  if (awaited?.command === doc.toString()) showInCommand(awaited.span);
  awaited = null;
  return keepPainted(view, paint, [useWork, useResults, usePointer, useCommandAnswers, useLayout]);
}
