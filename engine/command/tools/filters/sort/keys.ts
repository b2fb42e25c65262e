/** Finds the text of a key in a line. A line is a string of bytes here, so that `<` gives the order of `C`. */
import type { Key, Sort } from './read.ts';

function isBlank(line: string, at: number, blanks: string): boolean {
  const code = line.charCodeAt(at);
  return code === 32 || (code < 32 && blanks.includes(line[at]));
}

/** The end of the field that begins at `at`. Without a separator, a field has the blanks before it. */
function fieldEnd(line: string, at: number, { separator, quirks: { blanks } }: Sort): number {
  if (separator !== null) {
    const end = line.indexOf(separator, at);
    return end < 0 ? line.length : end;
  }
  at = afterBlanks(line, at, blanks);
  while (at < line.length && !isBlank(line, at, blanks)) at++;
  return at;
}

function afterBlanks(line: string, at: number, blanks: string): number {
  while (at < line.length && isBlank(line, at, blanks)) at++;
  return at;
}

/** The start of the field that is `count` after the one at `at`. */
function skipFields(line: string, at: number, count: number, sort: Sort): number {
  while (count-- > 0 && at < line.length) at = fieldEnd(line, at, sort) + Number(sort.separator !== null);
  return Math.min(at, line.length);
}

/** `from` is the start of the key's last field. */
function keyEnd(line: string, start: number, from: number, { end, trimsEnd }: Key, sort: Sort): number {
  const { blanks, hasOwnKeyEnds } = sort.quirks;
  if (end?.offset)
    return end.offset + (hasOwnKeyEnds ? 0 : end.skipsBlanks ? afterBlanks(line, from, blanks) : from);
  let at = fieldEnd(line, from, sort);
  while (hasOwnKeyEnds && trimsEnd && at > start && blanks.includes(line[at - 1])) at--;
  return at;
}

/** Makes the function that gives the text which a key compares. */
export function keyReader(key: Key, sort: Sort): (line: string) => string {
  const { start, end, letters } = key;
  const { blanks } = sort.quirks;
  const ignored = letters.includes('d')
    ? new RegExp(`[^A-Za-z0-9${blanks}]+`, 'g')
    : letters.includes('i') && /[^ -~]+/g;
  const alsoUnprintable = sort.quirks.filtersTwice && letters.includes('d') && letters.includes('i');
  const folds = letters.includes('f');
  return (line) => {
    let at = skipFields(line, 0, start.field - 1, sort);
    const last = !end
      ? line.length
      : end.field < start.field
        ? skipFields(line, 0, end.field - 1, sort)
        : skipFields(line, at, end.field - start.field, sort);
    if (start.skipsBlanks) at = afterBlanks(line, at, blanks);
    let text = line.slice(at + start.offset - 1, keyEnd(line, at, last, key, sort));
    if (ignored) text = text.replace(ignored, '');
    if (alsoUnprintable) text = text.replace(/[^ -~]+/g, '');
    if (!folds) return text;
    return /[^\0-\x7f]/.test(text)
      ? text.replace(/[a-z]+/g, (small) => small.toUpperCase())
      : text.toUpperCase();
  };
}
