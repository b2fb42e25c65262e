/** The ways in which a lesson shows text: a line with its matches, its groups, and a whole file. */
import { Fragment, type ReactNode } from 'react';
import { msg, plural } from '../../engine/message.ts';
import type { Span } from '../../engine/span.ts';
import { linesOfText } from '../lineEnds.ts';
import { inWords, t } from '../locales/words.ts';
import { GroupBadge, Quoted } from '../ui/Quote.tsx';
import { shortened, spelledOut, visible } from '../words/visible.ts';

const MOST_LINES = 12;
const MOST_CHARACTERS = 300;

/** A space is drawn where it could be missed: at an end of the line, or beside another blank. */
function isEasyToMiss(text: string, at: number): boolean {
  return !/\S/.test(text[at - 1] ?? '') || !/\S/.test(text[at + 1] ?? '');
}

export function Line({ text, spans = [] }: { text: string; spans?: Span[] }): ReactNode {
  if (text === '') return <span className="empty-text">{t`empty line`}</span>;
  const part = (start: number, end: number): string =>
    visible(
      text
        .slice(start, end)
        .replace(/ /g, (space, at) => (isEasyToMiss(text, start + at) ? spelledOut(space) : space)),
    );
  return (
    <code className="line">
      {spans.map(([start, end], i) => (
        <Fragment key={start}>
          {part(spans[i - 1]?.[1] ?? 0, start)}
          <mark>{part(start, end)}</mark>
        </Fragment>
      ))}
      {part(spans.at(-1)?.[1] ?? 0, Math.min(text.length, MOST_CHARACTERS))}
      {text.length > MOST_CHARACTERS && '…'}
    </code>
  );
}

/** From group 1 on. One that is undefined is left out. */
export function Groups({ groups }: { groups: (string | null | undefined)[] }): ReactNode {
  return groups.map(
    (text, i) =>
      text !== undefined && (
        <span key={i} className="group-text">
          <span className="visually-hidden">{t`Group ${i + 1}:`}</span>
          <span aria-hidden>
            <GroupBadge group={i + 1} />
          </span>{' '}
          <Quoted shown={text && shortened(text)} />
        </span>
      ),
  );
}

/** A file or an output, under its name. */
export function Listing({
  label,
  text,
  most = MOST_LINES,
}: {
  label: ReactNode;
  text: string;
  most?: number;
}): ReactNode {
  const lines = linesOfText(text);
  const more = lines.length - most;
  return (
    <figure className="listing">
      <figcaption>{label}</figcaption>
      {lines.length === 0 && <span className="unset">{t`no lines`}</span>}
      {lines.slice(0, most).map((line, i) => (
        <div key={i}>
          <Line text={line} />
        </div>
      ))}
      {more > 0 && (
        <div className="muted">{inWords(plural(more, msg`${more} more line`, msg`${more} more lines`))}</div>
      )}
      {text !== '' && !text.endsWith('\n') && <div className="muted">{t`No newline at the end`}</div>}
    </figure>
  );
}
