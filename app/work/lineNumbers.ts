/** In the text that reaches a command's regex, a line goes by the number of the subject's line that it came from. */
import type { Text } from '@codemirror/state';

/** For each line of such a text, the subject's line, counted from 0. */
export const lineOrigins = new WeakMap<Text, Int32Array>();

/** The number that the page shows for a line of `text`. */
export function shownNumber(text: Text, line: number): number {
  const known = lineOrigins.get(text);
  if (!known) return line;
  const last = Math.min(line, known.length);
  return known[last - 1] + 1 + line - last;
}

export const lineNumberAt = (text: Text, at: number): number => shownNumber(text, text.lineAt(at).number);
