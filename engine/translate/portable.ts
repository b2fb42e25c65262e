import type { Settings, Syntax } from '../options.ts';
import { parse } from '../syntax/parse.ts';
import { settingsFor, SYSTEM_NAMES, type System } from '../systems/tools.ts';
import { type Conversion, convert } from './convert.ts';
import { withoutMinimal } from './minimal.ts';

export interface Audience {
  /** By default, the tool that `settings` are for. */
  tools?: readonly ('grep' | 'sed')[];
  /** Write both cases of each letter, for a place that takes no flag to ignore case. */
  bothCases?: boolean;
}

/**
 * What `pattern` means under `settings`, written in `syntax` so that the tools read it so on every system. A
 * tab may come out as the character itself, where some tool has no escape for it.
 */
export function portablePattern(
  pattern: string,
  settings: Settings,
  syntax: Syntax,
  { tools = [settings.flavour?.endsWith('sed') ? 'sed' : 'grep'], bothCases }: Audience = {},
): Conversion {
  const readers = (Object.keys(SYSTEM_NAMES) as System[]).flatMap((system) =>
    tools.map((tool) => settingsFor(tool, system).flavour!),
  );
  return convert(withoutMinimal(parse(pattern, settings), settings), {
    syntax,
    readers,
    newline: settings.newline,
    bothCases,
  });
}
