/**
 * Takes a pipe's lines in turn. It cuts those of the subject for itself and does not wait for the feeder, since
 * keeping every line costs the garbage collector more than it costs grep to search them.
 */
import type { Line, Pipe } from './stage.ts';

/** The line of `text` that begins at `at`. */
export function lineAt(text: string, at: number, origin: number): Line {
  return { text: text.slice(at, text.indexOf('\n', at) + 1 || text.length), origin, changes: null };
}

export const endsLine = (text: string): boolean => text.charCodeAt(text.length - 1) === 10;

export class LineCursor {
  /** The number of lines that have been taken. */
  index = 0;
  private offset = 0;

  constructor(private readonly pipe: Pipe) {}

  /** Whether it is known yet what comes next: a line, or the end. */
  get isReady(): boolean {
    const { lines, closed, subject } = this.pipe;
    return subject !== undefined || closed || this.index < lines.length;
  }

  /** The next line, or null if there is none so far. */
  next(): Line | null {
    const { lines, subject } = this.pipe;
    let line: Line;
    if (this.index < lines.length) line = lines[this.index];
    else if (subject && this.offset < subject.text.length) {
      line = lineAt(subject.text, this.offset, this.index);
      subject.linesRead = this.index + 1;
    } else return null;
    this.index++;
    this.offset += line.text.length;
    return line;
  }
}
