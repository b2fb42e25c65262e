import { type ReactNode, useEffect, useState } from 'react';
import { msg } from '../../../engine/message.ts';
import { isStopped, setStopped, useCommandAnswers } from '../../connection/commandWorker.ts';
import { GRACE_MS } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useLast } from '../../ui/useLast.ts';

interface OutputStatusProps {
  /** How the newest run that has ended did so. It may be of an older command. */
  text: string | undefined;
  isOver: boolean;
  /** The share of the subject that has been read. */
  progress: number | undefined;
}

/** A short run leaves the last text in its place, or each key would flash. A long one can be stopped. */
export function OutputStatus({ text, isOver, progress }: OutputStatusProps): ReactNode {
  const last = useLast(text);
  const hasStopped = useCommandAnswers(isStopped) && !isOver;
  const [isLate, setIsLate] = useState(false);
  useEffect(() => {
    if (isOver) return undefined;
    const timer = setTimeout(setIsLate, 2 * GRACE_MS, true);
    return () => (clearTimeout(timer), setIsLate(false));
  }, [isOver]);
  if (!hasStopped && !isLate && last !== undefined)
    return <span className={classes('output-status', !isOver && 'overdue')}>{last}</span>;
  return (
    <span className="output-status running">
      {inWords(hasStopped ? msg`Stopped` : msg`Running…`)}
      {isLate && !hasStopped && <progress aria-label={t`Progress through the subject`} value={progress} />}
      {(isLate || hasStopped) && (
        <SmallButton onClick={() => setStopped(!hasStopped)}>
          {inWords(hasStopped ? msg`Continue` : msg`Stop`)}
        </SmallButton>
      )}
    </span>
  );
}
