/** Marks that agree only at their ends. A list stands for the rest. */
import { msg } from '../../message.ts';
import { ENOUGH, type Part, unique } from './part.ts';
import { listFor, literal, noneOf } from './spelling.ts';

function commonStart(rows: string[][]): string[] {
  const [first] = rows;
  const length = first.findIndex((item, at) => rows.some((row) => row[at] !== item));
  return length < 0 ? first : first.slice(0, length);
}

/** Within single words, the ends are cut at any letter, as in `…ing`. */
function sharedLetters(texts: string[]): string[][] {
  if (unique(texts).length < 2 || !texts.every((text) => /^\p{L}+$/u.test(text))) return [];
  const start = commonStart(texts.map((text) => [...text]));
  const end = commonStart(texts.map((text) => [...text].reverse())).reverse();
  return [
    ...(start.length > 1 ? [[start.join(''), '']] : []),
    ...(end.length > 1 ? [['', end.join('')]] : []),
  ];
}

/** What all marks begin or end with, and anything of their kind between: `blk_…`, `….conf` or `…Exception`. */
export function* affixes(texts: string[]): Iterable<Part> {
  const rows = texts.map((text) => text.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|[0-9]+|[^]/gu)!);
  const fixed = (cut: string[][]): string[] => {
    const start = commonStart(cut).slice(0, Math.min(...cut.map(({ length }) => length)) - 1);
    const number = start.findIndex((item) => /^[0-9]/.test(item));
    return number < 0 ? start : start.slice(0, number);
  };
  const heads = fixed(rows);
  const tails = fixed(rows.map((row) => row.toReversed())).reverse();
  const [head, tail] = [heads.join(''), tails.join('')];
  const ends = [
    [head, tail],
    [head, ''],
    ['', tail],
    [heads.slice(0, 2).join(''), ''],
    ['', tails.slice(-2).join('')],
    ...sharedLetters(texts),
  ];
  for (const [index, [start, end]] of ends.entries()) {
    const middles = texts.map((text) => text.slice(start.length, text.length - end.length));
    if (!(start || end) || middles.includes('')) continue;
    const says = !end
      ? msg`Matches text that begins with \`${start}\`.`
      : start
        ? msg`Matches text from \`${start}\` to \`${end}\`.`
        : msg`Matches text that ends with \`${end}\`.`;
    const grip = Math.min(ENOUGH, 1.7 + (start + end).trim().length * 0.6);
    const hasLetter = /\p{L}/u.test(middles.join(''));
    const fillings: [source: string, cost: number][] = [
      [`${listFor(middles)}+`, 1.2],
      hasLetter ? [`${listFor([...middles, 'a0_'])}+`, 1.1] : ['[0-9]+', 0.9],
      [start.endsWith('-') ? '[0-9]+' : '-?[0-9]+', 1],
      [`${listFor([...middles, 'a0_-'])}+`, 1.3],
      [`${listFor([...middles, 'a0_.-'])}+`, 1.5],
      ['[^[:space:]]+', 1.6],
      [/^[^\p{L}\d]/u.test(end) && start ? `${noneOf([[...end][0]])}*` : '.*', 1.8],
    ];
    for (const [middle, cost] of fillings)
      yield { source: literal(start) + middle + literal(end), cost: cost + index * 0.05, grip, says };
  }
}

/** `10.0.3.7` and `10.0.12.1` give `10\.0\.[0-9.]+`. */
export function* numberedStarts(texts: string[]): Iterable<Part> {
  const start = /^.*[0-9][^\p{L}\d]/u.exec(commonStart(texts.map((text) => [...text])).join(''))?.[0];
  if (!start || unique(texts).length < 2) return;
  const rest = texts.map((text) => text.slice(start.length));
  if (rest.includes('')) return;
  const says = msg`Matches text that begins with \`${start}\`.`;
  yield { source: `${literal(start)}${listFor(rest)}+`, cost: 3, grip: ENOUGH, says };
}
