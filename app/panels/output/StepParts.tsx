/** What the rows of Steps for sed and for awk share. */
import type { ReactNode } from 'react';
import type { Message } from '../../../engine/message.ts';
import { inWords } from '../../locales/words.ts';
import { Phrase } from '../../ui/Phrase.tsx';

/** Grey words around a text. */
export function Detail({ message, children }: { message: Message; children: ReactNode }): ReactNode {
  return (
    <div className="muted step-detail">
      <Phrase message={message}>{children}</Phrase>
    </div>
  );
}

export function LeftOut({ children }: { children: Message }): ReactNode {
  return (
    <tr className="skipped">
      <td colSpan={2}>{inWords(children)}</td>
    </tr>
  );
}
