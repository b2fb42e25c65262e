/** `paste`: joins all lines into one, or with `- -` each so many. Several files are not run. */
import { msg } from '../../../message.ts';
import { isAscii } from '../../pipeline/bytes.ts';
import type { Invocation } from '../../pipeline/call.ts';
import { placeOf, type Value } from '../../pipeline/getopt.ts';
import { type ArgumentEdit, refusal } from '../../pipeline/problem.ts';
import { bySystem, each, on, type Quirks } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import {
  bsd,
  busybox,
  causeAmong,
  checkFiles,
  gnu,
  notKnown,
  readArguments,
  USUAL_TERMS,
} from './arguments.ts';
import { doubtNul, eachRecord, Printer } from './streams.ts';

const QUIRKS = {
  grammar: each(
    gnu('d:sz', { delimiters: 'd:', serial: 's', 'zero-terminated': 'z' }),
    bsd('d:s'),
    busybox('d:s'),
  ),
  needsFile: on('macos'),
  takesNoDelimiter: on('gnu'),
  stopsAtNul: on('alpine'),
  addsNewline: {
    ...on('gnu', 'alpine'),
    message: msg('With `-s`, macOS paste ends with a newline only if its input does.'),
  },
  printsEmptyLine: {
    ...on('gnu'),
    message: msg(
      'With `-s` and no input, GNU paste prints an empty line, and the other systems print nothing.',
    ),
  },
  fillsLastRow: {
    ...on('gnu', 'macos'),
    message: msg(
      'If there are too few lines to fill the last row, Alpine paste does not complete that row and does not add a newline.',
    ),
  },
};
const PASTE_ON = bySystem(QUIRKS);

interface Paste {
  title: string;
  quirks: Quirks<typeof QUIRKS>;
  delimiters: string[];
  /** The lines in each row. It is infinite for `-s`. */
  columns: number;
  /** It names no file, and is given none. */
  lacksFile: boolean;
}

const ESCAPES: Record<string, string | undefined> = { '\\n': '\n', '\\t': '\t', '\\\\': '\\', '\\0': '' };

function delimitersOf(reader: CallReader, value: Value): string[] {
  if (value.text === '' && !PASTE_ON[reader.system].takesNoDelimiter)
    throw refusal(
      msg`${reader.title} needs a delimiter. To join lines without a delimiter, write \`\\0\`.`,
      placeOf(value),
    );
  return (value.text.match(/\\\d+|\\?./gs) ?? ['']).map((piece) => {
    const delimiter = piece.startsWith('\\') ? ESCAPES[piece] : piece;
    if (delimiter === undefined || !isAscii(delimiter)) throw notKnown(reader, value);
    return delimiter;
  });
}

const dashAfter = ({ args }: Invocation): ArgumentEdit => ({ at: args.length, remove: 0, insert: ['-'] });

function read(reader: CallReader): Paste {
  const { title, invocation, facts } = reader;
  const quirks = PASTE_ON[reader.system];
  const { options, operands, has } = readArguments(reader, quirks.grammar, { runs: 'd s' });
  facts.files = operands.map(({ argument }) => argument);
  const isInRows = !has('s') && operands.every(({ text }) => text === '-');
  checkFiles(reader, quirks.grammar, isInRows ? [] : operands, false);
  const lists = options.flatMap(({ value }) => value ?? []);
  // The last list counts, and only macOS checks the earlier ones.
  if (lists.slice(0, -1).some(({ text }) => text === '')) throw notKnown(reader, lists.at(-1)!);
  const delimiters = lists.length > 0 ? delimitersOf(reader, lists.at(-1)!) : ['\t'];
  const lacksFile = operands.length === 0 && !invocation.moreFiles;
  if (quirks.needsFile && lacksFile)
    throw refusal(msg`${title} needs a file name, or \`-\` for standard input.`, null, {
      label: msg`Add \`-\``,
      edits: [dashAfter(invocation)],
    });
  return {
    title,
    quirks,
    delimiters,
    lacksFile,
    columns: has('s') ? Infinity : Math.max(1, operands.length),
  };
}

function* run({ title, quirks, delimiters, columns }: Paste, { input, output }: Streams): Stage {
  const printer = new Printer(output);
  const before = (column: number): string => (column > 0 ? delimiters[(column - 1) % delimiters.length] : '');
  let [column, lastOrigin, wasEnded] = [0, -1, false];
  yield* eachRecord(input, '\n', (body, { origin, changes }, isEnded) => {
    if (quirks.stopsAtNul) doubtNul(body, title);
    printer.write(before(column), lastOrigin);
    printer.write(body, origin, changes);
    [column, lastOrigin, wasEnded] = [(column + 1) % columns, origin, isEnded];
    if (column === 0) printer.write('\n', origin);
  });
  if (columns === Infinity) {
    if (column === 0 ? quirks.printsEmptyLine : wasEnded || quirks.addsNewline)
      printer.write('\n', lastOrigin);
  } else if (column > 0) {
    do printer.write(before(column), lastOrigin);
    while (quirks.fillsLastRow && ++column < columns);
    if (quirks.fillsLastRow) printer.write('\n', lastOrigin);
  }
  printer.close();
  return { status: 0 };
}

export const paste: RunnableTool<Paste> = {
  name: 'paste',
  names: /^(?<gnu>g)?paste$/,
  read,
  run,
  explain: (pair, evidence) =>
    pair[0].call.parsed.columns < Infinity
      ? causeAmong(pair, QUIRKS.fillsLastRow)
      : causeAmong(pair, evidence?.lacksNewline && QUIRKS.addsNewline, QUIRKS.printsEmptyLine),
  portable: {
    options: () => [],
    rest: ({ call, invocation }) =>
      call.parsed.lacksFile ? [{ forms: ['paste with a dash'], edits: [dashAfter(invocation)] }] : [],
  },
  manual: {
    paste: msg(
      'Joins lines side by side. It reads one line from each file, and one line of standard input for each `-`.',
    ),
    '-s': msg('Joins all the lines of a file into one line.'),
    '-d': msg('Puts these characters between the lines instead of a tab. The characters are used in turn.'),
    '-z': msg('Ends lines with a NUL instead of a newline.'),
    ...USUAL_TERMS,
  },
};
