import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { type Message, msg, plural } from '../../../engine/message.ts';
import { useScope } from '../../connection/matchWorker.ts';
import { useLooksStale, useOverdue, useResults } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { PLACE } from '../../ui/Phrase.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useLast } from '../../ui/useLast.ts';
import { useWork } from '../../work/store.ts';
import type { Tally } from '../../worker/protocol.ts';

function describe({ count, state }: Tally): Message {
  const matches = plural(count, msg`${count} match`, msg`${count} matches`);
  switch (state) {
    case 'done':
      return count === 0 ? msg`No match` : matches;
    case 'counting':
      return msg`Counting… ${count} so far`;
    case 'stopped':
      return count === 0 ? msg`Stopped` : msg`Stopped after ${matches}`;
    case 'refused':
      return count === 0 ? msg`Gave up` : msg`Gave up after ${matches}`;
  }
}

const WAITING = msg`Matching…`;
const UNTRIED = {
  nothing: msg`No text`,
  unknown: msg`Text unknown`,
  pending: WAITING,
  hidden: msg`Not tried`,
  perl: msg`Not tried`,
};

/** The count as it is read out, which gives way at the very key. It is written past React, to spare that key a render. */
function Spoken({ text, revision, isBusy }: { text: string; revision?: number; isBusy: boolean }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const words = element.current!.firstChild as Text;
    const show = (): void => {
      const isCurrent = useWork.getState().revision === revision;
      const said = isCurrent ? text : inWords(WAITING);
      if (words.data !== said) words.data = said;
      element.current!.setAttribute('aria-busy', String(isBusy || !isCurrent));
    };
    show();
    return useWork.subscribe(show);
  }, [text, revision, isBusy]);
  return (
    <span ref={element} role="status">
      {inWords(WAITING)}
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
  // After "Continue", the worker may be too busy to say at once that it is counting again.
  const tally: typeof reported =
    reported?.state === 'stopped' && !isStopped ? { ...reported, state: 'counting' } : reported;

  const isInvalid = !!reading?.error && reading.revision > (tally?.revision ?? 0);
  const latest = isInvalid ? reading : tally;
  const untried = useWork((work) => work.untried);
  const verdict = untried ? UNTRIED[untried] : tally && describe(tally);
  const text = isInvalid ? (isBlank ? msg`No pattern` : msg`Invalid pattern`) : verdict;
  const unfinished = useWork(({ revision }) =>
    !isInvalid && revision === tally?.revision && tally.state !== 'done' ? tally.state : null,
  );
  const isOverdue = useLooksStale(latest ?? { revision: 0 });
  const isCounting = unfinished === 'counting';
  const isSlow = isOverdue || isCounting;
  const stop = (stoppedRevision: number): void => useScope.setState({ stoppedRevision });
  const hasPlace = !isSlow && !isInvalid && index !== null && tally && tally.count > 1;
  // The words around the count have elements of their own, which a narrow pane hides.
  const [before, after] = hasPlace ? t`${index + 1} of ${PLACE}`.split(PLACE) : [];

  return (
    <div className="match-status push">
      {isSlow && (
        <span className="when-slow">
          <progress aria-label={t`Search progress`} value={isCounting ? tally!.progress : undefined} />
          <SmallButton onClick={() => stop(useWork.getState().revision)}>{t`Stop`}</SmallButton>
        </span>
      )}
      {unfinished === 'stopped' && <SmallButton onClick={() => stop(-1)}>{t`Continue`}</SmallButton>}
      {before && <span className="muted">{before.trim()}</span>}
      {/* For the moment until a new count is overdue, the old one holds its place so that nothing flickers. */}
      <span
        className={classes('count', isSlow && 'muted')}
        data-shown={inWords((isOverdue ? WAITING : text) ?? '')}
      >
        <Spoken
          text={inWords(text ?? WAITING)}
          revision={latest?.revision}
          isBusy={isCounting || untried === 'pending'}
        />
      </span>
      {after && <span className="muted">{after.trim()}</span>}
    </div>
  );
}
