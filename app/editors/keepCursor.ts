/** Keeps the browser's selection from harm when an editor's marks change. */
import type { Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** A focus that comes this soon after a press belongs to it, and brings its own caret. */
const PRESS_MS = 1500;

const pressedAt = new WeakMap<EditorView, number>();

/**
 * While an editor lacks the focus, new marks can displace the browser's caret without its knowing. The next key
 * would then land a few characters off. So the caret is put back when the focus returns.
 */
export const keepCursor = EditorView.domEventObservers({
  pointerdown: ({ timeStamp }, view) => void pressedAt.set(view, timeStamp),
  blur: (_, view) => void pressedAt.delete(view),
  focus({ timeStamp }, view) {
    const isPressed = timeStamp - (pressedAt.get(view) ?? -Infinity) < PRESS_MS;
    if (!isPressed && getSelection()?.isCollapsed) view.focus();
  },
});

/** New marks put the editor's selection back in the page, which may have just made a newer one. */
export function withNewerSelection(
  view: EditorView,
  transactions: readonly Transaction[],
): readonly Transaction[] {
  const isOfMarks = transactions.every((tr) => tr.effects.length > 0 && !tr.docChanged && !tr.selection);
  const made = isOfMarks && view.state.selection.main.empty && !view.composing ? getSelection() : null;
  if (
    made?.type !== 'Range' ||
    ![made.anchorNode, made.focusNode].every((end) => view.contentDOM.contains(end))
  )
    return transactions;
  const anchor = view.posAtDOM(made.anchorNode!, made.anchorOffset);
  const head = view.posAtDOM(made.focusNode!, made.focusOffset);
  return [...transactions, transactions.at(-1)!.state.update({ selection: { anchor, head } })];
}
