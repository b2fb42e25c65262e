/** A stage's two ends: a pipe's lines read as records, and text written to a pipe as lines. */
import { msg } from '../../message.ts';
import { fromBytes, isAscii, toBytes } from './bytes.ts';
import { doubt } from './problem.ts';
import type { Line, Pipe } from './stage.ts';
import { TrackedText } from './tracked.ts';

export interface Item {
  body: TrackedText;
  /** A newline, a NUL, or nothing at the end of the input. */
  end: string;
}

/** A record ends at a newline, at a NUL, or at either, as in BusyBox. */
export type Terminator = '\n' | '\0' | 'either';

const ENDS: Record<Terminator, RegExp> = { '\n': /\n/g, '\0': /\0/g, either: /[\n\0]/g };

export class RecordReader {
  private index = 0;
  private readonly queue: Item[] = [];
  private taken = 0;
  private partial: TrackedText | null = null;

  constructor(
    private readonly pipe: Pipe,
    private readonly terminator: Terminator,
    private readonly bytes: boolean,
  ) {}

  /** Whether it is known yet what comes next: a record, or the end. */
  get isReady(): boolean {
    const { lines, closed } = this.pipe;
    while (this.taken === this.queue.length && this.index < lines.length) this.cut(lines[this.index++]);
    return closed || this.taken < this.queue.length;
  }

  get isOver(): boolean {
    return this.isReady && this.taken === this.queue.length && !this.partial;
  }

  /** The next record, or null at the end. The reader must be ready. */
  take(): Item | null {
    const { queue, partial } = this;
    if (this.taken === queue.length) {
      this.partial = null;
      return partial && { body: partial, end: '' };
    }
    const item = queue[this.taken++];
    if (this.taken === queue.length) queue.length = this.taken = 0;
    return item;
  }

  private cut({ text, origin, changes }: Line): void {
    if (this.bytes && !isAscii(text)) {
      text = toBytes(text);
      changes &&= [[0, text.length - Number(text.endsWith('\n'))]];
    }
    if (
      this.terminator !== '\0' &&
      text.endsWith('\n') &&
      (this.terminator === '\n' || !text.includes('\0'))
    ) {
      this.queue.push({ body: TrackedText.of(text.slice(0, -1), origin, changes), end: '\n' });
      return;
    }
    const line = TrackedText.of(text, origin, changes);
    const joined = (piece: TrackedText): TrackedText => this.partial?.concat(piece) ?? piece;
    let start = 0;
    for (const { 0: end, index } of text.matchAll(ENDS[this.terminator])) {
      this.queue.push({ body: joined(line.slice(start, index)), end });
      this.partial = null;
      start = index + 1;
    }
    if (start < text.length) this.partial = joined(line.slice(start));
  }
}

export class LineWriter {
  /** Characters written so far. */
  size = 0;
  private partial: TrackedText | null = null;

  constructor(
    private readonly pipe: Pipe,
    private readonly bytes: boolean,
  ) {}

  write(body: TrackedText, end: string): void {
    const { text } = body;
    this.size += text.length + end.length;
    let start = 0;
    for (let at; (at = text.indexOf('\n', start)) >= 0; start = at + 1) this.add(body.slice(start, at), '\n');
    this.add(start === 0 ? body : body.slice(start), end);
  }

  /** Lets out a last line that has no newline. */
  close(): void {
    if (this.partial?.text) this.push(this.partial, '');
    this.partial = null;
  }

  private add(piece: TrackedText, end: string): void {
    const line = this.partial ? (piece.text ? this.partial.concat(piece) : this.partial) : piece;
    this.partial = end === '\n' || !(line.text || end) ? null : line.plus(end);
    if (end === '\n') this.push(line, end);
  }

  private push({ text, origin, changes }: TrackedText, end: string): void {
    if (this.bytes && !isAscii(text)) {
      const decoded = fromBytes(text);
      if (decoded === null)
        throw doubt(msg`The output would hold bytes that are not UTF-8, which cannot be shown.`);
      text = decoded;
      if (changes.length > 0) changes = [[0, text.length]];
    }
    this.pipe.lines.push({ text: text + end, origin, changes: changes.length > 0 ? [...changes] : null });
  }
}
