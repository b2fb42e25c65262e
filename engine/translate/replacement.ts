/** The replacement of sed's `s` command. */
import { identityOf, type Message, msg, plural } from '../message.ts';
import type { Dialect } from '../options.ts';
import type { Span } from '../span.ts';

export type CaseChange = 'U' | 'L' | 'E' | 'u' | 'l';

export type Segment = { span: Span } & (
  { type: 'text'; text: string } | { type: 'group'; group: number } | { type: 'case'; change: CaseChange }
);

export interface ReplacementNote {
  severity: 'error' | 'warning' | 'info';
  message: Message;
  /** The whole new replacement. */
  fix?: { label: Message; replacement: string };
}

export interface Replacement {
  segments: Segment[];
  notes: ReplacementNote[];
}

/** What GNU sed makes of a backslash and a letter, in a pattern as in a replacement. */
export const SED_ESCAPES: Readonly<Record<string, string | undefined>> = {
  a: '\x07',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** GNU sed's escapes for a byte by its code, after their backslash: `\x26`, `\o046`, `\d038` and `\cA`. */
export const GNU_CODE = String.raw`x[\da-fA-F]{1,2}|o[0-7]{1,3}|d\d{1,3}|c\\\\|c.`;
const BASES: Record<string, number | undefined> = { x: 16, o: 8, d: 10 };

export function byteOf(escape: string): number {
  const rest = escape.slice(2);
  const base = BASES[escape[1]];
  return (base ? parseInt(rest, base) : rest[0].toUpperCase().charCodeAt(0) ^ 0x40) & 0xff;
}

/** Codes are taken in runs, because several bytes can make one character. */
const GNU_TOKEN = new RegExp(String.raw`(?<codes>(?:\\(?!c[^\0-\x7f])(?:${GNU_CODE}))+)|\\.|.`, 'gsu');
const GNU_ONLY = new RegExp(`^(?:[ULEul0tr]|(?!c)(?:${GNU_CODE}))`);
const ONE_CODE = new RegExp(String.raw`\\(?:${GNU_CODE})`, 'gs');

/** Null if the bytes are not UTF-8. */
function decoded(bytes: number[]): string | null {
  try {
    return decodeURIComponent(bytes.map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''));
  } catch {
    return null;
  }
}

export function parseReplacement(text: string, groupCount: number, dialect: Dialect): Replacement {
  const gnu = dialect === 'gnu';
  const segments: Segment[] = [];
  const notes = new Map<string, ReplacementNote>();
  const note = (
    severity: ReplacementNote['severity'],
    message: Message,
    fix?: ReplacementNote['fix'],
  ): void => {
    notes.set(identityOf(message), { severity, message, fix });
  };
  const rewritten = (change: (token: string) => string): string => text.replace(/\\.|&|\$\d/gs, change);

  for (const { 0: token, index, groups } of text.matchAll(gnu ? GNU_TOKEN : /\\.|./gsu)) {
    const span: Span = [index, index + token.length];
    const escaped = token.startsWith('\\') ? token.slice(1) : null;
    if (groups?.codes) {
      // What a code writes is plain text, even `&` or a backslash.
      const bytes = token.match(ONE_CODE)!.map(byteOf);
      const chars = decoded(bytes);
      segments.push({ type: 'text', text: chars ?? String.fromCharCode(...bytes), span });
      if (chars === null)
        note(
          'warning',
          msg`GNU sed writes \`${token}\` as bytes that are not UTF-8. They are shown as Latin-1.`,
        );
      if (/\\c\\(?!\\)/.test(token)) note('error', msg('After `\\c`, a backslash must be doubled.'));
    } else if (token === '&') {
      segments.push({ type: 'group', group: 0, span });
      const replacement = rewritten((token) => (token === '&' ? '\\&' : token));
      note('info', msg('`&` stands for the whole match. A plain ampersand is `\\&`.'), {
        label: msg('Write `\\&`'),
        replacement,
      });
    } else if (escaped === null) {
      segments.push({ type: 'text', text: token, span });
      if (token === '$' && /[1-9]/.test(text.charAt(index + 1))) {
        const replacement = rewritten((token) => token.replace(/^\$/, '\\'));
        note('warning', msg('`$1` is Perl, and plain text here. sed writes `\\1`.'), {
          label: msg('Use a backslash'),
          replacement,
        });
      }
    } else if (escaped === '') {
      note('error', msg('The replacement ends with a backslash. For a plain backslash, write `\\\\`.'));
    } else if (/^[1-9]$/.test(escaped) || (gnu && escaped === '0')) {
      segments.push({ type: 'group', group: Number(escaped), span });
      const digit = /\d/.exec(text.charAt(span[1]))?.[0];
      if (digit && escaped !== '0') {
        const message = msg`\`${token}${digit}\` is group ${escaped} and then a plain \`${digit}\`. sed can name only groups 1 to 9.`;
        note(Number(escaped + digit) <= groupCount ? 'warning' : 'info', message);
      }
      if (Number(escaped) > groupCount) {
        const tooFew = plural(
          groupCount,
          msg`\`${token}\` refers to group ${escaped}, but the pattern has only ${groupCount} group.`,
          msg`\`${token}\` refers to group ${escaped}, but the pattern has only ${groupCount} groups.`,
        );
        note(
          'error',
          groupCount > 0
            ? tooFew
            : msg`\`${token}\` refers to group ${escaped}, but the pattern has no groups.`,
        );
      }
    } else if (gnu && /^[ULEul]$/.test(escaped)) {
      segments.push({ type: 'case', change: escaped as CaseChange, span });
    } else {
      const control = gnu || escaped === 'n' ? SED_ESCAPES[escaped] : undefined;
      segments.push({ type: 'text', text: control ?? escaped, span });
      const gnuOnly = !gnu && GNU_ONLY.exec(text.slice(index + 1, index + 5))?.[0];
      if (gnuOnly) {
        note(
          'warning',
          msg`\`\\${gnuOnly}\` works only in the GNU dialect. Here it is a plain \`${gnuOnly}\`.`,
        );
      }
    }
  }
  return { segments, notes: [...notes.values()] };
}
