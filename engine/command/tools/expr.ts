/** The regexes of `expr`. */
import { msg } from '../../message.ts';
import type { Settings } from '../../options.ts';
import { settingsFor, type System, type ToolOptions } from '../../systems/tools.ts';
import { on } from '../pipeline/quirks.ts';
import type { InspectedTool, Inspection } from '../pipeline/tool.ts';
import { plainRegex, usage, type WrittenRegex } from '../pipeline/written.ts';
import type { ShellProgram } from '../shell/wrappers.ts';

const HAS_MATCH = {
  ...on('gnu', 'alpine'),
  message: msg('macOS expr has no `match`. Write `expr text : pattern`.'),
};

function inspect({ args }: ShellProgram, system: System, options: ToolOptions): Inspection {
  const settings: Settings = { ...settingsFor('expr', system, options), extent: 'start' };
  const regexes: WrittenRegex[] = [];
  for (let at = 0; at < args.length; at++) {
    const distance = args[at].text === 'match' ? 2 : args[at].text === ':' && at > 0 ? 1 : 0;
    if (distance === 0 || !args[at + distance] || args[at + 1].text === ':') continue;
    regexes.push({
      objection: distance === 2 && !HAS_MATCH[system] ? HAS_MATCH.message : undefined,
      operand: args[distance === 2 ? at + 1 : at - 1],
      ...plainRegex('expr', args[(at += distance)], settings),
      remark: usage(
        msg`expr matches only at the start of the text. It prints group 1, or the length of the match if the pattern has no group.`,
      ),
    });
  }
  return { regexes };
}

export const expr: InspectedTool = { name: 'expr', names: /^expr$/, inspect };
