/** What each sed makes of backslashes outside a regex. */
import type { Span } from '../../../span.ts';
import { byteOf, type CaseChange, GNU_CODE, SED_ESCAPES } from '../../../translate/replacement.ts';
import { fromBytes } from '../../pipeline/bytes.ts';
import { doubt } from '../../pipeline/stop.ts';
import type { Segment } from './commands.ts';
import type { SedScript } from './script.ts';

const ESCAPE = {
  gnu: new RegExp(String.raw`\\(?:${GNU_CODE}|.)`, 'gs'),
  macos: /\\(?:x[\da-fA-F]{1,2}|.)/gs,
  alpine: /\\./gs,
};
/** Until its run is decoded, a byte above 127 is a lone surrogate, this far up. */
const HIGH_BYTES = 0xdc00;

/** The character that an escape stands for, if it is one of those for writing characters. */
function characterOf(escape: string, { system }: SedScript): string | undefined {
  const [, letter] = escape;
  if (escape.length === 2) return system === 'gnu' || /[nrt]/.test(letter) ? SED_ESCAPES[letter] : undefined;
  const byte = byteOf(escape);
  return String.fromCharCode(byte > 127 ? HIGH_BYTES + byte : byte);
}

/** Turns each escape into what `change` returns, which is told the character that it stands for, if any. */
export function unescape(
  script: SedScript,
  text: string,
  span: Span,
  change: (escaped: string, char: string | undefined) => string,
): string {
  const { system, options, regexes } = script;
  const changed = text.replace(ESCAPE[system], (escape) => {
    if (escape === '\\c\\') throw script.refusal('After `\\c`, a backslash must be doubled.', span);
    return change(escape.slice(1), characterOf(escape, script));
  });
  if (system === 'macos' && changed.includes('\0'))
    regexes.defer(doubt('macOS sed cuts a text short at `\\x00`.', script.place(span)));
  return changed.replace(/[\udc80-\udcff]+/gu, (run) => {
    const bytes = String.fromCharCode(...Array.from(run, (unit) => unit.charCodeAt(0) - HIGH_BYTES));
    const decoded = options.bytes ? bytes : fromBytes(bytes);
    if (decoded === null)
      regexes.defer(doubt('These bytes are not UTF-8, and such output cannot be shown.', script.place(span)));
    return decoded ?? '';
  });
}

export function readReplacement(script: SedScript, span: Span, delimiter: string): Segment[] {
  const { system, text } = script;
  let source = text.slice(...span);
  if (system !== 'macos' && delimiter !== '&') {
    source = source.replace(/\\(.)/gs, (escape, char) => (char === delimiter ? char : escape));
  }
  // First come the escapes that write characters. On macOS, an `&` so written is the match.
  const normal = unescape(script, source, span, (escaped, char) => {
    if (char === '\\' && system === 'macos') {
      const message = `macOS sed takes \`\\${escaped}\` as the start of an escape, and does not check what follows.`;
      script.regexes.defer(doubt(message, script.place(span)));
      return '\\\\';
    }
    if (char !== undefined)
      return /[&\\]/.test(char) && system === 'gnu' && escaped[0] !== 'c' ? `\\${char}` : char;
    if (system === 'gnu' && escaped === 'c') return '\\';
    return system !== 'macos' || /[1-9&\\]/.test(escaped) ? `\\${escaped}` : escaped;
  });
  const token = system === 'macos' ? /\\[\d&\\]|[^&\\]+|./gs : /\\.|[^&\\]+|./gsu;
  return (normal.match(token) ?? []).map((text): Segment => {
    if (text === '&') return { group: 0 };
    if (/^\\\d$/.test(text)) return { group: Number(text[1]) };
    if (system === 'gnu' && /^\\[ULEul]$/.test(text)) return { change: text[1] as CaseChange };
    return { text: text.replace(/^\\(?=.)/s, '') };
  });
}

/** The characters of one list of `y`. */
export function readList(script: SedScript, span: Span, delimiter: string): string[] {
  const { system, text } = script;
  const drops = { gnu: /[^c]/, macos: /[[\\]/, alpine: /\n/ }[system];
  const source = text
    .slice(...span)
    .replace(/\\(.)/gs, (escape, char) => (char === delimiter ? char : escape));
  return [
    ...unescape(
      script,
      source,
      span,
      (escaped, char) => char ?? (drops.test(escaped) ? escaped : system === 'gnu' ? '' : `\\${escaped}`),
    ),
  ];
}
