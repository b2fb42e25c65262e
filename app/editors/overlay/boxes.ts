/** Where an editor's text is on the screen. It asks the page, and never makes the editor measure itself. */
import type { EditorView } from '@codemirror/view';

/** A stretch of one row. `y` is the middle of its letters. */
export interface Box {
  left: number;
  right: number;
  y: number;
}

/** Less than the distance between rows, and more than a widget is off the middle of its own. */
const SAME_ROW = 10;
/** The widgets' margins. */
const SAME_RUN = 3;

const range = document.createRange();

const boxOf = ({ left, right, top, bottom }: DOMRect): Box => ({ left, right, y: (top + bottom) / 2 });

/** The place before the character at `at`, as a box of no width. */
export function placeAt(view: EditorView, at: number): Box {
  const { node, offset } = view.domAtPos(at, 1);
  const next = node.childNodes[offset];
  const beside = next ?? node.lastChild ?? node;
  range.selectNodeContents(beside);
  if (node instanceof Text) range.setStart(node, offset);
  range.collapse(node instanceof Text || Boolean(next));
  // Where a line wraps, a place has two rectangles.
  const rects = [...(beside instanceof Element ? beside : range).getClientRects()];
  const { left, right, y } = boxOf(rects.at(-1) ?? range.getBoundingClientRect());
  const x = next ? left : right;
  return { left: x, right: x, y };
}

/** The first drawn position that is not above `y`. */
export function positionAt(view: EditorView, y: number): number {
  let { from, to } = view.viewport;
  while (from < to) {
    const middle = (from + to) >> 1;
    if (placeAt(view, middle).y < y) from = middle + 1;
    else to = middle;
  }
  return from;
}

const boxesInRange = (): Box[] => [...range.getClientRects()].filter(({ width }) => width > 0).map(boxOf);

/** The boxes of some of the text in one node. */
export function boxesIn(node: Node, from: number, to: number): Box[] {
  range.setStart(node, from);
  range.setEnd(node, to);
  return boxesInRange();
}

export function textBoxes(view: EditorView, from: number, to: number): Box[] {
  const [start, end] = [view.domAtPos(from, 1), view.domAtPos(to, -1)];
  range.setStart(start.node, start.offset);
  range.setEnd(end.node, end.offset);
  // What a style adds to an element, as the circle of a lone mark, counts only if all the element is in the range.
  const [first, last] = [start, end].map(({ node }) => node.parentElement!.closest('.cm-line > span'));
  if (first) range.setStartBefore(first);
  if (last) range.setEndAfter(last);
  return boxesInRange();
}

/** One box for each run. A row has several runs only where it mixes directions. */
export function joined(boxes: Box[]): Box[] {
  const rows = (a: Box, b: Box): number => (Math.abs(a.y - b.y) < SAME_ROW ? 0 : a.y - b.y);
  const runs: Box[] = [];
  for (const box of boxes.sort((a, b) => rows(a, b) || a.left - b.left)) {
    const last = runs.at(-1);
    if (last && rows(last, box) === 0 && box.left <= last.right + SAME_RUN)
      last.right = Math.max(last.right, box.right);
    else runs.push(box);
  }
  return runs;
}
