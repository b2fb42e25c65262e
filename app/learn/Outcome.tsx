/** What is said under an answer, whatever the kind of exercise. */
import type { ReactNode } from 'react';
import { list, type Message } from '../../engine/message.ts';
import { inWords, t } from '../locales/words.ts';
import { Phrase, PLACE, placeOf } from '../ui/Phrase.tsx';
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

/** Two sentences, with the space between them that the language has, if any. */
export function Verdict({ children }: { children: [ReactNode, ReactNode] }): ReactNode {
  return (
    <p>
      <Phrase message={list([PLACE, placeOf(1)], 'sentences')}>{children}</Phrase>
    </p>
  );
}

export function Right({ moral }: { moral?: Message }): ReactNode {
  return (
    <div className="feedback stack right">
      <Verdict>
        <strong className="passes">{t`Correct.`}</strong>
        {moral && <Prose>{moral}</Prose>}
      </Verdict>
    </div>
  );
}

interface WrongProps {
  children: ReactNode;
  /** What to do about it. */
  action?: { label: Message; run(): unknown };
}

export function Wrong({ children, action }: WrongProps): ReactNode {
  return (
    <div className="feedback stack">
      {children}
      {action && <SmallButton onClick={action.run}>{inWords(action.label)}</SmallButton>}
    </div>
  );
}
