import { type ReactNode, useEffect, useState } from 'react';
import { GRACE_MS } from '../../connection/results.ts';
import { classes } from '../../ui/classes.ts';
import { useLast } from '../../ui/useLast.ts';

/** `text` is undefined while the command runs. A short run leaves the last one in its place, or each key would flash. */
export function OutputStatus({ text, isOver }: { text: string | undefined; isOver: boolean }): ReactNode {
  const last = useLast(text);
  const [isLate, setIsLate] = useState(false);
  const isRunning = text === undefined;
  useEffect(() => {
    if (!isRunning) return undefined;
    const timer = setTimeout(setIsLate, GRACE_MS, true);
    return () => (clearTimeout(timer), setIsLate(false));
  }, [isRunning]);
  return (
    <span className={classes('output-status', !isOver && 'overdue')}>
      {text ?? (isLate ? undefined : last) ?? 'Running…'}
    </span>
  );
}
