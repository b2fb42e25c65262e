/** Rows of ASCII text. Its characters all have one width, so a place in it is found by counting. */
import type { EditorView } from '@codemirror/view';
import type { Span } from '../../../engine/span.ts';
import { type Box, boxesIn } from './boxes.ts';

export interface TextRow extends Box {
  from: number;
  to: number;
}

/** Any other character may be wider, or turn the direction of its neighbours. */
const PLAIN = /^[\t -~]*$/;

/** Null unless the widths bear out that each character has its share. */
function rowsFrom(from: number, length: number, boxes: Box[]): TextRow[] | null {
  const step = boxes.reduce((sum, { left, right }) => sum + right - left, 0) / length;
  const rows: TextRow[] = [];
  for (const { left, right, y } of boxes) {
    const count = Math.round((right - left) / step);
    if (Math.abs(right - left - count * step) > 0.5) return null;
    rows.push({ left, right, y, from, to: (from += count) });
  }
  return rows;
}

/** `part` lies within a line. The rows leave out its tabs and widgets, and any text that has a style. */
export function plainRows(view: EditorView, [from, to]: Span): TextRow[] {
  const line = view.domAtPos(from, 1).node;
  const element = (line instanceof Element ? line : line.parentElement!).closest('.cm-line');
  if (!element || !PLAIN.test(element.textContent)) return [];
  const rows: TextRow[] = [];
  for (let at = from, length; at < to; at += length || 1) {
    const { node, offset } = view.domAtPos(at, 1);
    const isBare = node instanceof Text && node.parentNode === element;
    length = isBare ? Math.min(node.length - offset, to - at) : 0;
    if (length > 0) rows.push(...(rowsFrom(at, length, boxesIn(node, offset, offset + length)) ?? []));
  }
  return rows;
}

/** Null unless the rows hold all of the span, which is not empty. */
export function boxesInRows(rows: TextRow[], from: number, to: number): Box[] | null {
  const boxes: Box[] = [];
  for (const row of rows) {
    if (row.to <= from) continue;
    if (row.from > from) break;
    const step = (row.right - row.left) / (row.to - row.from);
    const left = row.left + (from - row.from) * step;
    from = Math.min(to, row.to);
    boxes.push({ left, right: row.left + (from - row.from) * step, y: row.y });
    if (from === to) return boxes;
  }
  return null;
}
