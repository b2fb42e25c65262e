/** What is said under an answer, whatever the kind of exercise. */
import type { ReactNode } from 'react';
import type { Message } from '../../engine/message.ts';
import { Prose } from '../ui/Quote.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { useLayout } from '../view/layout.ts';

/** A verdict that appears or grows comes into view, unless that would scroll the page away from the panels. */
function keepInView(area: HTMLDivElement): () => void {
  const observer = new ResizeObserver(() => {
    const isInReach =
      !useLayout.getState().isStacked || area.closest('.card')!.contains(document.activeElement);
    if (isInReach && area.firstChild) area.scrollIntoView({ block: 'nearest' });
  });
  observer.observe(area);
  return () => observer.disconnect();
}

export function VerdictArea({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="verdict-area" aria-live="polite" ref={keepInView}>
      {children}
    </div>
  );
}

export function Right({ moral = '' }: { moral?: Message | string }): ReactNode {
  return (
    <div className="feedback stack right">
      <p>
        <strong className="passes">Correct.</strong> <Prose>{moral}</Prose>
      </p>
    </div>
  );
}

interface WrongProps {
  children: ReactNode;
  /** What to do about it. */
  action?: { label: string; run(): unknown };
}

export function Wrong({ children, action }: WrongProps): ReactNode {
  return (
    <div className="feedback stack">
      {children}
      {action && <SmallButton onClick={action.run}>{action.label}</SmallButton>}
    </div>
  );
}
