/** What `l` prints. */
import { msg } from '../../../message.ts';
import { isAscii, toBytes } from '../../pipeline/bytes.ts';
import { doubt } from '../../pipeline/problem.ts';
import type { SedScript } from './script.ts';

const LETTERS: Record<string, string | undefined> = {
  '\\': '\\',
  '\x07': 'a',
  '\b': 'b',
  '\f': 'f',
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\v': 'v',
};

function spelled(byte: string): string {
  if (LETTERS[byte]) return `\\${LETTERS[byte]}`;
  return byte >= ' ' && byte <= '~' ? byte : `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
}

/** Lines are folded before `width`, unless that is 0. */
export function listing(text: string, width: number, end: string, { quirks, bytes }: SedScript): string {
  const breaksLines = quirks.listing === 'breaks at newlines';
  if (breaksLines && !bytes && !isAscii(text))
    throw doubt(msg('Leftmost cannot tell what `l` prints on macOS for characters outside ASCII.'));
  let result = '';
  let column = 0;
  const add = (piece: string, folds: boolean): void => {
    if (folds && width > 0 && column + piece.length >= width) {
      result += `\\${end}`;
      column = 0;
    }
    result += piece;
    column += piece.length;
  };
  for (const byte of bytes ? text : toBytes(text)) {
    if (breaksLines && byte === '\n') {
      add('$', true);
      result += end;
      column = 0;
    } else add(breaksLines && byte === '\\' ? byte : spelled(byte), true);
  }
  add('$', breaksLines);
  return result;
}
