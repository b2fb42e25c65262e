/** For a line that must not match: which part of the pattern let it through. */
import type { ReactNode } from 'react';
import type { Leniency } from '../../../engine/explain/leniency.ts';
import type { Span } from '../../../engine/span.ts';
import { useAsk } from '../../connection/matchWorker.ts';
import type { Picture } from '../../connection/results.ts';
import { InOrder, Quote } from '../../ui/Quote.tsx';
import { pointsAt } from '../../view/pointer.ts';
import { nameCharacter } from '../../words/meaning.ts';
import { counted } from '../../words/visible.ts';
import { useWork } from '../../work/store.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';
import { Source } from './Source.tsx';

function Part({ picture, part }: { picture: Picture; part: Leniency }): ReactNode {
  const { kind, node, span, character, count, isUnusual } = part;
  const source = <Source picture={picture} node={node} />;
  const text = (
    <span className="candidate" tabIndex={0} {...pointsAt({ node, text: span })}>
      <Quote text={picture.subject} span={span} most={31} />
    </span>
  );
  switch (kind) {
    case 'branch':
      return (
        <>
          The branch {source} took {text}.{isUnusual && ' No line that must match takes it.'}
        </>
      );
    case 'skipped':
      return (
        <>
          {source} may be left out, and was.{isUnusual && ' No line that must match leaves it out.'}
        </>
      );
    case 'count':
      return (
        <>
          {source} went round {count === 1 ? 'once' : counted(count!, 'time')}, and took {text}.
          {isUnusual && ' No line that must match has that count.'}
        </>
      );
    case 'wildcard':
    case 'set':
      return (
        <>
          {source} {kind === 'wildcard' && 'takes almost any character, and '}took {text}.
          {character && (
            <InOrder>{` No line that must match has ${nameCharacter(picture.subject.sliceString(...character))} there.`}</InOrder>
          )}
        </>
      );
  }
}

/** Text on one side of the match, which a search simply passes over. */
function Ignored({
  picture,
  span,
  side,
}: {
  picture: Picture;
  span: Span;
  side: 'start' | 'end';
}): ReactNode {
  return (
    span[0] < span[1] && (
      <li>
        No <code>{side === 'start' ? '^' : '$'}</code> ties this match to the {side} of the line, so{' '}
        <Quote text={picture.subject} span={span} most={31} /> {side === 'start' ? 'before' : 'after'} it is
        passed over.
      </li>
    )
  );
}

export function Unwanted({ picture, match }: { picture: Picture; match: SelectedMatch }): ReactNode {
  const tests = useWork((work) => work.tests);
  useAsk(
    'leniency',
    tests.flatMap(({ text, mustMatch }) => (mustMatch ? [text] : [])),
  );
  const { subject, leniency } = picture;
  const [start, end] = match.groups[0]!;
  const [before, after]: Span[] = [
    [subject.lineAt(start).from, start],
    [end, subject.lineAt(end).to],
  ];
  const isPartial = before[0] < start || end < after[1];
  // Beside a missing anchor, a guess would only distract.
  const parts = leniency?.parts.filter(({ isUnusual }) => isUnusual || !isPartial) ?? [];
  return (
    <div className="unwanted">
      <h3>This line must not match. What let it through</h3>
      <ul>
        <Ignored picture={picture} span={before} side="start" />
        <Ignored picture={picture} span={after} side="end" />
        {parts.map((part) => (
          <li key={part.node}>
            <Part picture={picture} part={part} />
          </li>
        ))}
        {leniency && !isPartial && parts.length === 0 && <li>The pattern spells out this very text.</li>}
      </ul>
    </div>
  );
}
