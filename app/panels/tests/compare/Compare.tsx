/** The pattern beside a second one: what is true of every line, and then what changes in the subject. */
import { type ReactNode, useRef } from 'react';
import { useFinding } from '../../../connection/matchWorker.ts';
import { useLooksStale } from '../../../connection/results.ts';
import { t } from '../../../locales/words.ts';
import { Awaited } from '../../../ui/Awaited.tsx';
import { classes } from '../../../ui/classes.ts';
import { useWork } from '../../../work/store.ts';
import { Changes } from './Changes.tsx';
import { SecondField } from './Second.tsx';
import { SecondAdvice } from './SecondAdvice.tsx';
import { Verdict } from './Verdict.tsx';
import './compare.css';

function Findings({ onFixed }: { onFixed(): void }): ReactNode {
  const second = useWork((work) => work.second);
  const comparison = useFinding('comparison', second);
  const isStale = useLooksStale(comparison);
  return (
    <div className={classes('scroll', isStale && 'stale')} aria-busy={isStale} inert={isStale}>
      <SecondAdvice error={comparison?.kind === 'invalid' ? comparison.message : null} onFixed={onFixed} />
      {comparison?.kind === 'compared' ? (
        <>
          <Verdict comparison={comparison} />
          <Changes />
        </>
      ) : (
        comparison?.kind !== 'invalid' && <Awaited className="empty">{t`Comparing…`}</Awaited>
      )}
    </div>
  );
}

export function Compare({ takesFocus }: { takesFocus: boolean }): ReactNode {
  const hasSecond = useWork(({ second }) => second !== null);
  const field = useRef<HTMLInputElement>(null);
  return (
    <div className="pane-body compare">
      <SecondField takesFocus={takesFocus} field={field} />
      {hasSecond ? (
        <Findings onFixed={() => field.current!.focus()} />
      ) : (
        <p className="footnote">
          {t`Find out whether two patterns match the same lines. To see what your edits change, choose an earlier version.`}
        </p>
      )}
    </div>
  );
}
