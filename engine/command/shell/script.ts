/** Walks a command line, and lists its pipelines at every depth, with their words expanded. Nothing is run. */
import {
  type AndOr,
  type Assignment,
  type Case,
  type Command,
  forEachChild,
  type If,
  parse,
  type ParsedScript,
  type PipelineNode,
  type Redirection,
  type Statement,
  type SyntaxNode,
} from 'unbash';
import { type Message, msg, sentences } from '../../message.ts';
import type { Span } from '../../span.ts';
import { type Around, BARE, startedBy, withCondition, withOptions } from './around.ts';
import { syntaxFault } from './faults.ts';
import { extentOf, HostFile, type Part, type Skipped } from './hosts/file.ts';
import { type Format, formatOf, readHost } from './hosts/index.ts';
import { pasted } from './pasted.ts';
import { type Expansion, mergeSpans, textOf, type Traced } from './traced.ts';
import { rewrittenIn, Variables } from './variables.ts';
import { type Argument, readHereDocument, readWord, spanOf, unsetIn, type WordContext } from './words.ts';
import { readsScript, runsElsewhere, type ShellProgram, unwrap } from './wrappers.ts';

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
  around: Around;
}

/** `[[ left =~ right ]]`. */
export interface RegexTest {
  left: Argument;
  right: Argument;
  /** Where an assignment could go before it. */
  statementStart: Traced;
  ignoreCase: boolean;
  /** The shell's own variables for the locale, whether or not they are exported. */
  environment: ReadonlyMap<string, string>;
  around: Around;
}

export interface ShellScript {
  pipelines: Pipeline[];
  tests: RegexTest[];
  expansions: Expansion[];
  /** `source` is the whole assignment as it is written. */
  assignments: { name: string; value: Traced; source: Traced }[];
  /** What the shell would refuse, in the parser's own English. After an open quote it would wait for the rest. */
  errors: { words: string; span: Span; isUnfinished: boolean }[];
  /** What may run commands, and was not read. In a whole file, that includes what the shell would refuse. */
  skipped: Skipped[];
  /** The names of the functions that it defines, each with its place. */
  functions: Map<string, Span>;
  lostDollars: HostFile['lostDollars'];
  /** Null for a bare command line. */
  format: Format | null;
  /** What came along with the paste, and is not read. */
  ignored: Span[];
}

/** After this, a file may go on in another language, or with data. */
const LEAVES_SHELL = /^['"]*exec['"]* +[^\s\d<>]|^exit\b/m;

const DEEPEST_SHELL = 8;

/** A line that was cut out of a script may open a block that it does not close. */
const OPEN_BLOCK = /^expected .*('(then|do|fi|done|esac)'|brace group)/;

function isAssignment(node: SyntaxNode): boolean {
  if (node.type === 'Statement') return isAssignment(node.command);
  return node.type === 'Command' && (!node.name || /^(export|readonly|declare)$/.test(node.name.text));
}

const LOCALE_VARIABLES = ['LC_ALL', 'LC_CTYPE', 'LC_COLLATE', 'LC_NUMERIC', 'LANG'];

/** A value that other variables make longer than this is taken as not known. `x=$x$x` doubles it each time. */
const LONGEST_GROWTH = 2_000;

/** After `x=$(date)`, that value is called `$x`. Its key stays, since links hold it. */
function named(value: Traced | null, name: string): Traced | null {
  const first = value?.[0]?.given;
  if (!first || !value.every(({ given }) => given?.span[0] === first.span[0])) return value;
  return value.map((char) => ({ ...char, given: { ...char.given!, label: `$${name}` } }));
}

/** Whether nothing after it runs. */
function leaves(node: SyntaxNode | undefined): boolean {
  if (node?.type === 'Statement') return leaves(node.command);
  if (node?.type === 'BraceGroup') return leaves(node.body);
  if (node?.type === 'CompoundList') return leaves(node.commands.at(-1));
  return node?.type === 'Command' && /^(exit|return|continue|break|die)$/.test(node.name?.text ?? '');
}

function hidesErrors(node: SyntaxNode): boolean {
  if (node.type !== 'Command' && node.type !== 'Redirected') return false;
  let [isOutputHidden, areErrorsHidden] = [false, false];
  for (const each of node.redirects) {
    if (each.type !== 'Redirect' || each.operator.startsWith('<')) continue;
    const target = each.target?.value;
    const isHidden: boolean = target === '/dev/null' || target === '-' || (target === '1' && isOutputHidden);
    const descriptor = each.descriptor?.type === 'FileDescriptor' ? each.descriptor.value : null;
    const takesBoth = each.operator[0] === '&' || (each.operator === '>&' && !descriptor && target !== '-');
    if ((descriptor ?? 1) === 1) isOutputHidden = isHidden;
    if (descriptor === 2 || takesBoth) areErrorsHidden = isHidden;
  }
  return areErrorsHidden;
}

/** Where a walk is. A block gets its own copy. */
interface Position extends Around {
  source: Traced;
  /** That of `source`. */
  text: string;
  statementStart: Traced;
  /** A failure here gets no further, whatever `set -e` says. */
  isContained: boolean;
  /** Where a whole file has errors. The words of a command that holds one cannot be trusted. */
  faults: number[];
}

const CONTAINED = { isContained: true, isTested: false };

class Walker {
  private readonly variables: Variables;
  private here: Position = {
    ...BARE,
    source: [],
    text: '',
    statementStart: [],
    isContained: false,
    faults: [],
  };
  private main: SyntaxNode | undefined;
  private depth = 0;
  private ignoreCase = false;
  /** Where the script leaves the shell, or -1. */
  private end: number | undefined;
  private readonly alternatives = new Set<SyntaxNode>();
  private readonly elsewhere = new Set<Pipeline>();
  /** The variables that each function writes. */
  private readonly functions = new Map<string, string[]>();
  private rewritten: Set<string> | undefined;

  constructor(
    private readonly script: ShellScript,
    private readonly given: WordContext['given'],
    private readonly isWholeFile: boolean,
    private readonly part: Part,
  ) {
    this.variables = new Variables(part.variables);
  }

  private get source(): Traced {
    return this.here.source;
  }

  private get around(): Around {
    const { shell, system, systems, exitsOnError, pipefail, isTested, conditions, isProbe, isContained } =
      this.here;
    return {
      shell,
      system,
      ...(systems && { systems }),
      exitsOnError: exitsOnError && !isContained,
      pipefail,
      isTested,
      conditions,
      isProbe,
      ...(this.here.isAlias && { isAlias: true }),
    };
  }

  /** For a word whose substitutions lose their status, unless it `passesStatus`. */
  private context(passesStatus = false): WordContext {
    const { source, variables, given, script } = this;
    const enter: WordContext['enter'] = (inner) =>
      this.at(passesStatus ? {} : CONTAINED, () => this.enter(inner, true));
    return { source, assigned: variables, given, expansions: script.expansions, enter };
  }

  /** Walks with a changed position. What `set` does meanwhile holds afterwards. */
  private at(change: Partial<Position>, walk: () => void): void {
    const outer = this.here;
    this.here = { ...outer, ...change };
    walk();
    this.here = { ...outer, exitsOnError: this.here.exitsOnError, pipefail: this.here.pipefail };
  }

  /** Walks what may not run, or runs in a shell of its own. */
  private scoped(change: Partial<Position>, walk: () => void, sees?: (name: string) => boolean): string[] {
    const outer = this.here;
    this.here = { ...outer, ...change };
    const written = this.variables.within(walk, sees);
    this.here = outer;
    return written;
  }

  private provided(node: { pos: number; end: number }, holds: boolean): Pick<Around, 'conditions'> {
    return { conditions: withCondition(this.here.conditions, this.written(node), holds) };
  }

  private written({ pos, end }: { pos: number; end: number }): string {
    return this.here.text.slice(pos, end);
  }

  read(): void {
    this.scoped(this.part.around, () => this.enter(this.part.chars));
  }

  private noteErrors({ errors = [] }: ParsedScript): void {
    // Text for another shell may get its missing quote from a value that is not known.
    for (const { message, pos } of errors.length > 0 && !unsetIn(this.source) ? errors : []) {
      if (this.depth === 1 && pos >= this.here.text.trimEnd().length - 1 && OPEN_BLOCK.test(message))
        continue;
      const { span } = this.source[pos] ?? this.source.at(-1);
      this.script.errors.push({ words: message, span, isUnfinished: message.startsWith('unterminated') });
    }
  }

  /** In a whole file, a fault spoils only the text between the sound statements around it. */
  private skipErrors({ errors = [], commands, ...script }: ParsedScript): void {
    const sound = commands.filter(
      ({ pos, end }) => pos < end && !errors.some((error) => pos <= error.pos && error.pos < end),
    );
    let done = -1;
    for (const { message, pos } of errors) {
      if (pos <= done) continue;
      const start = sound.findLast(({ end }) => end < pos)?.end ?? script.pos;
      done = sound.find((statement) => statement.pos > pos)?.pos ?? script.end;
      const text = this.here.text.slice(start, done);
      const chars = this.source.slice(
        start + Math.max(0, text.search(/[^\s;]/)),
        start + text.trimEnd().length,
      );
      const reason = sentences(msg`Leftmost cannot read the shell syntax here.`, syntaxFault(message));
      if (chars.length === 0) continue;
      const isOpen = this.depth > 1 && unsetIn(chars);
      const isSure = !unsetIn(chars) && this.isRefusedAt(start, message);
      const fault = isSure ? spanOf([this.source[pos] ?? chars.at(-1)]) : undefined;
      this.script.skipped.push({
        name: this.part.name,
        span: spanOf(chars),
        reason,
        text: isOpen ? text : undefined,
        fault,
      });
    }
  }

  /** Whether the real shell refuses what the parser does. That reads bash, and goes on where a script has ended. */
  private isRefusedAt(start: number, message: string): boolean {
    const { shell, text } = this.here;
    if (this.depth > 1 || shell === 'zsh' || (shell === null && !message.startsWith('unterminated')))
      return false;
    this.end ??= text.search(LEAVES_SHELL);
    return this.end < 0 || start < this.end;
  }

  private skip(chars: Traced, reason: Message): void {
    this.script.skipped.push({ name: this.part.name, span: spanOf(chars), reason });
  }

  private enter(inner: ParsedScript | Traced, isSubstitution = false): void {
    if (this.depth >= DEEPEST_SHELL) {
      const chars = 'type' in inner ? this.source.slice(inner.pos, inner.end) : inner;
      return void (chars.length > 0 && this.skip(chars, msg`It is nested too deeply.`));
    }
    this.depth++;
    this.scoped('type' in inner ? {} : { source: inner, text: textOf(inner) }, () => {
      const script = 'type' in inner ? inner : parse(this.here.text);
      if (!this.isWholeFile) this.noteErrors(script);
      else if (script.errors) this.skipErrors(script);
      if (this.isWholeFile) this.here.faults = script.errors?.map(({ pos }) => pos) ?? [];
      const [main, ...others] = script.commands.filter((statement) => !isAssignment(statement));
      if (this.depth === 1 && others.length === 0 && main === script.commands.at(-1) && !main?.background)
        this.main = main?.command;
      // Only bash turns `set -e` off inside a substitution.
      this.statements(
        script.commands,
        isSubstitution && this.here.shell !== 'sh' && this.here.shell !== 'zsh',
      );
    });
    this.depth--;
  }

  /** Only the last gives its status to the block. `set -e` does not apply to the others where that is tested. */
  private statements(all: readonly Statement[], ignoresFailures = false): void {
    for (const statement of all) {
      const isLast = statement === all.at(-1);
      const isContained = statement.background || (!isLast && (ignoresFailures || this.here.isTested));
      const statementStart = this.source.slice(statement.pos, statement.pos + 1);
      this.at({ statementStart, ...(isContained && CONTAINED) }, () => this.visit(statement.command));
      this.here = { ...this.here, ...this.after(statement.command) };
    }
  }

  /** What follows `test || exit` or `if test; then exit; fi` depends on that test. */
  private after(node: SyntaxNode): Partial<Around> {
    if (node.type === 'If' && leaves(node.then)) return this.provided(node.clause, false);
    if (node.type === 'If' && node.elif.length === 0 && leaves(node.else))
      return this.provided(node.clause, true);
    if (node.type !== 'AndOr' || !leaves(node.commands.at(-1))) return {};
    return this.provided({ pos: node.pos, end: node.commands.at(-2)!.end }, node.operators.at(-1) === '||');
  }

  private visit(node: SyntaxNode): void {
    const children = (): void => forEachChild(node, (child) => this.visit(child));
    switch (node.type) {
      case 'Statement':
        return this.statements([node]);
      case 'Command':
      case 'Pipeline':
      case 'Redirected':
        return this.pipeline(node);
      case 'Word':
        return void readWord(node, this.context());
      case 'TestBinary': {
        if (node.operator !== '=~' || node.right.end <= node.right.pos) return children();
        const [left, right] = [node.left, node.right].map((word) => readWord(word, this.context()).whole);
        const { ignoreCase, variables, around } = this;
        const { statementStart } = this.here;
        const environment = new Map<string, string>();
        for (const name of LOCALE_VARIABLES) {
          const value = variables.get(name);
          const text = value ? textOf(value) : variables.exported.get(name);
          if (text !== undefined) environment.set(name, text);
        }
        return void this.script.tests.push({ left, right, statementStart, ignoreCase, environment, around });
      }
      case 'For':
      case 'Select':
        this.variables.set(node.name.value, undefined);
        return children();
      case 'CompoundList':
        return void this.scoped({}, () => this.statements(node.commands));
      case 'If':
        return this.branches(node);
      case 'Case':
        return this.cases(node);
      case 'While':
        this.at({ isTested: true }, () => this.visit(node.clause));
        return this.at(this.provided(node.clause, node.kind === 'while'), () => this.visit(node.body));
      case 'Function':
        this.script.functions.set(node.name.value, spanOf(this.source.slice(node.pos, node.pos + 1)));
        return this.define(node.name.value, node.body);
      case 'AndOr':
        return this.chain(node);
      default:
        return children();
    }
  }

  private branches(node: If): void {
    this.at({}, () => {
      for (const { clause, then } of [node, ...node.elif]) {
        this.at({ isTested: true }, () => this.visit(clause));
        this.at(this.provided(clause, true), () => this.visit(then));
        this.here = { ...this.here, ...this.provided(clause, false) };
      }
      if (node.else) this.visit(node.else);
    });
  }

  private cases({ word, items }: Case): void {
    this.visit(word);
    let { conditions } = this.here;
    for (const { pattern, body } of items) {
      for (const each of pattern) this.visit(each);
      const text = `case ${word.text} in ${pattern.map((each) => each.text).join('|')})`;
      this.at({ conditions: withCondition(conditions, text, true) }, () => this.visit(body));
      conditions = withCondition(conditions, text, false);
    }
  }

  /** A function runs later, so it knows only the variables that are written once. */
  private define(name: string, body: SyntaxNode): void {
    const rewritten = (this.rewritten ??= rewrittenIn(this.here.text));
    const statements = body.type === 'BraceGroup' || body.type === 'Subshell' ? body.body.commands : null;
    const walk = (): void => {
      if (!statements) return this.visit(body);
      this.statements(statements.slice(0, -1));
      this.at({ isTested: true }, () => this.statements(statements.slice(-1)));
    };
    this.functions.set(
      name,
      this.scoped({ isTested: false }, walk, (variable) => !rewritten.has(variable)),
    );
  }

  private chain({ pos, commands, operators }: AndOr): void {
    operators.forEach((each, at) => each === '||' && this.alternatives.add(commands[at + 1]));
    const fallback = operators.findLastIndex((each, at) => each === '||' && !leaves(commands[at + 1]));
    const outer = this.here.conditions;
    let conditions = outer;
    const step = (at: number): void => {
      if (at > 0) {
        // In `a || b && c`, c depends on `a || b` as a whole.
        const isTurn = at > 1 && operators[at - 1] !== operators[at - 2];
        const before = this.written(isTurn ? { pos, end: commands[at - 1].end } : commands[at - 1]);
        conditions = withCondition(isTurn ? outer : conditions, before, operators[at - 1] === '&&');
      }
      const { isTested, isProbe } = this.here;
      this.at(
        { conditions, isTested: isTested || at < operators.length, isProbe: isProbe || at <= fallback },
        () => this.visit(commands[at]),
      );
    };
    const rest = (): void => operators.forEach((_, at) => step(at + 1));
    step(0);
    if (commands.slice(0, -1).every(isAssignment) && !operators.includes('||')) rest();
    else this.scoped({}, rest);
  }

  private pipeline(node: Extract<PipelineNode, { type: 'Command' | 'Pipeline' | 'Redirected' }>): void {
    const [commands, prefixes] = node.type === 'Pipeline' ? [node.commands, node.prefixes] : [[node], []];
    const isNegated = prefixes.filter(({ type }) => type === 'Negation').length % 2 === 1;
    const isTested = this.here.isTested || isNegated;
    const around = { ...this.around, isTested, isProbe: this.here.isProbe || commands.some(hidesErrors) };
    const stages = commands
      .filter(({ pos, end }) => pos < end)
      .map((command, at): ShellStage => {
        const span = spanOf([
          this.source[command.pos],
          this.source[Math.min(command.end, this.source.length) - 1],
        ]);
        const stage: ShellStage = { span, programs: [], input: null, output: null, writes: [], inner: [] };
        if (node.type === 'Pipeline' && node.operators[at] === '|&') stage.mergesErrors = true;
        const change = {
          isTested,
          isProbe: this.here.isProbe || hidesErrors(command),
          ...(command !== commands.at(-1) && !around.pipefail && CONTAINED),
        };
        if (command.type !== 'Command') this.at(change, () => this.compound(command, stage));
        else if (commands.length > 1) this.scoped(change, () => this.command(command, stage));
        else this.at(change, () => this.command(command, stage));
        return stage;
      });
    this.script.pipelines.push({
      stages,
      source: this.source.slice(commands[0]?.pos ?? node.pos, node.end),
      needsBraces: isNegated || this.alternatives.has(node),
      isNegated,
      isWholeLine: node === this.main,
      around,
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
  private valueOf({ name, value, index, append }: Assignment, passesStatus: boolean): Traced | null {
    if (value.type !== 'Word' || index) {
      this.visit(value);
      return null;
    }
    const { chars } = readWord(value, this.context(passesStatus)).whole;
    const before = append ? this.variables.get(name) : [];
    const isShort = before && before.length + chars.length <= value.text.length + LONGEST_GROWTH;
    return isShort ? [...before, ...chars] : null;
  }

  private command(node: Command, stage: ShellStage): void {
    if (this.here.faults.some((at) => node.pos <= at && at < node.end)) return;
    const words: Argument[] = [];
    const alongside: Pipeline[] = [];
    for (const word of [node.name, ...node.args]) {
      if (word?.type !== 'Word') continue;
      const found = this.found(() =>
        readWord(word, this.context())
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
    const { variables } = this;
    let environment = variables.exported;
    for (const assignment of [...node.prefix, ...node.suffix]) {
      if (assignment.type !== 'Assignment') continue;
      const { name } = assignment;
      const value = named(this.valueOf(assignment, !node.name), name);
      const source = this.source.slice(assignment.pos, assignment.end);
      if (value && node.name?.value !== 'alias') this.script.assignments.push({ name, value, source });
      if (node.name && assignment.pos < node.name.pos) {
        environment = new Map(environment).set(name, textOf(value ?? []));
        continue;
      }
      if (node.name?.value === 'alias')
        this.at({ ...CONTAINED, isAlias: true }, () => this.enter(value ?? []));
      else variables.set(name, value ?? undefined);
      // A terminal has exported `LANG` already.
      if (exports || variables.exported.has(name) || name === 'LANG') variables.export(name, value ?? []);
    }
    for (const redirection of node.redirects) this.redirect(redirection, stage);

    for (const text of rest) {
      if (name === 'unset' || (name === 'export' && hasOption('n'))) variables.unexport(text);
      else if (exports && variables.get(text)) variables.export(text, variables.get(text)!);
    }
    if (/^(read|unset|mapfile|readarray|getopts|let)$/.test(name) || (name === 'printf' && rest[0] === '-v'))
      for (const text of rest) variables.set(text.replace(/\W.*/s, ''), undefined);
    for (const written of this.functions.get(name) ?? []) variables.set(written, undefined);
    if (name === 'shopt' && rest.includes('nocasematch')) this.ignoreCase = rest.includes('-s');
    if (name === 'set') this.here = { ...this.here, ...withOptions(this.here, rest) };
    const enter = (inner: Traced, program: ShellProgram): void => {
      const isOwn = program.name === 'eval' || program.name === 'trap';
      const started = startedBy([program.name, ...program.args.map(({ text }) => text)]);
      const shell = { shell: null, exitsOnError: false, pipefail: false, ...started };
      const walk = (): void => {
        variables.exported = environment;
        this.enter(inner);
      };
      this.scoped(
        { ...(!isOwn && shell), ...(runsElsewhere(program) && { system: null, systems: undefined }) },
        walk,
        (variable) => name === 'eval' || environment.has(variable),
      );
    };
    stage.inner = this.found(() => {
      stage.programs = unwrap(words, { environment, wrappers: [], placeholder: null }, enter);
      const [{ input }, [program]] = [stage, stage.programs];
      if (!this.isWholeFile || !input || !('text' in input) || !program) return;
      if (readsScript(program)) return enter(input.text, program);
      const calls = textOf(input.text).match(/\b\w+ +[-'"]/g);
      const reason = msg`Leftmost cannot tell whether a shell runs this text.`;
      if (calls)
        this.script.skipped.push({ name: 'here-document', span: stage.span, reason, text: calls.join('\n') });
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
        : readHereDocument(body, this.context());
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
    const target = readWord(node.target, this.context()).whole;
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

export function readScript(line: string, given: WordContext['given'], known?: Format): ShellScript {
  const format = known ?? formatOf(line);
  const file = format ? readHost({ line, variables: given }, format) : new HostFile(given);
  const { parts, expansions, assignments, skipped, lostDollars } = file;
  const script: ShellScript = {
    ...{ format, expansions, assignments, skipped, lostDollars },
    ...{ pipelines: [], tests: [], errors: [], functions: new Map(), ignored: [] },
  };
  if (!format) parts.push({ name: 'script', chars: pasted(line), around: {} });
  // One line such as `RUN grep 'a` is still a command that is being typed.
  const isWholeFile = format !== null && (known !== undefined || line.trim().includes('\n'));
  for (const part of parts) {
    try {
      new Walker(script, given, isWholeFile, part).read();
    } catch (error) {
      // Thousands of blocks inside each other overflow the stack.
      if (!(error instanceof RangeError)) throw error;
      skipped.push({ name: part.name, span: extentOf(part.chars), reason: msg`It is nested too deeply.` });
    }
  }
  if (parts.length > 1) for (const pipeline of script.pipelines) pipeline.isWholeLine = false;
  if (!isWholeFile) script.ignored = gapsIn(line, parts);
  return script;
}

function gapsIn(line: string, parts: readonly Part[]): Span[] {
  const read = parts.flatMap(({ chars }) => chars.map(({ span }) => span));
  const edges = [0, ...mergeSpans(read).flat(), line.length];
  const gaps = edges.flatMap((edge, at): Span[] => (at % 2 === 0 ? [[edge, edges[at + 1]]] : []));
  return gaps.filter((span) => line.slice(...span).trim() !== '');
}
