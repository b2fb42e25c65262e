/** The keys that work anywhere on the page. dialogs/Shortcuts.tsx lists them. */
import { flushSync } from 'react-dom';
import type { PaneName } from '../view/layout.ts';
import { moveSelection, stepBy } from '../view/navigation.ts';
import { moveToUnmatched } from '../view/unmatchedLines.ts';
import { toggleMaximised, uncover, useView } from '../view/view.ts';
import { redoStep, undoStep } from '../work/store.ts';

/** The pane that has the focus; from the pattern, the graph. */
function paneAt(target: EventTarget | null): PaneName {
  const frame = target instanceof Element ? target.closest<HTMLElement>('[data-pane]') : null;
  return (frame?.dataset.pane as PaneName | undefined) ?? 'nfa';
}

function focusEditor(name: 'Pattern' | 'Subject'): void {
  if (name === 'Subject') flushSync(() => uncover('subject'));
  const editor =
    name === 'Subject' ? '[data-editor=Subject]' : '[data-editor=Pattern], [data-editor=Command]';
  document.querySelector<HTMLElement>(editor)?.focus();
}

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const { key, shiftKey, target } = event;
    const { maximised } = useView.getState();
    if (event.ctrlKey || event.metaKey || useView.getState().dialog) return;
    const isTyping =
      target instanceof HTMLElement &&
      (target.isContentEditable || target.matches('input, select, textarea'));
    if (event.altKey) {
      if (key !== 'Enter') return;
      toggleMaximised(maximised ?? paneAt(target));
    } else if (key === 'Escape' && maximised && !event.defaultPrevented) toggleMaximised(maximised);
    else if (key === 'F8') moveSelection(shiftKey ? -1 : 1);
    else if (key === 'F4') moveToUnmatched(shiftKey ? -1 : 1);
    else if (key === 'F9') stepBy(shiftKey ? -1 : 1);
    else if (key === 'F2') focusEditor(shiftKey ? 'Subject' : 'Pattern');
    else if (key === '?' && !isTyping) useView.setState({ dialog: 'shortcuts' });
    else return;
    event.preventDefault();
  });
}

/** A dialog, and a field that holds no part of the work, keep the browser's own undo. */
function isForWork({ target }: Event): boolean {
  const isOtherField =
    target instanceof Element && target.matches('input[type=search], textarea:not(.answer, .file-text)');
  return !isOtherField && !useView.getState().dialog;
}

function stepFor({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): (() => void) | null {
  if (altKey || ctrlKey === metaKey) return null;
  // A layout without Latin letters has the shortcut where a US keyboard does.
  const letter = /^[ -~]$/.test(key) ? key.toLowerCase() : code.replace(/^Key/, '').toLowerCase();
  if (letter === 'z') return shiftKey ? redoStep : undoStep;
  return letter === 'y' && ctrlKey ? redoStep : null;
}

/** Undo and Redo belong to the work, so they act wherever the focus is: also on the button that made the change. */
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
