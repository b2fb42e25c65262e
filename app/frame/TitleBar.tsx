/** The title and the note of the open work, as plain text. */
import { X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { msg } from '../../engine/message.ts';
import { inWords, t } from '../locales/words.ts';
import { notify } from '../notices.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { useView } from '../view/view.ts';
import { changeWork, useDesk, useWork } from '../work/store.ts';

const USUAL_TITLE = document.title;

/** The pieces that came with a title. The user's own title is only a name under My work, and needs no bar. */
const titledByOthers = new Set<string>();

export function TitleBar(): ReactNode {
  const title = useWork((work) => work.title.trim());
  const note = useWork((work) => work.note.trim());
  const id = useDesk(({ open }) => open.id);
  const isBorrowed = useDesk(({ open }) => open.owner === 'borrowed');
  const [hidden, setHidden] = useState('');
  useEffect(() => void (document.title = title ? `${title} · Leftmost` : USUAL_TITLE), [title]);
  if (isBorrowed && title) titledByOthers.add(id);

  const isOthers = titledByOthers.has(id);
  const shown = JSON.stringify([id, title, note]);
  if (hidden === shown || !(note || (title && isOthers))) return null;
  function remove(): void {
    changeWork({ note: '', title: isOthers ? '' : undefined });
    const done = !note
      ? msg`The title is removed. Undo brings it back.`
      : title && isOthers
        ? msg`The title and the note are removed. Undo brings them back.`
        : msg`The note is removed. Undo brings it back.`;
    notify('change', 'done', inWords(done));
  }
  return (
    <aside className="origin titled" aria-label={t`Title and note`}>
      <div className="texts" tabIndex={0}>
        {title && (
          <h2>
            <bdi>{title}</bdi>
          </h2>
        )}
        <bdi>{note}</bdi>
      </div>
      <div className="button-row">
        {/* After an edit they may no longer be true. Until then the buttons only hold their room, so that no pane moves. */}
        <div className="button-row if-outdated" style={{ visibility: isBorrowed ? 'hidden' : undefined }}>
          <SmallButton className="quiet" onClick={() => useView.setState({ dialog: 'share' })}>
            {t`Change`}
          </SmallButton>
          <SmallButton className="quiet" onClick={remove}>
            {t`Remove`}
          </SmallButton>
        </div>
        <IconButton label={t`Hide the title and the note`} icon={X} onClick={() => setHidden(shown)} />
      </div>
    </aside>
  );
}
