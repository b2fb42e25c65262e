/** What the first screen asks about. These need no more code than the search does, so they come with it. */
import { groupsOf } from '../../../engine/match/parts.ts';
import type { Message } from '../../../engine/message.ts';
import { APP_LIMITS } from '../../limits.ts';
import { firstGroups, runnerFor } from '../analysis/compile.ts';
import type { MatchIndex } from '../analysis/matches.ts';
import type { Groups } from '../protocol.ts';
import { finding } from './finding.ts';

/** The groups of the matches that the list has in view. */
export const rows = finding('count', function* ({ matches }, { first, end }: { first: number; end: number }) {
  const rows: Groups[] = [];
  for (let index = first; index < Math.min(end, matches.count); index++) {
    rows.push(groupsOf(matches.runner, matches.part(index)).slice(0, APP_LIMITS.listedGroups + 1));
    yield;
  }
  return { rows };
});

/** For each test line the groups of its first match, null, or the message of a refusal. */
export const tests = finding('pattern', function* ({ analysis, matches }, lines: string[]) {
  const found: (Groups | null | Message)[] = [];
  for (const line of lines) {
    found.push(firstGroups(runnerFor(analysis, line, matches.runner.program)));
    yield;
  }
  return { found };
});

export interface Unmatched {
  count: number;
  /** For each run of such lines, the start of its first and the end of its last. */
  runs: Int32Array;
}

const LINES_PER_TURN = 4096;

/** What follows a final newline is no line. */
export function* unmatchedLines(matches: MatchIndex): Generator<void, Unmatched> {
  const { text } = matches.runner;
  const runs: number[] = [];
  let [count, next] = [0, 0];
  for (let start = 0, line = 1; start < text.length; line++) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    // A match that ends with the newline before this line does not touch it.
    const isBefore = ([from, to]: readonly number[]): boolean => from < start && to <= start;
    while (next < matches.count && isBefore(matches.span(next))) next++;
    if (next === matches.count || matches.span(next)[0] > end) {
      count++;
      if (runs.at(-1) === start - 1) runs[runs.length - 1] = end;
      else runs.push(start, end);
    }
    start = end + 1;
    if (line % LINES_PER_TURN === 0) yield;
  }
  return { count, runs: Int32Array.from(runs) };
}

/** The lines that no match touches. They are known once the count is. */
export const unmatched = finding('count', function* ({ matches }) {
  return { lines: matches.position === Infinity ? yield* unmatchedLines(matches) : null };
});
