/** EREs for texts that are like given ones: a time stays a time, a keyword a keyword, and an amount has any size. */

/** What the commands name in their regexes and their strings. */
export interface Named {
  /** Runs of letters, and runs of digits, in the solution. */
  bySolution: string[];
  /** The same for the solution and the answer together. */
  byEither: string[];
  /** The words that the solution looks for anywhere in a line, as `grep ERROR` does. */
  anywhere: string[];
}

export const literal = (text: string): string => text.replace(/[\\.[(){*+?|^$]/g, '\\$&') || '()';
export const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

const fitsAll = (shape: string, texts: readonly string[]): boolean => {
  const whole = new RegExp(`^(${shape})$`);
  return texts.every((text) => whole.test(text));
};

const MONTHS = 'Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec';
const [YEAR, MONTH, DAY] = ['(19|20)[0-9]{2}', '(0[1-9]|1[0-2])', '(0[1-9]|[12][0-9]|3[01])'];
const [HOUR, SIXTY] = ['([01][0-9]|2[0-3])', ':[0-5][0-9]'];
const OCTET = '([1-9]?[0-9]|1[0-9]{2}|2[0-4][0-9]|25[0-5])';

/** Each is one piece. A place gets the first shape of its format that fits all that stands there. */
const FORMATS = [
  [`${DAY}/(${MONTHS})/${YEAR}:${HOUR}${SIXTY}${SIXTY}`],
  ...[SIXTY + SIXTY, SIXTY].map((rest) =>
    [HOUR, '1?[0-9]|2[0-3]', '[0-9]{2}', '[0-9]{1,2}'].map((hour) => `(${hour})${rest}`),
  ),
  ...['-', '/', '\\.'].flatMap((mark) => [
    [[YEAR, MONTH, DAY].join(mark)],
    [[DAY, MONTH, YEAR].join(mark), [MONTH, DAY, YEAR].join(mark), [DAY, DAY, YEAR].join(mark)],
  ]),
  [DAY, '[1-9]|[12][0-9]|3[01]', '[ 0]?[1-9]|[12][0-9]|3[01]'].map((day) => `(${MONTHS}) (${day})`),
  [`${OCTET}(\\.${OCTET}){3}`],
];
const ANY_FORMAT = FORMATS.map((shapes) => shapes.at(-1)).join('|');
const PIECE = new RegExp(`(?<![0-9]\\.|:)(${ANY_FORMAT})(?![0-9]|[:.][0-9]+[:.])|[0-9]+|[A-Za-z]+|.`, 'gsu');
const WHOLE_FORMATS = FORMATS.map((shapes) => new RegExp(`^(${shapes.at(-1)})$`));

export const piecesOf = (text: string): string[] => text.match(PIECE) ?? [];
const formatOf = (piece: string): string[] | undefined =>
  FORMATS[WHOLE_FORMATS.findIndex((one) => one.test(piece))];

const isNumber = (piece = ''): boolean => /^[0-9]+$/.test(piece);
const isWord = (piece = ''): boolean => /^[A-Za-z]+$/.test(piece);

function kindOf(piece: string): string {
  if (isNumber(piece)) return '[0-9]+';
  if (!isWord(piece)) return formatOf(piece)?.at(-1) ?? literal(piece);
  return ['[a-z]+', '[A-Z]+', '[A-Z][a-z]+'].find((kind) => fitsAll(kind, [piece])) ?? '[A-Za-z]+';
}

export const outlineOf = (text: string): string => piecesOf(text).map(kindOf).join('');

const STATUS = '20[0-6]|30[0-8]|40[0-9]|41[0-8]|42[29]|50[0-5]';
export const areStatuses = (texts: readonly string[]): boolean =>
  texts.length > 1 && fitsAll(STATUS, texts) && texts.some((text) => !text.endsWith('00'));

/** Whether the digits at this place are a part of a code, such as 555-0142 or A123, or are decimals. */
function isInCode(row: string[], at: number): boolean {
  const isJoined = (step: number, marks: string): boolean =>
    isNumber(row[at + 2 * step]) && marks.includes(row[at + step]);
  if (isJoined(-1, '.')) return !isJoined(1, '.') && row[at - 3] !== '.';
  return row[at].length > 2 && (isWord(row[at - 1]) || isJoined(-1, '-') || isJoined(1, '-'));
}

/** Equal widths alone are chance. An amount must get others, or order as text would pass for order by number. */
function numberShape(rows: string[][], at: number, { byEither }: Named): string {
  const numbers = rows.map((row) => row[at]);
  const isPadded = numbers.some((number) => /^0./.test(number));
  const isEven = numbers.every(({ length }) => length === numbers[0].length);
  if (isEven && (isPadded || isInCode(rows[0], at))) return '[0-9]'.repeat(numbers[0].length);
  if (isPadded || rows[0][at - 1] === '.') return '[0-9]+';
  if (areStatuses(numbers)) return '[1-5][0-9][0-9]';
  if (
    numbers.length > 1 &&
    fitsAll('(1[89]|20)[0-9]{2}', numbers) &&
    numbers.some((one) => !one.endsWith('0'))
  )
    return '[12][0-9]{3}';
  const widest = Math.max(2, ...[...numbers, ...byEither.filter(isNumber)].map(({ length }) => length));
  return `(0|[1-9][0-9]${widest > 15 ? '*' : `{0,${widest}}`})`;
}

/** One of these words makes its fellows likely. */
const FAMILIES = [
  'TRACE|DEBUG|INFO|NOTICE|WARN|ERROR|FATAL|EMERG',
  'TRACE|DEBUG|INFO|NOTICE|WARNING|ERROR|CRITICAL|EMERG',
  'GET|HEAD|POST|PUT|PATCH|DELETE',
].map((family) => family.split('|'));
const MOST_KEYWORDS = 6;

/** The few values of a place that has keywords, or null. They include one that is not in sight, so a list of those fails. */
export function keywordsFor(words: readonly string[], { bySolution }: Named): string[] | null {
  const values = distinct(words);
  const kind = kindOf(values[0]);
  if (!isWord(values[0]) || !fitsAll(kind, values)) return null;
  const lower = values.map((value) => value.toLowerCase());
  const named = bySolution.map((word) => word.toLowerCase());
  // A solution that looks inside the words is about their spelling.
  if (named.some((word) => !lower.includes(word) && lower.some((value) => value.includes(word)))) return null;

  const inCase = (word: string): string =>
    [word, word.toLowerCase(), word[0] + word.slice(1).toLowerCase()].find((one) => fitsAll(kind, [one]))!;
  const isSure = values.length > 1 || kind === '[A-Z]+';
  const family = isSure && FAMILIES.find((all) => values.every((value) => all.includes(value.toUpperCase())));
  const repeats = kind === '[A-Z]+' ? values.length < words.length : 3 * values.length <= 2 * words.length;
  if (!family && !(repeats && words.length > 2 && values.length <= MOST_KEYWORDS)) return null;
  const isNamed = lower.some((value) => named.includes(value));
  if (!family && !isNamed && values.length === 1) return values;
  const alsoNamed = isNamed ? bySolution.filter((word) => word.length > 1 && kindOf(word) === kind) : [];
  return distinct([...values, ...(family || ['OTHER']).map(inCase), ...alsoNamed]);
}

/** For the pieces that stand at one place in texts of one outline. */
function pieceShape(rows: string[][], at: number, named: Named): string {
  const pieces = rows.map((row) => row[at]);
  const [first] = pieces;
  if (isWord(first)) return `(${keywordsFor(pieces, named)?.join('|') ?? kindOf(first)})`;
  if (isNumber(first)) return numberShape(rows, at, named);
  return formatOf(first)?.find((shape) => fitsAll(shape, pieces)) ?? literal(first);
}

/** One ERE for each outline that the texts have. */
export function shapesOf(texts: readonly string[], named: Named): string[] {
  const outlines = texts.map(outlineOf);
  return distinct(outlines).map((outline) => {
    const rows = texts.filter((_, at) => outlines[at] === outline).map(piecesOf);
    return rows[0].map((_, at) => pieceShape(rows, at, named)).join('') || literal('');
  });
}

/** The text, with any amounts in place of those that the solution does not name. `fellows` tell what is an amount. */
export function withOtherNumbers(text: string, fellows: readonly string[], named: Named): string {
  const outline = outlineOf(text);
  const rows = fellows.filter((other) => outlineOf(other) === outline).map(piecesOf);
  const shapes = piecesOf(text).map((piece, at) =>
    isNumber(piece) && !named.bySolution.includes(piece) ? numberShape(rows, at, named) : literal(piece),
  );
  return shapes.join('') || literal('');
}
