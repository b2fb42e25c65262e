import { X } from 'lucide-react';
import { type ReactNode, useEffect, useId, useRef } from 'react';
import { t } from '../locales/words.ts';
import { useView } from '../view/view.ts';
import { IconButton } from './IconButton.tsx';
import './dialog.css';

/**
 * Closing the element, and not just removing it, is what hands the focus back. Its `close` event comes
 * a frame later, too late for a key that is pressed meanwhile, so the store is told at once.
 */
export function closeDialog(): void {
  document.querySelector('dialog')?.close();
  useView.setState({ dialog: null });
}

/** The platform's modal dialog, which traps the focus and closes on Escape. */
export function Dialog({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onCancel={closeDialog}
      onClose={closeDialog}
      onPointerDown={({ target, currentTarget }) => target === currentTarget && closeDialog()}
    >
      <header>
        <h2 id={titleId}>{title}</h2>
        <IconButton label={t`Close`} icon={X} onClick={closeDialog} />
      </header>
      <div className="dialog-body stack">{children}</div>
    </dialog>
  );
}
