/** Where a locale such as `en_US.UTF-8` may sort otherwise than `C.UTF-8`, which is the one that is run. */
import { msg } from '../../../../message.ts';
import type { Locales } from '../../../pipeline/call.ts';
import { BUILT_IN, USUAL } from '../../../pipeline/locales.ts';
import { doubt, type Problem, type Stop } from '../../../pipeline/problem.ts';

/**
 * Whether two texts have the same order in the usual locales as they have by bytes. Those compare letters without
 * their case first, and each has its own place for punctuation and for all that is not ASCII.
 */
export function keepsOrder(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  const [x, y] = [a.charAt(at), b.charAt(at)];
  if (!x || !y) return x + y < '\x80';
  if (!/^[A-Za-z\d]{2}$/.test(x + y)) return false;
  const [smallX, smallY] = [x.toLowerCase(), y.toLowerCase()];
  return smallX !== smallY && smallX < smallY === x < y;
}

export const localeDoubt = (locale: string): Stop =>
  doubt(
    msg`The order of these lines depends on the locale \`${locale}\`. Leftmost supports only \`C\` and \`C.UTF-8\`.`,
  );

/** Throws if the locale that is named may read this key in another way. */
export function checkKey(text: string, kind: string, { characters, order, numbers }: Locales): void {
  if (!BUILT_IN.test(characters) && /[^\0-\x7f]/.test(text)) throw localeDoubt(characters);
  if (kind === 'M' && !BUILT_IN.test(characters) && !characters.startsWith('en_'))
    throw localeDoubt(characters);
  const marks = numbers.startsWith('en_') ? /^\s*-?\d*,/ : /^\s*[-+]?\d*[.,'\x80-\xff]|\d \d/;
  if (/[ghn]/.test(kind) && !BUILT_IN.test(numbers) && marks.test(text)) throw localeDoubt(numbers);
  if (kind === '' && !BUILT_IN.test(order) && !USUAL.test(order) && /\D/.test(text)) throw localeDoubt(order);
}

export const OWN_LOCALE: Problem = {
  code: 'locale-dependent',
  message: msg`This is the order in the locale \`C.UTF-8\`. In a locale such as \`en_US.UTF-8\`, sort may order these lines differently. To always get this order, write \`LC_ALL=C sort\`.`,
  place: null,
};
