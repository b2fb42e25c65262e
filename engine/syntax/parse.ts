/**
 * Recursive descent over both syntaxes and both dialects, in one pass.
 *
 * A fault does not stop the parser: it is recorded and parsing goes on, so that the editor can colour a
 * half-typed pattern and `diagnose` can see all of it. The first fault is the pattern's error.
 */
import { RegexError } from '../error.ts';
import { formatCount, LIMITS } from '../limits.ts';
import type { Settings } from '../options.ts';
import type { Span } from '../span.ts';
import type { Assertion, Leaf, Node } from './ast.ts';
import { parseBracket } from './bracket.ts';
import { parseRepetition, peekRepetition } from './repetition.ts';
import { type Fault, Source, type Token } from './source.ts';

export interface Parsed {
  pattern: string;
  /** Only a best guess when there are faults. */
  root: Node;
  groupCount: number;
  tokens: Token[];
  faults: Fault[];
}

export const GNU_ASSERTIONS: Readonly<Record<string, Assertion | undefined>> = {
  '<': 'wordStart',
  '>': 'wordEnd',
  b: 'wordBoundary',
  B: 'notWordBoundary',
  '`': 'textStart',
  "'": 'textEnd',
};

export function parse(pattern: string, settings: Settings): Parsed {
  const source = new Source(pattern, settings);
  const parser = new Parser(source);
  try {
    const root = parser.pattern();
    return { pattern, root, groupCount: parser.groupCount, tokens: source.tokens, faults: source.faults };
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    source.fault('ESPACE', error.span, error.message);
    return {
      pattern,
      root: { type: 'empty', span: [0, 0] },
      groupCount: 0,
      tokens: [],
      faults: source.faults,
    };
  }
}

class Parser {
  groupCount = 0;
  private depth = 0;
  /** The deepest nesting reached inside the piece being parsed. */
  private deepest = 0;
  /** Bit n is set when a back reference here may name group n. */
  private referable = 0;

  constructor(private readonly source: Source) {}

  pattern(): Node {
    const { length } = this.source.text;
    if (length > LIMITS.patternLength) {
      const message = `The pattern is longer than the limit of ${formatCount(LIMITS.patternLength)} characters.`;
      throw new RegexError('ESPACE', [LIMITS.patternLength, length], message);
    }
    if (length === 0 && !this.source.gnu) {
      this.source.fault('EMPTY', [0, 0], 'The pattern is empty. Type something to look for.');
    }
    return this.alternation();
  }

  /** alternation := branch ('|' branch)* */
  private alternation(): Node {
    const { source } = this;
    const start = source.at;
    const before = this.referable;
    const children: Node[] = [];
    let after = before;
    let bar: Span | undefined;
    for (;;) {
      const branch = this.branch();
      children.push(branch);
      after |= this.referable;
      const more = this.seesBar();
      if (branch.type === 'empty' && !source.gnu && (more || bar)) {
        const message = 'This `|` has nothing on one side. To make a part optional, write `(…)?`.';
        source.fault('EMPTY', more ? [source.at, source.at + 1] : bar!, message);
      }
      if (!more) break;
      const barStart = source.at;
      source.eat(source.spell('|'));
      bar = source.token('bar', barStart);
      this.referable = before;
    }
    this.referable = after;
    return children.length === 1 ? children[0] : { type: 'alternation', children, span: source.since(start) };
  }

  private seesBar(): boolean {
    const { source } = this;
    return (!source.basic || source.gnu) && source.sees(source.spell('|'));
  }

  private seesBranchEnd(): boolean {
    const { source } = this;
    return source.done || this.seesBar() || (this.depth > 0 && source.sees(source.spell(')')));
  }

  /** branch := piece* */
  private branch(): Node {
    const start = this.source.at;
    const children: Node[] = [];
    while (!this.seesBranchEnd()) children.push(this.piece(children.length === 0));
    const span = this.source.since(start);
    if (children.length === 0) return { type: 'empty', span };
    return children.length === 1 ? children[0] : { type: 'sequence', children, span };
  }

  /** piece := atom repetition?, where GNU lets repetitions stack */
  private piece(isFirst: boolean): Node {
    const { source } = this;
    const outerDeepest = this.deepest;
    this.deepest = this.depth;
    let node = this.atom(isFirst);
    const repeatable = node.type !== 'assertion' || !(source.gnu || node.kind === 'lineStart');
    for (let sign; repeatable && (sign = peekRepetition(source));) {
      const { min, max, operator } = parseRepetition(source);
      if (node.type === 'repeat') {
        this.nest(this.deepest + 1, operator);
        if (!source.gnu || (source.basic && (sign === '*' || sign === '{'))) {
          const message = 'One repetition cannot follow another. To repeat a repetition, put it in a group.';
          source.fault('BADRPT', operator, message);
        }
      }
      node = { type: 'repeat', min, max, operator, children: [node], span: source.since(node.span[0]) };
    }
    this.deepest = Math.max(this.deepest, outerDeepest);
    return node;
  }

  private nest(depth: number, span: Span): void {
    this.deepest = depth;
    if (depth > LIMITS.nesting) {
      throw new RegexError(
        'ESPACE',
        span,
        `The pattern nests deeper than the limit of ${LIMITS.nesting} levels.`,
      );
    }
  }

  /** atom := group | bracket | '.' | '^' | '$' | escape | character */
  private atom(isFirst: boolean): Node {
    const { source } = this;
    const start = source.at;
    const sign = peekRepetition(source);
    if (sign === '{' || (sign && !source.basic)) return this.strayRepetition(sign);
    if (source.eat(source.spell('('))) return this.group(start);
    if (source.sees('[')) return parseBracket(source);
    if (source.eat('\\')) return this.escape(start);

    const char = source.nextChar();
    if (char === '.') return { type: 'any', span: source.token('any', start) };
    if (char === '^' && (!source.basic || isFirst)) return this.assertion('lineStart', start);
    if (char === '$' && (!source.basic || this.seesBranchEnd())) return this.assertion('lineEnd', start);
    return { type: 'char', char, span: source.since(start) };
  }

  private assertion(kind: Assertion, start: number): Leaf {
    return { type: 'assertion', kind, span: this.source.token('anchor', start) };
  }

  private strayRepetition(sign: string): Leaf {
    const { source } = this;
    const start = source.at;
    source.eat(source.spell(sign));
    const span = source.token('repeat', start);
    const plain = source.basic ? sign : `\\${sign}`;
    const message = `\`${source.spell(sign)}\` has nothing before it to repeat. For the character itself, write \`${plain}\`.`;
    source.fault('BADRPT', span, message);
    return { type: 'char', char: sign, span };
  }

  /** group := '(' alternation ')' */
  private group(start: number): Node {
    const { source } = this;
    const group = ++this.groupCount;
    const opener = source.token('paren', start, group);
    this.nest(++this.depth, opener);
    const body = this.alternation();
    this.depth--;

    const close = source.at;
    if (source.eat(source.spell(')'))) source.token('paren', close, group);
    else {
      const plain = source.basic ? '(' : '\\(';
      const message = `This \`${source.spell('(')}\` is never closed. Add \`${source.spell(')')}\`, or write \`${plain}\` for a plain parenthesis.`;
      source.fault('EPAREN', opener, message);
    }
    if (group <= 9) this.referable |= 1 << group;
    return { type: 'group', group, children: [body], span: source.since(start) };
  }

  /** escape := '\' character */
  private escape(start: number): Leaf {
    const { source } = this;
    if (source.done) {
      const span = source.token('escape', start);
      source.fault(
        'EESCAPE',
        span,
        'The pattern ends with a backslash. For a plain backslash, write `\\\\`.',
      );
      return { type: 'char', char: '\\', span };
    }

    const char = source.nextChar();
    if (char >= '1' && char <= '9' && (source.basic || source.gnu)) return this.backref(Number(char), start);
    if (source.gnu) {
      const kind = GNU_ASSERTIONS[char];
      if (kind) return this.assertion(kind, start);
      if ('wWsS'.includes(char)) {
        const of = 'wW'.includes(char) ? 'word' : 'space';
        return { type: 'shorthand', of, negated: 'WS'.includes(char), span: source.token('class', start) };
      }
    }
    const span = source.token('escape', start);
    if (source.basic && char === ')') {
      source.fault('EPAREN', span, 'This `\\)` closes no group. For a plain parenthesis, write `)`.');
    }
    return { type: 'char', char, span };
  }

  private backref(group: number, start: number): Leaf {
    const span = this.source.token('backref', start, group);
    if (!(this.referable & (1 << group))) {
      const reason =
        group > this.groupCount
          ? 'no such group comes before it'
          : 'that group is still open or in another branch';
      this.source.fault('ESUBREG', span, `\`\\${group}\` repeats the text of group ${group}, but ${reason}.`);
    }
    return { type: 'backref', group, span };
  }
}
