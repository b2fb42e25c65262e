/**
 * Text that remembers which input lines it came from, and what sed wrote into it. Joining is lazy, as it is
 * for strings, so a script that gathers a whole file in one space stays linear.
 */
import type { Span } from '../../span.ts';
import type { Edit } from '../../syntax/edits.ts';

/** From `at` on, the text is of the input line `origin`. */
interface Origin {
  at: number;
  origin: number;
}

interface Marks {
  /** In order, and not empty. */
  sources: readonly Origin[];
  /** In order, and apart. */
  changes: readonly Span[];
}

function addSpan(spans: Span[], start: number, end: number): void {
  const last = spans.at(-1);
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

export class TrackedText {
  private constructor(
    readonly text: string,
    private known: Marks | [TrackedText, TrackedText],
  ) {}

  static of(text: string, origin: number, changes: readonly Span[] | null = null): TrackedText {
    return new TrackedText(text, { sources: [{ at: 0, origin }], changes: changes ?? [] });
  }

  /** Text that is all new. */
  static written(text: string, origin: number): TrackedText {
    return TrackedText.of(text, origin, [[0, text.length]]);
  }

  /** Text that `H` gathers begins with the empty hold space, which is of no line, so the next one counts. */
  get origin(): number {
    const first = this.originAt(0);
    if (first >= 0) return first;
    return this.marks.sources.find(({ at, origin }) => origin >= 0 && at < this.text.length)?.origin ?? -1;
  }

  get changes(): readonly Span[] {
    return this.marks.changes;
  }

  /** Whether some of it is from these input lines. */
  holds([first, end]: Span): boolean {
    return this.marks.sources.some(({ origin }) => first <= origin && origin < end);
  }

  concat(other: TrackedText): TrackedText {
    return new TrackedText(this.text + other.text, [this, other]);
  }

  /** Adds text that is no change, such as a terminator. */
  plus(text: string): TrackedText {
    return new TrackedText(this.text + text, this.known);
  }

  slice(start: number, end: number = this.text.length): TrackedText {
    const { sources, changes } = this.marks;
    const own = sources.slice(
      firstPast(sources, ({ at }) => at > start),
      firstPast(sources, ({ at }) => at > end),
    );
    const touched = changes.slice(
      firstPast(changes, (span) => span[1] >= start),
      firstPast(changes, (span) => span[0] > end),
    );
    return new TrackedText(this.text.slice(start, end), {
      sources: [
        { at: 0, origin: this.originAt(start) },
        ...own.map(({ at, origin }) => ({ at: at - start, origin })),
      ],
      changes: touched.map(([from, to]) => [Math.max(from, start) - start, Math.min(to, end) - start]),
    });
  }

  /** The edits are in order and do not overlap. */
  replace(edits: readonly Edit[]): TrackedText {
    if (edits.length === 0) return this;
    const written: Span[] = [];
    let text = '';
    let copied = 0;
    for (const edit of edits) {
      text += this.text.slice(copied, edit.span[0]);
      written.push([text.length, text.length + edit.text.length]);
      text += edit.text;
      copied = edit.span[1];
    }
    text += this.text.slice(copied);

    // What lay inside an edit goes to the end of its new text.
    const moved = (at: number): number => {
      const index = firstPast(edits, ({ span }) => span[0] >= at) - 1;
      return index < 0 ? at : written[index][1] + Math.max(0, at - edits[index].span[1]);
    };
    const { marks } = this;
    const older = marks.changes.map(([start, end]): Span => [moved(start), moved(end)]);
    const changes: Span[] = [];
    const all = older.length === 0 ? written : older.concat(written).sort((a, b) => a[0] - b[0]);
    for (const [start, end] of all) addSpan(changes, start, end);
    const sources = marks.sources.map(({ at, origin }) => ({ at: moved(at), origin }));
    return new TrackedText(text, { sources, changes });
  }

  private originAt(offset: number): number {
    const { sources } = this.marks;
    return sources[firstPast(sources, ({ at }) => at > offset) - 1].origin;
  }

  private get marks(): Marks {
    if (!Array.isArray(this.known)) return this.known;
    const sources: Origin[] = [];
    const changes: Span[] = [];
    const pending: [TrackedText, number][] = [[this, 0]];
    for (let next; (next = pending.pop());) {
      const [{ known }, shift] = next;
      if (Array.isArray(known)) {
        pending.push([known[1], shift + known[0].text.length], [known[0], shift]);
        continue;
      }
      for (const { at, origin } of known.sources) {
        if (sources.at(-1)?.origin !== origin) sources.push({ at: at + shift, origin });
      }
      for (const [start, end] of known.changes) addSpan(changes, start + shift, end + shift);
    }
    return (this.known = { sources, changes });
  }
}
