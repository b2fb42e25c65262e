/**
 * Writes a changed pattern, or changed options, back into a command. Nothing is trusted: each new line is
 * read again, and is returned only if its tools get exactly what was asked for.
 */
import type { Settings, Syntax } from '../../options.ts';
import type { Span } from '../../span.ts';
import { applyEdits, type Edit } from '../../syntax/edits.ts';
import { parse } from '../../syntax/parse.ts';
import { convert } from '../../translate/convert.ts';
import { renumbered } from '../../references.ts';
import { type Command, type PlacedRegex, readCommand } from './read.ts';
import { quoteWord, spell } from '../shell/quoting.ts';
import type { RegexTest } from '../shell/script.ts';
import { textOf } from '../shell/traced.ts';
import { type Argument, spanOf } from '../shell/words.ts';
import { FIND, type ShellProgram } from '../shell/wrappers.ts';
import {
  applyChanges,
  type LineEdit,
  changeArgument,
  changeInPlace,
  insertAfter,
  overwrite,
  removeArgument,
  rewriteWord,
  type CommandText,
} from '../shell/writing.ts';
import type { ArgumentEdit } from '../pipeline/call.ts';
import { type ChangedValue, changedValues, sharedValueIn } from './values.ts';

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
    } else if (args[edit.argument])
      within.set(args[edit.argument], [...(within.get(args[edit.argument]) ?? []), edit]);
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
    : applyChanges(
        command,
        changes.flatMap((some) => some!),
      );
}

/**
 * The command with the arguments of some of its programs edited. Null if that cannot be written, or if it would
 * change a value that must stay: one that the line also uses elsewhere, or any with `keepsValues`.
 */
export function editCalls(
  command: Command,
  all: readonly ProgramEdits[],
  { keepsValues = false } = {},
): CommandText | null {
  const source = edited(command, all);
  if (!source) return null;
  const isSpoiled = keepsValues
    ? changedValues(command, readCommand(source, command.system)).length > 0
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
export function settableIn({ tool, settings }: PlacedRegex): (keyof Settings)[] {
  if (tool === 'grep' || tool === 'sed') return ['syntax', 'ignoreCase'];
  return tool !== 'find' ? [] : settings.flavour === 'musl' ? ['ignoreCase'] : ['syntax', 'ignoreCase'];
}

/** Takes some options out, and puts `added` first. A letter joins the first cluster of letters. */
function switchOption(
  { name, args }: ShellProgram,
  letters: string,
  long: RegExp,
  added: string,
): ArgumentEdit[] {
  const start = name === 'git' ? args.findIndex(({ text }) => text === 'grep') + 1 : 0;
  const edits: ArgumentEdit[] = [];
  for (let at = start; at < args.length && args[at].text !== '--'; at++) {
    const { text } = args[at];
    // The rest of a cluster after one of these letters is that option's value.
    const [, flags, rest] =
      (name.endsWith('sed') ? /^-([^-efil]*)([efil].*)?$/s : /^-([^-efmABCdD]*)([efmABCdD].*)?$/s).exec(
        text,
      ) ?? [];
    const kept = [...(flags ?? '')].filter((letter) => !letters.includes(letter)).join('');
    const isJoined = at === start && added !== '' && Boolean(flags) && !args[at].word.hasExpansions;
    if (long.test(text) || (flags && !kept && !rest && !isJoined)) edits.push({ at, remove: 1, insert: [] });
    else if (flags)
      edits.push({ argument: at, span: [1, 1 + flags.length], text: kept + (isJoined ? added : '') });
    if (isJoined) added = '';
    if (rest?.length === 1 && rest !== 'i') at++;
  }
  return added ? [{ at: start, remove: 0, insert: [`-${added}`] }, ...edits] : edits;
}

function syntaxEdits(
  program: ShellProgram,
  regex: PlacedRegex,
  syntax: Syntax,
  command: Command,
): ArgumentEdit[] {
  const { name, args } = program;
  if (!FIND.test(name)) {
    const letters = regex.tool === 'sed' ? 'Er' : 'EFGP';
    return switchOption(program, letters, /^--(ext|basic|fixed|perl|regexp-e)/, syntax === 'ere' ? 'E' : '');
  }
  const type = syntax === 'ere' ? 'posix-extended' : 'posix-basic';
  const given = args.findLastIndex(
    ({ text }, at) => text === '-regextype' && at < args.indexOf(regex.argument),
  );
  if (given >= 0) return [{ at: given + 1, remove: 1, insert: [type] }];
  if (args[0].text === '-E') return [{ at: 0, remove: 1, insert: [] }];
  if (command.system === 'macos') return [{ at: 0, remove: 0, insert: ['-E'] }];
  return [
    {
      at: args.findIndex(({ text }) => /^(-\w\w|[!(]$)/.test(text)),
      remove: 0,
      insert: ['-regextype', type],
    },
  ];
}

/** Where the replacement is in the argument, if the regex is that of sed's `s`. */
export function replacementOf(program: ShellProgram, regex: PlacedRegex, command: Command): Span | null {
  const { text } = regex.argument;
  const argument = program.args.indexOf(regex.argument);
  const { call } = command.calls.find((call) => call.program === program)!;
  const found = call.regexes.find((found) => found.argument === argument && found.span[0] === regex.span[0]);
  if (regex.tool !== 'sed' || found?.role !== 'substitution') return null;
  let end = regex.span[1] + 1;
  while (end < text.length && text[end] !== text[regex.span[1]]) end += text[end] === '\\' ? 2 : 1;
  return [regex.span[1] + 1, end];
}

function caseEdits(
  program: ShellProgram,
  regex: PlacedRegex,
  ignoreCase: boolean,
  command: Command,
): ArgumentEdit[] {
  const argument = program.args.indexOf(regex.argument);
  if (regex.tool === 'find')
    return [{ at: argument - 1, remove: 1, insert: [ignoreCase ? '-iregex' : '-regex'] }];
  if (regex.tool === 'grep')
    return switchOption(program, 'iy', /^--(no-)?ignore-case/, ignoreCase ? 'i' : '');
  // sed's flag follows the delimiter that closes the address, or the replacement.
  const { text } = regex.argument;
  const replacement = replacementOf(program, regex, command);
  const at = (replacement ?? regex.span)[1] + 1;
  const [flags] = (replacement ? /^[gpiImM\d]*/ : /^[IM]*/).exec(text.slice(at))!;
  return [
    { argument, span: [at, at + flags.length], text: flags.replace(/i/gi, '') + (ignoreCase ? 'I' : '') },
  ];
}

/** What each regex is to become. The others of the same program keep their meaning in a new syntax. */
function wantedOfAll(command: Command, regex: PlacedRegex, wanted: Wanted): Wanted[] | null {
  const all = command.regexes.map((other): Wanted | null => {
    const { syntax, dialect, ignoreCase } = other.settings;
    const kept = { pattern: textOf(other.chars), syntax, ignoreCase };
    if (other === regex) return wanted;
    if (other.owner !== regex.owner) return kept;
    if (other.tool === 'grep') kept.ignoreCase = wanted.ignoreCase;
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
  const span = groups && replacementOf(program, regex, command);
  if (span) {
    const text = renumbered(regex.argument.text.slice(...span), groups);
    if (text === null) return null;
    edits.push({ argument: program.args.indexOf(regex.argument), span, text });
  }
  if (ignoreCase !== regex.settings.ignoreCase) edits.push(...caseEdits(program, regex, ignoreCase, command));
  if (syntax === regex.settings.syntax) return edited(command, [{ program, edits }]);

  const changes = changesOf(
    { program, edits: [...edits, ...syntaxEdits(program, regex, syntax, command)] },
    command.line,
  );
  // `egrep` and `fgrep` have their syntax in their name.
  const { nameArgument } = program;
  const plain = nameArgument.text.replace(/[ef]grep$/, 'grep');
  const renaming = plain === nameArgument.text ? [] : changeArgument(nameArgument, plain, command.line);
  return changes && renaming && applyChanges(command, [...renaming, ...changes]);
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
    if (inPlace) yield applyChanges(command, inPlace);
  }
  if (word.hasExpansions) return;
  yield rewriteWord(command, regex.argument, spell(pattern, 'regex'));
  let name = 're';
  for (let number = 2; new RegExp(`\\b${name}\\b`).test(line); number++) name = `re${number}`;
  const [start] = spanOf(test.statementStart);
  const assignment = overwrite(test.statementStart, `${name}=${quoteWord(pattern, "'")}; `);
  yield applyChanges(command, [
    { ...assignment, span: [start, start] },
    ...(changeInPlace(word.source, `$${name}`, line) ?? []),
  ]);
}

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
    if (after?.regexes.length !== all.length || after.script.errors.length > command.script.errors.length)
      continue;
    const isAsWanted = after.regexes.every(({ chars, settings, encode }, at) => {
      // A variable that was mended may be used in other patterns too, which a new syntax would not suit.
      const isShared = command.regexes[at].owner !== owner && chars.some(({ site }) => site);
      if (isShared && keepsSyntax) return true;
      const { pattern, syntax, ignoreCase } = all[at];
      const isSame =
        textOf(chars) === pattern ||
        (settings.flavour?.endsWith('sed') && encode(textOf(chars)) === encode(pattern));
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
