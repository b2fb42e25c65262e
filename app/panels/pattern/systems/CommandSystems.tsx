/** How a command fares on the two systems that are not chosen. */
import type { ReactNode } from 'react';
import { commandWorker, isOfSource, useCommandAnswers } from '../../../connection/commandWorker.ts';
import { useLast } from '../../../ui/useLast.ts';
import { takeSource } from '../../../view/commandMode.ts';
import { useAskInPauses } from './pause.ts';
import { SystemsLine } from './SystemsLine.tsx';

const askForSystems = (): (() => void) => commandWorker.ask('elsewhere', {});

export function CommandSystems(): ReactNode {
  useAskInPauses(askForSystems);
  const comparison = useLast(useCommandAnswers(({ elsewhere }) => elsewhere));
  const isStale = useCommandAnswers(
    ({ revision, source }) => revision !== comparison?.revision || !isOfSource(comparison, source),
  );
  return (
    comparison && (
      <SystemsLine
        comparison={comparison}
        isStale={isStale}
        textOf={({ line }) => line}
        apply={(rewrite) => {
          const isCurrent = isOfSource(comparison);
          if (isCurrent) takeSource(rewrite);
          return isCurrent;
        }}
      />
    )
  );
}
