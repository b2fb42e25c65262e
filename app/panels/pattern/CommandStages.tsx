/** The pipeline at the cursor as a row of stages, each with the number of lines that it prints. */
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FlowView, RegexView } from '../../../engine/command/check/describe.ts';
import { msg, plural } from '../../../engine/message.ts';
import { useCommandAnswers, useCommandFinding } from '../../connection/commandWorker.ts';
import { inWords, t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { currentView, moveCursor, showRegex, useCursor } from '../../view/commandMode.ts';
import { useLayout } from '../../view/layout.ts';
import { indexIn } from '../../view/lens.ts';
import { showTab } from '../../view/tabs.ts';
import { useWork } from '../../work/store.ts';
import './stages.css';

const linesOf = (count: number): string => inWords(plural(count, msg`${count} line`, msg`${count} lines`));

/** Shows what a stage prints, and its first regex unless one of its regexes is shown already. */
function showStage(flow: number, stage: number, isLast: boolean): void {
  const view = currentView();
  const isOfStage = (regex?: RegexView): boolean => regex?.flow === flow && regex.stage === stage;
  const first = view?.regexes.findIndex(isOfStage) ?? -1;
  if (first >= 0 && !isOfStage(view!.regexes[indexIn(view!, useWork.getState().regex)])) showRegex(first);
  moveCursor({ stage: isLast ? null : stage });
  showTab('output');
}

function Row({ flow: { stages, stop }, index }: { flow: FlowView; index: number }): ReactNode {
  const shown = useCursor(({ stage }) => stage) ?? stages.length - 1;
  const answer = useCommandFinding('lineCounts', { flow: index });
  const [total, ...counts] = answer?.counts ?? [];
  // One subject is seldom what a script reads, so there an empty output is no finding.
  const isScript = useLayout(({ job }) => job === 'script');
  const firstSilent = total > 0 && !isScript ? counts.indexOf(0) : -1;
  const arrow = <ChevronRight size={12} aria-hidden />;
  return (
    <ol
      className={classes('stages', !answer?.isCurrent && 'overdue')}
      aria-label={t`Stages`}
      aria-busy={!answer?.isCurrent}
    >
      <li>{answer ? linesOf(total ?? 0) : t`Subject`}</li>
      {stages.map((name, at) => {
        const count = counts.at(at);
        const title =
          count === undefined ? msg`Leftmost cannot tell what ${name} prints` : msg`Show what ${name} prints`;
        return (
          <li key={at}>
            {arrow}
            <button
              type="button"
              className={classes('quiet small', at === firstSilent && 'silent')}
              title={answer && inWords(title)}
              aria-pressed={stages.length > 1 && at === shown}
              onClick={() => showStage(index, at, at === stages.length - 1)}
            >
              <code>{name}</code>{' '}
              {at === firstSilent ? t`prints nothing` : count !== undefined ? inWords(count) : answer && '?'}
            </button>
          </li>
        );
      })}
      {stop !== null && (
        <li>
          {arrow}
          <span className="unrun">
            <code>{stop}</code> {t`not run`}
          </span>
        </li>
      )}
    </ol>
  );
}

/** The row keeps its height with no flow to show, so that the panes do not move while one is typed. */
export function CommandStages(): ReactNode {
  const index = useCursor(({ flow }) => flow);
  const flow = useCommandAnswers(({ command }) => command?.flows[index]);
  return flow && !flow.harm ? <Row flow={flow} index={index} /> : <div className="stages" />;
}
