/** The pattern editor: its link to the store, and its colours, which come from the worker's parser. */
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder } from '@codemirror/view';
import type { Span } from '../../engine/span.ts';
import { previousIndex, widthAt } from '../../engine/text.ts';
import { batched } from '../batched.ts';
import { matchWorker } from '../connection/matchWorker.ts';
import {
  currentPicture,
  type Picture,
  type Results,
  type Stamped,
  useResults,
} from '../connection/results.ts';
import { inWords, t } from '../locales/words.ts';
import { classes, groupClass } from '../ui/classes.ts';
import { litBy, nodeInPattern, point, usePointer } from '../view/pointer.ts';
import { useView } from '../view/view.ts';
import { diffText } from '../work/diffText.ts';
import { changeWork, useWork } from '../work/store.ts';
import { toText } from '../work/work.ts';
import type { PatternReading } from '../worker/protocol.ts';
import { applyEdit, characterAt, createEditor, keepPainted, type UserEdit } from './base.ts';
import { type Decorations, Layer, mark } from './layers.ts';
import { partners } from './partners.ts';
import { continueCommand, noticePaste } from './pastedCommand.ts';
import { holdBackLinks } from './pastedLink.ts';

export const syntax = new Layer();
const emphasis = new Layer();

/** The colours, and the places of the error and the warnings. The advice may come later than the reading. */
export function syntaxMarks(reading: Stamped<PatternReading>, length: number): Decorations {
  const { tokens, error } = reading;
  const { advice } = useResults.getState();
  const problems =
    advice?.revision === reading.revision
      ? advice.all.filter(({ severity, isOpen }) => isOpen && severity !== 'info')
      : error
        ? [{ ...error, severity: 'error', spans: [error.span] }]
        : [];
  const widened = ([start, end]: Span): Span =>
    start < end ? [start, end] : [Math.max(0, start - 1), Math.min(length, start + 1)];
  return [
    // Unlike other marks, these do not grow with what is typed beside them.
    ...tokens.flatMap(({ kind, span: [start, end], group }) => {
      const style = Decoration.mark({
        class: classes(`t-${kind}`, group ? groupClass(group) : null),
        parenOf: kind === 'paren' ? group : undefined,
      });
      return start < end ? [style.range(start, kind === 'escape' ? start + 1 : end)] : [];
    }),
    ...problems.flatMap(({ severity, spans, message }) =>
      spans.flatMap((span) =>
        mark(widened(span), `cm-${severity}`, { title: inWords(message).replaceAll('`', '') }),
      ),
    ),
  ];
}

/** The nodes that the stepper's threads wait at. */
function activeMarks({ step, structure }: Picture): Decorations {
  if (!step || step.kind === 'unavailable' || !structure.outline) return [];
  return step.waitingAt.flatMap((node) => mark(structure.outline![node].span, 'cm-active'));
}

/** The parts that the selected line does not fit. Where it has extra text, the mark is a stroke between two parts. */
function causeMarks({ step, miss, pattern }: Picture): Decorations {
  return (step || !miss ? [] : miss.causes).flatMap(({ pattern: [start, end] }) =>
    start < end
      ? mark([start, end], 'cm-cause')
      : start < pattern.length
        ? mark([start, start + widthAt(pattern, start)], 'cm-cause before')
        : mark([previousIndex(pattern, start), start], 'cm-cause after'),
  );
}

/** What is pointed at, stepped through or in the way. */
export function emphasisMarks(): Decorations {
  const picture = currentPicture();
  const lit = litBy(usePointer.getState().pointer, picture);
  return [
    ...(picture ? [...activeMarks(picture), ...causeMarks(picture)] : []),
    ...(lit ? mark(lit.pattern, 'cm-lit') : []),
  ];
}

function takeEdit({ before, after, transactions, run }: UserEdit): void {
  if (useWork.getState().command !== null)
    return continueCommand(before.doc.toString(), after.doc.toString(), run);
  changeWork({ pattern: after.doc.toString() }, run);
  matchWorker.send();
  // A command is noticed when it comes in one piece.
  for (const { changes } of transactions.filter((tr) => tr.isUserEvent('input')))
    changes.iterChanges((_from, _to, start, _end, text) => void noticePaste(text.toString(), start));
}

/** What the editors of a pattern and of a command share. `inPattern` finds a place of the editor in the pattern. */
export function codeEditing(inPattern: (at: number | null) => number | null): Extension {
  return [
    syntax.extension,
    partners(syntax),
    // Shift-Enter still types a newline.
    keymap.of([{ key: 'Enter', run: () => true }]),
    EditorView.domEventHandlers({
      mousemove: (event, view) => pointAt(inPattern(characterAt(view, event))),
      pointerleave: () => point(null),
      blur: () => point(null),
    }),
    EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
      if (selectionSet && !docChanged) pointAt(inPattern(state.selection.main.head - 1));
    }),
  ];
}

function pointAt(at: number | null): void {
  const outline = currentPicture()?.structure.outline;
  const node = outline && at !== null ? nodeInPattern(outline, at) : -1;
  point(node < 0 ? null : { node });
}

/** Returns the function that removes the editor again. */
export function mountPatternEditor(parent: HTMLElement): () => void {
  let painted: Results = {};
  const paint = batched(() => {
    const { pattern, command, revision } = useWork.getState();
    // The command's editor is about to take over.
    if (command !== null) return;
    if (view.state.doc.toString() !== pattern) applyEdit(view, diffText(view.state.doc, toText(pattern)));
    const { reading, advice } = useResults.getState();
    if (reading?.revision !== revision) return;

    const effects = emphasis.set(view, emphasisMarks());
    if (reading !== painted.reading || advice !== painted.advice)
      effects.push(...syntax.set(view, syntaxMarks(reading, pattern.length)));
    painted = { reading, advice };
    if (effects.length > 0) view.dispatch({ effects });
  });

  const extensions = [
    codeEditing((at) => at && Math.max(0, at)),
    emphasis.extension,
    holdBackLinks,
    placeholder(t`Type a pattern, or paste a whole command`),
    EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
      if (docChanged || selectionSet) useView.setState({ patternCursor: state.selection.main.head });
    }),
  ];
  const view = createEditor(parent, 'Pattern', toText(useWork.getState().pattern), extensions, takeEdit);
  return keepPainted(view, paint, [useWork, useResults, usePointer]);
}
