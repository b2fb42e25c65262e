/** What is said under an answer, whatever the kind of exercise. */
import type { ReactNode } from 'react';
import { Prose } from '../ui/Quote.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';

export function Right({ moral = '' }: { moral?: string }): ReactNode {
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
