/**
 * Reads records. While `RS` is a newline, each line is a record, and is taken as it comes. For any other `RS`, it
 * waits for the whole input, since a separator can span lines.
 */
import { msg } from '../../../../message.ts';
import { widthAt } from '../../../../text.ts';
import { toBytes } from '../../../pipeline/bytes.ts';
import { endsLine, LineCursor } from '../../../pipeline/cursor.ts';
import { doubt } from '../../../pipeline/problem.ts';
import type { Line, Pipe } from '../../../pipeline/stage.ts';
import type { RunningRegex } from './regexes.ts';
import type { RunState } from './state.ts';

/** The rest of the input as one text. */
interface Rest {
  text: string;
  at: number;
  /** Where the line `index` starts in it. */
  lineStart: number;
  lengths: number[];
  firstLine: number;
}

export class RecordInput {
  /** `RS`. Null is a newline, and the empty string is for paragraphs. */
  separator: string | RunningRegex | null = null;
  /** What ended the last record. */
  terminator = '';
  /** The line in which the last record starts, and the origin of the one in which it ends. */
  line: Line | null = null;
  lastOrigin = -1;
  private readonly cursor: LineCursor;
  private rest: Rest | null = null;
  private isAbandoned = false;
  /** The last record that was cut from the rest, and the index of the line in which it starts. */
  private cut: { text: string; firstLine: number; lines?: Map<string, Line> } | null = null;

  constructor(
    private readonly state: RunState,
    private readonly pipe: Pipe,
  ) {
    this.cursor = new LineCursor(pipe);
  }

  /** Whether it is known yet what comes next: a record, or the end. */
  get isReady(): boolean {
    return this.pipe.closed || this.isAbandoned || (this.separator === null && this.cursor.isReady);
  }

  /** For `nextfile`. */
  abandon(): void {
    this.isAbandoned = true;
  }

  /** The next record, or null at the end. The input must be ready. */
  take(): string | null {
    if (this.isAbandoned) return null;
    const record = this.separator === null && !this.rest ? this.takeLine() : this.takeFromRest();
    if (record === null) return null;
    const { state } = this;
    state.origin = this.line!.origin;
    state.allowFor(record);
    if (!state.quirks.hasExtensions && record.includes('\0')) throw this.nul();
    return record;
  }

  /** If `text` is one of the lines of a record that `RS` has cut out, the line of the input that holds it. */
  lineHolding(text: string): Line | undefined {
    const { cut, pipe } = this;
    if (!cut) return undefined;
    cut.lines ??= new Map(cut.text.split('\n').map((own, at) => [own, pipe.lines[cut.firstLine + at]]));
    return cut.lines.get(text);
  }

  private nul(): Error {
    return doubt(msg`The input contains a NUL. Leftmost cannot tell how ${this.state.title} handles it.`);
  }

  private admit(text: string): string {
    const { state } = this;
    state.admit(text);
    if (!state.isBytes || state.isAscii) return text;
    if (state.quirks.decodesBytes) throw state.unknown('LC_ALL=C');
    return toBytes(text);
  }

  private takeLine(): string | null {
    const line = this.cursor.next();
    if (!line) return null;
    const { text, origin } = (this.line = line);
    const isEnded = endsLine(text);
    this.terminator = isEnded ? '\n' : '';
    this.lastOrigin = origin;
    return this.admit(isEnded ? text.slice(0, -1) : text);
  }

  private gather(): Rest {
    const texts = this.pipe.lines.slice(this.cursor.index).map(({ text }) => this.admit(text));
    const text = texts.join('');
    if (this.state.quirks.endsAtNul && text.includes('\0')) throw this.nul();
    return {
      text,
      at: 0,
      lineStart: 0,
      lengths: texts.map(({ length }) => length),
      firstLine: this.cursor.index,
    };
  }

  private lineAt(rest: Rest, offset: number): Line {
    const { lines } = this.pipe;
    for (
      let end;
      (end = rest.lineStart + rest.lengths[this.cursor.index - rest.firstLine]) <= offset &&
      this.cursor.index < lines.length - 1;
      this.cursor.index++
    )
      rest.lineStart = end;
    return lines[this.cursor.index];
  }

  private takeFromRest(): string | null {
    const rest = (this.rest ??= this.gather());
    const { text } = rest;
    const { separator, state } = this;
    const from = rest.at;
    if (separator === '') while (text[rest.at] === '\n') rest.at++;
    const start = rest.at;
    if (start > from && from + rest.firstLine > 0 && state.quirks.skipsNewlinesOnce)
      throw state.unknown('RS = ""');
    if (start === text.length) {
      if (start > from && state.quirks.keepsLastNewline) throw state.unknown('RS = ""');
      return null;
    }
    this.line = this.lineAt(rest, start);
    const firstLine = this.cursor.index;
    const [end, next] = this.separatorAfter(text, start) ?? [text.length, text.length];
    this.lastOrigin = this.lineAt(rest, Math.max(start, next - 1)).origin;
    this.terminator = text.slice(end, (rest.at = next));
    if (separator && typeof separator !== 'string') {
      separator.report(text.slice(start, next), this.line.origin);
      if (start === end && next === text.length && state.dialect.meet('dropsLastEmptyRecord')) return null;
    }
    this.cut = { text: text.slice(start, end), firstLine };
    return this.cut.text;
  }

  private separatorAfter(text: string, start: number): [start: number, end: number] | null {
    const separator = this.separator ?? '\n';
    if (typeof separator !== 'string') return this.matchAfter(separator, text, start);
    const at = text.indexOf(separator || '\n\n', start);
    if (separator) return at < 0 ? null : [at, at + separator.length];
    if (at < 0)
      return text.endsWith('\n') && !this.state.dialect.meet('keepsLastNewline')
        ? [text.length - 1, text.length]
        : null;
    let end = at;
    while (text[end] === '\n') end++;
    return [at, end];
  }

  /** An empty match separates nothing. */
  private matchAfter(regex: RunningRegex, text: string, start: number): [start: number, end: number] | null {
    const { state } = this;
    const { matcher } = regex.compiled;
    const { pattern } = regex.source;
    // An anchor holds at the edges of the awk's buffer. `^$` is the usual way to read all of the input at once.
    if (
      regex.hasAnchor &&
      pattern !== '^$' &&
      (state.quirks.searchesAfresh || pattern.replace(/\[\^/g, '').includes('^'))
    )
      throw state.unknown(`RS = "${pattern}"`);
    for (let from = start, match; from < text.length && (match = matcher.exec(text, { from }));) {
      if (match.end > match.start) return [match.start, match.end];
      if (state.quirks.searchesAfresh) throw state.unknown(`RS = "${pattern}"`);
      from = match.end + widthAt(text, match.end);
    }
    return null;
  }
}
