/** One line of the subject on its way through the command: each sed command that ran, and the pattern space after it. */
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../../engine/limits.ts';
import type { StageTrace } from '../../command/inside.ts';
import { useCommandFinding } from '../../state/commandWorker.ts';
import { useDesk } from '../../state/store.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Quote } from '../../ui/Quote.tsx';
import { counted, lineCount, visible } from '../../words/visible.ts';

const LONGEST = 1000;

function Space({ text }: { text: string }): ReactNode {
  return <Quote text={text} span={[0, text.length]} most={LONGEST} />;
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
  d: 'deleted, and the cycle ends',
  q: 'quits',
  Q: 'quits without printing',
};

type Step = NonNullable<StageTrace['steps']>[number];

function Effect({
  step: { name, outcome, space },
  before,
}: {
  step: Step;
  before: string | undefined;
}): ReactNode {
  if (outcome === 'skipped') return 'not selected';
  if (outcome === 'failed')
    return <span className="muted">{name === 's' ? 'no match' : 'does not branch'}</span>;
  const words = STEERING[name] ?? (space === before ? 'the same' : null);
  if (words) return <span className="muted">{words}</span>;
  return <Changed text={space} before={before ?? ''} />;
}

function Steps({ steps, input }: { steps: Step[]; input: string | undefined }): ReactNode {
  return steps.map(({ source, outcome, hold, printed }, at) => (
    <tr key={at} className={outcome}>
      <th scope="row">
        <Space text={source} />
      </th>
      <td>
        <Effect step={steps[at]} before={steps[at - 1]?.space ?? input} />
        {hold !== (steps[at - 1]?.hold ?? '') && (
          <div className="muted">
            hold space <Space text={hold} />
          </div>
        )}
        {printed !== '' && (
          <div className="muted">
            prints <Space text={printed.replace(/\n$/, '')} />
          </div>
        )}
      </td>
    </tr>
  ));
}

function Stage({
  name,
  steps,
  moreSteps,
  printed,
  input,
}: StageTrace & { input: string | undefined }): ReactNode {
  return (
    <>
      {steps && <Steps steps={steps} input={input} />}
      {moreSteps > 0 && (
        <tr className="skipped">
          <td colSpan={2}>and {counted(moreSteps, 'more command')}</td>
        </tr>
      )}
      <tr className="outcome">
        <th scope="row">{name} prints</th>
        <td>
          {printed.length === 0 && <span className="muted">nothing from this line</span>}
          {!steps && printed.length === 1 && printed[0] === input ? (
            <span className="muted">the same</span>
          ) : (
            printed.map((text, at) => (
              <div key={at}>
                <Space text={text} />
              </div>
            ))
          )}
        </td>
      </tr>
    </>
  );
}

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
              {...stage}
              input={
                at > 0 ? all[at - 1].printed[0] : subject.sliceString(from, Math.min(to, from + LONGEST))
              }
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
