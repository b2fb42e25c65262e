/** What the command prints, as far as it can be run. */
import { type ReactNode, useMemo } from 'react';
import type { FlowView } from '../../../engine/command/check/describe.ts';
import { msg, plural, sentences } from '../../../engine/message.ts';
import {
  commandWorker,
  currentSource,
  useCommandAnswers,
  useCommandFinding,
} from '../../connection/commandWorker.ts';

import { inWords, t } from '../../locales/words.ts';
import { Choice } from '../../ui/Choice.tsx';
import { classes } from '../../ui/classes.ts';
import { Note } from '../../ui/Note.tsx';
import { Phrase, PLACE } from '../../ui/Phrase.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { moveCursor, useCursor, useIsSubject } from '../../view/commandMode.ts';
import { useWraps } from '../../view/wrapping.ts';
import { lookAt, useWork } from '../../work/store.ts';
import type { Printed } from '../../worker/findings/running.ts';
import { Lines, TakeAway, usePaging } from './Lines.tsx';
import { OutputStatus } from './OutputStatus.tsx';
import { useHasChosen, useSelectedLine, useTopLine } from './subjectLine.ts';
import { Trace } from './Trace.tsx';
import './output.css';

const pick = (tracedLine: number): void => lookAt({ outputView: 'steps', tracedLine });

function statusText({ ending, count, page }: Printed): string | undefined {
  if (!ending) return undefined;
  const lines = plural(count, msg`${count} line`, msg`${count} lines`);
  if ('status' in ending) return t`${lines}, exit status ${ending.status}`;
  return page ? inWords(lines) : '';
}

/** The line of the user's subject that a line in the subject's editor came from. */
function useOrigin(line: number): number {
  const isDerived = useWork((work) => work.isDerived);
  const origins = useCommandAnswers(({ reached }) => reached?.origins);
  return isDerived ? Math.max(0, origins?.[Math.min(line, origins.length - 1)] ?? 0) : line;
}

function Remarks({
  flow,
  printed: { ending, page },
  isLast,
}: {
  flow: FlowView;
  printed: Printed;
  isLast: boolean;
}): ReactNode {
  const isLiteral = useIsSubject(flow.literal);
  const remarks = [
    flow.literal !== null &&
      !isLiteral &&
      msg`This output comes from the subject, and not from the text in the command.`,
    isLast &&
      flow.isInPlace &&
      msg`With \`-i\`, ${flow.stages.at(-1)!} prints nothing. This output becomes the file’s new text.`,
    isLast && flow.sink !== null && msg`The output goes to ${flow.sink}, and not to standard output.`,
    ending && 'note' in ending && ending.note,
  ];
  return (
    <div className="output-notes" aria-live="polite">
      {ending && 'error' in ending && <Note severity="error" message={ending.error} />}
      {ending && 'stop' in ending && (
        <Note
          severity="warning"
          message={sentences(
            page ? msg`The output stops here.` : msg`Leftmost cannot tell what this command prints.`,
            ending.stop,
            !!ending.next && msg`The text below is the input of \`${ending.next}\`.`,
          )}
        />
      )}
      {remarks.map((remark, at) => remark && <Note key={at} severity="info" message={remark} />)}
    </div>
  );
}

export default function CommandOutput(): ReactNode {
  const line = useCommandAnswers(({ source }) => source.line);
  const flows = useCommandAnswers(({ command }) => command?.flows);
  const index = useCursor(({ flow }) => flow);
  const flow = flows?.[index];
  const stage = useCursor((cursor) => cursor.stage);
  const subjectLines = useCommandAnswers(({ subject }) => subject.lines);
  const wanted = useWork((work) => work.outputView);
  const view = flow?.hasSteps ? wanted : 'all';
  const paging = usePaging(useOrigin(useTopLine()), view === 'changed');
  const printed = useCommandFinding('printed', flow ? { flow: index, stage, page: paging.request } : null);

  const views = useMemo(() => ({ all: t`All lines`, changed: t`Changed`, steps: t`Steps` }), []);
  const wraps = useWraps();
  const hasChosen = useHasChosen();
  const selected = useSelectedLine(hasChosen || view === 'steps');
  const origin = useOrigin(selected);
  const picked = useWork((work) => work.tracedLine);

  if (!line.trim()) return <p className="empty">{t`The output of your command will appear here.`}</p>;
  if (!flows) return <p className="empty waiting">{t`Reading the command…`}</p>;
  if (!flow)
    return (
      <p className="empty">{t`Leftmost cannot run any of the tools in this command, so there is no output.`}</p>
    );
  if (flow.harm) {
    return (
      <div className="output-notes harm">
        <Note severity="error" message={sentences(msg`No output is shown.`, flow.harm)} />
      </div>
    );
  }
  const isOver = printed?.isCurrent && printed.isDone;
  const [start, end] = flow.span;
  return (
    <div className="pane-body">
      <div className="toolbar">
        {flow.hasSteps && (
          <Choice
            label={t`View`}
            value={view}
            choices={views}
            onChange={(outputView) => lookAt({ outputView })}
          />
        )}
        <OutputStatus
          text={printed && statusText(printed)}
          isOver={Boolean(isOver)}
          progress={
            printed?.isCurrent && printed.count < subjectLines - 1 ? printed.count / subjectLines : undefined
          }
        />
        <TakeAway
          whole={
            printed?.page
              ? () => commandWorker.runTask('wholeOutput', { ...currentSource(), flow: index, stage })
              : null
          }
        />
      </div>
      <div className={classes('pane-body', !printed?.isCurrent && 'overdue')} aria-busy={!isOver}>
        {!flow.isWholeLine && (
          <p className="footnote part">
            <Phrase message={msg`Output of ${PLACE} only`}>
              <code>{line.slice(start, end)}</code>
            </Phrase>
          </p>
        )}
        {stage !== null && view !== 'steps' && (
          <div className="output-notes">
            <Note severity="info" message={msg`This is the output of \`${flow.stages[stage]}\`.`}>
              <SmallButton onClick={() => moveCursor({ stage: null })}>{t`Show the last stage`}</SmallButton>
            </Note>
          </div>
        )}
        {printed && <Remarks flow={flow} printed={printed} isLast={stage === null} />}
        {view === 'steps' ? (
          <Trace flow={index} line={picked ?? origin} onPick={pick} />
        ) : (
          printed?.page && (
            <Lines
              page={printed.page}
              paging={paging}
              wraps={wraps}
              selected={hasChosen ? origin : null}
              none={
                printed.input.page.onlyChanged
                  ? t`None of the printed lines was changed.`
                  : t`Nothing is printed.`
              }
              onPick={flow.hasSteps ? pick : undefined}
            />
          )
        )}
      </div>
    </div>
  );
}
