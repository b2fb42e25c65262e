/** A half-open range of UTF-16 indices. */
export type Span = readonly [start: number, end: number];

export function isWithin(inner: Span, outer: Span): boolean {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}

export function sameSpan(a: Span | null, b: Span | null): boolean {
  return a === null || b === null ? a === b : a[0] === b[0] && a[1] === b[1];
}
