/** What a piece of work knows of its copy in storage. `storage/drafts.ts` reads and writes it. */
import type { Text } from '@codemirror/state';
import type { OpenFile, OpenWork, ReadFile, Work } from './work.ts';

export interface LargeSubject {
  key: string;
  edits: [from: number, to: number, text: string][];
  /** Its first characters, for the list of drafts. */
  start: string;
}

export type FileDetails = Omit<OpenFile, 'name' | 'content'> & { isEdited: boolean };

/** What has been typed and chosen under Share > Exercise. It is saved with the piece, and is in no ordinary link. */
export interface ExerciseForm {
  /** Null until the teacher edits the lines that are offered. */
  text: string | null;
  checks: 'lines' | 'matches' | 'groups';
}

/** Undefined if there is none. A grade that is not known must not cost the lines. */
export function exerciseFormIn(stored: unknown): ExerciseForm | undefined {
  if (!stored) return undefined;
  const { text, checks } = stored as Record<string, unknown>;
  return {
    text: typeof text === 'string' ? text : null,
    checks: checks === 'matches' || checks === 'groups' ? checks : 'lines',
  };
}

export interface StoredDraft {
  id: string;
  savedAt: number;
  /** The piece that wrote it last. */
  writer: string;
  /** The subject is missing, or older than the rest. */
  lacksSubject: boolean;
  /** Its subject is empty when `large` is set. */
  work: Work;
  large?: LargeSubject;
  /** The key of a subject that is on its way to IndexedDB. */
  awaits?: string;
  fileName?: string;
  /** Set while the file's bar is shown. */
  file?: FileDetails;
  exerciseForm?: ExerciseForm;
}

/** A subject that is in IndexedDB. */
export interface StoredSubject {
  key: string;
  text: Text;
}

/** What a piece knows of its draft. */
export interface LastSave {
  draft: StoredDraft;
  work: OpenWork;
  file: ReadFile | null;
  base: StoredSubject | null;
  /** The draft does not hold `work.subject`. */
  isPartial: boolean;
}
