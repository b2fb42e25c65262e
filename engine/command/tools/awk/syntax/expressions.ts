/** Parses expressions, with one method for each level of precedence, from the loosest down. */
import { msg } from '../../../../message.ts';
import { placeOf } from '../../../pipeline/getopt.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { type Arithmetic, type Expression, isTarget, type Relation, type AssignTarget } from './ast.ts';
import { type TokenCursor, outerPlace } from './cursor.ts';
import { stringOf } from './escapes.ts';
import type { AwkToken } from './lexer.ts';

const ASSIGNMENTS = ['=', '+=', '-=', '*=', '/=', '%=', '^=', '**='];

export class ExpressionParser {
  /** Among the arguments of `print`, outside any bracket, where `>` and `|` redirect. */
  private isPrinting = false;

  constructor(private readonly cursor: TokenCursor) {}

  expression(): Expression {
    return this.within(false, () => this.choice());
  }

  /** expression {`,` expression} */
  list(): Expression[] {
    return this.within(false, () => this.items());
  }

  /** The arguments of `print`, with or without parentheses. */
  printed(): Expression[] {
    const items = this.within(true, () => this.items());
    return items.length === 1 && items[0].type === 'group' ? items[0].items : items;
  }

  /** What follows the `>` or `|` of `print`. */
  destination(): Expression {
    return this.within(true, () => this.concatenation());
  }

  /** `[` list `]` */
  subscripts(): Expression[] {
    const { cursor } = this;
    cursor.expect('[');
    const subscripts = this.list();
    cursor.expect(']');
    if (cursor.is('[') && cursor.quirks.hasExtensions)
      throw doubt(msg`Leftmost does not support arrays of arrays.`, placeOf(cursor.token));
    return subscripts;
  }

  private within<Result>(isPrinting: boolean, parse: () => Result): Result {
    const outer = this.isPrinting;
    this.isPrinting = isPrinting;
    const result = this.cursor.nested(parse);
    this.isPrinting = outer;
    return result;
  }

  private items(): Expression[] {
    const items = [this.choice()];
    while (this.cursor.accept(',')) {
      this.cursor.skipNewlines();
      items.push(this.choice());
    }
    return items;
  }

  /** or [`?` choice `:` choice] */
  private choice(): Expression {
    const { cursor } = this;
    const test = this.logical('or');
    const mark = cursor.accept('?');
    if (!mark) return test;
    const branch = (): Expression => {
      if (cursor.quirks.breaksAfterQuestionMark) cursor.skipNewlines();
      return this.operand(() => cursor.nested(() => this.choice()));
    };
    const yes = branch();
    cursor.expect(':');
    return { type: 'choice', test, yes, no: branch(), place: placeOf(mark) };
  }

  /** The right side of an operator. In a grammar, an assignment there needs no parentheses. */
  private operand(parse: () => Expression): Expression {
    const node = parse();
    if (node.type === 'assign' && this.cursor.quirks.parsesLoosely) throw this.cursor.unsure(node.place);
    return node;
  }

  private logical(type: 'or' | 'and'): Expression {
    const side = (): Expression => (type === 'or' ? this.logical('and') : this.membership());
    let left = side();
    for (let operator; (operator = this.cursor.accept(type === 'or' ? '||' : '&&'));) {
      this.cursor.skipNewlines();
      left = { type, left, right: this.operand(side), place: placeOf(operator) };
    }
    return left;
  }

  /** match {`in` name} */
  private membership(): Expression {
    const { cursor } = this;
    let left = this.match();
    while (cursor.accept('in')) {
      // Where `in` binds tighter than a comparison, the awks part ways.
      if (/^(compare|match)$/.test(left.type) && !cursor.quirks.hasExtensions)
        throw cursor.unsure(left.place);
      const name = cursor.name();
      left = { type: 'in', name: name.text, subscripts: [left], place: placeOf(name) };
      if (
        cursor.is('[', '<', '<=', '==', '!=', '>=', '~', '!~', '+', '-', '*', '/', '%', '^') ||
        this.startsOperand()
      )
        throw cursor.unsure();
      if (cursor.is('>') && !this.isPrinting) throw cursor.unsure();
    }
    return left;
  }

  private match(): Expression {
    const { cursor } = this;
    let left = this.comparison();
    for (let operator; (operator = cursor.accept('~', '!~'));) {
      const right = this.operand(() => this.comparison());
      const isMixed = [left, right].some(({ type }) => type === 'compare' || type === 'match');
      if (isMixed && !cursor.quirks.hasExtensions) throw cursor.unsure(placeOf(operator));
      left = { type: 'match', isNegated: operator.text === '!~', left, right, place: placeOf(operator) };
    }
    return left;
  }

  private comparison(): Expression {
    const { cursor } = this;
    const relations = ['<', '<=', '==', '!=', '>=', ...(this.isPrinting ? [] : ['>'])];
    const left = this.assignment();
    const token = cursor.accept(...relations);
    if (!token) return left;
    const place = placeOf(token);
    if (this.isPrinting && cursor.quirks.hasNarrowTerms)
      throw cursor.refuse(
        msg`${cursor.dialect.title} needs parentheses around a comparison in \`print\`.`,
        place,
      );
    const right = this.operand(() => this.assignment());
    if (cursor.is(...relations) && !cursor.quirks.hasExtensions) throw cursor.unsure();
    return { type: 'compare', operator: token.text as Relation, left, right, place };
  }

  /** An assignment binds tightly to its left and loosely to its right, so `a && b = c || d` sets `b` to `c || d`. */
  private assignment(): Expression {
    const { cursor } = this;
    const target = this.piped();
    if (!cursor.is(...ASSIGNMENTS)) return target;
    if (!isTarget(target)) {
      const isSure = cursor.quirks.hasExtensions && target.type !== 'step';
      throw isSure || /^(number|string)$/.test(target.type) ? cursor.unexpected() : cursor.unsure();
    }
    const token = this.operator();
    const operator = (token.text.slice(0, -1) || null) as Arithmetic | null;
    return {
      type: 'assign',
      operator,
      target,
      value: cursor.nested(() => this.choice()),
      place: placeOf(token),
    };
  }

  /** Takes an operator, with `**` written as `^`. */
  private operator(): AwkToken {
    const { cursor } = this;
    if (cursor.is('**', '**=') && !cursor.quirks.hasDoubleStar)
      throw cursor.refuse(msg`${cursor.dialect.title} has no \`**\`. Write \`^\`.`);
    const token = cursor.take();
    return { ...token, text: token.text.replace('**', '^') };
  }

  /** concatenation {`|` `getline` [target]} */
  private piped(): Expression {
    const { cursor } = this;
    let left = this.concatenation();
    while (!this.isPrinting && cursor.is('|', '|&') && cursor.peek(1)?.text === 'getline') {
      const place = placeOf(cursor.take());
      const reason = msg`\`| getline\` starts another program. Leftmost does not run other programs.`;
      left = { type: 'unrun', reason, parts: [left, this.concatenation()], place };
    }
    return left;
  }

  private startsOperand(): boolean {
    const { cursor } = this;
    return (
      cursor.is('$', '(', '!', '++', '--', 'getline', '@') ||
      !/^(symbol|keyword|end)$/.test(cursor.token.kind)
    );
  }

  private concatenation(): Expression {
    let left = this.binary(['+', '-']);
    while (this.startsOperand()) {
      const { token, quirks } = this.cursor;
      const place = placeOf(token);
      const isOdd =
        token.kind === 'regex' ||
        token.text === 'getline' ||
        (quirks.parsesLoosely && token.text === 'length' && this.cursor.peek(1)?.text !== '(') ||
        this.cursor.peek(-1)!.kind === 'regex';
      if (isOdd && !quirks.hasExtensions) throw this.cursor.unsure(place);
      const right = this.binary(['+', '-']);

      left = { type: 'concat', left, right, place };
    }
    return left;
  }

  /** Sums, and the products inside them. */
  private binary(operators: string[]): Expression {
    const side = (): Expression => (operators.includes('+') ? this.binary(['*', '/', '%']) : this.unary());
    let left = side();
    while (this.cursor.is(...operators)) left = this.arithmetic(left, side);
    return left;
  }

  private arithmetic(left: Expression, side: () => Expression): Expression {
    const { cursor } = this;
    if (cursor.is('/') && cursor.quirks.expectsRegexEarly && /^(\+\+|--|length)$/.test(cursor.peek(-1)!.text))
      throw cursor.unsure();
    const token = this.operator();
    const [operator, right, place] = [token.text as Arithmetic, side(), placeOf(token)];
    if (
      cursor.quirks.hasNarrowTerms &&
      (right.type === 'regex' || (left.type === 'regex' && operator !== '/'))
    )
      throw operator === '+' || operator === '-'
        ? cursor.unsure(place)
        : cursor.refuse(msg`${cursor.dialect.title} needs parentheses around a regex in arithmetic.`, place);
    return { type: 'arithmetic', operator, left, right, place };
  }

  /** {`!` | `-` | `+`} power */
  private unary(rest = (): Expression => this.power()): Expression {
    const { cursor } = this;
    const token = cursor.accept('!', '-', '+');
    if (!token) return rest();
    const operand = cursor.nested(() => this.unary(rest));
    if (operand.type === 'regex' && token.text !== '!' && cursor.quirks.hasNarrowTerms)
      throw cursor.unsure(operand.place);
    return { type: 'unary', operator: token.text as '!' | '-' | '+', operand, place: placeOf(token) };
  }

  private power(): Expression {
    const { cursor } = this;
    const exponent = (): Expression => {
      const base = this.unary(() => this.step());
      if (!cursor.is('^', '**')) return base;
      if (base.type === 'unary') throw cursor.unsure();
      return cursor.dialect.meet('powersFromLeft')
        ? base
        : this.arithmetic(base, () => cursor.nested(exponent));
    };
    let left = this.step();
    while (cursor.is('^', '**')) left = this.arithmetic(left, exponent);
    return left;
  }

  /** (`++` | `--`) target | primary [`++` | `--`] */
  private step(): Expression {
    const { cursor } = this;
    const prefix = cursor.accept('++', '--');
    const target = prefix ? this.target() : this.primary();
    if (!isTarget(target)) {
      if (cursor.is('++', '--') && cursor.quirks.parsesLoosely) throw cursor.unsure();
      return target;
    }
    const token = prefix ?? cursor.accept('++', '--');
    if (!token) return target;
    if (!prefix && target.type === 'field') {
      const { index } = target;
      const isCount = index.type === 'variable' && index.name === 'NF';
      if (/^(field|unary|step)$/.test(index.type) || (isCount && cursor.quirks.stepsFieldCount))
        throw cursor.unsure(placeOf(token));
    }
    return {
      type: 'step',
      by: token.text === '++' ? 1 : -1,
      isPrefix: Boolean(prefix),
      target,
      place: placeOf(token),
    };
  }

  private target(): AssignTarget {
    const { cursor } = this;
    if (cursor.token.kind !== 'name' && !cursor.is('$')) throw cursor.unexpected();
    return this.primary() as AssignTarget;
  }

  private primary(): Expression {
    const { cursor } = this;
    const { token, dialect } = cursor;
    const { kind, text } = token;
    const place = placeOf(token);
    if (token.isOpen)
      throw cursor.refuse(
        kind === 'string' ? msg`This string has no closing \`"\`.` : msg`This regex has no closing \`/\`.`,
      );
    if (cursor.is('(')) return this.group();
    if (cursor.is('@') && cursor.quirks.hasExtensions)
      throw doubt(msg`Leftmost does not support gawk’s \`@\`.`, place);
    if (/^(symbol|keyword|end)$/.test(kind) && !cursor.is('$', 'getline')) throw cursor.unexpected();
    cursor.take();
    switch (kind) {
      case 'number':
        return { type: 'number', value: this.numberOf(token), place };
      case 'string':
        return {
          type: 'string',
          value: stringOf(dialect, { text: token.inside!, place }, cursor.isBytes),
          place,
        };
      case 'regex':
        return { type: 'regex', place };
      case 'name':
        if (cursor.is('[')) return { type: 'element', name: text, subscripts: this.subscripts(), place };
        return { type: 'variable', name: text, place };
      case 'call':
      case 'builtin':
        return this.call(token);
      case 'keyword':
        return this.getline(token);
      default: {
        const inner = (): Expression => (cursor.is('++', '--') ? this.step() : this.primary());
        const index = cursor.nested(() => this.unary(inner));
        if (
          index.type === 'regex' ||
          cursor.peek(-1)!.text === 'length' ||
          (index.type === 'unary' && cursor.is('^', '**'))
        )
          throw cursor.unsure(place);
        return { type: 'field', index, place };
      }
    }
  }

  private numberOf({ text, ...place }: AwkToken): number {
    const { dialect, token } = this.cursor;
    const isOctal = /^0[0-7]+$/.test(text) && Number(text) > 7;
    if (/^0x/i.test(text) || (text === '0' && /^x[\da-f]/i.test(token.text))) dialect.meet('readsOctal');
    const value = isOctal && dialect.meet('readsOctal') ? parseInt(text, 8) : Number(text);
    if (!Number.isFinite(value)) throw this.cursor.unsure(placeOf(place));
    return value;
  }

  /** `(` list `)` [`in` name] */
  private group(): Expression {
    const { cursor } = this;
    const isFirst = /^printf?$/.test(cursor.peek(-1)?.text ?? '');
    const place = placeOf(cursor.take());
    const items = this.list();
    cursor.expect(')');
    const isLast = cursor.is(';', '\n', '}', '>', '>>', '|', '|&', ')') || cursor.token.kind === 'end';
    if (items.length === 1 || (isFirst && isLast)) return { type: 'group', items, place };
    if (!cursor.accept('in'))
      throw cursor.object(
        msg`A list in parentheses must be followed by \`in\`, or must be the whole argument list of \`print\` or \`printf\`.`,
        place,
      );
    const name = cursor.name();
    if (cursor.is('[')) throw cursor.unsure();
    return { type: 'in', name: name.text, subscripts: items, place: placeOf(name) };
  }

  /** name `(` [list] `)` | `length` */
  private call(token: AwkToken): Expression {
    const { cursor } = this;
    const node = { type: token.kind as 'call' | 'builtin', name: token.text, place: placeOf(token) };
    if (!cursor.accept('(')) {
      if (token.text === 'length') {
        if (
          cursor.quirks.parsesLoosely &&
          !cursor.is(';', '\n', '}', ')', ',', '<', '<=', '==', '!=', '>=', '>', '&&', '||', '%')
        )
          throw cursor.unsure();
        return { ...node, args: [] };
      }
      if (cursor.quirks.hasNarrowTerms) throw cursor.unsure(outerPlace(token));
      throw cursor.refuse(
        msg`\`${token.text}\` is a function of ${cursor.dialect.title}, so it needs \`(\` after it.`,
        node.place,
      );
    }
    const args = cursor.is(')') ? [] : this.list();
    cursor.expect(')');
    return { ...node, args };
  }

  /** `getline` [target] [`<` sum] */
  private getline(token: AwkToken): Expression {
    const { cursor } = this;
    const place = placeOf(token);
    const target = cursor.token.kind === 'name' || cursor.is('$') ? this.target() : null;
    if (cursor.accept('<')) {
      const reason = msg`\`getline <\` reads another file, but Leftmost has only one subject.`;
      return { type: 'unrun', reason, parts: [this.binary(['+', '-'])], place };
    }
    if (this.startsOperand() || cursor.is('+', '-', '*', '/', '%', '^', ...ASSIGNMENTS))
      throw cursor.unsure();
    return { type: 'getline', target, place };
  }
}
