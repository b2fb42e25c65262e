/** Repetition operators: `*`, `+`, `?` and bounds. */
import type { Dialect } from '../options.ts';
import type { Span } from '../span.ts';
import type { Source } from './source.ts';

/** RE_DUP_MAX. */
export const LARGEST_BOUND: Record<Dialect, number> = { posix: 255, gnu: 32767 };

export interface Repetition {
  min: number;
  max: number;
  operator: Span;
}

/** The repetition operator at the cursor, named as an ERE spells it. */
export function peekRepetition(source: Source): '*' | '+' | '?' | '{' | null {
  if (source.sees('*')) return '*';
  if (!source.basic || source.gnu) {
    if (source.sees(source.spell('+'))) return '+';
    if (source.sees(source.spell('?'))) return '?';
  }
  if (!source.sees(source.spell('{'))) return null;
  return source.basic || source.gnu || /\d/.test(source.text.charAt(source.at + 1)) ? '{' : null;
}

/** repetition := '*' | '+' | '?' | bound. Call it only where `peekRepetition` sees one. */
export function parseRepetition(source: Source): Repetition {
  const start = source.at;
  const sign = peekRepetition(source)!;
  source.eat(sign === '*' ? sign : source.spell(sign));
  const [min, max] =
    sign === '{' ? parseBound(source, start) : [sign === '+' ? 1 : 0, sign === '?' ? 1 : Infinity];
  return { min, max, operator: source.token('repeat', start) };
}

/** bound := '{' number (',' number?)? '}', where GNU lets the first number go too */
function parseBound(source: Source, start: number): [min: number, max: number] {
  const [opener, closer] = [source.spell('{'), source.spell('}')];
  const close = source.text.indexOf(closer, source.at);
  if (close < 0) {
    while (/[\d,]/.test(source.text.charAt(source.at))) source.at++;
    source.fault('EBRACE', source.since(start), `This \`${opener}\` is never closed. Add \`${closer}\`.`);
    return [1, 1];
  }

  const written = source.text.slice(source.at, close);
  source.at = close + closer.length;
  const refuse = (message: string): [number, number] => {
    source.fault('BADBR', source.since(start), message);
    return [1, 1];
  };

  // glibc reads a bound token by token, so an escaped comma or zero counts as the plain one.
  const parts = /^(\d*)(,?)(\d*)$/.exec(source.gnu ? written.replace(/\\([,0])/g, '$1') : written);
  if (!parts || written === '' || (parts[1] === '' && !source.gnu)) {
    const examples = ['3', '2,', '0,5'].map((counts) => `\`${opener}${counts}${closer}\``);
    return refuse(`A bound holds one or two numbers, as in ${examples.join(', ')}.`);
  }
  const min = Number(parts[1]);
  const max = parts[2] === '' ? min : parts[3] === '' ? Infinity : Number(parts[3]);
  const largest = LARGEST_BOUND[source.settings.dialect];
  if (min > largest || Number(parts[3]) > largest)
    return refuse(`A bound can count up to ${largest} at most.`);
  if (min > max) return refuse(`This bound asks for at least ${min} but at most ${max}.`);
  return [min, max];
}
