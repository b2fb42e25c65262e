/** Collating elements: their order in a range, and their equivalence classes. */
import type { Locale } from '../options.ts';
import { type CharSet, membersOf, range, union } from './charset.ts';
import { unicodeSet } from './unicode.ts';

/** The only element of more than one character in any locale: Czech sorts it between h and i. */
export const DIGRAPH = 'ch';

export function isElement(text: string, locale: Locale): boolean {
  return [...text].length === 1 || (locale === 'czech' && text === DIGRAPH);
}

export function collationOrder(element: string): number {
  return element === DIGRAPH ? 'h'.charCodeAt(0) + 0.5 : element.codePointAt(0)!;
}

/** Letters with a stroke, each followed by its base. Unicode gives them no decomposition. */
const STROKED = 'øoØOłlŁLđdĐDħhĦHŧtŦT';

function baseLetter(codePoint: number): number {
  const [base, ...marks] = String.fromCodePoint(codePoint).normalize('NFD');
  if (!marks.every((mark) => /\p{M}/u.test(mark))) return codePoint;
  const stroked = STROKED.indexOf(base);
  return (stroked % 2 === 0 ? STROKED[stroked + 1] : base).codePointAt(0)!;
}

let accented: Map<number, number[]> | undefined;

function accentedLetters(): Map<number, number[]> {
  const byBase = new Map<number, number[]>();
  for (const letter of membersOf(unicodeSet('\\p{LC}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Arab}\\p{sc=Deva}'))) {
    const base = baseLetter(letter);
    if (base !== letter) byBase.set(base, [...(byBase.get(base) ?? []), letter]);
  }
  return byBase;
}

/** `[=x=]` for a single character. */
export function equivalents(codePoint: number, locale: Locale): CharSet {
  if (locale === 'C') return range(codePoint);
  const base = baseLetter(codePoint);
  const letters = (accented ??= accentedLetters()).get(base);
  return letters ? union([codePoint, base, ...letters].map((c) => range(c))) : range(codePoint);
}
