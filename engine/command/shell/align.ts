/**
 * Tells which part of a text each part of a new text stands for. It keeps as many pieces as it can, then as many
 * whole values, and then pairs off the rest. A piece is an escape, a bracket expression or a character, so the
 * `-` of a new `[0-9]` is never taken for one that was typed beside a variable.
 */
import type { Span } from '../../span.ts';
import { textOf, type Traced } from './traced.ts';

const MOST_CELLS = 1_000_000;
const PIECES = /\\.|\[\^?\]?(?:\[:\w+:\]|[^\]]){0,200}\]|./gs;
const UNITS = /./gs;

export interface Alignment {
  /** For each index of the new text, the index of the old character that it keeps or replaces, or -1. */
  from: number[];
  /** The values that are kept, in one piece. */
  whole: Span[];
}

interface Piece {
  text: string;
  at: number;
}

/** The stretches that are each the value of one expansion. */
function valuesIn(chars: Traced): Span[] {
  const values: [number, number][] = [];
  chars.forEach(({ site }, at) => {
    if (site && site.written === chars[at - 1]?.site?.written) values.at(-1)![1]++;
    else if (site) values.push([at, at + 1]);
  });
  return values;
}

/** Pairs of an old piece and a new one, in order. `values` has the number of pieces in the value that begins at one. */
function pair(old: Piece[], now: Piece[], values: ReadonlyMap<Piece, number>): [Piece, Piece][] {
  // A whole value only breaks a tie, or a variable would move to wherever its text happens to be.
  const forValue = old.length + 1;
  const forKept = forValue * (values.size + 1);
  const best = Array.from({ length: old.length + 1 }, () => new Float64Array(now.length + 1));
  const isSame = (row: number, column: number): boolean => old[row].text === now[column]?.text;
  const asValue = (row: number, column: number): number => {
    const length = values.get(old[row]) ?? 0;
    for (let at = 0; at < length; at++) if (!isSame(row + at, column + at)) return 0;
    return length && best[row + length][column + length] + length * forKept + forValue;
  };
  const asPair = (row: number, column: number): number =>
    best[row + 1][column + 1] + (isSame(row, column) ? forKept : 1);
  for (let row = old.length - 1; row >= 0; row--) {
    for (let column = now.length - 1; column >= 0; column--) {
      const skipping = Math.max(best[row + 1][column], best[row][column + 1]);
      best[row][column] = Math.max(asValue(row, column), asPair(row, column), skipping);
    }
  }

  const pairs: [Piece, Piece][] = [];
  for (let row = 0, column = 0; row < old.length && column < now.length;) {
    const here = best[row][column];
    let length = here === asValue(row, column) ? values.get(old[row])! : Number(here === asPair(row, column));
    if (length > 0) for (; length > 0; length--) pairs.push([old[row++], now[column++]]);
    else if (here === best[row + 1][column]) row++;
    else column++;
  }
  return pairs;
}

function sourcesOf(chars: Traced, text: string, pattern: RegExp): number[] {
  const [old, now] = [textOf(chars), text].map((each) =>
    [...each.matchAll(pattern)].map(({ 0: found, index }): Piece => ({ text: found, at: index })),
  );
  const values = valuesIn(chars);
  const pairs: [Piece, Piece][] = [];
  // Taking the common ends off first is quick, but could keep typed text where a value would do as well.
  if (values.length === 0 || old.length * now.length > MOST_CELLS) {
    while (old.length > 0 && old.at(-1)!.text === now.at(-1)?.text) pairs.push([old.pop()!, now.pop()!]);
    const apart = old.findIndex((piece, at) => piece.text !== now[at]?.text);
    const head = now.splice(0, apart < 0 ? old.length : apart);
    old.splice(0, head.length).forEach((piece, at) => pairs.push([piece, head[at]]));
  }
  const lengths = values.flatMap(([start, end]): [Piece, number][] => {
    const inside = old.filter(({ at }) => start <= at && at < end);
    return inside.length > 0 ? [[inside[0], inside.length]] : [];
  });
  const middle = old.length * now.length > MOST_CELLS ? [[old[0], now[0]]] : pair(old, now, new Map(lengths));

  const from = new Array<number>(text.length).fill(-1);
  for (const [before, after] of [...pairs, ...middle]) {
    const own = chars.slice(before.at, before.at + before.text.length);
    // A piece such as `[a$x]` is partly a value, so its characters are aligned in turn.
    const isMixed =
      before.text !== after.text && own.some(({ site }) => site?.written !== own[0].site?.written);
    const inner = isMixed ? sourcesOf(own, after.text, UNITS) : null;
    for (let at = 0; at < after.text.length; at++) {
      const index = inner?.[at] ?? (before.text === after.text ? at : 0);
      from[after.at + at] = index < 0 ? -1 : before.at + index;
    }
  }
  return from;
}

export function align(chars: Traced, text: string): Alignment {
  const from = sourcesOf(chars, text, PIECES);
  const whole = valuesIn(chars).filter(([start, end]) => {
    const [first, last] = [from.indexOf(start), from.lastIndexOf(end - 1)];
    return first >= 0 && text.slice(first, last + 1) === textOf(chars.slice(start, end));
  });
  return { from, whole };
}
