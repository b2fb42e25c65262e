/** One line of the subject on its way through the command: each cycle of sed, each rule of awk, and what they do. */
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../../engine/limits.ts';
import type { CycleTrace, StageTrace, StepTrace } from '../../../engine/command/line/trace.ts';
import { useCommandFinding } from '../../connection/commandWorker.ts';
import { t } from '../../locales/words.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Quote } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { counted, lineCount, visible } from '../../words/visible.ts';
import { useDesk } from '../../work/store.ts';
import { Records } from './Records.tsx';

const LONGEST = 1000;

function Space({ text }: { text: string }): ReactNode {
  return <Quote text={text} most={LONGEST} />;
}

/** With the part that differs from `before` marked. */
function Changed({ text, before }: { text: string; before: string }): ReactNode {
  const [now, old] = [[...text], [...before]];
  const most = Math.min(now.length, old.length);
  let [head, tail] = [0, 0];
  while (head < most && now[head] === old[head]) head++;
  while (head + tail < most && now.at(-1 - tail) === old.at(-1 - tail)) tail++;
  if (head + tail === 0) return <Space text={text} />;
  const piece = (from: number, to?: number): string => visible(now.slice(from, to).join(''));
  const end = now.length - tail;
  return (
    <code>
      {piece(0, head)}
      <ins className={head === end ? 'removed' : undefined}>{piece(head, end)}</ins>
      {piece(end)}
    </code>
  );
}

/** What the commands do that steer the script. */
const STEERING: Record<string, string | undefined> = {
  '{': 'selected',
  b: 'branches',
  t: 'branches',
  T: 'branches',
  c: 'deleted, and the cycle ends',
  d: 'deleted, and the cycle ends',
  q: 'quits',
  Q: 'quits without printing',
};

function steering({ name, read, changesSpace }: StepTrace): string | undefined {
  if (name === 'D' && !changesSpace) return STEERING.d;
  if ((name === 'n' || name === 'N') && read === null) return 'there is no next line, so sed ends';
  return STEERING[name];
}

function Detail({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <div>
      <span className="muted">{label}</span> <Space text={text} />
    </div>
  );
}

function Prints({ label = 'prints', text }: { label?: string; text: string }): ReactNode {
  return text !== '' && <Detail label={label} text={text.replace(/\n$/, '')} />;
}

/** In the order in which it happens: `n` prints before it reads, and `s///p` after it replaces. */
function Effect({ step, before }: { step: StepTrace; before: { space: string } }): ReactNode {
  const { name, outcome, space, hold, printed, queued, read } = step;
  if (outcome === 'skipped') return 'not selected';
  if (outcome === 'failed')
    return <span className="muted">{name === 's' ? 'no match' : 'does not branch'}</span>;
  const showsHold = step.changesHold || 'hHx'.includes(name);
  const showsSpace = step.changesSpace || read !== null || name === 'x';
  const words = steering(step) ?? (showsSpace || showsHold || printed || queued ? null : 'the same');
  return (
    <>
      {name !== 's' && <Prints text={printed} />}
      {showsSpace && (
        <div>
          {read !== null && <span className="muted">{name === 'n' ? 'reads' : 'adds'} the next line </span>}
          {'nDgx'.includes(name) ? <Space text={space} /> : <Changed text={space} before={before.space} />}
        </div>
      )}
      {name === 's' && <Prints text={printed} />}
      {showsHold && <Detail label="hold space" text={hold} />}
      <Prints label="will print" text={queued} />
      {words && <div className="muted">{words}</div>}
    </>
  );
}

function LeftOut({ children }: { children: string }): ReactNode {
  return (
    <tr className="skipped">
      <td colSpan={2}>{children}</td>
    </tr>
  );
}

interface CycleProps {
  cycle: CycleTrace;
  /** What to call the row with the spaces that it begins with. Null where the row above it has the pattern space. */
  start: string | null;
  showsEnd: boolean;
}

function Cycle({ cycle, start, showsEnd }: CycleProps): ReactNode {
  const { space, hold, steps, printed } = cycle;
  return (
    <>
      {(start || hold !== '') && (
        <tr className="cycle">
          <th scope="row">{start ?? 'Start of cycle'}</th>
          <td>
            {start && <Space text={space} />}
            {hold !== '' && <Detail label="hold space" text={hold} />}
          </td>
        </tr>
      )}
      {steps.map((step, at) => (
        <tr key={at} className={step.outcome}>
          <th scope="row">
            <Space text={step.source} />
          </th>
          <td>
            <Effect step={step} before={steps[at - 1] ?? cycle} />
          </td>
        </tr>
      ))}
      {showsEnd && printed !== '' && (
        <tr className="muted">
          <th scope="row">End of cycle</th>
          <td>
            <Prints text={printed} />
          </td>
        </tr>
      )}
    </>
  );
}

/** `input` is the line that the row above the stage shows, if it shows just one. */
function Cycles({
  cycles,
  moreSteps,
  input,
}: {
  cycles: CycleTrace[];
  moreSteps: number;
  input?: string;
}): ReactNode {
  // Where the end of one cycle prints just the pattern space, the stage's last row says all of that.
  const isPlain =
    cycles.length === 1 && cycles[0].steps.every(({ printed, queued }) => printed === '' && queued === '');
  const startOf = ({ earlierSteps, read, space }: CycleTrace, at: number): string | null => {
    if (earlierSteps > 0) return `After ${counted(earlierSteps, 'command')}`;
    if (read === null) return 'After D';
    return at > 0 ? 'New cycle' : space === input ? null : 'Start of cycle';
  };
  return (
    <>
      {cycles.map((cycle, at) => (
        <Cycle
          key={at}
          cycle={cycle}
          start={startOf(cycle, at)}
          showsEnd={!isPlain && (moreSteps === 0 || at < cycles.length - 1)}
        />
      ))}
      {moreSteps > 0 && <LeftOut>{`and ${counted(moreSteps, 'more command')}`}</LeftOut>}
    </>
  );
}

function remarkOn({ outcome, cycles, records, printed }: StageTrace): string | null {
  switch (outcome) {
    case 'starved':
      return 'no text reaches it from here';
    case 'unread':
      return records
        ? t`nothing: no rule is tried on this line`
        : 'nothing: it quits before it reads this line';
    case 'broken':
      return `we cannot tell what ${printed.length > 0 ? 'else ' : ''}it prints`;
    case 'ran':
      if (printed.length > 0) return null;
      if (!cycles) return 'nothing from this line';
      return cycles.length === 1 ? 'nothing in this cycle' : 'nothing in these cycles';
  }
}

interface StageProps {
  stage: StageTrace;
  input: string | undefined;
  onPick(line: number): void;
}

function Stage({ stage, input, onPick }: StageProps): ReactNode {
  const { name, cycles, records, moreSteps, printed, morePrinted, printedLater } = stage;
  const remark = remarkOn(stage);
  return (
    <>
      {cycles && <Cycles cycles={cycles} moreSteps={moreSteps} input={input} />}
      {records && <Records records={records} moreRecords={moreSteps} input={input} most={LONGEST} />}
      <tr className="outcome">
        <th scope="row">{stage.outcome === 'starved' ? name : `${name} prints`}</th>
        <td>
          {!cycles && printed.length === 1 && printed[0] === input ? (
            <span className="muted">the same</span>
          ) : (
            printed.map((text, at) => (
              <div key={at}>
                <Space text={text} />
              </div>
            ))
          )}
          {morePrinted > 0 && <div className="muted">and {counted(morePrinted, 'more line')}</div>}
          {remark && <div className="muted">{remark}</div>}
          {printedLater !== null && (
            <SmallButton onClick={() => onPick(printedLater)}>
              Go to line {formatCount(printedLater + 1)}, where its text is printed
            </SmallButton>
          )}
        </td>
      </tr>
    </>
  );
}

const onlyLineOf = ({ printed }: StageTrace): string | undefined =>
  printed.length === 1 ? printed[0] : undefined;

export function Trace({
  flow,
  line: wanted,
  onPick,
}: {
  flow: number;
  line: number;
  onPick(line: number): void;
}): ReactNode {
  const subject = useDesk(({ open }) => open.work.subject);
  // The newline that ends the last line begins no other.
  const count = lineCount(subject);
  const line = Math.min(wanted, count - 1);
  const trace = useCommandFinding('trace', count > 0 ? { flow, origin: line } : null);
  if (count === 0) return <p className="empty">The subject has no lines.</p>;
  const { from, to } = subject.line(line + 1);
  return (
    <div className="scroll" tabIndex={0} role="group" aria-label="Steps">
      <table className="trace" aria-label="Each command, and the pattern space after it">
        <tbody className={trace?.isCurrent ? undefined : 'overdue'}>
          <tr className="outcome">
            <th scope="row">
              <div className="pager">
                <IconButton
                  label="Previous line"
                  icon={ChevronLeft}
                  disabled={line === 0}
                  onClick={() => onPick(line - 1)}
                />
                Line {formatCount(line + 1)}
                <IconButton
                  label="Next line"
                  icon={ChevronRight}
                  disabled={line + 1 === count}
                  onClick={() => onPick(line + 1)}
                />
              </div>
            </th>
            <td>
              <Quote text={subject} span={[from, to]} most={LONGEST} />
            </td>
          </tr>
          {trace?.stages.map((stage, at, all) => (
            <Stage
              key={at}
              stage={stage}
              input={
                at > 0 ? onlyLineOf(all[at - 1]) : subject.sliceString(from, Math.min(to, from + LONGEST))
              }
              onPick={onPick}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
