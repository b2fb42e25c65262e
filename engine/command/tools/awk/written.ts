/** How a regex of awk is written, and the problems that show only in the line. */
import { msg } from '../../../message.ts';
import type { CallRegex } from '../../pipeline/call.ts';
import type { LineProblem } from '../../pipeline/problem.ts';
import type { ToolCall } from '../../pipeline/tool.ts';
import { delimited, type WrittenRegex } from '../../pipeline/written.ts';
import { textOf, unescape, variableOf } from '../../shell/traced.ts';
import { spanOf } from '../../shell/words.ts';
import type { ShellProgram } from '../../shell/wrappers.ts';
import type { AwkRegex } from './found.ts';
import { isKnownEscape, resolveIn, STRING_ESCAPE } from './syntax/escapes.ts';

const LETTERS: Record<string, string> = { '\n': 'n', '\t': 't', '\r': 'r' };

function inSlashes(plain: WrittenRegex, { dropped = [], namesake }: AwkRegex): WrittenRegex {
  const regex = delimited(plain, '/', dropped);
  if (!namesake) return regex;
  const message = msg`Between slashes, \`${namesake.name}\` is plain text and not the variable. To use the variable, write \`${namesake.use}\`.`;
  return { ...regex, remark: { code: 'variable-in-slashes', severity: 'warning', message } };
}

function inStrings(
  plain: WrittenRegex,
  { strings, dialect }: AwkRegex,
  { args }: ShellProgram,
): WrittenRegex {
  let lost: string | undefined;
  const resolve = (found: string): string => {
    const text = resolveIn(dialect, found);
    if (!isKnownEscape(found) && found !== '\\/' && text === found[1]) lost ??= found;
    return text;
  };
  const chars = strings.flatMap(({ place: { argument, span } }) =>
    unescape(args[argument].chars.slice(...span), undefined, STRING_ESCAPE, resolve),
  );
  const regex: WrittenRegex = {
    ...plain,
    pattern: textOf(chars),
    chars,
    encode: (pattern) =>
      strings.length > 1 ? null : pattern.replace(/[\\"\n\t\r]/g, (char) => `\\${LETTERS[char] ?? char}`),
  };
  if (!lost) return regex;
  const message = msg`awk resolves the escapes of a string before it uses the string as a regex, so \`${lost}\` becomes \`${lost[1]}\`. Write \`\\${lost}\`.`;
  return { ...regex, remark: { code: 'string-backslash', severity: 'warning', message } };
}

export function writtenInAwk(plain: WrittenRegex, found: CallRegex, program: ShellProgram): WrittenRegex {
  const own = found as AwkRegex;
  plain = { ...plain, settings: { ...plain.settings, awkWants: own.isTest ? 'test' : 'match' } };
  return own.strings.length > 0 ? inStrings(plain, own, program) : inSlashes(plain, own);
}

/** sed can take another delimiter. awk has none. */
function slashInValue({ argument: { chars }, span }: WrittenRegex): LineProblem[] {
  const [open, close] = [chars[span[0] - 1], chars[span[1]]];
  if (open?.text !== '/' || open.site || !close?.site) return [];
  const message = msg`The value of \`${variableOf([close])!}\` contains a \`/\`, which ends awk’s regex. Pass the value with \`-v\`, and match it with \`~\`.`;
  return [{ code: 'delimiter-in-value', severity: 'error', message, span: spanOf([close]) }];
}

export function valuesInAwk({ regexes }: ToolCall): { cause?: LineProblem; others: LineProblem[] } {
  return { cause: regexes.flatMap(slashInValue).at(0), others: [] };
}
