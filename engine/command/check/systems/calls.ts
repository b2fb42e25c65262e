/** Rewrites each call in a line, so that the three systems read it as the line's own does. */
import { msg } from '../../../message.ts';
import { type Command, readCommand } from '../../line/read.ts';
import { editCalls } from '../../line/rewrite.ts';
import type { Runnable } from '../../pipeline/call.ts';
import type { Side, ToolCall } from '../../pipeline/tool.ts';
import { type Form, Unportable } from '../../pipeline/forms.ts';
import { extensionsIn, writtenIn } from '../../portable/regexes.ts';

/** The call must be one that runs. */
const sideOf = (toolCall: ToolCall): Side => ({ ...toolCall, call: toolCall.call as Runnable });

/** How much of a call its tool understands. */
export function understood(toolCall: ToolCall): number {
  const side = sideOf(toolCall);
  const extensions = writtenIn(side).reduce((sum, each) => sum + extensionsIn(each), 0);
  return side.tool.portable?.understood?.(side.call.parsed, extensions) ?? extensions;
}

export interface RewrittenCommand {
  command: Command;
  forms: Form[];
}

/** The options come first, so that each script then has an argument to itself. Every call must be one that runs. */
export function withPortableCalls(command: Command): RewrittenCommand {
  const { length } = command.script.expansions;
  const forms: Form[] = [];
  for (const step of ['options', 'rest'] as const) {
    const source = editCalls(
      command,
      command.calls.map((call) => {
        const changes = call.tool.portable?.[step](sideOf(call), call.program) ?? [];
        forms.push(...changes.flatMap((change) => change.forms));
        return { program: call.program, edits: changes.flatMap(({ edits }) => edits) };
      }),
    );
    const next = source && readCommand(source, command.system);
    if (next?.script.expansions.length !== length || next.calls.some(({ call }) => call.kind !== 'runs'))
      throw new Unportable(msg`No rewrite was found that can be written into this line.`);
    command = next;
  }
  return { command, forms };
}
