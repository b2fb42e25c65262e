/** awk's values, and how one kind becomes another. */
import { msg } from '../../../../message.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { type FormatConversion, convertNumber, INEXACT, parseFormat } from './conversions.ts';
import { general } from './decimal.ts';
import type { RunState } from './state.ts';

/** Text from the input, which compares as a number if it looks like one. POSIX calls it a numeric string. */
export class InputText {
  constructor(readonly text: string) {}
}

/** A key of `for (k in a)`. gawk compares one as a number or as a string, by how it was stored and last used. */
export class KeyText extends InputText {}

export const UNSURE_KEY = msg`gawk may compare an array key, or an element that was never set, as a number or as a string. Add \`+ 0\` to compare numbers, or \`""\` to compare strings.`;

/** An unset element that gawk has used as a string. It may no longer equal 0. */
export const USED_UNSET = new KeyText('');

export const keyValue = (state: RunState, key: string): AwkValue =>
  state.quirks.hasLooseKeys ? new KeyText(key) : key;

/** Null is the value of what was never set: both 0 and the empty string. */
export type AwkValue = number | string | InputText | null;

const DECIMAL = /^[ \t-\r]*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;
const C_NUMBER =
  /^[ \t-\r]*([-+]?)(?:0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?|(inf(?:inity)?)|nan)/i;

/** The number that a text of up to 15 digits is, or -1. Most numbers in a log are such. */
function plainDigits(text: string): number {
  if (text.length === 0 || text.length > 15) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** The number at the start of a text, and the text that it takes. */
function leadingNumber(state: RunState, text: string): [value: number, source: string] | null {
  const special = C_NUMBER.exec(text);
  if (special) {
    const [source, sign, whole, fraction, power = '0', infinity] = special;
    const isSignedWord = sign !== '' && whole === undefined && text.trim().length === 4;
    if (isSignedWord || state.dialect.meet('readsCNumbers')) {
      const size =
        whole === undefined
          ? infinity
            ? Infinity
            : NaN
          : Number(`0x${whole}${fraction}`) * 2 ** (Number(power) - 4 * fraction.length);
      return [sign === '-' ? -size : size, source];
    }
  }
  const source = DECIMAL.exec(text)?.[0];
  return source === undefined ? null : [Number(source), source];
}

export function parseNumber(state: RunState, text: string): number {
  const digits = plainDigits(text);
  return digits >= 0 ? digits : (leadingNumber(state, text)?.[0] ?? 0);
}

/** The number that a whole text looks like, or null. */
export function numberIn(state: RunState, text: string): number | null {
  const digits = plainDigits(text);
  if (digits >= 0) return digits;
  const found = leadingNumber(state, text);
  if (!found) return /^[ \t]+$/.test(text) && state.dialect.meet('takesBlanksForZero') ? 0 : null;
  const [value, source] = found;
  const rest = text.slice(source.length);
  if (/[^ \t-\r]/.test(rest)) return null;
  if (/[\n-\r]/.test(text)) {
    const [before, after] = state.dialect.meet('numberPadding');
    if (!after.test(rest) || /^\s/.test(text.replace(before, ''))) return null;
  }
  const isTiny = Math.abs(value) < 1e-307 && /^[^e]*[1-9]/i.test(source);
  if (state.quirks.readsCNumbers && (!Number.isFinite(value) || isTiny))
    throw doubt(msg`Leftmost cannot tell whether ${state.title} reads \`${text}\` as a number.`);
  return /x.*[a-f]$/i.test(source) && state.quirks.needsLastDigit ? null : value;
}

export function toNumber(state: RunState, value: AwkValue): number {
  if (typeof value === 'number') return value;
  return value === null ? 0 : parseNumber(state, typeof value === 'string' ? value : value.text);
}

const formats = new Map<string, (string | FormatConversion)[]>();

function formatted(state: RunState, value: number, format: string): string {
  if (!formats.has(format)) {
    if (!/^[^%]*%[-+ #0]*\d{0,2}(\.\d{0,2})?[eEfgG][^%]*$/.test(format)) {
      if (/^%[di]$/.test(format) && state.quirks.hasWholeFormats && Math.abs(value) < 2 ** 31)
        return String(Math.trunc(value));
      throw state.unknown(format);
    }
    if (formats.size > 20) formats.clear();
    formats.set(format, parseFormat(state, format));
  }
  return formats
    .get(format)!
    .map((part) => (typeof part === 'string' ? part : convertNumber(state, value, part)))
    .join('');
}

/** `format` is for a number that is not whole. */
export function numberText(state: RunState, value: number, format: string): string {
  const size = Math.abs(value);
  if (Number.isInteger(value)) {
    if (size < 2 ** 31) return String(value);
    if (state.isInexact && size > 1e14) throw doubt(INEXACT);
    if (size < state.dialect.meet('wholeBelow')) return String(BigInt(value));
    if (state.quirks.keepsThirtyDigits) return (value < 0 ? '-' : '') + general(size, 30, false);
  }
  if (Number.isNaN(value))
    throw doubt(msg`The value is NaN (not a number). Each system prints this value differently.`);
  if (size === Infinity) return value < 0 ? '-inf' : state.dialect.meet('signsInfinity') ? '+inf' : 'inf';
  return formatted(state, value, format);
}

export function toText(state: RunState, value: AwkValue): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(state, value, state.conversionFormat);
  return value === null ? '' : value.text;
}

/** The number that a value is or looks like. A string of the program looks like none. */
export function looksLike(state: RunState, value: AwkValue): number | null {
  if (typeof value === 'number') return value;
  return typeof value === 'string'
    ? null
    : value === null || value === USED_UNSET
      ? 0
      : numberIn(state, value.text);
}

/** The number that a value compares as, or null if it compares as a string. */
export function comparedNumber(state: RunState, value: AwkValue): number | null {
  const number = looksLike(state, value);
  if (number !== null && value instanceof KeyText) throw doubt(UNSURE_KEY);
  return number;
}

export function isTrue(state: RunState, value: AwkValue): boolean {
  if (typeof value === 'number') return value !== 0;
  if (typeof value === 'string') return value !== '';
  if (value === null || value.text === '') return false;
  return numberIn(state, value.text) !== 0 || comparedNumber(state, value) !== 0;
}
