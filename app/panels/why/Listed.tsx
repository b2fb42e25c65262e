import { Fragment, type ReactNode } from 'react';
import { list } from '../../../engine/message.ts';
import { inWords } from '../../locales/words.ts';

/** Any number of elements, with the language's commas and its word for “and” or “or”. */
export function Listed({ items, joined }: { items: ReactNode[]; joined: 'and' | 'or' }): ReactNode {
  // A word character stands for each element, so that Chinese puts a space between it and a word.
  const marks = items.map(() => '_');
  return inWords(list(marks, joined))
    .split('_')
    .map((before, i) => (
      <Fragment key={i}>
        {before}
        {items[i]}
      </Fragment>
    ));
}
