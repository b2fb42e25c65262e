/** What the shell does to a pattern or a script that its writer may not expect. */
import { type Message, msg } from '../../message.ts';
import { parse } from '../../syntax/parse.ts';
import { SPECIAL } from '../../syntax/spell.ts';
import type { Command, PlacedRegex } from '../line/read.ts';
import { editCalls, rewriteRegex } from '../line/rewrite.ts';
import { labelled, type LineProblem } from '../pipeline/problem.ts';
import type { TextTool } from '../pipeline/tool.ts';
import { BRACKET } from '../pipeline/written.ts';
import { isGlob } from '../shell/printing.ts';
import { quoteWord } from '../shell/quoting.ts';
import { type Char, textOf, type Traced } from '../shell/traced.ts';
import { withLabels } from '../shell/unknown.ts';
import { type Argument, spanOf } from '../shell/words.ts';
import { applyChanges, changeInPlace, type LineEdit, overwrite, rewriteWord } from '../shell/writing.ts';
import { parseReplacement } from '../tools/sed/preview.ts';
import { Allowance } from './allowance.ts';

/** An argument that holds patterns, or a script. */
interface Target {
  command: Command;
  argument: Argument;
  regexes: PlacedRegex[];
  /** The name of the program that gets it. */
  name: string;
  script: TextTool['script'];
}

type Trap = (target: Target) => LineProblem | null;

/** Whether the shell took a backslash from before it. */
const wasEscaped = ({ span, quoting, given }: Char): boolean =>
  !given &&
  (quoting[0] === 'escaped' || (quoting[0] === 'double' && quoting.length === 1 && span[1] - span[0] > 1));

const withBackslashes = (chars: Traced, isLost: (char: Char) => boolean): string =>
  chars.map((char) => (isLost(char) ? '\\' : '') + char.text).join('');

/** Puts the word in quotes, to read as `text`. */
function quoting({ command, argument }: Target, label: Message, text: string): LineProblem['fix'] {
  const { word } = argument;
  if (!word.hasExpansions) return labelled(label, rewriteWord(command, argument, quoteWord(text, "'")));
  const changes = changeInPlace(word.chars, text, command.line);
  if (changes?.length) return labelled(label, applyChanges(command, changes));
  const written = textOf(word.source);
  return labelled(label, /['"\\]/.test(written) ? null : rewriteWord(command, argument, `"${written}"`));
}

/** An unquoted `\.` is a lost backslash. An unquoted `\|` in an ERE only keeps the bar from the shell. */
function isLostOutsideQuotes({ argument, regexes, script }: Target): (char: Char) => boolean {
  const isSyntax = ({ text, quoting }: Char): boolean => quoting[0] === 'escaped' || text === '*';
  const pointless = regexes[0]?.settings.syntax === 'ere' ? /[\w.+^]/ : /[\w.+^|(){}?]/;
  // `\^` first is an anchor, hidden from the Bourne shell. `\(` is plain text unless the group would have a use.
  const hasUse = script !== undefined || /[|1-9]|\)[*+?{]/.test(textOf(argument.chars.filter(isSyntax)));
  const lists = [...argument.text.matchAll(new RegExp(BRACKET, 'g'))].flatMap(({ 0: list, index }) =>
    argument.chars.slice(index + 1, index + list.length),
  );
  return (char) =>
    char.quoting[0] === 'escaped' &&
    pointless.test(char.text) &&
    !(char.text === '^' && char === argument.chars[0]) &&
    !(/[()]/.test(char.text) && !hasUse) &&
    !(/\W/.test(char.text) && lists.includes(char));
}

const lostBackslash: Trap = (target) => {
  const { argument, name } = target;
  const isLost = isLostOutsideQuotes(target);
  const lost = argument.chars.find(isLost);
  if (!lost || target.script?.hasStrings) return null;
  return {
    code: 'shell-backslash',
    severity: 'warning',
    message: msg`Outside quotes, the shell removes a backslash, so ${name} receives \`${lost.text}\` instead of \`\\${lost.text}\`.`,
    span: lost.span,
    fix: quoting(target, msg`Quote it`, withBackslashes(argument.word.chars, isLost)),
  };
};

const doubleQuotedBackslash: Trap = (target) => {
  const { command, argument, regexes, name } = target;
  const isRefused = (): boolean =>
    command.calls.some(({ call, own }) => call.kind === 'refused' && own.includes(argument));
  /** In a BRE, a `$` is plain text except at the end. Before an ERE's `|` or `)`, it is meant as an anchor. */
  const isOperator = (at: number): boolean =>
    regexes.some(
      ({ span: [start, end], settings }) =>
        start <= at &&
        (at === end - 1 || (at < end && settings.syntax === 'ere' && !/[|)\]]/.test(argument.text[at + 1]))),
    );
  const isLost = (char: Char): boolean => {
    const at = argument.chars.indexOf(char);
    if (char.quoting[0] !== 'double' || !wasEscaped(char)) return false;
    // `\\.` and `\\\$` are written so on purpose.
    if (char.text === '$') return isOperator(at) && argument.text[at - 1] !== '\\';
    // If the call runs, `\\/` is a slash that is kept from sed.
    const stray = /(?:^|[^\\])\\(\/|$)/.exec(argument.text.slice(Math.max(0, at - 1), at + 2));
    return char.text === '\\' && stray !== null && (stray[1] === '' || isRefused());
  };
  const lost = argument.chars.find(isLost);
  if (!lost || target.script?.hasStrings) return null;
  const isLast = regexes.some(({ span }) => argument.chars[span[1] - 1] === lost);
  return {
    code: 'shell-backslash',
    severity: lost.text === '$' && isLast ? 'info' : 'warning',
    message:
      lost.text === '$'
        ? msg`In double quotes, the shell turns \`\\$\` into \`$\`, so ${name} does not read it as an ordinary dollar sign.`
        : msg`In double quotes, the shell turns \`\\\\\` into \`\\\`, so ${name} does not read it as an ordinary backslash.`,
    span: lost.span,
    fix: quoting(target, msg`Keep the backslash`, withBackslashes(argument.chars, isLost)),
  };
};

const unquoted: Trap = (target) => {
  const { argument, name } = target;
  const { word } = argument;
  const isSplit = argument.chars.length < word.chars.length;
  const braces =
    isSplit && /\{[^{}]*(,|\.\.)[^{}]*\}/.exec(textOf(word.chars.filter((char) => word.bare.has(char))));
  if (!isSplit && !isGlob(argument)) return null;
  const message = braces
    ? msg`The shell expands an unquoted \`${braces[0]}\` into several arguments, so ${name} receives \`${argument.text}\`.`
    : isSplit
      ? msg`The shell splits the value of an unquoted variable at its spaces, so ${name} receives \`${argument.text}\`.`
      : msg`Without quotes, \`${withLabels(argument.chars)}\` is a glob. If it matches a file name, ${name} receives that name instead. If it matches no file, zsh rejects the command.`;
  const text = withBackslashes(word.chars, isLostOutsideQuotes(target));
  // No file has a name like a script's or an anchored pattern's, and a file of commands is seldom run by zsh.
  const isHarmless =
    !isSplit && target.command.script.format !== null && (target.script || argument.text.startsWith('^'));
  return {
    code: 'unquoted-pattern',
    severity: isHarmless ? 'info' : 'warning',
    message,
    span: spanOf(word.source),
    fix: quoting(target, msg`Quote it`, text),
  };
};

const variableInSingleQuotes: Trap = ({ command, argument, regexes, name }) => {
  const { text, chars } = argument;
  const variables = new RegExp(String.raw`\\.|${BRACKET}|(\$(?:[a-z_]\w*|\{\w+\}))`, 'gis');
  for (const { 1: variable, index } of text.matchAll(variables)) {
    const written = variable ? chars.slice(index, index + variable.length) : [];
    if (!variable || written.some(({ quoting, given }) => quoting[0] !== 'single' || given)) continue;
    // Elsewhere, `$d` is sed's last line and `$NF` is awk's last field. In a replacement it is no such thing.
    const spans = regexes.flatMap(({ span, replacement }) => [span, replacement ?? span]);
    if (!spans.some(([start, end]) => start <= index && index < end)) continue;
    const [outer, span] = [written[0].quoting.slice(1), spanOf(written)];
    const change = overwrite(
      written.map((char) => ({ ...char, quoting: outer })),
      `'"${variable}"'`,
    );
    // No empty pair of quotes is left at either end.
    const [atStart, atEnd] = [written[0] === chars[0], written.at(-1) === chars.at(-1)].map((isEnd) =>
      Number(isEnd && outer.length === 0),
    );
    const trimmed: LineEdit = {
      span: [change.span[0] - atStart, change.span[1] + atEnd],
      text: change.text.slice(atStart, change.text.length - atEnd),
    };
    return {
      code: 'unexpanded-variable',
      // Whoever matches a plain `$` is working on text that has variables in it.
      severity: text.includes('\\$') ? 'info' : 'warning',
      message: msg`In single quotes, the shell does not expand \`${variable}\`, so ${name} receives these characters and not the variable’s value.`,
      span,
      fix: { label: msg`Let the shell expand it`, source: applyChanges(command, [trimmed]) },
    };
  }
  return null;
};

const ownDollar: Trap = ({ command, argument, regexes, name, script }) => {
  const { source, chars } = argument.word;
  const written = textOf(source);
  const isExpanded = (at: number): boolean =>
    chars.some(({ given }) => given?.isSet === false && given.span[0] === source[at].span[0]);
  // The tool's own `$` would mean nothing inside a regex or a string, and nobody leaves single quotes to write it.
  const inRegexes = new Set(
    regexes.flatMap(({ span }) => argument.chars.slice(...span).map(({ span }) => span[0])),
  );
  const isForShell = (at: number): boolean =>
    inRegexes.has(source[at].span[0]) || /('"|\\")$/.test(written.slice(0, at)) || /\\\$\d/.test(written);
  const found = [...(script ? written.matchAll(script.ownDollar) : [])].filter(
    ({ index }) => isExpanded(index) && !isForShell(index),
  );
  if (found.length === 0) return null;
  const isPlain = /^"[^"'`\\]*"$/.test(written) && written.match(/\$[\w{(!]/g)!.length === found.length;
  const mended = isPlain
    ? `'${written.slice(1, -1)}'`
    : written.replace(/\$/g, (_, at: number) => (found.some(({ index }) => index === at) ? '\\$' : '$'));
  const [{ 0: text, index }] = found;
  return {
    code: 'expanded-dollar',
    severity: 'warning',
    message: msg`Outside single quotes, the shell expands \`${text}\` as its own variable, so ${name} never receives it.`,
    span: spanOf(source.slice(index, index + text.length)),
    fix: labelled(msg`Pass it to ${name} unchanged`, rewriteWord(command, argument, mended)),
  };
};

const history: Trap = (target) => {
  const { chars, text } = target.argument;
  const bang = chars.find(
    ({ text: char, quoting }, at) =>
      char === '!' && quoting.join() === 'double' && /[^\s=(]/.test(text[at + 1] ?? ' '),
  );
  if (!bang || bang.given) return null;
  return {
    code: 'history-expansion',
    severity: 'info',
    message: msg(
      'At an interactive prompt, the shell reads `!` in double quotes as a reference to the command history. This does not happen in a script.',
    ),
    span: bang.span,
    fix: target.argument.word.hasExpansions ? undefined : quoting(target, msg`Use single quotes`, text),
  };
};

/** `\10` and `$1` in a replacement, which name no group there. */
function referenceTraps(command: Command, regex: PlacedRegex, allowance: Allowance): LineProblem[] {
  const { owner: program, argument, replacement: span } = regex;
  const chars = span ? argument.chars.slice(...span) : [];
  if (!span || !('args' in program) || chars.length === 0 || chars.some(({ given }) => given)) return [];
  const { groupCount } = parse(textOf(regex.chars), regex.settings);
  const { notes } = parseReplacement(textOf(chars), groupCount, 'gnu');
  return notes.flatMap(({ severity, message, fix }): LineProblem[] => {
    if (severity !== 'warning' || groupCount === 0) return [];
    const edits = fix ? [{ argument: program.args.indexOf(argument), span, text: fix.replacement }] : [];
    const mended =
      fix && allowance.take() ? labelled(fix.label, editCalls(command, [{ program, edits }])) : undefined;
    return [{ code: 'replacement-reference', severity, message, span: spanOf(chars), fix: mended }];
  });
}

const SURELY_REGEX = /^\^|.\$$|\.[*+]|[^\s+]\+(?!\+)|\][*?{]|\[.+-.+\]|\[\[:|\w\|\w|\\[.dsw]/;

/** On the right of `=~`, quotes and backslashes both make a character literal. */
function testTraps(command: Command, regex: PlacedRegex, allowance: Allowance): LineProblem[] {
  const { word } = regex.argument;
  const isQuoted = (char: Char): boolean => !word.bare.has(char) && !word.loose.has(char);
  const isEscape = (char: Char): boolean => char.quoting[0] === 'escaped' && !char.via;
  const isLost = (char: Char): boolean => isEscape(char) && /[wWsSbBdD1-9]/.test(char.text);
  const fix = (label: Message, pattern: string): LineProblem['fix'] =>
    labelled(label, allowance.take() ? rewriteRegex(command, regex, { pattern }) : null);
  const span = spanOf(word.source);
  const lost = word.chars.find(isLost);
  if (lost) {
    const message = msg`After \`=~\`, a backslash only quotes the next character, so \`\\${lost.text}\` matches the character \`${lost.text}\`. A pattern in a variable keeps its backslashes.`;
    const kept = withBackslashes(
      regex.chars,
      (char) =>
        char.span === lost.span || word.chars.some((other) => other.span === char.span && isLost(other)),
    );
    return [
      {
        code: 'shell-backslash',
        severity: 'warning',
        message,
        span,
        fix: fix(msg`Put it in a variable`, kept),
      },
    ];
  }
  const operator = word.chars.find(
    (char) => isQuoted(char) && !isEscape(char) && SPECIAL.ere.includes(char.text),
  );
  if (!operator) return [];
  const [, variable] = /^"(\$\w+|\$\{\w+\})"$/.exec(textOf(word.source)) ?? [];
  return [
    {
      code: 'quoted-operator',
      // Quotes around only a part are likely to be meant, and so are those around a text such as `1.2 (beta)`.
      severity: word.chars.every(isQuoted) && SURELY_REGEX.test(textOf(word.chars)) ? 'warning' : 'info',
      message: msg`Quoted text after \`=~\` is matched literally, so \`${operator.text}\` is not an operator here.`,
      span,
      fix: variable
        ? labelled(msg`Remove the quotes`, rewriteWord(command, regex.argument, variable))
        : fix(
            msg`Remove the quotes`,
            withBackslashes(word.chars, (char) => isEscape(char) && SPECIAL.ere.includes(char.text)),
          ),
    },
  ];
}

export function trapsIn(command: Command, allowance = new Allowance(command)): LineProblem[] {
  const notes: LineProblem[] = [];
  const targets = new Map<Argument['word'], Target>();
  const add = (argument: Argument, name: string, script: Target['script']): Target => {
    if (!targets.has(argument.word))
      targets.set(argument.word, { command, argument, regexes: [], name, script });
    return targets.get(argument.word)!;
  };
  const uses = new Map(command.uses.map((use) => [use.program as PlacedRegex['owner'], use]));
  for (const regex of command.regexes) {
    const use = uses.get(regex.owner);
    if (use) add(regex.argument, regex.tool, use.tool.script).regexes.push(regex);
    notes.push(...(use ? referenceTraps : testTraps)(command, regex, allowance));
  }
  for (const { tool, scripts = [] } of command.uses)
    for (const argument of scripts) add(argument, tool.name, tool.script);
  for (const target of targets.values()) {
    if (target.argument.file) continue;
    for (const trap of [
      ownDollar,
      unquoted,
      lostBackslash,
      doubleQuotedBackslash,
      variableInSingleQuotes,
      history,
    ]) {
      const note = trap(target);
      if (note) notes.push(note);
    }
  }
  return [...notes, ...command.uses.flatMap(({ problems = [] }) => problems)];
}
