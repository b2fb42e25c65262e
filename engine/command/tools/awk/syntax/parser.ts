/** Parses the rules, functions and statements of a program. Each method names its production. */
import { msg } from '../../../../message.ts';
import { placeOf } from '../../../pipeline/getopt.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { type Expression, type AwkNodeOf, type Phase, type Statement, type Tree, ungrouped } from './ast.ts';
import { type TokenCursor, outerPlace } from './cursor.ts';
import { ExpressionParser } from './expressions.ts';

export class Parser {
  private readonly tree: Tree = {
    phases: { BEGIN: [], BEGINFILE: [], ENDFILE: [], END: [] },
    rules: [],
    functions: new Map(),
  };
  private readonly expressions: ExpressionParser;
  private owner: Phase | 'rule' | 'function' = 'rule';
  /** The loops and switches around the statement at hand. */
  private readonly around: ('loop' | 'switch')[] = [];

  constructor(
    private readonly cursor: TokenCursor,
    private readonly args: readonly string[],
  ) {
    this.expressions = new ExpressionParser(cursor);
  }

  /** {item [terminator]}, for each of the arguments that hold the program. */
  program(): Tree {
    const { cursor } = this;
    while (cursor.at < cursor.tokens.length) {
      if (cursor.token.kind === 'end' || cursor.is('\n')) cursor.take();
      else if (!cursor.is(';')) this.item();
      else if (cursor.quirks.allowsEmptyRules) cursor.take();
      else throw cursor.peek(-1)?.text === '\n' ? cursor.unsure() : cursor.unexpected();
    }
    return this.tree;
  }

  private item(): void {
    const { cursor } = this;
    if (/^(BEGIN|END)FILE$/.test(cursor.token.text)) cursor.dialect.meet('hasExtensions');
    const phase = cursor.accept('BEGIN', 'BEGINFILE', 'ENDFILE', 'END');
    if (phase) {
      this.owner = phase.text as Phase;
      if (!cursor.is('{'))
        throw cursor.object(msg`\`${phase.text}\` needs a \`{\` after it, on the same line.`, placeOf(phase));
      this.tree.phases[this.owner].push(this.block());
    } else if (cursor.accept('function', 'func')) this.function();
    else this.rule();
    cursor.accept(';');
  }

  /** [expression [`,` expression]] [block] */
  private rule(): void {
    const { cursor } = this;
    this.owner = 'rule';
    if (cursor.token.kind === 'keyword' && /^(printf?|if|for|while)$/.test(cursor.token.text))
      throw cursor.refuse(msg`\`${cursor.token.text}\` must be inside an action, between \`{\` and \`}\`.`);
    const [start, place] = [cursor.at, placeOf(cursor.token)];
    const patterns = cursor.is('{') ? [] : this.expressions.list();
    if (patterns.length > 2) throw cursor.object(msg`A range can have only two patterns.`, patterns[2].place);
    const [pattern, middle] = [this.sourceFrom(start), cursor.at];
    const hasAction = cursor.is('{');
    if (!hasAction && !cursor.is(';', '\n') && cursor.token.kind !== 'end')
      throw cursor.quirks.allowsEmptyRules && cursor.is('BEGIN', 'END', 'function', 'func')
        ? cursor.unsure()
        : cursor.unexpected();
    const action: Statement = hasAction ? this.block() : { type: 'print', args: [], file: null, place };
    this.tree.rules.push({ patterns, action, source: { pattern, action: this.sourceFrom(middle) } });
  }

  private sourceFrom(start: number): string {
    const { tokens, at } = this.cursor;
    if (start === at) return '';
    const [first, last] = [tokens[start], tokens[at - 1]].map(outerPlace);
    return this.args[first.argument].slice(first.span[0], last.span[1]);
  }

  /** `function` name `(` [name {`,` name}] `)` block */
  private function(): void {
    const { cursor, tree } = this;
    this.owner = 'function';
    const name = cursor.token.kind === 'call' ? cursor.take() : cursor.name();
    if (tree.functions.has(name.text))
      throw cursor.object(msg`The function \`${name.text}\` is defined twice.`, placeOf(name));
    const parameters: string[] = [];
    cursor.expect('(');
    while (!cursor.is(')')) {
      if (parameters.length > 0) {
        cursor.expect(',');
        cursor.skipNewlines();
      }
      const parameter = cursor.name();
      if ([name.text, ...parameters].includes(parameter.text)) throw cursor.unsure(placeOf(parameter));
      parameters.push(parameter.text);
    }
    cursor.take();
    cursor.skipNewlines();
    tree.functions.set(name.text, { parameters, body: this.block() });
  }

  /** `{` {statement} `}` */
  private block(): Statement {
    const block = this.statements(this.cursor.expect('{'));
    this.cursor.expect('}');
    return block;
  }

  private statements(opener: Statement['place']): Statement {
    const { cursor } = this;
    const body: Statement[] = [];
    for (cursor.skipNewlines(); !cursor.is('}', 'case', 'default') && cursor.token.kind !== 'end';)
      body.push(this.statement());
    return { type: 'block', body, place: placeOf(opener) };
  }

  /** A statement, with the newlines before and after it. */
  private statement(): Statement {
    const { cursor } = this;
    cursor.skipNewlines();
    const statement = cursor.nested(() => this.bareStatement());
    cursor.skipNewlines();
    return statement;
  }

  private bareStatement(): Statement {
    const { cursor } = this;
    const place = placeOf(cursor.token);
    if (cursor.is('{')) return this.block();
    if (cursor.accept(';')) return { type: 'block', body: [], place };
    if (cursor.accept('if')) {
      const [test, yes] = [this.condition(), this.statement()];
      return { type: 'if', test, yes, no: cursor.accept('else') && this.statement(), place };
    }
    if (cursor.accept('while')) {
      const test = this.condition();
      return { type: 'loop', start: null, test, step: null, body: this.loopBody(), testsFirst: true, place };
    }
    if (cursor.is('for')) return this.for();
    if (cursor.is('switch')) return this.switch();
    const isSwitch = cursor.token.text === 'switch';
    const statement = cursor.is('do') ? this.do() : (this.jump() ?? this.simple());
    if (isSwitch && cursor.is('{')) throw cursor.refuse(msg`Only gawk has \`switch\`.`, place);
    if (!cursor.accept(';', '\n') && !cursor.is('}') && cursor.token.kind !== 'end') {
      if (
        cursor.quirks.parsesLoosely &&
        (cursor.is('{') || /^(loop|break|continue|next|nextfile)$/.test(statement.type))
      )
        throw cursor.unsure();
      throw cursor.unexpected();
    }
    return statement;
  }

  /** `(` expression `)` */
  private condition(): Expression {
    this.cursor.expect('(');
    const test = this.expressions.expression();
    this.cursor.expect(')');
    return test;
  }

  private loopBody(): Statement {
    this.around.push('loop');
    const body = this.statement();
    this.around.pop();
    return body;
  }

  /** `do` statement `while` condition */
  private do(): Statement {
    const place = placeOf(this.cursor.take());
    const body = this.loopBody();
    this.cursor.expect('while');
    return { type: 'loop', start: null, test: this.condition(), step: null, body, testsFirst: false, place };
  }

  /** `for` `(` (name `in` name | [simple] `;` [expression] `;` [simple]) `)` statement */
  private for(): Statement {
    const { cursor } = this;
    const place = placeOf(cursor.take());
    cursor.expect('(');
    if (cursor.peek(1)?.text === 'in' && cursor.peek(3)?.text === ')') {
      const key: AwkNodeOf<'variable'> = {
        type: 'variable',
        place: placeOf(cursor.token),
        name: cursor.name().text,
      };
      cursor.take();
      const name = cursor.name().text;
      cursor.take();
      return { type: 'each', key, name, body: this.loopBody(), place };
    }
    const part = <Part>(end: string, parse: () => Part): Part | null => {
      const found = cursor.is(end) ? null : parse();
      cursor.expect(end);
      cursor.skipNewlines();
      return found;
    };
    const start = part(';', () => this.simple());
    const test = part(';', () => this.expressions.expression());
    const step = part(')', () => this.simple());
    return { type: 'loop', start, test, step, body: this.loopBody(), testsFirst: true, place };
  }

  /** `switch` condition `{` {(`case` constant | `default`) `:` {statement}} `}` */
  private switch(): Statement {
    const { cursor } = this;
    const place = placeOf(cursor.take());
    const value = this.condition();
    const cases: AwkNodeOf<'switch'>['cases'] = [];
    const seen = new Set<string>();
    cursor.skipNewlines();
    cursor.expect('{');
    cursor.skipNewlines();
    this.around.push('switch');
    for (let keyword; (keyword = cursor.accept('case', 'default'));) {
      const start = cursor.at;
      const label = keyword.text === 'case' ? this.expressions.expression() : null;
      const constant = label?.type === 'unary' && label.operator !== '!' ? label.operand : label;
      if (constant && !(constant === label ? /^(number|string|regex)$/ : /^number$/).test(constant.type))
        throw cursor.refuse(msg`A \`case\` accepts only a number, a string or a regex.`, constant.place);
      const text = label ? this.sourceFrom(start).replace(/^["/+]|["/]$/g, '') : '\0';
      if (seen.has(text)) throw cursor.unsure(placeOf(keyword));
      seen.add(text);
      cases.push({ label, body: this.statements(cursor.expect(':')) });
    }
    this.around.pop();
    cursor.expect('}');
    return { type: 'switch', value, cases, place };
  }

  private get isAtEnd(): boolean {
    return this.cursor.is(';', '\n', '}') || this.cursor.token.kind === 'end';
  }

  /** `break` | `continue` | `next` | `nextfile` | (`exit` | `return`) [expression] */
  private jump(): Statement | null {
    const { cursor, owner, around } = this;
    const token = cursor.accept('break', 'continue', 'next', 'nextfile', 'exit', 'return');
    if (!token) return null;
    const type = token.text as 'break' | 'continue' | 'next' | 'nextfile' | 'exit' | 'return';
    const place = placeOf(token);
    const leavesRecord = owner === 'rule' || (owner === 'function' && cursor.quirks.allowsNextInFunction);
    const isAllowed = {
      break: around.length > 0,
      continue: around.includes('loop'),
      next: leavesRecord,
      nextfile: leavesRecord,
      exit: true,
      return: owner === 'function',
    }[type];
    if (!isAllowed && (type === 'nextfile' || (type === 'return' && cursor.quirks.hasNarrowTerms)))
      throw cursor.unsure(place);
    if (!isAllowed) throw cursor.object(msg`${cursor.dialect.title} does not allow \`${type}\` here.`, place);
    if (type !== 'exit' && type !== 'return') return { type, place };
    return { type, value: this.isAtEnd ? null : this.expressions.expression(), place };
  }

  /** print | `delete` name [subscripts] | expression */
  private simple(): Statement {
    const { cursor, expressions } = this;
    const place = placeOf(cursor.token);
    if (cursor.is('print', 'printf')) return this.print();
    if (!cursor.accept('delete')) {
      const expression = expressions.expression();
      const isBare = /^(variable|number|string)$/.test(ungrouped(expression).type);
      if (isBare && cursor.quirks.refusesBareValues && (this.isAtEnd || cursor.is(')')))
        throw cursor.unsure(place);
      return { type: 'expression', expression, place };
    }
    if (cursor.is('(')) throw cursor.unsure();
    const name = cursor.name().text;
    return { type: 'delete', name, subscripts: cursor.is('[') ? expressions.subscripts() : null, place };
  }

  /** (`print` | `printf`) [list] [(`>` | `>>` | `|`) destination] */
  private print(): Statement {
    const { cursor, expressions } = this;
    const token = cursor.take();
    const [type, place] = [token.text as 'print' | 'printf', placeOf(token)];
    const redirections = ['>', '>>', '|', ...(cursor.quirks.hasExtensions ? ['|&'] : [])];
    if (cursor.is('(') && cursor.peek(1)?.text === ')' && !cursor.quirks.hasExtensions) throw cursor.unsure();
    const args = this.isAtEnd || cursor.is(')', ...redirections) ? [] : expressions.printed();
    if (type === 'printf' && args.length === 0) throw doubt(msg`This \`printf\` has no format.`, place);
    const redirection = cursor.accept(...redirections);
    const file = redirection && expressions.destination();
    if (file && cursor.is('?') && !cursor.quirks.hasExtensions) throw cursor.unsure();
    if (!file || redirection.text[0] === '>') return { type, args, file, place };
    const reason = msg`\`${type} |\` starts another program. Leftmost does not run other programs.`;
    const expression: Expression = {
      type: 'unrun',
      reason,
      parts: [...args, file],
      place: placeOf(redirection),
    };
    return { type: 'expression', expression, place };
  }
}
