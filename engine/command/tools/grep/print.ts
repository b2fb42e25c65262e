/** How grep prints a line: its prefix, its colours, and the parts that `-o` takes from it. */
import { msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import { toBytes } from '../../pipeline/bytes.ts';
import { doubt } from '../../pipeline/problem.ts';
import type { LineWriter } from '../../pipeline/records.ts';
import { TrackedText } from '../../pipeline/tracked.ts';
import type { GrepOptions } from './options.ts';
import type { Search } from './search.ts';

export interface Numbered {
  body: TrackedText;
  number: number;
  /** In bytes. It is counted only for `-b`. */
  offset: number;
}

const COLOURS = { match: '01;31', name: '35', number: '32', mark: '36' };
const PARTS_AT_ONCE = 256;

export class GrepPrinter {
  private lastNumber = 0;

  constructor(
    private readonly options: GrepOptions,
    private readonly name: string | null,
    readonly search: Search,
    private readonly writer: LineWriter,
  ) {}

  private get hasEmptyPattern(): boolean {
    return this.options.patterns.some(({ text }) => text.split('\n').includes(''));
  }

  sizeOf(text: string): number {
    return (this.options.bytes ? text : toBytes(text)).length;
  }

  /** `mark` is `:` for a selected line, and `-` for context. Only `-o` can need pauses, and the caller must then go through them. */
  line(line: Numbered, mark: ':' | '-'): Iterable<'busy'> | null {
    const { quirks, onlyMatching, invert, colour, end } = this.options;
    const { body } = line;
    const hasParts = (mark === ':') !== invert && (quirks.invertedParts === 'context' || !invert);
    if (!quirks.separatesParts || !onlyMatching) this.separate(line);
    if (quirks.emptyPatternHidesParts && onlyMatching && mark === ':' && this.hasEmptyPattern) return null;
    if (onlyMatching && hasParts) return this.parts(line, mark);
    if (onlyMatching && !quirks.printsContextOfParts) return null;
    if (quirks.invertedParts === 'prefixes' && onlyMatching && invert) this.bare(line, mark);
    else if (!colour || !hasParts) this.write(line, mark, 0, body, end);
    else {
      const parts = [...this.search.parts(body.text)];
      const own = quirks.colourEndsWithNewline && parts.length > 0 ? '\n' : end;
      this.write(line, mark, 0, this.painted(body, parts), own);
    }
    return null;
  }

  private *parts(line: Numbered, mark: string): Generator<'busy'> {
    const { quirks, colour, end } = this.options;
    let count = 0;
    for (const { 0: start, 1: stop } of this.search.parts(line.body.text)) {
      if (++count % PARTS_AT_ONCE === 0) yield 'busy';
      if (start === stop) continue;
      const part = line.body.slice(start, stop);
      const shown = colour ? this.painted(part, [[0, stop - start]]) : part;
      this.write(line, mark, start, shown, quirks.endsAllWithNul ? end : '\n');
    }
  }

  count(count: number): void {
    this.writer.write(
      TrackedText.of(this.namePrefix(':', this.options.quirks.endsAllWithNul) + count, -1),
      '\n',
    );
  }

  fileName(): void {
    const name = this.paint(this.knownName(), 'name');
    this.writer.write(TrackedText.of(name, -1), this.options.nulAfterName ? '\0' : '\n');
  }

  binaryMatch(): void {
    this.writer.write(TrackedText.of(`Binary file ${this.knownName()} matches`, -1), '\n');
  }

  private knownName(): string {
    if (this.name === null)
      throw doubt(msg`grep would print a file name here, but the subject has no file name.`);
    return this.name;
  }

  /** BusyBox prints no text for `-ov`, but still prints its prefix, with no newline. */
  private bare(line: Numbered, mark: string): void {
    if (this.prefix(line, mark, 0) === '' && this.options.separator === null) return;
    throw doubt(
      msg('With `-o` and `-v`, Alpine grep prints prefixes, such as line numbers, with no text after them.'),
    );
  }

  private separate({ number }: Numbered): void {
    const { separator } = this.options;
    if (separator !== null && this.lastNumber > 0 && number !== this.lastNumber + 1) {
      this.writer.write(TrackedText.of(this.paint(separator, 'mark'), -1), '\n');
    }
    this.lastNumber = number;
  }

  private write(line: Numbered, mark: string, start: number, text: TrackedText, end: string): void {
    if (this.options.quirks.separatesParts && this.options.onlyMatching) this.separate(line);
    const prefix = this.prefix(line, mark, start);
    this.writer.write(prefix ? TrackedText.of(prefix, text.origin).concat(text) : text, end);
  }

  private prefix({ body, number, offset }: Numbered, mark: string, start: number): string {
    const { lineNumbers, byteOffsets } = this.options;
    return (
      this.namePrefix(mark, true) +
      (lineNumbers ? this.field(number, mark) : '') +
      (byteOffsets ? this.field(offset + this.sizeOf(body.text.slice(0, start)), mark) : '')
    );
  }

  private field(value: number, mark: string): string {
    return this.paint(String(value), 'number') + this.paint(mark, 'mark');
  }

  private namePrefix(mark: string, heedsNul: boolean): string {
    const { withName, nulAfterName } = this.options;
    if (!withName || this.name === null) return '';
    return this.paint(this.name, 'name') + (nulAfterName && heedsNul ? '\0' : this.paint(mark, 'mark'));
  }

  private painted(body: TrackedText, parts: Span[]): TrackedText {
    const filled = parts.filter(([start, end]) => end > start);
    return body.replace(
      filled.map((span) => ({ span, text: this.paint(body.text.slice(...span), 'match') })),
    );
  }

  private paint(text: string, role: keyof typeof COLOURS): string {
    const { colour, quirks } = this.options;
    return colour && (quirks.colours === 'all' || role === 'match')
      ? `\x1b[${COLOURS[role]}m\x1b[K${text}\x1b[m\x1b[K`
      : text;
  }
}
