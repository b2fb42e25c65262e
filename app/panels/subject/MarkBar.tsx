/** The marks, and the buttons that add and remove them. */
import { Minus, Plus, X } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { msg } from '../../../engine/message.ts';
import { inWords, t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { markByButton, removeMark } from '../../view/marking.ts';
import type { Mark } from '../../view/marks.ts';
import { excerpt, spelledOut } from '../../words/visible.ts';
import { useWork } from '../../work/store.ts';

const keepSelection = (event: MouseEvent): void => event.preventDefault();

function Chip({ mark }: { mark: Mark }): ReactNode {
  const shown = useWork(({ subject }) => excerpt(subject, mark.span, 24));
  const text = shown.trim() ? shown : spelledOut(shown);
  const label = inWords(
    mark.isWanted ? msg`Remove the wanted mark ${text}` : msg`Remove the unwanted mark ${text}`,
  );
  function remove({ currentTarget }: MouseEvent): void {
    currentTarget.closest<HTMLElement>('.mark-bar')!.querySelector('button')!.focus();
    removeMark(mark);
  }
  return (
    <SmallButton
      className={classes('mark-chip', !mark.isWanted && 'unwanted')}
      aria-label={label}
      title={label}
      onClick={remove}
    >
      <code>{text}</code>
      <X size={12} aria-hidden />
    </SmallButton>
  );
}

export function MarkBar({ marks, onClose }: { marks: readonly Mark[]; onClose(): void }): ReactNode {
  return (
    <div className="mark-bar">
      <SmallButton
        title={t`The selected text must be matched (Ctrl+Enter)`}
        aria-keyshortcuts="Control+Enter"
        onMouseDown={keepSelection}
        onClick={({ detail }) => markByButton(true, detail)}
      >
        <Plus size={13} className="passes" aria-hidden />
        {t`Mark as wanted`}
      </SmallButton>
      <SmallButton
        title={t`The selected text, or the match at the cursor, must not be matched (Ctrl+Shift+Enter)`}
        aria-keyshortcuts="Control+Shift+Enter"
        onMouseDown={keepSelection}
        onClick={({ detail }) => markByButton(false, detail)}
      >
        <Minus size={13} className="fails" aria-hidden />
        {t`Mark as unwanted`}
      </SmallButton>
      <div className="mark-chips">
        {marks.map((mark) => (
          <Chip key={String(mark.span)} mark={mark} />
        ))}
      </div>
      <IconButton label={t`Close the suggestions`} icon={X} onClick={onClose} />
    </div>
  );
}
