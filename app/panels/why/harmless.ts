/** Which remedies are harmless, and what is said when none is. */
import type { Harm } from '../../../engine/command/check/trial/harm.ts';
import type { Trial } from '../../../engine/command/check/trial/trial.ts';
import type { Remedy } from '../../../engine/explain/remedies.ts';
import { type Message, msg, plural } from '../../../engine/message.ts';

/** From the best to the worst. */
const STANDINGS = ['harmless', 'swallows', 'others', 'breaks a test', 'unusable'] as const;

export interface Judged {
  remedy: Remedy;
  standing: (typeof STANDINGS)[number];
  harm: Harm | null;
}

/** Where a command was run, only its output counts: other groups are nothing to a plain grep. */
function judge(remedy: Remedy, trial: Trial | null): Judged {
  const { effect } = remedy;
  const harm = trial?.harm ?? null;
  const as = (standing: Judged['standing']): Judged => ({ remedy, standing, harm });
  if (trial && (!trial.isWritable || trial.output?.kind === 'fails')) return as('unusable');
  if (effect?.broken) return as('breaks a test');
  if (harm) return as(harm.kind);
  return as(!trial?.output && (effect?.lost ?? effect?.changed) ? 'others' : 'harmless');
}

/** `trials` has one for each remedy. Those that stand alike keep their order. */
export function harmlessFirst(remedies: Remedy[], trials: (Trial | null)[]): Judged[] {
  return remedies
    .map((remedy, i) => judge(remedy, trials[i]))
    .sort((a, b) => STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing));
}

export function headingOf(all: Judged[]): Message {
  const { length } = all;
  if (all[0].standing === 'harmless')
    return plural(
      length,
      msg`This change makes the line match`,
      msg`Each of these changes makes the line match`,
    );
  if (all.every(({ standing }) => standing === 'others' || standing === 'breaks a test')) {
    return plural(
      length,
      msg`This change makes the line match, but it also changes other lines or breaks a test.`,
      msg`Each of these changes makes the line match, but each also changes other lines or breaks a test.`,
    );
  }
  return plural(
    length,
    msg`This change makes the line match, but it causes a problem in this command.`,
    msg`Each of these changes makes the line match, but each causes a problem in this command.`,
  );
}
