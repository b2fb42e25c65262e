/** Writes "any text up to the first `delimiter`" without lazy repetition. */
import { element } from '../syntax/spell.ts';
import type { Context } from './context.ts';

/**
 * What goes before the delimiter, and how many of its characters that takes into account: a delimiter whose
 * first character comes again is cut there. It has one group, unless one character was taken.
 */
export function untilFirst(context: Context, delimiter: string[]): { text: string; length: number } {
  const { ignoreCase } = context.settings;
  const [first] = delimiter;
  const isFirst = (char: string): boolean =>
    ignoreCase ? char.toLowerCase() === first.toLowerCase() : char === first;
  const plain = (length: number): string => context.literal(delimiter.slice(0, length).join(''));
  const not = (...chars: string[]): string => context.list(chars.map(element), true);
  const more = context.oneOrMore;
  const rest = `${not(first)}*`;
  if (delimiter.length === 1) return { text: rest, length: 1 };

  // `-->` and `*/`: a run of the first character is too short, or something else ends it.
  let run = 1;
  while (run < delimiter.length && isFirst(delimiter[run])) run++;
  if (run > 1 || delimiter.length === 2) {
    const short = Array.from({ length: run }, (_, length) => plain(length) + not(first));
    if (run === delimiter.length) return { text: `${context.choice(short)}*`, length: run };
    const long = plain(run) + more + not(first, delimiter[run]);
    return { text: `${context.choice([...short, long])}*${plain(1)}*`, length: run + 1 };
  }

  // `</a>` and ` - `: cut the text before each first character. No piece may begin as the delimiter does.
  const again = delimiter.findIndex((char, i) => i > 0 && isFirst(char));
  const end = again < 0 ? delimiter.length : again;
  const pieces = delimiter
    .slice(1, end)
    .flatMap((char, i) => [plain(i + 1), plain(i + 1) + not(first, char) + rest]);
  if (again > 0) pieces.push(plain(end) + not(first) + more);
  return { text: `${rest}${context.choice(pieces)}*`, length: again < 0 ? end : again + 1 };
}
