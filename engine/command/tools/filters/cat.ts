/** `cat`: its input as it is, or with line numbers, or with what cannot be seen made visible. */
import { msg } from '../../../message.ts';
import { isAscii, toBytes } from '../../pipeline/bytes.ts';
import { bySystem, each, on, type Quirks } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import {
  bsd,
  busybox,
  causeAmong,
  gnu,
  hasSeveralFiles,
  readArguments,
  severalFiles,
  USUAL_TERMS,
} from './arguments.ts';
import { passOn } from './passing.ts';
import { doubtNul, eachRecord, moved, strangeText } from './streams.ts';

const QUIRKS = {
  grammar: each(
    gnu('AbeEnstTuv', {
      ...{ 'show-all': 'A', 'number-nonblank': 'b', 'show-ends': 'E', number: 'n' },
      ...{ 'squeeze-blank': 's', 'show-tabs': 'T', 'show-nonprinting': 'v' },
    }),
    bsd('belnstuv'),
    busybox('etvAnbu'),
  ),
  startsAfreshInEachFile: on('macos'),
  /** With `-v`, whether a byte outside ASCII is shown as `M-…` depends on the locale's table. */
  asksLocale: on('macos'),
  /** Without `-v`, lines are numbered by the code of nl, which reads C strings. */
  numbersLikeNl: {
    ...on('alpine'),
    message: msg('When Alpine cat numbers lines, it adds a newline if the last line has none.'),
  },
  afterVisibleNumber: {
    ...each('\t', '\t', '  '),
    message: msg(
      'With `-v`, `-e` or `-t`, Alpine cat puts two spaces after the line number instead of a tab.',
    ),
  },
  indentsEmptyLines: {
    ...on('macos'),
    message: msg('With `-b` and `-e`, macOS cat indents the `$` of an empty line.'),
  },
};
const CAT_ON = bySystem(QUIRKS);

interface Cat {
  title: string;
  quirks: Quirks<typeof QUIRKS>;
  isPlain: boolean;
  numbers: 'all' | 'not empty' | null;
  squeezes: boolean;
  showsEnds: boolean;
  showsTabs: boolean;
  showsControls: boolean;
}

function read(reader: CallReader): Cat {
  const quirks = CAT_ON[reader.system];
  const usage = { runs: 'A b e E n s t T u v', files: 'joined' } as const;
  const { has, options, operands } = readArguments(reader, quirks.grammar, usage);
  if (quirks.startsAfreshInEachFile && has('b', 'n', 's') && hasSeveralFiles(reader, operands))
    throw severalFiles(reader);
  return {
    ...{ title: reader.title, quirks },
    isPlain: options.every(({ key }) => key === 'u'),
    numbers: has('b') ? 'not empty' : has('n') ? 'all' : null,
    squeezes: has('s'),
    showsEnds: has('A', 'e', 'E'),
    showsTabs: has('A', 't', 'T'),
    showsControls: has('A', 'e', 't', 'v'),
  };
}

function visibleByte(byte: string): string {
  const code = byte.charCodeAt(0) & 0x7f;
  const shown =
    code < 0x20 || code === 0x7f ? `^${String.fromCharCode(code ^ 0x40)}` : String.fromCharCode(code);
  return byte > '\x7f' ? `M-${shown}` : shown;
}

function visible(body: string, isEnded: boolean, cat: Cat): string {
  if (cat.showsControls && cat.quirks.asksLocale && !isAscii(body)) throw strangeText(cat.title);
  if (cat.showsControls) body = toBytes(body).replace(/[^\t -~]/g, visibleByte);
  if (cat.showsTabs) body = body.replaceAll('\t', '^I');
  return cat.showsEnds && isEnded ? `${body.replace(/\r$/, '^M')}$` : body;
}

function* run(cat: Cat, streams: Streams): Stage {
  if (cat.isPlain) return yield* passOn(cat, streams);
  const { quirks, numbers, showsControls } = cat;
  const isLikeNl = quirks.numbersLikeNl && !showsControls;
  const gap = showsControls ? quirks.afterVisibleNumber : '\t';
  const indent = numbers && cat.showsEnds && quirks.indentsEmptyLines ? '      \t' : '';
  let [number, wasEmpty] = [0, false];
  yield* eachRecord(streams.input, '\n', (body, { origin, changes }, isEnded) => {
    if (isLikeNl) doubtNul(body, cat.title);
    if (cat.squeezes && wasEmpty && !body) return;
    wasEmpty = !body;
    const prefix = numbers === 'all' || (numbers && body) ? String(++number).padStart(6) + gap : indent;
    const shown = visible(body, isEnded, cat);
    streams.output.lines.push({
      text: prefix + shown + (isEnded || isLikeNl ? '\n' : ''),
      origin,
      changes: changes && shown.startsWith(body) ? moved(changes, [0, body.length], prefix.length) : null,
    });
  });
  return { status: 0 };
}

export const cat: RunnableTool<Cat> = {
  name: 'cat',
  names: /^(?<gnu>g)?cat$/,
  read,
  run,
  explain(pair) {
    const { showsControls } = pair[0].call.parsed;
    return causeAmong(
      pair,
      showsControls ? QUIRKS.afterVisibleNumber : QUIRKS.numbersLikeNl,
      QUIRKS.indentsEmptyLines,
    );
  },
  manual: {
    cat: msg('Prints its files, one after another.'),
    '-n': msg('Numbers every line.'),
    '-b': msg('Numbers the lines that are not empty.'),
    '-s': msg('Replaces consecutive empty lines with one empty line.'),
    '-v': msg('Shows control characters, such as `^M` for a carriage return.'),
    '-e': msg('Shows control characters, and a `$` at the end of each line.'),
    '-t': msg('Shows control characters, and shows each tab as `^I`.'),
    '-A': msg('Shows control characters, tabs and the end of each line.'),
    '-E': msg('Shows a `$` at the end of each line.'),
    '-T': msg('Shows each tab as `^I`.'),
    '-u': msg('Writes without a buffer.'),
    '-l': msg('Locks the output file while it writes.'),
    ...USUAL_TERMS,
  },
};
