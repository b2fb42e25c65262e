/** A regex in a command line: where it is written, and how its tool reads it. */
import type { Settings } from '../../options.ts';
import type { Span } from '../../span.ts';
import type { Tool } from '../../systems/tools.ts';
import { derive, textOf, type Traced } from '../shell/traced.ts';
import type { Argument } from '../shell/words.ts';
import type { CommandText } from '../shell/writing.ts';

/** Something to tell the user about a stretch of the line. */
export interface LineProblem {
  severity: 'error' | 'warning' | 'info';
  message: string;
  span: Span | null;
  fix?: { label: string; source: CommandText };
}

export interface WrittenRegex {
  tool: Tool;
  /** The argument that holds it, and its place there. */
  argument: Argument;
  span: Span;
  /** As the tool receives it. */
  pattern: string;
  /** As the tool's matcher receives it: with sed's delimiter unescaped, say. The panels show this. */
  chars: Traced;
  settings: Settings;
  /** What to put at its place so that the matcher receives `pattern`. Null if nothing would do. */
  encode(pattern: string): string | null;
  /** The argument that it is tried on, as in expr. */
  operand?: Argument;
  /** Why the locale that the line names may give other matches, whatever the text. */
  localeDoubt?: string;
  /** It is in Perl's syntax, so `settings` are only the nearest that we have, and advice on it would be wrong. */
  isPerl?: boolean;
  /** What is special about the way this tool uses it. */
  remark?: Pick<LineProblem, 'severity' | 'message'>;
}

/** A regex that is written at its place just as it is. */
export function plainRegex(
  tool: Tool,
  argument: Argument,
  settings: Settings,
  span: Span = [0, argument.text.length],
): WrittenRegex {
  const chars = argument.chars.slice(...span);
  return { tool, argument, span, pattern: textOf(chars), chars, settings, encode: (pattern) => pattern };
}

export const BRACKET = String.raw`\[\^?\]?(?:\[:.*?:\]|\[\..*?\.\]|\[=.*?=\]|[^\]])*\]`;

/** An escape, a bracket expression, or one character. */
export const PIECES = new RegExp(String.raw`\\.|${BRACKET}|.`, 'gsu');

/** The same regex between delimiters. `dropped` lists the backslashes that are there only to escape one. */
export function delimited(regex: WrittenRegex, delimiter: string, dropped: readonly number[]): WrittenRegex {
  const { chars } = regex;
  const encodePiece = (piece: string): string =>
    piece === delimiter ? `\\${delimiter}` : piece.replace('\n', '\\n');
  return {
    ...regex,
    chars: chars.flatMap((char, at) =>
      dropped.includes(at)
        ? []
        : dropped.includes(at - 1)
          ? derive([chars[at - 1], char], char.text)
          : [char],
    ),
    encode: (pattern) => pattern.replace(PIECES, encodePiece),
  };
}
