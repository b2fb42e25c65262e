/** `nl`: numbers lines. Its pages, with their headers and footers, are not run. */
import { msg } from '../../../message.ts';
import { toBytes } from '../../pipeline/bytes.ts';
import { doubt } from '../../pipeline/problem.ts';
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
  hasSeveralFiles,
  notKnown,
  readArguments,
  severalFiles,
  USUAL_TERMS,
} from './arguments.ts';
import { doubtNul, eachRecord, limitGrowth, moved, Printer } from './streams.ts';

const LONG = {
  ...{ 'body-numbering': 'b:', 'line-increment': 'i:', 'no-renumber': 'p' },
  ...{ 'number-separator': 's:', 'starting-line-number': 'v:', 'number-width': 'w:' },
};

const QUIRKS = {
  grammar: each(
    gnu('b:d:f:h:i:l:n:ps:v:w:', {
      ...{ ...LONG, 'section-delimiter': 'd:', 'footer-numbering': 'f:', 'header-numbering': 'h:' },
      ...{ 'join-blank-lines': 'l:', 'number-format': 'n:' },
    }),
    bsd('b:d:f:h:i:l:n:ps:v:w:'),
    busybox('b:i:ps:v:w:', LONG),
  ),
  takesOneFile: on('macos'),
  /** A line such as `\:\:` begins a part of a page. */
  hasPages: on('gnu', 'macos'),
  stopsAtNul: on('alpine'),
  addsNewline: {
    ...on('gnu', 'alpine'),
    message: msg('If the last line has no newline, macOS nl does not add one. The other systems do.'),
  },
  alwaysSeparates: {
    ...on('macos'),
    message: msg(
      'On a line with no number, macOS nl prints the separator, and the other systems print spaces.',
    ),
  },
};
const NL_ON = bySystem(QUIRKS);

const FORMATS: Record<string, (digits: string, width: number) => string> = {
  ln: (digits, width) => digits.padEnd(width),
  rn: (digits, width) => digits.padStart(width),
  rz: (digits, width) => digits.padStart(width, '0'),
};
const WIDEST = 1000;
const LARGEST = 2 ** 31 - 1;

interface Nl {
  title: string;
  quirks: Quirks<typeof QUIRKS>;
  /** `a` for all lines, `t` for those with text, `n` for none. */
  style: string;
  format: string;
  separator: string;
  first: number;
  step: number;
  width: number;
}

function read(reader: CallReader): Nl {
  const quirks = NL_ON[reader.system];
  const given = readArguments(reader, quirks.grammar, { runs: 'b i n p s v w', files: 'joined' });
  if (quirks.takesOneFile && hasSeveralFiles(reader, given.operands)) throw severalFiles(reader);
  for (const { key, value } of given.options)
    if (
      (key === 'b' && !/^[atn]$/.test(value!.text)) ||
      (key === 'n' && !Object.hasOwn(FORMATS, value!.text))
    )
      throw notKnown(reader, value!);
  const width = countOf(reader, given, 'w', 1) ?? 6;
  if (width > WIDEST) throw notKnown(reader, given.value('w')!);
  return {
    ...{ title: reader.title, quirks, width },
    style: given.value('b')?.text ?? 't',
    format: given.value('n')?.text ?? 'rn',
    separator: given.value('s')?.text ?? '\t',
    first: countOf(reader, given, 'v') ?? 1,
    step: countOf(reader, given, 'i') ?? 1,
  };
}

function* run({ title, quirks, style, format, separator, first, step, width }: Nl, streams: Streams): Stage {
  const printer = new Printer(streams.output);
  const blank =
    ' '.repeat(width) + (quirks.alwaysSeparates ? separator : ' '.repeat(toBytes(separator).length));
  let [number, read, written] = [first - step, 0, 0];
  yield* eachRecord(streams.input, '\n', (body, { origin, changes }, isEnded) => {
    if (quirks.stopsAtNul) doubtNul(body, title);
    if (quirks.hasPages && /^(\\:){1,3}$/.test(body))
      throw doubt(
        msg`For nl, the line \`${body}\` starts a section of a page. Leftmost does not support nl’s pages.`,
      );
    const isNumbered = style === 'a' || (style === 't' && body !== '');
    const prefix = isNumbered ? FORMATS[format](String((number += step)), width) + separator : blank;
    if (number > LARGEST) throw doubt(msg`Leftmost cannot tell how ${title} handles such a large number.`);
    limitGrowth((written += prefix.length), (read += body.length + 1));
    const text = prefix + body + (isEnded || quirks.addsNewline ? '\n' : '');
    printer.write(text, origin, changes && moved(changes, [0, body.length], prefix.length));
  });
  printer.close();
  return { status: 0 };
}

export const nl: RunnableTool<Nl> = {
  name: 'nl',
  names: /^(?<gnu>g)?nl$/,
  read,
  run,
  explain: (pair, evidence) =>
    causeAmong(pair, evidence?.lacksNewline ? QUIRKS.addsNewline : QUIRKS.alwaysSeparates),
  manual: {
    nl: msg('Numbers the lines that are not empty.'),
    '-b': msg('Chooses the lines to number: `a` for all, `t` for those that are not empty, `n` for none.'),
    '-n': msg('Aligns the numbers: `ln` to the left, `rn` to the right, `rz` with leading zeros.'),
    '-w': msg('Sets the width of the line numbers.'),
    '-s': msg('Puts this text after each number instead of a tab.'),
    '-v': msg('Begins with this number.'),
    '-i': msg('Counts in steps of this size.'),
    '-l': msg('Counts this many empty lines as one.'),
    '-p': msg('Does not restart the numbers on a new page.'),
    '-d': msg('Marks the sections of a page with these characters instead of `\\:`.'),
    '-h': msg('Chooses the lines to number in a page’s header.'),
    '-f': msg('Chooses the lines to number in a page’s footer.'),
    ...USUAL_TERMS,
  },
};
