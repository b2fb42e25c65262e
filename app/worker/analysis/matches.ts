import { orRefusal, RegexError } from '../../../engine/error.ts';
import { makePart, type Part } from '../../../engine/match/parts.ts';
import type { Runner } from '../../../engine/match/runner.ts';
import { Scanner } from '../../../engine/match/scanner.ts';
import type { Span } from '../../../engine/span.ts';

/** Matches per chunk. Chunks are never copied, so a million matches cost 8 MB and no more. */
const CHUNK = 1 << 14;
/** How far the scanner goes between looks at the clock. Back references are far slower per character. */
const STRIDE = { plain: 1 << 14, backrefs: 1 << 7 };

/** The spans of all matches, found a slice of time at a time. */
export class MatchIndex {
  count = 0;
  /** Set when the engine met a limit. The matches before that are still right. */
  refusal: RegexError | null = null;
  private readonly chunks: Int32Array[] = [];
  private readonly scanner: Scanner;

  constructor(
    readonly runner: Runner,
    readonly from = 0,
  ) {
    this.scanner = new Scanner(runner, from);
  }

  get isFinished(): boolean {
    return this.scanner.done || this.refusal !== null;
  }

  /** Every match that starts before this is known. */
  get position(): number {
    return this.scanner.done ? Infinity : this.scanner.position;
  }

  /** Goes on until it is past `until`, or the clock is past `deadline`. */
  advance(until: number, deadline: number): void {
    const { scanner } = this;
    const stride = this.runner.program.root.needsSearch ? STRIDE.backrefs : STRIDE.plain;
    const result = orRefusal(() => {
      do {
        const stop = Math.min(until, scanner.position + stride);
        for (let match; (match = scanner.next(stop));) this.add(match);
      } while (this.position <= until && !scanner.done && performance.now() < deadline);
    });
    if (result instanceof RegexError) this.refusal = result;
  }

  private add({ start, end }: Part): void {
    const slot = 2 * (this.count++ % CHUNK);
    if (slot === 0) this.chunks.push(new Int32Array(2 * CHUNK));
    const chunk = this.chunks[this.chunks.length - 1];
    chunk[slot] = start;
    chunk[slot + 1] = end;
  }

  span(index: number): Span {
    const [chunk, slot] = [this.chunks[Math.floor(index / CHUNK)], 2 * (index % CHUNK)];
    return [chunk[slot], chunk[slot + 1]];
  }

  /** Where the match before this one ends; -1 for the first. */
  endBefore(index: number): number {
    return index > 0 ? this.span(index - 1)[1] : -1;
  }

  part(index: number): Part {
    const { root } = this.runner.program;
    const [start, end] = this.span(index);
    return root.needsSearch ? new Scanner(this.runner, start).next()! : makePart(root, start, end);
  }

  /** The index of the first match that ends at or after `at`; `count` when there is none. */
  firstEndingFrom(at: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.span(middle)[1] < at) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
