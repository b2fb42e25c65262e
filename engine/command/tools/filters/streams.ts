/**
 * A filter's two ends. The filters change little of a line, so they work on plain strings, and not on the
 * `TrackedText` that sed needs.
 */
import { msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import { oneChange } from '../../pipeline/changes.ts';
import { endsLine } from '../../pipeline/cursor.ts';
import { OVERHEAD, RUN_LIMITS, SLICE } from '../../pipeline/limits.ts';
import { doubt, type Stop } from '../../pipeline/problem.ts';
import type { Line, Pipe, Stage } from '../../pipeline/stage.ts';

/** Gives each line to `take` as it comes, until `take` returns false. */
export function* eachLine(input: Pipe, take: (line: Line) => unknown): Stage<void> {
  const { lines } = input;
  for (let at = 0, work = 0; ; at++) {
    while (at === lines.length) {
      if (input.closed) return;
      yield 'hungry';
    }
    if (take(lines[at]) === false) return;
    if ((work += lines[at].text.length + OVERHEAD) < SLICE) continue;
    work = 0;
    yield 'busy';
  }
}

/** The same for lines that are all at hand. */
export const eachOf = (lines: Line[], take: (line: Line) => unknown): Stage<void> =>
  eachLine({ lines, closed: true }, take);

export function* allLines(input: Pipe): Stage<Line[]> {
  while (!input.closed) yield 'hungry';
  return input.lines;
}

/** Gives `take` each record without its end. Only the last can lack one. */
export function* eachRecord(
  input: Pipe,
  end: string,
  take: (body: string, from: Line, isEnded: boolean) => unknown,
): Stage<void> {
  if (end === '\n')
    return yield* eachLine(input, (line) =>
      endsLine(line.text) ? take(line.text.slice(0, -1), line, true) : take(line.text, line, false),
    );
  let open: Line = { text: '', origin: -1, changes: null };
  yield* eachLine(input, ({ text, origin }) => {
    for (const [at, piece] of text.split(end).entries()) {
      if (at > 0) take(open.text, open, true);
      open =
        at > 0 || !open.text ? { text: piece, origin, changes: null } : { ...open, text: open.text + piece };
    }
  });
  if (open.text) take(open.text, open, false);
}

/** The changes within a stretch of a text, once that stretch has moved to the offset `to`. */
export function moved(changes: Line['changes'], { 0: start, 1: end }: Span, to: number): Span[] | null {
  if (!changes?.length) return changes;
  const kept = new Array<Span>(changes.length);
  let count = 0;
  for (const span of changes) {
    const { 0: from, 1: until } = span;
    if (from === until ? from < start || from > end : from >= end || until <= start) continue;
    kept[count++] = [Math.max(from, start) - start + to, Math.min(until, end) - start + to];
  }
  if (count === 1) return oneChange(kept[0][0], kept[0][1]);
  return count === 0 ? null : count < kept.length ? kept.slice(0, count) : kept;
}

/** Cuts what is written into lines. A line has the origin of its first piece. */
export class Printer {
  private open: Line | null = null;

  constructor(private readonly pipe: Pipe) {}

  write(text: string, origin: number, changes: Line['changes'] = null): void {
    for (let start = 0, end; start < text.length; start = end) {
      const newline = text.indexOf('\n', start);
      end = newline + 1 || text.length;
      const line = (this.open ??= { text: '', origin, changes: null });
      const own = changes && moved(changes, [start, end], line.text.length);
      if (own && line.changes && line.changes.length > 1) for (const span of own) line.changes.push(span);
      else if (own) line.changes = line.changes?.concat(own) ?? own;
      line.text += text.slice(start, end);
      if (newline >= 0) this.close();
    }
  }

  copy({ text, origin, changes }: Line): void {
    this.write(text, origin, changes);
  }

  /** Lets out a last line that has no newline. */
  close(): void {
    if (this.open) this.pipe.lines.push(this.open);
    this.open = null;
  }
}

export const strangeText = (title: string): Stop =>
  doubt(msg`Leftmost cannot tell how ${title} handles some characters in this text.`);

/** For a tool that keeps a line as a C string, which ends at a NUL. */
export function doubtNul(text: string, title: string): void {
  if (text.includes('\0')) throw doubt(msg`Leftmost cannot tell how ${title} handles a NUL in a line.`);
}

/** For a filter whose output can be many times as large as its input. */
export function limitGrowth(written: number, read: number): void {
  if (written > RUN_LIMITS.growth + RUN_LIMITS.growthPerCharacter * read)
    throw doubt(msg`The output grows too large to be shown.`);
}
