/** Gathers all that this browser holds for the user, for an export. */
import { allProgress } from '../learn/progress.ts';
import { draftIds, listDrafts } from '../storage/drafts.ts';
import { getSubject } from '../storage/indexedDb.ts';
import { type ListedWork, listMyWork } from '../storage/myWork.ts';
import type { Desk } from '../work/desk.ts';
import type { Backup, BackupPiece } from './format.ts';

/** Undefined also if the browser no longer has the file. The subject that was read from it is not affected. */
async function fileOf({ file }: ListedWork): Promise<BackupPiece['file']> {
  if (!file) return undefined;
  const { encoding, remark, isDamaged, isEdited, key, content: held } = file;
  const content = held instanceof Uint8Array ? held : (held?.toString() ?? (await getSubject(key)));
  const isThere = typeof content === 'string' || content instanceof Uint8Array;
  return isThere ? { encoding, remark, isDamaged, isEdited, content } : undefined;
}

/** `unreadable` counts the drafts that are left out because they are damaged, or in a newer format. */
export async function collectBackup(desk: Desk): Promise<Backup & { unreadable: number }> {
  const unreadable = draftIds().length - listDrafts().length;
  const pieces: BackupPiece[] = [];
  for (const listed of listMyWork(desk)) {
    const subject = await listed.readSubject();
    pieces.push({
      work: { ...listed.work, subject: subject ?? '' },
      savedAt: listed.savedAt ?? Date.now(),
      lacksSubject: listed.lacksSubject || subject === null,
      fileName: listed.fileName,
      exerciseForm: listed.exerciseForm,
      file: await fileOf(listed),
    });
  }
  return { pieces, exercises: allProgress(), unreadable };
}
