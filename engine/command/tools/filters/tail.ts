/** `tail`: the last lines or bytes of its input, or all from one of them on. */
import { msg } from '../../../message.ts';
import { decoded, toBytes } from '../../pipeline/bytes.ts';
import { placeOf, type Value } from '../../pipeline/getopt.ts';
import { doubt, refusal } from '../../pipeline/problem.ts';
import { bySystem, each, on } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Line, Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import { bsd, busybox, gnu, notKnown, readArguments, refuseDash, USUAL_TERMS } from './arguments.ts';
import { headingOf, inDigits } from './ends.ts';
import { allLines, eachLine } from './streams.ts';
import { printReversed } from './tac.ts';

const LONG = { bytes: 'c:', lines: 'n:', quiet: 'q', silent: 'q', verbose: 'v' };

const TAIL_ON = bySystem({
  grammar: each(
    gnu('c:n:fFqs:vz', {
      ...{ ...LONG, follow: 'f::', retry: 'retry', pid: 'pid:' },
      ...{ 'sleep-interval': 's:', 'max-unchanged-stats': 'max-unchanged-stats:', 'zero-terminated': 'z' },
    }),
    bsd('Fb:c:fn:qrv', { ...LONG, blocks: 'b:' }),
    busybox('fc:n:qs:vF'),
  ),
  /** `-5` and `+5` are counts only where no other option and no second file follows. */
  needsBareCountAlone: on('gnu'),
  /** `-5` is a count after `-r` too. */
  takesLaterBareCount: on('macos'),
  takesDashForFile: on('macos'),
});

interface Tail {
  heading: Line[];
  count: number;
  isBytes: boolean;
  isFromStart: boolean;
  isReversed: boolean;
}

/** A first argument such as `-5` or `+5`. */
function bareCount(reader: CallReader): Value | null {
  const { invocation, title, facts } = reader;
  const { needsBareCountAlone, takesLaterBareCount } = TAIL_ON[reader.system];
  const { args } = invocation;
  const argument = args.findIndex(
    (arg, at) => /^[-+]\d/.test(arg) && !/^-\w*[bcns]$|^--/.test(args[at - 1] ?? ''),
  );
  // To GNU, `-l` and `-b` are old forms of a count of ten.
  if (needsBareCountAlone && /^-([bl]f?|cf)$/.test(args[0] ?? ''))
    throw notKnown(reader, { text: args[0], argument: 0, span: [0, args[0].length] });
  if (argument < 0) return null;
  const value: Value = { text: args[argument], argument, span: [0, args[argument].length] };
  if (argument > 0 && (takesLaterBareCount || value.text.startsWith('+'))) throw notKnown(reader, value);
  if (argument > 0) return null;
  facts.terms.push({ ...placeOf(value), key: '-n' });
  if (!needsBareCountAlone || (args.length <= 2 && !/^-./.test(args[1] ?? ''))) return value;
  if (value.text.startsWith('+') || args[1] === '--') throw notKnown(reader, value);
  throw refusal(
    msg`${title} accepts \`${value.text}\` only with one file and no other option. Write \`-n ${value.text.slice(1)}\`.`,
    placeOf(value),
  );
}

function read(reader: CallReader): Tail {
  const { title, facts } = reader;
  const quirks = TAIL_ON[reader.system];
  const bare = bareCount(reader);
  const given = readArguments(reader, quirks.grammar, {
    runs: 'c n q r v f F',
    files: 'apart',
    from: bare ? 1 : 0,
  });
  const follows = given.last('f', 'F');
  if (follows)
    throw doubt(
      msg`\`tail ${follows.name}\` keeps running, and prints the text that is added to the file later.`,
      follows.place,
    );
  const counts = [bare, ...given.options.map(({ value }) => value)].filter((value) => value !== null);
  const text = !counts[0] ? '10' : bare ? bare.text : inDigits(reader, counts[0].text);
  if (counts.length > 1) throw notKnown(reader, counts[1]);
  if (/^[^-+\d\sbkmEGKMPTYZ]/.test(text))
    throw refusal(msg`${title} does not accept \`${text}\` as a count.`, placeOf(counts[0]));
  const [isBytes, isFromStart, isReversed] = [given.has('c'), text.startsWith('+'), given.has('r')];
  if (!/^[-+]?(0|[1-9]\d{0,8})$/.test(text) || (isReversed && (isBytes || isFromStart)))
    throw notKnown(reader, counts[0]);
  if (quirks.takesDashForFile) refuseDash(reader, given.operands);
  if (!isFromStart) facts.prints = 'at the end';
  const count = isReversed && counts.length === 0 ? Infinity : Math.abs(Number(text));
  // GNU prints not even the heading then.
  if (count === 0 && given.has('v')) throw notKnown(reader, counts[0]);
  return { heading: headingOf(reader, given), count, isBytes, isFromStart, isReversed };
}

function* run({ heading, count, isBytes, isFromStart, isReversed }: Tail, { input, output }: Streams): Stage {
  const sizeOf = (text: string): number => (isBytes ? toBytes(text).length : 1);
  output.lines.push(...heading);
  let skipped = isFromStart ? count - 1 : -count;
  if (!isFromStart) {
    const lines = yield* allLines(input);
    if (isReversed) return yield* printReversed(lines.slice(Math.max(0, lines.length - count)), output);
    yield* eachLine(input, ({ text }) => (skipped += sizeOf(text)));
  }
  yield* eachLine(input, (line) => {
    if (skipped <= 0) return output.lines.push(line);
    const size = sizeOf(line.text);
    if (skipped < size)
      output.lines.push({ ...line, text: decoded(toBytes(line.text).slice(skipped)), changes: null });
    return (skipped -= size);
  });
  return { status: 0 };
}

export const tail: RunnableTool<Tail> = {
  name: 'tail',
  names: /^(?<gnu>g)?tail$/,
  habits: { order: 'picks' },
  read,
  run,
  manual: {
    tail: msg('Prints the last lines of its input. The default is 10 lines.'),
    '-n': msg('Prints this many lines. `-n +5` prints everything from line 5 to the end.'),
    '-c': msg('Prints this many bytes. `-c +5` prints everything from byte 5 to the end.'),
    '-b': msg('Counts in blocks of 512 bytes.'),
    '-r': msg('Prints the lines in reverse order, on macOS only.'),
    '-f': msg('Follows the file: keeps printing the text that is added to it.'),
    '-F': msg('Follows the file by its name, even when a new file replaces it.'),
    '-s': msg('Waits this many seconds between checks of the file.'),
    '-q': msg('Does not print the name of each file as a heading.'),
    '-v': msg('Prints the name of each file as a heading.'),
    '-z': msg('Ends lines with a NUL instead of a newline.'),
    '--pid': msg('Stops following the file when this process ends.'),
    '--retry': msg('Keeps trying to open a file that is missing.'),
    '--max-unchanged-stats': msg('Opens the file again after this many checks that found no change.'),
    ...USUAL_TERMS,
  },
};
