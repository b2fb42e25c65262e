/** Comparing runs everything several times over, so it waits for a pause in typing. */
import { useLayoutEffect } from 'react';
import { createStore } from 'zustand';
import { changesMatches, shownWork } from '../../../state/piece.ts';
import { useDesk } from '../../../state/store.ts';

const PAUSE_MS = 200;

/** Whether the work has just been opened, or has stayed the same for a moment. */
const hasPaused = createStore<boolean>(() => true);

let timer: ReturnType<typeof setTimeout> | undefined;

useDesk.subscribe(({ open }, { open: before }) => {
  const isLoad = open.id !== before.id;
  if (!isLoad && !changesMatches(shownWork(before), shownWork(open))) return;
  clearTimeout(timer);
  hasPaused.setState(isLoad);
  if (!isLoad) timer = setTimeout(() => hasPaused.setState(true), PAUSE_MS);
});

/** Calls `ask` in each pause, and what that returns at the next key. The key costs no render. */
export function useAskInPauses(ask: () => () => void): void {
  useLayoutEffect(() => {
    let stop = hasPaused.getState() ? ask() : null;
    const unsubscribe = hasPaused.subscribe((isPaused) => {
      stop?.();
      stop = isPaused ? ask() : null;
    });
    return () => (unsubscribe(), stop?.());
  }, [ask]);
}
