/** What a lint rule is given: the tree with its indexes, and the subject if there is one. */
import { Program } from '../automata/program.ts';
import { withinLimits } from '../error.ts';
import { flavourOf, type Settings } from '../options.ts';
import type { Span } from '../span.ts';
import { childrenOf, type Node, type NodeOf, visitNodes } from '../syntax/ast.ts';
import { applyEdits, type Edit } from '../syntax/edits.ts';
import { type Feature, supportOf } from '../syntax/features.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import { type Member, spellBracket, spellLiteral, spellRepetition } from '../syntax/spell.ts';
import type { Effect, Evidence } from './evidence.ts';
import { type Finding, type Fix, insertion } from './finding.ts';

export type Rule = (context: Context) => Iterable<Finding>;

export function compiled(pattern: Parsed | string, settings: Settings): Program | null {
  const parsed = typeof pattern === 'string' ? parse(pattern, settings) : pattern;
  return parsed.faults.length > 0 ? null : withinLimits(() => new Program(parsed, settings));
}

/** The pieces of a branch. */
export function piecesOf(branch: Node): readonly Node[] {
  return branch.type === 'sequence' ? branch.children : branch.type === 'empty' ? [] : [branch];
}

/** The pieces of a branch, with each group that is not repeated opened up. */
export function flatten(node: Node): Node[] {
  if (node.type === 'group' || node.type === 'sequence') return childrenOf(node).flatMap(flatten);
  return node.type === 'empty' ? [] : [node];
}

export const isAnchor = (node: Node | undefined): boolean => node?.type === 'assertion';

/** A match of a RegExp in the pattern's text. */
type Found = RegExpExecArray & { span: Span };

export class Context {
  readonly pattern: string;
  readonly basic: boolean;
  readonly gnu: boolean;
  /** `?` and `+`, as this syntax spells them for every tool. */
  readonly optional: string;
  readonly oneOrMore: string;
  private readonly loneParentheses: number[] = [];
  private readonly byType = new Map<Node['type'], Node[]>();
  private readonly parents = new Map<Node, Node | undefined>();
  private readonly byStart = new Map<number, Node>();
  private readonly byEnd = new Map<number, Node>();
  private cached: { program?: Program | null; references?: Node[]; matches?: boolean } = {};

  constructor(
    readonly parsed: Parsed,
    readonly settings: Settings,
    readonly evidence?: Evidence,
  ) {
    this.pattern = parsed.pattern;
    this.basic = settings.syntax === 'bre';
    this.gnu = settings.dialect === 'gnu';
    this.optional = this.repetition(0, 1);
    this.oneOrMore = this.repetition(1, Infinity);
    visitNodes(parsed.root, (node, parent) => {
      if (!this.byType.has(node.type)) this.byType.set(node.type, []);
      this.byType.get(node.type)!.push(node);
      this.parents.set(node, parent);
      if (node.type === 'char' && this.pattern[node.span[0]] === ')') this.loneParentheses.push(node.span[0]);
      if (node.type !== 'empty') this.byStart.set(node.span[0], node);
      if (node.type !== 'empty') this.byEnd.set(node.span[1], node);
    });
  }

  /** Null when the pattern has an error. */
  get program(): Program | null {
    if (this.cached.program === undefined) this.cached.program = compiled(this.parsed, this.settings);
    return this.cached.program;
  }

  /** Whether the `?` of `a*?` makes a repetition lazy here. */
  get readsMinimal(): boolean {
    return !this.basic && supportOf('lazy', flavourOf(this.settings)) === 'minimal';
  }

  get minimals(): NodeOf<'repeat'>[] {
    return this.all('repeat').filter(({ minimal }) => minimal);
  }

  /** Whether `other`, a changed pattern or dialect, reads as "optional" a `?` that is lazy here. */
  losesMinimalIn(other: Context): boolean {
    const hasMark = other.parsed.uses.some(({ feature }) => feature === 'lazy');
    return this.readsMinimal && !other.readsMinimal && hasMark;
  }

  /** Each backslash with a digit, whatever it means here. */
  get references(): readonly Node[] {
    return (this.cached.references ??= [
      ...this.all('backref'),
      ...this.all('char').filter((node) => /^\\[1-9]$/.test(this.source(node))),
    ]);
  }

  /** Each `\Q…\E`, which ends with the pattern if there is no `\E`. */
  get quotes(): { span: Span; text: string }[] {
    return this.find(/\\Q(.*?)(?:\\E|$)|\\./gs).flatMap(({ 1: text, span }) => (text ? { span, text } : []));
  }

  /** The plain characters that are written with a backslash, outside `\Q…\E`. */
  get escapedCharacters(): NodeOf<'char'>[] {
    const { quotes } = this;
    return this.all('char').filter(
      (node) =>
        this.source(node) === `\\${node.char}` &&
        !quotes.some(({ span }) => span[0] <= node.span[0] && node.span[0] < span[1]),
    );
  }

  all<Type extends Node['type']>(...types: Type[]): readonly NodeOf<Type>[] {
    const nodes = types.map((type) => (this.byType.get(type) ?? []) as NodeOf<Type>[]);
    return nodes.length === 1 ? nodes[0] : nodes.flat();
  }

  parent(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  isRepeated(node: Node): boolean {
    return this.parent(node)?.type === 'repeat';
  }

  /** The innermost node that begins at `at`. */
  startingAt(at: number): Node | undefined {
    return this.byStart.get(at);
  }

  /** The innermost node that ends at `at`. */
  endingAt(at: number): Node | undefined {
    return this.byEnd.get(at);
  }

  /** The first `most` pieces that must come after `node`. Null where that is the end of a repeated group. */
  followers(node: Node, most: number): Node[] | null {
    const found: Node[] = [];
    for (
      let [inner, outer] = [node, this.parent(node)];
      outer;
      [inner, outer] = [outer, this.parent(outer)]
    ) {
      if (outer.type === 'repeat' && outer.max > 1) return found.length > 0 ? found : null;
      if (outer.type !== 'sequence') continue;
      const next = outer.children.indexOf(inner) + 1;
      found.push(...outer.children.slice(next, next + most).flatMap(flatten));
      if (found.length >= most) break;
    }
    return found.slice(0, most);
  }

  source(part: Span | { span: Span }): string {
    return this.pattern.slice(...('span' in part ? part.span : part));
  }

  /** Matches `regex` against the pattern's text from `at`. */
  ahead(at: number, regex: RegExp): RegExpExecArray | null {
    const sticky = new RegExp(regex.source, 'ys');
    sticky.lastIndex = at;
    return sticky.exec(this.pattern);
  }

  /** Each match of the global `regex` in the pattern's text. */
  find(regex: RegExp): Found[] {
    return Array.from(this.pattern.matchAll(regex), (found) =>
      Object.assign(found, { span: [found.index, found.index + found[0].length] as const }),
    );
  }

  /** Those that begin neither inside a list nor after a backslash. */
  outsideLists(regex: RegExp): Found[] {
    const inner = this.all('bracket', 'char', 'shorthand', 'assertion');
    return this.find(new RegExp(regex, `${regex.flags}g`)).filter(
      ({ index }) => !inner.some(({ span }) => span[0] < index && index < span[1]),
    );
  }

  /** Where each `|` of an alternation is. */
  bars({ children }: NodeOf<'alternation'>): Span[] {
    return children.slice(1).map(({ span: [at] }) => [at - this.operator('|').length, at]);
  }

  /** An operator as this syntax spells it: `(` in an ERE and `\(` in a BRE. */
  operator(sign: string): string {
    return this.basic ? `\\${sign}` : sign;
  }

  repetition(min: number, max: number): string {
    return spellRepetition(min, max, this.settings.syntax);
  }

  /** The operator that gives `node` other counts. A lazy one stays so, unless it is left no choice. */
  recounted(node: Node, min: number, max: number): string {
    const isLazy = node.type === 'repeat' && node.minimal && (min < max || 'children' in node.children[0]);
    return this.repetition(min, max) + (isLazy ? '?' : '');
  }

  /** A pattern for exactly `text`. In the BRE of GNU find, `+` and `?` are operators. */
  literal(text: string): string {
    const spelled = spellLiteral(text, this.settings.syntax);
    return this.basic && this.has('bareSign') ? spelled.replace(/[+?]/g, '[$&]') : spelled;
  }

  /** A bracket expression. Where the tool reads escapes in one, a backslash must be doubled. */
  list(members: readonly Member[], negated = false): string {
    const text = spellBracket(members, negated);
    return this.has('listControl') ? text.replaceAll('\\', '\\\\') : text;
  }

  /** The start or the end of a word, if the tool has a way to say it. */
  wordEdge(edge: '<' | '>'): string | null {
    return this.has('wordEdge') ? `\\${edge}` : this.has('bsdWordEdge') ? `[[:${edge}:]]` : null;
  }

  /** A word's edge for a pattern that has none yet. An awk gets none, since mawk and macOS awk would misread it. */
  newWordEdge(edge: '<' | '>'): string | null {
    return this.settings.awkWants ? null : this.wordEdge(edge);
  }

  /** Makes a group of `span`. A `)` in it that was plain for want of a `(` must stay so. */
  wrap([start, end]: Span): Edit[] {
    const lone = this.basic ? [] : this.loneParentheses.filter((at) => start <= at && at < end);
    return [
      insertion(start, this.operator('(')),
      ...lone.map((at) => insertion(at, '\\')),
      insertion(end, this.operator(')')),
    ];
  }

  /** A group of alternatives. */
  choice(branches: string[]): string {
    return this.operator('(') + branches.join(this.operator('|')) + this.operator(')');
  }

  /** The change of dialect that an alternation needs in a POSIX BRE. */
  get forAlternation(): Fix['options'] {
    return !this.basic || this.has('basicBar') ? undefined : { dialect: 'gnu' };
  }

  withAlternation(fix: Fix): Fix {
    return { ...fix, options: this.forAlternation };
  }

  /** Whether the tool that reads the pattern has this feature. */
  has(feature: Feature): boolean {
    return supportOf(feature, flavourOf(this.settings)) === 'has';
  }

  /** Whether the subject or a test holds `text`. */
  sees(text: string | RegExp): boolean {
    return this.evidence?.holds(text) ?? false;
  }

  /** What `edits` would do to the matches in the subject, leaving the groups aside. */
  effectOf(edits: Edit[]): Effect | null | undefined {
    const pattern = applyEdits(this.pattern, edits);
    return this.evidence?.effect(this.pattern, this.settings, { pattern }, 0);
  }

  /** Whether every match goes through `node`. */
  isRequired(node: Node): boolean {
    for (let outer = this.parent(node); outer; outer = this.parent(outer)) {
      if (outer.type === 'alternation' || (outer.type === 'repeat' && outer.min === 0)) return false;
    }
    return true;
  }

  /** Whether the subject has a match that must go through `node`, which then surely means what it says. */
  isConfirmed(node: Node): boolean {
    if (!this.isRequired(node)) return false;
    return (this.cached.matches ??= this.evidence?.matches(this.pattern, this.settings) ?? false);
  }
}
