/** The patterns of this work's history, as candidates for the second pattern. */
import { list, msg, type Slot } from '../../../../engine/message.ts';
import { DIALECT_NAMES } from '../../../../engine/options.ts';
import { excerpt } from '../../../words/visible.ts';
import { earlierPatterns } from '../../../work/store.ts';
import type { MatchOptions } from '../../../work/work.ts';
import type { SecondPattern } from '../../../worker/analysis/compile.ts';

type OwnOptions = NonNullable<SecondPattern['options']>;

const MOST = 20;
/** Characters kept before the place where two patterns part, and in all. */
const LEAD = 12;
const WIDTH = 44;

export function ownOptions({ syntax, dialect, locale, ignoreCase, newline }: OwnOptions): OwnOptions {
  return { syntax, dialect, locale, ignoreCase, newline };
}

/** Names those of `own` that are not the main pattern's. */
export function otherOptions(own: OwnOptions | null, main: MatchOptions): Slot | null {
  if (!own) return null;
  const names: Record<keyof OwnOptions, Slot> = {
    syntax: own.syntax.toUpperCase(),
    dialect: DIALECT_NAMES[own.dialect],
    locale: { unicode: msg`Unicode locale`, C: msg`C locale`, czech: msg`Czech locale` }[own.locale],
    ignoreCase: own.ignoreCase ? msg`ignore case` : msg`case-sensitive`,
    newline: own.newline ? msg`with newline` : msg`without newline`,
  };
  const keys = Object.keys(names) as (keyof OwnOptions)[];
  const others = keys.flatMap((key) => (own[key] === main[key] ? [] : names[key]));
  if (main.flavour) others.push(msg`outside the command`);
  return others.length > 0 ? list(others, 'comma') : null;
}

/** Long patterns differ somewhere in the middle, so that is the part to show. */
function whereItDiffers(pattern: string, main: string): string {
  let same = 0;
  while (same < pattern.length && pattern[same] === main[same]) same++;
  const start = Math.max(0, Math.min(same - LEAD, pattern.length - WIDTH));
  const end = Math.min(pattern.length, start + WIDTH);
  return `${start > 0 ? '…' : ''}${excerpt(pattern, [start, end])}${end < pattern.length ? '…' : ''}`;
}

/** The pattern as it is now, and then the earlier ones, the latest first. */
export function versions(pattern: string, options: MatchOptions): { second: SecondPattern; label: Slot }[] {
  const all = earlierPatterns().flatMap((earlier) => {
    const own = ownOptions(earlier.options);
    const other = otherOptions(own, options);
    if (earlier.pattern === '' || (earlier.pattern === pattern && !other)) return [];
    const text = whereItDiffers(earlier.pattern, pattern);
    const label = other ? msg`${text} (${other})` : text;
    return { second: { pattern: earlier.pattern, options: own }, label };
  });
  // The copy of a command's pattern goes on being read by that command's tool.
  const copy = { pattern, options: options.flavour ? null : ownOptions(options) };
  return [
    ...(pattern ? [{ second: copy, label: msg`A copy of the pattern as it is now` }] : []),
    ...all.slice(0, MOST),
  ];
}
