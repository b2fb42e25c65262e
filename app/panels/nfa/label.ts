/** The text on an edge, in cells of known width, so that it can be laid out without being measured. */
import { shortened, spelledOut, visible } from '../../words/visible.ts';

/** Of a label, in pixels. */
export const FONT_SIZE = 14;
/** The width of an ASCII character of a label. */
export const CHAR_WIDTH = 8.4;

export interface Words {
  /** What is drawn. In a run of literal characters there is one cell for each. */
  cells: string[];
  /** The text before it was shortened or spelled out. */
  whole?: string;
  /** A set has a plate behind it where it could be mistaken for a run of literal characters. */
  isSet?: boolean;
  /** A count that follows, such as `×3`. */
  suffix?: string;
}

export interface Cell {
  text: string;
  left: number;
  right: number;
}

const IS_ASCII = /^[ -~]*$/;
const BETWEEN_WORDS = /(\w\w)␣(?=\w\w)/g;

/** A combining mark gets a dotted circle to sit on, because it is a character of its own to the automaton. */
function withBase(text: string): string {
  return text.replace(/◌?(\p{M})/gu, '◌$1');
}

/** A piece of the pattern, with its middle left out when it is longer than `most`. */
export function sourceCells(source: string, most: number): string[] {
  const text = spelledOut(shortened(source, most)).replace(BETWEEN_WORDS, '$1 ');
  return IS_ASCII.test(text) ? [...text] : withBase(text).match(/◌\p{M}|./gsu)!;
}

/** Words are easier to read with plain spaces between them. Any other space would be missed. */
export function runCells(chars: string[]): string[] {
  const isInk = (i: number): boolean => (chars[i] ?? ' ') !== ' ';
  return chars.map((char, i) => {
    if (char === ' ') return isInk(i - 1) && isInk(i + 1) ? ' ' : '␣';
    return IS_ASCII.test(char) ? char : withBase(visible(char));
  });
}

function cellWidth(cell: string): number {
  if (cell.length === 1 && cell < '\u0590') return CHAR_WIDTH;
  // Scripts from Hebrew on have no monospaced font here. East Asian characters are 1 em wide, and emoji a little more.
  const columns = (char: string): number =>
    /\p{M}/u.test(char)
      ? 0
      : char.length > 1
        ? 2
        : char >= '\u2e80'
          ? FONT_SIZE / CHAR_WIDTH
          : /[\u0590-\u1fff◌]/.test(char)
            ? 1.4
            : 1;
  return CHAR_WIDTH * [...cell].reduce((sum, char) => sum + columns(char), 0);
}

export function cellsWidth(cells: string[]): number {
  return cells.reduce((sum, cell) => sum + cellWidth(cell), 0);
}

function suffixWidth({ suffix }: Words): number {
  return suffix ? cellWidth(suffix) + 5 : 0;
}

export function wordsWidth(words: Words): number {
  return Math.ceil(cellsWidth(words.cells) + suffixWidth(words) + (words.isSet ? 4 : 0));
}

/** The cells of a label whose middle, suffix included, is at `middle`. */
export function placeCells(words: Words, middle: number): Cell[] {
  let right = middle - (cellsWidth(words.cells) + suffixWidth(words)) / 2;
  return words.cells.map((text) => ({ text, left: right, right: (right += cellWidth(text)) }));
}

/** The middle of the suffix that follows these cells. */
export function suffixAt(words: Words, cells: Cell[]): number {
  return cells.at(-1)!.right + suffixWidth(words) / 2 + 2;
}

/**
 * The label as texts that are each centred on their `x`. The automaton reads from left to right, so a script
 * that the browser would reorder or join is set cell by cell.
 */
export function textsOf(cells: Cell[], isApart: boolean): { text: string; x: number }[] {
  const whole = cells.map(({ text }) => text).join('');
  const middle = (left: number, right: number): number => Math.round((left + right) * 5) / 10;
  return isApart || /[^ -\u02ff␣…ε]/.test(whole)
    ? cells.map(({ text, left, right }) => ({ text, x: middle(left, right) }))
    : [{ text: whole, x: middle(cells[0].left, cells.at(-1)!.right) }];
}
