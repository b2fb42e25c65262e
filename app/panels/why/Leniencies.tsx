/** What let a match through: an edge that nothing asks for, or a part of the pattern that allows much. */
import type { ReactNode } from 'react';
import type { Leniency } from '../../../engine/explain/leniency.ts';
import { type Message, msg, plural, sentences } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { Phrase, PLACE, placeOf } from '../../ui/Phrase.tsx';
import { InOrder, Quote } from '../../ui/Quote.tsx';
import { pointsAt } from '../../view/pointer.ts';
import { nameCharacter } from '../../words/meaning.ts';
import type { Unwanted } from '../../worker/findings/unwanted.ts';
import { Source } from './Source.tsx';

const [SOURCE, TEXT] = [0, 1].map(placeOf);
/** A sentence has one of these at most. */
const [CHARACTER, BODY] = [2, 2].map(placeOf);

function sentenceFor({ kind, count = 0, character, isUnusual }: Leniency, basis: Unwanted['basis']): Message {
  // Not every match is compared, so nothing is said of them all.
  const contrast = (tests: Message, matches: Message): Message | false =>
    isUnusual && basis !== null && (basis === 'tests' ? tests : matches);
  const hasCharacter =
    character &&
    contrast(
      msg`No line that must match has ${CHARACTER} there.`,
      msg`Leftmost saw no other match with ${CHARACTER} there.`,
    );
  switch (kind) {
    case 'branch':
      return sentences(
        msg`The alternative ${SOURCE} matches ${TEXT}.`,
        contrast(
          msg`No line that must match uses this alternative.`,
          msg`Leftmost saw no other match that uses this alternative.`,
        ),
      );
    case 'skipped':
      return sentences(
        msg`${SOURCE} is optional, and this match does not have it.`,
        contrast(
          msg`No line that must match skips this part.`,
          msg`Leftmost saw no other match that skips this part.`,
        ),
      );
    case 'count':
      return sentences(
        plural(
          count,
          msg`${SOURCE} matches ${TEXT}, so ${BODY} is used once.`,
          msg`${SOURCE} matches ${TEXT}, so ${BODY} is used ${count} times.`,
        ),
        contrast(
          plural(
            count,
            msg`No line that must match uses it exactly once.`,
            msg`No line that must match uses it ${count} times.`,
          ),
          plural(
            count,
            msg`Leftmost saw no other match that uses it exactly once.`,
            msg`Leftmost saw no other match that uses it ${count} times.`,
          ),
        ),
      );
    case 'wildcard':
      return sentences(msg`${SOURCE} allows almost any character. Here it matches ${TEXT}.`, hasCharacter);
    case 'set':
      return sentences(msg`${SOURCE} matches ${TEXT}.`, hasCharacter);
  }
}

function Part({
  picture,
  part,
  basis,
}: {
  picture: Picture;
  part: Leniency;
  basis: Unwanted['basis'];
}): ReactNode {
  const { kind, node, span, character } = part;
  return (
    <li>
      <Phrase message={sentenceFor(part, basis)}>
        <Source picture={picture} node={node} opensSentence={kind !== 'branch'} />
        <span className="candidate" tabIndex={0} {...pointsAt({ node, text: span })}>
          <Quote text={picture.subject} span={span} most={31} />
        </span>
        {character && <InOrder>{inWords(nameCharacter(picture.subject.sliceString(...character)))}</InOrder>}
        {kind === 'count' && <Source picture={picture} node={node + 1} />}
      </Phrase>
    </li>
  );
}

/** Text on one side of the match, at which the search does not look. */
function Ignored({
  picture,
  span,
  side,
}: {
  picture: Picture;
  span: Span;
  side: 'start' | 'end';
}): ReactNode {
  const message =
    side === 'start'
      ? msg`The match does not need to be at the start of the line. Here, ${PLACE} comes before it.`
      : msg`The match does not need to be at the end of the line. Here, ${PLACE} comes after it.`;
  return (
    span[0] < span[1] && (
      <li>
        <Phrase message={message}>
          <Quote text={picture.subject} span={span} most={31} />
        </Phrase>
      </li>
    )
  );
}

interface Props {
  picture: Picture;
  span: Span;
  answer: Unwanted;
  isWholeLine: boolean;
}

export function Leniencies({ picture, span: [start, end], answer, isWholeLine }: Props): ReactNode {
  const { subject } = picture;
  const [before, after]: Span[] = [
    [subject.lineAt(start).from, start],
    [end, subject.lineAt(end).to],
  ];
  const isPartial = before[0] < start || end < after[1];
  const best = answer.narrowings?.fixes[0]?.kind;
  // The best fix shows which of the freedoms matters. Beside it, the others would only distract.
  const word = !isWholeLine && best !== 'part' && answer.narrowings?.word;
  const parts = answer.parts.filter(({ isUnusual }) =>
    isWholeLine || !best ? isUnusual || !isPartial : best === 'part',
  );
  const isLoose = isPartial && !word && (isWholeLine || (parts.length === 0 && best !== 'case'));
  return (
    <ul>
      {word && (
        <li>
          <Phrase
            message={msg`The match begins or ends inside ${PLACE}. The pattern does not require a whole word.`}
          >
            <Quote text={word} most={31} />
          </Phrase>
        </li>
      )}
      {isLoose && <Ignored picture={picture} span={before} side="start" />}
      {isLoose && <Ignored picture={picture} span={after} side="end" />}
      {parts.map((part) => (
        <Part key={part.node} picture={picture} part={part} basis={answer.basis} />
      ))}
      {best === 'case' && <li>{t`The text matches only because case is ignored.`}</li>}
      {!isPartial && !best && parts.length === 0 && <li>{t`The pattern requires exactly this text.`}</li>}
    </ul>
  );
}
