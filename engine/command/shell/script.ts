/** Walks a command line, and lists its pipelines at every depth, with their words expanded. Nothing is run. */
import {
  type Assignment,
  type Command,
  forEachChild,
  parse,
  type ParsedScript,
  type PipelineNode,
  type Redirection,
  type SyntaxNode,
} from 'unbash';
import { type Message, msg } from '../../message.ts';
import type { Span } from '../../span.ts';
import { pasted } from './pasted.ts';
import { type Expansion, mergeSpans, textOf, type Traced } from './traced.ts';
import { type Argument, readHereDocument, readWord, spanOf, unsetIn, type WordContext } from './words.ts';
import { runsElsewhere, type ShellProgram, unwrap } from './wrappers.ts';

/** A redirection to a file. */
export interface Write {
  file: Argument;
  /** All of it is written, and its operator with any number before that. */
  source: Traced;
  operator: Traced;
  appends: boolean;
  /** Whether it takes standard output. */
  isOutput: boolean;
}

export interface ShellStage {
  span: Span;
  /** None for a loop or the like. Several for find and the commands that it runs. */
  programs: ShellProgram[];
  input: { file: Argument } | { text: Traced } | null;
  /** What takes its output in place of the screen. */
  output: Message | null;
  /** Its standard error goes where its output does. */
  mergesErrors?: boolean;
  writes: Write[];
  /** The pipelines at any depth in a loop, a group, a `<(…)` or the text of `sh -c`. They run while its files are open. */
  inner: Pipeline[];
}

export interface Pipeline {
  stages: ShellStage[];
  /** From its first stage to its last. */
  source: Traced;
  /** It follows `!` or `||`, so an `&&` after it would not depend on it alone. */
  needsBraces: boolean;
  isNegated: boolean;
  /** Nothing else in the line prints anything, or takes its output. */
  isWholeLine: boolean;
}

/** `[[ left =~ right ]]`. */
export interface RegexTest {
  left: Argument;
  right: Argument;
  /** Where an assignment could go before it. */
  statementStart: Traced;
  ignoreCase: boolean;
  /** The shell's own variables, whether or not they are exported. */
  environment: ReadonlyMap<string, string>;
}

export interface ShellScript {
  pipelines: Pipeline[];
  tests: RegexTest[];
  expansions: Expansion[];
  /** `source` is the whole assignment as it is written. */
  assignments: { name: string; value: Traced; source: Traced }[];
  /** What the shell would refuse, in the parser's own English. After an open quote it would wait for the rest. */
  errors: { words: string; span: Span; isUnfinished: boolean }[];
  /** What came along with the paste, and is not read. */
  ignored: Span[];
}

const DEEPEST_SHELL = 8;

/** A line that was cut out of a script may open a block that it does not close. */
const OPEN_BLOCK = /^expected .*('(then|do|fi|done|esac)'|brace group)/;

function isAssignment(node: SyntaxNode): boolean {
  if (node.type === 'Statement') return isAssignment(node.command);
  return node.type === 'Command' && (!node.name || /^(export|readonly|declare)$/.test(node.name.text));
}

class Walker {
  readonly script: Omit<ShellScript, 'ignored'> = {
    pipelines: [],
    tests: [],
    expansions: [],
    assignments: [],
    errors: [],
  };
  private assigned = new Map<string, Traced>();
  private exported = new Map<string, string>();
  private source: Traced = [];
  private statementStart: Traced = [];
  private main: SyntaxNode | undefined;
  private depth = 0;
  private ignoreCase = false;
  private readonly alternatives = new Set<SyntaxNode>();
  private readonly elsewhere = new Set<Pipeline>();

  constructor(private readonly given: WordContext['given']) {}

  private get context(): WordContext {
    const { source, assigned, given, script } = this;
    return { source, assigned, given, expansions: script.expansions, enter: (inner) => this.enter(inner) };
  }

  /** What is assigned inside may or may not hold afterwards, so it is forgotten. */
  private scoped(walk: () => void): void {
    const { assigned, exported, source, statementStart } = this;
    this.assigned = new Map(assigned);
    this.exported = new Map(exported);
    walk();
    for (const [name, value] of assigned) if (this.assigned.get(name) !== value) assigned.delete(name);
    Object.assign(this, { assigned, exported, source, statementStart });
  }

  enter(inner: ParsedScript | Traced): void {
    if (this.depth >= DEEPEST_SHELL) return;
    this.depth++;
    this.scoped(() => {
      if (!('type' in inner)) this.source = inner;
      const script = 'type' in inner ? inner : parse(textOf(inner));
      const end = textOf(this.source).trimEnd().length;
      // Text for another shell may get its missing quote from a value that is not known.
      for (const { message, pos } of (!unsetIn(this.source) && script.errors) || []) {
        if (this.depth === 1 && pos >= end - 1 && OPEN_BLOCK.test(message)) continue;
        const char = this.source[pos] ?? this.source.at(-1);
        this.script.errors.push({
          words: message,
          span: char.span,
          isUnfinished: message.startsWith('unterminated'),
        });
      }
      const [main, ...others] = script.commands.filter((statement) => !isAssignment(statement));
      if (this.depth === 1 && others.length === 0 && main === script.commands.at(-1) && !main?.background)
        this.main = main?.command;
      forEachChild(script, (child) => this.visit(child));
    });
    this.depth--;
  }

  private visit(node: SyntaxNode): void {
    const children = (): void => forEachChild(node, (child) => this.visit(child));
    switch (node.type) {
      case 'Statement':
        this.statementStart = this.source.slice(node.pos, node.pos + 1);
        return children();
      case 'Command':
      case 'Pipeline':
      case 'Redirected':
        return this.pipeline(node);
      case 'Word':
        return void readWord(node, this.context);
      case 'TestBinary': {
        if (node.operator !== '=~' || node.right.end <= node.right.pos) return children();
        const [left, right] = [node.left, node.right].map((word) => readWord(word, this.context).whole);
        const { statementStart, ignoreCase } = this;
        const environment = new Map(this.exported);
        for (const [name, value] of this.assigned) environment.set(name, textOf(value));
        return void this.script.tests.push({ left, right, statementStart, ignoreCase, environment });
      }
      case 'For':
      case 'Select':
        this.assigned.delete(node.name.value);
        return children();
      case 'CompoundList':
        return this.scoped(children);
      case 'AndOr':
        node.operators.forEach((each, at) => each === '||' && this.alternatives.add(node.commands[at + 1]));
        this.visit(node.commands[0]);
        if (node.commands.slice(0, -1).every(isAssignment) && !node.operators.includes('||'))
          return node.commands.slice(1).forEach((command) => this.visit(command));
        return this.scoped(() => node.commands.slice(1).forEach((command) => this.visit(command)));
      default:
        return children();
    }
  }

  private pipeline(node: Extract<PipelineNode, { type: 'Command' | 'Pipeline' | 'Redirected' }>): void {
    const [commands, prefixes] = node.type === 'Pipeline' ? [node.commands, node.prefixes] : [[node], []];
    const stages = commands
      .filter(({ pos, end }) => pos < end)
      .map((command, at): ShellStage => {
        const span = spanOf(this.source.slice(command.pos, command.end));
        const stage: ShellStage = { span, programs: [], input: null, output: null, writes: [], inner: [] };
        if (node.type === 'Pipeline' && node.operators[at] === '|&') stage.mergesErrors = true;
        if (command.type !== 'Command') this.compound(command, stage);
        else if (commands.length > 1) this.scoped(() => this.command(command, stage));
        else this.command(command, stage);
        return stage;
      });
    const isNegated = prefixes.filter(({ type }) => type === 'Negation').length % 2 === 1;
    this.script.pipelines.push({
      stages,
      source: this.source.slice(commands[0]?.pos ?? node.pos, node.end),
      needsBraces: isNegated || this.alternatives.has(node),
      isNegated,
      isWholeLine: node === this.main,
    });
  }

  /** The pipelines that `walk` finds, apart from those that see other files. */
  private found(walk: () => void): Pipeline[] {
    const { pipelines } = this.script;
    const { length } = pipelines;
    walk();
    return pipelines.slice(length).filter((pipeline) => !this.elsewhere.has(pipeline));
  }

  private compound(node: SyntaxNode, stage: ShellStage): void {
    if (node.type === 'Redirected')
      for (const redirection of node.redirects) this.redirect(redirection, stage);
    stage.inner = this.found(() => this.visit(node.type === 'Redirected' ? node.command : node));
  }

  /** Null for an array, or one of its elements. */
  private valueOf({ name, value, index, append }: Assignment): Traced | null {
    if (value.type !== 'Word' || index) {
      this.visit(value);
      return null;
    }
    const { chars } = readWord(value, this.context).whole;
    const before = append ? this.assigned.get(name) : [];
    return before ? [...before, ...chars] : null;
  }

  private command(node: Command, stage: ShellStage): void {
    const words: Argument[] = [];
    const alongside: Pipeline[] = [];
    for (const word of [node.name, ...node.args]) {
      if (word?.type !== 'Word') continue;
      const found = this.found(() =>
        readWord(word, this.context)
          .split()
          .forEach((each) => words.push(each)),
      );
      // A `$(…)` has ended before the redirections are made, and a `<(…)` has not.
      if (word.text.startsWith('<(')) alongside.push(...found);
    }
    const [name, ...rest] = words.map(({ text }) => text);
    const hasOption = (letter: string): boolean =>
      rest.some((text) => text[0] === '-' && text.includes(letter));
    const exports = name === 'export' || (/^(declare|typeset|local)$/.test(name) && hasOption('x'));
    const environment = new Map(this.exported);
    for (const assignment of [...node.prefix, ...node.suffix]) {
      if (assignment.type !== 'Assignment') continue;
      const { name } = assignment;
      const value = this.valueOf(assignment);
      const source = this.source.slice(assignment.pos, assignment.end);
      if (value && node.name?.value !== 'alias') this.script.assignments.push({ name, value, source });
      environment.set(name, textOf(value ?? []));
      if (node.name && assignment.pos < node.name.pos) continue;
      if (node.name?.value === 'alias') this.enter(value ?? []);
      else if (value) this.assigned.set(name, value);
      else this.assigned.delete(name);
      // A terminal has exported `LANG` already.
      if (exports || this.exported.has(name) || name === 'LANG') this.exported.set(name, textOf(value ?? []));
    }
    for (const redirection of node.redirects) this.redirect(redirection, stage);

    for (const text of rest) {
      if (name === 'unset' || (name === 'export' && hasOption('n'))) this.exported.delete(text);
      else if (exports && this.assigned.has(text)) this.exported.set(text, textOf(this.assigned.get(text)!));
    }
    if (/^(read|unset|mapfile|readarray|getopts|let)$/.test(name) || (name === 'printf' && rest[0] === '-v'))
      for (const text of rest) this.assigned.delete(text.replace(/\W.*/s, ''));
    if (name === 'shopt' && rest.includes('nocasematch')) this.ignoreCase = rest.includes('-s');
    const enter = (inner: Traced): void =>
      this.scoped(() => {
        this.exported = environment;
        if (name !== 'eval')
          this.assigned = new Map([...this.assigned].filter(([key]) => environment.has(key)));
        this.enter(inner);
      });
    stage.inner = this.found(() => {
      stage.programs = unwrap(words, { environment, wrappers: [], placeholder: null }, enter);
    });
    if (stage.programs.some(runsElsewhere))
      for (const each of stage.inner.splice(0)) this.elsewhere.add(each);
    stage.inner.push(...alongside);
  }

  private redirect(node: Redirection, stage: ShellStage): void {
    const descriptor = node.descriptor?.type === 'FileDescriptor' ? node.descriptor.value : null;
    if (node.type === 'HereDoc') {
      const { body, delimiter, operator } = node;
      const chars = delimiter?.quoted
        ? this.source.slice(body.pos, body.end)
        : readHereDocument(body, this.context);
      let isIndent = operator === '<<-';
      const text = chars.filter(({ text }) => {
        const isDropped = isIndent && text === '\t';
        isIndent = isDropped || (operator === '<<-' && text === '\n');
        return !isDropped;
      });
      if (!descriptor) stage.input = { text };
      return;
    }
    if (!node.target) return;
    const target = readWord(node.target, this.context).whole;
    const isCopy = node.operator === '>&' && /^(\d+-?|-)$/.test(target.text);
    if (!node.operator.startsWith('<') && !isCopy) {
      const operator = this.source.slice(node.pos, node.target.pos).filter(({ text }) => text.trim());
      const source = this.source.slice(node.pos, node.end);
      const [appends, isOutput] = [node.operator.endsWith('>>'), (descriptor ?? 1) === 1];
      stage.writes.push({ file: target, source, operator, appends, isOutput });
    }
    if (descriptor === 2 && /^(1|\/dev\/stdout)$/.test(target.text)) stage.mergesErrors = true;
    if (node.type === 'HereString') {
      if (!descriptor) stage.input = { text: [...target.chars, { ...target.word.source[0], text: '\n' }] };
    } else if (node.operator.startsWith('<')) {
      if (!descriptor) stage.input = { file: target };
    } else if ((descriptor ?? 1) === 1 && target.text !== (node.operator === '>&' ? '1' : '/dev/stdout')) {
      const isError = target.text === (node.operator === '>&' ? '2' : '/dev/stderr');
      stage.output = isError ? msg`standard error` : msg`\`${textOf(target.word.source)}\``;
    }
  }
}

export function readScript(line: string, given: WordContext['given']): ShellScript {
  const walker = new Walker(given);
  const chars = pasted(line);
  walker.enter(chars);
  const edges = [0, ...mergeSpans(chars.map(({ span }) => span)).flat(), line.length];
  const gaps = edges.flatMap((edge, at): Span[] => (at % 2 === 0 ? [[edge, edges[at + 1]]] : []));
  return { ...walker.script, ignored: gaps.filter((span) => line.slice(...span).trim() !== '') };
}
