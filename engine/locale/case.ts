/** Simple case folding: which single characters are cases of each other. */
import type { Locale } from '../options.ts';
import { type CharSet, has, membersOf, range, sizeOf, union } from './charset.ts';
import { unicodeSet } from './unicode.ts';

/** Maps each character that has another case to all of its cases, itself included. */
type CaseTable = Map<number, number[]>;

function asciiTable(): CaseTable {
  const table: CaseTable = new Map();
  for (let upper = 65; upper <= 90; upper++) {
    const cases = [upper, upper + 32];
    table.set(upper, cases).set(upper + 32, cases);
  }
  return table;
}

function unicodeTable(): CaseTable {
  // Full case mapping only proposes relatives: it joins dotless ı with i, which simple folding keeps apart.
  const foldsAlike = /^(.)\1$/isu;
  const proposed = new Map<string, number[][]>();
  const table: CaseTable = new Map();
  for (const codePoint of membersOf(unicodeSet('\\p{Changes_When_Casemapped}'))) {
    const char = String.fromCodePoint(codePoint);
    const key = char.toLowerCase().toUpperCase();
    const families = proposed.get(key) ?? [];
    proposed.set(key, families);
    let family = families.find(([first]) => foldsAlike.test(String.fromCodePoint(first) + char));
    if (!family) families.push((family = []));
    family.push(codePoint);
    table.set(codePoint, family);
  }
  return table;
}

let ascii: CaseTable | undefined;
let unicode: CaseTable | undefined;

function tableFor(locale: Locale): CaseTable {
  return locale === 'C' ? (ascii ??= asciiTable()) : (unicode ??= unicodeTable());
}

/** One fixed representative of a character's cases. */
export function foldCase(codePoint: number, locale: Locale): number {
  return tableFor(locale).get(codePoint)?.[0] ?? codePoint;
}

export function withAllCases(set: CharSet, locale: Locale): CharSet {
  const table = tableFor(locale);
  const added: CharSet[] = [set];
  for (const codePoint of sizeOf(set) < table.size ? membersOf(set) : table.keys()) {
    if (!has(set, codePoint)) continue;
    for (const other of table.get(codePoint) ?? []) if (!has(set, other)) added.push(range(other));
  }
  return added.length === 1 ? set : union(added);
}
