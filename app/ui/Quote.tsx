/** Small inline pieces that many panels put in their sentences. */
import type { Text } from '@codemirror/state';
import type { ReactNode } from 'react';
import type { Message } from '../../engine/message.ts';
import type { Span } from '../../engine/span.ts';
import { t } from '../locales/words.ts';
import { rightToLeftWords } from '../words/direction.ts';
import { proseParts } from '../words/prose.ts';
import { excerpt, spelledOut, visible } from '../words/visible.ts';
import { groupClass } from './classes.ts';

/** An excerpt. An empty one and an unset one each look like nothing else. */
export function Quoted({ shown }: { shown: string | null }): ReactNode {
  if (shown === null) return <span className="unset">{t`unset`}</span>;
  if (shown === '') return <span className="empty-text">{t`empty`}</span>;
  return <code className="quote">{shown.trim() ? shown : spelledOut(shown)}</code>;
}

interface QuoteProps {
  text: Text | string;
  span?: Span | null;
  most?: number;
}

/** A piece of the subject or the pattern, or with no span all of it. */
export function Quote({ text, span = [0, text.length], most }: QuoteProps): ReactNode {
  return <Quoted shown={span && excerpt(text, span, most)} />;
}

/** Pattern text, or a sentence that quotes characters, in the order in which it was written. */
export function InOrder({ children: text }: { children: string }): ReactNode {
  const words = rightToLeftWords(text);
  return [
    text.slice(0, words[0]?.[0]),
    ...words.flatMap(([from, to], i) => [
      <bdi key={from}>{text.slice(from, to)}</bdi>,
      text.slice(to, words[i + 1]?.[0]),
    ]),
  ];
}

export function GroupBadge({ group }: { group: number }): ReactNode {
  return <span className={`badge ${groupClass(group)}`}>{group}</span>;
}

/** Code up to this length stays on one row. A browser would part `\(` after its backslash. */
const UNBROKEN = 12;

/** A message in which backquotes mark code. */
export function Prose({ children }: { children: Message | string }): ReactNode {
  return proseParts(children).map((part, i) =>
    i % 2 === 0 ? (
      part
    ) : (
      <code key={i} className={part.length <= UNBROKEN ? 'unbroken' : undefined}>
        <InOrder>{visible(part)}</InOrder>
      </code>
    ),
  );
}
