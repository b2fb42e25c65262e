/**
 * A description for an exercise that has none, from its file and its solution. The words of the task are not
 * known, so it keeps close to the file: lines of the same shapes, in another order only where that is fair.
 */
import type { Task } from '../../../../engine/reason/task.ts';
import { type FileDescription, linesOfText, type Part } from './description.ts';

export interface Solution {
  /** Null where it does not run. */
  print(lines: readonly string[]): Task<string | null>;
  /** Whether one of its regexes picks the line out, as an address does. */
  picks(line: string): boolean;
}

/** The shapes come from the first lines only, so that they compile quickly. The whole file is still tried. */
const MOST_LINES = 60;
const MOST_CHARACTERS = 3000;

const literal = (text: string): string => text.replace(/[\\.[(){*+?|^$]/g, '\\$&') || '()';
const piecesOf = (text: string): string[] => text.match(/[0-9]+|[A-Za-z]+|./gsu) ?? [];
const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

function kindOf(piece: string): string {
  if (/^[0-9]/.test(piece)) return '[0-9]+';
  if (!/^[A-Za-z]/.test(piece)) return literal(piece);
  return (
    ['[a-z]+', '[A-Z]+', '[A-Z][a-z]+'].find((kind) => new RegExp(`^${kind}$`).test(piece)) ?? '[A-Za-z]+'
  );
}

const outlineOf = (text: string): string => piecesOf(text).map(kindOf).join('');

/** For the pieces that stand at one place in texts of one outline. */
function pieceShape(pieces: string[]): string {
  const [first] = pieces;
  if (pieces.length > 2 && distinct(pieces).length === 1) return literal(first);
  if (!/^[0-9]/.test(first)) return kindOf(first);
  const isPadded = pieces.some((piece) => /^0./.test(piece));
  const isFixed = pieces.every(({ length }) => length === first.length) && (isPadded || pieces.length > 2);
  if (!isFixed || first.length === 1) return isPadded ? '[0-9]+' : '(0|[1-9][0-9]{0,8})';
  // A status or a month has a fixed width, and does not begin with just any digit.
  const starts = pieces.map((piece) => piece[0]).sort();
  return `[${starts[0]}-${starts.at(-1)}]${'[0-9]'.repeat(first.length - 1)}`;
}

/** One ERE for each outline that the texts have. */
function shapesOf(texts: readonly string[]): string[] {
  return distinct(texts.map(outlineOf)).map((outline) => {
    const alike = distinct(texts.filter((text) => outlineOf(text) === outline));
    const rows = alike.map(piecesOf);
    const shape = rows[0].map((_, at) => pieceShape(rows.map((row) => row[at]))).join('');
    // A number of more digits than the shape has must still fit.
    return [shape || literal(''), ...alike.filter((text) => /[0-9]{10}/.test(text)).map(literal)].join('|');
  });
}

/** The character that cuts every line into the same number of fields. */
function separatorOf(lines: readonly string[]): string | undefined {
  return [...'\t,;|: '].find((char) => {
    const counts = distinct(lines.map((line) => line.split(char).length));
    return lines.length > 1 && counts.length === 1 && counts[0] > 1;
  });
}

/** In a table, each field may be like any in its column. */
function anyLineLike(lines: readonly string[]): Part {
  const separator = separatorOf(lines);
  if (!separator) return { oneOf: shapesOf(lines) };
  const rows = lines.map((line) => line.split(separator));
  return rows[0]
    .map((_, at) => `(${shapesOf(rows.map((row) => row[at])).join('|')})`)
    .join(literal(separator));
}

/** The first row of a table has only names, and some column has nothing else like its name. */
function hasHeader(lines: readonly string[]): boolean {
  const separator = separatorOf(lines);
  if (!separator) return false;
  const [names, ...rows] = lines.map((line) => line.split(separator));
  return (
    names.every((name) => /^ *"?\p{L}[\p{L}\p{N} _-]*"?$/u.test(name)) &&
    names.some((name, at) => rows.every((row) => outlineOf(row[at]) !== outlineOf(name)))
  );
}

/** Whether the solution prints the same lines however `body` is turned round. */
function* ignoresOrder(head: string[], body: string[], solution: Solution): Task<boolean> {
  const turns = body.map((_, at) => [...body.slice(at), ...body.slice(0, at)]);
  const outputs = new Set<string>();
  for (const order of [...turns, body.toReversed()]) {
    const output = yield* solution.print([...head, ...order]);
    if (output === null || outputs.add(linesOfText(output).sort().join('\n')).size > 1) return false;
  }
  return true;
}

export function* inferDescription(shown: readonly string[], solution: Solution): Task<FileDescription> {
  let room = MOST_CHARACTERS;
  const lines = shown.slice(0, MOST_LINES).filter(({ length }) => (room -= length) >= 0);
  if (lines.length === 0) return { lines: { inOrder: [] } };
  for (const headLength of hasHeader(lines) ? [1] : [0, 1]) {
    const [head, body] = [lines.slice(0, headLength), lines.slice(headLength)];
    if (body.length > headLength && (yield* ignoresOrder(head, body, solution)))
      return { lines: { inOrder: [...head.map(literal), { repeated: anyLineLike(body), least: 1 }] } };
  }
  // The order matters. The lines that the solution picks out are then landmarks, and others come and go between.
  const isLandmark = (line: string, at: number): boolean =>
    (at === 0 && hasHeader(lines)) || solution.picks(line);
  const landmarks = lines.filter(isLandmark);
  const except = landmarks.map(literal).join('|');
  const parts: Part[] = [];
  for (let at = 0; at < lines.length;) {
    const length = [...lines.slice(at).map((line, i) => isLandmark(line, at + i)), true].indexOf(true);
    const shapes = shapesOf(lines.slice(at, at + length));
    const oneOf = shapes.map((line) => (landmarks.length > 0 ? { line, except } : line));
    parts.push(length === 0 ? literal(lines[at]) : { repeated: { oneOf }, least: 1 });
    at += Math.max(1, length);
  }
  return { lines: { inOrder: parts } };
}
