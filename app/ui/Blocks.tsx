import type { CSSProperties, ReactNode } from 'react';

/** A block for each row would cost as much to keep watch on as it saves. */
const SIZE = 10;

export const rowsIn = (list: Element): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('.block > *')];

/**
 * Puts a list's rows in blocks, of which the browser lays out and paints only those in view. The list gives a row's
 * usual height as `--row`. A block clips what sticks out of it.
 */
export function Blocks({ as: Block, children }: { as: 'ul' | 'span'; children: ReactNode[] }): ReactNode {
  return Array.from({ length: Math.ceil(children.length / SIZE) }, (_, i) => {
    const rows = children.slice(i * SIZE, (i + 1) * SIZE);
    return (
      <Block key={i} role="none" className="block" style={{ '--rows': rows.length } as CSSProperties}>
        {rows}
      </Block>
    );
  });
}
