/** Keeps storage and the address in step with a desk, and opens what the address or a bookmark names. */
import type { StoreApi } from 'zustand';
import { msg } from '../../engine/message.ts';
import { APP_LIMITS } from '../limits.ts';
import { lessonLink, type WrittenLink, type LinkContent, readLink, writeLink } from '../links/link.ts';
import { dismiss, notify, report } from '../notices.ts';
import {
  type Bookmark,
  bookmarkOf,
  type Desk,
  endBlankPage,
  enterCourse,
  forget,
  homePiece,
  leaveCourse,
  newDesk,
  pieceOnDesk,
  piecesOf,
  resume,
  visit,
} from '../work/desk.ts';
import { isUnsaved, keptWork, look, newPiece, type WorkPiece } from '../work/piece.ts';
import { changedFields, type OpenWork, positionOf, toOpenWork } from '../work/work.ts';
import { Autosave } from './autosave.ts';
import { deleteDraft, listDrafts } from './drafts.ts';
import { byBookmark, byContent, byDraft, byEntry } from './findWork.ts';
import type { TabHistory, HistoryEntry } from './tabHistory.ts';

const FROM_LINK = msg`Opened from a link. Your own work is kept.`;
const SUPERSEDED = msg`This is the last version of your work in this tab. The saved copy was changed or deleted later.`;

/** Only saving and the address wait for a pause in the typing. Matching never does. */
const PAUSE_MS = 250;

export function linkTo({ subject, ...work }: OpenWork): Promise<WrittenLink> {
  return writeLink(work, subject.length <= APP_LIMITS.linkedSubject ? subject.toString() : null);
}

const courseLink = ({ lesson, exercise }: NonNullable<Desk['course']>): string =>
  exercise?.hash ?? lessonLink(lesson);

/** What the address stands for. Within a lesson, that does not change with the piece. */
const pageOf = ({ course, open }: Desk): string => (course ? courseLink(course) : open.id);

export class Session {
  readonly autosave: Autosave;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Each goes up to cancel what is under way: writing the address, and opening other work. */
  private writes = 0;
  private openings = 0;
  /** The work that the address holds whole. */
  private linked: OpenWork | null = null;
  private hadSubject = true;
  /** The address as it was last written or followed. */
  private hash = '';
  /** Links and examples that were left unedited. Storage has none of them, and an address may not hold them whole. */
  private readonly borrowed = new Map<string | undefined, WorkPiece>();

  constructor(
    private readonly desk: StoreApi<Desk>,
    private readonly history: TabHistory,
  ) {
    this.autosave = new Autosave(desk);
    desk.subscribe(({ open }, before) => {
      if (open.id !== before.open.id) this.leave(before.open);
      else if (
        open.work !== before.open.work ||
        open.file !== before.open.file ||
        open.exerciseForm !== before.open.exerciseForm
      )
        this.afterPause();
    });
  }

  private leave(piece: WorkPiece): void {
    this.openings++;
    if (piece.owner === 'borrowed') this.borrowed.set(piece.id, piece);
    else this.borrowed.delete(piece.id);
  }

  private afterPause(): void {
    this.writes++;
    clearTimeout(this.timer);
    // The draft and the link get a task each, so that a keystroke never waits for both.
    this.timer = setTimeout(() => {
      this.desk.setState(endBlankPage);
      this.autosave.save();
      this.timer = setTimeout(() => this.updateAddress());
    }, PAUSE_MS);
  }

  /** Ties the current history entry to the open piece. It comes before any edit, so no reload is too early. */
  private mark(hash: string, fuller?: HistoryEntry['fuller'], isRefused?: boolean): void {
    const desk = this.desk.getState();
    const piece = homePiece(desk);
    const { writer, savedAt = 0 } = piece.saved?.draft ?? {};
    const position = positionOf(keptWork(piece));
    this.history.replace({
      hash,
      ...bookmarkOf(piece),
      writer,
      savedAt,
      fuller,
      isRefused,
      origin: desk.origin,
      position,
    });
    this.hash = this.history.read().hash;
  }

  private async updateAddress(): Promise<void> {
    const ticket = ++this.writes;
    const { open, course } = this.desk.getState();
    const { hash, hasSubject } = course
      ? { hash: courseLink(course), hasSubject: true }
      : await linkTo(keptWork(open));
    // Back or a link changes the address a moment before the page hears of it.
    if (ticket !== this.writes || this.history.read().hash !== this.hash) return;
    this.linked = !course && hasSubject ? open.work : null;
    this.mark(hash ?? '', !this.linked ? 'draft' : isUnsaved(this.desk.getState().open) ? 'link' : undefined);
    if (hasSubject) dismiss('address');
    else if (this.hadSubject)
      report(
        'address',
        'info',
        hash
          ? msg`The subject is too large for a link, so the address bar does not include it.`
          : msg`The work is too large for a link, so the address bar does not include it.`,
      );
    this.hadSubject = hasSubject;
  }

  /** Saves, and brings the address up to date. */
  settle(): Promise<void> {
    clearTimeout(this.timer);
    this.autosave.save();
    return this.updateAddress();
  }

  /** Ends the current history entry, so that Back returns to it. */
  private leaveEntry({ open, course }: Desk): void {
    // The address may lack the last keys, and no pause will come to write them.
    if (!course && open.owner === 'user' && this.linked !== open.work) this.mark(this.hash, 'draft');
    this.history.push();
  }

  /** Makes a transition that may put another piece in front. Back then returns to what the address stood for. */
  go(transition: (desk: Desk) => Desk): Promise<void> {
    dismiss('link');
    this.autosave.save();
    const before = this.desk.getState();
    const after = transition(before);
    if (pageOf(after) !== pageOf(before)) this.leaveEntry(before);
    this.desk.setState(after);
    this.mark(this.history.read().hash, 'draft');
    return this.settle();
  }

  /** Saves, and tells whether closing the tab now would lose something. */
  wouldLose(): boolean {
    this.autosave.save();
    const isLinked = ({ work, exerciseForm }: WorkPiece): boolean =>
      this.linked !== null && !exerciseForm && changedFields(this.linked, work).length === 0;
    return piecesOf(this.desk.getState()).some((piece) => isUnsaved(piece) && !isLinked(piece));
  }

  /** For a page that is being left. A reload has taken the address already, and the entry must still agree with it. */
  holdAddress(): void {
    clearTimeout(this.timer);
    this.writes++;
  }

  /** A piece may have been edited while it was being looked for. */
  private latest(piece: WorkPiece): WorkPiece {
    return pieceOnDesk(this.desk.getState(), piece.id) ?? piece;
  }

  /** `transition` puts the piece, or one that is made from it, in front. */
  async open(bookmark: Bookmark, transition = resume): Promise<void> {
    const ticket = ++this.openings;
    const piece = await byBookmark(this.desk.getState(), bookmark);
    if (ticket !== this.openings) return;
    if (piece) return this.go((desk) => transition(desk, this.latest(piece)));
    notify('link', 'problem', msg`That item has been deleted, perhaps in another tab.`);
  }

  async remove(bookmark: Bookmark): Promise<void> {
    const deleted = bookmark.draft && deleteDraft(bookmark.draft);
    this.desk.setState((desk) => forget(desk, bookmark));
    await deleted;
    await this.settle();
  }

  private async findOwn(
    entry: HistoryEntry | undefined,
    link: LinkContent | null,
  ): Promise<WorkPiece | null> {
    const { work = null, warning } = link?.kind === 'work' ? link : {};
    const found = entry && (await byEntry(this.desk.getState(), entry, work, this.history));
    return found ?? (work && !warning ? byContent(this.desk.getState(), work) : null);
  }

  /** For Back and Forward. Two pieces can have one address, and the browser then reports no change of it. */
  followEntry(): void {
    const { hash, entry } = this.history.read();
    if (entry && hash === this.hash) void this.follow();
  }

  /** Opens what the address names. On the first visit, the newest draft stands behind a link or a lesson. */
  async follow(isFirst = false): Promise<void> {
    const now = this.history.read();
    const found = now.entry?.hash === now.hash ? now.entry : isFirst ? this.history.recall() : undefined;
    const { hash } = found ?? now;
    this.hash = now.hash;
    clearTimeout(this.timer);
    this.writes++;
    this.autosave.save();
    dismiss('link');
    dismiss('address');
    this.hadSubject = true;
    const ticket = ++this.openings;

    const link = hash.length > 1 ? await readLink(hash) : null;
    const work = link?.kind === 'work' ? link.work : null;
    // A link that was refused because its code did not load may open this time.
    const entry = found?.isRefused && work ? undefined : found;
    const newest = isFirst ? listDrafts()[0] : undefined;
    const own = await this.findOwn(isFirst || link?.kind !== 'lesson' ? entry : undefined, link);
    const piece = own ?? (newest && !work ? await byDraft(this.desk.getState(), newest) : null);
    if (ticket !== this.openings) return;

    this.desk.setState((desk) => {
      if (piece)
        desk = resume(
          desk,
          own ? look(this.latest(own), entry?.position ?? (work ? positionOf(work) : {})) : piece,
        );
      if (link?.kind === 'lesson') return enterCourse(desk, link.id, link.exercise);
      // With no link, Back has come to the example of a first visit.
      const left = entry && !piece && (this.borrowed.get(entry.piece) ?? (!link && newDesk().open));
      if (left) return visit(leaveCourse(desk), left, entry.origin ?? null);
      if (own || !work) return desk;
      const behind = newest ? { ...desk, wayBack: { draft: newest.id } } : leaveCourse(desk);
      const next = visit(behind, newPiece(toOpenWork(work), 'borrowed'), null);
      const { origin = next.wayBack && FROM_LINK } = entry ?? {};
      return { ...next, origin: entry?.draft ? SUPERSEDED : origin };
    });
    if (own && !entry?.isRefused) return this.settle();
    // The address stays as it was written until something changes.
    const { course } = this.desk.getState();
    if (course) this.mark(courseLink(course), 'draft');
    else this.mark(hash, undefined, link?.kind === 'refused');
    const problem = link?.kind === 'refused' ? link.message : link?.kind === 'work' && link.warning;
    if (problem) notify('link', 'problem', problem);
  }
}
