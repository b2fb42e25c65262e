import { type RefObject, useLayoutEffect } from 'react';
import { rowsIn } from '../../ui/Blocks.tsx';

/** The row at the top of a page of the output. `page` tells one page from another. */
export interface ScrollPlace {
  page: string;
  row: number;
}

/** Brings a list back to where it was, after Steps or a typo has taken it away for a while. */
export function useKeptPlace(
  list: RefObject<HTMLElement | null>,
  place: RefObject<ScrollPlace | null>,
  page: string,
): void {
  useLayoutEffect(() => {
    const box = list.current!.closest('.scroll')!;
    const top = (): number => box.getBoundingClientRect().top;
    const kept = place.current?.page === page ? rowsIn(box)[place.current.row] : undefined;
    if (kept) {
      // Its block would otherwise grow to its true height after the jump.
      kept.parentElement!.style.contentVisibility = 'visible';
      box.scrollTop += kept.getBoundingClientRect().top - top();
    }
    return () => {
      const isInView = (part: Element): boolean => part.getBoundingClientRect().bottom > top() + 1;
      place.current = {
        page,
        row: rowsIn(box).findIndex((row) => isInView(row.parentElement!) && isInView(row)),
      };
    };
  }, [list, place, page]);
}
