/** What My work lists: every draft, and every piece of this tab that storage has not taken. */
import type { StoreApi } from 'zustand';
import { type Bookmark, bookmarkOf, changePiece, type Desk, pieceOnDesk, piecesOf } from '../work/desk.ts';
import { edit, isUnsaved, keptWork, type WorkPiece } from '../work/piece.ts';
import type { ExerciseForm, FileDetails, StoredDraft } from '../work/saved.ts';
import type { OpenFile, Work } from '../work/work.ts';
import { PREVIEW } from './autosave.ts';
import { detailsOf, isSameSave, listDrafts, loadDraft, readDraft, writeDraft } from './drafts.ts';
import type { WriteResult } from './localStorage.ts';

export interface ListedWork {
  bookmark: Bookmark;
  work: Omit<Work, 'subject'>;
  subjectStart: string;
  /** Null when it is a large one that the browser has cleared, or does not let us read. */
  readSubject(): Promise<string | null>;
  fileName: string | undefined;
  /** `content` is set if this tab holds it. */
  file: (FileDetails & Pick<OpenFile, 'content'>) | undefined;
  /** Null when it is only in this tab. */
  savedAt: number | null;
  lacksSubject: boolean;
  exerciseForm: ExerciseForm | undefined;
  /** It is the piece in the panels. */
  isOpen: boolean;
}

const pieceWith = (desk: Desk, draft: StoredDraft | null): WorkPiece | undefined =>
  piecesOf(desk).find(({ saved }) => isSameSave(saved?.draft, draft));

type Listed = Omit<ListedWork, 'isOpen'>;

function listPiece(piece: WorkPiece): Listed {
  const { file, saved, exerciseForm } = piece;
  const { subject, ...work } = keptWork(piece);
  return {
    bookmark: bookmarkOf(piece),
    work,
    subjectStart: subject.sliceString(0, PREVIEW),
    readSubject: async () => subject.toString(),
    fileName: file?.name ?? saved?.draft.fileName,
    file: file ? { ...detailsOf(file, file.text !== subject), content: file.content } : undefined,
    savedAt: null,
    lacksSubject: false,
    exerciseForm,
  };
}

function listDraft(draft: StoredDraft, piece: WorkPiece | undefined): Listed {
  const { id, work, large, fileName, file, savedAt, lacksSubject, exerciseForm } = draft;
  return {
    bookmark: { draft: id },
    work,
    subjectStart: large?.start ?? work.subject.slice(0, PREVIEW),
    readSubject: async () =>
      large ? ((piece ?? (await loadDraft(draft)))?.work.subject.toString() ?? null) : work.subject,
    fileName,
    file: file && { ...file, content: piece?.file?.content },
    savedAt,
    lacksSubject,
    exerciseForm,
  };
}

export function listMyWork(desk: Desk): ListedWork[] {
  const drafts = listDrafts().flatMap((draft) => {
    const piece = pieceWith(desk, draft);
    return piece && isUnsaved(piece) ? [] : { ...listDraft(draft, piece), isOpen: piece === desk.open };
  });
  return [
    ...piecesOf(desk)
      .filter(isUnsaved)
      .map((piece) => ({ ...listPiece(piece), isOpen: piece === desk.open })),
    ...drafts,
  ];
}

/** In a piece of this tab it is an edit like any other, which is saved next. It keeps its place in the list. */
export function renameWork(
  desk: StoreApi<Desk>,
  bookmark: Bookmark,
  title: string,
): WriteResult | 'edited' | 'deleted' {
  const draft = bookmark.draft ? readDraft(bookmark.draft) : null;
  const piece = pieceOnDesk(desk.getState(), bookmark.piece) ?? pieceWith(desk.getState(), draft);
  if (piece) {
    desk.setState((state) => changePiece(state, piece.id, (one) => edit(one, { title })));
    return 'edited';
  }
  // The new time tells another tab that its copy is out of date.
  return draft
    ? writeDraft({ ...draft, savedAt: draft.savedAt + 1, work: { ...draft.work, title } })
    : 'deleted';
}
