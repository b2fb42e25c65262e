import type { ReactNode } from 'react';
import type { Message } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';

/** A link or a line of code, which a click selects. */
export function SharedText({
  label,
  text,
  isBusy,
}: {
  label: Message;
  text: string;
  isBusy?: boolean;
}): ReactNode {
  return (
    <input
      type="text"
      className="line-input"
      aria-label={inWords(label)}
      aria-busy={isBusy}
      readOnly
      value={text}
      onFocus={({ target }) => target.select()}
    />
  );
}
