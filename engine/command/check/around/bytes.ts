/**
 * The page shows a file decoded, and without its byte-order mark. The real tools read its bytes. This tries each regex
 * on both, and tells of the first line on which they part. To GNU's tools in a UTF-8 locale, a byte that is no
 * character matches nothing, not even `.`, so the pieces between such bytes are searched one by one.
 */
import { withinLimits } from '../../../error.ts';
import { type Message, msg, sentences } from '../../../message.ts';
import type { Settings } from '../../../options.ts';
import type { Matcher } from '../../../systems/matcher.ts';
import { reachOf } from '../../line/inside.ts';
import { planOf } from '../../line/plan.ts';
import type { Command, Flow, PlacedRegex } from '../../line/read.ts';
import { isAscii, toBytes } from '../../pipeline/bytes.ts';
import type { Selecting } from '../../pipeline/habits.ts';
import { SHARED_QUIRKS } from '../../pipeline/quirks.ts';
import { titleOf } from '../../pipeline/reader.ts';
import { readingOf } from '../../pipeline/regexes.ts';
import { PipelineRun } from '../../pipeline/run.ts';
import type { TriedText } from '../../pipeline/stage.ts';
import type { ToolCall } from '../../pipeline/tool.ts';
import { textOf } from '../../shell/traced.ts';
import { comparedPart, type Pausing } from '../systems/verdict.ts';
import { bytesOf, type FileEncoding } from './encoding.ts';
import { replacesAll, textsOf } from './texts.ts';

export type { FileEncoding };

export interface BytesProblem {
  /** What the real tool would do otherwise, and why. */
  effect: Message;
  remedy: Message;
}

/** What is tried on a line, and how much of the result shows. */
interface Trial extends Selecting {
  title: string;
  /** Null if we cannot tell what they make of bytes that are no characters. */
  matchers: Matcher[] | null;
  /** In the locale `C`. */
  readsBytes: boolean;
}

const MARK = '\ufeff';
const STRAY = '\ufffd';
const MOST_REGEXES = 30;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

const isPlain = ({ encoding, hasMark }: FileEncoding, text: string): boolean =>
  text === '' ||
  (!hasMark && !isWide(encoding) && (encoding === 'utf-8' ? !text.includes(STRAY) : isAscii(text)));

const isWide = (encoding: string): boolean => encoding.startsWith('utf-16');

function remedyFor({ encoding, hasMark }: FileEncoding): Message {
  if (encoding === 'utf-8')
    return hasMark
      ? msg('`tail -c +4` removes the byte-order mark.')
      : msg('`iconv -c -f UTF-8 -t UTF-8` removes those bytes.');
  const name = isWide(encoding) && hasMark ? 'UTF-16' : encoding.toUpperCase();
  return msg`\`iconv -f ${name} -t UTF-8\` converts the file.`;
}

/** The matches in the pieces of a line, in a form that is the same in each encoding. */
function matchesIn(pieces: readonly string[], { matchers, shows }: Trial): string[] {
  const able = matchers!.filter(({ program }) => pieces.length === 1 || program.settings.extent !== 'whole');
  const found = able.flatMap((matcher) =>
    pieces.flatMap((piece, at) =>
      Array.from(
        matcher.matchAll(piece, { notBol: at > 0, notEol: at < pieces.length - 1 }),
        ({ start, end }) =>
          piece
            .slice(start, end)
            .replace(/^(\ufeff|\xef\xbb\xbf)/, '')
            .replace(/[^\0-\x7f]+/g, STRAY),
      ),
    ),
  );
  return shows === 'matches' ? found : found.slice(0, 1).map((text) => (shows === 'first match' ? text : ''));
}

type Parting = 'misses' | 'adds' | 'shifts' | 'hides' | 'unknown';

function partingOn(text: string, isMarked: boolean, encoding: string, trial: Trial): Parting | null {
  const { matchers, readsBytes, shows, hides } = trial;
  const bytes = bytesOf(isMarked ? MARK + text : text, encoding);
  const raw = readsBytes
    ? Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
    : decoder.decode(bytes);
  const pieces = raw.split(STRAY);
  if (!matchers) return pieces.length > 1 ? 'unknown' : null;
  const [ours, real] = [[readsBytes ? toBytes(text) : text], pieces].map((each) => matchesIn(each, trial));
  if (JSON.stringify(ours) === JSON.stringify(real)) {
    const isPrinted = shows === 'lines' && hides === (ours.length > 0 ? 'matching' : 'others');
    return pieces.length > 1 && isPrinted ? 'hides' : null;
  }
  // Whether such a byte is part of a word depends on the tool and on the byte.
  const hasEdges = matchers.some(
    ({ program: { parsed, settings } }) =>
      settings.extent === 'word' ||
      parsed.uses.some(({ feature }) => /Word|word(Edge|Boundary)/.test(feature)),
  );
  if (hasEdges && pieces.length > 1) return 'unknown';
  return real.length === 0 ? 'misses' : ours.length === 0 ? 'adds' : 'shifts';
}

function messageOf(parting: Parting, title: string, line: number, isMarked: boolean): Message {
  const effect = {
    misses: msg`${title} would not match line ${line}.`,
    adds: msg`${title} would also match line ${line}.`,
    shifts: msg`${title} would match different text in line ${line}.`,
    hides: msg`${title} would hide line ${line} as binary data.`,
    unknown: msg`${title} may treat line ${line} differently.`,
  }[parting];
  return sentences(
    effect,
    isMarked ? msg`The line begins with a byte-order mark.` : msg`The line is not valid UTF-8.`,
  );
}

/** Of several trials, the first that shows something on a line is told. */
function* effectOn(
  texts: Iterable<TriedText>,
  file: FileEncoding,
  trials: readonly Trial[],
): Pausing<Message | null> {
  let isFirst = true;
  for (const { text, origin } of texts) {
    const isMarked = file.hasMark && isFirst && origin === 0;
    isFirst = false;
    if (!isMarked && isPlain({ ...file, hasMark: false }, text)) continue;
    for (const trial of trials) {
      const parting = withinLimits(() => partingOn(text, isMarked, file.encoding, trial));
      if (parting) return messageOf(parting, trial.title, origin + 1, isMarked);
    }
    yield;
  }
  return null;
}

function matcherOf(pattern: string, settings: Settings): Matcher | null {
  const reading = readingOf(settings.locale === 'C' ? toBytes(pattern) : pattern, {
    ...settings,
    lines: false,
  });
  return 'matcher' in reading ? reading.matcher : null;
}

const WIDE = msg`The real tools cannot read UTF-16: they see NUL bytes between the letters.`;

/** For a bare pattern, as GNU's grep and sed would use it. Null if the bytes change nothing. */
export function* bytesOfPattern(
  file: FileEncoding,
  pattern: string,
  settings: Settings,
  subject: string,
): Pausing<BytesProblem | null> {
  const matcher = pattern !== '' && !isPlain(file, subject) && matcherOf(pattern, settings);
  if (!matcher) return null;
  const remedy = remedyFor(file);
  if (isWide(file.encoding)) {
    // To grep, a NUL ends a line of a binary file.
    for (const { text } of textsOf(subject)) {
      const pieces = [text, ...decoder.decode(bytesOf(text, file.encoding)).split('\0')];
      if (withinLimits(() => pieces.some((piece) => matcher.test(piece)))) return { effect: WIDE, remedy };
      yield;
    }
    return null;
  }
  const shared = { matchers: [matcher], readsBytes: settings.locale === 'C' };
  const effect = yield* effectOn(textsOf(subject), file, [
    { ...shared, title: titleOf('grep', 'gnu'), shows: 'lines', hides: 'matching' },
    { ...shared, title: titleOf('sed', 'gnu'), shows: 'matches' },
  ]);
  return effect && { effect, remedy };
}

/** A mark is UTF-8 too, so the flow can be run with it. */
function* effectOfMark(command: Command, flow: Flow, subject: string): Pausing<Message | null> {
  const { calls } = planOf(flow, command);
  const { text } = comparedPart(subject);
  const outputs: string[] = [];
  for (const input of calls.length > 0 ? [text, MARK + text] : []) {
    const run = new PipelineRun(calls, input);
    while (run.advance()) yield;
    if (!('status' in run.ending!))
      return input === text ? null : msg`The byte-order mark may change the real result.`;
    outputs.push(run.ending.status + run.output.replaceAll(MARK, ''));
  }
  return outputs[0] === outputs[1] ? null : msg`The byte-order mark would change the real result.`;
}

/** The patterns of a tool that selects lines count together. Those of a script each have their own text. */
function trialOf({ tool, call, system }: ToolCall, regexes: readonly PlacedRegex[]): Trial {
  const [first] = regexes;
  const readsBytes = first.settings.locale === 'C';
  const matchers = regexes.map(({ chars, settings, isPerl }) =>
    isPerl ? null : matcherOf(textOf(chars), settings),
  );
  const isKnown =
    (readsBytes || (SHARED_QUIRKS.skipsStrayBytes[system] && !tool.hasRules)) && !matchers.includes(null);
  const shows = !first.replacement ? 'lines' : replacesAll(first) ? 'matches' : 'first match';
  return {
    ...((call.kind === 'runs' && tool.habits?.selecting?.(call.parsed)) || { shows }),
    ...{ title: titleOf(tool.name, system), readsBytes },
    matchers: isKnown ? (matchers as Matcher[]) : null,
  };
}

/** Null if the bytes change nothing. In a legacy encoding, only the regexes are tried. */
export function* bytesOfCommand(
  file: FileEncoding,
  command: Command,
  subject: string,
): Pausing<BytesProblem | null> {
  const flows = command.flows.filter(({ literal }) => literal === null).slice(0, MOST_REGEXES);
  if (isPlain(file, subject) || flows.length === 0) return null;
  const remedy = remedyFor(file);
  if (isWide(file.encoding)) return { effect: WIDE, remedy };
  for (const flow of file.hasMark ? flows : []) {
    const effect = yield* effectOfMark(command, flow, subject);
    if (effect) return { effect, remedy };
  }
  const unmarked = { ...file, hasMark: false };
  if (isPlain(unmarked, subject)) return null;
  const regexes = command.regexes
    .filter(
      ({ upstream, isLastUsed }) =>
        upstream?.call && !upstream.call.doubt && !isLastUsed && flows.includes(upstream.flow),
    )
    .slice(0, MOST_REGEXES);
  for (const regex of regexes) {
    const call = regex.upstream!.call!;
    const together = call.tool.habits?.selecting
      ? regexes.filter(({ owner }) => owner === regex.owner)
      : [regex];
    const reach = together[0] === regex && (yield* reachOf(command, regex, subject));
    if (!reach || 'untried' in reach) continue;
    const effect = yield* effectOn(reach.texts ?? textsOf(subject), unmarked, [trialOf(call, together)]);
    if (effect) return { effect, remedy: remedyFor(unmarked) };
  }
  return null;
}
