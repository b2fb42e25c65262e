/** Saved work. Each piece of work has a key of its own, so a link or another tab never overwrites it. */
import { FORMAT_VERSION, fromRecord, toRecord } from './record.ts';
import { readStored, storedKeys, type WriteResult, writeStored } from './storage.ts';
import type { Work } from './work.ts';

export interface DraftStamp {
  id: string;
  savedAt: number;
  /** The page that wrote it last. */
  writer: string;
  /** The subject was too large to keep. */
  lacksSubject: boolean;
}

export interface Draft extends DraftStamp {
  work: Work;
}

const KEY = 'draft.';

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), '');
}

/** Null also for a draft in a newer format, which is left as it is. */
export function readDraft(id: string): Draft | null {
  const stored = readStored(KEY + id) as
    (Partial<DraftStamp> & { v?: number; work?: Record<string, unknown> }) | null;
  if (stored?.v !== FORMAT_VERSION || typeof stored.work !== 'object' || !stored.work) return null;
  const { savedAt, writer, lacksSubject, work } = stored;
  return {
    id,
    savedAt: Number(savedAt) || 0,
    writer: String(writer),
    lacksSubject: Boolean(lacksSubject),
    work: fromRecord(work).work,
  };
}

/** Newest first. */
export function listDrafts(): Draft[] {
  return storedKeys(KEY)
    .flatMap((id) => readDraft(id) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

export function writeDraft({ id, work, ...stamp }: Draft): WriteResult {
  return writeStored(KEY + id, { v: FORMAT_VERSION, ...stamp, work: toRecord(work) });
}

export function deleteDraft(id: string): void {
  writeStored(KEY + id, null);
}
