import type { ReactNode } from 'react';
import { type Message, msg } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';
import { type Lens, useWork } from '../work/store.ts';

const REASONS: Record<NonNullable<Lens['untried']>, Message> = {
  nothing: msg`No text reaches this pattern.`,
  unknown: msg`We cannot tell what text reaches this pattern.`,
  pending: msg`Finding the text that reaches this pattern…`,
  perl: msg`This pattern is not run.`,
  hidden: msg`This pattern is tried on other text than the subject.`,
};

/** For a panel that has neither a match nor a line to speak of. */
export function NothingSelected(): ReactNode {
  const untried = useWork((work) => work.untried);
  return (
    <p className="empty">{inWords(untried ? REASONS[untried] : msg`The search has not reached a match.`)}</p>
  );
}
