/** How one group of systems fares: its headline, and what stands behind that. */
import { Check, CircleHelp, CircleX, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Excerpt, SystemComparison } from '../../../../engine/command/check/systems/verdict.ts';
import { msg } from '../../../../engine/message.ts';
import { inWords, t } from '../../../locales/words.ts';
import { Phrase, placeOf } from '../../../ui/Phrase.tsx';
import { InOrder, Prose } from '../../../ui/Quote.tsx';
import { SentenceGap } from '../../../ui/SentenceGap.tsx';
import { earnsTick, sameInWords } from '../../../words/coverage.ts';
import { visible } from '../../../words/visible.ts';
import { type Difference, type Group, headlineOf } from './groups.ts';
import { isGrave } from './problems.ts';

const ICONS: Record<Difference['kind'], LucideIcon> = {
  refused: CircleX,
  differs: TriangleAlert,
  misreads: TriangleAlert,
  runs: Info,
  regroups: Info,
  fragile: Info,
  unknown: CircleHelp,
};

export function Headline({ group }: { group: Group }): ReactNode {
  const { kind } = group.verdict;
  const isSevere = isGrave(group);
  const Icon = kind === 'differs' && !isSevere ? Info : ICONS[kind];
  return (
    <span className="fares" data-kind={kind} data-grave={isSevere || undefined}>
      <Icon size={15} aria-hidden />
      {inWords(headlineOf(group))}
    </span>
  );
}

/** What is the same, and what was not compared. Only what was run gets the tick. */
export function Sameness({ comparison }: { comparison: SystemComparison<unknown> }): ReactNode {
  const message = sameInWords(comparison);
  if (!message) return null;
  const Icon = earnsTick(comparison) ? Check : Info;
  const words = inWords(message);
  return (
    <span className="fares" data-kind="same" title={words}>
      <Icon size={15} aria-hidden />
      <span>{words}</span>
    </span>
  );
}

export function Shown({ excerpt, none }: { excerpt: Excerpt | null; none: string }): ReactNode {
  if (!excerpt) return <span className="unset">{none}</span>;
  const { text, marks } = excerpt;
  if (text === '') return <span className="empty-text">{t`empty`}</span>;
  const part = (from: number, to?: number): ReactNode => <InOrder>{visible(text.slice(from, to))}</InOrder>;
  return (
    <code className="excerpt">
      {marks.map(([start, end], at) => (
        <span key={at}>
          {part(marks[at - 1]?.[1] ?? 0, start)}
          <mark>{part(start, end)}</mark>
        </span>
      ))}
      {part(marks.at(-1)?.[1] ?? 0)}
    </code>
  );
}

export const noneFor = ({ about }: SystemComparison<unknown>): string =>
  about === 'matches' ? t`no match` : t`no line`;

/** The reason behind a headline, short enough for the rest of its line. */
export function Gist({
  group,
  comparison,
}: {
  group: Group;
  comparison: SystemComparison<unknown>;
}): ReactNode {
  const { verdict, names } = group;
  if (!('where' in verdict)) return 'message' in verdict && <Prose>{verdict.message}</Prose>;
  const none = noneFor(comparison);
  const [actual, expected] = [placeOf(0), placeOf(1)];
  const message =
    names.length > 1
      ? msg`${verdict.where} on ${names[0]}: ${actual} instead of ${expected}.`
      : msg`${verdict.where}: ${actual} instead of ${expected}.`;
  return (
    <>
      <Phrase message={message}>
        <Shown excerpt={verdict.actual} none={none} />
        <Shown excerpt={verdict.expected} none={none} />
      </Phrase>
      <SentenceGap />
      {verdict.cause && <Prose>{verdict.cause}</Prose>}
    </>
  );
}
