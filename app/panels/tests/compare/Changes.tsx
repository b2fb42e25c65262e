/** The subject's lines on which the two patterns find different things. */
import type { Text } from '@codemirror/state';
import { type ReactNode, useState } from 'react';
import { msg, plural } from '../../../../engine/message.ts';
import type { ChangedLine } from '../../../../engine/reason/changes.ts';
import type { Span } from '../../../../engine/span.ts';
import { useFinding } from '../../../connection/matchWorker.ts';
import { useIsCurrent } from '../../../connection/results.ts';
import { inWords, t } from '../../../locales/words.ts';
import { Note } from '../../../ui/Note.tsx';
import { Phrase, PLACE, placeOf } from '../../../ui/Phrase.tsx';
import { GroupBadge, Quote } from '../../../ui/Quote.tsx';
import { SmallButton } from '../../../ui/SmallButton.tsx';
import { excerpt, spanText } from '../../../words/visible.ts';
import { lineNumberAt } from '../../../work/lineNumbers.ts';
import { lookAt, restoreSubject, useWork } from '../../../work/store.ts';
import { Row } from './Row.tsx';

const QUOTED = 28;
const LINE = 200;

function Difference({ subject, changed }: { subject: Text; changed: ChangedLine }): ReactNode {
  const { line, change, group, before, after } = changed;
  const number = lineNumberAt(subject, line[0]);
  if (change === 'gained') return t`Line ${number}: only the main pattern matches`;
  if (change === 'lost') return t`Line ${number}: only the second pattern matches`;
  const readsAlike = before && after && subject.sliceString(...before) === subject.sliceString(...after);
  const side = (span: Span | null): ReactNode =>
    span || group > 0 ? (
      <Phrase message={readsAlike ? msg`${PLACE} at position ${spanText(span!)}` : PLACE}>
        <Quote text={subject} span={span} most={QUOTED} />
      </Phrase>
    ) : (
      t`no further match`
    );
  const message =
    group > 0
      ? msg`Line ${number}, group ${placeOf(2)}. Main pattern: ${PLACE}. Second pattern: ${placeOf(1)}`
      : msg`Line ${number}. Main pattern: ${PLACE}. Second pattern: ${placeOf(1)}`;
  return (
    <Phrase message={message}>
      {side(after)}
      {side(before)}
      <GroupBadge group={group} />
    </Phrase>
  );
}

export function Changes(): ReactNode {
  const open = useWork((work) => work.subject);
  const second = useWork((work) => work.second);
  const isSetAside = useWork(({ standIn }) => standIn !== null);
  const changes = useFinding('changes', isSetAside || open.length === 0 ? null : second);
  const isCurrent = useIsCurrent(changes);
  // The spans are offsets into one subject, so the two stay together until the next answer comes.
  const [shown, setShown] = useState({ changes: isCurrent ? changes : undefined, subject: open });
  if (changes !== shown.changes && (isCurrent || !changes)) setShown({ changes, subject: open });
  if (isSetAside) {
    return (
      <p className="footnote">
        {t`A test is shown instead of the subject.`}{' '}
        <SmallButton onClick={restoreSubject}>{t`Compare on the subject`}</SmallButton>
      </p>
    );
  }
  if (!shown.changes) return null;
  const { subject } = shown;
  const { lines, count, refusal, isDone } = shown.changes;
  const total =
    count === 0
      ? msg`No line differs in the subject`
      : plural(count, msg`${count} line differs in the subject`, msg`${count} lines differ in the subject`);
  return (
    <>
      <h3>{inWords(!isDone || refusal ? msg`${total} (so far)` : total)}</h3>
      {refusal && <Note severity="error" message={refusal} />}
      <ul aria-label={t`Lines that differ`}>
        {lines.map((changed) => {
          const { line, change, after } = changed;
          return (
            <Row
              key={line[0]}
              caption={<Difference subject={subject} changed={changed} />}
              test={() => ({ text: subject.sliceString(...line), mustMatch: change !== 'lost' })}
              onDebug={() => lookAt({ focus: { kind: 'cursor', at: (after ?? line)[0] }, step: null })}
            >
              <code className="subject-line">{excerpt(subject, line, LINE)}</code>
            </Row>
          );
        })}
      </ul>
      {count > lines.length && (
        <p className="footnote">{t`Only the first ${lines.length} lines are listed.`}</p>
      )}
    </>
  );
}
