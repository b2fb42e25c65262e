/** Escapes that stand for one character. No dialect has them, but most tools have some. */
import type { Feature } from './features.ts';
import type { PatternCursor } from './source.ts';

/** Each escape after its backslash, and the base of its digits. Of two that fit, the first wins. */
const ESCAPES: readonly [Feature, RegExp, number?][] = [
  ['controlEscape', /[tnr]/y],
  ['bellEscape', /[af]/y],
  ['verticalTab', /v/y],
  ['escapeEscape', /e/y],
  ['backspace', /b/y],
  ['wideEscape', /x\{([\da-fA-F]{1,6})\}/y, 16],
  ['hexEscape', /x([\da-fA-F]{1,2})/y, 16],
  ['sedEscape', /d(\d{1,3})/y, 10],
  ['sedEscape', /o([0-7]{1,3})/y, 8],
  ['sedEscape', /c[^\\]/y],
  ['octalEscape', /([0-7]{1,3})/y, 8],
];
const CONTROLS: Record<string, number> = { t: 9, n: 10, r: 13, a: 7, f: 12, v: 11, e: 27, b: 8 };

/** The code of the escape at the cursor, or -1 where the flavour reads none. */
function readCode(source: PatternCursor, inList: boolean): number {
  const start = source.at;
  for (const [feature, spelling, base] of source.sees('\\') ? ESCAPES : []) {
    spelling.lastIndex = start + 1;
    const found = spelling.exec(source.text);
    if (!found) continue;
    const end = spelling.lastIndex;
    const asked = !inList ? feature : feature === 'controlEscape' ? 'listControl' : 'listCode';
    // These spell other things too, such as `\1` and `\d2`, so they count only where they are read.
    const isShared = feature === 'backspace' || feature === 'octalEscape' || found[0][0] === 'd';
    if (!source.has(feature) && (isShared || inList) && asked !== 'listControl') continue;
    if (source.meets(asked, start, end) !== 'has') continue;
    source.at = end;
    if (base) return parseInt(found[1], base);
    return CONTROLS[found[0]] ?? found[0][1].toUpperCase().charCodeAt(0) ^ 64;
  }
  return -1;
}

/** Reads the rest of the UTF-8 sequence that `lead` begins. */
function readBytes(source: PatternCursor, lead: number, inList: boolean): string | null {
  const bytes = [lead];
  while (bytes.length < Math.clz32(~lead << 24)) bytes.push(readCode(source, inList));
  try {
    return decodeURIComponent(bytes.map((byte) => `%${byte.toString(16)}`).join(''));
  } catch {
    return null;
  }
}

/** character-escape := '\' (letter | 'x' hex | digits). Null, with the cursor left alone, for any other. */
export function parseCharacterEscape(source: PatternCursor, inList: boolean): string | null {
  const start = source.at;
  const code = readCode(source, inList);
  if (code < 0) {
    if (!source.has('sedEscape')) {
      if (!inList && source.sees('\\x')) source.meets('brokenEscape', start, start + 2);
      return null;
    }
    if (source.sees('\\c')) source.meets('brokenEscape', start, start + 2);
    // GNU sed drops the backslash of a number that has no digits.
    if (!inList || !/^\\[dox]/.test(source.text.slice(start, start + 2))) return null;
    source.at++;
    source.meets('listCode', start, start + 2);
    return source.nextChar();
  }

  const isByte = code > 127 && source.meets('byteEscape', start) === 'has';
  let char = code > (isByte ? 255 : 0x10ffff) ? null : String.fromCodePoint(code);
  if (char && isByte) char = readBytes(source, code, inList);
  if (char === null || (char === '\\' && source.has('escapedOperator'))) source.meets('brokenEscape', start);
  else if ((inList ? '[]^-' : '^$.*+?|(){}[').includes(char)) {
    if (source.meets('escapedOperator', start) === 'has')
      source.expansions.push({ span: source.since(start), text: char });
  }
  source.token('escape', start);
  return char ?? '\ufffd';
}
