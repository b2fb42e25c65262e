/** The current step in words. */
import type { ReactNode } from 'react';
import { msg, plural } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { Phrase, PLACE } from '../../ui/Phrase.tsx';
import { GroupBadge, InOrder, Quote } from '../../ui/Quote.tsx';
import { excerpt } from '../../words/visible.ts';
import type { StepperFrame } from '../../worker/protocol.ts';
import { narratePath, narrateThreads } from './narrate.ts';

/** A few characters of the line on one side of the position, for when the subject is out of sight. */
function around(subject: Picture['subject'], at: number, side: 1 | -1): Span {
  const { from, to } = subject.lineAt(at);
  const chars = [
    ...(side < 0
      ? subject.sliceString(Math.max(from, at - 12), at)
      : subject.sliceString(at, Math.min(to, at + 12))),
  ];
  return side < 0 ? [at - chars.slice(-5).join('').length, at] : [at, at + chars.slice(0, 5).join('').length];
}

function ThreadFacts({
  picture,
  step,
}: {
  picture: Picture;
  step: Extract<StepperFrame, { kind: 'threads' }>;
}): ReactNode {
  const [waiting, failed] = [step.threads.length, step.died.length];
  return (
    <>
      <span>{inWords(plural(waiting, msg`${waiting} thread waiting`, msg`${waiting} threads waiting`))}</span>
      {failed > 0 && (
        <span className="died">
          {inWords(plural(failed, msg`${failed} thread stopped`, msg`${failed} threads stopped`))}
        </span>
      )}
      <span>
        <Phrase message={step.best ? msg`Best so far: ${PLACE}` : msg`No match so far`}>
          <Quote text={picture.subject} span={step.best} most={24} />
        </Phrase>
      </span>
    </>
  );
}

export function Narration({
  picture,
  step,
  quiet,
}: {
  picture: Picture;
  step: StepperFrame;
  quiet: boolean;
}): ReactNode {
  if (step.kind === 'unavailable') {
    return (
      <p>
        {t`With back references, you can step only through a match, and this line has no match. The Why tab shows where the line fails.`}
      </p>
    );
  }
  const { subject } = picture;
  return (
    <>
      <p aria-live={quiet ? 'off' : 'polite'}>
        <InOrder>
          {inWords(step.kind === 'threads' ? narrateThreads(step, picture) : narratePath(step, picture))}
        </InOrder>
      </p>
      <p className="facts fine-print">
        <span>
          {t`Position ${step.at}`}{' '}
          <code className="place">
            {excerpt(subject, around(subject, step.at, -1))}
            <span className="caret" />
            {excerpt(subject, around(subject, step.at, 1))}
          </code>
        </span>
        {step.kind === 'threads' ? (
          <ThreadFacts picture={picture} step={step} />
        ) : (
          step.groups.slice(1, 10).map(
            (group, i) =>
              group && (
                <span key={i}>
                  <GroupBadge group={i + 1} />{' '}
                  <Phrase
                    message={
                      !group.open
                        ? PLACE
                        : group.span[0] === group.span[1]
                          ? msg`still open`
                          : msg`${PLACE}, still open`
                    }
                  >
                    <Quote text={subject} span={group.span} most={16} />
                  </Phrase>
                </span>
              ),
          )
        )}
      </p>
    </>
  );
}
