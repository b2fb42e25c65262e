export type LineEnds = 'LF' | 'CRLF' | 'CR';

/** A lone CR ends lines only in a text with no LF before its end. Among LFs, it is a progress bar redrawing itself. */
export function lineEndsOf(text: string): LineEnds {
  if (text.includes('\r\n')) return 'CRLF';
  return text.includes('\r') && !text.trimEnd().includes('\n') ? 'CR' : 'LF';
}

/** To LF. A CR at the very end of a CRLF text goes too. */
export function withLineFeeds(text: string): string {
  const hasOnlyCrs = !text.trimEnd().includes('\n');
  return hasOnlyCrs ? text.replace(/\r\n?/g, '\n') : text.replace(/\r+(?=\n|$)/g, '');
}

/** A final newline begins no further line. */
export const linesOfText = (text: string): string[] =>
  text === '' ? [] : text.replace(/\n$/, '').split('\n');

/** Each line gets its newline, as in a file. */
export const fileOf = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');
