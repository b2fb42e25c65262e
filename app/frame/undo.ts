/** Undo and Redo belong to the work, so they act wherever the focus is: also on the button that made the change. */
import { useView } from '../view/view.ts';
import { redoStep, undoStep } from '../work/store.ts';

/** A dialog, and a field that holds no part of the work, keep the browser's own undo. */
function isForWork({ target }: Event): boolean {
  const isOtherField =
    target instanceof Element && target.matches('input[type=search], textarea:not(.answer)');
  return !isOtherField && !useView.getState().dialog;
}

function stepFor({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): (() => void) | null {
  if (altKey || ctrlKey === metaKey) return null;
  // A layout without Latin letters has the shortcut where a US keyboard does.
  const letter = /^[ -~]$/.test(key) ? key.toLowerCase() : code.replace('Key', '').toLowerCase();
  if (letter === 'z') return shiftKey ? redoStep : undoStep;
  return letter === 'y' && ctrlKey ? redoStep : null;
}

export function listenForUndo(): void {
  function take(event: Event, step: (() => void) | null | undefined): void {
    if (!step || !isForWork(event)) return;
    event.preventDefault();
    step();
  }
  addEventListener('keydown', (event) => take(event, stepFor(event)), true);
  // From the Edit menu, or a gesture on a phone.
  const byMenu: Record<string, () => void> = { historyUndo: undoStep, historyRedo: redoStep };
  addEventListener('beforeinput', (event) => take(event, byMenu[event.inputType]), true);
}
