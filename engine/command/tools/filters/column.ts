/** `column -t`: aligns fields in a table. Without `-t` it fills the width of the terminal, which is not known. */
import { msg } from '../../../message.ts';
import { isAscii } from '../../pipeline/bytes.ts';
import { doubt, refusal } from '../../pipeline/problem.ts';
import { bySystem, each, on, type Quirks } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Line, Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import { bsd, causeAmong, gnu, notKnown, readArguments, refuseDash, USUAL_TERMS } from './arguments.ts';
import { eachOf, eachRecord, limitGrowth, strangeText } from './streams.ts';
import { widthOf } from './widths.ts';

const QUIRKS = {
  grammar: each(
    gnu('c:dE:eH:hi:Jl:LN:n:O:o:p:R:r:s:T:tVW:x', {
      ...{ table: 't', separator: 's:', 'output-separator': 'o:', 'output-width': 'c:', columns: 'c:' },
      ...{ fillrows: 'x', json: 'J', 'keep-empty-lines': 'L', 'table-empty-lines': 'L', tree: 'r:' },
      ...{ 'table-columns': 'N:', 'table-columns-limit': 'l:', 'table-hide': 'H:', 'table-name': 'n:' },
      ...{ 'table-noextreme': 'E:', 'table-noheadings': 'd', 'table-order': 'O:', 'table-right': 'R:' },
      ...{ 'table-truncate': 'T:', 'table-wrap': 'W:', 'table-header-repeat': 'e' },
      ...{ 'tree-id': 'i:', 'tree-parent': 'p:' },
    }),
    bsd('c:s:tx'),
    null,
  ),
  /** It gives up on a line that is longer, or that has no newline. */
  longestLine: each(Infinity, 2047, Infinity),
  keepsEmptyFields: {
    ...on('gnu'),
    message: msg(
      'macOS column removes empty fields. GNU column keeps them, and pads a short row with spaces.',
    ),
  },
};
const COLUMN_ON = bySystem(QUIRKS);

interface Column {
  title: string;
  quirks: Quirks<typeof QUIRKS>;
  separator: RegExp;
  keepsEmpty: boolean;
  gap: string;
  isBytes: boolean;
}

function read(reader: CallReader): Column {
  const { title, invocation, facts } = reader;
  const quirks = COLUMN_ON[reader.system];
  facts.prints = 'at the end';
  if (!quirks.grammar)
    throw refusal(msg`Alpine has no \`column\` unless you install the package \`util-linux-misc\`.`);
  const { has, value, operands } = readArguments(reader, quirks.grammar, { runs: 't s o', files: 'joined' });
  if (!has('t'))
    throw doubt(
      msg`Without \`-t\`, column fills the width of the terminal. Leftmost cannot tell how wide your terminal is.`,
    );
  refuseDash(reader, operands);
  const [separators, gap] = [value('s'), value('o')];
  if (separators && (separators.text === '' || (invocation.bytes && !isAscii(separators.text))))
    throw notKnown(reader, separators);
  if (gap?.text.includes('\n')) throw notKnown(reader, gap);
  return {
    ...{ title, quirks },
    separator: new RegExp(`[${(separators?.text ?? ' \t').replace(/[\\\]^-]/g, '\\$&')}]`, 'u'),
    keepsEmpty: quirks.keepsEmptyFields && separators !== undefined,
    gap: gap?.text ?? '  ',
    isBytes: Boolean(invocation.bytes),
  };
}

function* run({ title, quirks, separator, keepsEmpty, gap, isBytes }: Column, streams: Streams): Stage {
  const cellsOf = (body: string): string[] => body.split(separator).filter((cell) => keepsEmpty || cell);
  const rows: Line[] = [];
  const widths: number[] = [];
  let read = 0;
  yield* eachRecord(streams.input, '\n', (body, { origin }, isEnded) => {
    if (/^[ \t]*$/.test(body)) return;
    if (quirks.longestLine < (isEnded ? body.length : Infinity))
      throw refusal(
        msg`${title} reports “line too long” if a line has no newline, or has 2,048 characters or more.`,
      );
    const cells = cellsOf(body);
    if (cells.length === 0 || (isBytes && !isAscii(body))) throw strangeText(title);
    for (const [at, cell] of cells.entries()) widths[at] = Math.max(widths[at] ?? 0, widthOf(cell, title));
    rows.push({ text: body, origin, changes: null });
    read += body.length;
  });
  let written = 0;
  yield* eachOf(rows, (row) => {
    const cells = cellsOf(row.text);
    while (quirks.keepsEmptyFields && cells.length < widths.length) cells.push('');
    const padded = cells.map((cell, at) =>
      at === cells.length - 1 ? cell : cell + ' '.repeat(widths[at] - widthOf(cell, title)),
    );
    const text = `${padded.join(gap)}\n`;
    limitGrowth((written += text.length), read);
    streams.output.lines.push({ ...row, text });
  });
  return { status: 0 };
}

export const column: RunnableTool<Column> = {
  name: 'column',
  names: /^column$/,
  read,
  run,
  explain: (pair) => causeAmong(pair, QUIRKS.keepsEmptyFields),
  manual: {
    column: msg('Arranges its input in columns. Alpine does not have this tool.'),
    '-t': msg('Aligns the fields of the lines as a table.'),
    '-s': msg('Splits fields at each of these characters instead of at whitespace.'),
    '-o': msg('Puts this text between the columns instead of two spaces.'),
    '-c': msg('Uses this width instead of the width of the terminal.'),
    '-x': msg('Fills rows before columns.'),
    '-N': msg('Sets the names of the columns.'),
    '-d': msg('Prints no heading.'),
    '-e': msg('Repeats the heading on each page.'),
    '-l': msg('Makes at most this many columns.'),
    '-L': msg('Keeps empty lines.'),
    '-H': msg('Hides these columns.'),
    '-O': msg('Prints the columns in this order.'),
    '-R': msg('Aligns these columns to the right.'),
    '-T': msg('Truncates the text of these columns if necessary.'),
    '-W': msg('Wraps the text of these columns if necessary.'),
    '-E': msg('Lets unusually long text in these columns exceed the column width.'),
    '-J': msg('Prints the table as JSON.'),
    '-n': msg('Sets the name of the table in JSON output.'),
    '-r': msg('Draws this column as a tree.'),
    '-i': msg('Reads the ID of each tree node from this column.'),
    '-p': msg('Reads the parent of each tree node from this column.'),
    '-h': USUAL_TERMS['--help'],
    '-V': USUAL_TERMS['--version'],
    ...USUAL_TERMS,
  },
};
