/** Code points and lines in a UTF-16 string. A surrogate without its partner is a character of its own. */
import type { Span } from './span.ts';

export function widthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

export function widthAt(text: string, at: number): number {
  return at < text.length ? widthOf(text.codePointAt(at)!) : 1;
}

export function splitsPair(text: string, at: number): boolean {
  // Reading out of bounds would give the right answer too, but makes V8 give up its fast code.
  if (at <= 0 || at >= text.length) return false;
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00 && (text.charCodeAt(at - 1) & 0xfc00) === 0xd800;
}

export function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Where the character that ends at `at` begins. */
export function previousIndex(text: string, at: number): number {
  return at - (splitsPair(text, at - 1) ? 2 : 1);
}

/** The line around `at`, without its newline. */
export function lineAround(text: string, at: number): Span {
  const end = text.indexOf('\n', at);
  return [at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1, end < 0 ? text.length : end];
}
