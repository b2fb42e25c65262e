/** The escapes of a string, whether it is in the program or the value of an option. */
import { hasStrayBytes, resolveEscape } from '../../../shell/escapes.ts';
import { msg } from '../../../../message.ts';
import { toBytes } from '../../../pipeline/bytes.ts';
import { doubt, type Place } from '../../../pipeline/problem.ts';
import type { AwkDialect } from '../quirks.ts';

/** One escape, or a run of bytes, which may be one character between them. */
export const STRING_ESCAPE = /(?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+|\\[^]/g;

export const isKnownEscape = (found: string): boolean => /^\\([0-7abfnrtv\\"\n]|x.)/.test(found);

/** What one find of `STRING_ESCAPE` stands for. */
export function resolveIn(dialect: AwkDialect, found: string): string {
  if (isKnownEscape(found)) return found === '\\\n' ? '' : resolveEscape(found);
  if (found === '\\e' && dialect.meet('hasEscapeEscape')) return '\x1b';
  return dialect.meet('keepsUnknownEscapes') ? found : found[1];
}

export interface StringSource {
  text: string;
  place: Place;
  /** It is the value of an option or an operand, and has no quotes. */
  isArgument?: boolean;
}

/** With `isBytes`, each byte is a character, in the source and in the result. */
export function stringOf(
  dialect: AwkDialect,
  { text, place, isArgument }: StringSource,
  isBytes: boolean,
): string {
  const unknown = (escape: string): Error =>
    doubt(msg`Leftmost cannot tell how ${dialect.title} reads this \`${escape}\`.`, place);
  const value = text.replace(STRING_ESCAPE, (found, at: number) => {
    const isLong = /^[\da-f]/i.test(text.slice(at + found.length)) && /x..$/.test(found);
    if (found === '\\x' || (found.includes('x') && (isArgument || isLong) && dialect.meet('hasLongHex')))
      throw unknown('\\x');
    if (/\\[4-7][0-7]{2}/.test(found) || (isArgument && found === '\\\n')) throw unknown(found);
    const resolved = resolveIn(dialect, found);
    if (!/^\\[0-7x]/.test(found)) return resolved;
    if (hasStrayBytes(resolved))
      throw doubt(msg`\`${found}\` produces bytes that are not valid UTF-8.`, place);
    return isBytes ? toBytes(resolved) : resolved;
  });
  const end = value.indexOf('\0');
  return end >= 0 && dialect.meet('endsAtNul') ? value.slice(0, end) : value;
}
