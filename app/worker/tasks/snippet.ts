/** The pattern as code. A substitution is also run as its system's sed would run it, and set beside the playground's. */
import { readCommand } from '../../../engine/command/line/read.ts';
import { resultOf } from '../../../engine/command/line/result.ts';
import { parseReplacement } from '../../../engine/command/tools/sed/preview.ts';
import { type Message, msg, sentences } from '../../../engine/message.ts';
import { parse } from '../../../engine/syntax/parse.ts';
import { type System, SYSTEM_NAMES } from '../../../engine/systems/tools.ts';
import { triedPart } from '../../../engine/translate/caveats.ts';
import { type Snippet, snippet, type SnippetTool } from '../../../engine/translate/snippets.ts';
import { APP_LIMITS } from '../../limits.ts';
import { type Matching, runnerFor } from '../analysis/compile.ts';
import { preview, type SubstitutionRequest } from '../findings/output.ts';

export interface SnippetRequest extends Matching {
  tool: SnippetTool;
  system: System;
  substitution: SubstitutionRequest | null;
}

const QUOTED = 60;

/** Two texts in quotation marks, each cut down to the place where they part. */
export function quotedApart(one: string, other: string): string[] {
  let from = 0;
  while (one[from] === other[from] && from < one.length) from++;
  from = Math.max(0, from - QUOTED / 2);
  return [one, other].map(
    (text) =>
      `“${from > 0 ? '…' : ''}${text.slice(from, from + QUOTED)}${text.length > from + QUOTED ? '…' : ''}”`,
  );
}

/** Where the output of `code` leaves that of the playground. The seds part on later and on empty matches. */
function outputWarning(code: string, request: SnippetRequest, subject: string): Message | null {
  const name = `${SYSTEM_NAMES[request.system]} sed`;
  const shown = preview(runnerFor(request, subject), request.substitution!, APP_LIMITS.output).result;
  const real = resultOf(readCommand({ line: code, variables: {} }, request.system), subject);
  if ('error' in real) return sentences(msg`${name} rejects this command.`, real.error);
  if ('unknown' in real)
    return sentences(msg`Leftmost could not try this command on the subject.`, real.unknown);
  if (!shown?.complete) return null;
  const [ours, theirs] = [shown, real].map(({ output }) => output.replace(/\n$/, '').split('\n'));
  const line = ours.findIndex((text, i) => text !== theirs[i]);
  if (line < 0) return null;
  const [printed, previewed] = quotedApart(theirs[line] ?? '', ours[line]);
  return msg`On line ${String(line + 1)} of the output, ${name} prints ${printed}, but the Replace tab shows ${previewed}.`;
}

export function writeSnippet(request: SnippetRequest, subject: string): Snippet {
  const { pattern, options, tool, system, substitution } = request;
  const parsed = parse(pattern, options);
  const source = { parsed, settings: options, system, subject };
  if (!substitution || tool !== 'sed' || parsed.faults.length > 0) return snippet(tool, source);

  const { segments, notes } = parseReplacement(substitution.replacement, parsed.groupCount, options.dialect);
  const error = notes.find(({ severity }) => severity === 'error');
  if (error) return { reason: error.message };
  const written = snippet(tool, { ...source, substitution: { ...substitution, segments } });
  if ('reason' in written || written.warnings.length > 0 || !options.lines) return written;
  const warning = outputWarning(written.code, request, triedPart(subject));
  return warning ? { ...written, warnings: [warning] } : written;
}
