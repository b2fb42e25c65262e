/** Gathers what awk prints into lines. Each has the origin of the record that began it. */
import type { Span } from '../../../../span.ts';
import { splitsPair } from '../../../../text.ts';
import { decoded } from '../../../pipeline/bytes.ts';
import { NO_MARKS, oneChange } from '../../../pipeline/changes.ts';
import { endsLine } from '../../../pipeline/cursor.ts';
import type { Line, Pipe } from '../../../pipeline/stage.ts';
import type { RecordInput } from './input.ts';
import type { RunState } from './state.ts';

/**
 * The stretch of `text` between what it shares with the start and with the end of `before`. An empty one gets no
 * mark: to print a part of a record is not to remove the rest.
 */
function changeIn(text: string, before: string): Span[] {
  const end = before.length - Number(endsLine(before));
  const shorter = Math.min(text.length, end);
  let head = 0;
  let tail = 0;
  while (head < shorter && text.charCodeAt(head) === before.charCodeAt(head)) head++;
  while (
    head + tail < shorter &&
    text.charCodeAt(text.length - 1 - tail) === before.charCodeAt(end - 1 - tail)
  )
    tail++;
  if (head + tail === text.length) return NO_MARKS;
  return oneChange(
    head - Number(splitsPair(text, head)),
    text.length - tail + Number(splitsPair(text, text.length - tail)),
  );
}

const bodyOf = ({ text }: Line): string => (endsLine(text) ? text.slice(0, -1) : text);

/** What earlier stages did to `text`, which is all or a part of `line`. Their marks fit only all of it. */
const earlierChanges = (text: string, line: Line): Span[] | null =>
  line.changes && (text === bodyOf(line) ? line.changes : NO_MARKS);

export class LineOutput {
  /** What was written since it was last set to the empty string, for Steps. */
  copy: string | null = null;
  /** The start of what went to standard error. */
  errors = '';
  private size = 0;
  private partial = '';
  /** The line of the input that was current when the partial line was begun. */
  private source: Line | null = null;

  constructor(
    private readonly state: RunState,
    private readonly pipe: Pipe,
    private readonly input: RecordInput,
  ) {}

  /** The lines that are finished, and the number of those that are begun. */
  get extent(): Span {
    const { length } = this.pipe.lines;
    return [length, length + Number(this.partial !== '')];
  }

  /** Writes `text` and then `end`. They are apart so that a record that is printed whole is not copied. */
  write(text: string, end: string): void {
    const { state } = this;
    state.checkSize((this.size += text.length + end.length));
    state.spend(text.length);
    if (this.copy !== null) this.copy += text + end;
    if (end !== '\n') text += end;
    let start = 0;
    for (let at; (at = text.indexOf('\n', start)) >= 0; start = at + 1) this.add(text.slice(start, at), true);
    this.add(start === 0 ? text : text.slice(start), end === '\n');
  }

  writeError(text: string): void {
    if (this.errors.length < 200) this.errors = (this.errors + text).slice(0, 200);
  }

  /** Lets out a last line that has no newline. */
  close(): void {
    if (this.partial !== '') this.push(this.partial, '');
    this.partial = '';
  }

  private add(piece: string, isEnded: boolean): void {
    if (this.partial === '') this.source = this.state.origin < 0 ? null : this.input.line;
    const text = this.partial + piece;
    this.partial = isEnded ? '' : text;
    if (isEnded) this.push(text, '\n');
  }

  private push(text: string, end: string): void {
    const { source, state } = this;
    const holder = source === this.input.line ? this.input.lineHolding(text) : undefined;
    if (state.isBytes && !state.isAscii) text = decoded(text);
    const { lines } = this.pipe;
    if (!source) lines.push({ text: text + end, origin: -1, changes: NO_MARKS });
    else if (text === bodyOf(source))
      lines.push(source.text.length === text.length + end.length ? source : { ...source, text: text + end });
    else {
      const changes = holder ? earlierChanges(text, holder) : changeIn(text, source.text);
      lines.push({ text: text + end, origin: source.origin, changes });
    }
  }
}
