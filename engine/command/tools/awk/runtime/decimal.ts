/**
 * Writes numbers as C's `printf` does. JavaScript's `toFixed` and `toExponential` are exact too, but they round a
 * tie away from zero and not to even, and stop at 100 digits. Those cases take the slow way, through `BigInt`.
 */

/** `value × 10 ^ places`, rounded to a whole number. `value` is finite and not negative. */
function scaled(value: number, places: number): bigint {
  let [numerator, denominator] = [1n, 1n];
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  numerator *= BigInt(value);
  if (places >= 0) numerator *= 10n ** BigInt(places);
  else denominator *= 10n ** BigInt(-places);
  const [quotient, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  return quotient + BigInt(twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n));
}

const mayBeTie = (value: number, places: number): boolean =>
  places < 0
    ? Number.isInteger(value)
    : Number.isInteger(value * 2 ** (places + 1)) && !Number.isInteger(value * 2 ** places);

/** `%f` */
export function fixed(value: number, places: number): string {
  if (value < 1e21 && places <= 100 && !mayBeTie(value, places)) return value.toFixed(places);
  const digits = String(scaled(value, places)).padStart(places + 1, '0');
  return places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
}

/** The first `count` digits, and the power of ten of the first. */
function significant(value: number, count: number): [digits: string, exponent: number] {
  const [mantissa, power] = value.toExponential(Math.min(count - 1, 100)).split('e');
  if (
    value === 0 ||
    (count <= 100 && !mayBeTie(value, count - 1 - Number(power)) && !/^1\.?0*$/.test(mantissa))
  )
    return [mantissa.replace('.', '').padEnd(count, '0'), Number(power)];
  const exponent = Number(value.toExponential(100).split('e')[1]);
  const digits = String(scaled(value, count - 1 - exponent));
  return [digits.slice(0, count), exponent + digits.length - count];
}

const withExponent = (mantissa: string, exponent: number): string =>
  `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;

/** `%e`. With `keepsPoint`, as for the flag `#`, there is a point even if no digit follows. */
export function exponential(value: number, places: number, keepsPoint: boolean): string {
  const [digits, exponent] = significant(value, places + 1);
  return withExponent(digits[0] + (places > 0 || keepsPoint ? '.' : '') + digits.slice(1), exponent);
}

/** `%g` */
export function general(value: number, precision: number, keepsZeros: boolean): string {
  const count = Math.max(precision, 1);
  const [digits, exponent] = significant(value, count);
  const pointed = (whole: string, fraction: string): string =>
    keepsZeros ? `${whole}.${fraction}` : `${whole}.${fraction}`.replace(/\.?0*$/, '');
  if (exponent < -4 || exponent >= count) return withExponent(pointed(digits[0], digits.slice(1)), exponent);
  if (exponent < 0) return pointed('0', '0'.repeat(-exponent - 1) + digits);
  return pointed(digits.slice(0, exponent + 1), digits.slice(exponent + 1));
}
