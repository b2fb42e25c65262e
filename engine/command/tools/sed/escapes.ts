/** What each sed makes of backslashes outside a regex. */
import { type Message, msg, plural } from '../../../message.ts';
import { byteOf, type CaseChange, SED_ESCAPES, type Segment } from '../../../translate/replacement.ts';
import { fromBytes } from '../../pipeline/bytes.ts';
import type { SedQuirks } from './quirks.ts';

/** The rules for one text, and where its faults go. */
export interface Escaping {
  quirks: SedQuirks;
  bytes: boolean;
  refuse(message: Message): void;
  doubt(message: Message): void;
}

/** Until its run is decoded, a byte above 127 is a lone surrogate, this far up. */
const HIGH_BYTES = 0xdc00;

/** The character that an escape stands for, if it is one of those for writing characters. */
function characterOf(escape: string, { escapeLetters }: SedQuirks): string | undefined {
  const [, letter] = escape;
  if (escape.length === 2) return escapeLetters.test(letter) ? SED_ESCAPES[letter] : undefined;
  const byte = byteOf(escape);
  return String.fromCharCode(byte > 127 ? HIGH_BYTES + byte : byte);
}

/** Turns each escape into what `change` returns, which is told the character that it stands for, if any. */
export function resolveEscapes(
  text: string,
  { quirks, bytes, refuse, doubt }: Escaping,
  change: (escaped: string, char: string | undefined) => string,
): string {
  const changed = text.replace(quirks.escape, (escape) => {
    if (escape === '\\c\\') refuse(msg('After `\\c`, a backslash must be doubled.'));
    return change(escape.slice(1), characterOf(escape, quirks));
  });
  if (quirks.rereadsCodes && changed.includes('\0')) doubt(msg('macOS sed drops the text after `\\x00`.'));
  return changed.replace(/[\udc80-\udcff]+/gu, (run) => {
    const raw = String.fromCharCode(...Array.from(run, (unit) => unit.charCodeAt(0) - HIGH_BYTES));
    const decoded = bytes ? raw : fromBytes(raw);
    if (decoded === null) doubt(msg`These bytes are not valid UTF-8, so Leftmost cannot show the output.`);
    return decoded ?? raw;
  });
}

const withoutEscapesOf = (delimiter: string, source: string): string =>
  source.replace(/\\(.)/gs, (escape, char) => (char === delimiter ? char : escape));

export function readReplacement(source: string, delimiter: string, escaping: Escaping): Segment[] {
  const { rereadsCodes, changesCase } = escaping.quirks;
  if (!rereadsCodes && delimiter !== '&') source = withoutEscapesOf(delimiter, source);
  // First come the escapes that write characters.
  const normal = resolveEscapes(source, escaping, (escaped, char) => {
    if (char === '\\' && rereadsCodes) {
      escaping.doubt(
        msg`macOS sed treats \`\\${escaped}\` as the start of an escape, and does not check what follows.`,
      );
      return '\\\\';
    }
    if (char !== undefined)
      return /[&\\]/.test(char) && !rereadsCodes && escaped[0] !== 'c' ? `\\${char}` : char;
    if (changesCase && escaped === 'c') return '\\';
    return !rereadsCodes || /[1-9&\\]/.test(escaped) ? `\\${escaped}` : escaped;
  });
  const token = rereadsCodes ? /\\[\d&\\]|[^&\\]+|./gs : /\\.|[^&\\]+|./gsu;
  return (normal.match(token) ?? []).map((text): Segment => {
    if (text === '&') return { group: 0 };
    if (/^\\\d$/.test(text)) return { group: Number(text[1]) };
    if (changesCase && /^\\[ULEul]$/.test(text)) return { change: text[1] as CaseChange };
    return { text: text.replace(/^\\(?=.)/s, '') };
  });
}

/** The characters of one list of `y`. */
export function readList(source: string, delimiter: string, escaping: Escaping): string[] {
  const { listEscapes, dropsOtherEscapes } = escaping.quirks;
  const change = (escaped: string, char?: string): string =>
    char ?? (listEscapes.test(escaped) ? escaped : dropsOtherEscapes ? '' : `\\${escaped}`);
  return [...resolveEscapes(withoutEscapesOf(delimiter, source), escaping, change)];
}

/** Null unless the replacement names a group past the last. */
export function missingGroupIn(replacement: readonly Segment[], groupCount: number): Message | null {
  const group = Math.max(0, ...replacement.map((segment) => ('group' in segment ? segment.group : 0)));
  if (group <= groupCount) return null;
  if (groupCount === 0) return msg`\`\\${group}\` refers to group ${group}, but the pattern has no groups.`;
  return plural(
    groupCount,
    msg`\`\\${group}\` refers to group ${group}, but the pattern has only 1 group.`,
    msg`\`\\${group}\` refers to group ${group}, but the pattern has only ${groupCount} groups.`,
  );
}
