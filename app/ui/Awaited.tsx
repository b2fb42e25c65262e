/** Stands in for a result that the worker has not sent, and says so if none is on its way. */
import type { ReactNode } from 'react';
import { useLooksStale, useResults } from '../connection/results.ts';
import { classes } from './classes.ts';

export function Awaited({ className, children }: { className: string; children: string }): ReactNode {
  const picture = useResults((results) => results.picture);
  const isUnmatched = useLooksStale(picture) || !picture;
  const gaveUp = useResults(({ tally }) => tally?.state === 'refused');
  const late = gaveUp ? 'The search gave up before it got this far.' : children;
  return (
    <p className={classes(className, 'waiting')}>
      {isUnmatched ? 'This will be shown once the pattern has been matched.' : late}
    </p>
  );
}
