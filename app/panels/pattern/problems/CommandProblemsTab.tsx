/** The Problems tab of a command or a script. */
import { type ReactNode, useEffect, useState } from 'react';
import type { Report } from '../../../../engine/command/check/report/problem.ts';
import { list, type Message, msg, plural, sentences, type Slot } from '../../../../engine/message.ts';
import { SYSTEM_NAMES } from '../../../../engine/systems/tools.ts';
import {
  type CommandAnswers,
  commandWorker,
  isOfSource,
  useCommandAnswers,
} from '../../../connection/commandWorker.ts';
import { inWords, t } from '../../../locales/words.ts';
import { notify } from '../../../notices.ts';
import { SmallButton } from '../../../ui/SmallButton.tsx';
import { takeSource } from '../../../view/commandMode.ts';
import { useIsTaught } from '../../../view/layout.ts';
import { useDesk } from '../../../work/store.ts';
import { SYSTEMS, toText } from '../../../work/work.ts';
import type { OutputOf } from '../../../worker/findings/index.ts';
import { focusEditor } from '../focusEditor.ts';
import { ProblemsList } from './ProblemsList.tsx';
import { type Entry, isProblem } from './problems.ts';
import { safeCount, useCommandProblems } from './useCommandProblems.ts';

function take(result: OutputOf<'allFixed'>['result']): void {
  if (!result) return notify('change', 'info', msg`None of the fixes could be made safely.`);
  const { source, fixed, left } = result;
  takeSource(source);
  focusEditor();
  const message = sentences(
    plural(
      fixed,
      msg`Fixed one problem. To undo this, press Ctrl+Z or ⌘Z.`,
      msg`Fixed ${fixed} problems. To undo this, press Ctrl+Z or ⌘Z.`,
    ),
    left > 0 &&
      plural(
        left,
        msg`One other problem needs your decision.`,
        msg`${left} other problems need your decision.`,
      ),
  );
  notify('change', 'info', message);
}

function FixAll({ report }: { report: Report }): ReactNode {
  const [isBusy, setBusy] = useState(false);
  useEffect(() => {
    if (!isBusy) return undefined;
    const before = useCommandAnswers.getState().allFixed;
    const stops = [
      commandWorker.ask('allFixed', {}),
      // The fixes of an older text would undo what was typed since, so any edit calls them off.
      useDesk.subscribe(({ open }, old) => open.work.command !== old.open.work.command && setBusy(false)),
      useCommandAnswers.subscribe(({ allFixed }) => {
        if (!allFixed || allFixed === before || !isOfSource(allFixed)) return;
        stop();
        setBusy(false);
        take(allFixed.result);
      }),
    ];
    const stop = (): void => stops.forEach((each) => each());
    return stop;
  }, [isBusy]);
  const count = safeCount(report.problems);
  if (count < 2) return null;

  return (
    <>
      <SmallButton className="primary" disabled={isBusy} onClick={() => setBusy(true)}>
        {t`Fix all`}
      </SmallButton>
      <span className="muted">{t`${count} problems have a safe fix.`}</span>
    </>
  );
}

/** It names only systems that have problems: a count of 0 would speak for the parts that were not checked. */
function CountsBySystem({ entries }: { entries: Entry[] }): ReactNode {
  const problems = entries.filter(isProblem);
  if (problems.length < 2 || !problems.some(({ systems = [] }) => systems.length > 0)) return null;
  const counts = SYSTEMS.flatMap((system) => {
    const { length } = problems.filter(({ systems = [] }) => systems.includes(system));
    return length > 0 ? msg`${length} on ${SYSTEM_NAMES[system]}` : [];
  });
  const { length: everywhere } = problems.filter(({ systems = [] }) => systems.length === 0);
  if (everywhere > 0) counts.push(msg`${everywhere} on all systems`);
  return <span className="muted push">{inWords(list(counts, 'comma'))}</span>;
}

const LINES_NAMED = 10;

function coverageOf({ checked, systems, skipped, input }: NonNullable<CommandAnswers['report']>): Message {
  const text = toText(input.line.trimEnd());
  const names = [...new Set(skipped.map(({ name }) => name))].map((name): Slot => {
    const starts = skipped.flatMap((call) => (call.name === name ? Math.min(call.span[0], text.length) : []));
    const lines = [...new Set(starts.map((start) => text.lineAt(start).number))];
    if (text.lines === 1 || lines.length > LINES_NAMED) return name;
    return plural(lines.length, msg`${name} (line ${lines[0]})`, msg`${name} (lines ${list(lines)})`);
  });
  return sentences(
    checked.length > 0 &&
      msg`Checked for ${list(systems.map((system) => SYSTEM_NAMES[system]))}: ${list(checked)}.`,
    names.length > 0 && msg`Not checked, or only partly checked: ${list(names)}.`,
    msg`Leftmost checks only text tools. It does not check the options of other commands, such as date.`,
  );
}

export default function CommandProblemsTab(): ReactNode {
  const { report, ...problems } = useCommandProblems();
  const knowsSystems = useIsTaught('systems');
  if (!report && problems.entries.length === 0) return <p className="empty waiting">{t`Checking…`}</p>;
  return (
    <>
      {report && knowsSystems && (
        <div className="toolbar fix-all">
          <FixAll report={report} />
          <CountsBySystem entries={problems.entries} />
        </div>
      )}
      <ProblemsList problems={problems} coverage={report && knowsSystems ? coverageOf(report) : undefined} />
    </>
  );
}
