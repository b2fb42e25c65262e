/** Reads a call of awk: its options, its program, its regexes and what the user should know of it. */
import { msg } from '../../../message.ts';
import type { System } from '../../../systems/tools.ts';
import type { Invocation } from '../../pipeline/call.ts';
import { placeOf } from '../../pipeline/getopt.ts';
import { doubt, type Place } from '../../pipeline/problem.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { AwkProgram } from './program.ts';
import { type AwkRegex, regexesIn } from './found.ts';
import { AWK_MANUAL } from './manual.ts';
import { type Assignment, readOptions } from './options.ts';
import { AwkDialect } from './quirks.ts';
import { allNodes, type Tree } from './syntax/ast.ts';
import { checkProgram } from './syntax/checks.ts';
import { TokenCursor } from './syntax/cursor.ts';
import { stringOf } from './syntax/escapes.ts';
import { type AwkToken, tokenize } from './syntax/lexer.ts';
import { orderedLoops } from './syntax/loops.ts';
import { Parser } from './syntax/parser.ts';

/** Debian and Ubuntu install mawk as `awk`, until gawk is installed. */
export const standInFor = ({ name }: Invocation, system: System): string | null =>
  system === 'gnu' && /^n?awk$/.test(name) ? 'mawk' : null;

function termsIn(
  tokens: readonly AwkToken[],
  assignments: readonly Assignment[],
): (Place & { key: string })[] {
  const assigned = assignments.flatMap(({ name, namePlace }) =>
    namePlace ? [{ ...namePlace, text: name }] : [],
  );
  return [...assigned, ...tokens]
    .filter(({ text }) => text !== 'awk' && /^[\w$~!]/.test(text) && Object.hasOwn(AWK_MANUAL, text))
    .map((token) => ({ ...placeOf(token), key: token.text }));
}

function valueOf({ name, value }: Assignment, dialect: AwkDialect, isBytes: boolean): string {
  const { quirks, title } = dialect;
  const place = placeOf(value);
  if (quirks.keywords.has(name) || quirks.functions.has(name))
    throw doubt(
      msg`\`${name}\` is a reserved word in ${title}, so it cannot be the name of a variable.`,
      place,
    );
  const isCutShort = /(?<!\\)(\\\\)*\\$/.test(value.text);
  if (
    (value.text.includes('\n') && !quirks.takesNewlineInValue) ||
    (isCutShort && !(quirks.keepsLoneBackslash && value.text === '\\' && name === 'FS'))
  )
    throw doubt(msg`Leftmost cannot tell how ${title} reads this value.`, place);
  if (quirks.hasExtensions && /^@\/.*\/$/s.test(value.text))
    throw doubt(msg`Leftmost does not support gawk’s \`@\`.`, place);
  return stringOf(dialect, { text: value.text, place, isArgument: true }, isBytes);
}

function treeOf(cursor: TokenCursor, args: readonly string[]): Tree {
  try {
    const tree = new Parser(cursor, args).program();
    checkProgram(tree, cursor);
    return tree;
  } catch (error) {
    // A chain of thousands of operators is a tree as deep.
    throw error instanceof RangeError ? doubt(msg`The program is too long for Leftmost to run.`) : error;
  }
}

/** A string is compiled only when it is used, so a fault in it waits until then. */
function declare(reader: CallReader, regex: AwkRegex): void {
  if (regex.strings.length === 0) reader.compile(regex);
  else reader.facts.regexes.push(regex);
}

export function readAwk(reader: CallReader): AwkProgram {
  const { invocation, system, facts } = reader;
  const dialect = new AwkDialect(invocation.name, system);
  const isBytes = Boolean(invocation.bytes);
  const options = readOptions(reader, dialect);
  const obstacle = reader.fault;
  const tokens = options.sources.flatMap((source) => tokenize(source, dialect.quirks));
  const regexes = regexesIn(tokens, options.assignments, invocation.args, dialect);
  facts.files = options.files.map(({ argument }) => argument);
  facts.scripts = options.sources.map(({ argument }) => argument);
  facts.terms.push(...termsIn(tokens, options.assignments));
  if (options.isInPlace) facts.prints = 'in place';
  for (const regex of regexes) declare(reader, regex);
  // A program that is not all there, or is read under an option that we do not know, may well be valid.
  if (obstacle) throw obstacle;

  const tree = treeOf(new TokenCursor(tokens, dialect, isBytes), invocation.args);
  const assignments = options.assignments.map((each) => ({ ...each, text: valueOf(each, dialect, isBytes) }));
  const nodes = allNodes(tree);
  const ordered = orderedLoops(tree);
  return {
    ...options,
    assignments,
    dialect,
    invocation,
    system,
    tree,
    nodes,
    regexes,
    ordered,
    metInText: new Set(dialect.met),
  };
}
