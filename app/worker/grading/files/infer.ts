/**
 * A description for an exercise that has none, from its file and its solution. The words of the task are not
 * known, so it keeps close to the file: lines of the same shapes, in another order only where that is fair. The
 * solution decides all else, such as the order of a tie.
 *
 * - A word becomes another word in the same case. A word that a command names is not made part of a longer word,
 *   unless a visible line has it so, or the solution tells the two apart.
 * - A column of keywords (values that repeat, log levels, HTTP methods) keeps its values and gains a few, such as
 *   `DEBUG`. If the solution looks inside the words, they become any words.
 * - A value that the solution looks for anywhere, as `grep ERROR` does, stays in its column.
 * - An amount has from one digit to one more than the longest, and at least up to 999, so that `sort` does not
 *   pass for `sort -n`.
 * - A time, a date or an IPv4 address keeps its format. Zero-padded numbers, decimals, years, HTTP statuses and
 *   codes such as `555-0142` keep their width.
 * - If all lines have the same number of fields, each field is like one in its column, and a header stays first.
 *   In a log, this applies to the fields before the message.
 * - If the solution prints the same lines for a reordered file, lines come in any order and number. Otherwise the
 *   lines that its addresses select keep their order and their words.
 *
 * app/learn/teacherExercises.test.ts has such exercises, with model-labelled right and wrong answers.
 */
import type { Task } from '../../../../engine/reason/task.ts';
import { linesOfText } from '../../../lineEnds.ts';
import { type FileDescription, type Part } from './description.ts';
import {
  areStatuses,
  distinct,
  keywordsFor,
  literal,
  type Named,
  outlineOf,
  piecesOf,
  shapesOf,
  withOtherNumbers,
} from './likeness.ts';

export interface Solution {
  /** Null where it does not run. */
  print(lines: readonly string[]): Task<string | null>;
  /** Whether one of its regexes picks the line out, as an address does. */
  picks(line: string): boolean;
}

/** The shapes come from the first lines only, so that they compile quickly. The whole file is still tried. */
const MOST_LINES = 60;
const MOST_CHARACTERS = 3000;
const MOST_COLUMNS = 20;

const runsIn = (text: string): string[] => text.match(/[A-Za-z]+|[0-9]+/g) ?? [];

/** A time or a date is not cut. */
function fieldsOf(line: string, separator: string): string[] {
  const fields = [''];
  for (const piece of piecesOf(line)) {
    if (piece === separator) fields.push('');
    else fields[fields.length - 1] += piece;
  }
  return fields;
}

/** The character that cuts every line into the same number of fields. */
function separatorOf(lines: readonly string[]): string | undefined {
  return [...'\t,;|: '].find((char) => {
    const counts = distinct(lines.map((line) => fieldsOf(line, char).length));
    return lines.length > 1 && counts.length === 1 && counts[0] > 1;
  });
}

/** A log is a table too: its first fields are alike in every line, and the rest of the line is its last column. */
function tableOf(lines: readonly string[]): { separator: string; columns: string[][] } | null {
  const even = separatorOf(lines);
  const separator = even ?? ' ';
  const rows = lines.map((line) => fieldsOf(line, separator));
  const isRagged = (at: number): boolean =>
    rows.some((row) => at >= row.length - 1 || outlineOf(row[at]) !== outlineOf(rows[0][at]));
  const last = even ? rows[0].length - 1 : rows[0].findIndex((_, at) => isRagged(at));
  if (last < 1 || lines.length < 2) return null;
  const columns = rows[0]
    .slice(0, last + 1)
    .map((_, at) => rows.map((row) => (at < last ? row[at] : row.slice(at).join(separator))));
  return { separator, columns };
}

/** Whether the solution takes a longer word for this one, as `grep cat` does and `grep -w cat` does not. */
function* overlooksEnd(word: string, shown: readonly string[], solution: Solution): Task<boolean> {
  const more = /^\d/.test(word) ? '7' : 'q';
  const longer = shown.map((line) => line.replace(new RegExp(word, 'gi'), `$&${more}`));
  const output = yield* solution.print(longer);
  const before = yield* solution.print(shown);
  const withoutMore = (text: string | null): string | undefined => text?.replaceAll(more, '');
  return withoutMore(output) === withoutMore(before);
}

/** `grep -w cat` is about longer words, so one of them counts as named, and may stand where the word does. */
function* withLongerWords(named: Named, shown: readonly string[], solution: Solution): Task<Named> {
  const bySolution = [...named.bySolution];
  for (const word of named.anywhere.filter((word) => /^\D/.test(word)))
    if (!(yield* overlooksEnd(word, shown, solution))) bySolution.push(word + word.at(-1)!);
  return { ...named, bySolution };
}

/** Lines in which a word of the commands is a part of a longer one, if neither the lines nor the solution heed that. */
function* gluedLines(
  shown: readonly string[],
  { byEither, anywhere }: Named,
  solution: Solution,
): Task<string[]> {
  const runs = distinct(runsIn(shown.join(' ').toLowerCase()));
  const words = [...byEither.filter((word) => /^\D./.test(word)), ...anywhere].map((word) =>
    word.toLowerCase(),
  );
  const lines: string[] = [];
  for (const word of distinct(words)) {
    const standsAlone = runs.includes(word) && !runs.some((run) => run !== word && run.includes(word));
    if (!standsAlone || !(yield* overlooksEnd(word, shown, solution))) continue;
    const more = /^\d/.test(word) ? '[0-9]' : '[A-Za-z]';
    const anyCase = word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
    lines.push(`.*(${more}${anyCase}|${anyCase}${more}).*`);
  }
  return lines;
}

/** Lines with a value in a wrong column. `grep ERROR` would take them, but its author has only not thought of them. */
function strayLines(separator: string, columns: string[][], named: Named): string[] {
  return named.anywhere.flatMap((word) => {
    const homes = columns.filter((column) => column.some((field) => field.includes(word)));
    const isValue = (column: string[]): boolean =>
      column.includes(word) &&
      (separator !== ' ' || areStatuses(column) || keywordsFor(column, named) !== null);
    if (homes.length === 0 || !homes.every(isValue)) return [];
    return columns.flatMap((column, at) => {
      const before = columns.slice(0, at).flatMap(([field]) => field.split(separator)).length;
      const within = at === columns.length - 1 ? '.*' : `[^${separator}]*`;
      return homes.includes(column) ? [] : `([^${separator}]*[${separator}]){${before}}${within}${word}.*`;
    });
  });
}

/** In a table, each field may be like any in its column. No line is one of `unlike`. */
function anyLineLike(lines: readonly string[], named: Named, unlike: string[]): Part {
  const table = tableOf(lines);
  const shapes = table
    ? [table.columns.map((column) => `(${shapesOf(column, named).join('|')})`).join(literal(table.separator))]
    : shapesOf(lines, named);
  const strays =
    table && table.columns.length <= MOST_COLUMNS ? strayLines(table.separator, table.columns, named) : [];
  const except = [...unlike, ...strays].join('|');
  return { oneOf: shapes.map((line) => (except ? { line, except } : line)) };
}

/** The first row of a table has only names, and some column has nothing else like its name. */
function hasHeader(lines: readonly string[]): boolean {
  const separator = separatorOf(lines);
  if (!separator) return false;
  const [names, ...rows] = lines.map((line) => fieldsOf(line, separator));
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

export function* inferDescription(
  shown: readonly string[],
  solution: Solution,
  inCommands: Named,
): Task<FileDescription> {
  const named = yield* withLongerWords(inCommands, shown, solution);
  let room = MOST_CHARACTERS;
  const lines = shown.slice(0, MOST_LINES).filter(({ length }) => (room -= length) >= 0);
  if (lines.length === 0) return { lines: { inOrder: [] } };
  const glued = yield* gluedLines(shown, named, solution);
  for (const headLength of hasHeader(lines) ? [1] : [0, 1]) {
    const [head, body] = [lines.slice(0, headLength), lines.slice(headLength)];
    if (body.length > headLength && (yield* ignoresOrder(head, body, solution)))
      return {
        lines: { inOrder: [...head.map(literal), { repeated: anyLineLike(body, named, glued), least: 1 }] },
      };
  }
  // The order matters. The lines that the solution picks out are then landmarks, and others come and go between.
  const isLandmark = (line: string, at: number): boolean =>
    (at === 0 && hasHeader(lines)) || solution.picks(line);
  const unlike = [...lines.filter(isLandmark).map(literal), ...glued];
  const parts: Part[] = [];
  for (let at = 0; at < lines.length;) {
    const length = [...lines.slice(at).map((line, i) => isLandmark(line, at + i)), true].indexOf(true);
    parts.push(
      length === 0
        ? withOtherNumbers(lines[at], lines, named)
        : { repeated: anyLineLike(lines.slice(at, at + length), named, unlike), least: 1 },
    );
    at += Math.max(1, length);
  }
  return { lines: { inOrder: parts } };
}
