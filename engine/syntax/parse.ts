/**
 * Recursive descent over both syntaxes and every flavour. Where flavours differ, it asks features.ts.
 *
 * A fault does not stop the parser: it is recorded and parsing goes on, so that the editor can colour a
 * half-typed pattern and `diagnose` can see all of it. The first fault is the pattern's error.
 */
import { RegexError } from '../error.ts';
import { LIMITS } from '../limits.ts';
import { msg } from '../message.ts';
import type { Settings } from '../options.ts';
import type { Span } from '../span.ts';
import { type Assertion, type Leaf, type Node, visitNodes } from './ast.ts';
import { parseBracket } from './bracket.ts';
import { applyEdits, type Edit } from './edits.ts';
import { parseCharacterEscape } from './escapes.ts';
import type { Feature, Use } from './features.ts';
import { parseRepetition, peekBrace, peekRepetition, type RepeatOperator } from './repetition.ts';
import { PatternCursor, type SyntaxFault, type Token } from './source.ts';

export interface Parsed {
  pattern: string;
  /** Only a best guess when there are faults. */
  root: Node;
  groupCount: number;
  tokens: Token[];
  faults: SyntaxFault[];
  uses: Use[];
  /** Whether it begins with `(?i)`, in a flavour that has that. */
  ignoresCase: boolean;
}

export const GNU_ASSERTIONS: Readonly<Record<string, Assertion | undefined>> = {
  '<': 'wordStart',
  '>': 'wordEnd',
  b: 'wordBoundary',
  B: 'notWordBoundary',
  '`': 'textStart',
  "'": 'textEnd',
};

/** The escapes that are a class or an anchor in some flavour. */
export const ESCAPE_FEATURES: Readonly<Record<string, Feature | undefined>> = {
  w: 'wordClass',
  W: 'wordClass',
  s: 'wordClass',
  S: 'wordClass',
  d: 'digitClass',
  D: 'digitClass',
  '<': 'wordEdge',
  '>': 'wordEdge',
  b: 'wordBoundary',
  B: 'notWordBoundary',
  y: 'gawkBoundary',
  '`': 'textAnchor',
  "'": 'textAnchor',
};
const SHORTHANDS = { w: 'word', s: 'space', d: 'digit' } as const;
/** Characters that mean themselves in every flavour, and that no operator follows. A word list is little else. */
const PLAIN_TEXT = /[^$()*+.?[\\^{|]{1,64}(?![*+?\\{])/uy;

export function parse(pattern: string, settings: Settings): Parsed {
  const source = new PatternCursor(pattern, settings);
  const parser = new Parser(source);
  const { tokens, faults, uses, expansions } = source;
  try {
    const root = parser.pattern();
    if (expansions.length > 0) return parseExpanded(source);
    const { groupCount, ignoresCase } = parser;
    return { pattern, root, groupCount, tokens, faults, uses, ignoresCase };
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    source.fault('ESPACE', error.span, error.reason);
    const root: Node = { type: 'empty', span: [0, 0] };
    return { pattern, root, groupCount: 0, tokens: [], faults, uses: [], ignoresCase: false };
  }
}

/** Parses again with `\x2e` and its like written out, and points the spans back at the text as it came. */
function parseExpanded({ text, settings, expansions }: PatternCursor): Parsed {
  const parsed = parse(applyEdits(text, expansions), settings);
  const origin = (at: number): number =>
    expansions.reduce((at, { span }: Edit) => (at > span[0] ? at + span[1] - span[0] - 1 : at), at);
  const moved = ([start, end]: Span): Span => [origin(start), origin(end)];
  const spanned: { span: Span }[] = [...parsed.tokens, ...parsed.faults, ...parsed.uses];
  visitNodes(parsed.root, (node) => {
    spanned.push(node, ...(node.type === 'bracket' ? node.items : []));
    if (node.type === 'repeat') node.operator = moved(node.operator);
  });
  for (const item of spanned) item.span = moved(item.span);
  for (const { span } of expansions) {
    parsed.uses.push({ feature: 'hexEscape', span }, { feature: 'escapedOperator', span });
  }
  return { ...parsed, pattern: text };
}

class Parser {
  groupCount = 0;
  ignoresCase = false;
  private depth = 0;
  /** The deepest nesting reached inside the piece being parsed. */
  private deepest = 0;
  /** Bit n is set when a back reference here may name group n. */
  private referable = 0;
  /** Faults of back references, which some flavours report only if the pattern has too few groups. */
  private readonly pending: [group: number, fault: SyntaxFault][] = [];
  /** Whether the cursor is between `\Q` and `\E`. */
  private quoting = false;

  constructor(private readonly source: PatternCursor) {}

  pattern(): Node {
    const { source } = this;
    const { length } = source.text;
    if (length > LIMITS.patternLength) {
      const message = msg`The pattern is longer than the limit of ${LIMITS.patternLength} characters.`;
      throw new RegexError('ESPACE', [LIMITS.patternLength, length], message);
    }
    if (length === 0 && source.meets('emptyPattern', 0) === 'refuses') {
      source.fault('EMPTY', [0, 0], msg('The pattern is empty. Type something to look for.'));
    }
    if (!source.basic && source.ahead(/\(\?i\)./sy) && source.meets('perlGroup', 0, 4) === 'has') {
      this.ignoresCase = source.eat('(?i)');
      source.token('paren', 0);
    }
    const root = this.alternation();
    for (const [group, fault] of this.pending) if (group > this.groupCount) source.faults.push(fault);
    return root;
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
      if (branch.span[0] === branch.span[1] && (more || bar))
        this.emptyBranch(more ? [source.at, source.at + source.spell('|').length] : bar!, more);
      if (!more) break;
      const barStart = source.at;
      source.eat(source.spell('|'));
      bar = source.token('bar', barStart);
      this.referable = before;
    }
    this.referable = after;
    return children.length === 1 ? children[0] : { type: 'alternation', children, span: source.since(start) };
  }

  private emptyBranch(bar: Span, isBeforeBar: boolean): void {
    const { source } = this;
    if (source.meets(source.basic && isBeforeBar ? 'leadingBar' : 'emptyBranch', ...bar) !== 'refuses')
      return;
    const optional = ['(', '…', ')', '?'].map((sign) => (sign === '…' ? sign : source.spell(sign))).join('');
    const message = msg`This \`${source.spell('|')}\` has nothing on one side. To make a part optional, write \`${optional}\`.`;
    source.fault('EMPTY', bar, message);
  }

  private seesBar(): boolean {
    const { source } = this;
    if (!source.basic) return source.sees('|');
    return source.sees('\\|') && source.meets('basicBar', source.at, source.at + 2) === 'has';
  }

  private seesBranchEnd(): boolean {
    const { source } = this;
    if (source.done || this.quoting) return source.done;
    return this.seesBar() || (this.depth > 0 && source.sees(source.spell(')')));
  }

  /** branch := piece* */
  private branch(): Node {
    const { source } = this;
    const start = source.at;
    const children: Node[] = [];
    while (!this.seesBranchEnd()) {
      const plain = !this.quoting && source.ahead(PLAIN_TEXT);
      if (plain) {
        for (const char of plain)
          children.push({ type: 'char', char, span: [source.at, (source.at += char.length)] });
        continue;
      }
      const piece = this.piece(children.length === 0);
      if (piece) children.push(piece);
    }
    const span = source.since(start);
    if (children.length === 0) return { type: 'empty', span };
    return children.length === 1 ? children[0] : { type: 'sequence', children, span };
  }

  /** piece := atom repetition*. Null for text that the flavour passes over. */
  private piece(isFirst: boolean): Node | null {
    const { source } = this;
    const outerDeepest = this.deepest;
    this.deepest = this.depth;
    let node = this.quoting ? this.quoted() : this.atom(isFirst);
    for (let sign; node && !this.quoting && (sign = peekRepetition(source)) && this.repeats(node, sign);) {
      const repetition = parseRepetition(source);
      const { operator } = repetition;
      if (node.type === 'repeat') {
        this.nest(this.deepest + 1, operator);
        if (source.meets(this.stacking(sign), ...operator) === 'refuses') this.refuseStacked(operator);
      }
      node = { type: 'repeat', ...repetition, children: [node], span: source.since(node.span[0]) };
    }
    if (node?.type === 'repeat' && source.basic && source.sees('\\+') && source.text[source.at - 1] !== '}') {
      const { at } = source;
      if (source.meets('basicPossessive', at, at + 2) === 'refuses') this.refuseStacked([at, at + 2]);
    }
    this.deepest = Math.max(this.deepest, outerDeepest);
    return node;
  }

  /** Whether the operator at the cursor applies to `node`. If not, it is read as the next atom. */
  private repeats(node: Node, sign: RepeatOperator): boolean {
    const { source } = this;
    const { at, basic } = source;
    const end = at + (sign === '*' ? 1 : source.spell(sign).length);
    if (node.type === 'repeat')
      return (
        this.stacking(sign) !== 'basicStackedSign' || source.meets('basicStackedSign', at, end) === 'has'
      );
    if (node.type !== 'assertion') return true;
    const isCaret = node.kind === 'lineStart';
    if (isCaret && basic) return sign !== '*' && source.has('basicSign') && source.has('basicAnchorRepeat');
    const support = source.meets(basic ? 'basicAnchorRepeat' : 'repeatedAnchor', at, end);
    // regex(7) lets any anchor but `^` repeat.
    return support === 'has' && !(isCaret && !source.has('stacked'));
  }

  /** What the operator `sign` spells when it follows another. */
  private stacking(sign: RepeatOperator): Feature {
    // Where `a*?` is one operator, a `?` gets here only as the second of `a*??`.
    if (!this.source.basic)
      return sign === '?' && this.source.support('lazy') !== 'minimal' ? 'lazy' : 'stacked';
    return sign === '*' || sign === '{' ? 'basicStacked' : 'basicStackedSign';
  }

  private refuseStacked(operator: Span): void {
    const message = msg(
      'One repetition operator cannot follow another. To repeat a repetition, put it in a group.',
    );
    this.source.fault('BADRPT', operator, message);
  }

  private nest(depth: number, span: Span): void {
    this.deepest = depth;
    if (depth > LIMITS.nesting) {
      const message = msg`The pattern nests deeper than the limit of ${LIMITS.nesting} levels.`;
      throw new RegexError('ESPACE', span, message);
    }
  }

  /** atom := group | bracket | '.' | '^' | '$' | escape | character */
  private atom(isFirst: boolean): Node | null {
    const { source } = this;
    const { at: start, basic } = source;
    const stray = this.strayOperator();
    if (stray !== undefined) return stray;
    if (source.eat(source.spell('('))) return this.group(start);
    if (source.sees('[')) return parseBracket(source);
    if (source.sees('\\')) return this.escape(start);

    const char = source.nextChar();
    if (char === '.') return { type: 'any', span: source.token('any', start) };
    if (char === '^' && !basic && !isFirst && source.meets('innerCaret', start) === 'refuses')
      source.fault('BADRPT', start, msg('This tool accepts `^` only at the start of an alternative.'));
    if (char === '^' && (!basic || isFirst)) return this.assertion('lineStart', start);
    if (char === '$' && (!basic || this.seesBranchEnd())) {
      if (!basic || !this.seesBar() || source.meets('dollarBeforeBar', start) === 'has')
        return this.assertion('lineEnd', start);
    }
    if (char === ')' && !basic && source.meets('loneParen', start) === 'refuses') {
      const message = msg('This `)` closes no group. For a plain parenthesis, write `\\)`.');
      source.fault('EPAREN', start, message);
    }
    return { type: 'char', char, span: source.since(start) };
  }

  private assertion(kind: Assertion, start: number): Leaf {
    return { type: 'assertion', kind, span: this.source.token('anchor', start) };
  }

  /** A repetition operator with nothing to repeat. Null if it is passed over, and undefined if it is none. */
  private strayOperator(): Leaf | null | undefined {
    const { source } = this;
    const { at: start, basic } = source;
    const sign = peekRepetition(source);
    // After an atom that can repeat, a `{` gets here only because it is plain.
    const isBound = sign === '{' && /^(open)?bound$/i.test(peekBrace(source)[0]);
    const isStrayBrace = !basic && source.sees('{') && !isBound && this.followsNothing;
    if (!isStrayBrace && (!sign || (basic && sign === '*'))) return undefined;
    const text = source.spell(sign ?? '{');
    const kind = basic ? (sign === '{' ? 'strayBasicBound' : 'strayBasicSign') : 'strayRepeat';
    const support = source.meets(isStrayBrace ? 'strayBrace' : kind, start, start + text.length);
    if (support === 'lacks' || (isStrayBrace && !sign && support === 'refuses' && !source.has('stacked')))
      return undefined;

    if (text === '{' && support === 'skips' && source.has('repeatedAnchor')) parseRepetition(source);
    else source.token('repeat', (source.at += text.length) - text.length);
    const span = source.since(start);
    if (support === 'skips' && !(this.depth > 0 && source.sees(')'))) return null;
    const char = text.at(-1)!;
    const message = msg`\`${text}\` has nothing before it to repeat. For the character itself, write \`${basic ? char : `\\${char}`}\`.`;
    if (support !== 'unknown') source.fault('BADRPT', span, message);
    return { type: 'char', char, span };
  }

  /** Whether the cursor is at the start of a branch, or just after an anchor or a stray operator. */
  private get followsNothing(): boolean {
    const { at, tokens, text, uses } = this.source;
    const last = tokens.at(-1);
    if (last?.span[1] !== at) return at === 0;
    if (last.kind === 'repeat')
      return uses.some((use) => use.span[1] === at && use.feature.startsWith('stray'));
    return last.kind === 'paren' ? text[last.span[0]] === '(' : last.kind === 'bar' || last.kind === 'anchor';
  }

  /** group := '(' '?:'? alternation ')' */
  private group(start: number): Node {
    const { source } = this;
    const perl = source.basic ? undefined : source.ahead(/\?(:|[-inlU]*[:)#])/y);
    const support =
      perl && source.meets(perl === '?:' ? 'perlGroup' : 'perlOption', start, source.at + perl.length);
    if (support === 'has' || support === 'unknown') source.eat(perl!.replace(')', ''));
    const group = source.at > start + source.spell('(').length ? undefined : ++this.groupCount;
    const opener = source.token('paren', start, group);
    this.nest(++this.depth, opener);
    const body = this.alternation();
    this.depth--;

    const close = source.at;
    if (source.eat(source.spell(')'))) source.token('paren', close, group);
    else {
      const plain = source.basic ? '(' : '\\(';
      const message = msg`This \`${source.spell('(')}\` is never closed. Add \`${source.spell(')')}\`, or write \`${plain}\` for a plain parenthesis.`;
      source.fault('EPAREN', opener, message);
    }
    if (close === opener[1]) source.meets('emptyGroup', start);
    if (!group) return { type: 'sequence', children: [body], span: source.since(start) };
    if (group <= 9) this.referable |= 1 << group;
    return { type: 'group', group, children: [body], span: source.since(start) };
  }

  /** escape := '\' character */
  private escape(start: number): Leaf | null {
    const { source } = this;
    const escaped = parseCharacterEscape(source, false);
    if (escaped !== null) return this.escapedChar(escaped, start, 'codeCase');
    source.at++;
    if (source.done) {
      const span = source.token('escape', start);
      source.fault(
        'EESCAPE',
        span,
        msg('The pattern ends with a backslash. For a plain backslash, write `\\\\`.'),
      );
      return { type: 'char', char: '\\', span };
    }

    const char = source.nextChar();
    if (char >= '1' && char <= '9' && (source.basic || source.meets('extendedBackref', start) === 'has'))
      return this.backref(Number(char), start);
    const feature = ESCAPE_FEATURES[char];
    if (feature && source.meets(feature, start) === 'has') {
      const of = SHORTHANDS[char.toLowerCase() as keyof typeof SHORTHANDS];
      if (!of) return this.assertion(GNU_ASSERTIONS[char] ?? 'wordBoundary', start);
      return { type: 'shorthand', of, negated: char < 'a', span: source.token('class', start) };
    }
    if (char === 'Q' && source.meets('quotation', start) === 'has') {
      source.token('escape', start);
      this.quoting = !source.eat('\\E');
      return null;
    }
    const span = source.token('escape', start);
    if (source.basic && char === ')') {
      source.fault('EPAREN', span, msg('This `\\)` closes no group. For a plain parenthesis, write `)`.'));
    }
    // GNU sed drops the backslash of a number that has no digits, so its library never sees that one.
    const isSmall = /[a-z]/.test(char) && !('dox'.includes(char) && source.has('sedEscape'));
    return this.escapedChar(char, start, isSmall ? 'escapedSmall' : 'escapedCase');
  }

  private escapedChar(char: string, start: number, feature: Feature): Leaf {
    const { source } = this;
    const hasCases =
      (source.settings.ignoreCase || this.ignoresCase) && char.toLowerCase() !== char.toUpperCase();
    const keepsCase = hasCases && source.meets(feature, start) === 'lacks';
    return { type: 'char', char, span: source.since(start), ...(keepsCase && { keepsCase }) };
  }

  /** One character between `\Q` and `\E`. */
  private quoted(): Leaf {
    const { source } = this;
    const start = source.at;
    const node: Leaf = { type: 'char', char: source.nextChar(), span: source.since(start) };
    this.quoting = !source.eat('\\E');
    if (!this.quoting) source.token('escape', source.at - 2);
    return node;
  }

  private backref(group: number, start: number): Leaf {
    const { source } = this;
    const span = source.token('backref', start, group);
    if (this.referable & (1 << group)) return { type: 'backref', group, span };
    const message =
      group > this.groupCount
        ? msg`\`\\${group}\` refers to group ${group}, but no such group comes before it.`
        : msg`\`\\${group}\` refers to group ${group}, but that group is still open or in another alternative.`;
    if (source.meets('looseBackref', start) === 'refuses') {
      source.fault('ESUBREG', span, message);
      return { type: 'backref', group, span };
    }
    this.pending.push([group, { code: 'ESUBREG', span, message }]);
    return { type: 'empty', span };
  }
}
