/** Small inline pieces that many panels put in their sentences. */
import type { Text } from '@codemirror/state';
import type { ReactNode } from 'react';
import type { Span } from '../../engine/span.ts';
import { excerpt, spelledOut, visible } from '../words/visible.ts';
import { groupClass } from './classes.ts';

/** A piece of the subject or the pattern. An empty span and an unset one each look like nothing else. */
export function Quote({
  text,
  span,
  most,
}: {
  text: Text | string;
  span: Span | null;
  most?: number;
}): ReactNode {
  if (!span) return <span className="unset">unset</span>;
  if (span[0] === span[1]) return <span className="empty-text">empty</span>;
  const shown = excerpt(text, span, most);
  return <code className="quote">{shown.trim() ? shown : spelledOut(shown)}</code>;
}

export function GroupBadge({ group }: { group: number }): ReactNode {
  return <span className={`badge ${groupClass(group)}`}>{group}</span>;
}

/** A message in which backquotes mark code. */
export function Prose({ children }: { children: string }): ReactNode {
  return children
    .split(/`(.+?)`(?!`)/s)
    .map((part, i) => (i % 2 === 0 ? part : <code key={i}>{visible(part)}</code>));
}
