import { type ReactNode, useState } from 'react';
import { Prose } from '../ui/Quote.tsx';

/** A hint and a solution, each shown only on request. */
export function Help({ hint, children }: { hint: string; children: ReactNode }): ReactNode {
  const [shown, setShown] = useState<'hint' | 'solution' | null>(null);
  const toggle = (what: 'hint' | 'solution', label: string): ReactNode => (
    <button
      type="button"
      className="small quiet"
      aria-expanded={shown === what}
      onClick={() => setShown(shown === what ? null : what)}
    >
      {label}
    </button>
  );
  return (
    <div className="help">
      <div className="button-row">
        {toggle('hint', 'Hint')}
        {toggle('solution', 'Solution')}
      </div>
      {shown && <p>{shown === 'hint' ? <Prose>{hint}</Prose> : children}</p>}
    </div>
  );
}
