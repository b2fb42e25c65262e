/** Substitution and test lines. */
import type { Program } from '../../../engine/automata/program.ts';
import { RegexError } from '../../../engine/error.ts';
import type { Runner } from '../../../engine/match/runner.ts';
import { Scanner } from '../../../engine/match/scanner.ts';
import { parseReplacement } from '../../../engine/tools/replacement.ts';
import { substitute } from '../../../engine/tools/substitute.ts';
import { APP_LIMITS } from '../../limits.ts';
import type { Findings, SubstitutionRequest } from '../protocol.ts';
import { type Matching, orRefusal, runnerFor } from './compile.ts';

export function preview(
  runner: Runner,
  { replacement, occurrence }: SubstitutionRequest,
  limit: number = APP_LIMITS.outputPreview,
): Findings['output'] {
  const { groupCount, settings } = runner.program;
  const { segments, notes } = parseReplacement(replacement, groupCount, settings.dialect);
  if (notes.some(({ severity }) => severity === 'error')) return { notes, result: null };
  const result = orRefusal(() => substitute(runner, segments, occurrence, limit));
  return result instanceof RegexError
    ? { notes: [{ severity: 'error', message: result.message }], result: null }
    : { notes, result };
}

export function runTests(program: Program, matching: Matching, lines: string[]): Findings['tests']['found'] {
  return lines.map((line) => {
    const match = orRefusal(() => new Scanner(runnerFor(matching, line, program)).next());
    return match instanceof RegexError ? match.message : match && [match.start, match.end];
  });
}
