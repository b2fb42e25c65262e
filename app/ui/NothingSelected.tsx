import type { ReactNode } from 'react';
import { type Message, msg } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';
import { type Lens, useWork } from '../work/store.ts';

const REASONS: Record<NonNullable<Lens['untried']>, Message> = {
  nothing: msg`No text reaches this pattern.`,
  unknown: msg`Leftmost cannot tell what text reaches this pattern.`,
  pending: msg`Finding the text that reaches this pattern…`,
  perl: msg`Leftmost does not run this pattern.`,
  hidden: msg`The text that reaches this pattern is different from the subject.`,
};

/** For a panel that has neither a match nor a line to speak of. */
export function NothingSelected(): ReactNode {
  const untried = useWork((work) => work.untried);
  return (
    <p className="empty">
      {inWords(untried ? REASONS[untried] : msg`The search has not found a match yet.`)}
    </p>
  );
}
