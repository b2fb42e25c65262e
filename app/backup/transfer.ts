/** Export and Import, as My work runs them, and what each tells the user. */
import { type Message, msg, plural, sentences } from '../../engine/message.ts';
import { useBench } from '../learn/onBench.ts';
import { APP_LIMITS } from '../limits.ts';
import { download } from '../ui/download.ts';
import { useDesk } from '../work/store.ts';
import { collectBackup } from './collect.ts';
import { type Backup, readBackup, writeBackup } from './format.ts';
import { mergeBackup } from './merge.ts';
import { type Report, reportOnMerge } from './report.ts';

const MOST_MEGABYTES = APP_LIMITS.backupBytes / 1e6;

/** Null if it is larger than Import takes. */
function textOf(backup: Backup): string | null {
  try {
    const text = writeBackup(backup);
    return new Blob([text]).size <= APP_LIMITS.backupBytes ? text : null;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

export async function exportAll(): Promise<Report> {
  const { unreadable, ...backup } = await collectBackup(useDesk.getState());
  const [pieces, exercises] = [backup.pieces.length, Object.keys(backup.exercises).length];
  if (pieces + exercises + unreadable === 0)
    return { severity: 'info', message: msg`There is nothing to export yet.` };
  const text = textOf(backup);
  if (text === null)
    return {
      severity: 'error',
      message: msg`Your work is larger than the limit of ${MOST_MEGABYTES} MB for one file, so nothing was exported. Delete some large subjects first.`,
    };
  const now = new Date();
  const today = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  const name = `leftmost-work-${today}.json`;
  download(name, 'application/json', text);
  const lacking = backup.pieces.filter(({ lacksSubject }) => lacksSubject).length;
  return {
    severity: lacking + unreadable > 0 ? 'warning' : 'info',
    message: sentences(
      plural(pieces, msg`\`${name}\` contains ${pieces} item.`, msg`\`${name}\` contains ${pieces} items.`),
      exercises > 0 &&
        plural(
          exercises,
          msg`The file also contains your progress in ${exercises} exercise.`,
          msg`The file also contains your progress in ${exercises} exercises.`,
        ),
      lacking > 0 &&
        plural(
          lacking,
          msg`The subject of ${lacking} item is missing or out of date, because the browser did not keep it.`,
          msg`The subjects of ${lacking} items are missing or out of date, because the browser did not keep them.`,
        ),
      unreadable > 0 &&
        plural(
          unreadable,
          msg`${unreadable} item is left out, because it is damaged or a newer version of Leftmost saved it.`,
          msg`${unreadable} items are left out, because they are damaged or a newer version of Leftmost saved them.`,
        ),
    ),
  };
}

const refusal = (cause: Message): Report => ({
  severity: 'error',
  message: sentences(msg`Nothing was imported.`, cause),
});

export async function importFile(file: File): Promise<Report> {
  if (file.size > APP_LIMITS.backupBytes)
    return refusal(msg`This file is larger than the limit of ${MOST_MEGABYTES} MB.`);
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return refusal(msg`The file could not be read.`);
  const backup = readBackup(new Uint8Array(buffer));
  if ('problem' in backup) return refusal(backup.problem);
  return reportOnMerge(await mergeBackup(useDesk.getState(), backup, useBench.getState()?.exercise));
}
