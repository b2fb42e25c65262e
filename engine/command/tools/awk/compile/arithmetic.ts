/** The operators and functions of numbers. */
import { msg } from '../../../../message.ts';
import { doubt, type Place } from '../../../pipeline/problem.ts';
import type { RunState } from '../runtime/state.ts';
import { looksLike, parseNumber, toText, type AwkValue } from '../runtime/values.ts';
import type { Arithmetic } from '../syntax/ast.ts';

function bySquaring(base: number, exponent: number): number {
  let result = 1;
  for (; exponent > 1; exponent = Math.floor(exponent / 2), base *= base)
    if (exponent % 2 === 1) result *= base;
  return exponent === 0 ? 1 : result * base;
}

/** For a result that comes from the C library. */
export function inexact(state: RunState, result: number, name: string, place: Place): number {
  if (!Number.isFinite(result) && state.quirks.checksRanges) throw state.unknown(name, place);
  if (!Number.isSafeInteger(result)) state.isInexact = true;
  return result;
}

function power(state: RunState, base: number, exponent: number, place: Place): number {
  if (Number.isSafeInteger(exponent)) {
    const product = bySquaring(base, Math.abs(exponent));
    const result = exponent < 0 ? 1 / product : product;
    const isExact = Number.isSafeInteger(product) || Math.abs(base) === 2;
    if (Number.isFinite(product) && product !== 0 && (isExact || exponent >= state.quirks.squaresFrom))
      return result;
  }
  return exponent === 0.5 && base >= 0 ? Math.sqrt(base) : inexact(state, base ** exponent, '^', place);
}

export function operationOf(
  state: RunState,
  operator: Arithmetic,
  place: Place,
): (a: number, b: number) => number {
  const divisor = (value: number): number => {
    if (value === 0 && !state.quirks.dividesByZero) throw state.fatal(msg`awk divides by zero here.`, place);
    return value;
  };
  switch (operator) {
    case '+':
      return (a, b) => a + b;
    case '-':
      return (a, b) => a - b;
    case '*':
      return (a, b) => a * b;
    case '/':
      return (a, b) => a / divisor(b);
    case '%':
      return (a, b) => a % divisor(b);
    case '^':
      return (a, b) => power(state, a, b, place);
  }
}

const BITWISE: Record<string, (a: bigint, b: bigint) => bigint> = {
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  lshift: (a, b) => a << (b < 64n ? b : 64n),
  rshift: (a, b) => a >> b,
};

/** Beyond 53 bits, each awk drops bits in its own way. */
export function bitwise(state: RunState, name: string, values: readonly number[], place: Place): number {
  const isFine =
    values.every((value) => value >= 0 && value < 2 ** 53) && !(name.endsWith('shift') && values[1] >= 64);
  if (isFine && name === 'compl' && state.quirks.hasExtensions) return 2 ** 53 - 1 - Math.trunc(values[0]);
  const result =
    isFine && name !== 'compl'
      ? Number(values.map((value) => BigInt(Math.trunc(value))).reduce(BITWISE[name]))
      : Infinity;
  if (result >= 2 ** 53)
    throw doubt(
      msg`Leftmost cannot tell what \`${name}\` returns for these numbers in ${state.title}.`,
      place,
    );
  return result;
}

export function strtonum(state: RunState, value: AwkValue): number {
  const number = looksLike(state, value);
  if (number !== null) return number;
  const text = toText(state, value);
  const hexadecimal = /^0x[\da-f]+/i.exec(text)?.[0];
  if (hexadecimal) return Number(hexadecimal);
  const octal = /^0[0-7]*(?![\d.eE])/.exec(text)?.[0];
  return octal ? parseInt(octal, 8) : parseNumber(state, text);
}
