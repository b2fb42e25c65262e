/** `wc`: counts lines, words, characters and bytes. */
import { msg } from '../../../message.ts';
import { isAscii, toBytes } from '../../pipeline/bytes.ts';
import { endsLine } from '../../pipeline/cursor.ts';
import { bySystem, each, on, type Quirks } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import {
  bsd,
  busybox,
  causeAmong,
  gnu,
  notKnown,
  readArguments,
  refuseDash,
  USUAL_TERMS,
} from './arguments.ts';
import { eachLine, strangeText } from './streams.ts';
import { widthOf } from './widths.ts';

const QUIRKS = {
  grammar: each(
    gnu('clLmw', {
      ...{ bytes: 'c', chars: 'm', lines: 'l', words: 'w' },
      ...{ 'max-line-length': 'L', 'files0-from': 'files0-from:' },
    }),
    bsd('clLmw'),
    busybox('clLmw'),
  ),
  takesDashForFile: on('macos'),
  /** `-c` and `-m` share a column, and the last of them counts. */
  hasOneSize: on('macos'),
  padsOneCount: {
    ...on('macos'),
    message: msg(
      'macOS wc puts spaces before a count to make it eight columns wide. The other systems do not.',
    ),
  },
  width: {
    ...each<number | 'by size'>('by size', 7, 9),
    message: msg('Each system’s wc pads its counts to a different width.'),
  },
  /** What a word must hold, and what `-L` gives a width to. */
  seen: {
    ...each('printable', 'any', 'ascii'),
    message: msg('Each system’s wc has its own rules for tabs, control characters and non-ASCII text.'),
  },
};
const WC_ON = bySystem(QUIRKS);

/** In the order in which they are printed. */
const COUNTS = ['l', 'w', 'm', 'c', 'L'] as const;
type Count = (typeof COUNTS)[number];

interface Wc {
  title: string;
  quirks: Quirks<typeof QUIRKS>;
  counts: Count[];
  name: string | undefined;
  /** Its size is known before it is read, as that of a pipe is not. */
  isFile: boolean;
  isBytes: boolean;
}

function read(reader: CallReader): Wc {
  const { title, invocation, facts } = reader;
  const quirks = WC_ON[reader.system];
  facts.prints = 'at the end';
  const { has, last, operands } = readArguments(reader, quirks.grammar, {
    runs: 'c l L m w',
    files: 'apart',
  });
  if (quirks.takesDashForFile) refuseDash(reader, operands);
  const name = operands.at(0)?.text;
  if (name !== undefined && /^$|^<\(|^\/(dev|proc)\/|\n/.test(name)) throw notKnown(reader, operands[0]);
  const dropped = quirks.hasOneSize && (last('c', 'm')?.key === 'c' ? 'm' : 'c');
  const counts = COUNTS.filter((key) => has(key) && key !== dropped);
  facts.onlyCountsLines = counts.join() === 'l';
  return {
    ...{ title, quirks, name },
    counts: counts.length > 0 ? counts : ['l', 'w', 'c'],
    isFile: (name ?? '-') !== '-' || Boolean(invocation.isRedirected),
    isBytes: Boolean(invocation.bytes),
  };
}

function plainWords(text: string, countsControls: boolean): number {
  let words = 0;
  for (let at = 0, isInWord = false; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 32 || (code >= 9 && code <= 13)) isInWord = false;
    else if (!isInWord && (countsControls || (code > 32 && code < 127))) {
      isInWord = true;
      words++;
    }
  }
  return words;
}

function wordsIn(text: string, { title, quirks: { seen }, isBytes }: Wc): number {
  if (isAscii(text) || seen === 'ascii' || (seen === 'printable' && isBytes))
    return plainWords(text, seen === 'any');
  // macOS asks its locale about each byte, and these two are spaces in Latin-1.
  if (seen === 'any' && /[\x85\xa0]/.test(toBytes(text))) throw strangeText(title);
  const plain = text.replace(/(?![\0-\x7f])[\p{L}\p{M}\p{N}\p{P}\p{S}]/gu, 'x');
  if (!isAscii(plain)) throw strangeText(title);
  return plainWords(plain, seen === 'any');
}

const charactersIn = (text: string): number => text.length - (text.match(/[\ud800-\udbff]/g)?.length ?? 0);

function lengthOf(text: string, { title, quirks: { seen }, counts, isBytes }: Wc): number {
  if (seen === 'any') {
    const size = counts.includes('m') && !isBytes ? charactersIn(text) : toBytes(text).length;
    return text.endsWith('\n') ? size - 1 : 0;
  }
  const unseen = seen === 'ascii' || isBytes ? /[^ -~]/g : /\p{Cc}/gu;
  return text.split(/[\r\f]/).reduce((longest, part) => {
    const widths = part.split('\t').map((piece) => widthOf(piece.replace(unseen, ''), title));
    return Math.max(
      longest,
      widths.reduce((column, width) => (column | 7) + 1 + width),
    );
  }, 0);
}

function* run(wc: Wc, { input, output }: Streams): Stage {
  const { quirks, counts, name, isFile, isBytes } = wc;
  const [hasWords, hasCharacters, hasLength] = (['w', 'm', 'L'] as const).map((key) => counts.includes(key));
  const needsSize = counts.length > 1 || counts[0] === 'c';
  const totals = { l: 0, w: 0, m: 0, c: 0, L: 0 };
  yield* eachLine(input, ({ text }) => {
    if (endsLine(text)) totals.l++;
    if (hasWords) totals.w += wordsIn(text, wc);
    if (hasCharacters) totals.m += isBytes ? toBytes(text).length : charactersIn(text);
    if (needsSize) totals.c += toBytes(text).length;
    if (hasLength) totals.L = Math.max(totals.L, lengthOf(text, wc));
  });
  const full = quirks.width !== 'by size' ? quirks.width : isFile ? String(totals.c).length : 7;
  const width = counts.length > 1 || quirks.padsOneCount ? full : 0;
  const cells = [...counts.map((key) => String(totals[key]).padStart(width)), ...(name ? [name] : [])];
  output.lines.push({
    text: `${quirks.padsOneCount ? ' ' : ''}${cells.join(' ')}\n`,
    origin: -1,
    changes: null,
  });
  return { status: 0 };
}

export const wc: RunnableTool<Wc> = {
  name: 'wc',
  names: /^(?<gnu>g)?wc$/,
  habits: { padsCounts: true, order: 'ignores' },
  read,
  run,
  explain(pair) {
    const { counts } = pair[0].call.parsed;
    return causeAmong(
      pair,
      counts.length > 1 ? QUIRKS.width : QUIRKS.padsOneCount,
      /[wL]/.test(counts[0]) && QUIRKS.seen,
    );
  },
  manual: {
    wc: msg('Counts the lines, words and bytes of its input.'),
    '-l': msg('Counts newlines. A last line without a newline is not counted.'),
    '-w': msg('Counts words. Whitespace separates the words.'),
    '-c': msg('Counts bytes.'),
    '-m': msg('Counts characters.'),
    '-L': msg('Prints the length of the longest line.'),
    '--files0-from': msg('Reads the names of the input files from this file. Each name ends with a NUL.'),
    ...USUAL_TERMS,
  },
};
