/** One line of the subject on its way through the command: each cycle of sed, each rule of awk, and what they do. */
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CycleTrace, StageTrace, StepTrace } from '../../../engine/command/line/trace.ts';
import { type Message, msg, plural } from '../../../engine/message.ts';
import { useCommandFinding } from '../../connection/commandWorker.ts';
import { inWords, t } from '../../locales/words.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { PLACE } from '../../ui/Phrase.tsx';
import { Quote } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { lineCount, visible } from '../../words/visible.ts';
import { useDesk } from '../../work/store.ts';
import { Records } from './Records.tsx';
import { Detail, LeftOut } from './StepParts.tsx';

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

const DELETES = msg`deletes the pattern space, and ends the cycle`;

/** What the commands do that steer the script. */
const STEERING: Record<string, Message | undefined> = {
  '{': msg`enters the block`,
  b: msg`branches`,
  t: msg`branches`,
  T: msg`branches`,
  c: DELETES,
  d: DELETES,
  q: msg`quits`,
  Q: msg`quits without printing`,
};

function steering({ name, read, changesSpace }: StepTrace): Message | undefined {
  if (name === 'D' && !changesSpace) return DELETES;
  if ((name === 'n' || name === 'N') && read === null) return msg`there is no next line, so sed ends`;
  return STEERING[name];
}

function Hold({ text }: { text: string }): ReactNode {
  return (
    <Detail message={msg`hold space ${PLACE}`}>
      <Space text={text} />
    </Detail>
  );
}

function Prints({ text, isQueued }: { text: string; isQueued?: boolean }): ReactNode {
  return (
    text !== '' && (
      <Detail message={isQueued ? msg`will print ${PLACE}` : msg`prints ${PLACE}`}>
        <Space text={text.replace(/\n$/, '')} />
      </Detail>
    )
  );
}

/** In the order in which it happens: `n` prints before it reads, and `s///p` after it replaces. */
function Effect({ step, before }: { step: StepTrace; before: { space: string } }): ReactNode {
  const { name, outcome, space, hold, printed, queued, read } = step;
  if (outcome === 'skipped') return t`not selected`;
  if (outcome === 'failed')
    return <span className="muted">{name === 's' ? t`no match` : t`does not branch`}</span>;
  const showsHold = step.changesHold || 'hHx'.includes(name);
  const showsSpace = step.changesSpace || read !== null || name === 'x';
  const remark = steering(step) ?? (showsSpace || showsHold || printed || queued ? null : msg`unchanged`);
  const text = 'nDgx'.includes(name) ? (
    <Space text={space} />
  ) : (
    <Changed text={space} before={before.space} />
  );
  return (
    <>
      {name !== 's' && <Prints text={printed} />}
      {read !== null ? (
        <Detail message={name === 'n' ? msg`reads the next line ${PLACE}` : msg`adds the next line ${PLACE}`}>
          {text}
        </Detail>
      ) : (
        showsSpace && <div>{text}</div>
      )}
      {name === 's' && <Prints text={printed} />}
      {showsHold && <Hold text={hold} />}
      <Prints isQueued text={queued} />
      {remark && <div className="muted">{inWords(remark)}</div>}
    </>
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
          <th scope="row">{start ?? t`Start of cycle`}</th>
          <td>
            {start && <Space text={space} />}
            {hold !== '' && <Hold text={hold} />}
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
          <th scope="row">{t`End of cycle`}</th>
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
    if (earlierSteps > 0)
      return inWords(
        plural(earlierSteps, msg`After ${earlierSteps} command`, msg`After ${earlierSteps} commands`),
      );
    if (read === null) return t`After D`;
    return at > 0 ? t`New cycle` : space === input ? null : t`Start of cycle`;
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
      {moreSteps > 0 && (
        <LeftOut>
          {plural(moreSteps, msg`and ${moreSteps} more command`, msg`and ${moreSteps} more commands`)}
        </LeftOut>
      )}
    </>
  );
}

function remarkOn({ outcome, cycles, records, printed }: StageTrace): string | null {
  switch (outcome) {
    case 'starved':
      return t`no text from this line reaches this stage`;
    case 'unread':
      return records
        ? t`nothing: no rule is tried on this line`
        : t`nothing: the tool quits before it reads this line`;
    case 'broken':
      return printed.length > 0
        ? t`Leftmost cannot tell what else this stage prints`
        : t`Leftmost cannot tell what this stage prints`;
    case 'ran':
      if (printed.length > 0) return null;
      if (!cycles) return t`nothing from this line`;
      return inWords(plural(cycles.length, msg`nothing in this cycle`, msg`nothing in these cycles`));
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
        <th scope="row">{stage.outcome === 'starved' ? name : t`${name} prints`}</th>
        <td>
          {!cycles && printed.length === 1 && printed[0] === input ? (
            <span className="muted">{t`the same text`}</span>
          ) : (
            printed.map((text, at) => (
              <div key={at}>
                <Space text={text} />
              </div>
            ))
          )}
          {morePrinted > 0 && (
            <div className="muted">
              {inWords(
                plural(morePrinted, msg`and ${morePrinted} more line`, msg`and ${morePrinted} more lines`),
              )}
            </div>
          )}
          {remark && <div className="muted">{remark}</div>}
          {printedLater !== null && (
            <SmallButton onClick={() => onPick(printedLater)}>
              {t`Go to line ${printedLater + 1}, where this text is printed`}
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
  if (count === 0) return <p className="empty">{t`The subject has no lines.`}</p>;
  const { from, to } = subject.line(line + 1);
  return (
    <div className="scroll" tabIndex={0} role="group" aria-label={t`Steps`}>
      <table className="trace" aria-label={t`Each command, and the pattern space after it`}>
        <tbody className={trace?.isCurrent ? undefined : 'overdue'}>
          <tr className="outcome">
            <th scope="row">
              <div className="pager">
                <IconButton
                  label={t`Previous line`}
                  icon={ChevronLeft}
                  disabled={line === 0}
                  onClick={() => onPick(line - 1)}
                />
                {t`Line ${line + 1}`}
                <IconButton
                  label={t`Next line`}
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
