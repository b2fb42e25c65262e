/** Hidden lines in an editor. They stay in its document, and no edit by the user may touch them. */
import { EditorSelection, EditorState, type Extension, type Text, Transaction } from '@codemirror/state';
import type { Span } from '../../engine/span.ts';
import { Layer } from './layers.ts';

/** Each decoration replaces whole lines, without the newline after the last. */
export const hidden = new Layer();

/** The hidden stretches that a span overlaps or touches. */
export function hiddenAt(state: EditorState, [from, to]: Span): Span[] {
  const spans: Span[] = [];
  state.field(hidden.extension).between(from, to, (start, end) => void spans.push([start, end]));
  return spans;
}

/** Whether it would change a hidden line, or join it to another. */
function harms({ changes, startState, newDoc }: Transaction): boolean {
  let isHarmful = false;
  changes.iterChangedRanges((from, to) => {
    isHarmful ||= hiddenAt(startState, [from, to]).some(([start, end]) => {
      const [newStart, newEnd] = [changes.mapPos(start, -1), changes.mapPos(end, 1)];
      const isInside = (from < end && start < to) || (start <= from && to <= end);
      return (
        isInside ||
        newEnd - newStart !== end - start ||
        newDoc.lineAt(newStart).from !== newStart ||
        newDoc.lineAt(newEnd).to !== newEnd
      );
    });
  });
  return isHarmful;
}

/** The nearest place that is in view, preferably the way that the cursor was going. */
function wayOut(state: EditorState, at: number, isForward: boolean): number {
  const [around] = hiddenAt(state, [at, at]);
  if (!around) return at;
  const places = [around[0] - 1, around[1] + 1].filter((place) => place >= 0 && place <= state.doc.length);
  return places.at(isForward ? -1 : 0) ?? at;
}

/** `onRefusal` hears of an edit that was not made. Undo and fixes are no user events, and pass. */
export function hiding(onRefusal: () => void): Extension {
  return [
    hidden.extension,
    EditorState.transactionFilter.of((tr) => {
      if (!tr.annotation(Transaction.userEvent)) return tr;
      if (tr.docChanged && harms(tr)) {
        onRefusal();
        return [];
      }
      const { head, empty } = tr.newSelection.main;
      if (tr.docChanged || !empty) return tr;
      const place = wayOut(tr.startState, head, head > tr.startState.selection.main.head);
      return place === head ? tr : [tr, { selection: EditorSelection.cursor(place) }];
    }),
  ];
}

/** The stretches of whole lines between `spans`, which are such stretches too. */
export function between(spans: Span[], { length }: Text): Span[] {
  const ends = [-1, ...spans.map(([, to]) => to)];
  return ends
    .map((end, i): Span => [end + 1, (spans[i]?.[0] ?? length + 1) - 1])
    .filter(([from, to]) => from <= to);
}
