/** The values of a column, the commonest first, and the buttons that copy all of them. */
import { type ReactNode, useState } from 'react';
import { type Message, msg, plural, sentences } from '../../engine/message.ts';
import { matchWorker, useFinding } from '../connection/matchWorker.ts';
import { useIsCurrent, useResults } from '../connection/results.ts';
import { inWords, t } from '../locales/words.ts';
import { classes, groupClass } from '../ui/classes.ts';
import { copyText } from '../ui/clipboard.ts';
import { Note } from '../ui/Note.tsx';
import { Quoted } from '../ui/Quote.tsx';
import { shortened } from '../words/visible.ts';
import { reasonOf } from '../worker/failure.ts';
import type { ValueCounts } from '../worker/findings/column.ts';
import type { ColumnRequest } from '../worker/tasks/column.ts';

const QUOTED = 200;

function Counts({
  counts,
  group,
}: {
  counts: Extract<ValueCounts, { kind: 'counted' }>;
  group: number;
}): ReactNode {
  const { matches, different, commonest, hasUnset, hasLineBreak } = counts;
  const inMatches = plural(matches, msg`${matches} match`, msg`${matches} matches`);
  const summary = sentences(
    plural(
      different,
      msg`${different} value in ${inMatches}.`,
      msg`${different} different values in ${inMatches}.`,
    ),
    different > commonest.length &&
      msg`The ${commonest.length} most common values are listed. Copying includes all values.`,
    hasUnset && msg`An unset group is copied as an empty line.`,
    hasLineBreak && msg`A value that contains a newline is copied as several lines.`,
  );
  return (
    <>
      <p className="muted">{inWords(summary)}</p>
      <div
        className={classes('value-counts', groupClass(group))}
        tabIndex={0}
        role="group"
        aria-label={t`Counts by value`}
      >
        <table>
          <thead className="visually-hidden">
            <tr>
              <th>{t`Count`}</th>
              <th>{t`Value`}</th>
            </tr>
          </thead>
          <tbody>
            {commonest.map(([value, count], i) => (
              <tr key={i}>
                <td className="numbers">
                  {inWords(count)}
                  <span
                    className="share-bar"
                    style={{ backgroundSize: `${Math.max(2, (100 * count) / commonest[0][1])}% 100%` }}
                  />
                </td>
                <td>
                  <Quoted shown={value && shortened(value, QUOTED)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

function CopyButtons({ request, hasCounts }: { request: ColumnRequest; hasCounts: boolean }): ReactNode {
  const [outcome, setOutcome] = useState<Message | string>('');
  function copy(task: 'columnText' | 'columnCounts', done: Message): void {
    setOutcome(msg`Copying…`);
    copyText(matchWorker.runTask(task, request)).then(
      (isCopied) =>
        setOutcome(
          isCopied
            ? done
            : msg`The browser blocked access to the clipboard. Use Share to export the matches as a file.`,
        ),
      (error: Error) => setOutcome(reasonOf(error)),
    );
  }
  return (
    <div className="button-row spaced">
      <button type="button" className="primary" onClick={() => copy('columnText', msg`Column copied.`)}>
        {t`Copy the column`}
      </button>
      {hasCounts && (
        <button type="button" onClick={() => copy('columnCounts', msg`Counts copied.`)}>
          {t`Copy the counts`}
        </button>
      )}
      <span className="muted" aria-live="polite">
        {inWords(outcome)}
      </span>
    </div>
  );
}

export function Values({ request }: { request: ColumnRequest }): ReactNode {
  const counts = useFinding('valueCounts', request.group);
  const isCurrent = useIsCurrent(counts) && counts?.input === request.group;
  const isStopped = useResults(({ tally }) => tally?.state === 'stopped');
  if (isStopped)
    return <Note severity="warning" message={msg`The search was stopped, so not all matches are known.`} />;
  if (!counts || !isCurrent || counts.kind === 'waiting')
    return <p className="muted waiting">{t`Counting…`}</p>;
  if (counts.kind === 'refused') return <Note severity="error" message={counts.reason} />;
  return (
    <>
      {counts.kind === 'counted' ? (
        <Counts counts={counts} group={request.group} />
      ) : (
        <Note severity="info" message={counts.reason} />
      )}
      <CopyButtons request={request} hasCounts={counts.kind === 'counted'} />
    </>
  );
}
