/** The three orders of `sort -V`. */

export const compareText = (a: string, b: string): number => (a < b ? -1 : a === b ? 0 : 1);

const isDigit = (text: string, at: number): boolean => text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;

function digitsEnd(text: string, at: number): number {
  while (isDigit(text, at)) at++;
  return at;
}

/** Between numbers: `~`, the end of the text, a digit, the letters, and then all else. */
function weightAt(text: string, at: number): number {
  if (at >= text.length) return -1;
  const code = text.charCodeAt(at);
  const isLetter = (code | 32) >= 97 && (code | 32) <= 122;
  return isDigit(text, at) ? 0 : isLetter ? code : code === 126 ? -2 : code + 256;
}

/** Debian's order of versions: text and numbers in turn. */
function compareParts(a: string, b: string): number {
  for (let [i, j] = [0, 0]; i < a.length || j < b.length;) {
    for (; (i < a.length && !isDigit(a, i)) || (j < b.length && !isDigit(b, j)); i++, j++) {
      const order = weightAt(a, i) - weightAt(b, j);
      if (order) return order;
    }
    while (a[i] === '0') i++;
    while (b[j] === '0') j++;
    const [x, y] = [a.slice(i, (i = digitsEnd(a, i))), b.slice(j, (j = digitsEnd(b, j)))];
    const order = x.length - y.length || compareText(x, y);
    if (order) return order;
  }
  return 0;
}

/** A file's name without suffixes such as `.tar.gz`. */
function stemOf(name: string): string {
  const parts = name.split('.');
  while (parts.length > 1 && /^[A-Za-z~][A-Za-z\d~]*$/.test(parts.at(-1)!)) parts.pop();
  return parts.join('.');
}

/** The empty name, `.`, `..`, hidden files, and then the rest. */
const rankOf = (name: string): number =>
  /^\.{0,2}$/.test(name) ? name.length : name.startsWith('.') ? 3 : 4;

export interface Version {
  text: string;
  rank: number;
  stem: string;
}

export function gnulibVersion(text: string): Version {
  return { text, rank: rankOf(text), stem: stemOf(text) };
}

export const compareGnulib = (a: Version, b: Version): number =>
  a.rank - b.rank || compareParts(a.stem, b.stem) || compareParts(a.text, b.text);

/** A dot at the start is no suffix, and one at the end is. */
export function bsdVersion(text: string): Version {
  return { text, rank: rankOf(text), stem: stemOf(text.replace(/^\./, '').replace(/\.$/, '')) };
}

export const compareBsd = (a: Version, b: Version): number =>
  a.rank - b.rank || compareParts(a.stem, b.stem) || compareText(a.text, b.text);

/** `strverscmp` of musl 1.2.3, for which a number with a leading zero is a fraction. */
export function compareMusl(a: string, b: string): number {
  let [at, start] = [0, 0];
  for (; a[at] === b[at]; at++) {
    if (at === a.length) return 0;
    if (!isDigit(a, at)) start = at + 1;
  }
  const [x, y] = [a.charCodeAt(at) || 0, b.charCodeAt(at) || 0];
  if (a[start] !== '0' && b[start] !== '0') return digitsEnd(a, at) - digitsEnd(b, at) || x - y;
  const isAfterZeros = /^0+$/.test(a.slice(start, at)) && (isDigit(a, at) || isDigit(b, at));
  return isAfterZeros ? ((x - 48) & 255) - ((y - 48) & 255) : x - y;
}
