import type { ReactNode } from 'react';
import type { Span } from '../../engine/span.ts';
import { t } from '../locales/words.ts';
import { excerpt, spelledOut } from '../words/visible.ts';
import './made-up.css';

const MOST = 300;
const SHORT = 12;

/** A line that the engine made up. Every character counts, so a space is drawn wherever it could be missed. */
export function MadeUpLine({ text, mark }: { text: string; mark?: Span | null }): ReactNode {
  if (text === '') return <span className="empty-text">{t`empty line`}</span>;
  const part = (span: Span): string => {
    const shown = excerpt(text, span, MOST);
    if (text.length <= SHORT || span === mark) return spelledOut(shown);
    return shown.replace(/ +/g, (spaces, at: number) => {
      const isAtEdge = (at === 0 && span[0] === 0) || (at === shown.length - 1 && span[1] === text.length);
      return isAtEdge || spaces.length > 1 ? spelledOut(spaces) : spaces;
    });
  };
  if (!mark) return <code className="made-up">{part([0, text.length])}</code>;
  return (
    <code className="made-up">
      {part([0, mark[0]])}
      <mark title={t`The other pattern fails at this character`}>{part(mark)}</mark>
      {part([mark[1], text.length])}
    </code>
  );
}
