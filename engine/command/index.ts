/** Command lines: what they print, and the regexes in them. Nothing is ever executed. */
import type { Span } from '../span.ts';
import type { System, Tool } from '../systems/tools.ts';
import { planOf, shellProblem, statusOf } from './line/plan.ts';
import { type Command, readCommand } from './line/read.ts';
import { unsetIn } from './shell/words.ts';
import { PipelineRun } from './pipeline/run.ts';

export type { System };

export type Result =
  | { output: string; status: number }
  /** The real tool would refuse this, and why. */
  | { error: string }
  /** We cannot tell what it would print, and why. */
  | { unknown: string };

export interface FoundRegex {
  /** As the tool receives it. */
  pattern: string;
  tool: Tool;
  /** Where it is written in the line. */
  spans: Span[];
  /** False when a variable with no value is part of it. The variable's name stands in. */
  isKnown: boolean;
}

function run(command: Command, input: string): Result {
  const [overwrite] = command.overwrites;
  if (overwrite && !shellProblem(command)) return { unknown: overwrite.message };
  const flow = command.flows.find(({ isWholeLine }) => isWholeLine);
  if (!flow) {
    return (
      shellProblem(command) ?? {
        unknown:
          command.flows.length > 0
            ? 'The line does more than print the output of one pipeline of grep and sed.'
            : 'Only grep and sed are run.',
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
    output: flow.sink !== null || calls.at(-1)!.inPlace ? '' : running.output,
    status: statusOf(flow, ending.status, command.system),
  };
}

/** `input` stands for the files, or for whatever feeds the first grep or sed, unless the line spells that out. */
export function runCommand(line: string, input: string, system: System): Result {
  return run(readCommand({ line, variables: {} }, system), input);
}

export function regexesIn(line: string): FoundRegex[] {
  return readCommand({ line, variables: {} }, 'gnu').regexes.map(({ pattern, tool, spans, chars }) => ({
    pattern,
    tool,
    spans,
    isKnown: !unsetIn(chars),
  }));
}
