/** `head`: the first lines or bytes of its input, or all but the last. */
import { msg, sentences } from '../../../message.ts';
import { decoded, toBytes } from '../../pipeline/bytes.ts';
import { placeOf, type Value } from '../../pipeline/getopt.ts';
import { doubt, refusal } from '../../pipeline/problem.ts';
import { bySystem, each, on } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Line, Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import { bsd, busybox, gnu, notBoth, readArguments, refuseDash, USUAL_TERMS } from './arguments.ts';
import { headingOf, inDigits } from './ends.ts';
import { allLines, doubtNul, eachLine } from './streams.ts';

const LONG = { bytes: 'c:', lines: 'n:' };

const HEAD_ON = bySystem({
  grammar: each(
    gnu('c:n:qvz', { ...LONG, quiet: 'q', silent: 'q', verbose: 'v', 'zero-terminated': 'z' }),
    bsd('c:n:', LONG),
    busybox('c:n:qv', {}, false),
  ),
  /** A count with a minus means all but the last so many. */
  count: each(/^[-+]?\d+$/, /^\+?0*[1-9]\d*$/, /^-?\d+$/),
  /** `-5` is `-n 5`, in the first argument or in all those before any other. */
  bareCounts: each(1, Infinity, 1),
  refusesTwoUnits: on('macos'),
  /** `-c` and a minus hold for each later count too. */
  keepsMode: on('alpine'),
  takesDashForFile: on('macos'),
  stopsAtNul: on('alpine'),
});

interface Head {
  title: string;
  heading: Line[];
  count: number;
  isBytes: boolean;
  isAllBut: boolean;
  stopsAtNul: boolean;
}

function read(reader: CallReader): Head {
  const { invocation, title, facts } = reader;
  const quirks = HEAD_ON[reader.system];
  const counts: [key: string, value: Value][] = [];
  for (const [argument, arg] of invocation.args.entries()) {
    if (argument === quirks.bareCounts || !/^-\d/.test(arg)) break;
    counts.push(['n', { text: arg.slice(1), argument, span: [1, arg.length] }]);
    facts.terms.push({ key: '-n', argument, span: [0, arg.length] });
  }
  const usage = { runs: 'c n q v', files: 'apart', from: counts.length } as const;
  const given = readArguments(reader, quirks.grammar, usage);
  const { options, operands } = given;
  counts.push(...options.flatMap(({ key, value }): typeof counts => (value ? [[key, value]] : [])));
  if (quirks.refusesTwoUnits && new Set(counts.map(([key]) => key)).size > 1)
    throw notBoth(reader, '-n', '-c', placeOf(counts.at(-1)![1]));
  let head = { count: 10, isBytes: false, isAllBut: false };
  for (const [key, { text: written, ...place }] of counts) {
    const text = inDigits(reader, written);
    // The systems have more units, such as `1kB`, and their own largest numbers.
    if (/\d[a-z]|\d{10}|^(\s|-[-+]|[-+]?[bkmEGKMPTYZ])/i.test(text))
      throw doubt(msg`Leftmost cannot tell how ${title} reads the count \`${text}\`.`, place);
    if (!quirks.count.test(text)) {
      // With several files, head drops the last line of each, and sed only that of the last.
      const isLikeSed = key === 'n' && text === '-1' && operands.length <= 1;
      const message = sentences(
        msg`${title} does not accept \`${text}\` as a count.`,
        isLikeSed && msg("To print all lines except the last, use `sed '$d'`."),
      );
      throw refusal(message, place);
    }
    const kept: typeof head | null = quirks.keepsMode ? head : null;
    const [isBytes, isAllBut] = [kept?.isBytes || key === 'c', kept?.isAllBut || text.startsWith('-')];
    head = { count: Math.abs(Number(text)), isBytes, isAllBut };
  }
  if (quirks.takesDashForFile) refuseDash(reader, operands);
  return {
    ...head,
    title,
    heading: headingOf(reader, given),
    stopsAtNul: quirks.stopsAtNul && head.isAllBut && !head.isBytes,
  };
}

function* run(
  { title, heading, count, isBytes, isAllBut, stopsAtNul }: Head,
  { input, output }: Streams,
): Stage {
  const sizeOf = (text: string): number => (isBytes ? toBytes(text).length : 1);
  output.lines.push(...heading);
  let left = isAllBut ? -count : count;
  if (isAllBut) {
    yield* allLines(input);
    yield* eachLine(input, ({ text }) => {
      if (stopsAtNul) doubtNul(text, title);
      left += sizeOf(text);
    });
  }
  if (left <= 0) return { status: 0 };
  yield* eachLine(input, (line) => {
    const size = sizeOf(line.text);
    output.lines.push(
      size <= left ? line : { ...line, text: decoded(toBytes(line.text).slice(0, left)), changes: null },
    );
    return (left -= size) > 0;
  });
  return { status: 0 };
}

export const head: RunnableTool<Head> = {
  name: 'head',
  names: /^(?<gnu>g)?head$/,
  habits: { order: 'picks' },
  read,
  run,
  manual: {
    head: msg('Prints the first lines of its input. The default is 10 lines.'),
    '-n': msg(
      'Prints this many lines. `-n -5` prints all lines except the last 5, but macOS rejects this form.',
    ),
    '-c': msg(
      'Prints this many bytes. `-c -5` prints all bytes except the last 5, but macOS rejects this form.',
    ),
    '-q': msg('Does not print the name of each file as a heading.'),
    '-v': msg('Prints the name of each file as a heading.'),
    '-z': msg('Ends lines with a NUL instead of a newline.'),
    ...USUAL_TERMS,
  },
};
