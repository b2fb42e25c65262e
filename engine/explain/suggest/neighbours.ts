/** Parts for the text right beside the marks: `port ` before a number, or ` bytes` after it. */
import { list, type Message, msg } from '../../message.ts';
import { ENOUGH, type Example, type Part, shared, type Side, unique } from './part.ts';
import { listFor, literal } from './spelling.ts';
import { type Column, columnsOf, tokensOf, WORD_CHARACTER } from './tokens.ts';

const REACH = 80;
const MOST_COLUMNS = 9;
const MOST_WORDS = 3;
const LONGEST_WORD = 40;
/** People write these with and without spaces. */
const SEPARATORS = '=:,';

const isFixedWord = ({ kind, texts }: Column): boolean => kind === 'word' && shared(texts) !== undefined;
const isSeparator = (column?: Column): boolean =>
  column?.kind === 'sign' && SEPARATORS.includes(column.texts[0]);

/** With `blanks`, their number does not matter, and around `=`, `:` or `,` there need be none. */
function spell(columns: Column[], blanks: string | null): string {
  const spelled = columns.map((column, at) => {
    const { kind, texts } = column;
    if (kind === 'number') return '[0-9]+';
    const isBeside = isSeparator(columns[at - 1]) || isSeparator(columns[at + 1]);
    if (blanks && kind === 'blank') return blanks + (isBeside ? '*' : '+');
    if (kind === 'blank' && shared(texts) !== ' ') return `${listFor(texts)}+`;
    return shared(texts) === undefined ? `${listFor(texts)}+` : literal(texts[0]);
  });
  return spelled.join('');
}

const besides = (side: Side, what: Message | ReturnType<typeof list>): Message =>
  side === 'before' ? msg`It comes after ${what}.` : msg`It comes before ${what}.`;

function describe(side: Side, columns: Column[]): Message {
  const text = columns.map(({ texts }) => texts[0]).join('');
  const isExact = columns.every(
    ({ kind, texts }) => kind === 'blank' || (kind !== 'number' && shared(texts)),
  );
  if (text.trim() === '') return besides(side, msg`a space`);
  return besides(side, isExact ? msg`\`${text.trim()}\`` : msg`text such as \`${text.trim()}\``);
}

function gripOf(columns: Column[]): number {
  const grips = columns.map((column) =>
    isFixedWord(column) ? 2.4 : { sign: 1.1, number: 0.5, word: 0.2, blank: 0.2 }[column.kind],
  );
  return Math.min(
    ENOUGH,
    grips.reduce((sum, grip) => sum + grip, 0),
  );
}

/** A fixed word is the clearest landmark, and a space alone is none. */
function costOf(columns: Column[]): number {
  const costs = columns.map((column) =>
    isFixedWord(column) ? 0.4 : { sign: 0.25, number: 0.9, word: 1.3, blank: 0.2 }[column.kind],
  );
  const hasSign = columns.some(({ kind }) => kind === 'sign');
  return costs.reduce((sum, cost) => sum + cost, columns.some(isFixedWord) ? 0.2 : hasSign ? 0.7 : 2.2);
}

export function* neighbours(examples: Example[], side: Side, blanks: string): Iterable<Part> {
  const isBefore = side === 'before';
  const inOrder = <T>(outwards: T[]): T[] => (isBefore ? outwards.toReversed() : outwards);
  const join = (inner: string, outer: string): string => inOrder([inner, outer]).join('');
  const texts = examples.map((example) => example[side]);
  const rows = texts.map((text) =>
    inOrder(tokensOf(isBefore ? text.slice(-REACH) : text.slice(0, REACH), 'names')),
  );
  const all = columnsOf(rows).slice(0, MOST_COLUMNS);
  const anchor = isBefore ? '^' : '$';
  const edge = (other: string): string => (isBefore ? `(^|${other})` : `(${other}|$)`);

  const atEdge = isBefore ? msg`It is at the start of the line.` : msg`It is at the end of the line.`;
  if (texts.every((text) => text === '')) yield { source: anchor, cost: 0.6, grip: 2.6, says: atEdge };
  if (texts.every((text) => text.trim() === ''))
    yield {
      source: join(isBefore ? `${blanks}*` : '[[:space:]]*', anchor),
      cost: 1.2,
      grip: 2.6,
      says: atEdge,
    };
  const alone = isBefore ? msg`It does not begin inside a word.` : msg`It does not end inside a word.`;
  const spaced = isBefore
    ? msg`It is at the start of the line, or after a space.`
    : msg`It is at the end of the line, or before a space.`;
  yield { source: edge(blanks), cost: 2, grip: 0.3, edge: blanks, says: spaced };
  const isNumber = examples.every(({ text }) => /^[0-9.]+$/.test(text));
  for (const [index, other] of [
    '[^[:alnum:]_]',
    '[^[:alnum:]_.:/-]',
    ...(isNumber ? ['[^0-9.]'] : []),
  ].entries())
    yield { source: edge(other), cost: 2 + index * 0.3, grip: 0.3, edge: other, says: alone };

  const sign = shared(texts.map((text) => (isBefore ? text.trimEnd().at(-1) : text.trimStart()[0])));
  if (sign && SEPARATORS.includes(sign))
    yield {
      source: join(`${blanks}*`, sign),
      cost: 1.05,
      grip: 1.3,
      isSigns: true,
      says: besides(side, msg`\`${sign}\``),
    };

  for (let length = 1; length <= all.length; length++) {
    const outwards = all.slice(0, length);
    if (outwards.filter(({ kind }) => kind === 'word').length > MOST_WORDS) break;
    const [columns, last] = [inOrder(outwards), outwards[length - 1]];
    if (last.texts.some((text) => text === '\r' || text.length > LONGEST_WORD)) break;
    const isSigns = columns.every(({ kind }) => kind === 'sign' || kind === 'blank') && costOf(columns) < 1.5;
    const part = { cost: costOf(columns), grip: gripOf(columns), isSigns, says: describe(side, columns) };
    const isEdge = rows.every((row, at) => row.length === length && texts[at].length < REACH);
    for (const [index, source] of unique([spell(columns, null), spell(columns, blanks)]).entries()) {
      const cost = part.cost + index * 0.2;
      yield { ...part, source, cost };
      if (isEdge) yield { ...part, source: join(source, anchor), cost: cost + 0.1, grip: ENOUGH };
      if (isFixedWord(last) && WORD_CHARACTER.test(last.texts[0]))
        yield { ...part, source: join(source, edge('[^[:alnum:]_]')), cost: cost + 0.5 };
    }
    const words = unique(last.texts);
    if (
      last.kind === 'word' &&
      words.length > 1 &&
      words.length <= MOST_WORDS &&
      !/\d/.test(words.join(''))
    ) {
      const inner = inOrder(outwards.slice(0, -1));
      const says = besides(
        side,
        list(
          words.map((word) => msg`\`${word}\``),
          'or',
        ),
      );
      yield {
        source: join(spell(inner, null), `(${words.join('|')})`),
        cost: part.cost + 1.6,
        grip: 2.4,
        says,
      };
    }
  }
}
