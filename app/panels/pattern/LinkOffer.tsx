import type { ReactNode } from 'react';
import { forgetPastedLink, usePastedLink } from '../../editors/pastedLink.ts';
import { openLink } from '../../storage/openWork.ts';
import { Note } from '../../ui/Note.tsx';

export function LinkOffer(): ReactNode {
  const link = usePastedLink((state) => state.link);
  return (
    link && (
      <Note
        severity="info"
        role="alert"
        message="That is a Leftmost link. Your own work is kept if you open it."
      >
        <button
          type="button"
          className="small primary"
          onClick={() => (forgetPastedLink(), void openLink(link.hash))}
        >
          Open the link
        </button>
        <button type="button" className="small" onClick={link.insert}>
          Paste as text
        </button>
        <button type="button" className="small" onClick={forgetPastedLink}>
          Cancel
        </button>
      </Note>
    )
  );
}
