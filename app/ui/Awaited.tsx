/** Stands in for a result that the worker has not sent, and says so if none is on its way. */
import type { ReactNode } from 'react';
import { useLooksStale, useResults } from '../connection/results.ts';
import { t } from '../locales/words.ts';
import { classes } from './classes.ts';

export function Awaited({ className, children }: { className: string; children: string }): ReactNode {
  const picture = useResults((results) => results.picture);
  const isUnmatched = useLooksStale(picture) || !picture;
  const gaveUp = useResults(({ tally }) => tally?.state === 'refused');
  const late = gaveUp ? t`The search gave up before it reached this point.` : children;
  return (
    <p className={classes(className, 'waiting')}>
      {isUnmatched ? t`This will be shown after the search has run.` : late}
    </p>
  );
}
