/** The problems of a bare pattern. Their list opens over the graph, so it moves no pane. */
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { msg } from '../../../../engine/message.ts';
import { matchWorker } from '../../../connection/matchWorker.ts';
import { useAskInPauses } from '../../../connection/pause.ts';
import { useLooksStale, useResults } from '../../../connection/results.ts';
import { readAsCommand } from '../../../editors/pastedCommand.ts';
import { t } from '../../../locales/words.ts';
import { useLast } from '../../../ui/useLast.ts';
import { useIsTaught } from '../../../view/layout.ts';
import { changeMatching, isOfPattern, useWork } from '../../../work/store.ts';
import { useLooksLikeCommand } from '../useLooksLikeCommand.ts';
import { portableOf } from './portable.ts';
import { type Entry, inOrder, type Problems, type Systems } from './problems.ts';
import { ProblemsLine } from './ProblemsLine.tsx';
import { ProblemsList } from './ProblemsList.tsx';
import { useAdvice } from './useAdvice.ts';

const COMMAND_OFFER: Entry = {
  severity: 'warning',
  message: msg`This looks like a whole command.`,
  fixes: [{ label: msg`Read it as a command`, run: () => readAsCommand(useWork.getState().pattern) }],
};

const askForSystems = (): (() => void) => matchWorker.ask('systems', true);

function useSystems(): Systems | null {
  useAskInPauses(askForSystems);
  // The results keep their last answer, which may be of other work.
  const [since] = useState(() => useWork.getState().revision);
  const comparison = useLast(
    useResults(({ systems }) => (systems && systems.revision >= since ? systems : undefined)),
  );
  const isStale = useLooksStale(comparison);
  const isTaught = useIsTaught('systems');
  if (!comparison || !isTaught) return null;
  const portable = portableOf(
    comparison,
    ({ pattern }) => pattern,
    () => isOfPattern(comparison),
    ({ pattern, syntax }) => changeMatching({ pattern, options: { syntax } }),
  );
  return { comparison, isStale, portable };
}

function useProblems(): Problems {
  const [advice, isStale] = useAdvice(true);
  const systems = useSystems();
  const looksLikeCommand = useLooksLikeCommand();
  // A verdict on the text as a pattern would be taken for one on the command.
  if (looksLikeCommand !== false)
    return { entries: looksLikeCommand ? [COMMAND_OFFER] : [], isStale: false, systems: null };
  return { entries: inOrder(advice), isStale, systems };
}

export default function PatternProblems(): ReactNode {
  const problems = useProblems();
  const [isOpen, setOpen] = useState(false);
  const isShown =
    isOpen && (problems.entries.length > 0 || Boolean(problems.systems?.comparison.rows.length));
  const box = useRef<HTMLDivElement>(null);
  const id = useId();
  useEffect(() => {
    if (!isOpen) return undefined;
    // It stays open while the pattern is edited, and gives way when the user turns to the panes that it covers.
    const leave = ({ target }: Event): void =>
      void ((target as Element).closest?.('.workspace') && setOpen(false));
    for (const type of ['click', 'focusin']) addEventListener(type, leave);
    return () => ['click', 'focusin'].forEach((type) => removeEventListener(type, leave));
  }, [isOpen]);

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !isShown) return;
    event.preventDefault();
    setOpen(false);
    box.current!.querySelector<HTMLElement>('.problem-count')!.focus();
  }

  return (
    <div ref={box} className="remarks" onKeyDown={closeOnEscape}>
      <ProblemsLine
        problems={problems}
        isOpen={isShown}
        controls={isShown ? id : undefined}
        onOpen={() => setOpen(!isShown)}
      />
      {isShown && (
        <section id={id} className="problems-menu" aria-label={t`Problems`}>
          <ProblemsList problems={problems} />
        </section>
      )}
    </div>
  );
}
