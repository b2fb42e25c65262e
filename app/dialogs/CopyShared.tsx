/** The button that copies a link or Markdown, and what the clipboard holds. */
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Message } from '../../engine/message.ts';
import { inWords, t } from '../locales/words.ts';
import { copyShared, useLinkCopy } from '../ui/linkCopy.ts';

interface CopySharedProps {
  label: Message;
  done: Message;
  /** Null while it is being written. */
  text: string | null;
  /** The text, for a click that comes before it is written. */
  later?(): Promise<string>;
}

export function CopyShared({ label, done, text, later }: CopySharedProps): ReactNode {
  const copied = useLinkCopy((copy) => copy.copied);
  const isCopied = text !== null && copied === text;
  return (
    <div className="button-row spaced copy-shared">
      <button
        type="button"
        className={isCopied ? undefined : 'primary'}
        disabled={text === null && !later}
        onClick={() => copyShared(text ?? later!())}
      >
        {inWords(label)}
      </button>
      <span className="link-copy" aria-live="polite">
        {isCopied ? (
          <strong className="passes">
            <Check size={16} aria-hidden /> {inWords(done)}
          </strong>
        ) : copied === false ? (
          t`The browser blocked access to the clipboard. Select the text and copy it yourself.`
        ) : (
          copied && <span className="outdated-copy">{t`Copy again to include your last change.`}</span>
        )}
      </span>
    </div>
  );
}
