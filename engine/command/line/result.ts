/** What a whole line prints. */
import { type Message, msg } from '../../message.ts';
import { isInPlace } from '../pipeline/call.ts';
import { PipelineRun } from '../pipeline/run.ts';
import { planOf, shellProblem, statusOf } from './plan.ts';
import type { Command } from './read.ts';

export type Result<Text = string> =
  | { output: string; status: number }
  /** The real tool would refuse this, and why. */
  | { error: Text }
  /** We cannot tell what it would print, and why. */
  | { unknown: Text };

export function resultOf(command: Command, input: string): Result<Message> {
  const [overwrite] = command.overwrites;
  if (overwrite && !shellProblem(command)) return { unknown: overwrite.message };
  const flow = command.flows.find(({ isWholeLine }) => isWholeLine);
  if (!flow) {
    return (
      shellProblem(command) ?? {
        unknown:
          command.flows.length > 0
            ? msg`This command does more than print the output of one pipeline.`
            : msg`Leftmost does not run any of the tools in this command.`,
      }
    );
  }
  const { calls, error, stop } = planOf(flow, command);
  if (error) return { error };
  if (stop) return { unknown: stop };
  const running = new PipelineRun(calls, flow.literal ?? input);
  const ending = running.finish();
  if ('error' in ending) return { error: ending.error.message };
  if ('unknown' in ending) return { unknown: ending.unknown.message };
  return {
    output: flow.sink !== null || isInPlace(calls.at(-1)!) ? '' : running.output,
    status: statusOf(flow, ending.status, command.system),
  };
}
