/**
 * Which work is open, and keeping its draft and the address bar in step with it.
 *
 * Work that is opened from a link or an example has no draft until it is edited, and then gets a new one.
 * The work before it is remembered, so that one click goes back. Nothing is saved during a lesson.
 */
import { create } from 'zustand';
import { APP_LIMITS } from '../limits.ts';
import { type Draft, type DraftStamp, listDrafts, randomId, readDraft } from './drafts.ts';
import { lessonLink, type Link, readLink, writeLink } from './link.ts';
import { dismiss, notify } from './notices.ts';
import { saveWork } from './saving.ts';
import { loadWork, type OpenWork, ownWork, useWork } from './store.ts';
import { useView } from './view.ts';
import { WELCOME, type Work } from './work.ts';

interface Held {
  work: OpenWork;
  stamp: DraftStamp | null;
  isOwn: boolean;
  isUnsaved?: boolean;
}

interface SessionState {
  /** The user's own work, while something else is open. */
  previous: Held | null;
  /** Where the open work came from, for the bar that offers the way back. */
  origin: string | null;
}

/** What a history entry remembers, so that a reload finds the draft even if the link lacks the subject. */
interface Entry {
  hash: string;
  draft: string;
  writer: string;
  /** Looking around is no edit, so it is not in the draft. */
  position: Pick<Work, (typeof POSITION)[number]>;
}

export const useSession = create<SessionState>(() => ({ previous: null, origin: null }));

/** Only saving and the address wait for a pause in the typing. Matching never does. */
const PAUSE_MS = 250;
const CONTENT = ['pattern', 'subject', 'options', 'replacement', 'occurrence', 'tests'] as const;
const POSITION = ['focus', 'step', 'stepView'] as const;

const writer = randomId();
let stamp: DraftStamp | null = null;
/** Whether the open work was made or edited by the user. */
let isOwn = false;
let isUnsaved = false;
let beforeCourse: Held | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;
let addressTicket = 0;
let addressHadSubject = true;

function save(): void {
  if (!isUnsaved || beforeCourse) return;
  const saved = saveWork(ownWork(), stamp, writer);
  stamp = saved ?? stamp;
  isUnsaved = saved === null;
}

export function currentLink(): Promise<Link> {
  const { subject, ...work } = ownWork();
  return writeLink(work, subject.length <= APP_LIMITS.linkedSubject ? subject.toString() : null);
}

function setAddress({ hash, hasSubject }: Link): void {
  const { focus, step, stepView } = ownWork();
  // When storage is full, the link holds more than the draft does.
  const isDraftWhole = !isUnsaved && !beforeCourse && !(stamp?.lacksSubject && hasSubject);
  const entry: Entry | null =
    stamp && isDraftWhole
      ? { hash: hash ?? '', draft: stamp.id, writer: stamp.writer, position: { focus, step, stepView } }
      : null;
  history.replaceState(entry, '', location.pathname + location.search + (hash ?? ''));
}

async function updateAddress(): Promise<void> {
  const ticket = ++addressTicket;
  const { lesson } = useView.getState();
  const link = lesson === null ? await currentLink() : { hash: lessonLink(lesson), hasSubject: true };
  if (ticket !== addressTicket) return;
  setAddress(link);
  if (link.hasSubject) dismiss('address');
  else if (addressHadSubject)
    notify(
      'address',
      'info',
      `The ${link.hash ? 'subject' : 'work'} is too large for a link, so the address leaves it out.`,
    );
  addressHadSubject = link.hasSubject;
}

/** Saves, and brings the address bar up to date. */
export function settle(): Promise<void> {
  clearTimeout(timer);
  save();
  return updateAddress();
}

function hold(): Held {
  save();
  return { work: ownWork(), stamp, isOwn, isUnsaved };
}

function show(held: Omit<Held, 'work'> & { work: Work | OpenWork }): void {
  ({ stamp, isOwn, isUnsaved = false } = held);
  loadWork(held.work);
}

function showDraft({ work, ...draftStamp }: Draft): void {
  show({ work, stamp: draftStamp, isOwn: true });
  if (draftStamp.lacksSubject)
    notify('link', 'info', 'The subject of this work was too large to save. Open its file again.');
}

function leaveCourse(): void {
  if (beforeCourse) show(beforeCourse);
  beforeCourse = null;
  useView.setState({ lesson: null });
}

/** Opens something that is not the user's own. During a lesson it only fills the panels. */
export function openWork(work: Work, origin: string): void {
  if (!beforeCourse) useSession.setState(isOwn ? { previous: hold(), origin } : { origin });
  show({ work, stamp: null, isOwn: false });
  void settle();
}

export function openDraft(draft: Draft): void {
  leaveCourse();
  save();
  showDraft(draft);
  useSession.setState({ previous: null, origin: null });
  void settle();
}

export function returnToOwnWork(): void {
  const { previous } = useSession.getState();
  save();
  if (previous) show(previous);
  useSession.setState({ previous: null, origin: null });
  void settle();
}

/** The next change goes to a new draft, and the work as it is now stays under My work. */
export function startNewDraft(): void {
  save();
  stamp = null;
}

export function openCourse(lesson: string): void {
  beforeCourse ??= hold();
  useView.setState({ lesson });
  void settle();
}

export function closeCourse(): void {
  leaveCourse();
  void settle();
}

async function followAddress(): Promise<void> {
  const { hash } = location;
  const entry = history.state as Entry | null;
  clearTimeout(timer);
  save();
  const ticket = ++addressTicket;
  dismiss('link');
  const draft = entry?.hash === hash ? readDraft(entry.draft) : null;
  if (draft && draft.writer === entry?.writer)
    return openDraft({ ...draft, work: { ...draft.work, ...entry.position } });
  if (hash.length <= 1) return;

  const opened = await readLink(hash);
  if (ticket !== addressTicket) return;
  if (opened.kind === 'refused') return notify('link', 'problem', opened.message);
  if (opened.kind === 'lesson') return openCourse(opened.id);
  leaveCourse();
  if (isOwn) useSession.setState({ previous: hold() });
  useSession.setState(({ previous }) => ({
    origin: previous && 'Opened from a link. Your own work is kept.',
  }));
  // The address stays as it was written until something changes.
  show({ work: opened.work, stamp: null, isOwn: false });
  if (opened.warning) notify('link', 'problem', opened.warning);
}

export async function startSession(): Promise<void> {
  const [latest] = listDrafts();
  if (latest) showDraft(latest);
  else show({ work: WELCOME, stamp: null, isOwn: false });

  useWork.subscribe((state, previousState) => {
    if (state.loads !== previousState.loads) return;
    const [now, before] = [ownWork(state), ownWork(previousState)];
    const isEdit = CONTENT.some((key) => now[key] !== before[key]);
    if (!isEdit && POSITION.every((key) => now[key] === before[key])) return;
    isOwn ||= isEdit;
    isUnsaved ||= isEdit;
    addressTicket++;
    clearTimeout(timer);
    // The draft and the link get a task each, so that a keystroke never waits for both.
    timer = setTimeout(() => {
      save();
      timer = setTimeout(updateAddress);
    }, PAUSE_MS);
  });
  addEventListener('hashchange', followAddress);
  addEventListener('pagehide', save);
  document.addEventListener('visibilitychange', save);
  if (location.hash.length > 1 || history.state) await followAddress();
}
