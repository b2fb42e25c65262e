/** The text on and near the screen, measured once for all its marks. It holds until something moves. */
import { type BlockInfo, BlockType, type EditorView } from '@codemirror/view';
import type { Span } from '../../../engine/span.ts';
import { type Box, joined, placeAt, positionAt, textBoxes } from './boxes.ts';
import { boxesInRows, plainRows, type TextRow } from './rows.ts';

/** What a newline is given, so that it shows whether a span takes it. */
const NEWLINE_WIDTH = 4;

/** What the editor has drawn of a span, cut at each line's end. It leaves out hidden lines, and parts of long ones. */
function drawnParts(view: EditorView, start: number, end: number): Span[] {
  return view.viewportLineBlocks
    .flatMap((block): readonly BlockInfo[] => (Array.isArray(block.type) ? block.type : [block]))
    .filter(({ type }) => type === BlockType.Text)
    .flatMap((line) =>
      view.visibleRanges.map(({ from, to }): Span => [
        Math.max(start, from, line.from),
        Math.min(end, to, line.to),
      ]),
    )
    .filter(([from, to]) => from <= to);
}

export class Survey {
  private readonly parts: { from: number; to: number; rows: TextRow[] }[];

  /** It reaches `margin` pixels above and below the screen. */
  constructor(
    private readonly view: EditorView,
    margin: number,
  ) {
    const { top, bottom } = view.scrollDOM.getBoundingClientRect();
    const reach = margin + view.defaultLineHeight;
    this.parts = drawnParts(view, positionAt(view, top - reach), positionAt(view, bottom + reach)).map(
      (part) => ({ from: part[0], to: part[1], rows: plainRows(view, part) }),
    );
  }

  /** An empty span has one box of no width. */
  boxesOf(start: number, end: number): Box[] {
    const { view } = this;
    const boxes: Box[] = [];
    for (const part of this.parts) {
      if (part.to < start) continue;
      if (part.from > end) break;
      const from = Math.max(start, part.from);
      const to = Math.min(end, part.to);
      if (start === end) return [this.placeIn(part.rows, start)];
      if (from < to) boxes.push(...(boxesInRows(part.rows, from, to) ?? textBoxes(view, from, to)));
      if (to < end && view.state.sliceDoc(to, to + 1) === '\n') {
        const place = placeAt(view, to);
        boxes.push({ ...place, right: place.left + NEWLINE_WIDTH });
      }
    }
    return boxes.length > 1 ? joined(boxes) : boxes;
  }

  private placeIn(rows: TextRow[], at: number): Box {
    const next = boxesInRows(rows, at, at + 1)?.[0];
    return next ? { ...next, right: next.left } : placeAt(this.view, at);
  }
}
