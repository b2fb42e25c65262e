/** Transitions that make a new piece from one that stays as it is. */
import { type Desk, resume, visit } from './desk.ts';
import { edit, endStandIn, keptWork, newPiece, type PieceChange, type WorkPiece } from './piece.ts';

/** Opens a copy with this name. `origin` is for the bar above it. */
export function openCopy(desk: Desk, piece: WorkPiece, title: string, origin: Desk['origin']): Desk {
  const { file, exerciseForm } = piece;
  return { ...resume(desk, newPiece({ ...keptWork(piece), title }, 'user', { file, exerciseForm })), origin };
}

/** Makes a change in a copy of the open piece. Back returns to that piece, and Undo takes the change back. */
export function changeCopy(desk: Desk, change: PieceChange): Desk {
  const { work, file } = endStandIn(desk.open);
  return visit(desk, edit(newPiece(work, 'user', { file }), change), null);
}
