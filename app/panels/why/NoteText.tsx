/** Why groups are unset or empty. */
import type { ReactNode } from 'react';
import type { GroupNote } from '../../../engine/explain/groups.ts';
import { type Message, msg, plural, sentences } from '../../../engine/message.ts';
import type { Picture } from '../../connection/results.ts';
import { Listed } from '../../ui/Listed.tsx';
import { Phrase, placeOf } from '../../ui/Phrase.tsx';
import { GroupBadge } from '../../ui/Quote.tsx';
import { Source } from './Source.tsx';

const [BADGES, SOURCE] = [0, 1].map(placeOf);

/** Their sentences are the same for any node. */
export const NAMES_NO_NODE: GroupNote['reason'][] = [
  'takes-nothing',
  'text-is-needed',
  'taken-earlier',
  'nothing-fits',
];

function tellReason({ state, reason }: GroupNote, who: Message): Message {
  switch (reason) {
    case 'other-branch':
      return msg`${who} is unset because the match uses another alternative, ${SOURCE}.`;
    case 'no-iteration':
      return msg`${who} is unset because ${SOURCE} was used zero times.`;
    case 'minimal':
      return state === 'unset'
        ? msg`${who} is unset because ${SOURCE} is lazy, and the pattern matches without more text from it.`
        : msg`${who} is empty because ${SOURCE} is lazy, and the pattern matches without more text from it.`;
    case 'takes-nothing':
      return msg`${who} is empty because nothing in it matches a character.`;
    case 'minimum':
      return msg`${who} is empty because ${SOURCE} needed an empty iteration to reach its minimum.`;
    case 'null-beats-none':
      return msg`${who} is empty because, for ${SOURCE}, one empty iteration counts as longer than no iteration.`;
    case 'for-reference':
      return msg`${who} is empty because ${SOURCE} added an empty iteration, so that a back reference can match.`;
    case 'text-is-needed':
      return msg`${who} is empty because the rest of the pattern needs the text that the group could capture.`;
    case 'taken-earlier':
      return msg`${who} is empty because an earlier part of the pattern matched the text that the group could capture. The group is allowed to be empty.`;
    case 'nothing-fits':
      return msg`${who} is empty because it matches no character here. The group is allowed to be empty.`;
  }
}

function tellReset({ reason }: GroupNote, who: Message): Message {
  return sentences(
    msg`${who} is unset. An earlier iteration set the group, but each iteration resets it.`,
    reason === 'other-branch'
      ? msg`The last iteration uses another alternative, ${SOURCE}.`
      : reason === 'minimal'
        ? msg`In the last iteration, ${SOURCE} is lazy, and the pattern matches without more text from it.`
        : msg`In the last iteration, ${SOURCE} was used zero times.`,
  );
}

interface Props {
  picture: Picture;
  /** Notes that differ only in their group. */
  alike: GroupNote[];
  /** The groups are unset, though an earlier iteration set them. */
  wasSet: boolean;
}

export function NoteText({ picture, alike, wasSet }: Props): ReactNode {
  const [note] = alike;
  const who = plural(alike.length, msg`Group ${BADGES}`, msg`Each of the groups ${BADGES}`);
  return (
    <Phrase message={wasSet ? tellReset(note, who) : tellReason(note, who)}>
      <Listed joined="and">
        {alike.map(({ group }) => (
          <GroupBadge key={group} group={group} />
        ))}
      </Listed>
      <Source picture={picture} node={note.node} />
    </Phrase>
  );
}
