/** The registry. `[[ … =~ … ]]` is the shell's own syntax and no program, so bash.ts is not in it. */
import type { ManualEntry, TextTool } from '../pipeline/tool.ts';
import { awk } from './awk/index.ts';
import { expr } from './expr.ts';
import { FILTERS } from './filters/index.ts';
import { find } from './find.ts';
import { git } from './git.ts';
import { grep } from './grep/index.ts';
import { sed } from './sed/index.ts';

export const TOOLS: readonly TextTool[] = [grep, sed, ...FILTERS, awk, find, expr, git];

export const RUN_TOOLS = TOOLS.flatMap((tool) => ('read' in tool ? [tool.name] : []));

export function manualEntries(): ManualEntry[] {
  return TOOLS.flatMap(({ name, manual = {} }) =>
    Object.entries(manual).map(([key, message]) => ({ tool: name, key, message })),
  );
}
