/**
 * A stable multikey quicksort that can pause, which the built-in sort cannot. It reads one number, a digit, for
 * each line of a range, and sorts by those. Only lines with equal digits are read any further, so no two strings
 * are compared, and the many equal lines of a log cost little.
 */
import type { Values } from './orders.ts';

/** One of the things that lines are compared by, in turn. */
export interface SortLevel {
  values: Values;
  sign: number;
}

/** A stretch of the order whose lines are equal before one digit of one level. */
interface Range {
  start: number;
  end: number;
  level: number;
  depth: number;
  /** Its digits have been read up to here. */
  read: number;
  /** The line that the others are compared with, where the values have no digits. */
  pivot: number;
}

export class Sorter {
  /** The indices of the lines. */
  readonly order: Int32Array;
  /** By place in `order`: the first level at which a line differs from the one before, or the number of levels. */
  readonly differsAt: Int32Array;
  private readonly digits: Float64Array;
  private readonly spareOrder: Int32Array;
  private readonly spareDigits: Float64Array;
  private readonly pending: Range[] = [];
  private seed = 1;
  /** In the range at hand, where the lesser lines end and the greater ones begin. */
  private lesser = 0;
  private greater = 0;

  constructor(
    private readonly levels: readonly SortLevel[],
    length: number,
  ) {
    this.order = new Int32Array(length);
    for (let at = 0; at < length; at++) this.order[at] = at;
    this.differsAt = new Int32Array(length);
    this.digits = new Float64Array(length);
    this.spareOrder = new Int32Array(length);
    this.spareDigits = new Float64Array(length);
    this.plan(0, length, 0, 0, false);
  }

  /** Handles about so many lines. Returns whether there is more to do. */
  advance(lines: number): boolean {
    const { pending } = this;
    while (lines > 0 && pending.length > 0) {
      const range = pending[pending.length - 1];
      if (range.read < range.end) lines -= this.read(range, Math.min(range.end, range.read + lines));
      else lines -= this.partition(pending.pop()!);
    }
    return pending.length > 0;
  }

  private plan(start: number, end: number, level: number, depth: number, isRead: boolean): void {
    if (end - start < 2) return;
    if (level === this.levels.length) this.differsAt.fill(level, start + 1, end);
    else {
      // At random, so that no order of the input is slow.
      this.seed = (Math.imul(this.seed, 1664525) + 1013904223) & 0x3fffffff;
      const pivot = start + ((this.seed >> 4) % (end - start));
      this.pending.push({ start, end, level, depth, read: isRead ? end : start, pivot });
    }
  }

  private read(range: Range, until: number): number {
    const { order, digits } = this;
    const { values, sign } = this.levels[range.level];
    const { read, depth, pivot } = range;
    for (let at = read; at < until; at++) {
      const line = order[at];
      digits[at] =
        sign *
        (values.digit ? values.digit(line, depth) : at === pivot ? 0 : values.compare(line, order[pivot]));
    }
    range.read = until;
    return until - read;
  }

  /** The lesser lines close up, while the equal and the greater ones wait at the two ends of the spare range. */
  private deal(start: number, end: number, middle: number): void {
    const { order, digits, spareOrder, spareDigits } = this;
    let equal = start;
    for (let at = start; at < end; at++) {
      const digit = digits[at];
      if (digit < middle) {
        digits[this.lesser] = digit;
        order[this.lesser++] = order[at];
      } else if (digit > middle) {
        spareDigits[--this.greater] = digit;
        spareOrder[this.greater] = order[at];
      } else spareOrder[equal++] = order[at];
    }
  }

  private gatherEqual(from: number): void {
    const { order, spareOrder, lesser, greater } = this;
    for (let at = lesser; at < greater; at++) order[at] = spareOrder[from++];
  }

  private gatherGreater(end: number): void {
    const { order, digits, spareOrder, spareDigits } = this;
    for (let at = this.greater, from = end - 1; at < end; at++, from--) {
      digits[at] = spareDigits[from];
      order[at] = spareOrder[from];
    }
  }

  /** Each loop has a method of its own. V8 compiles a long loop as it runs, and gives up at the code after it. */
  private partition({ start, end, level, depth, pivot }: Range): number {
    const middle = this.digits[pivot];
    this.lesser = start;
    this.greater = end;
    this.deal(start, end, middle);
    this.gatherEqual(start);
    this.gatherGreater(end);

    const { lesser, greater } = this;
    if (lesser > start) this.differsAt[lesser] = level;
    if (greater < end) this.differsAt[greater] = level;
    const { values } = this.levels[level];
    this.plan(greater, end, level, depth, !!values.digit);
    if (values.goesOn?.(Math.abs(middle))) this.plan(lesser, greater, level, depth + 1, false);
    else this.plan(lesser, greater, level + 1, 0, false);
    this.plan(start, lesser, level, depth, !!values.digit);
    return end - start;
  }
}
