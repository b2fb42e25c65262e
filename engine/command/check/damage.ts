/**
 * Where the shell splits a line into other words than its writer meant. Each guess at what was meant is read
 * again, and offered only if it reads better.
 */
import { type Message, msg } from '../../message.ts';
import type { Span } from '../../span.ts';
import { lineAround } from '../../text.ts';
import { type Command, readCommand } from '../line/read.ts';
import type { LineProblem, ProblemCode } from '../pipeline/problem.ts';
import { hasRegexes, type ToolCall, type ToolUse } from '../pipeline/tool.ts';
import { quoteWord } from '../shell/quoting.ts';
import { type Argument, spanOf } from '../shell/words.ts';
import { FIND, type ShellProgram, splitFind } from '../shell/wrappers.ts';
import { applyChanges, insertAfter, type LineEdit } from '../shell/writing.ts';
import type { Allowance } from './allowance.ts';

/** It looks only at `programs`, and finds the first. */
type Damage = (command: Command, programs: ShellProgram[], allowance: Allowance) => LineProblem | null;

const edited = (command: Command, changes: readonly LineEdit[]): Command =>
  readCommand(applyChanges(command, changes), command.system);

const parses = ({ script }: Command): boolean => script.errors.length === 0;

function note(
  code: ProblemCode,
  message: Message,
  span: Span,
  label: Message,
  { line, variables }: Command,
): LineProblem {
  return { code, severity: 'warning', message, span, fix: { label, source: { line, variables } } };
}

const STRAIGHT: Record<string, string> = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '„': '"',
  '–': '-',
  '—': '--',
};
const CURLY = /[‘’“”„]/g;

/** Curly quotes and dashes, as a word processor or a blog leaves them. */
const typography: Damage = (command, programs) => {
  const all = [
    ...programs.flatMap(({ args, nameArgument }) => [nameArgument, ...args]),
    ...command.script.tests.map(({ right }) => right),
  ];
  const bare = [...new Set(all.map(({ word }) => word))].flatMap((word) =>
    word.chars.filter(
      (char, at) => word.bare.has(char) && (at === 0 ? /[‘’“”„\u00a0–—]/ : /[‘’“”„\u00a0]/).test(char.text),
    ),
  );
  // In a line that does not parse, there is no telling which are inside quotes.
  const loose = [...(parses(command) ? [] : command.line.matchAll(CURLY))]
    .filter(({ index }) => !bare.some(({ span }) => span[0] === index))
    .map(({ 0: text, index }) => ({ text, span: [index, index + 1] as const }));
  for (const found of [bare, [...bare, ...loose]]) {
    if (found.length === 0) continue;
    const mended = edited(
      command,
      found.map(({ span, text }) => ({ span, text: STRAIGHT[text] ?? ' ' })),
    );
    if (!parses(mended)) continue;
    const [{ text, span }] = found;
    const message = /[–—]/.test(text)
      ? msg`\`${text}\` is a long dash. An option must begin with a plain \`-\`.`
      : text in STRAIGHT
        ? msg`The shell treats the curly quote \`${text}\` as an ordinary character. It does not quote anything, and it stays in the argument.`
        : msg`A no-break space does not separate words in the shell.`;
    return note('curly-quote', message, span, msg`Use plain characters`, mended);
  }
  return null;
};

/** Quoted text as most languages read it, in which a backslash can escape the quote. */
const STRINGS = /\\.|(?:"(?:\\.|[^"\\])*"|\$'(?:\\.|[^'\\])*')|('(?:\\.|[^'\\])*')/gs;

const escapedQuote: Damage = (command) => {
  if (parses(command)) return null;
  const changes = [...command.line.matchAll(STRINGS)].flatMap(({ 1: quoted = '', index: start }) =>
    [...quoted.matchAll(/\\./gs)]
      .filter(([escape]) => escape === "\\'")
      .map(({ index }): LineEdit => ({ span: [start + index, start + index + 2], text: "'\\''" })),
  );
  const mended = changes.length > 0 && edited(command, changes);
  if (!mended || !parses(mended)) return null;
  const message = msg(
    "In single quotes, a backslash does not escape anything, so `\\'` ends the quoted text.",
  );
  return note('escaped-quote', message, changes[0].span, msg("Write '\\''"), mended);
};

const brokenContinuation: Damage = (command, programs) => {
  const isUnquoted = (at: number): boolean =>
    programs.some(({ args }) =>
      args.some(({ chars }) =>
        chars.some(({ span, quoting }) => span[0] === at && /^(bare|escaped)$/.test(quoting.join())),
      ),
    );
  const found = [...command.line.matchAll(/(?<=\s)\\([ \t]+(?=\r?\n)|$)/g)].filter(({ index }) =>
    isUnquoted(index),
  );
  if (found.length === 0) return null;
  const changes = found.map(({ 0: text, 1: blanks, index }): LineEdit => ({
    span: [index, index + text.length],
    text: blanks && '\\',
  }));
  const [message, label] = found[0][1]
    ? [
        msg`A backslash continues a line only if it is the last character. Here, a space follows the backslash.`,
        msg`Remove the space`,
      ]
    : [
        msg`The backslash at the end continues the command, but there is no next line.`,
        msg`Remove the backslash`,
      ];
  return note('broken-continuation', message, changes[0].span, label, edited(command, changes));
};

/** What often follows a grep, with no space around the bar. */
const FILTER =
  /^(e?grep|sed|awk|wc|sort|uniq|head|tail|cut|tr|less|more|xargs|tee|cat|perl|paste|column|rev|nl|while)\b/;
/** What stands between blanks, whatever operators the shell sees in it. */
const TOKEN = / +((?:\\.|'[^']*'|"(?:\\.|[^"\\])*"|[^\s'"\\])+)/gy;
const OPERATOR = /^#|(?<!\\)[(|<>&;](?=.)/;
const MOST_WORDS = 8;

const startOf = ({ word }: Argument): number => spanOf(word.source)[0];

/** How a program's call fares. Only a tool that we run can be seen to refuse. */
function isRefused({ calls }: Command, { nameArgument }: ShellProgram): boolean {
  const found = calls.find(({ program }) => startOf(program.nameArgument) === startOf(nameArgument));
  return found?.call.kind === 'refused';
}

/** The line with `span` in quotes, if that makes it a pattern or a script that its program takes. */
function quoted(command: Command, program: ShellProgram, span: Span, allowance: Allowance): Command | null {
  const text = command.line.slice(...span);
  if (/['"`]|\$\(/.test(text) || !allowance.take()) return null;
  const mended = edited(command, [
    { span, text: /\$\{?[a-z_]{2}/i.test(text) ? `"${text}"` : quoteWord(text) },
  ]);
  const taken = [
    ...mended.regexes.map(({ argument }) => argument),
    ...mended.calls.flatMap(({ own }) => own),
  ];
  const isTaken = taken.some((argument) => startOf(argument) === span[0]);
  return isTaken && parses(mended) && !isRefused(mended, program) ? mended : null;
}

/** A pattern whose `(`, `|`, `<`, `&`, `;`, `#` or spaces the shell took for its own. */
function unquotedIn(command: Command, use: ToolUse | ToolCall, allowance: Allowance): LineProblem | null {
  const { program, tool } = use;
  const { name, nameArgument } = program;
  const from = spanOf(nameArgument.word.source)[1];
  const spans = [...command.line.slice(from).matchAll(TOKEN)].map(({ 0: all, 1: token, index }): Span => {
    const end = from + index + all.length;
    return [end - token.length, end];
  });
  const isBroken = !parses(command) || ('call' in use && use.call.kind === 'refused');
  const isEre = use.regexes.some(({ settings }) => settings.syntax === 'ere');
  const { start, sequel } = tool.script ?? {};
  for (const [at, span] of spans.entries()) {
    const token = command.line.slice(...span);
    if (/^(\d?>|[|&;]|<+$)/.test(token)) break;
    const operator = /['"]/.test(token) ? null : OPERATOR.exec(token);
    const rest = operator ? token.slice(operator.index + 1) : '';
    const isMeant = sequel
      ? operator?.[0] === ';' && sequel.test(rest)
      : /^<\/?\w+>/.test(token) || (isEre && operator?.[0] === '|' && !FILTER.test(rest));
    const ends = spans.slice(at, at + (isBroken && start?.test(token) ? MOST_WORDS : 1));
    for (const [, end] of isBroken || isMeant ? ends.slice(operator ? 0 : 1) : []) {
      const mended = quoted(command, program, [span[0], end], allowance);
      if (!mended) continue;
      const meant = command.line.slice(span[0], end);
      const message = !operator
        ? msg`Without quotes, a space ends the argument, so ${name} does not receive \`${meant}\`.`
        : operator[0] === '#'
          ? msg`Without quotes, \`#\` begins a comment, so ${name} does not receive \`${meant}\`.`
          : msg`Without quotes, \`${operator[0]}\` is a shell operator, so ${name} does not receive \`${meant}\`.`;
      return note('unquoted-pattern', message, [span[0], end], msg`Quote it`, mended);
    }
    if (operator) break;
  }
  return null;
}

const unquoted: Damage = (command, programs, allowance) => {
  const asked = new Set(programs);
  for (const use of command.uses) {
    const isWritten = use.program.nameArgument.word.source[0].quoting.length === 0;
    const found =
      asked.has(use.program) && isWritten && hasRegexes(use.tool) && unquotedIn(command, use, allowance);
    if (found) return found;
  }
  return null;
};

const singleBrackets: Damage = (command, programs) => {
  const test = programs.find(({ name, args }) => name === '[' && args.some(({ text }) => text === '=~'));
  if (test?.args.at(-1)?.text !== ']') return null;
  const changes = [test.nameArgument, test.args.at(-1)!].map(({ word, text }) => ({
    span: spanOf(word.source),
    text: text + text,
  }));
  return note(
    'single-brackets',
    msg('`[` does not support `=~`. Only `[[ … ]]` supports it.'),
    changes[0].span,
    msg`Use [[ ]]`,
    edited(command, changes),
  );
};

const endlessExec: Damage = (command, programs) => {
  const last = programs
    .flatMap(({ name, args }) => (FIND.test(name) ? splitFind(args).commands : []))
    .find(({ end }) => end === null)
    ?.words.at(-1);
  if (!last || !parses(command)) return null;
  const span = spanOf(last.word.source);
  // The shell took the `;` for its own, or it is stuck to the word before it.
  const stuck = /(?<=\S)(\\;|\+)$/.exec(command.line.slice(...span))?.[0];
  const [taken] = /^ *;|/.exec(command.line.slice(span[1]))!;
  const change: LineEdit =
    stuck || taken
      ? { span: [span[1] - (stuck?.length ?? 0), span[1] + taken.length], text: ` ${stuck ?? '\\;'}` }
      : insertAfter(last, [';']);
  const message = msg('find rejects this `-exec`. It must end with `\\;` or `+` as a separate argument.');
  return {
    ...note('unended-exec', message, span, msg('End the `-exec`'), edited(command, [change])),
    severity: 'error',
  };
};

/** The fix of each of these mends the whole text. */
const OF_THE_TEXT = [typography, escapedQuote, brokenContinuation];
const OF_ONE_COMMAND = [singleBrackets, unquoted, endlessExec];

/** Only the first of each line, or of a text that does not parse, since what else looks wrong may be its consequence. */
export function damageIn(command: Command, allowance: Allowance): LineProblem[] {
  let programs = command.script.pipelines.flatMap(({ stages }) => stages.flatMap(({ programs }) => programs));
  const all: LineProblem[] = [];
  for (const damage of [...OF_THE_TEXT, ...OF_ONE_COMMAND]) {
    for (let found; (found = damage(command, programs, allowance));) {
      const [start, end] = lineAround(command.line, found.span![0]);
      if (all.every(({ span }) => span![0] < start || span![0] > end)) all.push(found);
      if (!parses(command) || !allowance.take()) return all;
      programs = programs.filter(
        ({ nameArgument, args }) =>
          startOf(nameArgument) > end || startOf(args.at(-1) ?? nameArgument) < start,
      );
      if (OF_THE_TEXT.includes(damage)) break;
    }
  }
  return all;
}
