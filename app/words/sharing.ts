import type { Text } from '@codemirror/state';
import { type Message, msg, sentences } from '../../engine/message.ts';
import { APP_LIMITS } from '../limits.ts';
import { lineCount } from './visible.ts';

const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

export const isLoopback = (hostname: string): boolean => LOOPBACK.test(hostname);

/** What to know about a link to `hostname`, if it leads only to the computer that it was made on. */
export function localLinkNote(hostname: string): Message | null {
  return isLoopback(hostname)
    ? msg(
        'The link points to your own computer, so the recipient needs Leftmost too. They can run `npx leftmost` or open any site that hosts Leftmost, and then paste the link into the pattern field.',
      )
    : null;
}

/** A longer subject is not all on screen, and a log may hold what its owner would not pass on. */
const IN_SIGHT = { lines: 30, characters: 2000 };

export function subjectNote(subject: Text): Message | null {
  const lines = lineCount(subject);
  const hasMany = lines > IN_SIGHT.lines;
  if (!hasMany && subject.length <= IN_SIGHT.characters) return null;
  return hasMany
    ? msg`All ${lines} lines of the subject are included.`
    : msg`All ${subject.length} characters of the subject are included.`;
}

const LIMITS = msg`A link can contain a subject of up to ${APP_LIMITS.linkedSubject} characters, and is at most ${APP_LIMITS.linkLength} characters long.`;

/** What a link has had to leave out. `canSelect` is false while the subject is not on screen. */
export function sizeNote(
  { hash, hasSubject }: { hash: string | null; hasSubject: boolean },
  canSelect = true,
): Message | null {
  if (hash === null)
    return sentences(msg`This work is too large for a link, even without its subject.`, LIMITS);
  if (hasSubject) return null;
  return sentences(
    msg`The subject is too large for a link.`,
    LIMITS,
    msg`This link contains everything else.`,
    canSelect && msg`To share a part of the subject, select its lines before you press Share.`,
  );
}
