/** Which sed reads which escapes of a replacement. `\1`, `\&`, `\n` and their like are read by all. */
import { GNU_CODE } from '../../translate/replacement.ts';
import type { Substitution } from '../sed/commands.ts';
import type { Script } from '../sed/script.ts';
import type { System } from '../tools/call.ts';

const ESCAPE = new RegExp(String.raw`\\(?:${GNU_CODE}|.)`, 'gs');
const KNOWN: Record<System, RegExp> = { gnu: /^.([ULEul0afv]|[xodc].)/, macos: /^.x./, alpine: /^.0/ };

export function escapesIn({ text }: Script, { replacementSpan }: Substitution): string[] {
  return text.slice(...replacementSpan).match(ESCAPE) ?? [];
}

export function knowsEscape(system: System, escape: string): boolean {
  return KNOWN[system].test(escape);
}
