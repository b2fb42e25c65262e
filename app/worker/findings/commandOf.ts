import { type CommandView, describeCommand } from '../../../engine/command/check/describe.ts';
import { type Command, type CommandSource, readCommand } from '../../../engine/command/line/read.ts';
import type { Analysis } from '../analysis/analysis.ts';

/** Several findings ask about one command at each key, and it is read once for all of them. */
export function commandOf(analysis: Analysis, { line, variables, system }: CommandSource): Command {
  return analysis.memo('command', [line, variables, system], () => readCommand({ line, variables }, system));
}

export function viewOf(analysis: Analysis, source: CommandSource): CommandView {
  const { line, variables, system } = source;
  return analysis.memo('view', [line, variables, system], () => describeCommand(commandOf(analysis, source)));
}
