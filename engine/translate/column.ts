/**
 * Commands that print a column: one line for each match, with the text of one group. An unset group gives an empty line.
 *
 * The usual sed, with `.*` on both sides, is never offered. The first `.*` takes the start of the match away, and it finds one
 * match on a line. Each way here is right for any text, as far as the tool matches as POSIX says.
 */
import { Program } from '../automata/program.ts';
import { distinct, type Message, msg } from '../message.ts';
import { type Node, visitNodes } from '../syntax/ast.ts';
import { Inexpressible } from './leaves.ts';
import {
  awkRegex,
  grep,
  sedRegex,
  shellQuote,
  type Snippet,
  type SnippetSource,
  SnippetWriter,
} from './snippets.ts';

const LAST_REFERENCE = 9;

interface Shape {
  /** It matches only at the start of a line, and so at most once. */
  isAtStart: boolean;
  isWholeLine: boolean;
  /** `grep -o` prints no empty match. */
  canBeEmpty: boolean;
  /** A match that is cut out of its line would be matched with other groups, or not at all. */
  needsContext: boolean;
}

const piecesOf = (node: Node): Node[] =>
  node.type === 'sequence' && node.children.length > 1 ? node.children : [node];

function shapeOf({ parsed, settings }: SnippetSource): Shape {
  const pieces = piecesOf(parsed.root);
  const anchor = (node: Node, kind: string): Node | null =>
    node.type === 'assertion' && node.kind === kind ? node : null;
  const [start, end] = [anchor(pieces[0], 'lineStart'), anchor(pieces.at(-1)!, 'lineEnd')];
  let needsContext = false;
  visitNodes(
    parsed.root,
    (node) => (needsContext ||= node.type === 'assertion' && node !== start && node !== end),
  );
  const isAtStart = start !== null || settings.extent === 'start' || settings.extent === 'whole';
  return {
    isAtStart,
    isWholeLine: isAtStart && (end !== null || settings.extent === 'whole'),
    canBeEmpty: new Program(parsed, settings).root.minLength === 0,
    needsContext,
  };
}

/** The number that `group` has once `tree` is printed. A sequence of one is printed as a group too. */
function printedNumber(tree: Node, group: number): number {
  let [count, number] = [0, 0];
  visitNodes(tree, (node) => {
    if (node.type === 'group' || (node.type === 'sequence' && node.children.length === 1)) count++;
    if (node.type === 'group' && node.group === group) number = count;
  });
  return number;
}

/** Without the parentheses of other groups, where those hold one piece and so decide nothing, as in `([^ ]+)`. */
function withFewerGroups(node: Node, kept: number, isRepeated = false): Node {
  if (!('children' in node)) return node;
  const children = node.children.map((child) => withFewerGroups(child, kept, node.type === 'repeat'));
  const isIdle =
    node.type === 'group' &&
    node.group !== kept &&
    !isRepeated &&
    !['sequence', 'alternation', 'empty', 'assertion'].includes(children[0].type);
  return isIdle ? children[0] : { ...node, children };
}

function hasBackref(tree: Node): boolean {
  let found = false;
  visitNodes(tree, (node) => (found ||= node.type === 'backref'));
  return found;
}

class ColumnWriter {
  private readonly writers: SnippetWriter[] = [];
  private readonly notes: Message[] = [];

  constructor(
    private readonly source: SnippetSource,
    private readonly group: number,
  ) {}

  /** A match that grep has cut out is all of its line, so `-w` and `-x` have nothing left to ask. */
  private writer(tool: 'grep' | 'sed' | 'awk', isCutOut = false): SnippetWriter {
    const { source } = this;
    const settings = { ...source.settings, ...(isCutOut && { extent: undefined }) };
    const writer = new SnippetWriter(tool, { ...source, settings });
    this.writers.push(writer);
    return writer;
  }

  /** The pattern as sed reads it, and how its replacement names the group. */
  private reference(writer: SnippetWriter): [tree: Node, reference: string] {
    const { group } = this;
    let { tree } = writer;
    if (group === 0) return [tree, '&'];
    if (printedNumber(tree, group) > LAST_REFERENCE && !hasBackref(tree)) tree = withFewerGroups(tree, group);
    const number = printedNumber(tree, group);
    if (number > LAST_REFERENCE)
      throw new Inexpressible(
        msg`sed can refer only to the first nine groups. Remove some parentheses before group ${group}, or copy the column.`,
      );
    if (number !== group)
      this.notes.push(
        msg`The command does not have the same parentheses as the pattern, so it refers to group ${group} as \`\\${number}\`.`,
      );
    return [tree, `\\${number}`];
  }

  private substitution(writer: SnippetWriter, around: (reference: string) => string, flags: string): string {
    const [tree, reference] = this.reference(writer);
    const replacement = around(reference);
    const regex = sedRegex(writer.pattern(writer.syntaxes, [], tree), replacement);
    return `s${regex}${replacement}${regex[0]}${flags}${writer.settings.ignoreCase ? 'I' : ''}`;
  }

  matches(): string {
    return grep(this.writer('grep'), ' -o');
  }

  /** For a match that is all of its line. */
  sed(isCutOut: boolean): string {
    const writer = this.writer('sed', isCutOut);
    const script = this.substitution(writer, (reference) => reference, isCutOut ? '' : 'p');
    return `${writer.command()}${isCutOut ? '' : ' -n'} ${shellQuote(script)}`;
  }

  /** Other text comes after a `-`, or at the start of the line, where it loses a `+`. So none can pass for a value. */
  markingSed(): string {
    const writer = this.writer('sed');
    const newline = this.source.system === 'macos' ? '\\\n' : '\\n';
    const script = this.substitution(writer, (reference) => `${newline}+${reference}${newline}-`, 'g');
    this.notes.push(
      msg(
        'The first sed puts each value on its own line, after a `+`. The second sed prints only those lines, without the `+`.',
      ),
    );
    return `${writer.command()} ${shellQuote(`${script}; s/^[+]/-/`)} | ${writer.environment}sed -n 's/^+//p'`;
  }

  /** For the first match of each line. */
  gawk(isCutOut: boolean): string {
    const writer = this.writer('awk', isCutOut);
    const regex = awkRegex(writer, writer.pattern(['ere']));
    this.notes.push(msg`This command needs gawk. No other awk returns the groups of a match.`);
    const program = `match($0, ${regex}, group) { print group[${printedNumber(writer.tree, this.group)}] }`;
    return `${writer.environment}gawk ${shellQuote(program)}`;
  }

  finish(code: string): Snippet {
    return {
      code,
      warnings: distinct(this.writers.flatMap(({ warnings }) => warnings)),
      notes: distinct([...this.notes, ...this.writers.flatMap(({ notes }) => notes)]),
    };
  }
}

type Way = (writer: ColumnWriter) => string;

function waysFor(source: SnippetSource, group: number): Way[] {
  const { isAtStart, isWholeLine, canBeEmpty, needsContext } = shapeOf(source);
  const canCutOut = group > 0 && !canBeEmpty && !needsContext;
  const hasGawk = group > 0 && source.system === 'gnu';
  const ways: [applies: boolean, way: Way][] = [
    [group === 0 && !canBeEmpty, (writer) => writer.matches()],
    [isWholeLine, (writer) => writer.sed(false)],
    [canCutOut, (writer) => `${writer.matches()} | ${writer.sed(true)}`],
    [true, (writer) => writer.markingSed()],
    [hasGawk && isAtStart, (writer) => writer.gawk(false)],
    [hasGawk && canCutOut, (writer) => `${writer.matches()} | ${writer.gawk(true)}`],
  ];
  return ways.flatMap(([applies, way]) => (applies ? [way] : []));
}

/** Each way to print the column, or why the system's tools cannot take that way. The plainest is first. */
export function* columnSnippets(source: SnippetSource, group: number): Generator<Snippet> {
  if (!source.settings.lines)
    return yield {
      reason: msg`grep and sed print a column one line at a time. To get a command, match line by line.`,
    };
  for (const way of waysFor(source, group)) {
    try {
      const writer = new ColumnWriter(source, group);
      yield writer.finish(way(writer));
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      yield { reason: error.reason };
    }
  }
}
