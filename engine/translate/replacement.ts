/** The replacement of sed's `s` command. */

export type CaseChange = 'U' | 'L' | 'E' | 'u' | 'l';

export type Segment = { text: string } | { group: number } | { change: CaseChange };

/** Which matches of a line are replaced: the flags `2`, `g` or `2g`. */
export interface Occurrence {
  /** The first, counted from 1. */
  nth: number;
  /** Whether the later ones are replaced too. */
  onward: boolean;
}

export interface Replacing extends Occurrence {
  replacement: readonly Segment[];
}

/** What GNU sed makes of a backslash and a letter, in a pattern as in a replacement. */
export const SED_ESCAPES: Readonly<Record<string, string | undefined>> = {
  a: '\x07',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** GNU sed's escapes for a byte by its code, after their backslash: `\x26`, `\o046`, `\d038` and `\cA`. */
export const GNU_CODE = String.raw`x[\da-fA-F]{1,2}|o[0-7]{1,3}|d\d{1,3}|c\\\\|c.`;
const BASES: Record<string, number | undefined> = { x: 16, o: 8, d: 10 };

export function byteOf(escape: string): number {
  const rest = escape.slice(2);
  const base = BASES[escape[1]];
  return (base ? parseInt(rest, base) : rest[0].toUpperCase().charCodeAt(0) ^ 0x40) & 0xff;
}
