/** Text of any kind, up to a sign or the end of the line. These leave it to the surroundings to find the place. */
import { list, msg } from '../../message.ts';
import { type Example, type Part, unique } from './part.ts';
import { noneOf } from './spelling.ts';

export function* stretches(examples: Example[], sample: string): Iterable<Part> {
  const hasCr = sample.includes('\r');
  const blank = /[\t\r]/.test(sample) ? '[^[:space:]]' : '[^ ]';
  yield { source: `${blank}+`, cost: 0.55, grip: 0, says: msg`Matches anything except spaces.` };
  const edges = (side: 'before' | 'after'): string[] =>
    unique(examples.flatMap((example) => [...example[side]].at(side === 'after' ? 0 : -1) ?? []));
  const isSign = (char: string): boolean => /[^\p{L}\p{M}\d \r]/u.test(char);
  const [stops, starts] = [edges('after').filter(isSign), edges('before').filter(isSign)];
  const lists: [chars: string[], cost: number][] = [
    [stops, 0.6],
    [[...stops, ' '], 0.9],
    [starts, stops.length > 0 ? 1.4 : 0.7],
    [[...starts, ...stops], 1.1],
    [[...starts, ...stops, ' '], 1.2],
  ];
  for (const [chars, cost] of lists) {
    if (!chars.some(isSign) || unique(chars).length > 4) continue;
    const names = unique(chars).map((char) => (char === ' ' ? msg`a space` : msg`\`${char}\``));
    const says = msg`Matches anything except ${list(names, 'or')}.`;
    yield { source: `${noneOf(hasCr ? [...chars, '\r'] : chars)}+`, cost, grip: 0, says };
    // Empty quotes must be matched too, or the next match would begin at the closing one.
    if (/^["'`]$/.test(chars.join(''))) yield { source: `${noneOf(chars)}*`, cost: 0.4, grip: 0, says };
  }
  // A heading in small letters is then left out.
  if (stops.length === 1 && examples.every(({ text }) => /^\p{Lu}/u.test(text))) {
    const says = msg`Matches an uppercase letter, and then anything except \`${stops[0]}\`.`;
    yield { source: `[[:upper:]]${noneOf(stops)}*`, cost: 1.1, grip: 0, says };
  }
  const isRest = examples.every(({ after }) => after.trim() === '');
  const says = isRest ? msg`Matches the rest of the line.` : msg`Matches any text.`;
  yield { source: '.+', cost: isRest ? 0.8 : 1.4, grip: 0, says };
  if (isRest) yield { source: '.*[^[:space:]]', cost: 1.1, grip: 0, says };
  else if (stops.length === 1)
    yield { source: `${noneOf(stops)}*${noneOf([...stops, ' '])}`, cost: 1.6, grip: 0, says };
}
