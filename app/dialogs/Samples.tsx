/** Lines made up from the pattern, to be put in the subject or the tests. */
import { type ReactNode, useState } from 'react';
import { list, type Message, msg, plural, sentences } from '../../engine/message.ts';
import { useFinding } from '../connection/matchWorker.ts';
import { useIsCurrent } from '../connection/results.ts';
import { inWords, t } from '../locales/words.ts';
import { notify } from '../notices.ts';
import { Awaited } from '../ui/Awaited.tsx';
import { closeDialog, Dialog } from '../ui/Dialog.tsx';
import { MadeUpLine } from '../ui/MadeUpLine.tsx';
import { Phrase, PLACE, placeOf } from '../ui/Phrase.tsx';
import { InOrder } from '../ui/Quote.tsx';
import { shortened, spelledOut } from '../words/visible.ts';
import { addTests, appendToSubject } from '../work/addLines.ts';
import { useWork } from '../work/store.ts';
import type { TestLine } from '../work/work.ts';
import type { SampleLines, Shown } from '../worker/findings/samples.ts';
import './samples.css';

const FAULTS: Record<SampleLines['misses'][number]['fault'], Message> = {
  tooFew: msg`one iteration too few for ${PLACE}`,
  tooMany: msg`one iteration too many for ${PLACE}`,
  anchor: msg`an extra character at ${PLACE}`,
  backref: msg`different text for ${PLACE}`,
  set: msg`no character that ${PLACE} matches`,
  literal: msg`a different character instead of ${PLACE}`,
  shortest: msg`the shortest line that ${PLACE} does not match`,
};
const MOST_NAMED = 4;

function Source({ children }: { children: string }): ReactNode {
  return children ? (
    <code>
      <InOrder>{children.trim() ? shortened(children, 30) : spelledOut(children)}</InOrder>
    </code>
  ) : (
    t`the empty alternative`
  );
}

function Features({ all }: { all: Shown[] }): ReactNode {
  const named = all.slice(0, MOST_NAMED);
  const places = list(
    named.map(({ count }, i) => placeOf(i) + (count === null ? '' : ` ×${count}`)),
    'comma',
  );
  const more = all.length - named.length;
  return (
    <Phrase message={more > 0 ? msg`${places} and ${more} more` : places}>
      {named.map(({ source }, i) => (
        <Source key={i}>{source}</Source>
      ))}
    </Phrase>
  );
}

function Chooser({ samples }: { samples: SampleLines }): ReactNode {
  const { matching, misses, unshown, isCut, hasMinimal } = samples;
  const isByLine = useWork(({ options }) => options.lines);
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set());
  const lists = [
    {
      title: msg`Lines that match`,
      lines: matching.map(({ text, shows }) => ({
        text,
        mustMatch: true,
        why: <Features all={shows} />,
      })),
    },
    {
      title: msg`Lines that almost match`,
      lines: misses.map(({ text, fault, source }) => ({
        text,
        mustMatch: false,
        why: (
          <Phrase message={FAULTS[fault]}>
            <Source>{source}</Source>
          </Phrase>
        ),
      })),
    },
  ];
  const chosen: TestLine[] = lists
    .flatMap(({ lines }) => lines)
    .flatMap(({ text, mustMatch }) => (leftOut.has(text) ? [] : { text, mustMatch }));

  function tick(lines: TestLine[]): ReactNode {
    const isOn = lines.every(({ text }) => !leftOut.has(text));
    const toggled = new Set(leftOut);
    for (const { text } of lines) toggled[isOn ? 'add' : 'delete'](text);
    return <input type="checkbox" checked={isOn} onChange={() => setLeftOut(toggled)} />;
  }
  function toSubject(): void {
    closeDialog();
    if (!appendToSubject(chosen.map(({ text }) => text))) return;
    const count = chosen.length;
    notify(
      'added',
      'done',
      plural(
        count,
        msg`Added ${count} line at the end of the subject.`,
        msg`Added ${count} lines at the end of the subject.`,
      ),
    );
  }
  function toTests(): void {
    closeDialog();
    const count = addTests(chosen);
    if (count === null) return;
    notify(
      'added',
      'done',
      count > 0
        ? plural(count, msg`Added ${count} test.`, msg`Added ${count} tests.`)
        : msg`These lines are already tests.`,
    );
  }

  if (matching.length === 0)
    return (
      <p className="empty">
        {t`No sample could be written. The pattern may match nothing, or only very long lines.`}
      </p>
    );
  const summary = sentences(
    isCut
      ? msg`These are the first ${matching.length} samples. They do not cover every alternative and interval.`
      : unshown.length > 0
        ? msg`No line was found for ${PLACE}.`
        : msg`Together, these samples cover every alternative, and the minimum and maximum of every interval.`,
    msg`The samples show what the pattern does, so look for a result that you did not intend.`,
    hasMinimal && msg`A lazy repetition may match less of a line than its count shows.`,
    !isByLine &&
      msg`Each sample is a whole text. When the samples are joined in the subject, they may match differently.`,
  );
  return (
    <>
      <p className="muted">
        <Phrase message={summary}>
          <Features all={unshown} />
        </Phrase>
      </p>
      {lists.map(
        ({ title, lines }) =>
          lines.length > 0 && (
            <div key={title.text} className="samples">
              <label>
                {tick(lines)}
                <h3>{t`${title} (${lines.length})`}</h3>
              </label>
              <ul aria-label={inWords(title)}>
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
          {t`Add to the tests`}
        </button>
        <button type="button" disabled={chosen.length === 0} onClick={toSubject}>
          {t`Add to the subject`}
        </button>
      </div>
    </>
  );
}

export default function Samples(): ReactNode {
  const samples = useFinding('samples', true);
  const isCurrent = useIsCurrent(samples);
  return (
    <Dialog title={t`Samples`}>
      {samples && isCurrent ? (
        <Chooser samples={samples} />
      ) : (
        <Awaited className="empty">{t`Writing samples…`}</Awaited>
      )}
    </Dialog>
  );
}
