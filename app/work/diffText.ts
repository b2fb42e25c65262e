/**
 * The edits that turn one rope into another. An edited rope shares all its other leaves with the one that it
 * came from, so only the text around the edits is read. The result is always right, but not always the smallest.
 */
import { ChangeSet, type Text } from '@codemirror/state';
import type { Span } from '../../engine/span.ts';

interface Leaf {
  text: Text;
  from: number;
}

function leavesOf(text: Text, from = 0, leaves: Leaf[] = []): Leaf[] {
  if (!text.children) leaves.push({ text, from });
  for (const child of text.children ?? []) {
    leavesOf(child, from, leaves);
    from += child.length + 1;
  }
  return leaves;
}

const BLOCK = 4096;

/** How many of at most `most` characters are the same. `same` compares a range of them, counted from one end. */
function sharedLength(most: number, same: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = BLOCK; step >= 1; step /= 8)
    while (length + step <= most && same(length, length + step)) length += step;
  return length;
}

export function diffText(before: Text, after: Text): ChangeSet {
  const changes: { from: number; to: number; insert: Text }[] = [];
  let [fromA, fromB] = [0, 0];
  function compareUpTo(toA: number, toB: number): void {
    const most = Math.min(toA - fromA, toB - fromB);
    const head = sharedLength(
      most,
      (i, j) => before.sliceString(fromA + i, fromA + j) === after.sliceString(fromB + i, fromB + j),
    );
    const tail = sharedLength(
      most - head,
      (i, j) => before.sliceString(toA - j, toA - i) === after.sliceString(toB - j, toB - i),
    );
    changes.push({ from: fromA + head, to: toA - tail, insert: after.slice(fromB + head, toB - tail) });
  }

  const places = new Map(leavesOf(before).map(({ text, from }) => [text, from]));
  for (const { text, from } of leavesOf(after)) {
    const place = places.get(text);
    if (place === undefined || place < fromA) continue;
    // Two neighbouring leaves have only a newline between them.
    const isNext = fromA > 0 && fromB > 0 && place === fromA + 1 && from === fromB + 1;
    if (!isNext) compareUpTo(place, from);
    [fromA, fromB] = [place + text.length, from + text.length];
  }
  compareUpTo(before.length, after.length);
  return ChangeSet.of(changes, before.length, '\n');
}

/** What a span of `before` has become in `after`. Null if the text around it has changed too. */
export function editedSpan(before: string, after: string, [start, end]: Span): string | null {
  const newEnd = end + after.length - before.length;
  const isWithin =
    newEnd >= start && after.startsWith(before.slice(0, start)) && after.endsWith(before.slice(end));
  return isWithin ? after.slice(start, newEnd) : null;
}
