import type { ReactNode } from 'react';
import { formatCount } from '../../../engine/limits.ts';
import { useFinding } from '../../connection/matchWorker.ts';
import { currentPicture, useLooksStale, useResults } from '../../connection/results.ts';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useLast } from '../../ui/useLast.ts';
import { showSelection } from '../../view/navigation.ts';
import { moveToUnmatched, useShownLines } from '../../view/unmatchedLines.ts';
import { counted } from '../../words/visible.ts';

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

  return (
    <SmallButton
      className="quiet unmatched-count"
      title={`${counted(count, 'line')} without a match. Go to the next`}
      onClick={goOn}
    >
      <span>
        {formatCount(count)} <span className="unit">{count === 1 ? 'line' : 'lines'} </span>without
      </span>
    </SmallButton>
  );
}
