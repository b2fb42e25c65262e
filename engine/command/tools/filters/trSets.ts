/** The sets of `tr`, such as `a-z\n[:digit:]`. They are no bracket expressions, and each system reads them its own way. */
import { msg } from '../../../message.ts';
import { toBytes } from '../../pipeline/bytes.ts';
import { placeOf, type Value } from '../../pipeline/getopt.ts';
import { refusal } from '../../pipeline/problem.ts';
import { bySystem, each, on } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import { notKnown } from './arguments.ts';

export const SET_QUIRKS = {
  /** `\e` and `\x41` are escapes, and one that is not known keeps its backslash. */
  hasOwnEscapes: {
    ...on('alpine'),
    message: msg(
      'Alpine tr keeps a backslash that does not start an escape. The other systems remove the backslash.',
    ),
  },
  hasRepeats: {
    ...on('gnu', 'macos'),
    message: msg(
      'Alpine tr does not support `[x*]`, `[:print:]` or `[:graph:]`. It reads them as ordinary characters.',
    ),
  },
  /** It takes a `[` for the start of `[x*]` wherever a `*` comes before the `]`. */
  seeksAsterisk: on('macos'),
  backwardRange: {
    ...each('refused', 'literal', 'empty'),
    message: msg(
      'macOS tr reads a reversed range as three characters. Alpine tr reads it as an empty range.',
    ),
  },
};
const SETS_ON = bySystem(SET_QUIRKS);

/** Codes in order. `[x*]` is one code that `fills` the set to the length of the other. */
export interface SetPart {
  codes: number[];
  className?: string;
  isEquivalence?: boolean;
  fills?: boolean;
}

const CLASSES: Record<string, RegExp> = {
  ...{ alnum: /[A-Za-z\d]/, alpha: /[A-Za-z]/, blank: /[ \t]/, cntrl: /[^ -~]/, digit: /\d/, graph: /[!-~]/ },
  ...{ lower: /[a-z]/, print: /[ -~]/, punct: /[!-/:-@[-`{-~]/, space: /[ \t-\r]/, upper: /[A-Z]/ },
  xdigit: /[\dA-Fa-f]/,
};
const ESCAPES: Record<string, number | undefined> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  '\\': 92,
};
const LONGEST_REPEAT = 1000;

export const codesFrom = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

class SetReader {
  private at = 0;
  private readonly text: string;
  private readonly quirks: (typeof SETS_ON)['gnu'];

  constructor(
    private readonly reader: CallReader,
    private readonly value: Value,
    private readonly isWide: boolean,
  ) {
    this.text = isWide ? value.text : toBytes(value.text);
    this.quirks = SETS_ON[reader.system];
    if (/[\ud800-\udfff]/.test(this.text)) throw notKnown(reader, value);
  }

  parts(): SetPart[] {
    const parts: SetPart[] = [];
    while (this.at < this.text.length) parts.push(this.bracket() ?? this.range());
    return parts;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.text.slice(this.at));
    if (found) this.at += found[0].length;
    return found;
  }

  private character(): number {
    const { hasOwnEscapes } = this.quirks;
    const [, octal, hex] =
      this.take(hasOwnEscapes ? /^\\(?:([0-7]{1,3})|x([\dA-Fa-f]{1,2}))/ : /^\\([0-7]{1,3})/) ?? [];
    if (octal || hex) {
      const code = octal ? parseInt(octal, 8) : parseInt(hex, 16);
      if (code > (this.isWide ? 0x7f : 0xff)) throw notKnown(this.reader, this.value);
      return code;
    }
    const [char, next] = [this.text[this.at++], this.text.at(this.at)];
    if (char !== '\\' || next === undefined) return char.charCodeAt(0);
    const code = ESCAPES[next] ?? (!hasOwnEscapes ? next.charCodeAt(0) : next === 'e' ? 27 : undefined);
    if (code !== undefined) this.at++;
    return code ?? 92;
  }

  private range(): SetPart {
    const first = this.character();
    const dash = this.at;
    if (!this.take(/^-(?=.)/s)) return { codes: [first] };
    const last = this.character();
    const { backwardRange } = this.quirks;
    if (first <= last || backwardRange === 'empty') return { codes: codesFrom(first, last) };
    if (backwardRange === 'refused')
      throw refusal(
        msg`${this.reader.title} rejects a reversed range. If you mean the character \`-\`, put it last in the set.`,
        placeOf(this.value),
      );
    this.at = dash;
    return { codes: [first] };
  }

  private bracket(): SetPart | null {
    const { reader, value, quirks, at } = this;
    if (this.text[at] !== '[') return null;
    const [, className] = this.take(/^\[:([a-z]+):\]/) ?? [];
    if (className) {
      const isKnown =
        Object.hasOwn(CLASSES, className) && (quirks.hasRepeats || !/print|graph/.test(className));
      if (isKnown)
        return {
          className,
          codes: codesFrom(0, 127).filter((code) => CLASSES[className].test(String.fromCharCode(code))),
        };
      if (quirks.hasRepeats) throw refusal(msg`There is no class \`[:${className}:]\`.`, placeOf(value));
      this.at = at;
      return null;
    }
    const [, equal] = (!this.isWide && this.take(/^\[=([^\\])=\]/)) || [];
    if (equal) return { codes: [equal.charCodeAt(0)], isEquivalence: true };
    const rest = this.text.slice(at);
    if (/^\[(=|:.*:\])/s.test(rest)) throw notKnown(reader, value);
    if (!quirks.hasRepeats || !/^\[.[^\]]*\*.*\]/s.test(rest)) return null;
    this.at++;
    const code = this.character();
    const [, digits] = this.take(/^\*(|0[0-7]*|[1-9]\d*)\]/) ?? [];
    if (digits === undefined) {
      if (quirks.seeksAsterisk || this.text[this.at] === '*') throw notKnown(reader, value);
      this.at = at;
      return null;
    }
    const count = parseInt(digits || '0', digits.startsWith('0') ? 8 : 10);
    if (count > LONGEST_REPEAT) throw notKnown(reader, value);
    return { codes: Array<number>(count || 1).fill(code), fills: count === 0 };
  }
}

/** `isWide`: the codes are of characters, and not of bytes. A class has only its ASCII members. */
export function readSet(reader: CallReader, value: Value, isWide: boolean): SetPart[] {
  return new SetReader(reader, value, isWide).parts();
}
