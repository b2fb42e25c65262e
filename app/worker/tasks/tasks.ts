/** One-off questions to the engine. Each takes its input and the subject, and throws a message to refuse. */
import { groupsOf } from '../../../engine/match/parts.ts';
import { msg } from '../../../engine/message.ts';
import { flavourOf } from '../../../engine/options.ts';
import { parse } from '../../../engine/syntax/parse.ts';
import { type Conversion, convert } from '../../../engine/translate/convert.ts';
import { withoutMinimal } from '../../../engine/translate/minimal.ts';
import { APP_LIMITS } from '../../limits.ts';
import { matchesOf, type Matching, runnerFor } from '../analysis/compile.ts';
import { failure } from '../failure.ts';
import { preview, type SubstitutionRequest } from '../findings/output.ts';
import type { Groups } from '../protocol.ts';
import { columnCommand, columnCounts, columnText } from './column.ts';
import { looksLikeCommand, rewrite, wholeOutput } from './commands.ts';
import { type MatchFormat, writeMatches } from './matchFormats.ts';
import { writeSnippet } from './snippet.ts';

export const tasks = {
  looksLikeCommand,
  rewrite,
  wholeOutput,
  snippet: writeSnippet,
  columnText,
  columnCounts,
  columnCommand,

  convert({ pattern, options }: Matching): Conversion {
    return convert(withoutMinimal(parse(pattern, options), options), {
      syntax: options.syntax === 'ere' ? 'bre' : 'ere',
      readers: [flavourOf(options)],
      newline: options.newline,
    });
  },

  substituteAll(input: Matching & SubstitutionRequest, subject: string): string {
    const { notes, result } = preview(runnerFor(input, subject), input, APP_LIMITS.output);
    if (result?.complete) return result.output;
    const tooLong = msg`The output is longer than the limit of ${APP_LIMITS.output} characters.`;
    throw failure(notes.find(({ severity }) => severity === 'error')?.message ?? tooLong);
  },

  exportMatches(input: Matching & { format: MatchFormat }, subject: string): string {
    const runner = runnerFor(input, subject);
    const all: Groups[] = [];
    for (const match of matchesOf(runner)) {
      if (all.push(groupsOf(runner, match)) <= APP_LIMITS.exportedMatches) continue;
      throw failure(msg`There are too many matches to export. The limit is ${APP_LIMITS.exportedMatches}.`);
    }
    return writeMatches(input.format, subject, all);
  },
};

export type Tasks = typeof tasks;
export type TaskName = keyof Tasks;
