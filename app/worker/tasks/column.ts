/** A column as text, and as a command. A command is run as its system would run it, and set beside the column. */
import { readCommand } from '../../../engine/command/line/read.ts';
import { resultOf } from '../../../engine/command/line/result.ts';
import { type Message, msg, sentences } from '../../../engine/message.ts';
import { parse } from '../../../engine/syntax/parse.ts';
import { type System, SYSTEM_NAMES } from '../../../engine/systems/tools.ts';
import { triedPart } from '../../../engine/translate/caveats.ts';
import { columnSnippets } from '../../../engine/translate/column.ts';
import type { Snippet } from '../../../engine/translate/snippets.ts';
import { commonestFirst, countIn, type Counts, valueOf } from '../analysis/column.ts';
import { matchesOf, type Matching, runnerFor } from '../analysis/compile.ts';
import { quotedApart } from './snippet.ts';

export type ColumnRequest = Matching & { group: number };

/** As text, an unset group is an empty one. */
function valuesOf(request: ColumnRequest, subject: string): string[] {
  const runner = runnerFor(request, subject);
  return Array.from(matchesOf(runner), (match) => valueOf(runner, match, request.group) ?? '');
}

const asLines = (lines: string[]): string => (lines.length > 0 ? `${lines.join('\n')}\n` : '');

export function columnText(request: ColumnRequest, subject: string): string {
  return asLines(valuesOf(request, subject));
}

/** A count, a tab and a value on each line. */
export function columnCounts(request: ColumnRequest, subject: string): string {
  const counts: Counts<string> = new Map();
  for (const value of valuesOf(request, subject)) countIn(counts, value);
  return asLines(commonestFirst(counts).map(([value, count]) => `${count}\t${value}`));
}

/** Null if `code` prints just these values. */
function fault(code: string, system: System, subject: string, values: string[]): Message | null {
  const name = SYSTEM_NAMES[system];
  const real = resultOf(readCommand({ line: code, variables: {} }, system), subject);
  if ('error' in real) return sentences(msg`${name} rejects this command.`, real.error);
  if ('unknown' in real)
    return sentences(msg`Leftmost cannot tell whether this command prints exactly the column.`, real.unknown);
  if (real.output === asLines(values)) return null;
  const printed = real.output.split('\n').slice(0, -1);
  const line = values.findIndex((value, i) => value !== printed[i]);
  const [theirs, ours] = quotedApart(printed[line] ?? '', values[line] ?? '');
  return sentences(
    msg`Leftmost found no command that prints exactly this column on ${name}.`,
    printed.length === values.length
      ? msg`For match ${line + 1}, this command prints ${theirs}, but the column has ${ours}.`
      : msg`The number of values is ${printed.length} in this command’s output, but ${values.length} in the column.`,
  );
}

/** The plainest command that prints the column of this subject. Failing that, the plainest, with a warning. */
export function columnCommand(request: ColumnRequest & { system: System }, subject: string): Snippet {
  const { pattern, options, group, system } = request;
  const part = triedPart(subject);
  // sed leaves the last line unended if its input does, which is no difference in the values.
  const tried = part === '' || part.endsWith('\n') ? part : `${part}\n`;
  const values = valuesOf(request, tried);
  const source = { parsed: parse(pattern, options), settings: options, system, subject: tried };
  const failures: Snippet[] = [];
  for (const snippet of columnSnippets(source, group)) {
    if ('reason' in snippet) {
      failures.push(snippet);
      continue;
    }
    const warning = fault(snippet.code, system, tried, values);
    if (warning) failures.push({ ...snippet, warnings: [warning, ...snippet.warnings] });
    else if (part === subject) return snippet;
    else {
      const extent = msg`The command’s output was compared with the column only for the first ${part.length} characters of the subject.`;
      return { ...snippet, notes: [...snippet.notes, extent] };
    }
  }
  return failures.find((snippet) => 'code' in snippet) ?? failures[0];
}
