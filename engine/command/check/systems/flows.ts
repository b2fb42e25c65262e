/** Runs one pipeline on two systems, and finds where and why they part ways. */
import { type Message, msg } from '../../../message.ts';
import { PipelineRun } from '../../pipeline/run.ts';
import { CycleLog, type ScriptStep } from '../../pipeline/cycles.ts';
import type { Ending, Line } from '../../pipeline/stage.ts';
import type { Side } from '../../pipeline/tool.ts';
import { difference, type Pausing, SAME, type SystemVerdict } from './verdict.ts';

export function* runOf(sides: readonly Side[], input: string, log?: CycleLog): Pausing<PipelineRun> {
  const calls = sides.map(({ call }) => call);
  const run = new PipelineRun(calls, input, { stage: calls.length - 1, log });
  while (run.advance()) yield;
  return run;
}

/** The index of the first line that differs, or -1. A run that broke off is right only as far as it got. */
function firstApart(a: PipelineRun, b: PipelineRun): number {
  const known = ({ ending, lines }: PipelineRun): number => ('status' in ending! ? Infinity : lines.length);
  const count = Math.min(Math.max(a.lines.length, b.lines.length), known(a), known(b));
  for (let index = 0; index < count; index++) if (a.lines[index]?.text !== b.lines[index]?.text) return index;
  return -1;
}

/** The number of stages up to the first that parts ways, and the runs of those. */
interface Parting {
  count: number;
  runs: PipelineRun[];
}

function* partingOf(ours: Side[], theirs: Side[], input: string, whole: PipelineRun[]): Pausing<Parting> {
  for (let count = 1; count < ours.length; count++) {
    const runs: PipelineRun[] = [];
    for (const sides of [ours, theirs]) runs.push(yield* runOf(sides.slice(0, count), input));
    if (firstApart(runs[0], runs[1]) >= 0) return { count, runs };
  }
  return { count: ours.length, runs: whole };
}

/** Whether two runs end alike, and print the same but for the spaces before numbers. */
function differInPadding([a, b]: PipelineRun[]): boolean {
  const bare = ({ text }: Line): string =>
    text.replace(/(?<! ) +(?=\d)/g, (_, at: number) => (at > 0 ? ' ' : ''));
  const [ourStatus, theirStatus] = [a, b].map(({ ending }) => ('status' in ending! ? ending.status : NaN));
  if (ourStatus !== theirStatus || a.lines.length !== b.lines.length) return false;
  return a.lines.every((line, at) => bare(line) === bare(b.lines[at]));
}

/** Asks the stage that parts ways what in it is at fault. */
function* causeOf(
  ours: Side[],
  theirs: Side[],
  input: string,
  { count, runs }: Parting,
): Pausing<Message | null> {
  const pair = [ours[count - 1], theirs[count - 1]] as const;
  if (input.includes('\0'))
    return msg`The input contains a NUL byte, and each system treats NUL differently.`;
  const { tool } = pair[0];
  const [a, b] = runs.map(({ output }) => output.replaceAll('\n', ''));
  const lacksNewline = a === b && !input.endsWith('\n');
  const at = firstApart(runs[0], runs[1]);
  const lines = runs.flatMap((run): Line[] => run.lines.slice(at, at + 1));
  const line = Math.min(...lines.map(({ origin }) => (origin < 0 ? Infinity : origin)));
  const steps: ScriptStep[][] = [];
  for (const sides of tool.hasSteps && !tool.hasRules && !lacksNewline ? [ours, theirs] : []) {
    const log = new CycleLog([line, line + 1]);
    yield* runOf(sides.slice(0, count), input, log);
    steps.push(log.steps);
  }
  return tool.explain?.(pair, { lacksNewline, steps }) ?? null;
}

/** A line as it is shown beside another. The newline is kept only where it is the difference. */
function shown(line: Line | undefined, other: Line | undefined): string | null {
  if (!line) return null;
  const bare = line.text.replace(/\n$/, '');
  return bare === other?.text ? line.text : bare;
}

function doubtIn(ending: Ending): SystemVerdict | null {
  return 'unknown' in ending ? { kind: 'unknown', message: ending.unknown.message } : null;
}

/** `expected` is the finished run of `ours`. */
export function* flowVerdict(
  ours: Side[],
  theirs: Side[],
  input: string,
  expected: PipelineRun,
): Pausing<SystemVerdict> {
  const actual = yield* runOf(theirs, input);
  const [ourEnd, theirEnd] = [expected.ending!, actual.ending!];
  if ('error' in theirEnd)
    return 'error' in ourEnd ? SAME : { kind: 'refused', message: theirEnd.error.message };
  if ('error' in ourEnd) return doubtIn(theirEnd) ?? { kind: 'runs' };
  const at = firstApart(expected, actual);
  if (at >= 0) {
    const [a, b] = [expected.lines.at(at), actual.lines.at(at)];
    const parting = yield* partingOf(ours, theirs, input, [expected, actual]);
    const cause = yield* causeOf(ours, theirs, input, parting);
    const verdict = difference(msg`Output line ${at + 1}`, shown(a, b), shown(b, a), cause);
    const pads = ours[parting.count - 1].tool.habits?.padsCounts;
    return pads && differInPadding([expected, actual]) ? { ...verdict, isPadding: true } : verdict;
  }
  if (!('status' in ourEnd && 'status' in theirEnd)) return doubtIn(theirEnd) ?? doubtIn(ourEnd)!;
  if (ourEnd.status === theirEnd.status) return SAME;
  const pair = [ours.at(-1)!, theirs.at(-1)!] as const;
  const cause = pair[0].tool.explain?.(pair) ?? null;
  return difference(msg`Exit status`, String(ourEnd.status), String(theirEnd.status), cause);
}
