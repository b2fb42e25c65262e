/** Shortens texts that stand side by side, so that what is left still shows how they differ. */
import { msg, plural } from '../../engine/message.ts';
import type { Span } from '../../engine/span.ts';
import { splitsPair } from '../../engine/text.ts';
import { inWords } from '../locales/words.ts';
import { visible } from './visible.ts';

/** The characters that are kept on each side of a difference. */
const CONTEXT = 8;

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The parts of the text, in ascending order, with an ellipsis for each gap that is worth one. */
function keep(text: string, parts: Span[]): string {
  const whole = (at: number): number => at - Number(splitsPair(text, at));
  let [shown, at] = ['', 0];
  for (const [from, to] of [...parts, [text.length, text.length]]) {
    if (from > at + 3) [shown, at] = [`${shown}…`, whole(from)];
    const end = Math.max(at, whole(Math.min(to, text.length)));
    [shown, at] = [shown + text.slice(at, end), end];
  }
  return visible(shown);
}

function sizeOf(text: string): string {
  const count = [...text].length;
  return inWords(plural(count, msg`${count} character`, msg`${count} characters`));
}

export interface Shortened {
  shown: string;
  /** Set when it still looks like another, as long runs of one character do. */
  size?: string;
}

export function tellApart(texts: string[], most = 25): Shortened[] {
  const shared = texts.map((text) =>
    texts.filter((other) => other !== text).map((other) => sharedLength(text, other)),
  );
  const fork = Math.min(...shared.flat(), ...texts.map(({ length }) => length));
  // Of texts that differ only in how far they go, and by much, the ends say it all.
  const longest = texts.reduce((a, b) => (b.length > a.length ? b : a), '');
  const showsEnds = longest.length - fork > most - CONTEXT && texts.every((text) => longest.startsWith(text));
  const shown = texts.map((text, i) => {
    if (text.length <= most) return visible(text);
    if (showsEnds) return keep(text, [[text.length - 2 * CONTEXT, text.length]]);
    const end: Span = [text.length - CONTEXT, text.length];
    if (shared[i].length === 0) return keep(text, [[0, most - CONTEXT], end]);
    const [first, last] = [fork, Math.max(...shared[i])].map((at): Span => [at - CONTEXT, at + CONTEXT]);
    return keep(text, [first, last, end]);
  });
  return texts.map((text, i) =>
    texts.some((other, j) => other !== text && shown[j] === shown[i])
      ? { shown: shown[i], size: sizeOf(text) }
      : { shown: shown[i] },
  );
}
