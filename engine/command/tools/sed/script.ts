/** The text of a script, and a cursor in it. Each `-e` is a piece, and a newline is put after each. */
import type { Message } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import type { Value } from '../../pipeline/getopt.ts';
import { type ArgumentFix, doubt, type Place, refusal, type Stop } from '../../pipeline/problem.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import { SED_ON, type SedQuirks } from './quirks.ts';

export class SedScript {
  readonly text: string;
  readonly quirks: SedQuirks;
  readonly bytes: boolean;
  readonly title: string;
  /** Where each piece begins. */
  readonly starts: number[] = [];
  at = 0;
  /** Whether a command so far can change the pattern space. */
  changesSpace = false;

  constructor(
    readonly pieces: readonly Value[],
    readonly extended: boolean,
    readonly reader: CallReader,
  ) {
    this.quirks = SED_ON[reader.system];
    this.bytes = reader.invocation.bytes ?? false;
    this.title = reader.title;
    this.text = pieces.reduce((text, piece) => {
      this.starts.push(text.length);
      return `${text}${piece.text}\n`;
    }, '');
  }

  /** The character at the cursor, or nothing at the end. */
  get char(): string {
    return this.at < this.text.length ? String.fromCodePoint(this.text.codePointAt(this.at)!) : '';
  }

  /** Whether the newline at `at` only stands for the end of a piece. */
  endsPiece(at: number = this.at): boolean {
    return at >= this.text.length - 1 || this.starts.includes(at + 1);
  }

  lineEnd(at: number = this.at): number {
    const end = this.text.indexOf('\n', at);
    return end < 0 ? this.text.length : end;
  }

  /** Moves past what the sticky `pattern` matches, and returns that. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.text)?.[0] ?? '';
    this.at += text.length;
    return text;
  }

  eat(char: string): boolean {
    const isThere = this.char === char;
    if (isThere) this.at += char.length;
    return isThere;
  }

  skipBlanks(): void {
    this.take(this.quirks.blanks);
  }

  pieceAt(at: number): number {
    return this.starts.findLastIndex((start) => start <= at);
  }

  /** The span is cut at the end of the piece in which it starts. */
  place([start, end]: Span): Place {
    const index = this.pieceAt(start);
    const { argument, span } = this.pieces[index];
    const offset = (at: number): number => Math.min(span[1], span[0] + at - this.starts[index]);
    return { argument, span: [offset(start), offset(end)] };
  }

  /** Notes that a key of the manual is used here. */
  term(key: string, span: Span): void {
    this.reader.facts.terms.push({ ...this.place(span), key });
  }

  fix(label: Message, span: Span, text: string): ArgumentFix {
    return { label, edits: [{ ...this.place(span), text }] };
  }

  /** The fault is at the cursor, unless a span is given. */
  refusal(message: Message, span: Span = [this.at, this.at + this.char.length], fix?: ArgumentFix): Stop {
    return refusal(message, this.place(span), fix, 'invalid-script');
  }

  doubt(message: Message, span: Span): Stop {
    return doubt(message, this.place(span));
  }

  /** The script is read on, so that its other regexes are still found. */
  deferDoubt(message: Message, span: Span): void {
    this.reader.defer(this.doubt(message, span));
  }
}
