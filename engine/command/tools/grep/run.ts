/** grep's loop over the lines: which are selected, which are context, and when it stops. */
import { msg } from '../../../message.ts';
import { isAscii, toBytes } from '../../pipeline/bytes.ts';
import { OVERHEAD, SLICE } from '../../pipeline/limits.ts';
import { doubt } from '../../pipeline/problem.ts';
import { LineWriter, RecordReader } from '../../pipeline/records.ts';
import { type Compiled, textCheckFor } from '../../pipeline/regexes.ts';
import type { Pipe, Stage, Streams } from '../../pipeline/stage.ts';
import type { GrepOptions } from './options.ts';
import { type PerlPattern, perlSearch } from './perl/search.ts';
import { type Numbered, GrepPrinter } from './print.ts';
import { searchFor } from './search.ts';

export interface GrepProgram {
  options: GrepOptions;
  patterns: Compiled[];
  /** With `-P`, this takes the place of `patterns`. */
  perl: PerlPattern | null;
  /** What it calls the subject, if that is known. */
  name: string | null;
}

/** GNU's and Apple's grep look at no fewer bytes than this before they print. */
const FIRST_BLOCK = 32_768;

function* startsBinary(input: Pipe): Stage<boolean> {
  for (let index = 0, size = 0; size < FIRST_BLOCK; index++) {
    while (index === input.lines.length) {
      if (input.closed) return false;
      yield 'hungry';
    }
    const bytes = toBytes(input.lines[index].text.slice(0, FIRST_BLOCK));
    if (bytes.slice(0, FIRST_BLOCK - size).includes('\0')) return true;
    size += bytes.length;
  }
  return false;
}

function givesUpAtOnce({ options, patterns, perl }: GrepProgram): boolean {
  const { quirks, most, invert, whole, list } = options;
  const all = perl ? [perl] : patterns;
  const takesAll = all.length > 0 && !whole && all.every(({ regex }) => regex.pattern === '');
  return quirks.givesUpEarly && list !== 'without' && (most === 0 || (invert ? takesAll : all.length === 0));
}

function* select(
  options: GrepOptions,
  patterns: Compiled[],
  printer: GrepPrinter,
  reader: RecordReader,
  streams: Streams,
  isBinary: boolean,
): Stage<number> {
  const { quirks, invert, most, quiet, list, count } = options;
  const isSilent = quiet || list !== null || count || isBinary;
  const needsOne =
    quiet ||
    (count ? list !== null && (quirks.countBesideList !== 'unless quiet' || list === 'with') : isSilent);
  const heedsNul = quirks.nul === 'ends a line' && options.end === '\n' && options.binary !== 'text';
  const witness = textCheckFor(
    streams,
    options.bytes,
    options.onlyMatching || options.colour || !!options.whole,
  );
  const { matched } = streams.probe;
  const searches = matched ? patterns.map((pattern) => searchFor([pattern], options)) : [];
  const waiting: Numbered[] = [];
  let [selected, trailing, offset, work, paused] = [0, 0, 0, 0, 0];

  for (let number = 1; selected < most || trailing > 0; number++) {
    while (!reader.isReady) yield 'hungry';
    const body = reader.take()?.body;
    if (!body) break;
    if (heedsNul && body.text.includes('\0')) {
      throw doubt(
        msg(
          'When GNU grep finds a NUL, it treats the rest of the input as binary. Where that starts depends on how grep reads the input. `-a` prevents this.',
        ),
      );
    }
    if (isBinary && quirks.nul === 'makes bytes' && !options.bytes && !isAscii(body.text))
      throw doubt(
        msg`The input contains a NUL, so macOS grep reads the text as bytes, but still reads the pattern as characters.`,
      );
    const line = { body, number, offset };
    if (options.byteOffsets) offset += printer.sizeOf(body.text) + 1;
    for (let at = 0; at < patterns.length; at++) witness(patterns[at], body);
    for (let at = 0; at < searches.length; at++)
      if (searches[at].matches(body.text)) matched!(patterns[at].index, number);
    const isSelected = printer.search.matches(body.text) !== invert;

    if (isSelected && selected >= most && quirks.endsContextAtMatch) break;
    if (isSelected && selected < most) {
      selected++;
      if (needsOne) break;
      if (!isSilent) {
        if (waiting.length > 0)
          for (const earlier of waiting.splice(0).slice(-options.before))
            yield* printer.line(earlier, '-') ?? [];
        const pauses = printer.line(line, ':');
        if (pauses) yield* pauses;
        trailing = options.after;
      }
    } else if (trailing > 0) {
      trailing--;
      yield* printer.line(line, '-') ?? [];
    } else if (options.before > 0 && waiting.push(line) > 2 * options.before) {
      waiting.splice(0, options.before);
    }
    work += (body.text.length + OVERHEAD) * (patterns.length || 1);
    const steps = printer.search.steps?.() ?? 0;
    if (work + steps - paused > SLICE) {
      [work, paused] = [0, steps];
      yield 'busy';
    }
  }
  return selected;
}

export function* runGrep(program: GrepProgram, streams: Streams): Stage {
  const { options, patterns, perl, name } = program;
  const { quirks, bytes, end, binary, quiet, list, count, most } = options;
  if (givesUpAtOnce(program)) return { status: 1 };
  if (quirks.smallLimit !== 'known' && most <= 0)
    throw doubt(msg('Leftmost can tell what `-m` does with a number below 1 only for GNU grep.'));
  const isBinary =
    quirks.nul !== 'is no binary' &&
    end === '\n' &&
    binary !== 'text' &&
    (yield* startsBinary(streams.input));
  const endsAtNul = quirks.nul === 'is no binary' || (quirks.nul === 'ends a line' && isBinary);
  const reader = new RecordReader(streams.input, endsAtNul ? 'either' : end, bytes);
  const writer = new LineWriter(streams.output, bytes);
  const search = perl ? perlSearch(perl, bytes) : searchFor(patterns, options);
  const printer = new GrepPrinter(options, name, search, writer);
  const isSkipped = isBinary && binary === 'without-match';
  if (isSkipped && quirks.nul === 'makes bytes') return { status: 1 };
  const selected = isSkipped ? 0 : yield* select(options, patterns, printer, reader, streams, isBinary);

  const isFound = selected > 0;
  const printsCount = {
    never: !quiet && !list,
    'unless quiet': !quiet,
    'unless found': !(isFound && (quiet || list)),
  }[quirks.countBesideList];
  if (count && printsCount) printer.count(selected);
  const turns = quirks.listTurnsStatus;
  const isListed = list === (isFound ? 'with' : 'without');
  if (isListed && (!quiet || (turns === 'always' && !isFound))) printer.fileName();
  const hidesLines = isBinary && isFound && !quiet && !list && !count;
  if (hidesLines && quirks.nul === 'makes bytes') printer.binaryMatch();
  writer.close();

  const turnsStatus =
    list === 'without' && (turns === 'always' || (turns === 'for a file' && name !== options.label));
  const succeeds = turnsStatus ? !isFound || (turns === 'always' && quiet) : isFound;
  const message = msg(
    'The input contains a NUL, so grep treats it as binary and prints no lines. Add `-a` to print them.',
  );
  return {
    status: succeeds ? 0 : 1,
    ...(hidesLines && { note: { code: 'binary-input', message, place: null } }),
  };
}
