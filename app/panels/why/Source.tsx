import type { ReactNode } from 'react';
import type { Picture } from '../../connection/results.ts';
import { GroupBadge, InOrder } from '../../ui/Quote.tsx';
import { pointsAt } from '../../view/pointer.ts';
import { excerpt } from '../../words/visible.ts';

/** A node of the pattern, in a sentence. A group goes by its number too. `shown` is its text, if that is already shortened. */
export function Source({
  picture,
  node,
  shown,
}: {
  picture: Picture;
  node: number;
  shown?: string;
}): ReactNode {
  const source = picture.structure.outline![node];
  return (
    <span {...pointsAt({ node })}>
      {source.type === 'group' && (
        <>
          group <GroupBadge group={source.group} />{' '}
        </>
      )}
      <code>
        <InOrder>{(shown ?? excerpt(picture.pattern, source.span, 30)) || 'the empty branch'}</InOrder>
      </code>
    </span>
  );
}
