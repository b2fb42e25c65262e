/** Writes each piece of a desk to its draft, and says so when that fails. */
import type { Text } from '@codemirror/state';
import type { StoreApi } from 'zustand';
import { msg } from '../../engine/message.ts';
import { APP_LIMITS } from '../limits.ts';
import { dismiss, report } from '../notices.ts';
import { type Desk, markSaved, pieceOnDesk, piecesOf } from '../work/desk.ts';
import { diffText } from '../work/diffText.ts';
import { isUnsaved, keptWork, type WorkPiece, randomId } from '../work/piece.ts';
import type { StoredSubject, StoredDraft, LargeSubject, LastSave } from '../work/saved.ts';
import { changedFields } from '../work/work.ts';
import { detailsOf, dropUnusedSubjects, isSameSave, keysIn, readDraft, writeDraft } from './drafts.ts';
import { database, keyOf } from './largeSubjects.ts';
import type { WriteResult } from './localStorage.ts';

export const PREVIEW = 60;

/** The subject as edits to its base, if they are few. */
function asEdits({ key, text }: StoredSubject, subject: Text): LargeSubject | null {
  const edits: [number, number, Text][] = [];
  let size = 0;
  diffText(text, subject).iterChanges((from, to, _from, _to, insert) => {
    edits.push([from, to, insert]);
    size += insert.length + 20;
  });
  if (size > APP_LIMITS.subjectInDraft) return null;
  return {
    key,
    edits: edits.map(([from, to, insert]) => [from, to, insert.toString()]),
    start: subject.sliceString(0, PREVIEW),
  };
}

interface SaveAttempt {
  result: WriteResult;
  /** Null when nothing was written. */
  saved: LastSave | null;
  /** Set when the subject belongs in IndexedDB. Once it is there, save again with it as `fresh`. */
  wanted: StoredSubject | null;
}

function savePiece(piece: WorkPiece, fresh?: StoredSubject): SaveAttempt {
  const work = keptWork(piece);
  const { subject } = work;
  const { file, exerciseForm } = piece;
  const known = piece.saved?.draft;
  const stored = known && readDraft(known.id);
  // Another tab may have changed or deleted the draft, and the subject may have gone with it.
  const own = isSameSave(stored, known) ? stored : null;
  const base = fresh ?? (stored?.large?.key === piece.saved?.base?.key ? piece.saved?.base : null) ?? null;

  const isLarge = subject.length > APP_LIMITS.subjectInDraft;
  const large = isLarge && base ? asEdits(base, subject) : null;
  const isAwaited = own?.awaits !== undefined && piece.saved?.work.subject === subject;
  const wanted = isLarge && !large ? { key: isAwaited ? own.awaits! : keyOf(subject), text: subject } : null;

  // Storing the same work again, or under another name, keeps its place under My work.
  const changed = own && changedFields(piece.saved!.work, work);
  const isSame = own && known!.exerciseForm === exerciseForm && changed!.every((field) => field === 'title');
  const stamp = {
    id: own?.id ?? randomId(),
    savedAt: isSame
      ? own.savedAt + Number(own.lacksSubject || changed!.length > 0)
      : Math.max(Date.now(), (stored?.savedAt ?? 0) + 1),
    writer: piece.id,
    awaits: wanted?.key,
    fileName: file?.name ?? known?.fileName,
    file: file ? detailsOf(file, file.text !== subject) : undefined,
    exerciseForm,
  };
  const write = (text: string, rest: Pick<StoredDraft, 'lacksSubject' | 'large'>): SaveAttempt => {
    const draft = { ...stamp, ...rest, work: { ...work, subject: text } };
    const result = writeDraft(draft);
    const kept = rest.large?.key === base?.key ? base : null;
    const saved = { draft, work, file, base: kept, isPartial: rest.lacksSubject };
    return { result, wanted, saved: result === 'saved' ? saved : null };
  };

  if (large) return write('', { lacksSubject: false, large });
  // Until IndexedDB has the subject, the draft holds it if it can, and else the subject that it had.
  const whole =
    subject.length <= APP_LIMITS.subjectWithoutDatabase && write(subject.toString(), { lacksSubject: false });
  if (whole && (whole.saved || !isLarge)) return whole;
  return write(own?.work.subject ?? '', { lacksSubject: true, large: own?.large });
}

const PROBLEMS = {
  blocked: msg`This browser does not let Leftmost save your work. Your work is only in this tab and in the link.`,
  full: msg`Browser storage is full, so your changes are not saved. Delete an item in My work.`,
  'subject blocked': msg`This browser does not let Leftmost store a subject this large (IndexedDB is off). The rest of your work is saved.`,
  'subject full': msg`Browser storage has no room for this subject. The rest of your work is saved. Delete an item in My work.`,
};

export class Autosave {
  /** Why each unsaved piece is unsaved. */
  private readonly problems = new Map<string, keyof typeof PROBLEMS>();
  private reported: keyof typeof PROBLEMS | undefined;
  /** The subject that each piece is storing. */
  private readonly storing = new Map<string, Promise<void>>();

  constructor(private readonly desk: StoreApi<Desk>) {}

  /** Writes what can be written at once. Large subjects follow. */
  save(): void {
    for (const piece of piecesOf(this.desk.getState())) if (isUnsaved(piece)) this.write(piece);
    this.announce();
  }

  /** Resolves when no large subject is on its way. */
  async finished(): Promise<void> {
    while (this.storing.size > 0) await Promise.all(this.storing.values());
  }

  private write(piece: WorkPiece, fresh?: StoredSubject): void {
    const { result, saved, wanted } = savePiece(piece, fresh);
    if (saved) this.desk.setState((desk) => markSaved(desk, piece.id, saved));
    if (result !== 'saved') this.problems.set(piece.id, result);
    else if (!saved?.isPartial || !this.problems.get(piece.id)?.startsWith('subject'))
      this.problems.delete(piece.id);

    const isLetGo = (key: string | undefined): boolean => Boolean(key) && !keysIn(saved?.draft).includes(key);
    if (saved && keysIn(piece.saved?.draft).some(isLetGo)) void dropUnusedSubjects();
    if (saved && wanted && !this.storing.has(piece.id))
      this.storing.set(piece.id, this.store(piece.id, wanted));
  }

  private async store(id: string, base: StoredSubject): Promise<void> {
    const result = (await (await database())?.putSubject(base.key, base.text)) ?? 'blocked';
    this.storing.delete(id);
    const piece = pieceOnDesk(this.desk.getState(), id);
    if (piece?.owner !== 'user') return;
    // If the draft has stopped naming this subject, it may already have been dropped as unused.
    if (piece.saved?.draft.awaits !== base.key) this.write(piece);
    else if (result === 'saved') this.write(piece, base);
    else if (piece.saved.isPartial) this.problems.set(id, `subject ${result}`);
    this.announce();
  }

  private announce(): void {
    const unsaved = piecesOf(this.desk.getState()).filter(isUnsaved);
    const problem = unsaved.map(({ id }) => this.problems.get(id)).find(Boolean);
    if (problem === this.reported) return;
    this.reported = problem;
    if (problem) report('storage', 'problem', PROBLEMS[problem]);
    else dismiss('storage');
  }
}
