/** `seq`: prints numbers, and reads nothing. */
import { msg } from '../../../message.ts';
import { placeOf, type Value } from '../../pipeline/getopt.ts';
import { OVERHEAD, SLICE } from '../../pipeline/limits.ts';
import { doubt, refusal } from '../../pipeline/problem.ts';
import { bySystem, each, on, type Quirks } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import {
  bsd,
  busybox,
  causeAmong,
  type Given,
  gnu,
  notKnown,
  notRun,
  readArguments,
  USUAL_TERMS,
} from './arguments.ts';
import { limitGrowth, Printer } from './streams.ts';

const LONG = { format: 'f:', separator: 's:', 'equal-width': 'w' };

const QUIRKS = {
  grammar: each(
    gnu('f:s:w', LONG, false),
    bsd('f:s:t:w', { ...LONG, terminator: 't:' }),
    busybox('s:w', {}, false),
  ),
  takesNegativeFirst: on('gnu', 'macos'),
  readsEscapes: on('macos'),
  countsDown: {
    ...on('macos'),
    message: msg(
      'If the first number is larger than the last, macOS seq counts down, and the other systems print nothing.',
    ),
  },
  endsWithSeparator: {
    ...on('macos'),
    message: msg(
      'With `-s`, the output of seq ends with the separator on macOS, and with a newline on the other systems.',
    ),
  },
  /** It prints with `%g`, which has six digits. */
  dropsZeros: {
    ...on('macos'),
    message: msg('macOS seq removes trailing zeros after the decimal point.'),
  },
  /** Where `-w` finds the width. */
  widthFrom: {
    ...each('ends', 'output', 'arguments'),
    message: msg('Each system’s seq calculates the width for `-w` differently.'),
  },
  missesLast: {
    ...on('alpine'),
    message: msg('Alpine seq can miss the last number, because it rounds fractions in binary.'),
  },
};
const SEQ_ON = bySystem(QUIRKS);

/** The most numbers that are printed. */
const MOST = 1_000_000;

interface Seq {
  title: string;
  quirks: Quirks<typeof QUIRKS>;
  first: number;
  step: number;
  count: number;
  separator: string;
  hasFractions: boolean;
  format: Format;
}

interface Format {
  before: string;
  after: string;
  width: number;
  pad: string;
  decimals: number;
  /** As `%g` does. */
  isShort: boolean;
}

const decimalsOf = (text: string): number => text.split('.').at(1)?.length ?? 0;

/** Options end at the first number, even one with a minus, where the system allows that. */
function readNumbers(reader: CallReader): [Given, Value[]] {
  const { grammar, takesNegativeFirst } = SEQ_ON[reader.system];
  const { args } = reader.invocation;
  const isNegative = (arg: string, at: number): boolean =>
    /^-[\d.]/.test(arg) && !/^-w*[fst]$|^--./.test(args[at - 1] ?? '');
  const negative = takesNegativeFirst ? args.findIndex(isNegative) : -1;
  const end = negative < 0 ? args.length : negative;
  const given = readArguments(reader, grammar, { runs: 'f s w', end });
  const rest = args.map((text, argument): Value => ({ text, argument, span: [0, text.length] })).slice(end);
  const numbers = [...given.operands, ...rest];
  if (numbers.length === 0 || numbers.length > 3)
    throw refusal(msg`${reader.title} needs one, two or three numbers after its options.`);
  const odd = numbers.find(({ text }) => !/^-?\d{1,9}(\.\d{1,5})?$/.test(text) || /^-[0.]*$/.test(text));
  if (odd) throw notKnown(reader, odd);
  return [given, numbers];
}

function writtenFormat(reader: CallReader, value: Value, decimals: number): Format {
  const [, before, pad, width, places, after] =
    /^([^%\\]*)%(0?)([1-9]\d?)?(?:g|\.(\d)f)([^%\\]*)$/.exec(value.text) ?? [];
  // How a half is rounded depends on the binary form of the number.
  if (before === undefined || Number(places) < decimals) throw notKnown(reader, value);
  return {
    before,
    after,
    pad: pad || ' ',
    width: Number(width ?? 0),
    decimals: Number(places ?? decimals),
    isShort: !places,
  };
}

function read(reader: CallReader): Seq {
  const { title, facts, invocation } = reader;
  const quirks = SEQ_ON[reader.system];
  facts.readsNothing = true;
  if (invocation.moreFiles)
    throw doubt(msg`seq receives more arguments here, and Leftmost cannot tell what they are.`);
  const [{ has, last: option, value, options }, numbers] = readNumbers(reader);
  const texts = numbers.map(({ text }) => text);
  const [first, last] = [texts.length > 1 ? Number(texts[0]) : 1, Number(texts.at(-1))];
  const step = texts.length > 2 ? Number(texts[1]) : quirks.countsDown && first >= last ? -1 : 1;
  if (step === 0) throw notKnown(reader, numbers[1]);
  if (quirks.countsDown && (last - first) * step < 0)
    throw refusal(
      msg`${title} rejects a step in the wrong direction for the last number.`,
      placeOf(numbers[1]),
    );
  const decimals = Math.max(0, ...texts.slice(0, -1).map(decimalsOf));
  const hasFractions = texts.some(decimalsOf);
  // Near zero, what is left over from binary fractions shows, as in `-0.0`.
  const isExact = Number.isInteger(first * 32) && Number.isInteger(step * 32);
  if (!isExact && (first < 0 || last <= 0)) throw notKnown(reader, numbers[0]);
  // On macOS a second `-w` pads with spaces.
  const widens = options.filter(({ key }) => key === 'w').length;
  if (widens > 1 || (has('w') && (has('f') || hasFractions))) throw notRun(reader, option('w')!);
  const scaled = (number: number): number => Math.round(number * 1e5);
  let count = Math.max(0, Math.floor((scaled(last) - scaled(first)) / scaled(step)) + 1);
  if (quirks.missesLast && count > 0 && (first + (count - 1) * step - last) * step > 0) count--;

  const measured = {
    ends: texts.length > 1 ? [texts[0], texts.at(-1)!] : texts,
    output: [first, first + (count - 1) * step].map(String),
    arguments: texts,
  }[quirks.widthFrom];
  const width = has('w') ? Math.max(...measured.map(({ length }) => length)) : 0;
  const [written, separator] = [value('f'), value('s')];
  if (quirks.readsEscapes && separator?.text.includes('\\')) throw notKnown(reader, separator);
  const format = written
    ? writtenFormat(reader, written, decimals)
    : { before: '', after: '', width, pad: '0', decimals, isShort: quirks.dropsZeros };
  return { title, quirks, first, step, count, separator: separator?.text ?? '\n', hasFractions, format };
}

function printed(
  number: number,
  { before, after, width, pad, decimals, isShort }: Format,
  title: string,
): string {
  const fixed = number.toFixed(decimals);
  const text = isShort ? String(Number(fixed)) : fixed;
  if (isShort && /[1-9](\.?\d){6}|^0\.0000/.test(text))
    throw doubt(
      msg`${title} would round ${text} or print it with an exponent. Leftmost does not support this.`,
    );
  const padded =
    number < 0 && pad === '0' ? `-${text.slice(1).padStart(width - 1, pad)}` : text.padStart(width, pad);
  return before + padded + after;
}

function* run({ title, quirks, first, step, count, separator, format }: Seq, { output }: Streams): Stage {
  const printer = new Printer(output);
  for (let at = 0, written = 0; at < count; at++) {
    if (at === MOST) throw doubt(msg`Leftmost runs seq for at most ${MOST} numbers.`);
    const end = at < count - 1 || quirks.endsWithSeparator ? separator : '\n';
    const text = printed(first + at * step, format, title) + end;
    limitGrowth((written += text.length), MOST);
    printer.write(text, -1);
    if ((at + 1) % (SLICE / OVERHEAD) === 0) yield 'busy';
  }
  printer.close();
  return { status: 0 };
}

export const seq: RunnableTool<Seq> = {
  name: 'seq',
  names: /^(?<gnu>g)?seq$/,
  read,
  run,
  explain(pair) {
    const [ours, theirs] = pair.map(({ call }) => call.parsed);
    return causeAmong(
      pair,
      ours.step !== theirs.step && ours.count !== theirs.count && QUIRKS.countsDown,
      ours.format.width !== theirs.format.width && QUIRKS.widthFrom,
      ours.hasFractions && QUIRKS.dropsZeros,
      ours.count !== theirs.count && QUIRKS.missesLast,
      QUIRKS.endsWithSeparator,
    );
  },
  manual: {
    seq: msg('Prints a sequence of numbers. Write `seq last`, `seq first last` or `seq first step last`.'),
    '-s': msg('Puts this text between the numbers instead of a newline.'),
    '-w': msg('Pads the numbers with zeros to the same width.'),
    '-f': msg('Prints each number with this format, such as `%03g`.'),
    '-t': msg('Ends the output with this text, on macOS only.'),
    ...USUAL_TERMS,
  },
};
