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
