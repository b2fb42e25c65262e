/** The keys that work anywhere on the page. dialogs/Shortcuts.tsx lists them. */
import { flushSync } from 'react-dom';
import { moveSelection, stepBy } from '../view/navigation.ts';
import { moveToUnmatched } from '../view/unmatchedLines.ts';
import { type PaneName, toggleMaximised, uncover, useView } from '../view/view.ts';

/** The pane that has the focus; from the pattern, the graph. */
function paneAt(target: EventTarget | null): PaneName {
  const frame = target instanceof Element ? target.closest<HTMLElement>('[data-pane]') : null;
  return (frame?.dataset.pane as PaneName | undefined) ?? 'nfa';
}

function focusEditor(name: 'Pattern' | 'Subject'): void {
  if (name === 'Subject') flushSync(() => uncover('subject'));
  document.querySelector<HTMLElement>(`.cm-content[aria-label=${name}]`)?.focus();
}

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const { key, shiftKey, target } = event;
    const { maximised } = useView.getState();
    if (event.ctrlKey || event.metaKey || useView.getState().dialog) return;
    const isTyping =
      target instanceof HTMLElement && (target.isContentEditable || target.matches('input, select'));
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
