import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type ListedWork, listMyWork } from '../storage/myWork.ts';
import { deleteOwnWork, openOwnWork, openWork } from '../storage/openWork.ts';
import { closeDialog, Dialog } from '../ui/Dialog.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { shortened, visible } from '../words/visible.ts';
import { useDesk } from '../work/store.ts';
import { lineWork } from '../work/work.ts';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function Row({ shelved, onDelete }: { shelved: ListedWork; onDelete(): void }): ReactNode {
  const { bookmark, title, subjectStart, fileName, savedAt, lacksSubject } = shelved;
  const [isAsking, setIsAsking] = useState(false);
  const details = [
    savedAt === null ? 'Not saved: only in this tab' : WHEN.format(Math.min(savedAt, 8e15)),
    fileName && visible(fileName),
    lacksSubject ? 'The subject could not be saved' : visible(subjectStart) || 'No subject',
  ];
  return (
    <li>
      <button type="button" className="entry stack" onClick={() => openOwnWork(bookmark).then(closeDialog)}>
        <code>{shortened(title) || 'No pattern'}</code>
        <span className="muted">{details.filter(Boolean).join(' · ')}</span>
      </button>
      {isAsking ? (
        <button type="button" autoFocus onClick={onDelete} onBlur={() => setIsAsking(false)}>
          Delete for good
        </button>
      ) : (
        <IconButton label="Delete" icon={Trash2} onClick={() => setIsAsking(true)} />
      )}
    </li>
  );
}

export default function Drafts(): ReactNode {
  // Deleting changes the desk too, so the list follows it.
  const drafts = listMyWork(useDesk());
  function remove({ bookmark }: ListedWork): void {
    void deleteOwnWork(bookmark);
    document.querySelector<HTMLElement>('dialog button')?.focus();
  }
  return (
    <Dialog title="My work">
      <div className="button-row spaced">
        <p className="muted">
          {drafts.length > 0
            ? 'Everything that you have edited, as saved in this browser.'
            : 'Nothing yet. What you edit is saved in this browser as you type.'}
        </p>
        <button
          type="button"
          className="push"
          onClick={() => (openWork(lineWork('', ''), 'A blank page.'), closeDialog())}
        >
          New
        </button>
      </div>
      <ul className="rows stack">
        {drafts.map((draft) => (
          <Row
            key={draft.bookmark.piece ?? draft.bookmark.draft}
            shelved={draft}
            onDelete={() => remove(draft)}
          />
        ))}
      </ul>
      {drafts.length > 0 && (
        <p className="muted">
          A browser can clear what a site has saved. Safari does so after seven days of browsing without a
          visit to this site. To keep a piece of work for good, save its link from Share.
        </p>
      )}
    </Dialog>
  );
}
