import { type RefCallback, useCallback, useState } from 'react';
import { useWork } from '../../work/store.ts';

/** A note that is taller than this has taken a second row. */
const ONE_ROW = 36;

/**
 * Once the closed notes have needed a second row, it stays, so that the panes do not move up and down with the keys.
 * It goes with the work, or when it is dropped.
 */
export function useSecondRow(): [ref: RefCallback<HTMLElement>, isKept: boolean, drop: () => void] {
  const [keptFor, keepFor] = useState<number | null>(null);
  const watch = useCallback((lines: HTMLElement) => {
    const observer = new ResizeObserver(() => {
      const note = lines.querySelector<HTMLElement>('.one-line .note');
      if (note && note.offsetHeight > ONE_ROW) keepFor(useWork.getState().loads);
    });
    observer.observe(lines);
    return () => observer.disconnect();
  }, []);
  return [watch, useWork(({ loads }) => loads === keptFor), () => keepFor(null)];
}
