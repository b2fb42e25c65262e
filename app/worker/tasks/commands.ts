/** The one-off questions about commands. */
import { isCommand } from '../../../engine/command/check/describe.ts';
import { planOf } from '../../../engine/command/line/plan.ts';
import { type CommandSource, readCommand } from '../../../engine/command/line/read.ts';
import { rewriteRegex, valueInTheWay, type Wanted } from '../../../engine/command/line/rewrite.ts';
import type { CommandText } from '../../../engine/command/shell/writing.ts';
import { PipelineRun } from '../../../engine/command/pipeline/run.ts';
import { msg, sentences } from '../../../engine/message.ts';
import { failure } from '../failure.ts';
import type { Outlet } from '../findings/running.ts';

export function looksLikeCommand(line: string): boolean {
  return isCommand(readCommand({ line, variables: {} }, 'gnu'));
}

export function rewrite(input: CommandSource & { regex: number; change: Partial<Wanted> }): CommandText {
  const command = readCommand(input, input.system);
  const source = rewriteRegex(command, command.regexes[input.regex], input.change);
  if (source) return source;
  const value = valueInTheWay(command, command.regexes[input.regex], input.change);
  if (value) {
    throw failure(
      msg`Nothing was changed, because the command also uses \`${value.label}\` outside this pattern. The pattern needs the value \`${value.to}\`, so use a separate variable for the pattern in your script.`,
    );
  }
  const { pattern } = input.change;
  throw failure(
    sentences(
      msg`That change cannot be written into this command.`,
      pattern !== undefined && msg`The pattern would be \`${pattern}\`.`,
    ),
  );
}

/** As far as it can be run. */
export function wholeOutput(input: CommandSource & Outlet, subject: string): string {
  const command = readCommand(input, input.system);
  const run = new PipelineRun(planOf(command.flows[input.flow], command, input.stage).calls, subject);
  run.finish();
  return run.output;
}
