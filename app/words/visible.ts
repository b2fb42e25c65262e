/** User text made safe to read: nothing invisible, and nothing that reorders its neighbours. */
import type { Text } from '@codemirror/state';
import type { Span } from '../../engine/span.ts';
import { codePointName, splitsPair } from '../../engine/text.ts';

/** Controls, format characters, lone surrogates, noncharacters, and every space but the ordinary one. */
export const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]|[^\P{Zs} ]/gu;

/** What is invisible, and a combining mark that has no letter to stand on. */
export const UNREADABLE = new RegExp(String.raw`${INVISIBLE.source}|(?<![\p{L}\p{M}\p{N}\p{So}])\p{M}`, 'gu');

/** Unicode has pictures for the controls, but many systems have no font with them. */
const SYMBOLS = new Map([
  [0, '‹NUL›'],
  [9, '→'],
  [10, '↵'],
  [13, '‹CR›'],
  [27, '‹ESC›'],
  [127, '‹DEL›'],
]);

export function visible(text: string): string {
  return text.replace(UNREADABLE, (char) => {
    if (/\p{M}/u.test(char) && !/\p{DI}/u.test(char)) return `◌${char}`;
    const code = char.codePointAt(0)!;
    return SYMBOLS.get(code) ?? `‹${codePointName(code)}›`;
  });
}

/** Also shows spaces, for a short text in which one would be missed. */
export function spelledOut(text: string): string {
  return visible(text).replaceAll(' ', '␣');
}

/** The text of `span`, with its middle left out when it is longer than `most`. */
export function excerpt(source: Text | string, [start, end]: Span, most = 60): string {
  const slice = (from: number, to: number): string =>
    typeof source === 'string' ? source.slice(from, to) : source.sliceString(from, to);
  if (end - start <= most) return visible(slice(start, end));
  const whole = (at: number): number => at - Number(splitsPair(slice(at - 1, at + 1), 1));
  const half = (most - 1) >> 1;
  return `${visible(slice(start, whole(start + half)))}…${visible(slice(whole(end - half), end))}`;
}

export function shortened(text: string, most?: number): string {
  return excerpt(text, [0, text.length], most);
}

/** As in grep, a final newline begins no further line. */
export function lineCount(text: Text): number {
  return text.lines - Number(text.line(text.lines).length === 0);
}

export function spanText([start, end]: Span): string {
  return `(${start},${end})`;
}
