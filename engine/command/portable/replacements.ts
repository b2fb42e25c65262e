/** Which sed reads which escapes of a replacement. `\1`, `\&`, `\n` and their like are read by all. */
import { GNU_CODE } from '../../translate/replacement.ts';
import type { Substitution } from '../tools/sed/commands.ts';
import type { SedScript } from '../tools/sed/script.ts';
import type { System } from '../pipeline/call.ts';

const ESCAPE = new RegExp(String.raw`\\(?:${GNU_CODE}|.)`, 'gs');
const KNOWN: Record<System, RegExp> = { gnu: /^.([ULEul0afv]|[xodc].)/, macos: /^.x./, alpine: /^.0/ };

export function escapesIn({ text }: SedScript, { replacementSpan }: Substitution): string[] {
  return text.slice(...replacementSpan).match(ESCAPE) ?? [];
}

export function knowsEscape(system: System, escape: string): boolean {
  return KNOWN[system].test(escape);
}
