/** Finds the user's own work again: by its draft, a bookmark, a history entry, or a link that holds the same. */
import type { Text } from '@codemirror/state';
import { msg, sentences } from '../../engine/message.ts';
import { toRecord } from '../links/record.ts';
import { notify } from '../notices.ts';
import { type Bookmark, type Desk, pieceOnDesk, piecesOf } from '../work/desk.ts';
import { newPiece, type WorkPiece } from '../work/piece.ts';
import type { StoredDraft, LastSave } from '../work/saved.ts';
import { BLANK_WORK, type OpenWork, positionOf, toOpenWork, toText, type Work } from '../work/work.ts';
import { fileOf, isSameSave, listDrafts, loadDraft, readDraft } from './drafts.ts';
import type { TabHistory, HistoryEntry } from './tabHistory.ts';

const pieceOf = (saved: LastSave): WorkPiece =>
  newPiece(saved.work, 'user', { saved, file: saved.file, exerciseForm: saved.draft.exerciseForm });

/** `spare` stands in for a large subject that cannot be read. */
export async function byDraft(desk: Desk, draft: StoredDraft, spare?: Text): Promise<WorkPiece> {
  const open = piecesOf(desk).find(({ saved }) => isSameSave(saved?.draft, draft));
  if (open) return open;
  const saved = await loadDraft(draft);
  if (saved && !draft.lacksSubject) return pieceOf(saved);
  const message = saved
    ? msg`The subject of this work could not be saved, so it is missing or out of date. Open its file again.`
    : sentences(
        msg`The browser has cleared the subject of this work, or does not let Leftmost read it.`,
        spare
          ? msg`The subject from the address bar is shown instead. It may not have your last edits.`
          : msg`The rest of the work is shown.`,
      );
  // It comes after the transition, which clears what was said of the work before.
  setTimeout(() => notify('link', 'problem', message));
  // Edits then go to a new draft, in case the subject can be read another time.
  return saved
    ? pieceOf(saved)
    : newPiece({ ...toOpenWork(draft.work), ...(spare && { subject: spare }) }, 'borrowed', {
        exerciseForm: draft.exerciseForm,
      });
}

const writtenBy = (piece: string | undefined): StoredDraft | undefined =>
  listDrafts().find(({ writer }) => writer === piece);

/** The piece if this tab still has it, and else the draft that it wrote last. */
export async function byBookmark(desk: Desk, { piece, draft }: Bookmark): Promise<WorkPiece | null> {
  const stored = writtenBy(piece) ?? (draft ? readDraft(draft) : null);
  return pieceOnDesk(desk, piece) ?? (stored && byDraft(desk, stored));
}

/** The work that an entry stood for, as this tab last had it. Null if another tab has changed or deleted it. */
export async function byEntry(
  desk: Desk,
  entry: HistoryEntry,
  link: Work | null,
  history: TabHistory,
): Promise<WorkPiece | null> {
  const { piece, draft, writer, savedAt = Infinity, fuller } = entry;
  const open = pieceOnDesk(desk, piece);
  if (open) return open;
  const work: OpenWork | null = link && fuller !== 'draft' ? toOpenWork(link) : null;
  const named = draft ? readDraft(draft) : null;
  // Another tab's changes are shown only if the address does not hold this tab's version.
  const isWanted = named && (!work || named.writer === writer || history.hasHad(named.writer));
  const stored = writtenBy(piece) ?? (isWanted ? named : null);
  if (!stored) return work && fuller === 'link' ? newPiece(work, 'user') : null;
  // The link is the better record if storage refused the last edits, or has lost the subject since.
  if (work && stored.savedAt <= savedAt && (fuller === 'link' || !(await loadDraft(stored))))
    return pieceOf({ draft: stored, work, file: fileOf(stored, null), base: null, isPartial: true });
  return byDraft(desk, stored, work?.subject);
}

export const besideSubject = (work: Work): string =>
  JSON.stringify(toRecord({ ...work, ...positionOf(BLANK_WORK), subject: '' }));

/** A draft that holds just what a link holds, as when a browser restores a tab with nothing but its address. */
export async function byContent(desk: Desk, link: Work): Promise<WorkPiece | null> {
  const rest = besideSubject(link);
  for (const draft of listDrafts()) {
    const isLike = link.subject.startsWith(draft.large?.start ?? '') && besideSubject(draft.work) === rest;
    if (isLike && !draft.lacksSubject && (await loadDraft(draft))?.work.subject.eq(toText(link.subject)))
      return byDraft(desk, draft);
  }
  return null;
}
