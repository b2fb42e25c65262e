/** Why a lazy repetition stops where it does. */
import type { ReactNode } from 'react';
import type { Decision, Decisions } from '../../../engine/explain/choices.ts';
import { msg, sentences } from '../../../engine/message.ts';
import type { Picture } from '../../connection/results.ts';
import { Phrase, PLACE, placeOf } from '../../ui/Phrase.tsx';
import { Candidates, shorten } from './Candidates.tsx';
import { Source } from './Source.tsx';

const [WHO, FAILED, WINNER, LONGER] = [0, 1, 2, 3].map(placeOf);

export function ShortestText({ picture, decision }: { picture: Picture; decision: Decision }): ReactNode {
  const candidates = shorten(picture, decision);
  const [failed, won, longer] = ['impossible', 'won', 'possible'].map((wanted) =>
    candidates.filter(({ verdict }) => verdict === wanted),
  );
  const message = sentences(
    msg`${WHO} is lazy.`,
    failed.length > 0 && msg`The rest of the pattern fails after ${FAILED}.`,
    msg`The shortest text that lets the rest match is ${WINNER}.`,
    longer.length > 0 && msg`The rest would also match after ${LONGER}.`,
    decision.more && msg`Not every length is listed.`,
  );
  return (
    <Phrase message={message}>
      <Source picture={picture} node={decision.node} />
      <Candidates picture={picture} candidates={failed} kind="shortest" />
      <Candidates picture={picture} candidates={won} kind="shortest" />
      <Candidates picture={picture} candidates={longer} kind="shortest" />
    </Phrase>
  );
}

const UNLISTED = {
  disputed: sentences(
    msg`${PLACE} is greedy, and repeats a lazy repetition.`,
    msg`The standard does not say what that means, and implementations differ.`,
    msg`Leftmost follows gawk 5.4: together, the lazy repetitions match as few characters as they can.`,
    msg`Leftmost cannot explain each choice in such a pattern.`,
  ),
  backrefs: msg`Leftmost cannot tell where ${PLACE} stops in a pattern with a back reference, so the real match may be shorter.`,
  nested: sentences(
    msg`${PLACE} contains another lazy repetition, which matches as few characters as it can.`,
    msg`Leftmost cannot explain each choice inside it.`,
  ),
};

export function UnlistedText({
  picture,
  unlisted: { cause, node },
}: {
  picture: Picture;
  unlisted: NonNullable<Decisions['unlisted']>;
}): ReactNode {
  return (
    <Phrase message={UNLISTED[cause]}>
      <Source picture={picture} node={node} />
    </Phrase>
  );
}
