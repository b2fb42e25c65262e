/** The kinds of order of `sort`. Each key is read once for each line, and only the values are compared. */
import { msg } from '../../../../message.ts';
import { doubt, type Stop } from '../../../pipeline/problem.ts';
import type { Key, Sort } from './read.ts';
import {
  bsdVersion,
  compareBsd,
  compareGnulib,
  compareMusl,
  compareText,
  gnulibVersion,
} from './versions.ts';

/** The values of one key. Lines are numbered in the order in which they were added. */
export interface Values {
  add(text: string): void;
  compare(a: number, b: number): number;
  /** If the values can be written as numbers that have their order: the one at `depth`. */
  digit?(index: number, depth: number): number;
  /** Whether another digit follows this one. */
  goesOn?(digit: number): boolean;
}

function valuesOf<Value>(read: (text: string) => Value, compare: (a: Value, b: Value) => number): Values {
  const values: Value[] = [];
  return { add: (text) => values.push(read(text)), compare: (a, b) => compare(values[a], values[b]) };
}

/** A digit holds six bytes, and then how many were left for it, up to seven. */
const DIGIT_BYTES = 6;

export class TextValues implements Values {
  private readonly texts: string[] = [];

  /** The last `trim` characters of each text do not count. That saves a slice of each line. */
  constructor(private readonly trim = 0) {}

  add(text: string): void {
    this.texts.push(text);
  }

  textAt(index: number): string {
    const text = this.texts[index];
    return text.slice(0, text.length - this.trim);
  }

  compare(a: number, b: number): number {
    return compareText(this.textAt(a), this.textAt(b));
  }

  digit(index: number, depth: number): number {
    const text = this.texts[index];
    const from = depth * DIGIT_BYTES;
    const left = Math.min(text.length - this.trim - from, DIGIT_BYTES + 1);
    let digit = 0;
    for (let at = 0; at < DIGIT_BYTES; at++)
      digit = digit * 256 + (at < left ? text.charCodeAt(from + at) : 0);
    return digit * 8 + left;
  }

  goesOn(digit: number): boolean {
    return (digit & 7) > DIGIT_BYTES;
  }
}

interface Quantity {
  /** What is compared first, such as the unit. */
  rank: number;
  value: number;
  /** The number as it is written, if it has more digits than `value` can hold. */
  long: string | null;
}

const EXACT_DIGITS = 15;
const UNITS = 'KMGTPEZY';
const unitOf = (char: string): number => (char ? UNITS.indexOf(char === 'k' ? 'K' : char) + 1 : 0);

const strangeNumber = ({ title }: Sort, text: string): Stop =>
  doubt(msg`Leftmost cannot tell where ${title} puts the number \`${text.slice(0, 40)}\`.`);

function compareDigits(a: Quantity, b: Quantity): number {
  const [x, y] = [a, b].map(({ long, value }) => (long ?? String(value)).replace('-', '').split('.'));
  const places = Math.max(x[1]?.length ?? 0, y[1]?.length ?? 0);
  const [m, n] = [x, y].map(([whole, fraction = '']) => BigInt(whole + fraction.padEnd(places, '0')));
  return (m < n ? -1 : Number(m > n)) * Math.sign(a.value);
}

const compareValues = (a: Quantity, b: Quantity): number =>
  a.rank - b.rank || (a.value < b.value ? -1 : Number(a.value > b.value));

/** As long as no quantity has a rank or is long, their values are their digits. */
function quantities(read: (text: string) => Quantity, compare: (a: Quantity, b: Quantity) => number): Values {
  const numbers: number[] = [];
  const others: (Quantity | null)[] = [];
  const at = (index: number): Quantity => others[index] ?? { rank: 0, value: numbers[index], long: null };
  const values: Values = {
    add(text) {
      const quantity = read(text);
      const isPlain = quantity.rank === 0 && quantity.long === null;
      if (!isPlain) values.digit = undefined;
      others.push(isPlain ? null : quantity);
      numbers.push(quantity.value);
    },
    compare: (a, b) => compare(at(a), at(b)),
    digit: (index) => numbers[index],
  };
  return values;
}

/** `-n` and `-h` as POSIX has them: digits with a point, of any length. What is no number is zero. */
function decimals(sort: Sort, hasUnits: boolean): Values {
  const { blanks, hasOwnSeparators } = sort.quirks;
  const lost = hasOwnSeparators ? sort.separator : null;
  const [sign, point] = [lost === '-' ? '' : '-?', lost === '.' ? '' : String.raw`(?:\.\d*)?`];
  const number = new RegExp(String.raw`^[${blanks}]*(${sign}\d*${point})`);
  const read = (text: string): Quantity => {
    const {
      0: { length },
      1: written,
    } = number.exec(text)!;
    if (written.length > 100) throw strangeNumber(sort, written);
    const value = Number(written) || 0;
    const isLong = written.length > EXACT_DIGITS || (value !== 0 && Math.abs(value) < 1e-6);
    return {
      rank: hasUnits ? Math.sign(value) * unitOf(text.charAt(length)) : 0,
      value,
      long: isLong ? written : null,
    };
  };
  return quantities(
    read,
    (a, b) => compareValues(a, b) || ((a.long ?? b.long) === null || !a.value ? 0 : compareDigits(a, b)),
  );
}

const FLOAT =
  /^[ \t-\r]*([-+]?)(0x\.?[\da-f][\da-f.]*(?:p[-+]?\d)?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)/i;
const [NO_NUMBER, NAN] = [-2, -1];

/** Numbers as `strtod` reads them. */
function floats(sort: Sort, kind: string): Values {
  const { hasLongFloats, readsCharacters } = sort.quirks;
  const read = (text: string): Quantity => {
    const [all, sign, written] = FLOAT.exec(text) ?? [];
    if (all === undefined) return { rank: kind === 'n' ? 0 : NO_NUMBER, value: 0, long: null };
    if (readsCharacters && /[\n-\r]/.test(all)) throw strangeNumber(sort, all);
    if (/^nan/i.test(written) && kind !== 'n' && !sign) return { rank: NAN, value: 0, long: null };
    const size = /^i/i.test(written) ? Infinity : Number(written);
    if (Number.isNaN(size) || (hasLongFloats && /e[-+]?\d{3}|^.{300}/i.test(written)))
      throw strangeNumber(sort, all);
    return {
      rank: kind === 'h' ? unitOf(text.charAt(all.length)) : 0,
      value: sign === '-' ? -size : size,
      long: hasLongFloats && written.length > EXACT_DIGITS ? written : null,
    };
  };
  return quantities(read, (a, b) => {
    const order = compareValues(a, b);
    if (order === 0 && a.long !== b.long) throw strangeNumber(sort, (a.long ?? b.long)!);
    return order;
  });
}

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');

function months({ quirks: { blanks } }: Sort): Values {
  const name = new RegExp(`^[${blanks}]*([A-Za-z]{3})`);
  return valuesOf(
    (text) => MONTHS.indexOf(name.exec(text)?.[1].toUpperCase() ?? ''),
    (a, b) => a - b,
  );
}

function versions({ title, quirks }: Sort): Values {
  if (quirks.versions === 'musl') return valuesOf(String, compareMusl);
  if (quirks.versions === 'gnulib') return valuesOf(gnulibVersion, compareGnulib);
  return valuesOf((text) => {
    if (/[^.]\.\.|\.\.\./.test(text))
      throw doubt(msg`Leftmost cannot tell where ${title} puts a version that contains \`..\`.`);
    return bsdVersion(text);
  }, compareBsd);
}

/** The letter of a key's order, or nothing for that of text. */
export const kindOf = ({ letters }: Key): string => /[ghMnV]/.exec(letters)?.[0] ?? '';

export function valuesFor(key: Key, sort: Sort): Values {
  const kind = kindOf(key);
  if (kind === '') return new TextValues();
  if (kind === 'M') return months(sort);
  if (kind === 'V') return versions(sort);
  return kind === 'g' || sort.quirks.readsFloats ? floats(sort, kind) : decimals(sort, kind === 'h');
}
