/**
 * Looks after what is saved. A browser can clear its storage under an open page, and mostly sends no event for it.
 * So this looks every two seconds, and stores again whatever the tab still has. It loads once there is work to keep.
 */
import type { StoreApi } from 'zustand';
import { APP_LIMITS } from '../limits.ts';
import { type Desk, markSaved, pieceOnDesk, piecesOf } from '../work/desk.ts';
import { type WorkPiece, randomId } from '../work/piece.ts';
import { toText } from '../work/work.ts';
import { PREVIEW, type Autosave } from './autosave.ts';
import { isStored, listDrafts, readDraft, writeDraft } from './drafts.ts';
import { putSubject } from './indexedDb.ts';
import { keyOf } from './largeSubjects.ts';
import { readStored, writeStored } from './localStorage.ts';

const CHECK_MS = 2000;
/** A random value. When it has changed, a missing draft was cleared, and not deleted by the user in another tab. */
const STAMP = 'stamp';
const ASKED = 'askedToPersist';
const REAL_WORK = { steps: 10, characters: 500 };

function currentStamp(): unknown {
  if (readStored(STAMP) === null) writeStored(STAMP, randomId());
  return readStored(STAMP);
}

/** More than a first try: a file, a pasted text, or many edits. */
function isRealWork({ saved, file, done, work }: WorkPiece): boolean {
  const added = work.subject.length - (done[0]?.work ?? work).subject.length;
  return saved !== null && (file !== null || done.length >= REAL_WORK.steps || added >= REAL_WORK.characters);
}

export class StorageGuard {
  private stamp = readStored(STAMP);
  private hasAsked = false;
  private checks = Promise.resolve();
  /** Files that storage would not take. Only a change of encoding needs them, so they are tried once. */
  private readonly refused = new Set<string>();

  constructor(
    private readonly desk: StoreApi<Desk>,
    private readonly autosave: Autosave,
  ) {}

  /** `localStorage` is mended at once, since the page may be closing. */
  check(): Promise<void> {
    const [before, stamp] = [this.stamp, currentStamp()];
    this.stamp = stamp;
    if (before !== stamp) this.restoreDrafts();
    this.askToPersist();
    return (this.checks = this.checks.then(() => this.restoreSubjects()));
  }

  /** Firefox puts the question to the user, so it is asked once, and only when there is something to lose. */
  private askToPersist(): void {
    if (this.hasAsked || !isRealWork(this.desk.getState().open) || readStored(ASKED)) return;
    this.hasAsked = true;
    // There is no `navigator.storage` on plain HTTP.
    if (writeStored(ASKED, true) === 'saved') void navigator.storage?.persist?.().catch(() => false);
  }

  private saveAgain(id: string): void {
    const saved = pieceOnDesk(this.desk.getState(), id)?.saved;
    if (saved) this.desk.setState((desk) => markSaved(desk, id, { ...saved, base: null, isPartial: true }));
    this.autosave.save();
  }

  /** A draft comes back as it was, so that two tabs with the same work do not make two of it. */
  private restoreDrafts(): void {
    for (const { id, saved } of piecesOf(this.desk.getState())) {
      if (!saved || isStored(saved.draft)) continue;
      if (!readDraft(saved.draft.id)) writeDraft(saved.draft);
      if (saved.draft.large || !isStored(saved.draft)) this.saveAgain(id);
    }
  }

  private async restoreSubjects(): Promise<void> {
    for (const { id } of piecesOf(this.desk.getState())) {
      const saved = pieceOnDesk(this.desk.getState(), id)?.saved;
      if (!saved || (!saved.base && !saved.file) || !isStored(saved.draft)) continue;
      const { draft, base, file } = saved;
      if (base && (await putSubject(base.key, base.text)) !== 'saved') this.saveAgain(id);
      // The subject has the first claim on the room.
      else if (file?.content && !draft.awaits && !this.refused.has(file.key)) {
        if ((await putSubject(file.key, file.content)) !== 'saved') this.refused.add(file.key);
      }
    }
  }
}

/** Moves large subjects out of drafts that hold them whole, as those of version 1 do, to give the room back. */
export async function slimDrafts(): Promise<void> {
  for (const draft of listDrafts()) {
    if (draft.work.subject.length <= APP_LIMITS.subjectInDraft) continue;
    const text = toText(draft.work.subject);
    const key = keyOf(text);
    if ((await putSubject(key, text)) !== 'saved') return;
    const large = { key, edits: [], start: text.sliceString(0, PREVIEW) };
    if (!isStored(draft)) continue;
    writeDraft({ ...draft, large, work: { ...draft.work, subject: '' } });
    // Another tab may have dropped it as unused just before the draft named it.
    if ((await putSubject(key, text)) !== 'saved' && isStored(draft)) writeDraft(draft);
  }
}

export function guardStorage(desk: StoreApi<Desk>, autosave: Autosave): void {
  const guard = new StorageGuard(desk, autosave);
  const check = (): void => void guard.check();
  setInterval(check, CHECK_MS);
  addEventListener('pagehide', check);
  addEventListener('beforeunload', check, { capture: true });
  document.addEventListener('visibilitychange', check);
  desk.subscribe(({ open }, before) => open.saved !== before.open.saved && queueMicrotask(check));
  check();
  void slimDrafts();
}
