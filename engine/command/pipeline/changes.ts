import type { Span } from '../../span.ts';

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
