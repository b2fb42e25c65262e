/** The conversions of a format, and how each of the numeric ones writes a number. */
import { msg } from '../../../../message.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { exponential, fixed, general } from './decimal.ts';
import type { RunState } from './state.ts';

export interface FormatConversion {
  /** As it is written. */
  source: string;
  flags: string;
  width: number;
  /** -1 for none. */
  precision: number;
  /** Whether the width and the precision are `*`. */
  takesWidth: boolean;
  takesPrecision: boolean;
  letter: string;
}

const CONVERSION = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(l(?=[dioux]))?([^]?)/y;
const MOST_DIGITS = 1000;
export const INEXACT = msg`The last digits of this number depend on the system’s maths library.`;

/** A `%` that starts no conversion that all awks have. Returns the text that stands for it. */
function stray(state: RunState, source: string, rest: string): string {
  const { strayPercent } = state.quirks;
  const isPlain = !/[hlLjztPaAF$*.\d'#+ %-]$/.test(source.slice(1));
  if (isPlain && strayPercent === 'refused')
    throw state.fatal(
      msg`${state.title} reads \`${source}\` in a format as a conversion. To print a percent sign, write \`%%\`.`,
    );
  if (
    strayPercent === 'printed'
      ? isPlain && !source.includes('*')
      : strayPercent === 'printed at the end' && !/[a-z*%]/i.test(source.slice(1) + rest)
  )
    return source;
  throw state.unknown(source.replace('\n', '\\n'));
}

export function parseFormat(state: RunState, format: string): (string | FormatConversion)[] {
  const parts: (string | FormatConversion)[] = [];
  for (let at = 0; at < format.length;) {
    const next = format.indexOf('%', at);
    if (next !== at) {
      parts.push(format.slice(at, (at = next < 0 ? format.length : next)));
      continue;
    }
    CONVERSION.lastIndex = at;
    const [source, flags, width, precision, modifier, letter] = CONVERSION.exec(format)!;
    at += source.length;
    if (source === '%%') parts.push('%');
    else if (!/[cdiouxXeEfgGs]/.test(letter)) parts.push(stray(state, source, format.slice(at)));
    else {
      const [takesWidth, takesPrecision] = [width === '*', precision === '*'];
      if ((takesWidth || takesPrecision || modifier) && !state.quirks.hasStarWidth)
        throw state.fatal(msg`${state.title} does not support \`${source}\` in a format.`);
      if (flags.includes("'") && !/^(C|POSIX)\b/.test(state.program.invocation.locales?.characters ?? 'C'))
        throw state.unknown(source);
      const sizes = {
        width: Number(width) || 0,
        precision: precision === undefined ? -1 : Number(precision) || 0,
      };
      parts.push({ source, flags, letter, takesWidth, takesPrecision, ...sizes });
    }
  }
  return parts;
}

function padded(
  { flags, width }: FormatConversion,
  sign: string,
  digits: string,
  takesZeros: boolean,
): string {
  if (sign.length + digits.length >= width) return sign + digits;
  if (flags.includes('-')) return (sign + digits).padEnd(width);
  return takesZeros && flags.includes('0')
    ? sign + digits.padStart(width - sign.length, '0')
    : (sign + digits).padStart(width);
}

const signOf = ({ flags }: FormatConversion, isNegative: boolean): string =>
  isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';

/** The whole number that this awk hands to the C library. */
function wholeOf(state: RunState, value: number, { source, letter }: FormatConversion): number | bigint {
  const whole = Math.trunc(value);
  const isSigned = letter === 'd' || letter === 'i';
  if (
    Math.abs(whole) >= 2 ** 31 &&
    Math.abs(whole) >= Math.min(state.dialect.meet('printfBelow'), isSigned ? Infinity : 2 ** 63)
  ) {
    if (isSigned && state.quirks.clampsIntegers) return Math.sign(whole) * (2 ** 31 - 1);
    throw doubt(
      msg`The number is too large for \`${source}\` in ${state.title}. \`%.0f\` works in every awk.`,
    );
  }
  if (isSigned || whole >= 0) return Number.isSafeInteger(whole) ? whole : BigInt(whole);
  const { unsignedBits } = state.quirks;
  if (!unsignedBits)
    throw doubt(
      msg`Leftmost cannot tell what ${state.title} prints for a negative number with \`${source}\`.`,
    );
  return BigInt.asUintN(unsignedBits, BigInt(whole));
}

function integer(state: RunState, value: number, conversion: FormatConversion): string {
  const { letter, flags, precision, source } = conversion;
  const whole = wholeOf(state, value, conversion);
  const isZero = Number(whole) === 0;
  if (isZero && precision === 0 && flags !== '') throw state.unknown(source);
  const base = letter === 'o' ? 8 : letter === 'x' || letter === 'X' ? 16 : 10;
  let digits =
    isZero && precision === 0 ? '' : (whole < 0 ? -whole : whole).toString(base).padStart(precision, '0');
  let sign = letter === 'd' || letter === 'i' ? signOf(conversion, whole < 0) : '';
  if (flags.includes('#') && base !== 10) {
    if (precision >= 0 || isZero) throw state.unknown(source);
    if (base === 16) sign = `0${letter}`;
    else digits = `0${digits}`;
  }
  return padded(conversion, sign, letter === 'X' ? digits.toUpperCase() : digits, precision < 0);
}

export function convertNumber(state: RunState, value: number, conversion: FormatConversion): string {
  const { letter, flags, source } = conversion;
  if (!Number.isFinite(value))
    throw doubt(
      msg`The value for \`${source}\` is not a finite number. Each awk prints such a value differently.`,
    );
  if (conversion.precision > MOST_DIGITS) throw state.unknown(source);
  const isInteger = 'diouxX'.includes(letter);
  const precision = conversion.precision < 0 ? 6 : conversion.precision;
  const size = Math.abs(value);
  const isAlternate = flags.includes('#');
  const text = isInteger
    ? integer(state, value, conversion)
    : letter === 'f'
      ? fixed(size, precision) + (isAlternate && precision === 0 ? '.' : '')
      : (letter === 'e' || letter === 'E' ? exponential : general)(size, precision, isAlternate);
  if (state.isInexact && /[1-9](\.?\d){13}\.?\d*[1-9]/.test(text)) throw doubt(INEXACT);
  if (isInteger) return text;
  if (Object.is(value, -0) && state.quirks.dropsSignOfZero) throw state.unknown('-0');
  return padded(
    conversion,
    signOf(conversion, value < 0 || Object.is(value, -0)),
    letter < 'a' ? text.toUpperCase() : text,
    true,
  );
}
