import { Children, Fragment, type ReactNode } from 'react';
import { type List, list } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';

/** Any number of children, with the language's separators and its word for “and” or “or”. */
export function Listed({ joined, children }: { joined: List['joined']; children: ReactNode }): ReactNode {
  const items = Children.toArray(children);
  // A word character stands for each child, so that Chinese puts a space between it and a word.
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
