import type { ReactNode } from 'react';
import { useAsk } from '../../connection/matchWorker.ts';
import type { Picture } from '../../connection/results.ts';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useIsUntouchedDemo } from '../../ui/useIsUntouchedDemo.ts';
import { useLast } from '../../ui/useLast.ts';
import { showWhy } from '../../view/view.ts';
import { enginesThat } from '../../words/engines.ts';

/** Says so when another engine would give other groups, or the tool's own are in doubt, and leads to Why. */
export function OthersDiffer({ picture }: { picture: Picture }): ReactNode {
  const isWanted = !useIsUntouchedDemo();
  useAsk('differing', isWanted || null);
  // It comes a moment after the groups.
  const engines = useLast(picture.differing)?.compared;
  if (!isWanted || !engines || (!engines.doubt && engines.other.length === 0)) return null;
  return (
    <SmallButton className="others-differ push" onClick={showWhy}>
      {engines.doubt ? 'Groups not certain' : enginesThat('differ', engines.other)}
    </SmallButton>
  );
}
