/** Lines made up from the pattern, to be put in the subject or the tests. */
import { Fragment, type ReactNode, useState } from 'react';
import { useFinding } from '../connection/matchWorker.ts';
import { useIsCurrent } from '../connection/results.ts';
import { t } from '../locales/words.ts';
import { notify } from '../notices.ts';
import { Awaited } from '../ui/Awaited.tsx';
import { closeDialog, Dialog } from '../ui/Dialog.tsx';
import { MadeUpLine } from '../ui/MadeUpLine.tsx';
import { InOrder } from '../ui/Quote.tsx';
import { counted, shortened, spelledOut } from '../words/visible.ts';
import { addTests, appendToSubject } from '../work/addLines.ts';
import { useWork } from '../work/store.ts';
import type { TestLine } from '../work/work.ts';
import type { SampleLines, Shown } from '../worker/findings/samples.ts';
import './samples.css';

const FAULTS: Record<SampleLines['misses'][number]['fault'], string> = {
  tooFew: 'one too few for',
  tooMany: 'one too many for',
  anchor: 'a character in the way of',
  backref: 'other text for',
  set: 'nothing that fits',
  literal: 'another character for',
  shortest: 'the shortest line without a match of',
};
const MOST_NAMED = 4;

function Source({ children }: { children: string }): ReactNode {
  return children ? (
    <code>
      <InOrder>{children.trim() ? shortened(children, 30) : spelledOut(children)}</InOrder>
    </code>
  ) : (
    'the empty branch'
  );
}

function Features({ all }: { all: Shown[] }): ReactNode {
  return (
    <>
      {all.slice(0, MOST_NAMED).map(({ source, count }, i) => (
        <Fragment key={i}>
          {i > 0 && ', '}
          <Source>{source}</Source>
          {count !== null && ` ×${count}`}
        </Fragment>
      ))}
      {all.length > MOST_NAMED && ` and ${all.length - MOST_NAMED} more`}
    </>
  );
}

function Chooser({ samples }: { samples: SampleLines }): ReactNode {
  const { matching, misses, unshown, isCut, hasMinimal } = samples;
  const isByLine = useWork(({ options }) => options.lines);
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set());
  const lists = {
    'Lines that match': matching.map(({ text, shows }) => ({
      text,
      mustMatch: true,
      why: <Features all={shows} />,
    })),
    'Near misses': misses.map(({ text, fault, source }) => ({
      text,
      mustMatch: false,
      why: (
        <>
          {FAULTS[fault]} <Source>{source}</Source>
        </>
      ),
    })),
  };
  const chosen: TestLine[] = Object.values(lists)
    .flat()
    .flatMap(({ text, mustMatch }) => (leftOut.has(text) ? [] : { text, mustMatch }));

  function tick(lines: TestLine[]): ReactNode {
    const isOn = lines.every(({ text }) => !leftOut.has(text));
    const toggled = new Set(leftOut);
    for (const { text } of lines) toggled[isOn ? 'add' : 'delete'](text);
    return <input type="checkbox" checked={isOn} onChange={() => setLeftOut(toggled)} />;
  }
  function toSubject(): void {
    closeDialog();
    if (appendToSubject(chosen.map(({ text }) => text)))
      notify('added', 'done', `Added ${counted(chosen.length, 'line')} at the end of the subject.`);
  }
  function toTests(): void {
    closeDialog();
    const count = addTests(chosen);
    if (count === null) return;
    notify(
      'added',
      'done',
      count > 0 ? `Added ${counted(count, 'test')}.` : 'Those lines are tests already.',
    );
  }

  if (matching.length === 0)
    return (
      <p className="empty">
        No sample could be written. The pattern may match nothing, or only very long lines.
      </p>
    );
  return (
    <>
      <p className="muted">
        {isCut ? (
          `These are the first ${matching.length}, and some branches and bounds are not shown.`
        ) : unshown.length > 0 ? (
          <>
            No line was found for <Features all={unshown} />.
          </>
        ) : (
          'Between them, these take every branch and both ends of every bound.'
        )}{' '}
        They show what the pattern does, so look for one that you did not mean.
        {hasMinimal && ` ${t`A lazy repetition may take less of a line than its count says.`}`}
        {!isByLine && ' Each is a whole text. Joined in the subject, they may match differently.'}
      </p>
      {Object.entries(lists).map(
        ([title, lines]) =>
          lines.length > 0 && (
            <div key={title} className="samples">
              <label>
                {tick(lines)}
                <h3>
                  {title} ({lines.length})
                </h3>
              </label>
              <ul aria-label={title}>
                {lines.map((line) => (
                  <li key={line.text}>
                    <label>
                      {tick([line])}
                      <span>
                        <MadeUpLine text={line.text} /> <span className="reason fine-print">{line.why}</span>
                      </span>
                    </label>
                  </li>
                ))}
              </ul>
            </div>
          ),
      )}
      <div className="button-row spaced sample-actions">
        <button type="button" className="primary" disabled={chosen.length === 0} onClick={toTests}>
          Add to the tests
        </button>
        <button type="button" disabled={chosen.length === 0} onClick={toSubject}>
          Add to the subject
        </button>
      </div>
    </>
  );
}

export default function Samples(): ReactNode {
  const samples = useFinding('samples', true);
  const isCurrent = useIsCurrent(samples);
  return (
    <Dialog title="Samples">
      {samples && isCurrent ? (
        <Chooser samples={samples} />
      ) : (
        <Awaited className="empty">Writing samples…</Awaited>
      )}
    </Dialog>
  );
}
