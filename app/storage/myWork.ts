/** What My work lists: every draft, and every piece of this tab that storage has not taken. */
import { type Bookmark, bookmarkOf, type Desk, piecesOf } from '../work/desk.ts';
import { isUnsaved } from '../work/piece.ts';
import { PREVIEW } from './autosave.ts';
import { isSameSave, listDrafts } from './drafts.ts';

export interface ListedWork {
  bookmark: Bookmark;
  /** The command, or else the pattern. */
  title: string;
  subjectStart: string;
  fileName: string | undefined;
  /** Null when it is only in this tab. */
  savedAt: number | null;
  lacksSubject: boolean;
}

export function listMyWork(desk: Desk): ListedWork[] {
  const unsaved = piecesOf(desk).filter(isUnsaved);
  const drafts = listDrafts().filter(
    (draft) => !unsaved.some(({ saved }) => isSameSave(saved?.draft, draft)),
  );
  return [
    ...unsaved.map((piece) => ({
      bookmark: bookmarkOf(piece),
      title: piece.work.command ?? piece.work.pattern,
      subjectStart: piece.work.subject.sliceString(0, PREVIEW),
      fileName: piece.file?.name,
      savedAt: null,
      lacksSubject: false,
    })),
    ...drafts.map(({ id, work, large, fileName, savedAt, lacksSubject }) => ({
      bookmark: { draft: id },
      title: work.command ?? work.pattern,
      subjectStart: large?.start ?? work.subject.slice(0, PREVIEW),
      fileName,
      savedAt,
      lacksSubject,
    })),
  ];
}
