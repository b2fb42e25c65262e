/** Shorthands for writing lessons. */
import type { FileDescription, Part } from '../../worker/grading/files/description.ts';

/** For patterns and commands, in which a backslash is itself. */
export const r = String.raw;

/** A lower bound: the lines in which `part` stands between spaces, among other words of letters. */
export function amongWords(part: string): string {
  const word = `([a-z]+|${part})`;
  return `^(${word} )*(${part})( ${word})*$`;
}

/** One part after the other, such as a section's name and its body. */
export const inOrder = (...parts: Part[]): Part => ({ inOrder: parts });

/** That part, or nothing. */
export const maybe = (part: Part): Part => ({ oneOf: [part, inOrder()] });

/** Any number of these, in any order. */
export const any = (...parts: Part[]): Part => ({ repeated: { oneOf: parts }, least: 0 });

/** At least one of these. */
export const some = (...parts: Part[]): Part => ({ repeated: { oneOf: parts }, least: 1 });

/** A line of ASCII text. Whether `é` is part of a word depends on the locale, which no task names. */
export const TEXT = '[ -~\t]*';

/** For a task that says what becomes of any line at all. */
export const ANY_TEXT: FileDescription = { lines: some(TEXT) };
