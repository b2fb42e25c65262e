/**
 * All that one tab has open, as a value, and the transitions between pieces of work. None of them drops a piece
 * that is not safely in storage. `storage/session.ts` brings storage and the address in step with this.
 */
import type { Text } from '@codemirror/state';
import { type Message, msg } from '../../engine/message.ts';
import { edit, endStandIn, isUnsaved, newPiece, type WorkPiece } from './piece.ts';
import type { LastSave } from './saved.ts';
import { FIRST_MATCH, type OpenFile, toOpenWork, WELCOME } from './work.ts';

/** Finds work again: the piece if this tab still has it, and else its draft. */
export interface Bookmark {
  piece?: string;
  draft?: string;
}

/** An exercise that a user has made, as its link holds it. */
export interface LinkedExercise {
  hash: string;
  record: Record<string, unknown>;
}

export interface Desk {
  open: WorkPiece;
  /** Pieces that were open before, the latest first. They come back with their undo history. */
  parked: readonly WorkPiece[];
  /** Where the open piece came from, for the bar that offers the way back. An older release left a string. */
  origin: Message | string | null;
  wayBack: Bookmark | null;
  /** `lesson` is empty for the contents. `returnTo` is the piece that was open when the course began. */
  course: { lesson: string; returnTo: string; exercise?: LinkedExercise } | null;
}

/** Saved pieces past this many are let go. Only their undo history is lost. */
const MOST_PARKED = 8;

export function newDesk(): Desk {
  const open = newPiece(toOpenWork(WELCOME), 'borrowed');
  return { open, parked: [], origin: null, wayBack: null, course: null };
}

export function piecesOf({ open, parked }: Desk): WorkPiece[] {
  return [open, ...parked];
}

export const pieceOnDesk = (desk: Desk, piece: string | undefined): WorkPiece | undefined =>
  piecesOf(desk).find(({ id }) => id === piece);

/** The piece that the address stands for, once the course is closed. */
export function homePiece(desk: Desk): WorkPiece {
  return pieceOnDesk(desk, desk.course?.returnTo) ?? desk.open;
}

export function bookmarkOf({ id, saved }: WorkPiece): Bookmark {
  return { piece: id, draft: saved?.draft.id };
}

function switchTo(desk: Desk, open: WorkPiece): Desk {
  const parked = piecesOf(desk)
    .filter(({ id, owner }) => id !== open.id && (owner === 'user' || id === desk.course?.returnTo))
    .filter((piece, i) => i < MOST_PARKED || isUnsaved(piece) || piece.id === desk.course?.returnTo);
  return { ...desk, open, parked: parked.map(endStandIn) };
}

/** Opens the user's own work, which needs no way back. */
export function resume(desk: Desk, piece: WorkPiece): Desk {
  return switchTo({ ...desk, origin: null, wayBack: null, course: null }, piece);
}

/** Opens a link, an example or a blank page. During a lesson it only fills the panels. */
export function visit(desk: Desk, piece: WorkPiece, origin: Desk['origin']): Desk {
  if (desk.course?.lesson) return switchTo(desk, piece);
  const home = homePiece(desk);
  const wayBack = home.owner === 'user' ? bookmarkOf(home) : desk.wayBack;
  const course = desk.course && { ...desk.course, returnTo: piece.id };
  return switchTo({ ...desk, origin, wayBack, course }, piece);
}

/** What the bar says of a blank page is no longer true once the user has written on it. */
export function endBlankPage(desk: Desk): Desk {
  const first = desk.open.done[0]?.work;
  const wasBlank = first && !first.pattern && !first.command && first.subject.length === 0;
  return desk.origin && wasBlank ? { ...desk, origin: null } : desk;
}

export function enterCourse(desk: Desk, lesson: string, exercise?: LinkedExercise): Desk {
  const home = homePiece(desk);
  const next = { ...desk, course: { lesson, returnTo: home.id, exercise } };
  // The contents page stands beside the user's own work.
  return lesson === '' ? switchTo(next, home) : next;
}

export function leaveCourse(desk: Desk): Desk {
  return switchTo({ ...desk, course: null }, homePiece(desk));
}

function hasTypedSubject({ owner, file, work }: WorkPiece): boolean {
  return owner === 'user' && work.subject.length > 0 && !file?.text.eq(work.subject);
}

/** A file makes a new piece with the same pattern, so that the subject before it stays under My work. */
export function takeFile(desk: Desk, text: Text, details: OpenFile): Desk {
  const open = endStandIn(desk.open);
  const isSame = open.owner === 'user' && text.eq(open.work.subject);
  const file = { ...details, text: isSame ? open.work.subject : text };
  if (isSame) return { ...desk, open: { ...open, file } };
  const piece = newPiece({ ...open.work, subject: text, focus: FIRST_MATCH, step: null }, 'user', { file });
  return visit(desk, piece, hasTypedSubject(open) ? msg`Your previous subject is kept in My work.` : null);
}

/** Another reading of the same file is one step, unless it would replace edits to the first reading. */
export function rereadFile(desk: Desk, text: Text, details: OpenFile): Desk {
  if (hasTypedSubject(desk.open)) return takeFile(desk, text, details);
  return {
    ...desk,
    open: edit(desk.open, { subject: text, focus: FIRST_MATCH, file: { ...details, text } }),
  };
}

/** Changes one piece, whether it is open or parked. */
export function changePiece(desk: Desk, id: string, transition: (piece: WorkPiece) => WorkPiece): Desk {
  const change = (piece: WorkPiece): WorkPiece => (piece.id === id ? transition(piece) : piece);
  return { ...desk, open: change(desk.open), parked: desk.parked.map(change) };
}

export const markSaved = (desk: Desk, id: string, saved: LastSave): Desk =>
  changePiece(desk, id, (piece) => ({ ...piece, saved }));

/** After the user has deleted some work. If it is in use it stays, and is saved again at its next edit. */
export function forget(desk: Desk, { piece, draft }: Bookmark): Desk {
  const isMeant = (mark: Bookmark): boolean => (piece ? mark.piece === piece : mark.draft === draft);
  const disown = (one: WorkPiece): WorkPiece =>
    isMeant(bookmarkOf(one)) ? { ...one, owner: 'borrowed', saved: null } : one;
  const wayBack = desk.wayBack && isMeant(desk.wayBack) ? null : desk.wayBack;
  return switchTo({ ...desk, parked: desk.parked.map(disown), wayBack }, disown(desk.open));
}
