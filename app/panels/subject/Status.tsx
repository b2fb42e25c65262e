import type { ReactNode } from 'react';
import { formatCount } from '../../../engine/limits.ts';
import { useIsCurrent, useResults } from '../../state/results.ts';
import { useWork } from '../../state/store.ts';
import { useView } from '../../state/view.ts';
import { classes } from '../../ui/classes.ts';
import { counted } from '../../words/visible.ts';
import type { Tally } from '../../worker/protocol.ts';

function describe({ count, state }: Tally): string {
  const matches = counted(count, 'match', 'matches');
  switch (state) {
    case 'done':
      return count === 0 ? 'No match' : matches;
    case 'counting':
      return `Counting… ${formatCount(count)} so far`;
    case 'stopped':
      return count === 0 ? 'Stopped' : `Stopped after ${matches}`;
    case 'refused':
      return count === 0 ? 'Gave up' : `Gave up after ${matches}`;
  }
}

export function Status(): ReactNode {
  const tally = useResults((results) => results.tally);
  const reading = useResults((results) => results.reading);
  const selection = useResults(({ picture }) => picture?.selection);
  const isBlank = useWork(({ pattern }) => pattern === '');
  const isStopped = useView(({ stoppedRevision }) => stoppedRevision === tally?.revision);
  // After "Go on", the worker may be too busy to say at once that it is counting again.
  const resumed: Tally | undefined =
    tally?.state === 'stopped' && !isStopped ? { ...tally, state: 'counting' } : tally;
  const current = useIsCurrent(tally) ? resumed : undefined;
  const isInvalid = useIsCurrent(reading) && reading!.advice[0]?.severity === 'error';
  const isBusy = !isInvalid && (!current || current.state === 'counting');
  const stop = (stoppedRevision: number): void => useView.setState({ stoppedRevision });

  return (
    <div className="match-status push">
      {isBusy && (
        <span className="when-slow">
          <progress aria-label="Search" value={current?.progress} />
          <button type="button" className="small" onClick={() => stop(useWork.getState().revision)}>
            Stop
          </button>
        </span>
      )}
      {current?.state === 'stopped' && (
        <button type="button" className="small" onClick={() => stop(-1)}>
          Go on
        </button>
      )}
      {current && current.count > 1 && !isBusy && selection?.kind === 'match' && (
        <span className="muted">{formatCount(selection.index + 1)} of</span>
      )}
      <span role="status" aria-busy={isBusy} className={classes(isBusy && 'muted')}>
        {isInvalid ? (isBlank ? 'No pattern' : 'Invalid pattern') : current ? describe(current) : 'Matching…'}
      </span>
    </div>
  );
}
