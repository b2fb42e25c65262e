/** The title and the note of the open work, as plain text. */
import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { create } from 'zustand';
import { msg } from '../../engine/message.ts';
import { PAGE_TITLE } from '../locales/pageTexts.ts';
import { inWords, t } from '../locales/words.ts';
import { notify } from '../notices.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { useView } from '../view/view.ts';
import { changeWork, useDesk, useWork } from '../work/store.ts';

/** The pieces that came with a title. The user's own title is only a name under My work, and needs no bar. */
const titledByOthers = new Set<string>();

/** What the bar showed when the user hid it. It outlasts a change of language. */
const useHidden = create<string>(() => '');

export function TitleBar(): ReactNode {
  const title = useWork((work) => work.title.trim());
  const note = useWork((work) => work.note.trim());
  const id = useDesk(({ open }) => open.id);
  const isBorrowed = useDesk(({ open }) => open.owner === 'borrowed');
  const hidden = useHidden();
  useEffect(() => void (document.title = title ? `${title} · Leftmost` : inWords(PAGE_TITLE)), [title]);
  if (isBorrowed && title) titledByOthers.add(id);

  const isOthers = titledByOthers.has(id);
  const shown = JSON.stringify([id, title, note]);
  if (hidden === shown || !(note || (title && isOthers))) return null;
  function remove(): void {
    changeWork({ note: '', title: isOthers ? '' : undefined });
    const done = !note
      ? msg`The title was removed. Undo restores it.`
      : title && isOthers
        ? msg`The title and the note were removed. Undo restores them.`
        : msg`The note was removed. Undo restores it.`;
    notify('change', 'done', done);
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
        <IconButton
          label={t`Hide the title and the note`}
          icon={X}
          onClick={() => useHidden.setState(shown)}
        />
      </div>
    </aside>
  );
}
