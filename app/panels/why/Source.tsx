import type { ReactNode } from 'react';
import { pointsAt } from '../../state/pointer.ts';
import type { Picture } from '../../state/results.ts';
import { GroupBadge } from '../../ui/Quote.tsx';
import { excerpt } from '../../words/visible.ts';

/** A node of the pattern, in a sentence. A group goes by its number too. */
export function Source({ picture, node }: { picture: Picture; node: number }): ReactNode {
  const source = picture.structure.outline![node];
  return (
    <span {...pointsAt({ node })}>
      {source.type === 'group' && (
        <>
          group <GroupBadge group={source.group} />{' '}
        </>
      )}
      <code>{excerpt(picture.pattern, source.span, 30) || 'the empty branch'}</code>
    </span>
  );
}
