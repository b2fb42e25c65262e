/** How many columns of a terminal a text takes. Each C library has its own table, so this knows where they agree. */
import { strangeText } from './streams.ts';

const NARROW =
  /[ -~\u00a0-\u00ac\u00ae-\u024f\u0391-\u03a1\u03a3-\u0482\u2010-\u2027\u20ac\u2190-\u21ff\u2500-\u25fc]/;
const WIDE = /[\u3001-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fa5\uac00-\ud7a3\uff01-\uff60]/;

export function widthOf(text: string, title: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const char of text) {
    if (NARROW.test(char)) width += 1;
    else if (WIDE.test(char)) width += 2;
    else if (char < '\u0300' || char > '\u036f') throw strangeText(title);
  }
  return width;
}
