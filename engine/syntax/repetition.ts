/** Repetition operators: `*`, `+`, `?` and bounds. */
import { list, type Message, msg } from '../message.ts';
import type { Span } from '../span.ts';
import type { Feature } from './features.ts';
import type { PatternCursor } from './source.ts';

/** RE_DUP_MAX: the least that POSIX allows, and glibc's. */
export const LARGEST_BOUND = { posix: 255, gnu: 32767 };

export interface Repetition {
  min: number;
  max: number;
  operator: Span;
  minimal?: true;
}

export type RepeatOperator = '*' | '+' | '?' | '{';

/** What the `{` at the cursor of an ERE spells, and how long that is. */
export function peekBrace(source: PatternCursor): [Feature, number] {
  const counts = source.ahead(/\{[\d,]*\}/y);
  if (!counts) return [source.ahead(/\{\d/y) ? 'brokenBound' : 'loneBrace', 1];
  return [counts === '{}' ? 'emptyBraces' : counts[1] === ',' ? 'openBound' : 'bound', counts.length];
}

/** The repetition operator at the cursor, named as an ERE spells it. */
export function peekRepetition(source: PatternCursor): RepeatOperator | null {
  const { at, basic } = source;
  const text = source.ahead(basic ? /[*+?]|\\[+?{]/y : /[*+?{]/y);
  if (!text) return null;
  const sign = text.at(-1) as RepeatOperator;
  if (sign === '*' || (sign !== '{' && !basic)) return sign;
  const feature = sign === '{' ? 'bound' : text.length > 1 ? 'basicSign' : 'bareSign';
  const [spelled, length] = basic ? ([feature, text.length] as const) : peekBrace(source);
  return source.meets(spelled, at, at + length) === 'lacks' ? null : sign;
}

/** repetition := ('*' | '+' | '?' | bound) '?'?. Call it only where `peekRepetition` sees one. */
export function parseRepetition(source: PatternCursor): Repetition {
  const start = source.at;
  const sign = peekRepetition(source)!;
  source.eat(sign === '*' ? sign : source.spell(sign));
  const [min, max] =
    sign === '{' ? parseBound(source, start) : [sign === '+' ? 1 : 0, sign === '?' ? 1 : Infinity];
  const { at } = source;
  if (source.basic || !source.sees('?') || source.support('lazy') !== 'minimal')
    return { min, max, operator: source.token('repeat', start) };
  source.meets('lazy', at, ++source.at);
  return { min, max, operator: source.token('repeat', start), minimal: true };
}

/** bound := '{' number (',' number?)? '}', where GNU lets the first number go too */
function parseBound(source: PatternCursor, start: number): [min: number, max: number] {
  const [opener, closer] = [source.spell('{'), source.spell('}')];
  const close = source.text.indexOf(closer, source.at);
  if (close < 0) {
    while (/[\d,]/.test(source.text.charAt(source.at))) source.at++;
    source.fault('EBRACE', start, msg`This \`${opener}\` is never closed. Add \`${closer}\`.`);
    return [1, 1];
  }

  const written = source.text.slice(source.at, close);
  source.at = close + closer.length;
  const refuse = (message: Message): [number, number] => {
    source.fault('BADBR', start, message);
    return [1, 1];
  };

  // glibc reads a bound token by token, so an escaped comma or zero counts as the plain one.
  const parts = /^(\d*)(,?)(\d*)$/.exec(
    source.settings.dialect === 'gnu' ? written.replace(/\\([,0])/g, '$1') : written,
  );
  const open = parts?.[1] === '' && source.meets(source.basic ? 'basicOpenBound' : 'openBound', start);
  if (!parts || written === '' || open === 'refuses') {
    const examples = ['3', '2,', '0,5'].map((counts) => `\`${opener}${counts}${closer}\``);
    return refuse(msg`An interval contains one or two numbers, as in ${list(examples, 'comma')}.`);
  }
  const min = Number(parts[1]);
  const max = parts[2] === '' ? min : parts[3] === '' ? Infinity : Number(parts[3]);
  const most = Math.max(min, Number(parts[3]));
  const isSmall = most <= LARGEST_BOUND.posix || source.meets('largeBound', start) === 'refuses';
  const largest = isSmall ? LARGEST_BOUND.posix : LARGEST_BOUND.gnu;
  if (most > largest) return refuse(msg`A number in an interval can be at most ${String(largest)}.`);
  if (min > max)
    return refuse(msg`This interval asks for at least ${String(min)} but at most ${String(max)}.`);
  return [min, max];
}
