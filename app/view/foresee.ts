/**
 * The regex that an edited command will hold, told without reading the command. The reading comes a frame later,
 * and has the last word. This lets the commonest edit, typing within the regex, be matched at once.
 */
import type { RegexView } from '../../engine/command/check/describe.ts';
import { editedSpan } from '../work/diffText.ts';

/** Text that the shell hands on unchanged, and that does not end its word. */
const UNTOUCHED = { single: /^[^']+$/, double: /^[^"$`\\!]+$/, bare: /^[\p{L}\p{N}_.^+]+$/u };
/** An option, a second pattern, a character that pasting may have damaged, or an escape that sed resolves itself. */
const SPECIAL = /^-|[\p{C}\p{Pi}\p{Pf}]|[^\P{Z} ]|\\(?![!-/:-@[\]^{|}1-9wWsSbB])/u;

/** `regex` is one of the line `before`. Null unless the edit is within it, and of text that stands for itself. */
export function foresee({ spans, verbatim, tool }: RegexView, before: string, line: string): string | null {
  if (!verbatim) return null;
  const pattern = editedSpan(before, line, spans[0]);
  if (pattern === null) return null;
  const tail = before.slice(spans[0][1]);
  const endsEarly = tool.endsWith('sed')
    ? pattern.includes(tail[0])
    : verbatim === 'bare' && /^[<>]/.test(tail);
  return UNTOUCHED[verbatim].test(pattern) && !SPECIAL.test(pattern) && !endsEarly ? pattern : null;
}
