import type { OpenWork } from '../work/work.ts';
import type { ScreenPart } from './layout.ts';

/** The controls whose options differ from the usual ones. */
export function changedOptions(options: OpenWork['options']): ScreenPart[] {
  const differs = {
    syntax: options.syntax !== 'ere',
    dialect: options.dialect !== 'posix',
    ignoreCase: options.ignoreCase,
    moreOptions: options.locale !== 'unicode' || !options.lines,
  };
  return (Object.keys(differs) as (keyof typeof differs)[]).filter((part) => differs[part]);
}

/** The same for a pattern or a command. */
export function optionsInForce({ options, command, system }: OpenWork): ScreenPart[] {
  if (command === null) return changedOptions(options);
  return system === 'gnu' ? [] : ['systems'];
}
