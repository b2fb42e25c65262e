/** A stage's two ends: a pipe's lines read as records, and text written to a pipe as lines. */
import type { Span } from '../../span.ts';
import { decoded, isAscii, toBytes } from './bytes.ts';
import { keptChanges } from './changes.ts';
import { endsLine, LineCursor } from './cursor.ts';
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
  private readonly cursor: LineCursor;
  private ahead: Item | null = null;
  /** The records after that one, where a line holds several. The last comes first. */
  private queue: Item[] = [];
  private partial: TrackedText | null = null;

  constructor(
    pipe: Pipe,
    private readonly terminator: Terminator,
    private readonly bytes: boolean,
  ) {
    this.cursor = new LineCursor(pipe);
  }

  /** Whether it is known yet what comes next: a record, or the end. */
  get isReady(): boolean {
    for (let line; !this.ahead && (line = this.cursor.next());) this.ahead = this.cut(line);
    return this.ahead !== null || this.cursor.isReady;
  }

  get isOver(): boolean {
    return this.isReady && !this.ahead && !this.partial;
  }

  /** The next record, or null at the end. The reader must be ready. */
  take(): Item | null {
    const { ahead, queue, partial } = this;
    if (!ahead) {
      this.partial = null;
      return partial && { body: partial, end: '' };
    }
    this.ahead = queue.length > 0 ? queue.pop()! : null;
    return ahead;
  }

  /** The first record that ends in the line, if any does. */
  private cut(line: Line): Item | null {
    const { terminator } = this;
    const { text, origin, changes } = line;
    const isOneRecord =
      terminator !== '\0' && endsLine(text) && (terminator === '\n' || !text.includes('\0'));
    if (!this.bytes || isAscii(text))
      return isOneRecord ? { body: TrackedText.ofLine(line), end: '\n' } : this.split(line);
    const bytes = toBytes(text);
    const whole: Span[] | null = changes && [[0, bytes.length - Number(endsLine(bytes))]];
    return isOneRecord
      ? { body: TrackedText.of(bytes.slice(0, -1), origin, whole), end: '\n' }
      : this.split({ text: bytes, origin, changes: whole });
  }

  private split({ text, origin, changes }: Line): Item | null {
    const line = TrackedText.of(text, origin, changes);
    const items: Item[] = [];
    let start = 0;
    for (const { 0: end, index } of text.matchAll(ENDS[this.terminator])) {
      items.push({ body: this.joined(line.slice(start, index)), end });
      this.partial = null;
      start = index + 1;
    }
    if (start < text.length) this.partial = this.joined(line.slice(start));
    this.queue = items.reverse();
    return items.pop() ?? null;
  }

  private joined(piece: TrackedText): TrackedText {
    return this.partial?.concat(piece) ?? piece;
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
    if (body.line && end === '\n' && !this.partial) return void this.pipe.lines.push(body.line);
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
      text = decoded(text);
      if (changes.length > 0) changes = [[0, text.length]];
    }
    this.pipe.lines.push({ text: text + end, origin, changes: keptChanges(changes) });
  }
}
