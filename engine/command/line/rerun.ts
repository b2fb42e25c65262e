/** Runs a flow again after an edit. The stages before the edit go on from where they were. */
import type { Runnable } from '../pipeline/call.ts';
import { PipelineRun, type RunningStage } from '../pipeline/run.ts';
import type { Probe } from '../pipeline/stage.ts';
import type { Command, Flow } from './read.ts';

let kept: { subject: string; keys: string[]; links: RunningStage[] } = { subject: '', keys: [], links: [] };

/** For the feeder and then each call, all that its output depends on besides the subject. */
function keysOf({ line, variables, system }: Command, { calls, span }: Flow, count: number): string[] {
  const ends = calls.map((_, at) => calls[at + 1]?.program.nameArgument.word.source[0].span[0] ?? Infinity);
  // By way of a variable, a call's own words can stand later in the line than the next call.
  const key = (end: number, at: number): string =>
    JSON.stringify([
      line.slice(0, end),
      calls[at].program.args.map(({ text }) => text),
      span[0],
      variables,
      system,
    ]);
  return ['', ...ends.slice(0, count).map(key)];
}

/** `calls` are the first of the flow's. A probed call is begun afresh, so that its probe sees everything. */
export function rerun(
  command: Command,
  flow: Flow,
  calls: readonly Runnable[],
  subject: string,
  probe?: Probe & { stage: number },
): PipelineRun {
  const keys = keysOf(command, flow, probe?.stage ?? calls.length);
  const other = subject === kept.subject ? keys.findIndex((key, at) => key !== kept.keys[at]) : 0;
  const run = new PipelineRun(calls, subject, probe, kept.links.slice(0, other < 0 ? keys.length : other));
  if (other >= 0) kept = { subject, keys, links: run.links.slice(0, keys.length) };
  return run;
}
