/** How many lines each of a call's patterns matches, so that a rule which never fires can be seen. */
import { PipelineRun } from '../pipeline/run.ts';
import type { WrittenRegex } from '../pipeline/written.ts';
import { planOf } from './plan.ts';
import type { Command, PlacedRegex } from './read.ts';

export interface PatternCount {
  /** An index into the command's regexes. */
  regex: number;
  lines: number;
}

/** Whether it is in a file, or one of several patterns. A script in one argument is no list. */
export function isListed(regex: PlacedRegex): boolean {
  const call = regex.upstream?.call;
  if (!call?.tool.countsMatches || regex.isPerl) return false;
  if (!call.tool.script) return Boolean(regex.argument.file) || call.regexes.length > 1;
  const isElsewhere = ({ isDelimited, argument }: WrittenRegex): boolean =>
    Boolean(isDelimited) && argument !== regex.argument;
  return Boolean(regex.isDelimited && (regex.argument.file ?? call.regexes.some(isElsewhere)));
}

/** For the listed regexes of the call that `regex` is in. Null unless that call, and all before it, run to the end. */
export function* countsOf(
  command: Command,
  { upstream }: PlacedRegex,
  subject: string,
): Generator<void, PatternCount[] | null> {
  if (!upstream?.call?.tool.countsMatches) return null;
  const { flow, call } = upstream;
  const stage = flow.calls.indexOf(call);
  const { calls } = planOf(flow, command);
  if (stage < 0 || stage >= calls.length) return null;

  const tallies = call.regexes.map(() => ({ lines: 0, last: -1 }));
  const matched = (index: number, line: number): void => {
    if (tallies[index].last !== line) tallies[index] = { lines: tallies[index].lines + 1, last: line };
  };
  const run = new PipelineRun(calls.slice(0, stage + 1), subject, { stage, matched });
  while (run.advance()) {
    run.dropOutput();
    yield;
  }
  if (!('status' in run.ending!)) return null;
  return command.regexes.flatMap((placed, regex) => {
    const { argument, span } = placed;
    const index = call.regexes.findIndex((own) => own.argument === argument && own.span === span);
    return index < 0 || !isListed(placed) ? [] : [{ regex, lines: tallies[index].lines }];
  });
}
