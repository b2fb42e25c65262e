/** The text of a script, and a cursor in it. Each `-e` is a piece, and a newline is put after each. */
import type { Span } from '../../../span.ts';
import type { ArgumentFix, Place, System } from '../../pipeline/call.ts';
import type { Value } from '../../pipeline/getopt.ts';
import type { RegexList } from '../../pipeline/regexes.ts';
import { refusal, type Stop, titleOf } from '../../pipeline/stop.ts';

export interface ScriptOptions {
  system: System;
  extended: boolean;
  bytes: boolean;
}

export class SedScript {
  readonly text: string;
  readonly system: System;
  readonly title: string;
  /** Where each piece begins. */
  readonly starts: number[] = [];
  at = 0;

  constructor(
    readonly pieces: readonly Value[],
    readonly options: ScriptOptions,
    readonly regexes: RegexList,
  ) {
    this.system = options.system;
    this.title = titleOf('sed', options.system);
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
    this.take(this.system === 'gnu' ? /[ \t]*/y : /[ \t\r\v\f]*/y);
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

  fix(label: string, span: Span, text: string): ArgumentFix {
    return { label, edits: [{ ...this.place(span), text }] };
  }

  /** The fault is at the cursor, unless a span is given. */
  refusal(message: string, span: Span = [this.at, this.at + this.char.length], fix?: ArgumentFix): Stop {
    return refusal(message, this.place(span), fix);
  }
}
