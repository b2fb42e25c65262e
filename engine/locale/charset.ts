/**
 * A set of code points as an inversion list: ascending boundaries, where each even entry begins a
 * range and the next entry is one past its end. `[97, 100]` is a, b and c.
 */
export type CharSet = readonly number[];

export const CODE_POINT_END = 0x110000;
export const EVERYTHING: CharSet = [0, CODE_POINT_END];

export function range(first: number, last: number = first): CharSet {
  return first <= last ? [first, last + 1] : [];
}

export const NEWLINE = range(10);

/** How many of the ascending `boundaries` are at or below `value`. */
export function rank(boundaries: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = boundaries.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (boundaries[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function has(set: CharSet, codePoint: number): boolean {
  return (rank(set, codePoint) & 1) === 1;
}

/** Whether some member takes two UTF-16 units. */
export function hasAstral(set: CharSet): boolean {
  return (set.at(-1) ?? 0) > 0x10000;
}

export function union(sets: Iterable<CharSet>): CharSet {
  const ranges: [number, number][] = [];
  for (const set of new Set(sets)) {
    for (let i = 0; i < set.length; i += 2) ranges.push([set[i], set[i + 1]]);
  }
  ranges.sort((a, b) => a[0] - b[0]);
  const merged: number[] = [];
  for (const [start, end] of ranges) {
    const last = merged.length - 1;
    if (last > 0 && start <= merged[last]) merged[last] = Math.max(merged[last], end);
    else merged.push(start, end);
  }
  return merged;
}

export function complement(set: CharSet): CharSet {
  const head = set[0] === 0 ? set.slice(1) : [0, ...set];
  return head.at(-1) === CODE_POINT_END ? head.slice(0, -1) : [...head, CODE_POINT_END];
}

export function subtract(set: CharSet, removed: CharSet): CharSet {
  return complement(union([complement(set), removed]));
}

export const isSubset = (set: CharSet, of: CharSet): boolean => subtract(set, of).length === 0;
export const overlaps = (set: CharSet, other: CharSet): boolean => !isSubset(set, complement(other));

export function sizeOf(set: CharSet): number {
  return set.reduce((size, boundary, i) => size + (i & 1 ? boundary : -boundary), 0);
}

export function* membersOf(set: CharSet): Generator<number> {
  for (let i = 0; i < set.length; i += 2) {
    for (let codePoint = set[i]; codePoint < set[i + 1]; codePoint++) yield codePoint;
  }
}
