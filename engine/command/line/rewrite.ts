/**
 * Writes a changed pattern, or changed options, back into a command. Nothing is trusted: each new line is
 * read again, and is returned only if its tools get exactly what was asked for.
 */
import { type Message, msg } from '../../message.ts';
import type { Settings, Syntax } from '../../options.ts';
import { renumbered } from '../../references.ts';
import { applyEdits, type Edit } from '../../syntax/edits.ts';
import { parse } from '../../syntax/parse.ts';
import { convert } from '../../translate/convert.ts';
import { Unportable } from '../pipeline/forms.ts';
import type { ArgumentEdit } from '../pipeline/problem.ts';
import type { Format } from '../shell/hosts/index.ts';
import { quoteWord, spell } from '../shell/quoting.ts';
import type { RegexTest } from '../shell/script.ts';
import { textOf } from '../shell/traced.ts';
import { type Argument, spanOf } from '../shell/words.ts';
import type { ShellProgram } from '../shell/wrappers.ts';
import {
  changeArgument,
  changeInPlace,
  type CommandText,
  insertAfter,
  type LineEdit,
  overwrite,
  removeArgument,
  rewriteWord,
  tryChanges,
} from '../shell/writing.ts';
import { type Command, type PlacedRegex, readCommand } from './read.ts';
import { type ChangedValue, sharedValueIn, valuesChangedBy } from './values.ts';

export interface ProgramEdits {
  program: ShellProgram;
  edits: readonly ArgumentEdit[];
}

function changesOf({ program, edits }: ProgramEdits, line: string): LineEdit[] | null {
  const { args, nameArgument } = program;
  const removed = new Set<Argument>();
  const within = new Map<Argument, Edit[]>();
  const changes: (LineEdit[] | null)[] = [];
  for (const edit of edits) {
    if ('at' in edit) {
      const [first, ...others] = args.slice(edit.at, edit.at + edit.remove);
      const isReplaced = first && edit.insert.length === 1;
      if (isReplaced) within.set(first, [{ span: [0, first.text.length], text: edit.insert[0] }]);
      else if (edit.insert.length > 0)
        changes.push([insertAfter(args[edit.at - 1] ?? nameArgument, edit.insert)]);
      for (const argument of isReplaced || !first ? others : [first, ...others]) removed.add(argument);
    } else {
      const argument = edit.argument < 0 ? nameArgument : args[edit.argument];
      if (argument) within.set(argument, [...(within.get(argument) ?? []), edit]);
    }
  }
  for (const argument of removed) changes.push(removeArgument(argument, line));
  for (const [argument, its] of within) {
    const text = applyEdits(argument.text, its);
    if (text !== argument.text && !removed.has(argument)) changes.push(changeArgument(argument, text, line));
  }
  return changes.includes(null) ? null : changes.flatMap((some) => some!);
}

function edited(command: Command, all: readonly ProgramEdits[]): CommandText | null {
  const changes = all.map((edits) => changesOf(edits, command.line));
  return changes.includes(null)
    ? null
    : tryChanges(
        command,
        changes.flatMap((some) => some!),
      );
}

const JOINS_LINES: Partial<Record<Format, Message>> = {
  dockerfile: msg('a Dockerfile’s `RUN`'),
  makefile: msg('a Makefile'),
};

/**
 * The command with the arguments of some of its programs edited. Null if that cannot be written, or if it would
 * change a value that must stay: one that the line also uses elsewhere, or any with `keepsValues`.
 * Without `options` it is for a portable rewrite, and throws `Unportable` where the file cannot hold a new line.
 */
export function editCalls(
  command: Command,
  all: readonly ProgramEdits[],
  options?: { keepsValues?: boolean },
): CommandText | null {
  const source = edited(command, all);
  const host = JOINS_LINES[command.script.format ?? 'shell'];
  const addsLine = (edits: ProgramEdits): boolean =>
    changesOf(edits, command.line)?.some(({ text }) => text.includes('\n')) ?? false;
  if (!source && !options && host && all.some(addsLine))
    throw new Unportable(
      msg`The portable form needs a newline inside the script, but ${host} cannot pass a newline unchanged. Move the command to a shell script.`,
    );
  if (!source) return null;
  const isSpoiled = options?.keepsValues
    ? valuesChangedBy(command, source).length > 0
    : sharedValueIn(command, source);
  return isSpoiled ? null : source;
}

export interface Wanted {
  pattern: string;
  syntax: Syntax;
  ignoreCase: boolean;
  /** The new numbers of its groups, which sed's replacement follows. */
  groups?: number[];
}

/** The options that can be written for a regex. */
export function settableIn({ setSyntax, setIgnoreCase }: PlacedRegex): (keyof Settings)[] {
  return [...(setSyntax ? ['syntax' as const] : []), ...(setIgnoreCase ? ['ignoreCase' as const] : [])];
}

/** What each regex is to become. The others of the same program keep their meaning in a new syntax. */
function wantedOfAll(command: Command, regex: PlacedRegex, wanted: Wanted): Wanted[] | null {
  const all = command.regexes.map((other): Wanted | null => {
    const { syntax, dialect, ignoreCase } = other.settings;
    const kept = { pattern: textOf(other.chars), syntax, ignoreCase };
    if (other === regex) return wanted;
    if (other.owner !== regex.owner) return kept;
    if (other.sharesCase) kept.ignoreCase = wanted.ignoreCase;
    if (wanted.syntax === regex.settings.syntax || syntax !== regex.settings.syntax) return kept;
    if (kept.pattern === '') return { ...kept, syntax: wanted.syntax };
    const converted = convert(parse(kept.pattern, other.settings), {
      syntax: wanted.syntax,
      dialect,
    });
    return 'pattern' in converted ? { ...kept, ...converted, syntax: wanted.syntax } : null;
  });
  return all.includes(null) ? null : (all as Wanted[]);
}

function rewriteInProgram(
  command: Command,
  regex: PlacedRegex,
  program: ShellProgram,
  all: Wanted[],
): CommandText | null {
  const { syntax, ignoreCase, groups } = all[command.regexes.indexOf(regex)];
  const edits: ArgumentEdit[] = [];
  for (const [at, other] of command.regexes.entries()) {
    if (all[at].pattern === textOf(other.chars)) continue;
    const text = other.encode(all[at].pattern);
    if (text === null) return null;
    edits.push({ argument: program.args.indexOf(other.argument), span: other.span, text });
  }
  const span = groups && regex.replacement;
  if (span) {
    const text = renumbered(regex.argument.text.slice(...span), groups);
    if (text === null) return null;
    edits.push({ argument: program.args.indexOf(regex.argument), span, text });
  }
  if (ignoreCase !== regex.settings.ignoreCase) edits.push(...regex.setIgnoreCase!(ignoreCase));
  if (syntax !== regex.settings.syntax) edits.push(...regex.setSyntax!(syntax));
  return edited(command, [{ program, edits }]);
}

/** Bare on the right of `=~` if that can be, and else in a variable, which bash takes as it is. */
function* rewritesOfTest(
  command: Command,
  regex: PlacedRegex,
  test: RegexTest,
  pattern: string,
): Generator<CommandText | null> {
  const { line } = command;
  const { word, chars } = regex.argument;
  for (const growsValues of [false, true]) {
    const inPlace = changeInPlace(chars, pattern, line, growsValues);
    if (inPlace) yield tryChanges(command, inPlace);
  }
  if (word.hasExpansions) return;
  yield rewriteWord(command, regex.argument, spell(pattern, 'regex'));
  let name = 're';
  for (let number = 2; new RegExp(`\\b${name}\\b`).test(line); number++) name = `re${number}`;
  const [start] = spanOf(test.statementStart);
  const assignment = overwrite(test.statementStart, `${name}=${quoteWord(pattern, "'")}; `);
  yield tryChanges(command, [
    { ...assignment, span: [start, start] },
    ...(changeInPlace(word.source, `$${name}`, line) ?? []),
  ]);
}

const faultsIn = ({ script }: Command): number => script.errors.length + script.skipped.length;

function rewritten(command: Command, regex: PlacedRegex, change: Partial<Wanted>): CommandText | null {
  const { syntax = regex.settings.syntax, ignoreCase = regex.settings.ignoreCase } = change;
  const { pattern = textOf(regex.chars) } = change;
  const settable = settableIn(regex);
  if (syntax !== regex.settings.syntax && !settable.includes('syntax')) return null;
  if (ignoreCase !== regex.settings.ignoreCase && !settable.includes('ignoreCase')) return null;
  const all = wantedOfAll(command, regex, { pattern, syntax, ignoreCase, groups: change.groups });
  if (!all) return null;

  const { owner } = regex;
  const keepsSyntax = syntax === regex.settings.syntax;
  const candidates =
    'args' in owner
      ? [rewriteInProgram(command, regex, owner, all)]
      : rewritesOfTest(command, regex, owner, pattern);
  for (const source of candidates) {
    const after = source && readCommand(source, command.system);
    if (after?.regexes.length !== all.length || faultsIn(after) > faultsIn(command)) continue;
    const isAsWanted = after.regexes.every(({ chars, settings, encode, isDelimited }, at) => {
      // A variable that was mended may be used in other patterns too, which a new syntax would not suit.
      const isShared = command.regexes[at].owner !== owner && chars.some(({ site }) => site);
      if (isShared && keepsSyntax) return true;
      const { pattern, syntax, ignoreCase } = all[at];
      const isSame = textOf(chars) === pattern || (isDelimited && encode(textOf(chars)) === encode(pattern));
      return isSame && settings.syntax === syntax && settings.ignoreCase === ignoreCase;
    });
    if (isAsWanted) return source;
  }
  return null;
}

/** Null when the change cannot be written into this command. */
export function rewriteRegex(
  command: Command,
  regex: PlacedRegex,
  change: Partial<Wanted>,
): CommandText | null {
  const source = rewritten(command, regex, change);
  return source && !sharedValueIn(command, source) ? source : null;
}

/** The value that keeps `rewriteRegex` from writing the change, if that is the cause. */
export function valueInTheWay(
  command: Command,
  regex: PlacedRegex,
  change: Partial<Wanted>,
): ChangedValue | undefined {
  const source = rewritten(command, regex, change);
  return source ? sharedValueIn(command, source) : undefined;
}
