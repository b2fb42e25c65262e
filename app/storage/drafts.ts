/**
 * Saved work. Each piece has a key of its own in `localStorage`, so a link or another tab never overwrites it.
 * That store can still be written while the page is closing, which IndexedDB cannot. So a large subject goes to
 * IndexedDB once, and the draft holds the edits made to it since. docs/storage.md describes the format.
 */
import { ChangeSet, Text } from '@codemirror/state';
import { fromRecord, toRecord } from '../links/record.ts';
import {
  exerciseFormIn,
  type StoredSubject,
  type StoredDraft,
  type FileDetails,
  type LastSave,
} from '../work/saved.ts';
import { type OpenFile, type ReadFile, toOpenWork, toText } from '../work/work.ts';
import { database } from './largeSubjects.ts';
import { readStored, storedKeys, type WriteResult, writeStored } from './localStorage.ts';

const KEY = 'draft.';

const textOrNothing = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

export function detailsOf({ encoding, remark, isDamaged, key }: OpenFile, isEdited: boolean): FileDetails {
  return { encoding, remark, isDamaged, key, isEdited };
}

/** `subject` is the draft's own, if that is known. */
export function fileOf({ file, fileName = '' }: StoredDraft, subject: Text | null): ReadFile | null {
  return file ? { ...file, name: fileName, text: (!file.isEdited && subject) || Text.empty } : null;
}

/** Null also for a draft in a newer format, which is left as it is. */
export function readDraft(id: string): StoredDraft | null {
  const stored = readStored(KEY + id) as
    (Partial<Omit<StoredDraft, 'work'>> & { v?: number; work?: Record<string, unknown> }) | null;
  if ((stored?.v !== 1 && stored?.v !== 2) || typeof stored.work !== 'object' || !stored.work) return null;
  const { savedAt, writer, lacksSubject, work, large, awaits, fileName, file } = stored;
  return {
    id,
    savedAt: Number(savedAt) || 0,
    writer: String(writer),
    lacksSubject: Boolean(lacksSubject),
    work: fromRecord(work).work,
    large: large ? { key: String(large.key), edits: large.edits, start: String(large.start) } : undefined,
    awaits: textOrNothing(awaits),
    fileName: textOrNothing(fileName),
    file: textOrNothing(file?.encoding) && textOrNothing(file?.key) ? file : undefined,
    exerciseForm: exerciseFormIn(stored.exerciseForm),
  };
}

export const draftIds = (): string[] => storedKeys(KEY);

/** Newest first. */
export function listDrafts(): StoredDraft[] {
  return draftIds()
    .flatMap((id) => readDraft(id) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** A version 1 page would take a draft with a large subject for one with none, so that is version 2. */
export function writeDraft({ id, work, ...rest }: StoredDraft): WriteResult {
  return writeStored(KEY + id, { v: rest.large ? 2 : 1, ...rest, work: toRecord(work) });
}

export function isSameSave(a: StoredDraft | null | undefined, b: StoredDraft | null | undefined): boolean {
  return Boolean(a && b && a.id === b.id && a.savedAt === b.savedAt && a.writer === b.writer);
}

/** Whether storage still has this very save of a draft. */
export const isStored = (draft: StoredDraft): boolean => isSameSave(readDraft(draft.id), draft);

/** Null when its large subject cannot be read. */
export async function loadDraft(draft: StoredDraft): Promise<LastSave | null> {
  const work = toOpenWork(draft.work);
  const withSubject = (subject: Text, base: StoredSubject | null): LastSave => ({
    draft,
    work: { ...work, subject },
    file: fileOf(draft, subject),
    base,
    isPartial: false,
  });
  if (!draft.large) return withSubject(work.subject, null);
  const { key, edits } = draft.large;
  const stored = await (await database())?.getSubject(key);
  if (typeof stored !== 'string') return null;
  const text = toText(stored);
  try {
    const changes = edits.map(([from, to, insert]) => ({ from, to, insert }));
    return withSubject(ChangeSet.of(changes, text.length, '\n').apply(text), { key, text });
  } catch {
    return null;
  }
}

/** What a draft needs of IndexedDB. */
export function keysIn({ large, awaits, file }: Partial<StoredDraft> = {}): (string | undefined)[] {
  return [large?.key, awaits, file?.key];
}

/** Reads the raw records, so that a draft in a newer format keeps its subject too. */
function isSubjectUsed(key: string): boolean {
  return draftIds().some((id) => keysIn(readStored(KEY + id) ?? {}).includes(key));
}

export async function dropUnusedSubjects(): Promise<void> {
  await (await database())?.dropSubjects(isSubjectUsed);
}

export function deleteDraft(id: string): Promise<void> {
  writeStored(KEY + id, null);
  return dropUnusedSubjects();
}
