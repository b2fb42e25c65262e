import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { formatCount } from '../../../engine/limits.ts';
import { useScope } from '../../connection/matchWorker.ts';
import { useLooksStale, useOverdue, useResults } from '../../connection/results.ts';
import { classes } from '../../ui/classes.ts';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useLast } from '../../ui/useLast.ts';
import { counted } from '../../words/visible.ts';
import { useWork } from '../../work/store.ts';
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

const WAITING = 'Matching…';
const UNTRIED = {
  nothing: 'No text',
  unknown: 'Not known',
  pending: WAITING,
  hidden: 'Not tried',
  perl: 'Not tried',
};

/** The count as it is read out, which gives way at the very key. It is written past React, to spare that key a render. */
function Spoken({ text, revision, isBusy }: { text: string; revision?: number; isBusy: boolean }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const words = element.current!.firstChild as Text;
    const show = (): void => {
      const isCurrent = useWork.getState().revision === revision;
      const said = isCurrent ? text : WAITING;
      if (words.data !== said) words.data = said;
      element.current!.setAttribute('aria-busy', String(isBusy || !isCurrent));
    };
    show();
    return useWork.subscribe(show);
  }, [text, revision, isBusy]);
  return (
    <span ref={element} role="status">
      {WAITING}
    </span>
  );
}

export function Status(): ReactNode {
  const newest = useResults((results) => results.tally);
  // Most counts are over in a moment, and the last one holds their place until then.
  const isYoung = useOverdue(({ revision }) => newest?.state === 'counting' && revision < newest.revision);
  const reported = useLast(isYoung ? undefined : newest);
  const reading = useResults((results) => results.reading);
  const index = useResults(({ picture }) =>
    picture?.selection.kind === 'match' ? picture.selection.index : null,
  );
  const isBlank = useWork(({ pattern }) => pattern === '');
  const isStopped = useScope(({ stoppedRevision }) => stoppedRevision === reported?.revision);
  // After "Go on", the worker may be too busy to say at once that it is counting again.
  const tally: typeof reported =
    reported?.state === 'stopped' && !isStopped ? { ...reported, state: 'counting' } : reported;

  const isInvalid = !!reading?.error && reading.revision > (tally?.revision ?? 0);
  const latest = isInvalid ? reading : tally;
  const untried = useWork((work) => work.untried);
  const verdict = untried ? UNTRIED[untried] : tally && describe(tally);
  const text = isInvalid ? (isBlank ? 'No pattern' : 'Invalid pattern') : verdict;
  const unfinished = useWork(({ revision }) =>
    !isInvalid && revision === tally?.revision && tally.state !== 'done' ? tally.state : null,
  );
  const isOverdue = useLooksStale(latest ?? { revision: 0 });
  const isCounting = unfinished === 'counting';
  const isSlow = isOverdue || isCounting;
  const stop = (stoppedRevision: number): void => useScope.setState({ stoppedRevision });

  return (
    <div className="match-status push">
      {isSlow && (
        <span className="when-slow">
          <progress aria-label="Search" value={isCounting ? tally!.progress : undefined} />
          <SmallButton onClick={() => stop(useWork.getState().revision)}>Stop</SmallButton>
        </span>
      )}
      {unfinished === 'stopped' && <SmallButton onClick={() => stop(-1)}>Go on</SmallButton>}
      {!isSlow && !isInvalid && index !== null && tally && tally.count > 1 && (
        <span className="muted">{formatCount(index + 1)} of</span>
      )}
      {/* For the moment until a new count is overdue, the old one holds its place so that nothing flickers. */}
      <span className={classes('count', isSlow && 'muted')} data-shown={isOverdue ? WAITING : text}>
        <Spoken
          text={text ?? WAITING}
          revision={latest?.revision}
          isBusy={isCounting || untried === 'pending'}
        />
      </span>
    </div>
  );
}
