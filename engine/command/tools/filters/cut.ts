/** `cut`: some fields, characters or bytes of each line. */
import { msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import { decoded, isAscii, toBytes } from '../../pipeline/bytes.ts';
import { placeOf, type Value } from '../../pipeline/getopt.ts';
import { refusal } from '../../pipeline/problem.ts';
import { bySystem, each, on, type Quirks } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Line, Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import {
  bsd,
  busybox,
  causeAmong,
  type Given,
  gnu,
  notBoth,
  notKnown,
  notRun,
  readArguments,
  USUAL_TERMS,
} from './arguments.ts';
import { doubtNul, eachRecord, moved, Printer } from './streams.ts';

const QUIRKS = {
  grammar: each(
    gnu('b:c:d:f:nsz', {
      ...{ bytes: 'b:', characters: 'c:', fields: 'f:', delimiter: 'd:', 'only-delimited': 's' },
      ...{ 'output-delimiter': 'O:', complement: 'complement', 'zero-terminated': 'z' },
    }),
    bsd('b:c:d:f:snw'),
    busybox('b:c:f:d:O:sDF:n'),
  ),
  /** It refuses every list that is not well formed. The others make something of most. */
  checksLists: on('gnu'),
  takesZeroForOne: on('alpine'),
  delimiter: each('one byte', 'one character', 'first byte'),
  emptyDelimiter: each('\0', null, '\t'),
  stopsAtNul: on('alpine'),
  /** `-O` also stands between ranges of bytes. */
  separatesBytes: on('gnu'),
  addsNewline: {
    ...on('gnu', 'alpine'),
    message: msg('If the last line has no newline, macOS cut does not always add one.'),
  },
  /** It also makes `-n` keep characters whole. */
  countsCharacters: {
    ...on('macos'),
    message: msg('`cut -c` counts characters on macOS, and bytes on the other systems.'),
  },
  /** It takes the ranges one by one, so what it does where they overlap is not followed. */
  printsMissingFields: {
    ...on('alpine'),
    message: msg(
      'Alpine cut prints an empty field in place of a missing field. It also keeps empty lines with `-s`.',
    ),
  },
};
const CUT_ON = bySystem(QUIRKS);

interface Cut {
  title: string;
  quirks: Quirks<typeof QUIRKS>;
  unit: 'bytes' | 'characters' | 'fields';
  /** Counted from 0, in order and apart. The last may end at infinity. */
  ranges: Span[];
  /** Null for runs of blanks. */
  delimiter: string | null;
  joiner: string;
  needsDelimiter: boolean;
  end: '\n' | '\0';
}

function rangeOf(reader: CallReader, list: Value, item: string): Span {
  const { checksLists, takesZeroForOne } = CUT_ON[reader.system];
  const refused = refusal(
    msg`${reader.title} does not accept \`${list.text}\` as a list. Use numbers that start at 1, as in \`1,3-5\`.`,
    placeOf(list),
  );
  if (/[^-\d\s]/.test(item)) throw refused;
  if (/\d{7}/.test(item)) throw notKnown(reader, list);
  const [, from, dash, to] = /^(\d*)(-?)(\d*)$/.exec(item) ?? [];
  const [first, last] = [Number(from || 1), dash ? Number(to || Infinity) : Number(from)];
  if (!(from || to) || last < first || (dash && last === 0))
    throw checksLists ? refused : notKnown(reader, list);
  if (first === 0 && !takesZeroForOne) throw refused;
  return [Math.max(first, 1) - 1, Math.max(last, 1)];
}

function rangesOf(reader: CallReader, list: Value, mayOverlap: boolean): Span[] {
  const items = list.text.split(CUT_ON[reader.system].takesZeroForOne ? ',' : /[, \t]/);
  const ranges: Span[] = [];
  for (const range of items.map((item) => rangeOf(reader, list, item)).sort((a, b) => a[0] - b[0])) {
    const last = ranges.at(-1);
    if (!last || last[1] <= range[0]) ranges.push(range);
    else if (mayOverlap) ranges[ranges.length - 1] = [last[0], Math.max(last[1], range[1])];
    else throw notKnown(reader, list);
  }
  return ranges;
}

function complementOf(ranges: readonly Span[]): Span[] {
  const ends = [0, ...ranges.map(([, end]) => end)];
  return ends
    .map((end, at): Span => [end, ranges[at]?.[0] ?? Infinity])
    .filter(([start, end]) => start < end);
}

function delimiterOf(reader: CallReader, value: Value): string {
  const { delimiter, emptyDelimiter } = CUT_ON[reader.system];
  const { text } = value;
  if (text === '' && emptyDelimiter) return emptyDelimiter;
  const isOne = delimiter === 'one character' && !reader.invocation.bytes ? /^.$/su : /^[\0-\x7f]$/;
  if (delimiter !== 'first byte' && !isOne.test(text))
    throw refusal(
      text === '\\t'
        ? msg`${reader.title} does not read \`\\t\` as a tab. Remove \`-d\`, because a tab is the default.`
        : isAscii(text)
          ? msg`${reader.title} needs exactly one character as the delimiter.`
          : msg`${reader.title} accepts only one byte as the delimiter.`,
      placeOf(value),
    );
  if (text.startsWith('\n') || (delimiter === 'first byte' && !isAscii(text))) throw notKnown(reader, value);
  return text;
}

function listOf(reader: CallReader, { options, last }: Given): { key: string; value: Value } {
  const { title } = reader;
  const [list, second] = options.filter(({ key }) => /^[bcf]$/.test(key));
  if (!list) throw refusal(msg`${title} needs \`-f\`, \`-c\` or \`-b\` to select what it prints.`);
  if (second && CUT_ON[reader.system].checksLists)
    throw refusal(msg`${title} accepts only one list.`, second.place);
  if (second) throw notKnown(reader, second.value!);
  const needless = list.key !== 'f' && last('d', 's', 'w');
  if (needless) throw refusal(msg`${title} accepts \`${needless.name}\` only with \`-f\`.`, needless.place);
  return { key: list.key, value: list.value! };
}

function read(reader: CallReader): Cut {
  const quirks = CUT_ON[reader.system];
  const given = readArguments(reader, quirks.grammar, {
    runs: 'b c d f n s w z O complement',
    files: 'joined',
  });
  const { has, last, value, options } = given;
  const list = listOf(reader, given);
  const isFields = list.key === 'f';
  if (has('w') && has('d')) throw notBoth(reader, '-w', '-d', last('w')!.place);
  if (has('n') && quirks.countsCharacters) throw notRun(reader, last('n')!);
  const ranges = rangesOf(reader, list.value, !(isFields && quirks.printsMissingFields));
  const delimiters = options.flatMap((option) =>
    option.key === 'd' ? [delimiterOf(reader, option.value!)] : [],
  );
  const [delimiter, joiner] = [delimiters.at(-1) ?? '\t', value('O')];
  if (joiner?.text === '') throw notKnown(reader, joiner);
  if (has('z') && delimiter === '\0') throw notRun(reader, last('z')!);
  // macOS copies the rest of the line as it is, with its blanks.
  if (has('w') && ranges.at(-1)![1] === Infinity) throw notKnown(reader, list.value);
  const isCharacters = list.key === 'c' && quirks.countsCharacters && !reader.invocation.bytes;
  return {
    ...{ title: reader.title, quirks },
    unit: isFields ? 'fields' : isCharacters ? 'characters' : 'bytes',
    ranges: has('complement') ? complementOf(ranges) : ranges,
    delimiter: has('w') ? null : [...delimiter][0],
    joiner: isFields ? (joiner?.text ?? delimiter) : quirks.separatesBytes ? (joiner?.text ?? '') : '',
    needsDelimiter: has('s'),
    end: has('z') ? '\0' : '\n',
  };
}

const BLANKS = /[ \t]+/g;

/** Where the wanted fields are, or null if the line has no delimiter. It looks no further than the last of them. */
function fieldsOf(body: string, { ranges, delimiter, quirks }: Cut): Span[] | null {
  const fields: Span[] = [];
  let range = 0;
  for (let field = 0, start = 0; ; field++) {
    BLANKS.lastIndex = start;
    const end = delimiter ? body.indexOf(delimiter, start) : (BLANKS.exec(body)?.index ?? -1);
    if (end < 0 && field === 0) return null;
    if (range < ranges.length && field >= ranges[range][0]) {
      fields.push([start, end < 0 ? body.length : end]);
      if (end < 0 || field + 1 === ranges[range][1]) range++;
    }
    if (end < 0 || range === ranges.length) break;
    start = delimiter ? end + delimiter.length : BLANKS.lastIndex;
  }
  if (quirks.printsMissingFields)
    for (; range < ranges.length; range++) fields.push([body.length, body.length]);
  return fields;
}

/** The usual case of one range, without a list of its fields. Null if the line has no delimiter. */
function stretchOf(body: string, delimiter: string, range: Span): string | null {
  let [start, end] = [0, body.indexOf(delimiter)];
  if (end < 0) return null;
  for (let field = 1; field < range[1]; field++) {
    if (end < 0) return field > range[0] ? body.slice(start) : '';
    if (field === range[0]) start = end + delimiter.length;
    end = body.indexOf(delimiter, end + 1);
  }
  return end < 0 ? body.slice(start) : body.slice(start, end);
}

/** These stretches of a line, joined. */
function joined(body: string, spans: readonly Span[], joiner: string, { origin, changes }: Line): Line {
  const line: Line = { text: '', origin, changes: null };
  for (let at = 0; at < spans.length; at++) {
    if (at > 0) line.text += joiner;
    const kept = changes && moved(changes, spans[at], line.text.length);
    if (kept) (line.changes ??= []).push(...kept);
    line.text += body.slice(spans[at][0], spans[at][1]);
  }
  return line;
}

/** What is kept of a line, and whether a tool that reads no further than it must comes to the end of its list. */
function positionsOf(body: string, from: Line, { unit, ranges, joiner }: Cut): [Line, isReached: boolean] {
  const units = isAscii(body) ? body : unit === 'bytes' ? toBytes(body) : [...body];
  const spans = ranges.filter(([start]) => start < units.length);
  const [start, end] = ranges.at(-1) ?? [0, 0];
  const isReached = units.length >= (end === Infinity ? start + 1 : end);
  if (units === body) return [joined(body, spans, joiner, from), isReached];
  const pieces = spans.map((span) => [...units.slice(...span)].join(''));
  const text = unit === 'bytes' ? decoded(pieces.join(toBytes(joiner))) : pieces.join(joiner);
  return [{ text, origin: from.origin, changes: null }, isReached];
}

function* run(cut: Cut, { input, output }: Streams): Stage {
  const { title, quirks, unit, joiner, needsDelimiter, end } = cut;
  const printer = new Printer(output);
  const isOneStretch = cut.ranges.length === 1 && joiner === cut.delimiter;
  const isLineForLine = end === '\n' && !joiner.includes('\n');
  const print = (line: Line, isEnded: boolean): void => {
    if (isEnded || quirks.addsNewline) line.text += end;
    if (isLineForLine && line.text) output.lines.push(line);
    else printer.copy(line);
  };
  yield* eachRecord(input, end, (body, from, isEnded) => {
    if (quirks.stopsAtNul) doubtNul(body, title);
    if (unit !== 'fields') {
      const [line, isReached] = positionsOf(body, from, cut);
      return print(line, isEnded || isReached);
    }
    const stretch = isOneStretch && !from.changes ? stretchOf(body, cut.delimiter!, cut.ranges[0]) : null;
    if (stretch !== null) return print({ text: stretch, origin: from.origin, changes: null }, true);
    const fields = fieldsOf(body, cut);
    if (fields) print(joined(body, fields, joiner, from), true);
    else if (!needsDelimiter || (quirks.printsMissingFields && !body))
      print({ ...from, text: body }, isEnded);
  });
  printer.close();
  return { status: 0 };
}

export const cut: RunnableTool<Cut> = {
  name: 'cut',
  names: /^(?<gnu>g)?cut$/,
  read,
  run,
  explain: (pair, evidence) =>
    causeAmong(
      pair,
      evidence?.lacksNewline && QUIRKS.addsNewline,
      pair[0].call.parsed.unit === 'fields' ? QUIRKS.printsMissingFields : QUIRKS.countsCharacters,
    ),
  manual: {
    cut: msg('Prints selected fields or characters of each line, always in their original order.'),
    '-f': msg('Keeps these fields, as in `1,3-5` or `2-`. A line that has no delimiter is printed whole.'),
    '-d': msg('Sets the field delimiter to this one character. The default is a tab.'),
    '-c': msg('Keeps the characters at these positions. GNU and Alpine count bytes instead of characters.'),
    '-b': msg('Keeps the bytes at these positions.'),
    '-s': msg('Skips the lines that have no delimiter.'),
    '-w': msg('Splits fields at any sequence of spaces and tabs, on macOS only.'),
    '-n': msg('Keeps the bytes of a character together on macOS, and does nothing elsewhere.'),
    '-O': msg('Puts this text between the fields that are kept.'),
    '-F': msg('Keeps these fields, and reads the delimiter as a regex, on Alpine only.'),
    '-D': msg('Prints the fields in the order of the list, on Alpine only.'),
    '-z': msg('Ends lines with a NUL instead of a newline.'),
    '--complement': msg('Keeps everything that is not in the list.'),
    ...USUAL_TERMS,
  },
};
