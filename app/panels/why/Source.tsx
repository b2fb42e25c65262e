import type { ReactNode } from 'react';
import { msg } from '../../../engine/message.ts';
import type { Picture } from '../../connection/results.ts';
import { Phrase, PLACE } from '../../ui/Phrase.tsx';
import { GroupBadge, InOrder, Quoted } from '../../ui/Quote.tsx';
import { pointsAt } from '../../view/pointer.ts';
import { excerpt } from '../../words/visible.ts';

interface Props {
  picture: Picture;
  node: number;
  /** Its text, if that is already shortened. */
  shown?: string;
  opensSentence?: boolean;
}

/** A node of the pattern, in a sentence. A group goes by its number too. */
export function Source({ picture, node, shown, opensSentence }: Props): ReactNode {
  const source = picture.structure.outline![node];
  const text = shown ?? excerpt(picture.pattern, source.span, 30);
  return (
    <span {...pointsAt({ node })}>
      {source.type === 'group' && (
        <>
          <Phrase message={opensSentence ? msg`Group ${PLACE}` : msg`group ${PLACE}`}>
            <GroupBadge group={source.group} />
          </Phrase>{' '}
        </>
      )}
      {text ? (
        <code>
          <InOrder>{text}</InOrder>
        </code>
      ) : (
        <Quoted shown="" />
      )}
    </span>
  );
}
