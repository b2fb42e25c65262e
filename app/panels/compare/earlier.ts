/** The patterns of this work's history, as candidates for the second pattern. */
import { excerpt } from '../../words/visible.ts';
import { earlierPatterns } from '../../work/store.ts';
import type { MatchOptions } from '../../work/work.ts';
import type { SecondPattern } from '../../worker/analysis/compile.ts';

type OwnOptions = NonNullable<SecondPattern['options']>;

const MOST = 20;
/** Characters kept before the place where two patterns part, and in all. */
const LEAD = 12;
const WIDTH = 44;

export function ownOptions({ syntax, dialect, locale, ignoreCase, newline }: MatchOptions): OwnOptions {
  return { syntax, dialect, locale, ignoreCase, newline };
}

/** Names those of `own` that are not the main pattern's. */
export function otherOptions(own: OwnOptions | null, main: MatchOptions): string {
  if (!own) return '';
  const names: Record<keyof OwnOptions, string> = {
    syntax: own.syntax.toUpperCase(),
    dialect: own.dialect.toUpperCase(),
    locale: `${{ unicode: 'Unicode', C: 'C', czech: 'Czech' }[own.locale]} locale`,
    ignoreCase: own.ignoreCase ? 'ignoring case' : 'minding case',
    newline: own.newline ? 'with newline' : 'without newline',
  };
  const keys = Object.keys(names) as (keyof OwnOptions)[];
  const others = keys.flatMap((key) => (own[key] === main[key] ? [] : names[key]));
  return [...others, ...(main.flavour ? ['outside the command'] : [])].join(', ');
}

/** Long patterns differ somewhere in the middle, so that is the part to show. */
function whereItDiffers(pattern: string, main: string): string {
  let same = 0;
  while (same < pattern.length && pattern[same] === main[same]) same++;
  const start = Math.max(0, Math.min(same - LEAD, pattern.length - WIDTH));
  const end = Math.min(pattern.length, start + WIDTH);
  return `${start > 0 ? '…' : ''}${excerpt(pattern, [start, end])}${end < pattern.length ? '…' : ''}`;
}

export function candidates(
  pattern: string,
  options: MatchOptions,
): { second: SecondPattern; label: string }[] {
  const all = earlierPatterns().flatMap((earlier) => {
    const own = ownOptions(earlier.options);
    const other = otherOptions(own, options);
    if (earlier.pattern === '' || (earlier.pattern === pattern && !other)) return [];
    const label = whereItDiffers(earlier.pattern, pattern) + (other && `  (${other})`);
    return { second: { pattern: earlier.pattern, options: own }, label };
  });
  return all.slice(0, MOST);
}
