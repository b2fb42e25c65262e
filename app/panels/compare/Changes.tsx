/** The subject's lines on which the two patterns find different things. */
import type { Text } from '@codemirror/state';
import { type ReactNode, useState } from 'react';
import type { ChangedLine } from '../../../engine/reason/changes.ts';
import type { Span } from '../../../engine/span.ts';
import { useFinding } from '../../connection/matchWorker.ts';
import { useIsCurrent } from '../../connection/results.ts';
import { Note } from '../../ui/Note.tsx';
import { GroupBadge, Quote } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { counted, excerpt, spanText } from '../../words/visible.ts';
import { lineNumberAt } from '../../work/lineNumbers.ts';
import { lookAt, restoreSubject, useWork } from '../../work/store.ts';
import { Row } from './Row.tsx';

const QUOTED = 28;
const LINE = 200;

function Difference({ subject, changed }: { subject: Text; changed: ChangedLine }): ReactNode {
  const { change, group, before, after } = changed;
  if (change === 'gained') return 'only the main pattern matches';
  if (change === 'lost') return 'only the second matches';
  const readsAlike = before && after && subject.sliceString(...before) === subject.sliceString(...after);
  const side = (span: Span | null): ReactNode =>
    span || group > 0 ? (
      <>
        <Quote text={subject} span={span} most={QUOTED} />
        {readsAlike && ` at ${spanText(span!)}`}
      </>
    ) : (
      'nothing more'
    );
  return (
    <>
      {group > 0 && (
        <>
          group <GroupBadge group={group} />{' '}
        </>
      )}
      main {side(after)}, second {side(before)}
    </>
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
        The subject is set aside.{' '}
        <SmallButton onClick={restoreSubject}>Show its lines that differ</SmallButton>
      </p>
    );
  }
  if (!shown.changes) return null;
  const { subject } = shown;
  const { lines, count, refusal, isDone } = shown.changes;
  const total = count === 0 ? 'No line differs' : counted(count, 'line differs', 'lines differ');
  return (
    <>
      <h3>
        {total} in the subject{(!isDone || refusal) && ' so far'}
      </h3>
      {refusal && <Note severity="error" message={refusal} />}
      <ul aria-label="Lines that differ">
        {lines.map((changed) => {
          const { line, change, after } = changed;
          return (
            <Row
              key={line[0]}
              caption={
                <>
                  Line {lineNumberAt(subject, line[0])}: <Difference subject={subject} changed={changed} />
                </>
              }
              test={() => ({ text: subject.sliceString(...line), mustMatch: change !== 'lost' })}
              onDebug={() => lookAt({ focus: { kind: 'cursor', at: (after ?? line)[0] }, step: null })}
            >
              <code className="subject-line">{excerpt(subject, line, LINE)}</code>
            </Row>
          );
        })}
      </ul>
      {count > lines.length && <p className="footnote">The first {lines.length} are listed.</p>}
    </>
  );
}
