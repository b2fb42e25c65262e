/** How each system's grep and sed fare with a bare pattern. */
import { type ReactNode, useState } from 'react';
import { matchWorker } from '../../../connection/matchWorker.ts';
import { type Results, useLooksStale, useResults } from '../../../connection/results.ts';
import { useLast } from '../../../ui/useLast.ts';
import { changeMatching, useWork } from '../../../work/store.ts';
import { useLooksLikeCommand } from '../useLooksLikeCommand.ts';
import { useAskInPauses } from './pause.ts';
import { SystemsLine } from './SystemsLine.tsx';

const askForSystems = (): (() => void) => matchWorker.ask('systems', true);

/** The results keep their last answer, which may be of other work. */
function useComparison(): Results['systems'] {
  const [since] = useState(() => useWork.getState().revision);
  return useLast(useResults(({ systems }) => (systems && systems.revision >= since ? systems : undefined)));
}

export default function PatternSystems(): ReactNode {
  useAskInPauses(askForSystems);
  const comparison = useComparison();
  const isStale = useLooksStale(comparison);
  // A verdict on the text as a pattern would be taken for one on the command.
  if (useLooksLikeCommand() !== false) return null;
  return (
    comparison && (
      <SystemsLine
        comparison={comparison}
        isStale={isStale}
        textOf={({ pattern }) => pattern}
        apply={({ pattern, syntax }) => {
          const isCurrent = comparison.revision >= useWork.getState().patternSince;
          if (isCurrent) changeMatching({ pattern, options: { syntax } });
          return isCurrent;
        }}
      />
    )
  );
}
