import { type RefObject, useCallback, useEffect, useState } from 'react';
import { rowsIn } from './Blocks.tsx';

/** How long the rows out of view wait. The frames that answer a keystroke are over by then. */
export const MARGINS_MS = 60;

/** The indices of the first and the last row in view, and of two more on each side. */
function rangeInView(list: HTMLElement): [first: number, last: number] {
  const rows = rowsIn(list);
  const { top, bottom } = list.closest('.scroll')!.getBoundingClientRect();
  const firstBelow = (y: number): number => {
    let [low, high] = [0, rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rows[middle].getBoundingClientRect().bottom < y) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const last = firstBelow(bottom);
  return [firstBelow(top) - 2, last === rows.length ? Infinity : last + 2];
}

/**
 * For `Blocks` in a `.scroll` box, whose rows all change at a keystroke. Tells which of them may keep their old
 * content for a moment, because nobody can see them. Unlike a virtual list, this leaves every row in the page, for
 * searching, copying and screen readers.
 */
export function useCanWait(
  list: RefObject<HTMLElement | null>,
  content: unknown,
): (index: number) => boolean {
  const [seen, setSeen] = useState({ content, first: 0, last: Infinity });
  useEffect(() => {
    const box = list.current!.closest('.scroll')!;
    const look = (): void => {
      const [first, last] = rangeInView(list.current!);
      setSeen((old) =>
        old.content === content && old.first === first && old.last === last ? old : { content, first, last },
      );
    };
    const timer = setTimeout(look, MARGINS_MS);
    box.addEventListener('scroll', look);
    return () => {
      clearTimeout(timer);
      box.removeEventListener('scroll', look);
    };
  }, [list, content]);
  return useCallback(
    (index) => seen.content !== content && (index < seen.first || index > seen.last),
    [seen, content],
  );
}
