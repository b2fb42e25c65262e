/** The keys that work anywhere on the page. dialogs/Shortcuts.tsx lists them. */
import { moveSelection, stepBy } from '../state/navigation.ts';
import { useView } from '../state/view.ts';

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const { key, shiftKey, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || useView.getState().dialog) return;
    const isTyping =
      target instanceof HTMLElement && (target.isContentEditable || target.matches('input, select'));
    if (key === 'F8') moveSelection(shiftKey ? -1 : 1);
    else if (key === 'F9') stepBy(shiftKey ? -1 : 1);
    else if (key === 'F2')
      document
        .querySelector<HTMLElement>(`.cm-content[aria-label=${shiftKey ? 'Subject' : 'Pattern'}]`)
        ?.focus();
    else if (key === '?' && !isTyping) useView.setState({ dialog: 'shortcuts' });
    else return;
    event.preventDefault();
  });
}
