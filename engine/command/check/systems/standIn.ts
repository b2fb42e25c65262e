/** The same command where a name starts another program, as `awk` starts mawk on Debian. */
import type { System } from '../../../systems/tools.ts';
import type { Command } from '../../line/read.ts';
import { readCall } from '../../pipeline/readCall.ts';
import type { ToolCall } from '../../pipeline/tool.ts';

/** Null if no call of the command has a stand-in on its system. */
export function standInFor(command: Command): { name: string; system: System; command: Command } | null {
  const others = new Map<ToolCall, ToolCall>();
  for (const each of command.calls) {
    const name = each.tool.standIn?.(each.invocation, each.system);
    if (!name) continue;
    const invocation = { ...each.invocation, name };
    others.set(each, { ...each, invocation, call: readCall(each.tool, invocation, each.system) });
  }
  const [first] = others.values();
  if (!first) return null;
  const replaced = (calls: ToolCall[]): ToolCall[] => calls.map((call) => others.get(call) ?? call);
  const flows = command.flows.map((flow) => ({
    ...flow,
    calls: replaced(flow.calls),
    beyond: replaced(flow.beyond),
  }));
  return {
    name: first.invocation.name,
    system: command.system,
    command: { ...command, calls: replaced(command.calls), flows },
  };
}
