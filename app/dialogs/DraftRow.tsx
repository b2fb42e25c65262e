/** One piece under My work: a button that opens it, and the ways to name, duplicate and delete it. */
import { Copy, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { msg } from '../../engine/message.ts';
import { inWords, languageTag, t } from '../locales/words.ts';
import type { ListedWork } from '../storage/myWork.ts';
import { openOwnWork } from '../storage/openWork.ts';
import { closeDialog } from '../ui/Dialog.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { shortened, visible } from '../words/visible.ts';
import { openCopy } from '../work/copies.ts';
import type { Desk } from '../work/desk.ts';
import type { WorkPiece } from '../work/piece.ts';

const BROWSER_LOCALE = new Intl.DateTimeFormat().resolvedOptions().locale;

/** In the page's language. English has several orders of day and month, so an English browser keeps its own. */
function dateInWords(time: number): string {
  const isEnglish = [languageTag(), BROWSER_LOCALE].every((tag) => /^en\b/.test(tag));
  return new Date(Math.min(time, 8e15)).toLocaleString(isEnglish ? undefined : languageTag(), {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}

function duplicate(desk: Desk, piece: WorkPiece): Desk {
  const { title } = piece.work;
  const origin = msg`This is a copy. The original is unchanged in My work.`;
  return openCopy(desk, piece, title && t`${title} (copy)`, origin);
}

interface NameFieldProps {
  title: string;
  /** False if the name could not be saved. */
  onRename(title: string): boolean;
  onEnd(isByKey: boolean): void;
}

/** Enter, or leaving the field, keeps the name. Escape drops it. */
function NameField({ title, onRename, onEnd }: NameFieldProps): ReactNode {
  const [text, setText] = useState(title);
  const hasEnded = useRef(false);
  function end(name: string, isByKey: boolean): void {
    if (hasEnded.current || (name !== title && !onRename(name))) return;
    hasEnded.current = true;
    onEnd(isByKey);
  }
  return (
    <input
      type="text"
      aria-label={t`Name`}
      placeholder={t`A name for this item`}
      autoFocus
      value={text}
      onChange={({ target }) => setText(target.value)}
      onFocus={({ target }) => target.select()}
      onBlur={() => end(text.trim(), false)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        event.preventDefault();
        end(event.key === 'Enter' ? text.trim() : title, true);
      }}
    />
  );
}

function Summary({ listed, isImported }: Pick<DraftRowProps, 'listed' | 'isImported'>): ReactNode {
  const { work, subjectStart, fileName, savedAt, lacksSubject } = listed;
  const mark = listed.isOpen ? msg`Currently open` : isImported && msg`Just imported`;
  const details = [
    savedAt === null ? t`Not saved: only in this tab` : dateInWords(savedAt),
    fileName && visible(fileName),
    lacksSubject ? t`The subject could not be saved` : visible(subjectStart) || t`No subject`,
  ];
  return (
    <>
      <span>
        {work.title && <bdi className="work-name">{shortened(work.title, 80)}</bdi>}
        <code>{shortened(work.command ?? work.pattern) || t`No pattern`}</code>
      </span>
      <span className="muted">
        {mark && <span className="work-mark">{inWords(mark)} · </span>}
        {details.filter(Boolean).join(' · ')}
      </span>
    </>
  );
}

interface DraftRowProps extends Pick<NameFieldProps, 'onRename'> {
  listed: ListedWork;
  isImported: boolean;
  onDelete(): void;
}

export function DraftRow({ listed, isImported, onRename, onDelete }: DraftRowProps): ReactNode {
  const [doing, setDoing] = useState<'naming' | 'deleting' | null>(null);
  const renameButton = useRef<HTMLButtonElement>(null);
  const { bookmark, work } = listed;
  function endNaming(isByKey: boolean): void {
    if (!isByKey) return setDoing(null);
    flushSync(() => setDoing(null));
    renameButton.current?.focus();
  }
  return (
    <li className="draft">
      {doing === 'naming' ? (
        <NameField title={work.title} onRename={onRename} onEnd={endNaming} />
      ) : (
        <button
          type="button"
          className="entry stack"
          aria-current={listed.isOpen}
          onClick={() => openOwnWork(bookmark).then(closeDialog)}
        >
          <Summary listed={listed} isImported={isImported} />
        </button>
      )}
      <div className="button-row">
        {doing === 'deleting' ? (
          <button type="button" autoFocus onClick={onDelete} onBlur={() => setDoing(null)}>
            {t`Delete permanently`}
          </button>
        ) : (
          <>
            <IconButton
              ref={renameButton}
              label={t`Rename`}
              icon={Pencil}
              onClick={() => setDoing('naming')}
            />
            <IconButton
              label={t`Duplicate`}
              icon={Copy}
              onClick={() => openOwnWork(bookmark, duplicate).then(closeDialog)}
            />
            <IconButton label={t`Delete`} icon={Trash2} onClick={() => setDoing('deleting')} />
          </>
        )}
      </div>
    </li>
  );
}
