/** Cuts one page out of an output that is still being made. */
import type { Span } from '../../../engine/span.ts';
import type { Line } from '../../../engine/command/pipeline/stage.ts';
import { APP_LIMITS } from '../../limits.ts';

export interface PageRequest {
  onlyChanged: boolean;
  /** The page begins at a line of the output, ends before one, or begins with what came from a line of the subject. */
  from: { index: number } | { before: number } | { origin: number };
}

export interface Page {
  /** Without their newlines. */
  lines: (Line & { isCut: boolean })[];
  /** The index of the first, among those that are asked for. */
  first: number;
  hasMore: boolean;
}

const MOST_LINES = 200;
const MOST_MARKS = 1500;
/** Where the subject's last lines printed less than this, earlier ones fill the pane. */
const TAIL = 20;

export class Pager {
  private readonly page: Page = { lines: [], first: 0, hasMore: false };
  private read = 0;
  private room: number = APP_LIMITS.outputPreview;
  private marks = 0;

  constructor(
    private readonly lines: readonly Line[],
    private readonly request: PageRequest,
  ) {}

  /** Looks at the lines that have come since the last call. Returns the page once it is full. */
  take(): Page | null {
    const { lines, page } = this;
    const { onlyChanged, from } = this.request;
    for (; !page.hasMore && this.read < lines.length; this.read++) {
      const line = lines[this.read];
      if (onlyChanged && !line.changes) continue;
      const isEarly =
        'origin' in from
          ? line.origin >= 0 && line.origin < from.origin
          : page.first < ('index' in from ? from.index : from.before - MOST_LINES);
      if (page.lines.length === 0 && isEarly) page.first++;
      else if ('before' in from ? page.first + page.lines.length >= from.before : this.isFull)
        page.hasMore = true;
      else this.add(line);
      while ('before' in from && page.lines.length > 1 && this.isFull) this.dropFirst();
    }
    return page.hasMore ? page : null;
  }

  /** The page, now that no more lines will come. */
  finish(): Page {
    const { page } = this;
    this.take();
    const isChosen = page.lines.length > 0 && !('origin' in this.request.from);
    if (isChosen || page.hasMore || page.first === 0) return page;
    // An output that fits on one page is shown whole.
    const end = page.first + page.lines.length;
    const first = end <= MOST_LINES ? 0 : Math.min(page.first, end - TAIL);
    const fuller = new Pager(this.lines, { ...this.request, from: { index: first } }).finish();
    return fuller.hasMore && page.lines.length > 0 ? page : fuller;
  }

  private get isFull(): boolean {
    return this.page.lines.length >= MOST_LINES || this.room <= 0 || this.marks >= MOST_MARKS;
  }

  private dropFirst(): void {
    const { text, changes } = this.page.lines.shift()!;
    this.page.first++;
    this.room += text.length;
    this.marks -= changes?.length ?? 0;
  }

  private add({ text, changes, origin }: Line): void {
    const whole = text.length - (text.endsWith('\n') ? 1 : 0);
    const end = Math.min(whole, APP_LIMITS.outputPreview, changes?.[MOST_MARKS]?.[0] ?? Infinity);
    const shown =
      changes &&
      changes
        .slice(0, MOST_MARKS)
        .filter(([start]) => start <= end)
        .map(([start, stop]): Span => [start, Math.min(stop, end)]);
    this.page.lines.push({ text: text.slice(0, end), changes: shown, origin, isCut: end < whole });
    this.room -= end;
    this.marks += shown?.length ?? 0;
  }
}
