/** `xargs`, where its command is `echo` or is left out. shell/wrappers.ts looks through it to any other command. */
import { msg } from '../../../message.ts';
import { toBytes } from '../../pipeline/bytes.ts';
import type { Option, Value } from '../../pipeline/getopt.ts';
import { doubt, refusal } from '../../pipeline/problem.ts';
import { bySystem, each, on, type Quirks } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import {
  bsd,
  busybox,
  causeAmong,
  countOf,
  gnu,
  notKnown,
  notRun,
  readArguments,
  USUAL_TERMS,
} from './arguments.ts';
import { doubtNul, eachRecord, limitGrowth, Printer, strangeText } from './streams.ts';

const LONG = {
  ...{ exit: 'x', interactive: 'p', 'max-args': 'n:', 'max-chars': 's:', 'max-procs': 'P:' },
  ...{ 'no-run-if-empty': 'r', null: '0', verbose: 't' },
};

const QUIRKS = {
  grammar: each(
    gnu(
      '0a:E:e::i::I:l::L:n:oprs:txP:d:',
      {
        ...{ ...LONG, 'arg-file': 'a:', delimiter: 'd:', eof: 'e::', replace: 'i::', 'max-lines': 'l::' },
        ...{ 'open-tty': 'o', 'show-limits': 'show-limits', 'process-slot-var': 'process-slot-var:' },
      },
      false,
    ),
    bsd('0E:I:J:L:n:oP:pR:S:s:rtx', LONG),
    busybox('trn:s:e::E:opx0I:i::P:a:', { 'no-run-if-empty': 'r' }, false),
  ),
  /** Up to this many bytes and arguments, one command is enough. Past them it depends on the machine. */
  room: each([120_000, Infinity], [100_000, 5000], [30_000, Infinity]),
  quotesSpanLines: on('alpine'),
  /** With `-I`, the most arguments that are changed, and how long each may get. */
  replaces: each([Infinity, Infinity], [5, 254], [Infinity, Infinity]),
  /** A tab at the end of a line does not continue it for `-L`, and a line of blanks may count. */
  hasOwnLineCount: on('macos'),
  /** Its echo stops at a `\c`. */
  echoStops: on('macos'),
  /** What `-I` puts in. */
  line: {
    ...each('unquoted', 'words', 'raw'),
    message: msg(
      'With `-I`, macOS xargs replaces each sequence of spaces and tabs with one space, and Alpine xargs keeps quotes and backslashes.',
    ),
  },
  runsWithoutInput: {
    ...on('gnu', 'alpine'),
    message: msg('macOS xargs runs nothing when its input is empty. With `-0`, it ignores empty items.'),
  },
  /** What ends a word, and what else is skipped before one. */
  blanks: {
    ...each(' \t', ' \t', ' \t\v\f\r'),
    message: msg('Alpine xargs also ends a word at a carriage return, and ignores an empty word in quotes.'),
  },
  skipped: each(' \t\v\f\r', ' \t', ' \t\v\f\r'),
  keepsEmptyWords: on('gnu', 'macos'),
  keepsEmptyItems: on('gnu', 'alpine'),
};
const XARGS_ON = bySystem(QUIRKS);

interface Xargs {
  title: string;
  quirks: Quirks<typeof QUIRKS>;
  /** What echo is given before the items. */
  words: string[];
  /** What ends an item, if blanks and quotes are not special. */
  delimiter: string | null;
  placeholder: string | null;
  mostItems: number;
  mostLines: number;
  runsEmpty: boolean;
}

const DELIMITERS: Record<string, string | undefined> = {
  '\\n': '\n',
  '\\t': '\t',
  '\\0': '\0',
  '\\\\': '\\',
};

function delimiterOf(reader: CallReader, value: Value | null): string {
  const delimiter = !value ? '\0' : /^[\0-\x7f]$/.test(value.text) ? value.text : DELIMITERS[value.text];
  if (typeof delimiter !== 'string') throw notKnown(reader, value!);
  return delimiter;
}

function read(reader: CallReader): Xargs {
  const quirks = XARGS_ON[reader.system];
  const given = readArguments(reader, quirks.grammar, { runs: '0 d I i L n r t' });
  const { options, operands, has, last } = given;
  const [command, ...words] = operands.map(({ text }) => text);
  if (command !== undefined && !/(^|\/)echo$/.test(command)) throw notKnown(reader, operands[0]);
  // The systems differ on which of these wins. A `-n 1` before `-I` is common, and changes nothing.
  const isIdle = ({ key, value }: Option, at: number): boolean =>
    key === 'n' &&
    value!.text === '1' &&
    quirks.line !== 'words' &&
    options.slice(at).some((later) => later.key === 'I');
  for (const keys of [/[IiLn]/, /[0d]/]) {
    const [, second] = options.filter((option, at) => keys.test(option.key) && !isIdle(option, at));
    if (second) throw notRun(reader, second);
  }
  const [replacing, splitting] = [last('I', 'i'), last('0', 'd')];
  const placeholder = replacing ? (replacing.value?.text ?? '{}') : null;
  if (placeholder !== null && (command ?? placeholder).includes(placeholder))
    throw notRun(reader, replacing!);
  if (splitting && has('L')) throw notRun(reader, last('L')!);
  return {
    ...{ title: reader.title, quirks, words, placeholder },
    delimiter: splitting ? delimiterOf(reader, splitting.value) : null,
    mostItems: replacing ? 1 : (countOf(reader, given, 'n', 1) ?? Infinity),
    mostLines: countOf(reader, given, 'L', 1) ?? Infinity,
    runsEmpty: quirks.runsWithoutInput && !has('r') && !replacing,
  };
}

/** The words of a line, without their quotes. */
function wordsOf(line: string, blanks: string, { title, quirks }: Xargs): string[] {
  const words: string[] = [];
  let word: string | null = null;
  for (let at = 0; at < line.length; at++) {
    const char = line[at];
    if (word === null && quirks.skipped.includes(char)) continue;
    if (blanks.includes(char)) {
      words.push(word!);
      word = null;
    } else if (char === '"' || char === "'") {
      const end = line.indexOf(char, at + 1);
      if (end < 0 && quirks.quotesSpanLines) throw strangeText(title);
      if (end < 0)
        throw refusal(
          msg`xargs treats quotes in its input as special, and the input has a \`${char}\` that is not closed.`,
        );
      word = (word ?? '') + line.slice(at + 1, end);
      at = end;
    } else if (char === '\\' && ++at === line.length) throw strangeText(title);
    else word = (word ?? '') + line[at];
  }
  if (word !== null) words.push(word);
  return quirks.keepsEmptyWords ? words : words.filter(Boolean);
}

/** The items in a line, where no delimiter is given. */
function itemsOf(line: string, isEnded: boolean, xargs: Xargs): string[] {
  const { title, quirks, placeholder } = xargs;
  doubtNul(line, title);
  if (placeholder !== null && quirks.line === 'raw') return [line.replace(/^[ \t-\r]+/, '')].filter(Boolean);
  const words = wordsOf(line, placeholder !== null && quirks.line === 'unquoted' ? '' : quirks.blanks, xargs);
  if (words.includes('') && (!isEnded || placeholder !== null)) throw strangeText(title);
  return placeholder !== null && words.length > 1 ? [words.join(' ')] : words;
}

function argumentsOf(items: string[], { title, quirks, words, placeholder }: Xargs): string[] {
  if (placeholder === null) return [...words, ...items];
  const changed = words.map((word) => word.split(placeholder).join(items[0]));
  const [most, longest] = quirks.replaces;
  const places = changed.filter((_, at) => words[at].includes(placeholder));
  if (places.length > most || places.some((word) => toBytes(word).length > longest))
    throw doubt(
      msg`${title} limits the number and the length of the arguments that \`-I\` changes. This command exceeds a limit.`,
    );
  return changed;
}

function echoed(args: string[], { title, quirks }: Xargs): string {
  const hasNewline = args[0] !== '-n';
  const words = hasNewline ? args : args.slice(1);
  const text = words.join(' ');
  if (/^(-[neE]+|--help|--version)$/.test(words[0] ?? ''))
    throw doubt(msg`Leftmost does not run \`echo ${words[0]}\`.`);
  if (quirks.echoStops && text.includes('\\c')) throw strangeText(title);
  const [bytes, count] = quirks.room;
  if (args.length > count || toBytes(text).length > bytes)
    throw doubt(
      msg`There are so many arguments that ${title} may split them among several commands. Leftmost cannot tell where it would split them.`,
    );
  return hasNewline ? `${text}\n` : text;
}

function* run(xargs: Xargs, { input, output }: Streams): Stage {
  const { title, quirks, delimiter, placeholder, mostItems, mostLines } = xargs;
  const printer = new Printer(output);
  let items: string[] = [];
  let [origin, lines, read, written, hasRun] = [-1, 0, 0, 0, false];

  function echo(): void {
    const text = echoed(argumentsOf(items, xargs), xargs);
    limitGrowth((written += text.length), read);
    printer.write(text, origin);
    [items, lines, hasRun] = [[], 0, true];
  }

  function add(item: string, from: number): void {
    if (items.length === 0) origin = from;
    read += item.length + 1;
    if (items.push(item) === mostItems) echo();
  }

  yield* eachRecord(input, delimiter ?? '\n', (body, line, isEnded) => {
    if (delimiter !== null) {
      doubtNul(body, title);
      const item = placeholder !== null && quirks.line === 'raw' ? body.replace(/^[ \t-\r]+/, '') : body;
      if (!item && placeholder !== null && quirks.line !== 'unquoted') throw strangeText(title);
      if (item || quirks.keepsEmptyItems) add(item, line.origin);
      return;
    }
    const own = itemsOf(body, isEnded, xargs);
    const isContinued = /[ \t]$/.test(body);
    const isCounted = mostLines < Infinity || (placeholder !== null && own.length === 0);
    if (isCounted && isContinued && (quirks.hasOwnLineCount || body.includes('\\'))) throw strangeText(title);
    for (const item of own) add(item, line.origin);
    if (own.length > 0 && !isContinued && ++lines === mostLines) echo();
  });
  if (items.length > 0 || (!hasRun && xargs.runsEmpty)) echo();
  printer.close();
  return { status: 0 };
}

export const xargs: RunnableTool<Xargs> = {
  name: 'xargs',
  names: /^xargs$/,
  read,
  run,
  explain(pair) {
    const { placeholder, delimiter } = pair[0].call.parsed;
    return causeAmong(
      pair,
      placeholder !== null && QUIRKS.line,
      delimiter === null && QUIRKS.blanks,
      QUIRKS.runsWithoutInput,
    );
  },
  manual: {
    xargs: msg(
      'Runs a command with the words of its input as extra arguments. The default command is `echo`.',
    ),
    '-n': msg('Passes at most this many items to each command.'),
    '-L': msg('Passes at most this many input lines to each command.'),
    '-l': msg('Passes this many input lines to each command. The default is one line.'),
    '-I': msg('Runs the command once for each line, and replaces this text with the line.'),
    '-i': msg('Runs the command once for each line, and replaces `{}` with the line.'),
    '-J': msg('Replaces this argument with the items, on macOS only.'),
    '-R': msg('Lets `-I` change at most this many arguments.'),
    '-S': msg('Limits each argument that `-I` changes to this many bytes.'),
    '-0': msg('Splits items at each NUL. Whitespace and quotes are not special.'),
    '-d': msg('Splits items at this character, on GNU only. Whitespace and quotes are not special.'),
    '-r': msg('Runs nothing if there are no items.'),
    '-t': msg('Prints each command on standard error before it runs.'),
    '-p': msg('Asks before it runs each command.'),
    '-P': msg('Runs up to this many commands at once.'),
    '-a': msg('Reads the items from this file.'),
    '-E': msg('Stops reading at this word.'),
    '-e': msg('Stops reading at this word.'),
    '-s': msg('Limits each command to this many bytes.'),
    '-x': msg('Exits if a command would be too long.'),
    '-o': msg('Lets the command read from the terminal.'),
    '--show-limits': msg('Prints the limits on the length of a command.'),
    '--process-slot-var': msg(
      'Sets this variable to a different number in each of the commands that run at the same time.',
    ),
    ...USUAL_TERMS,
  },
};
