/** The pattern beside a second one. */
import type { Program } from '../../../engine/automata/program.ts';
import { RegexError } from '../../../engine/error.ts';
import { type Advice, advise } from '../../../engine/lint/advise.ts';
import { Runner } from '../../../engine/match/runner.ts';
import type { Message } from '../../../engine/message.ts';
import { type ChangedLine, changedLines } from '../../../engine/reason/changes.ts';
import {
  areTwins,
  compare,
  type DifferenceFound,
  spansSettleMatches,
  type WhyUnproved,
} from '../../../engine/reason/compare.ts';
import type { Flags } from '../../../engine/reason/contexts.ts';
import { differingGroup, matchesIn, type Trial, tryGroups } from '../../../engine/reason/groups.ts';
import type { Task } from '../../../engine/reason/task.ts';
import type { Span } from '../../../engine/span.ts';
import { parse } from '../../../engine/syntax/parse.ts';
import { widthAt } from '../../../engine/text.ts';
import { compileSecond, flagsOf, type SecondPattern, secondSettings } from '../analysis/compile.ts';
import { evidenceOf } from '../analysis/evidence.ts';
import { finding, type Steps } from './finding.ts';

const PROGRESS_MS = 150;

/** Runs a task, and shows `partial` now and then if it is slow. A quick one shows nothing, so nothing flickers. */
function* withProgress<Result, Partial>(
  task: Task<Result>,
  partial: Partial,
): Generator<Partial | undefined, Result, void> {
  for (let due = performance.now() + PROGRESS_MS; ;) {
    const step = task.next();
    if (step.done) return step.value;
    const isDue = performance.now() > due;
    if (isDue) due = performance.now() + PROGRESS_MS;
    yield isDue ? partial : undefined;
  }
}

/** The shortest line that only one pattern matches. */
export interface Only {
  line: string | null;
  doubt: WhyUnproved | null;
  /** The character at which the other pattern's furthest attempt fails. */
  stop: Span | null;
}

/** What the two pick out of the lines that both match. */
export interface Picks extends Trial {
  proved: 'all' | 'matches' | 'nothing';
  hasGroups: boolean;
  /** The first group that differs on the line `groups`. */
  group: number | undefined;
}

export type PatternComparison =
  | { kind: 'invalid'; message: Message }
  | { kind: 'working' }
  | { kind: 'compared'; main: Only; second: Only; picks: Picks | null };

/** Every start is tried, which is quadratic. */
const LONGEST_MARKED = 1000;

function only({ witness, doubt }: DifferenceFound, other: Program, flags: Flags): Only {
  if (!witness) return { line: null, doubt, stop: null };
  const { line } = witness;
  const runner = new Runner(other, line, flags);
  let furthest = 0;
  for (let start = 0; start < line.length && line.length <= LONGEST_MARKED; start += widthAt(line, start)) {
    runner.longest(other.root, start, line.length);
    if (runner.stoppedAt > start) furthest = Math.max(furthest, runner.stoppedAt);
  }
  const isMarked = furthest > 0 && furthest < line.length && !other.root.needsSearch;
  return { line, doubt, stop: isMarked ? [furthest, furthest + widthAt(line, furthest)] : null };
}

function* picksOf(main: Program, second: Program, flags: Flags): Task<Picks> {
  const { onlyFirst, onlySecond } = yield* compare(main, second, { ...flags, scope: 'spans' });
  const spans = [onlyFirst, onlySecond];
  const hints = spans.flatMap(({ witness }) => witness?.line ?? []);
  const isTwin = areTwins(main, second) && main.settings.flavour === second.settings.flavour;
  const hasSameSpans = spans.every(({ witness, doubt }) => !witness && !doubt);
  const trial = yield* tryGroups(main, second, flags, hints);
  const [ours, theirs] = [main, second].map((program) =>
    trial.groups === null ? [] : matchesIn(program, trial.groups, flags)!,
  );
  return {
    ...trial,
    group: ours.map((match, i) => differingGroup(match, theirs[i])).find((group) => group > 0),
    proved: isTwin ? 'all' : hasSameSpans && spansSettleMatches(main, second) ? 'matches' : 'nothing',
    hasGroups: main.groupCount + second.groupCount > 0,
  };
}

/** How the pattern differs from a second one, on any text at all. */
export const comparison = finding(
  'pattern',
  function* ({ analysis, matches }, input: SecondPattern): Steps<PatternComparison> {
    const main = matches.runner.program;
    const second = compileSecond(analysis.options, input);
    if (second instanceof RegexError) return { kind: 'invalid', message: second.reason };
    const flags = flagsOf(analysis.options);
    const { onlyFirst, onlySecond } = yield* withProgress(compare(main, second, flags), {
      kind: 'working',
    } as const);
    const lines = {
      kind: 'compared',
      main: only(onlyFirst, second, flags),
      second: only(onlySecond, main, flags),
      picks: null,
    } as const;
    return { ...lines, picks: yield* withProgress(picksOf(main, second, flags), lines) };
  },
);

/** The advice on the second pattern. The tests are those of the main one, so its fixes are tried on the subject alone. */
export const secondAdvice = finding(
  'text',
  function* ({ analysis: { options, subject } }, input: SecondPattern): Steps<{ all: Advice[] }> {
    const settings = { ...secondSettings(options, input), ...flagsOf(options) };
    return { all: yield* advise(parse(input.pattern, settings), settings, evidenceOf(subject, [])) };
  },
);

export interface Changes {
  /** The first of them. `before` is the second pattern's, and `after` the main one's. */
  lines: ChangedLine[];
  count: number;
  /** Why the search ended early. */
  refusal: Message | null;
}

const MOST_LISTED = 100;

/** The subject's lines on which the pattern and a second one find different things. */
export const changes = finding(
  'pattern',
  function* ({ analysis, matches }, input: SecondPattern): Steps<Changes> {
    const main = matches.runner.program;
    const second = compileSecond(analysis.options, input);
    const found: Changes = { lines: [], count: 0, refusal: null };
    if (second instanceof RegexError) return found;
    const search = changedLines(second, main, analysis.subject, flagsOf(analysis.options), (changed) => {
      if (++found.count <= MOST_LISTED) found.lines.push(changed);
    });
    try {
      yield* withProgress(search, found);
    } catch (error) {
      if (!(error instanceof RegexError)) throw error;
      found.refusal = error.reason;
    }
    return found;
  },
);
