import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { deleteDraft, type Draft, listDrafts } from '../state/drafts.ts';
import { openDraft, openWork } from '../state/session.ts';
import { lineWork } from '../state/work.ts';
import { closeDialog, Dialog } from '../ui/Dialog.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { excerpt } from '../words/visible.ts';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function Row({ draft, onDelete }: { draft: Draft; onDelete(): void }): ReactNode {
  const { pattern, subject } = draft.work;
  const [isAsking, setIsAsking] = useState(false);
  return (
    <li>
      <button type="button" className="entry" onClick={() => (openDraft(draft), closeDialog())}>
        <code>{excerpt(pattern, [0, pattern.length]) || 'No pattern'}</code>
        <span className="muted">
          {WHEN.format(Math.min(draft.savedAt, 8e15))} ·{' '}
          {draft.lacksSubject
            ? 'The subject was too large to save'
            : excerpt(subject, [0, Math.min(subject.length, 60)]) || 'No subject'}
        </span>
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
  const [drafts, setDrafts] = useState(listDrafts);
  function remove({ id }: Draft): void {
    deleteDraft(id);
    setDrafts(listDrafts());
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
      <ul className="rows">
        {drafts.map((draft) => (
          <Row key={draft.id} draft={draft} onDelete={() => remove(draft)} />
        ))}
      </ul>
    </Dialog>
  );
}
