/** The registry. `[[ … =~ … ]]` is the shell's own syntax and no program, so bash.ts is not in it. */
import { NotLoaded } from '../../notLoaded.ts';
import type { ManualEntry, TextTool } from '../pipeline/tool.ts';
import { expr } from './expr.ts';
import { FILTERS } from './filters/index.ts';
import { find } from './find.ts';
import { git } from './git.ts';
import { grep } from './grep/index.ts';
import { sed } from './sed/index.ts';

const TOOLS = new Set<TextTool>([grep, sed, ...FILTERS, find, expr, git]);

/** The large tools, by the commands that start them. The page loads one when a line first names it. */
const ON_DEMAND = {
  awk: { names: /^[gmn]?awk$/, load: async () => (await import('./awk/index.ts')).awk },
};

export function addTool(tool: TextTool): void {
  TOOLS.add(tool);
}

/** Undefined if the program is no tool of ours. It may throw `NotLoaded`. */
export function toolNamed(name: string): TextTool | undefined {
  const isNamed = ({ names }: Pick<TextTool, 'names'>): boolean => names.test(name);
  const [tool, waiting] = [[...TOOLS].find(isNamed), Object.values(ON_DEMAND).find(isNamed)];
  if (!tool && waiting) throw new NotLoaded(() => waiting.load().then(addTool));
  return tool;
}

/** It needs every tool, so it may throw `NotLoaded` too. */
export function manualEntries(): ManualEntry[] {
  for (const name of Object.keys(ON_DEMAND)) toolNamed(name);
  return [...TOOLS].flatMap(({ name, manual = {} }) =>
    Object.entries(manual).map(([key, message]) => ({ tool: name, key, message })),
  );
}
