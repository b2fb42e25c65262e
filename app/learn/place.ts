/** Where the learner is in each lesson. It belongs to the tab, and outlasts a reload. */
import type { TrialInput } from '../worker/grading/command.ts';

export interface LessonPlace {
  /** The open exercise, or null for the example. */
  exercise: string | null;
  /** A hidden input that is being debugged in place of the exercise's file. */
  input?: TrialInput;
}

interface Memory {
  /** By lesson. */
  places: Record<string, LessonPlace | undefined>;
  /** For each place whose edits have made a piece of the user's own, that piece. */
  pieces: Record<string, string | undefined>;
}

const KEY = 'leftmost.course';

function recall(): Memory {
  try {
    const { places, pieces } = JSON.parse(sessionStorage.getItem(KEY)!) as Memory;
    return { places: { ...places }, pieces: { ...pieces } };
  } catch {
    return { places: {}, pieces: {} };
  }
}

const memory = recall();

function note<Part extends keyof Memory>(part: Part, key: string, value: Memory[Part][string]): void {
  if (memory[part][key] === value) return;
  Object.assign(memory[part], { [key]: value });
  try {
    sessionStorage.setItem(KEY, JSON.stringify(memory));
  } catch {
    // A reload then starts the lesson at its example. The answers are kept elsewhere.
  }
}

export const placeIn = (lesson: string): LessonPlace => memory.places[lesson] ?? { exercise: null };
export const notePlace = (lesson: string, place: LessonPlace): void => note('places', lesson, place);
export const ownPieceAt = (key: string): string | undefined => memory.pieces[key];
export const noteOwnPiece = (key: string, piece: string | undefined): void => note('pieces', key, piece);
