/**
 * Text that remembers which input lines it came from, and what sed wrote into it. Joining is lazy, as it is
 * for strings, so a script that gathers a whole file in one space stays linear.
 */
import type { Span } from '../../span.ts';
import type { Edit } from '../../syntax/edits.ts';
import { NO_MARKS } from './changes.ts';

export interface Line {
  /** With its terminator, if it has one. Joined, the lines are the exact output. */
  text: string;
  /** The line of the pipeline's input that it came from, counted from 0, or -1 for none, as with a count. */
  origin: number;
  /**
   * What sed or awk wrote into it, or null if it is as it came. A span is empty where sed only took text out. There
   * is none where awk printed only a part of a record.
   */
  changes: Span[] | null;
}

/** From `at` on, the text is of the input line `origin`. */
interface Origin {
  at: number;
  origin: number;
}

interface Marks {
  /** The origin of the start. */
  first: number;
  /** Where others begin, in order. Most texts have none. */
  later: readonly Origin[];
  /** In order, and apart. */
  changes: readonly Span[];
}

const NONE: readonly never[] = [];

function addSpan(spans: Span[], start: number, end: number): void {
  const last = spans.length > 0 ? spans[spans.length - 1] : null;
  if (last && start <= last[1]) spans[spans.length - 1] = [last[0], Math.max(last[1], end)];
  else spans.push([start, end]);
}

/** The first index whose item is `past`, in a list where the rest are too. */
function firstPast<Item>(items: readonly Item[], past: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (past(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

function originAt({ first, later }: Marks, offset: number): number {
  const index = later.length > 0 ? firstPast(later, ({ at }) => at > offset) : 0;
  return index === 0 ? first : later[index - 1].origin;
}

function sliced(marks: Marks, start: number, end: number): Marks {
  const { later, changes } = marks;
  const own = later.slice(
    firstPast(later, ({ at }) => at > start),
    firstPast(later, ({ at }) => at > end),
  );
  const touched = changes.slice(
    firstPast(changes, (span) => span[1] >= start),
    firstPast(changes, (span) => span[0] > end),
  );
  return {
    first: originAt(marks, start),
    later: own.map(({ at, origin }) => ({ at: at - start, origin })),
    changes: touched.map(([from, to]) => [Math.max(from, start) - start, Math.min(to, end) - start]),
  };
}

/** The marks of a text after edits, given the span of each one's new text. */
function edited({ first, later, changes: older }: Marks, edits: readonly Edit[], written: Span[]): Marks {
  // What lay inside an edit goes to the end of its new text.
  const moved = (at: number): number => {
    const index = firstPast(edits, ({ span }) => span[0] >= at) - 1;
    return index < 0 ? at : written[index][1] + Math.max(0, at - edits[index].span[1]);
  };
  const all = older.map(([start, end]): Span => [moved(start), moved(end)]).concat(written);
  const changes: Span[] = [];
  for (const [start, end] of all.sort((a, b) => a[0] - b[0])) addSpan(changes, start, end);
  return { first, later: later.map(({ at, origin }) => ({ at: moved(at), origin })), changes };
}

/** The text is of one line, and nothing has been written into it. */
const isPlain = ({ later, changes }: Marks): boolean => later.length === 0 && changes.length === 0;

export class TrackedText {
  private constructor(
    readonly text: string,
    private known: Marks | [TrackedText, TrackedText],
    /** The line of a pipe that is just this text and a newline. It can be passed on as it is. */
    readonly line: Line | null = null,
  ) {}

  static of(text: string, origin: number, changes: readonly Span[] | null = null): TrackedText {
    return new TrackedText(text, { first: origin, later: NONE, changes: changes ?? NONE });
  }

  /** A line without the newline that it ends in. */
  static ofLine(line: Line): TrackedText {
    const { text, origin, changes } = line;
    return new TrackedText(text.slice(0, -1), { first: origin, later: NONE, changes: changes ?? NONE }, line);
  }

  /** Text that is all new. */
  static written(text: string, origin: number): TrackedText {
    return TrackedText.of(text, origin, [[0, text.length]]);
  }

  /** Text that `H` gathers begins with the empty hold space, which is of no line, so the next one counts. */
  get origin(): number {
    const { marks } = this;
    if (marks.later.length === 0) return marks.first;
    const start = originAt(marks, 0);
    if (start >= 0) return start;
    const sources = [{ at: 0, origin: marks.first }, ...marks.later];
    return sources.find(({ at, origin }) => origin >= 0 && at < this.text.length)?.origin ?? -1;
  }

  get changes(): readonly Span[] {
    return this.marks.changes;
  }

  /** Whether some of it is from these input lines. */
  holds([from, end]: Span): boolean {
    const { first, later } = this.marks;
    return (from <= first && first < end) || later.some(({ origin }) => from <= origin && origin < end);
  }

  concat(other: TrackedText): TrackedText {
    return new TrackedText(this.text + other.text, [this, other]);
  }

  /** Adds text that is no change, such as a terminator. */
  plus(text: string): TrackedText {
    return new TrackedText(this.text + text, this.known);
  }

  slice(start: number, end: number = this.text.length): TrackedText {
    const { marks } = this;
    return new TrackedText(this.text.slice(start, end), isPlain(marks) ? marks : sliced(marks, start, end));
  }

  /** The edits are in order and do not overlap. */
  replace(edits: readonly Edit[]): TrackedText {
    if (edits.length === 0) return this;
    const { marks } = this;
    const isFirstChange = isPlain(marks);
    const written: Span[] = [];
    let text = '';
    let copied = 0;
    for (const edit of edits) {
      if (edit.span[0] > copied) text += this.text.slice(copied, edit.span[0]);
      if (isFirstChange) addSpan(written, text.length, text.length + edit.text.length);
      else written.push([text.length, text.length + edit.text.length]);
      text += edit.text;
      copied = edit.span[1];
    }
    return new TrackedText(
      text + this.text.slice(copied),
      isFirstChange ? { first: marks.first, later: NONE, changes: written } : edited(marks, edits, written),
    );
  }

  private get marks(): Marks {
    return Array.isArray(this.known) ? this.gather() : this.known;
  }

  private gather(): Marks {
    const sources: Origin[] = [];
    const changes: Span[] = [];
    let isChanged = false;
    const pending: [TrackedText, number][] = [[this, 0]];
    for (let next; (next = pending.pop());) {
      const [{ known }, shift] = next;
      if (Array.isArray(known)) {
        pending.push([known[1], shift + known[0].text.length], [known[0], shift]);
        continue;
      }
      if (sources.at(-1)?.origin !== known.first) sources.push({ at: shift, origin: known.first });
      for (const { at, origin } of known.later) {
        if (sources.at(-1)!.origin !== origin) sources.push({ at: at + shift, origin });
      }
      isChanged ||= known.changes === NO_MARKS;
      for (const [start, end] of known.changes) addSpan(changes, start + shift, end + shift);
    }
    const kept = isChanged && changes.length === 0 ? NO_MARKS : changes;
    return (this.known = { first: sources[0].origin, later: sources.slice(1), changes: kept });
  }
}
