import type { Span } from '../../span.ts';

/** The changes of a line that is not as it came, but has nothing to mark. It is shared, and must not be added to. */
export const NO_MARKS: Span[] = [];

const SHARED_BELOW = 256;
const shared = new Map<number, Span[]>();

/**
 * The changes of a line that has just one. Lines share such a list, which would take as much memory as all the
 * rest of a short line, so it must not be added to.
 */
export function oneChange(start: number, end: number): Span[] {
  if (end >= SHARED_BELOW) return [[start, end]];
  const key = start * SHARED_BELOW + end;
  let changes = shared.get(key);
  if (!changes) shared.set(key, (changes = [[start, end]]));
  return changes;
}

/** A list to keep with a line. Its spans are shared, since `s/[0-9]/#/g` makes millions of them on a log. */
export function keptChanges(changes: readonly Span[]): Span[] | null {
  if (changes === NO_MARKS) return NO_MARKS;
  if (changes.length > 1) return changes.map((span) => oneChange(span[0], span[1])[0]);
  return changes.length === 1 ? oneChange(changes[0][0], changes[0][1]) : null;
}
