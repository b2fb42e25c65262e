/** One row of the tree: its guides, its source, its meaning and what it took. */
import type { ReactNode } from 'react';
import { msg } from '../../../engine/message.ts';
import type { Picture } from '../../connection/results.ts';
import { t } from '../../locales/words.ts';
import { classes, groupClass } from '../../ui/classes.ts';
import { memoByValue } from '../../ui/memoByValue.ts';
import { Phrase, PLACE } from '../../ui/Phrase.tsx';
import { GroupBadge, InOrder, Quoted } from '../../ui/Quote.tsx';
import { unwrittenSign } from '../../words/meaning.ts';
import { excerpt, spelledOut } from '../../words/visible.ts';
import { type AstRow, rowMeaning, sourceSpan, taken } from './rows.ts';

interface RowWords extends Pick<AstRow, 'guides' | 'isOpen'> {
  source: string;
  /** A group has its number in place of a meaning. */
  meaning: string | number;
  /** Null when no match is selected. `text` is null when the row took nothing in the end. */
  took: { count: number; text: string | null } | null;
}

/** Has no offsets, so that a row whose words stay the same is not rendered again. */
export function wordsOf(row: AstRow, picture: Picture): RowWords {
  const { first, guides, isOpen } = row;
  const { selection, subject, pattern } = picture;
  const span = taken(row, picture);
  return {
    guides,
    isOpen,
    source: spelledOut(excerpt(pattern, sourceSpan(row), 28)) || unwrittenSign(first),
    meaning: first.type === 'group' ? first.group : rowMeaning(row, picture),
    took:
      selection.kind === 'match'
        ? { count: selection.nodes![first.id].count, text: span ? excerpt(subject, span, 24) : null }
        : null,
  };
}

export const TreeRow = memoByValue(function TreeRow({
  isLit,
  isTabStop,
  guides,
  isOpen,
  source,
  meaning,
  took,
}: RowWords & { isLit: boolean; isTabStop: boolean }): ReactNode {
  const isGroup = typeof meaning === 'number';
  return (
    <li
      role="treeitem"
      aria-level={guides.length + 1}
      aria-expanded={isOpen ?? undefined}
      tabIndex={isTabStop ? 0 : -1}
      className={classes(isLit && 'lit')}
    >
      {guides.map((continues, i) => (
        <span
          key={i}
          className={classes('guide', continues && 'continues', i === guides.length - 1 && 'elbow')}
        />
      ))}
      <span className={classes('joint', isOpen === null ? 'leaf' : isOpen && 'open')} />
      <span className="node">
        <code className={classes('source', isGroup && `of-group ${groupClass(meaning)}`)}>
          <InOrder>{source}</InOrder>
        </code>
        <span className="meaning">
          {isGroup ? (
            <Phrase message={msg`group ${PLACE}`}>
              <GroupBadge group={meaning} />
            </Phrase>
          ) : (
            <InOrder>{meaning}</InOrder>
          )}
        </span>
        {took && (
          <span className="took">
            {took.count > 1 && (
              <span className="muted">
                {took.text === null ? t`matched only earlier` : t`last of ${took.count}`}
              </span>
            )}
            {took.text !== null || isGroup ? (
              <Quoted shown={took.text} />
            ) : (
              took.count <= 1 && (
                <span className="muted">{took.count ? t`matched only earlier` : t`not used`}</span>
              )
            )}
          </span>
        )}
      </span>
    </li>
  );
});
