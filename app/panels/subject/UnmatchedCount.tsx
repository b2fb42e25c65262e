import type { ReactNode } from 'react';
import { msg, plural } from '../../../engine/message.ts';
import { useFinding } from '../../connection/matchWorker.ts';
import { currentPicture, useLooksStale, useResults } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useLast } from '../../ui/useLast.ts';
import { showSelection } from '../../view/navigation.ts';
import { moveToUnmatched, useShownLines } from '../../view/unmatchedLines.ts';

/** The click that opens the bar stays with a line that is selected already. */
function goOn(): void {
  const opens = useShownLines.getState().shown === null;
  if (opens) useShownLines.setState({ shown: 'all' });
  if (opens && currentPicture()?.selection.kind === 'line') showSelection();
  else moveToUnmatched(1);
}

/** How many lines have no match, when some have one. It leads to the next of them, and opens the bar for the rest. */
export function UnmatchedCount(): ReactNode {
  const answer = useFinding('unmatched', true);
  const unmatched = useLast(answer?.lines ? answer : undefined);
  const isStale = useLooksStale(unmatched);
  const hasMatches = useResults(({ tally, picture }) => Boolean(tally?.count && picture));
  const count = unmatched?.lines?.count;
  if (!count || !hasMatches || isStale) return null;

  const label = inWords(plural(count, msg`${count} unmatched line`, msg`${count} unmatched lines`));
  return (
    <SmallButton
      className="quiet unmatched-count"
      aria-label={label}
      title={t`Go to the next line without a match (F4)`}
      onClick={goOn}
    >
      <span className="long">{label}</span>
      <span className="short">{t`${count} unmatched`}</span>
    </SmallButton>
  );
}
