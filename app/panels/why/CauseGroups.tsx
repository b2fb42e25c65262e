/** The lines without a match, counted by cause. A click goes to the next line of that kind. */
import { ChevronDown, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { type Message, msg, plural, type Slot } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import { useFinding } from '../../connection/matchWorker.ts';
import { useIsCurrent, useLooksStale, useResults } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { AnswerButton } from '../../ui/AnswerButton.tsx';
import { classes } from '../../ui/classes.ts';
import { Prose } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useLast } from '../../ui/useLast.ts';
import { lookAt, useWork } from '../../work/store.ts';
import type { CauseGroups as Sorted, ShownGroup } from '../../worker/findings/misses.ts';
import { code } from './mismatch.ts';

const MOST_SHOWN = 12;

const brief = (text: string): Slot => code(text, [0, text.length], 21);

function labelOf({ kind, source, example }: ShownGroup): Message {
  switch (kind) {
    case 'different':
      return msg`The line has ${brief(example)} instead of ${brief(source)}`;
    case 'missing':
      return msg`${brief(source)} is missing`;
    case 'extra':
      return msg`The line also has ${brief(example)} after ${brief(source)}`;
    case 'unlike':
      return msg`The line is not close to the pattern`;
    case 'blank':
      return msg`The line is empty`;
    case 'long':
      return msg`The line is too long to compare`;
  }
}

function goToNext({ lines }: ShownGroup, after: number): void {
  const start = lines.find((other) => other > after) ?? lines[0];
  lookAt({ focus: { kind: 'cursor', at: useWork.getState().subject.lineAt(start).to }, step: null });
}

/** It stays open while the user moves between lines that match and lines that do not. */
const useIsOpen = create(() => false);

function titleOf(total: number, answer: Sorted | undefined): Message {
  if (!answer) return msg`${total} lines have no match`;
  const { sorted } = answer;
  const count = answer.groups!.length;
  return sorted < answer.total
    ? plural(
        count,
        msg`The first ${sorted} of ${total} unmatched lines have ${count} cause`,
        msg`The first ${sorted} of ${total} unmatched lines have ${count} causes`,
      )
    : plural(
        count,
        msg`${total} unmatched lines have ${count} cause`,
        msg`${total} unmatched lines have ${count} causes`,
      );
}

export function CauseGroups({ line }: { line: Span }): ReactNode {
  const total = useLast(useResults(({ unmatched }) => unmatched?.lines?.count)) ?? 0;
  const fresh = useFinding('causeGroups', total > 1 || null);
  const answer = useLast(fresh?.groups?.length ? fresh : undefined);
  const [isCurrent, isStale] = [useIsCurrent(answer), useLooksStale(answer)];
  const isOpen = useIsOpen();
  if (total < 2) return null;
  const groups = (isOpen && answer?.groups) || [];
  const more = groups.length - MOST_SHOWN;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <div className={classes('cause-groups', isStale && 'stale')}>
      <SmallButton className="quiet" aria-expanded={isOpen} onClick={() => useIsOpen.setState(!isOpen)}>
        <Chevron size={14} aria-hidden />
        <span className="truncated">{inWords(titleOf(answer?.total ?? total, answer))}</span>
      </SmallButton>
      {groups.slice(0, MOST_SHOWN).map((group) => (
        <AnswerButton
          key={group.lines[0]}
          className="quiet"
          title={inWords(labelOf(group)).replaceAll('`', '')}
          aria-current={isCurrent && group.lines.includes(line[0])}
          isCurrent={() => answer!.revision === useWork.getState().revision}
          onClick={() => goToNext(group, line[0])}
        >
          <span className="count">{t`${group.lines.length}`}</span>{' '}
          <span className="truncated">
            <Prose>{labelOf(group)}</Prose>
          </span>
        </AnswerButton>
      ))}
      {more > 0 && (
        <p className="fine-print">
          {inWords(
            plural(more, msg`${more} rarer cause is not listed.`, msg`${more} rarer causes are not listed.`),
          )}
        </p>
      )}
    </div>
  );
}
