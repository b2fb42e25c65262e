/** The matches of a `grep -P` pattern, found a slice of time at a time by the matcher that gives Output its lines. */
import { isAscii } from '../../../engine/command/pipeline/bytes.ts';
import { doubt, Stop } from '../../../engine/command/pipeline/problem.ts';
import { parsePerl } from '../../../engine/command/tools/grep/perl/parse.ts';
import { perlSearch } from '../../../engine/command/tools/grep/perl/search.ts';
import { rank } from '../../../engine/locale/charset.ts';
import { type Message, msg } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import type { MatchOptions } from '../protocol.ts';
import { MOST_MARKS } from './marks.ts';

export class PerlMatches {
  /** Every match that starts before this is known. */
  position = 0;
  /** Why it gave up. The matches before that are still right. */
  refusal: Message | null = null;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly lines: Generator<void>;

  constructor(options: MatchOptions, text: string) {
    this.lines = this.search(options, text);
  }

  get count(): number {
    return this.starts.length;
  }

  get isFinished(): boolean {
    return this.position === Infinity || this.refusal !== null;
  }

  advance(deadline: number): void {
    try {
      while (!this.lines.next().done && performance.now() < deadline);
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      this.refusal = error.problem.message;
    }
  }

  marksIn(viewport: Span[]): Int32Array {
    const marks: [group: 0, ...Span][] = [];
    let next = 0;
    for (const [from, to] of viewport) {
      next = Math.max(next, rank(this.ends, from - 1));
      for (; this.starts[next] <= to && marks.length < MOST_MARKS; next++)
        marks.push([0, this.starts[next], this.ends[next]]);
    }
    return Int32Array.from(marks.flat());
  }

  private *search({ perl, lines, locale }: MatchOptions, text: string): Generator<void> {
    const bytes = locale === 'C';
    const search = perl && perlSearch({ regex: perl, root: parsePerl(perl, bytes) }, bytes);
    while (search && this.position < text.length) {
      const start = this.position;
      const end = (lines ? text.indexOf('\n', start) : -1) + 1 || text.length + 1;
      const line = text.slice(start, end - 1);
      if (bytes && !isAscii(line + perl.pattern))
        throw doubt(
          msg(
            'In this locale, `grep -P` matches bytes. Leftmost can highlight such matches only if the pattern and the line are ASCII.',
          ),
        );
      for (const [from, to] of search.parts(line)) {
        this.starts.push(start + from);
        this.ends.push(start + to);
      }
      this.position = end;
      yield;
    }
    this.position = Infinity;
  }
}
