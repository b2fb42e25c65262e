/** The tints and underlines of the matches. They are many, so those that nobody can see wait, or are left out. */
import type { StateEffect } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Span } from '../../engine/span.ts';
import type { Results } from '../state/results.ts';
import { MARGINS_MS } from '../ui/useCanWait.ts';
import { type Decorations, Layer, touching } from './layers.ts';
import { matchMarks } from './subjectMarks.ts';

type Marks = NonNullable<Results['marks']>;

export const LONG_LINE = 2000;
const isLong = ({ length }: { length: number }): boolean => length > LONG_LINE;

/** The lines that are on screen, or the rows where a line is long. */
function onScreen(view: EditorView): Span | null {
  const { scrollDOM, viewportLineBlocks } = view;
  const { scrollTop, clientHeight } = scrollDOM;
  const lines = viewportLineBlocks.filter(
    ({ top, bottom }) => bottom > scrollTop - 10 && top < scrollTop + clientHeight,
  );
  if (!lines.some(isLong)) return lines.length > 0 ? [lines[0].from, lines.at(-1)!.to] : null;
  const { left, top, right, bottom } = scrollDOM.getBoundingClientRect();
  return [view.posAtCoords({ x: left, y: top }, false), view.posAtCoords({ x: right, y: bottom }, false)];
}

/** The editor draws tens of screens of a long line, and lays all of that out at each change. Three get highlights. */
function worthMarking(view: EditorView): Span | null {
  const screen = view.viewportLineBlocks.some(isLong) ? onScreen(view) : null;
  return screen && [2 * screen[0] - screen[1], 2 * screen[1] - screen[0]];
}

export class Highlights {
  readonly groups = new Layer();
  readonly tints = new Layer();
  private painted: Marks | null = null;
  private revision = -1;
  /** Set when only this much has its highlights. */
  private part: Span | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `repaint` must lead to a call of `paint`. */
  constructor(private readonly repaint: () => void) {}

  paint(view: EditorView, marks: Marks): StateEffect<unknown>[] {
    if (marks === this.painted && !this.hasLeftPart(view)) return [];
    const { tints, groups } = matchMarks(marks.data);
    // The editor draws about three times what is on screen. For a new revision, the margins can wait.
    const screen = marks.revision === this.revision ? null : onScreen(view);
    [this.painted, this.revision] = [marks, marks.revision];
    this.stop();
    if (screen) {
      this.part = null;
      this.timer = setTimeout(() => ((this.painted = null), this.repaint()), MARGINS_MS);
      return [this.tints.setWithin(screen, tints), this.groups.setWithin(screen, groups)];
    }
    const part = (this.part = worthMarking(view));
    const within = (all: Decorations): Decorations => (part ? touching(part, all) : all);
    return [...this.tints.set(view, within(tints)), ...this.groups.set(view, within(groups))];
  }

  /** For when the editor has been scrolled or resized. */
  follow(): void {
    if (this.part) this.repaint();
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private hasLeftPart(view: EditorView): boolean {
    const screen = this.part && onScreen(view);
    return screen !== null && (screen[0] < this.part![0] || screen[1] > this.part![1]);
  }
}
