/** The subject after a substitution. */
import type { Line } from '../../../engine/command/pipeline/stage.ts';
import {
  parseReplacement,
  type Preview,
  type ReplacementNote,
  substituteIn,
} from '../../../engine/command/tools/sed/preview.ts';
import { orRefusal, RegexError } from '../../../engine/error.ts';
import type { Runner } from '../../../engine/match/runner.ts';
import { msg } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import type { Occurrence } from '../../../engine/translate/replacement.ts';
import { runnerFor } from '../analysis/compile.ts';
import { type Page, type PageRequest, Pager } from '../analysis/paging.ts';
import { finding, type Steps } from './finding.ts';

export interface SubstitutionRequest {
  replacement: string;
  occurrence: Occurrence;
}

export function preview(
  runner: Runner,
  { replacement, occurrence }: SubstitutionRequest,
  limit: number,
): { notes: ReplacementNote[]; result: Preview | null } {
  const { groupCount, settings } = runner.program;
  const { segments, notes } = parseReplacement(replacement, groupCount, settings.dialect);
  if (notes.some(({ severity }) => severity === 'error')) return { notes, result: null };
  const result = orRefusal(() => substituteIn(runner, { ...occurrence, replacement: segments }, limit));
  return result instanceof RegexError
    ? { notes: [{ severity: 'error', message: result.reason }], result: null }
    : { notes, result };
}

/** Characters of the subject that are done at a time. */
const CHUNK = 4000;
/** A chunk whose output is longer than this is cut there, and ends the preview. */
const LONGEST = 2_000_000;

/** Adds the lines of an output, the first of which came from the line `origin`. */
function addLines(lines: Line[], { output, changes }: Preview, origin: number): void {
  for (let start = 0, next = 0; start < output.length || next < changes.length;) {
    const end = output.indexOf('\n', start) + 1 || output.length + 1;
    const own: Span[] = [];
    for (; next < changes.length && changes[next][0] < end; next++) {
      own.push([Math.max(0, changes[next][0] - start), Math.min(end, changes[next][1]) - start]);
      if (changes[next][1] > end) break;
    }
    lines.push({ text: output.slice(start, end), origin, changes: own.length > 0 ? own : null });
    // A newline that the replacement wrote begins no line of the subject.
    if (own.at(-1)?.[1] !== end - start) origin++;
    start = end;
  }
}

export const output = finding(
  'pattern',
  function* (
    { analysis, matches },
    request: SubstitutionRequest & { page: PageRequest },
  ): Steps<{ notes: ReplacementNote[]; page: Page | null }> {
    const { subject, options } = analysis;
    const { from } = request.page;
    const lines: Line[] = [];
    const pager = new Pager(
      lines,
      'origin' in from && !options.lines ? { ...request.page, from: { index: 0 } } : request.page,
    );
    for (let start = 0, origin = 0; ; yield) {
      const end = (options.lines && subject.indexOf('\n', start + CHUNK) + 1) || subject.length;
      const text = subject.slice(start, end);
      const { notes, result } = preview(runnerFor(analysis, text, matches.runner.program), request, LONGEST);
      if (!result) return { notes, page: null };
      addLines(lines, result, origin);
      if (!result.complete)
        notes.push({
          severity: 'warning',
          message: msg('The output is too long to show. Copy or download it to get the whole output.'),
        });
      if (pager.take() || !result.complete || end === subject.length) return { notes, page: pager.finish() };
      origin += text.split('\n').length - 1;
      start = end;
    }
  },
);
