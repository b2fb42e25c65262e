/** Makes a file smaller for as long as it still shows a fault. */
import type { Task } from '../../../../engine/reason/task.ts';
import { piecesOf } from './likeness.ts';

/** It must say no to a file that the task does not allow. */
export type ShowsFault = (lines: string[]) => Task<boolean>;

/** The work that each kind of change may take, in lines tried. Only a fault that needs a long file meets it. */
const MOST_WORK = 20_000;

/** Up to this length, every stretch is tried. Past it, halves, quarters and so on. */
const SHORT = 16;

function* stretches(length: number): Generator<[start: number, end: number]> {
  for (let size = length; size > 0; size = length <= SHORT || size <= 4 ? size - 1 : size >> 1) {
    const step = length <= SHORT || size <= 4 ? 1 : size;
    for (let at = 0; at + size <= length; at += step) yield [at, at + size];
  }
}

/** These make a long file short in few tries: they drop all copies of a line, or cut off the end. */
function* withFarFewerLines(lines: string[]): Generator<string[]> {
  const different = new Set(lines);
  if (different.size <= SHORT) for (const line of different) yield lines.filter((each) => each !== line);
  for (let size = lines.length >> 1; size > 0; size >>= 1) yield lines.slice(0, -size);
}

function* withFewerLines(lines: string[]): Generator<string[]> {
  for (const [start, end] of stretches(lines.length)) yield lines.toSpliced(start, end - start);
}

function* shorter(text: string): Generator<string> {
  const chars = [...text];
  for (const [start, end] of stretches(chars.length)) yield chars.toSpliced(start, end - start).join('');
}

/** An odd character that stays is then one that matters. */
function* plainer(text: string): Generator<string> {
  for (const { 0: odd, index } of text.matchAll(/[^a-z0-9 ]/gu))
    yield `${text.slice(0, index)}a${text.slice(index + odd.length)}`;
}

/** A line or a value that comes twice may have to stay the same in both places, so it is changed in all. */
function withEach(changes: (text: string) => Iterable<string>) {
  return function* (lines: string[]): Generator<string[]> {
    for (const line of new Set(lines)) {
      for (const changed of changes(line)) yield lines.map((each) => (each === line ? changed : each));
    }
    const fields = lines.map((line) => line.split(/([ ,\t])/));
    const all = fields.flat();
    for (const value of new Set(all.filter((field, at) => field.length > 1 && all.indexOf(field) < at))) {
      for (const changed of changes(value))
        yield fields.map((row) => row.map((field) => (field === value ? changed : field)).join(''));
    }
  };
}

/** Puts what is in sight in place of what is made up. A word in sight is not cut down to a letter. */
function towards(shown: readonly string[]) {
  const rows = [...new Set(shown)].slice(0, SHORT).map(piecesOf);
  const known = new Set(shown.flatMap(piecesOf));
  return function* (lines: string[]): Generator<string[]> {
    const own = lines.map(piecesOf);
    const places = own.flatMap((row, line) => row.map((piece, at) => ({ piece, line, at })));
    for (const { piece, line, at } of places.filter(({ piece }) => !known.has(piece))) {
      const others = new Set([...rows.flatMap((row) => row[at] ?? []), ...shorter(piece)]);
      for (const other of others) {
        yield own.map((row) => row.map((each) => (each === piece ? other : each)).join(''));
        yield lines.with(line, own[line].with(at, other).join(''));
      }
    }
  };
}

type Move = (lines: string[]) => Iterable<string[]>;

/** What may happen to the lines that stay: nothing, any cut, or changes that keep them like those in sight. */
export const KEEP_LINES: Move[] = [];
export const CUT_LINES: Move[] = [shorter, plainer].map(withEach);
export const linesLike = (shown: readonly string[]): Move[] => [towards(shown)];

export function* shrink(lines: string[], showsFault: ShowsFault, changes: Move[]): Task<string[]> {
  const moves = [withFarFewerLines, withFewerLines, ...changes];
  const work = moves.map(() => 0);
  function* improves(move: number): Task<boolean> {
    for (const smaller of moves[move](lines)) {
      if ((work[move] += smaller.length) > MOST_WORK) break;
      if (!(yield* showsFault(smaller))) continue;
      lines = smaller;
      return true;
    }
    return false;
  }
  for (let before = null; before !== lines;) {
    before = lines;
    for (const move of moves.keys()) while (yield* improves(move));
  }
  return lines;
}
