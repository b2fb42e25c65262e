/**
 * While an editor lacks the focus, a change of its marks can displace the browser's caret without its knowing. The
 * next key would then land a few characters off. So the caret is put back when the focus returns.
 */
import { EditorView } from '@codemirror/view';

/** A focus that comes this soon after a press belongs to it, and brings its own caret. */
const PRESS_MS = 1500;

const pressedAt = new WeakMap<EditorView, number>();

export const keepCursor = EditorView.domEventObservers({
  pointerdown: ({ timeStamp }, view) => void pressedAt.set(view, timeStamp),
  blur: (_, view) => void pressedAt.delete(view),
  focus({ timeStamp }, view) {
    const isPressed = timeStamp - (pressedAt.get(view) ?? -Infinity) < PRESS_MS;
    if (!isPressed && getSelection()?.isCollapsed) view.focus();
  },
});
