/** Tries a pattern on each line as several tools read it, and finds where each first parts from a reference. */
import { RegexError } from '../../../error.ts';
import { type Message, msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import { differences } from '../../../systems/differences.ts';
import type { Matcher } from '../../../systems/matcher.ts';
import type { System } from '../../../systems/tools.ts';
import { OVERHEAD, SLICE } from '../../pipeline/limits.ts';
import { LineMatches } from '../../pipeline/matches.ts';
import { SHARED_QUIRKS } from '../../pipeline/quirks.ts';
import { withToolNames } from '../../pipeline/reader.ts';
import { readingOf } from '../../pipeline/regexes.ts';
import { GROUPS_CAUSE, restartCause } from '../../portable/causes.ts';
import type { Pattern } from '../../portable/regexes.ts';
import { excerptAt, type Pausing, SAME, type SystemRow, type SystemVerdict } from './verdict.ts';

/** A pattern as one tool, or the page, reads it. */
export interface PatternReader extends Pattern {
  title: string;
  /** Missing for the page. */
  name?: 'grep' | 'sed';
  system: System;
  /** grep shows no groups. */
  hasGroups: boolean;
}

/** What is seen of one line: each match's spans, with those of its groups after its own. */
interface Seen {
  matches: (Span | null)[][];
  /** Why the groups are not known. */
  doubt: Message | null;
}

const MATCHES_AT_ONCE = 256;
const RANKS: SystemVerdict['kind'][] = ['same', 'unknown', 'regroups', 'differs'];

function* see({ system, hasGroups }: PatternReader, matcher: Matcher, line: string): Pausing<Seen> {
  const seen: Seen = { matches: [], doubt: null };
  const matches = new LineMatches(SHARED_QUIRKS.searchesAfresh[system], matcher.locator, line);
  for (let match; (match = matches.next());) {
    const { shift, touches } = matches;
    if (touches) continue;
    const withGroups = hasGroups && matcher.groupCount > 0;
    if (withGroups) seen.doubt ??= match.doubt && match.doubt;
    const spans: readonly (Span | null)[] = withGroups ? match.groups : [[match.start, match.end]];
    // To sed, a group that is unset and one that is empty are the same.
    seen.matches.push(
      spans.map((span, group) =>
        span && (group === 0 || span[1] > span[0]) ? [span[0] + shift, span[1] + shift] : null,
      ),
    );
    if (seen.matches.length % MATCHES_AT_ONCE === 0) yield;
  }
  return seen;
}

/** The line twice, each time with one reader's matches marked, from where they first differ. */
function matchesApart(where: Message, line: string, both: Span[][], cause: Message | null): SystemVerdict {
  const [ours, theirs] = both;
  const index = ours.findIndex((span, at) => String(span) !== String(theirs[at]));
  const at = Math.min(...both.map((spans) => spans.at(index < 0 ? ours.length : index)?.[0] ?? Infinity));
  const [expected, actual] = both.map((marks) =>
    marks.length > 0 ? excerptAt({ text: line, marks }, at) : null,
  );
  return { kind: 'differs', where, expected, actual, cause };
}

export function readingCause(reference: PatternReader, tool: PatternReader): Message | null {
  const first = differences(tool.pattern, reference.settings, tool.settings).at(0);
  const name = tool.name ?? reference.name;
  return first ? (name ? withToolNames(first.message, name) : first.message) : null;
}

const areEqual = (a: (Span | null)[], b: (Span | null)[]): boolean =>
  a.length === b.length && a.every((span, at) => span?.[0] === b[at]?.[0] && span?.[1] === b[at]?.[1]);

function lineVerdict(
  reference: PatternReader,
  tool: PatternReader,
  line: string,
  number: number,
  both: [Seen, Seen],
): SystemVerdict | null {
  const [ours, theirs] = both.map(({ matches }) => {
    const spans = matches.map(([whole]) => whole!);
    // grep prints no empty match, but one is enough to select the line.
    const filled = tool.hasGroups ? spans : spans.filter(([start, end]) => end > start);
    return filled.length > 0 ? filled : spans.slice(0, 1);
  });

  const reading = (): Message | null =>
    reference.pattern === tool.pattern ? readingCause(reference, tool) : null;
  if (!areEqual(ours, theirs)) {
    const cause =
      reading() ??
      (SHARED_QUIRKS.searchesAfresh[tool.system]
        ? restartCause(tool.pattern, tool.settings, tool.title)
        : null);
    return matchesApart(msg`Line ${number}`, line, [ours, theirs], cause);
  }
  if (!tool.hasGroups || !reference.hasGroups) return null;
  const doubt = both[1].doubt ?? both[0].doubt;
  if (doubt) return { kind: 'unknown', message: doubt };
  const textsOf = (spans: (Span | null)[]): string =>
    spans
      .slice(1)
      .map((span) => `[${span ? line.slice(...span) : ''}]`)
      .join('');
  for (const [at, spans] of both[0].matches.entries()) {
    const other = both[1].matches[at];
    if (areEqual(spans, other) || textsOf(spans) === textsOf(other)) continue;
    const [expected, actual] = [spans, other].map((each) => excerptAt({ text: textsOf(each), marks: [] }, 0));
    return {
      kind: 'regroups',
      where: msg`Groups in line ${number}`,
      expected,
      actual,
      cause: reading() ?? GROUPS_CAUSE,
    };
  }
  return null;
}

/** One pass over the lines, from which each tool drops out at its first difference. */
export function* rowsOf(
  reference: PatternReader,
  matcher: Matcher,
  tools: PatternReader[],
  text: string,
): Pausing<SystemRow[]> {
  const rows: SystemRow[] = [];
  const open = new Map<SystemRow, [PatternReader, Matcher]>();
  for (const tool of tools) {
    const reading = readingOf(tool.pattern, tool.settings);
    const row: SystemRow = { title: tool.title, system: tool.system, verdict: SAME };
    if ('matcher' in reading) open.set(row, [tool, reading.matcher]);
    else
      row.verdict =
        'error' in reading
          ? { kind: 'refused', message: reading.error }
          : { kind: 'unknown', message: reading.unknown };
    rows.push(row);
    yield;
  }
  try {
    for (let start = 0, number = 1, work = 0; start < text.length && open.size > 0; number++) {
      const end = text.indexOf('\n', start) + 1 || text.length + 1;
      const line = text.slice(start, end - 1);
      const expected = yield* see(reference, matcher, line);
      for (const [row, [tool, its]] of open) {
        const message = its.doubtAbout(line);
        const verdict: SystemVerdict | null = message
          ? { kind: 'unknown', message: message }
          : lineVerdict(reference, tool, line, number, [expected, yield* see(tool, its, line)]);
        // A doubt about one line, or other groups in it, must not hide other matches in a later one.
        if (verdict && RANKS.indexOf(verdict.kind) > RANKS.indexOf(row.verdict.kind)) row.verdict = verdict;
        if (verdict?.kind === 'differs') open.delete(row);
        if ((work += line.length + OVERHEAD * (1 + expected.matches.length)) < SLICE) continue;
        work = 0;
        yield;
      }
      start = end;
    }
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    for (const row of open.keys()) row.verdict = { kind: 'unknown', message: error.reason };
  }
  return rows;
}
