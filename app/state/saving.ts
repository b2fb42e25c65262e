/** Writes the open work to its draft. */
import { formatCount } from '../../engine/limits.ts';
import { APP_LIMITS } from '../limits.ts';
import { type DraftStamp, randomId, readDraft, writeDraft } from './drafts.ts';
import { dismiss, notify } from './notices.ts';
import type { WriteResult } from './storage.ts';
import type { OpenWork } from './store.ts';

type Outcome = WriteResult | 'too-large' | 'no-room-for-subject';

const PROBLEMS: Record<Exclude<Outcome, 'saved'>, string> = {
  blocked: 'This browser does not let Leftmost save your work. It stays in this tab, and in the link.',
  full: 'Browser storage is full, so your changes are not saved. Delete something under My work.',
  'no-room-for-subject': 'Browser storage has no room for the subject, so your work is saved without it.',
  'too-large': `The subject is too large to save in the browser (the limit is ${formatCount(APP_LIMITS.storedSubject)} characters). The rest is saved.`,
};

let lastOutcome: Outcome = 'saved';

function report(outcome: Outcome): void {
  if (outcome === lastOutcome) return;
  lastOutcome = outcome;
  if (outcome === 'saved') dismiss('storage');
  else notify('storage', outcome === 'too-large' ? 'info' : 'problem', PROBLEMS[outcome]);
}

/** Returns the stamp to pass next time, or null if nothing was saved. `stamp` is null for work that has no draft yet. */
export function saveWork(work: OpenWork, stamp: DraftStamp | null, writer: string): DraftStamp | null {
  const stored = stamp && readDraft(stamp.id);
  const isOurs = stored !== null && stored.savedAt === stamp?.savedAt && stored.writer === stamp.writer;

  const attempt = (lacksSubject: boolean): [WriteResult, DraftStamp] => {
    // Start a new draft rather than write over another tab's changes, or over a subject that did fit.
    const id = isOurs && (!lacksSubject || stored.lacksSubject) ? stored.id : randomId();
    const next = { id, savedAt: Math.max(Date.now(), (stored?.savedAt ?? 0) + 1), writer, lacksSubject };
    return [
      writeDraft({ ...next, work: { ...work, subject: lacksSubject ? '' : work.subject.toString() } }),
      next,
    ];
  };

  const fits = work.subject.length <= APP_LIMITS.storedSubject;
  let [result, next] = attempt(!fits);
  if (result === 'full' && fits) [result, next] = attempt(true);
  report(result !== 'saved' || !next.lacksSubject ? result : fits ? 'no-room-for-subject' : 'too-large');
  return result === 'saved' ? next : null;
}
