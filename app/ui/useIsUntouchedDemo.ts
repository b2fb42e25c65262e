import { useEffect, useState } from 'react';
import { useWork } from '../work/store.ts';
import { WELCOME } from '../work/work.ts';
import { firstInteraction } from './firstInteraction.ts';

/** True on a first visit until the user moves. What the demo can do without waits, and so stays off the first load. */
export function useIsUntouchedDemo(): boolean {
  const [hasMoved, setMoved] = useState(false);
  useEffect(() => void firstInteraction.then(() => setMoved(true)), []);
  const isDemo = useWork(
    ({ pattern, subject }) =>
      pattern === WELCOME.pattern && subject.sliceString(0, WELCOME.subject.length + 1) === WELCOME.subject,
  );
  return isDemo && !hasMoved;
}
