/** The button of a fix, and what the fix would do. In a command, it is tried there. */
import { lazy, type ReactNode, Suspense, useId } from 'react';
import type { Message } from '../../engine/message.ts';
import { t } from '../locales/words.ts';
import type { TriedFix } from '../view/commandTrials.ts';
import { shortened } from '../words/visible.ts';
import { isRead, useWork } from '../work/store.ts';
import { AnswerButton } from './AnswerButton.tsx';
import { FixPreview, type PreviewedFix } from './FixPreview.tsx';
import { Prose } from './Quote.tsx';
import './fix.css';

const CommandFixPreview = lazy(() => import('./CommandFixPreview.tsx'));

export type ShownFix = PreviewedFix & TriedFix & { label: Message };

interface FixOfferProps {
  fix: ShownFix;
  /** Whether the fix is one for the work as it is now: see `isOfPattern`. */
  isCurrent?(): boolean;
  onApply(): void;
  /** It follows the preview. */
  children?: ReactNode;
}

export function FixOffer({ fix, isCurrent = isRead, onApply, children }: FixOfferProps): ReactNode {
  const id = useId();
  const isInCommand = useWork(({ command }) => command !== null);
  const title = fix.pattern === undefined ? undefined : shortened(fix.pattern, 300);
  return (
    <span className="fix">
      <AnswerButton
        className="small"
        title={title}
        aria-describedby={id}
        isCurrent={isCurrent}
        onClick={onApply}
      >
        <span>
          <Prose>{fix.label}</Prose>
        </span>
      </AnswerButton>{' '}
      <span className="fix-effect" id={id}>
        <Suspense>{isInCommand ? <CommandFixPreview fix={fix} /> : <FixPreview {...fix} />}</Suspense>
        {fix.groups && ` ${t`(renumbers groups)`}`}
        {children}
      </span>
    </span>
  );
}
