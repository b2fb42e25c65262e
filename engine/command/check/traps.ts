/** What the shell does to a pattern or a script that its writer may not expect. */
import { word } from '../../message.ts';
import { parse } from '../../syntax/parse.ts';
import { SPECIAL } from '../../syntax/spell.ts';
import { parseReplacement } from '../../translate/replacement.ts';
import { AWK, programsOfAwk } from '../tools/awk.ts';
import { BRACKET, type LineProblem } from '../pipeline/written.ts';
import type { Command, PlacedRegex } from '../line/read.ts';
import { editCalls, replacementOf, rewriteRegex } from '../line/rewrite.ts';
import { isGlob } from '../shell/printing.ts';
import { quoteWord } from '../shell/quoting.ts';
import { type Char, textOf, type Traced } from '../shell/traced.ts';
import { type Argument, spanOf } from '../shell/words.ts';
import {
  applyChanges,
  type LineEdit,
  changeInPlace,
  overwrite,
  rewriteWord,
  type CommandText,
} from '../shell/writing.ts';
import { variableOf } from '../line/values.ts';

/** An argument that holds patterns, or a sed script. */
interface Target {
  command: Command;
  argument: Argument;
  regexes: PlacedRegex[];
  /** The name of the program that gets it. */
  name: string;
}

type Trap = (target: Target) => LineProblem | null;

/** Whether the shell took a backslash from before it. */
const wasEscaped = ({ span, quoting, given }: Char): boolean =>
  !given &&
  (quoting[0] === 'escaped' || (quoting[0] === 'double' && quoting.length === 1 && span[1] - span[0] > 1));

const withBackslashes = (chars: Traced, isLost: (char: Char) => boolean): string =>
  chars.map((char) => (isLost(char) ? '\\' : '') + char.text).join('');

const labelled = (label: string, source: CommandText | null): LineProblem['fix'] =>
  source ? { label, source } : undefined;

/** Puts the word in quotes, to read as `text`. */
function quoting({ command, argument }: Target, label: string, text: string): LineProblem['fix'] {
  const { word } = argument;
  if (!word.hasExpansions) return labelled(label, rewriteWord(command, argument, quoteWord(text, "'")));
  const changes = changeInPlace(word.chars, text, command.line);
  if (changes?.length) return labelled(label, applyChanges(command, changes));
  const written = textOf(word.source);
  return labelled(label, /['"\\]/.test(written) ? null : rewriteWord(command, argument, `"${written}"`));
}

/** An unquoted `\.` is a lost backslash. An unquoted `\|` in an ERE only keeps the bar from the shell. */
function isLostOutsideQuotes({ regexes }: Target): (char: Char) => boolean {
  const pointless = regexes[0]?.settings.syntax === 'ere' ? /[\w.+^]/ : /[\w.+^|(){}?]/;
  return (char) => char.quoting[0] === 'escaped' && pointless.test(char.text);
}

const lostBackslash: Trap = (target) => {
  const { argument, name } = target;
  const isLost = isLostOutsideQuotes(target);
  const lost = argument.chars.find(isLost);
  if (!lost || name === 'awk') return null;
  return {
    severity: 'warning',
    message: `Outside quotes the shell removes a backslash, so ${name} gets \`${lost.text}\` for \`\\${lost.text}\`.`,
    span: lost.span,
    fix: quoting(target, 'Quote it', withBackslashes(argument.word.chars, isLost)),
  };
};

const doubleQuotedBackslash: Trap = (target) => {
  const { argument, regexes, name } = target;
  const inPattern = (char: Char): boolean =>
    regexes.some(({ span }) => argument.chars.slice(...span).includes(char));
  const isLost = (char: Char): boolean => {
    const at = argument.chars.indexOf(char);
    if (char.quoting[0] !== 'double' || !wasEscaped(char)) return false;
    // `\\.` and `\\\$` are written so on purpose.
    if (char.text === '$') return inPattern(char) && argument.text[at - 1] !== '\\';
    return char.text === '\\' && /(^|[^\\])\\(\/|$)/.test(argument.text.slice(Math.max(0, at - 1), at + 2));
  };
  const lost = argument.chars.find(isLost);
  if (!lost || name === 'awk') return null;
  const isLast = regexes.some(({ span }) => argument.chars[span[1] - 1] === lost);
  return {
    severity: lost.text === '$' && isLast ? 'info' : 'warning',
    message: `In double quotes the shell turns \`\\${lost.text}\` into \`${lost.text}\`, so ${name} does not see it as a plain ${lost.text === '$' ? 'dollar sign' : 'backslash'}.`,
    span: lost.span,
    fix: quoting(target, 'Keep the backslash', withBackslashes(argument.chars, isLost)),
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
    ? `The shell expands an unquoted \`${braces[0]}\` into several words, so ${name} gets \`${argument.text}\`.`
    : isSplit
      ? `The shell splits the value of an unquoted variable at its spaces, so ${name} gets \`${argument.text}\`.`
      : `Unquoted, \`${argument.text}\` is a glob. If a file’s name matches it, ${name} gets that name instead, and if none does, zsh refuses the line.`;
  const text = withBackslashes(word.chars, isLostOutsideQuotes(target));
  return { severity: 'warning', message, span: spanOf(word.source), fix: quoting(target, 'Quote it', text) };
};

const variableInSingleQuotes: Trap = ({ command, argument, regexes, name }) => {
  const { text, chars } = argument;
  const variables = new RegExp(String.raw`\\.|${BRACKET}|(\$(?:[a-z_]\w*|\{\w+\}))`, 'gis');
  for (const { 1: variable, index } of text.matchAll(variables)) {
    const written = variable ? chars.slice(index, index + variable.length) : [];
    if (!variable || written.some(({ quoting, given }) => quoting[0] !== 'single' || given)) continue;
    // Elsewhere, `$d` is sed's last line and `$NF` is awk's last field. In a replacement it is no such thing.
    const isInPattern = regexes.some(({ span }) => span[0] <= index && index < span[1]);
    const isInReplacement =
      name === 'sed' &&
      regexes.some(
        ({ span: [start, end] }) =>
          text[start - 2] === 's' &&
          end < index &&
          !text
            .slice(end + 1, index)
            .replace(/\\./gs, '')
            .includes(text[end]),
      );
    if (!isInPattern && !isInReplacement) continue;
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
      severity: 'warning',
      message: `In single quotes the shell leaves \`${variable}\` as it is, so ${name} gets those characters and not its value.`,
      span,
      fix: { label: 'Let the shell expand it', source: applyChanges(command, [trimmed]) },
    };
  }
  return null;
};

/** What sed and awk themselves write with a `$`, where the shell would see a variable. */
const OWN_DOLLAR: Record<string, RegExp | undefined> = {
  sed: /(?<=^|^"|[,;{] ?)\$([dpq](?=$|["; }])|s(?=\/)|a(?=[\\ ])|!)/g,
  awk: /(?<!\\)\$(\d|NF\b)/g,
};

const ownDollar: Trap = ({ command, argument, name }) => {
  const { source, chars } = argument.word;
  const written = textOf(source);
  const isExpanded = (at: number): boolean =>
    chars.some(({ given }) => given?.isSet === false && given.span[0] === source[at].span[0]);
  const found = [...(OWN_DOLLAR[name] ? written.matchAll(OWN_DOLLAR[name]) : [])].filter(({ index }) =>
    isExpanded(index),
  );
  if (found.length === 0) return null;
  const isPlain = /^"[^"'`\\]*"$/.test(written) && written.match(/\$[\w{(!]/g)!.length === found.length;
  const mended = isPlain
    ? `'${written.slice(1, -1)}'`
    : written.replace(/\$/g, (_, at: number) => (found.some(({ index }) => index === at) ? '\\$' : '$'));
  const [{ 0: text, index }] = found;
  return {
    severity: 'warning',
    message: `Outside single quotes, \`${text}\` is a variable of the shell, so ${name} never sees it.`,
    span: spanOf(source.slice(index, index + text.length)),
    fix: labelled(`Keep it for ${name}`, rewriteWord(command, argument, mended)),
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
    severity: 'info',
    message:
      'At a prompt, the shell reads a `!` in double quotes as a reference to its history. In a script it does not.',
    span: bang.span,
    fix: target.argument.word.hasExpansions ? undefined : quoting(target, 'Use single quotes', text),
  };
};

/** sed can take another delimiter, and `valuesInSed` offers one. awk has none. */
const slashInAwkValue: Trap = ({ argument: { chars }, regexes, name }) => {
  const ends = regexes.map(({ span }) => [chars[span[0] - 1], chars[span[1]]]);
  const [, end] = ends.find(([open, close]) => open?.text === '/' && !open.site && close?.site) ?? [];
  if (name !== 'awk' || !end) return null;
  return {
    severity: 'error',
    message: `The value of \`${variableOf([end])}\` holds a \`/\`, which ends awk’s regex. Pass the value with \`-v\`, and match it with \`~\`.`,
    span: spanOf([end]),
  };
};

/** `\10` and `$1` in sed's replacement, which name no group there. */
function referenceTraps(command: Command, regex: PlacedRegex): LineProblem[] {
  const { owner: program, argument } = regex;
  const span = regex.tool === 'sed' && 'args' in program && replacementOf(program, regex, command);
  const chars = span ? argument.chars.slice(...span) : [];
  if (!span || chars.length === 0 || chars.some(({ given }) => given)) return [];
  const { groupCount } = parse(textOf(regex.chars), regex.settings);
  const { notes } = parseReplacement(textOf(chars), groupCount, 'gnu');
  return notes.flatMap(({ severity, message, fix }): LineProblem[] => {
    if (severity !== 'warning' || groupCount === 0) return [];
    const edits = fix ? [{ argument: program.args.indexOf(argument), span, text: fix.replacement }] : [];
    const mended = fix && labelled(word(fix.label), editCalls(command, [{ program, edits }]));
    return [{ severity, message: word(message), span: spanOf(chars), fix: mended }];
  });
}

/** On the right of `=~`, quotes and backslashes both make a character literal. */
function testTraps(command: Command, regex: PlacedRegex): LineProblem[] {
  const { word } = regex.argument;
  const isQuoted = (char: Char): boolean => !word.bare.has(char) && !word.loose.has(char);
  const isEscape = (char: Char): boolean => char.quoting[0] === 'escaped' && !char.via;
  const isLost = (char: Char): boolean => isEscape(char) && /[wWsSbBdD1-9]/.test(char.text);
  const fix = (label: string, pattern: string): LineProblem['fix'] =>
    labelled(label, rewriteRegex(command, regex, { pattern }));
  const span = spanOf(word.source);
  const lost = word.chars.find(isLost);
  if (lost) {
    const message = `After \`=~\` a backslash only quotes, so \`\\${lost.text}\` matches the character \`${lost.text}\`. A variable keeps it.`;
    const kept = withBackslashes(
      regex.chars,
      (char) =>
        char.span === lost.span || word.chars.some((other) => other.span === char.span && isLost(other)),
    );
    return [{ severity: 'warning', message, span, fix: fix('Put it in a variable', kept) }];
  }
  const operator = word.chars.find(
    (char) => isQuoted(char) && !isEscape(char) && SPECIAL.ere.includes(char.text),
  );
  if (!operator) return [];
  const [, variable] = /^"(\$\w+|\$\{\w+\})"$/.exec(textOf(word.source)) ?? [];
  return [
    {
      // Quotes around only a part are likely to be meant.
      severity: word.chars.every(isQuoted) ? 'warning' : 'info',
      message: `What is quoted on the right of \`=~\` is literal, so \`${operator.text}\` is no operator here.`,
      span,
      fix: variable
        ? labelled('Remove the quotes', rewriteWord(command, regex.argument, variable))
        : fix(
            'Remove the quotes',
            withBackslashes(word.chars, (char) => isEscape(char) && SPECIAL.ere.includes(char.text)),
          ),
    },
  ];
}

export function trapsIn(command: Command): LineProblem[] {
  const notes: LineProblem[] = [];
  const targets = new Map<Argument['word'], Target>();
  const add = (argument: Argument, name: string): Target => {
    if (!targets.has(argument.word)) targets.set(argument.word, { command, argument, regexes: [], name });
    return targets.get(argument.word)!;
  };
  for (const regex of command.regexes) {
    if (regex.tool === 'bash') notes.push(...testTraps(command, regex));
    else add(regex.argument, regex.tool).regexes.push(regex);
    notes.push(...referenceTraps(command, regex));
  }
  for (const { call, own } of command.calls)
    for (const argument of own)
      if (!argument.text.startsWith('-') && call.tool === 'sed') add(argument, 'sed');
  for (const { stages } of command.script.pipelines)
    for (const program of stages.flatMap(({ programs }) => programs))
      if (AWK.test(program.name)) for (const argument of programsOfAwk(program)) add(argument, 'awk');
  for (const target of targets.values()) {
    for (const trap of [
      ownDollar,
      unquoted,
      lostBackslash,
      doubleQuotedBackslash,
      variableInSingleQuotes,
      slashInAwkValue,
      history,
    ]) {
      const note = trap(target);
      if (note) notes.push(note);
    }
  }
  return notes;
}
