/**
 * Parses the usual part of PCRE2's syntax, as GNU grep 3.8 sets it up: the classes hold only ASCII, and `$` is the very
 * end. It throws a refusal only for the plain faults, and a doubt for all else that it does not know.
 */
import { withAllCases } from '../../../../locale/case.ts';
import { type CharSet, complement, NEWLINE, range, union } from '../../../../locale/charset.ts';
import { classSet, isClassName } from '../../../../locale/classes.ts';
import { type Message, msg } from '../../../../message.ts';
import { isAscii } from '../../../pipeline/bytes.ts';
import type { CallRegex } from '../../../pipeline/call.ts';
import { doubt, refusal, type Stop } from '../../../pipeline/problem.ts';
import { placeIn } from '../../../pipeline/regexes.ts';
import { type Anchor, branchesOf, isFixed, nodesOf, type PerlNode, sequence, SPACE, WORD } from './tree.ts';

const DEEPEST = 100;
const LARGEST_BOUND = 65_535;

const setOf = (chars: string): CharSet => union(Array.from(chars, (char) => range(char.codePointAt(0)!)));

const SHORTHANDS: Partial<Record<string, CharSet>> = {
  d: classSet('digit', 'C'),
  s: SPACE,
  w: WORD,
  h: union([setOf('\t \xa0\u1680\u180e\u202f\u205f\u3000'), range(0x2000, 0x200a)]),
  v: setOf('\n\v\f\r\x85\u2028\u2029'),
};
const CONTROLS: Partial<Record<string, number>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };
const ANCHORS: Partial<Record<string, Anchor>> = {
  A: 'start',
  z: 'end',
  Z: 'lastLineEnd',
  b: 'wordBoundary',
  B: 'notWordBoundary',
};
const NAME = String.raw`([A-Za-z_]\w{0,31})`;
const NAMED_GROUP = new RegExp(String.raw`\?(?:P?<${NAME}>|'${NAME}')`, 'y');
const NAMED_REFERENCE = new RegExp(
  String.raw`\\k<${NAME}>|\\k'${NAME}'|\\[kg]\{${NAME}\}|\(\?P=${NAME}\)`,
  'y',
);

class PerlParser {
  private readonly pattern: string;
  private at = 0;
  private flags: string;
  private isQuoting = false;
  private depth = 0;
  private groupCount = 0;
  private readonly closed = new Set<number>();
  private readonly names = new Map<string, number>();

  constructor(
    private readonly regex: CallRegex,
    private readonly bytes: boolean,
  ) {
    this.pattern = regex.pattern;
    this.flags = regex.ignoreCase ? 'i' : '';
  }

  parse(): PerlNode {
    const root = this.alternation();
    if (this.take(/\)/y)) throw this.fault(msg('This `)` has no matching `(`.'), this.at - 1);
    if (this.isQuoting && this.regex.whole === 'word') throw this.unknown(this.pattern.lastIndexOf('\\Q'));
    return root;
  }

  private take(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.at;
    const found = syntax.exec(this.pattern);
    if (found) this.at += found[0].length;
    return found;
  }

  /** For `-w`, grep pastes the pattern into a longer one, which can mend a fault. So can reading it as bytes. */
  private fault(message: Message, start: number): Stop {
    const place = placeIn(this.regex, [start, this.at]);
    return this.regex.whole === 'word' || (this.bytes && !isAscii(this.pattern))
      ? doubt(message, place)
      : refusal(message, place, undefined, 'invalid-pattern');
  }

  private unknown(start: number): Stop {
    const text = this.pattern.slice(start, this.at);
    return doubt(
      msg`Leftmost cannot tell what \`${text}\` does in \`grep -P\`.`,
      placeIn(this.regex, [start, this.at]),
    );
  }

  private alternation(): PerlNode {
    const children = [this.branch()];
    while (this.take(/\|/y)) children.push(this.branch());
    return children.length === 1 ? children[0] : { type: 'alternation', children };
  }

  /** Passes over what stands for nothing, even between an item and its repetition. */
  private skip(): void {
    for (;;) {
      if (this.take(/\\E/y)) this.isQuoting = false;
      else if (this.isQuoting) return;
      else if (this.take(/\\Q/y)) this.isQuoting = true;
      else if (this.take(/\(\?#[^)]*\)/y)) continue;
      else if (!this.flags.includes('x')) return;
      else if (this.take(this.regex.whole === 'word' ? /[^\0-\x7f]|#/uy : /[^\0-\x7f]/uy))
        throw this.unknown(this.at - 1);
      else if (!this.take(/[\t-\r ]+|#[^]*/y)) return;
    }
  }

  private branch(): PerlNode {
    const items: PerlNode[] = [];
    for (this.skip(); this.at < this.pattern.length; this.skip()) {
      if (!this.isQuoting && '|)'.includes(this.pattern[this.at])) break;
      const start = this.at;
      const atom = this.isQuoting ? this.literal(this.character()) : this.atom();
      if (atom) items.push(this.repeated(atom, start));
    }
    return { type: 'sequence', children: items };
  }

  private bounds(): [min: number, max: number] | null {
    const start = this.at;
    const [sign, min, comma, max] = this.take(/[*+?]|\{(\d+)(,(\d+)?)?\}/y) ?? [];
    // Later versions of PCRE2 take `{,2}` and `{1, 2}` as bounds.
    if (!sign && this.take(/\{[ ,]*\d[\d ,]*\}/y)) throw this.unknown(start);
    if (!sign) return null;
    if (!min) return [Number(sign === '+'), sign === '?' ? 1 : Infinity];
    if (Math.max(Number(min), Number(max ?? 0)) > LARGEST_BOUND || Number(max ?? min) < Number(min))
      throw this.fault(
        msg`In an interval, the first number must not be larger than the second, and neither may be larger than ${LARGEST_BOUND}.`,
        start,
      );
    return [Number(min), Number(max ?? (comma ? Infinity : min))];
  }

  private repeated(body: PerlNode, start: number): PerlNode {
    this.skip();
    const bounds = !this.isQuoting && this.bounds();
    if (!bounds) return body;
    const [min, max] = bounds;
    if (body.type === 'anchor' || body.type === 'keep' || body.type === 'look' || max === 0)
      throw this.unknown(start);
    const end = this.at;
    this.skip();
    const mode = this.isQuoting ? undefined : this.take(/[?+]/y)?.[0];
    if (mode && this.at > end + 1) throw this.unknown(start);
    const node: PerlNode = { type: 'repeat', min, max, isLazy: mode === '?', body };
    return mode === '+' ? { type: 'atomic', body: node } : node;
  }

  private character(): number {
    return this.take(/[^]/uy)![0].codePointAt(0)!;
  }

  private withCases(set: CharSet): CharSet {
    return this.flags.includes('i') ? withAllCases(set, this.bytes ? 'C' : 'unicode') : set;
  }

  private literal(code: number): PerlNode {
    const written = range(code);
    return { type: 'set', set: this.withCases(written), ...(this.flags.includes('i') && { written }) };
  }

  /** Null for `(?i)` and its like. */
  private atom(): PerlNode | null {
    const start = this.at;
    if (this.bounds()) {
      const text = this.pattern.slice(start, this.at);
      throw this.fault(msg`There is nothing before \`${text}\` that it can repeat.`, start);
    }
    const reference = this.reference();
    if (reference) return reference;
    if (this.take(/\(/y)) return this.group(start);
    if (this.take(/\[/y)) return this.bracket(start);
    if (this.take(/\\/y)) return this.escape(start);
    if (this.take(/\./y)) return { type: 'set', set: complement(this.flags.includes('s') ? [] : NEWLINE) };
    const isMultiline = this.flags.includes('m');
    if (this.take(/\^/y)) return { type: 'anchor', kind: isMultiline ? 'lineStart' : 'start' };
    if (this.take(/\$/y)) return { type: 'anchor', kind: isMultiline ? 'lineEnd' : 'end' };
    return this.literal(this.character());
  }

  private reference(): PerlNode | null {
    const start = this.at;
    const found = this.take(/\\([1-9]\d*)|\\g(-?\d+)|\\g\{(-?\d+)\}/y) ?? this.take(NAMED_REFERENCE);
    if (!found) return null;
    const name = found.slice(1).join('');
    const group = this.names.get(name) ?? Number(name) + (name.startsWith('-') ? this.groupCount + 1 : 0);
    if (!this.closed.has(group)) throw this.unknown(start);
    return { type: 'backref', group, ignoreCase: this.flags.includes('i') };
  }

  private group(start: number): PerlNode | null {
    const outer = this.flags;
    const [, on, off = '', end] = this.take(/\?([imsx]*)(?:-([imsx]*))?([:)])/y) ?? [];
    if (end && /x.*x/.test(on)) throw this.unknown(start);
    if (end) this.flags = [...new Set(outer + on)].filter((flag) => !off.includes(flag)).join('');
    if (end === ')') return null;
    const kind = end ?? this.take(/\?(>|<?[=!])/y)?.[1];
    const name = kind ? undefined : this.take(NAMED_GROUP)?.slice(1).join('');
    const isOther = !kind && !name && this.take(/\?.?|\*\w*/uy);
    if (isOther || (name && this.names.has(name)) || ++this.depth > DEEPEST) throw this.unknown(start);
    const group = kind ? 0 : ++this.groupCount;
    if (name) this.names.set(name, group);

    const body = this.alternation();
    if (!this.take(/\)/y)) throw this.fault(msg('This `(` is never closed.'), start);
    this.flags = outer;
    this.depth--;
    if (kind === ':') return { type: 'sequence', children: [body] };
    if (kind === '>') return { type: 'atomic', body };
    if (kind) return this.look(kind, body, start);
    this.closed.add(group);
    return { type: 'group', group, body };
  }

  private look(kind: string, body: PerlNode, start: number): PerlNode {
    const isBehind = kind.startsWith('<');
    const inner = nodesOf(body);
    if (inner.some(({ type }) => type === 'keep'))
      throw this.fault(msg('`\\K` is not allowed inside a lookahead or a lookbehind.'), start);
    const repeatsLoosely = (node: PerlNode): boolean =>
      node.type === 'repeat' && node.min !== node.max && isFixed(node);
    if (isBehind && inner.some((node) => node.type === 'backref' || repeatsLoosely(node)))
      throw this.unknown(start);
    if (isBehind && !branchesOf(body).every(isFixed))
      throw this.fault(
        msg('A lookbehind must have a fixed length. Put `\\K` after that text instead.'),
        start,
      );
    return { type: 'look', isBehind, negated: kind.endsWith('!'), body };
  }

  private escape(start: number): PerlNode {
    const letter = this.take(/[AzZbBKR]|N(?!\{)/y)?.[0];
    if (letter === 'K') return { type: 'keep' };
    if (letter === 'N') return { type: 'set', set: complement(NEWLINE) };
    if (letter === 'R') {
      const children = [
        sequence([this.literal(13), this.literal(10)]),
        { type: 'set', set: SHORTHANDS.v! } as const,
      ];
      return { type: 'atomic', body: { type: 'alternation', children } };
    }
    if (letter) return { type: 'anchor', kind: ANCHORS[letter]! };
    const member = this.escaped(start);
    if (typeof member === 'number') return this.literal(member);
    const text = this.pattern.slice(start, this.at);
    return { type: 'set', set: member, ...(!this.bytes && /[DSW]/.test(text) && { unreliable: text }) };
  }

  /** What follows a backslash, inside or outside a list: one character, or a class. */
  private escaped(start: number): number | CharSet {
    if (this.at === this.pattern.length) throw this.fault(msg`The pattern ends with a backslash.`, start);
    const [, braced, hex, octal] =
      this.take(/x\{([\da-fA-F]{1,6})\}|x([\da-fA-F]{1,2})|(0[0-7]{0,2})/y) ?? [];
    if (braced ?? hex ?? octal) {
      const code = octal ? parseInt(octal, 8) : parseInt(braced ?? hex, 16);
      if (code > (this.bytes ? 0xff : 0x10ffff) || (code >= 0xd800 && code <= 0xdfff))
        throw this.unknown(start);
      return code;
    }
    const letter = this.take(/[a-zA-Z\d]/y)?.[0];
    if (!letter) return this.character();
    const set = SHORTHANDS[letter.toLowerCase()];
    if (set) return letter in SHORTHANDS ? set : complement(set);
    const control = CONTROLS[letter];
    if (control) return control;
    this.take(/\{[^}]*\}/y);
    throw this.unknown(start);
  }

  private member(): number | CharSet {
    const start = this.at;
    const [, negated, name] = this.take(/\[:(\^?)([a-z]+):\]/y) ?? [];
    if (name) {
      const meant = this.flags.includes('i') && /^(upper|lower)$/.test(name) ? 'alpha' : name;
      const set = isClassName(meant)
        ? classSet(meant, 'C')
        : meant === 'word'
          ? WORD
          : meant === 'ascii' && range(0, 127);
      if (!set) throw this.unknown(start);
      return negated ? complement(set) : set;
    }
    if (this.take(/\[([:.=])(?:\\.|[^\]])*?\1\]/y)) throw this.unknown(start);
    if (this.take(/\\b/y)) return 8;
    return this.take(/\\/y) ? this.escaped(start) : this.character();
  }

  private bracket(start: number): PerlNode {
    if (this.take(/([:.=])(?:\\.|[^\]])*?\1\]/y)) throw this.unknown(start);
    const negated = this.take(/\^/y);
    const [chars, classes]: CharSet[][] = [[], []];
    do {
      if (this.at === this.pattern.length) throw this.fault(msg('This `[` is never closed.'), start);
      const from = this.at;
      const first = this.member();
      const last = this.take(/-(?=[^\]])/y) ? this.member() : null;
      if (last === null && typeof first !== 'number') classes.push(first);
      else if (typeof first === 'number' && (last === null || (typeof last === 'number' && first <= last)))
        chars.push(range(first, last ?? first));
      else {
        const text = this.pattern.slice(from, this.at);
        throw this.fault(
          msg`\`${text}\` is not a valid range. To match a hyphen, put \`-\` last in the bracket expression.`,
          from,
        );
      }
    } while (!this.take(/\]/y));
    // PCRE2 decides on all wide characters at once, by the last class that it reads.
    const isWide = (set: CharSet): boolean => set.at(-1)! > 0x10000;
    if (classes.some(isWide) && this.pattern.slice(start, this.at).includes('[:') && classes.length > 1)
      throw this.unknown(start);
    const finish = (own: CharSet): CharSet =>
      negated ? complement(union([own, ...classes])) : union([own, ...classes]);
    const written = union(chars);
    return {
      type: 'set',
      set: finish(this.withCases(written)),
      ...(this.flags.includes('i') && { written: finish(written) }),
    };
  }
}

/** Throws a `Stop`. With `bytes`, each character of the pattern is a byte. */
export function parsePerl(regex: CallRegex, bytes: boolean): PerlNode {
  return new PerlParser(regex, bytes).parse();
}
