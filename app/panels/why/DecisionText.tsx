/** One decision behind a match: the candidates that lost, and the one that won. */
import type { ReactNode } from 'react';
import type { Decision } from '../../../engine/explain/choices.ts';
import { type Message, msg, plural, sentences, type Slot } from '../../../engine/message.ts';
import type { Picture } from '../../connection/results.ts';
import { Phrase, placeOf } from '../../ui/Phrase.tsx';
import { Quote } from '../../ui/Quote.tsx';
import { hasMinimal, shortList } from '../../words/meaning.ts';
import { Candidates, shorten } from './Candidates.tsx';
import { ShortestText } from './Shortest.tsx';
import { Source } from './Source.tsx';

const [FAILED, STRETCHED, VIABLE, WINNER, SOURCE, TEXT] = [0, 1, 2, 3, 4, 5].map(placeOf);

/** How many candidates there are of each kind. The winner is the first of the viable ones. */
type Counts = Record<'failed' | 'stretched' | 'viable', number>;

const LONGEST_WINS = msg`The longest text wins: ${WINNER}.`;

const amongOthers = (texts: string, more: boolean): Slot => (more ? msg`${texts}, among others` : texts);

function tellEnd({ more }: Decision, isMinimal: boolean): Message {
  const texts = amongOthers(VIABLE, more);
  return sentences(
    isMinimal
      ? msg`With each lazy repetition as short as it can be, the pattern matches ${texts}.`
      : msg`From this start, the pattern matches ${texts}.`,
    LONGEST_WINS,
  );
}

function tellBranch({ failed, stretched, viable }: Counts, rest: Message): Message {
  return sentences(
    failed > 0 &&
      plural(
        failed,
        msg`The alternative ${FAILED} could match here, but then ${rest} fails.`,
        msg`The alternatives ${FAILED} could match here, but then ${rest} fails.`,
      ),
    stretched > 0 &&
      plural(
        stretched,
        msg`The alternative ${STRETCHED} could match here, but then a lazy repetition would match more than it needs.`,
        msg`The alternatives ${STRETCHED} could match here, but then a lazy repetition would match more than it needs.`,
      ),
    viable > 1
      ? msg`The alternatives ${VIABLE} can each match ${TEXT}. The first alternative wins: ${WINNER}.`
      : msg`So the match uses the alternative ${WINNER}.`,
  );
}

/** The part of the pattern, or those of its iterations that read alike. */
function whoOf(alike: Decision[]): Slot {
  if (alike[0].kind !== 'iteration') return SOURCE;
  const iterations = [...new Set(alike.map(({ iteration }) => iteration + 1))];
  const numbers = shortList(iterations, 'and');
  return plural(
    iterations.length,
    msg`Iteration ${numbers} of ${SOURCE}`,
    msg`Each of the iterations ${numbers} of ${SOURCE}`,
  );
}

function tellLength(alike: Decision[], { failed, stretched, viable }: Counts, rest: Message): Message {
  const [who, { more }] = [whoOf(alike), alike[0]];
  const texts = amongOthers(VIABLE, more && failed === 0);
  const choice = sentences(
    failed + stretched > 0 ? msg`It could also match ${texts}.` : msg`${who} could match ${texts}.`,
    msg`The rest of the pattern can match after each of these.`,
    LONGEST_WINS,
  );
  return sentences(
    failed > 0 && msg`${who} could match ${amongOthers(FAILED, more)}, but then ${rest} fails.`,
    stretched > 0 &&
      msg`${who} could match ${STRETCHED}, but then a lazy repetition would match more than it needs.`,
    viable > 1 ? choice : msg`So it matches ${WINNER}.`,
  );
}

/** A decision, and the others that would read the same. */
export function DecisionText({ picture, alike }: { picture: Picture; alike: Decision[] }): ReactNode {
  const [decision] = alike;
  const { kind, node } = decision;
  if (kind === 'shortest') return <ShortestText picture={picture} decision={decision} />;

  const candidates = shorten(picture, decision);
  const [failed, stretched, viable] = [['impossible'], ['stretched'], ['won', 'possible']].map((verdicts) =>
    candidates.filter(({ verdict }) => verdicts.includes(verdict)),
  );
  const counts = { failed: failed.length, stretched: stretched.length, viable: viable.length };
  const { hasBackrefs, outline } = picture.structure;
  const rest = hasBackrefs ? msg`a back reference or the rest of the pattern` : msg`the rest of the pattern`;
  const message =
    kind === 'end'
      ? tellEnd(decision, hasMinimal(outline))
      : kind === 'branch'
        ? tellBranch(counts, rest)
        : tellLength(alike, counts, rest);
  return (
    <Phrase message={message}>
      {[failed, stretched, viable, viable.slice(0, 1)].map((chosen, i) => (
        <Candidates
          key={i}
          picture={picture}
          candidates={kind === 'branch' ? chosen : chosen.toReversed()}
          kind={kind}
        />
      ))}
      <Source picture={picture} node={node} opensSentence />
      <Quote text={picture.subject} span={viable[0]?.span} most={25} />
    </Phrase>
  );
}
