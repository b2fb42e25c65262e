import { type ReactNode, useState } from 'react';
import { t } from '../locales/words.ts';
import { copyText } from './clipboard.ts';

/** Says beside itself how the copying went, since a dialog may hide the page's notices. */
export function CopyButton({
  label,
  text,
  isPlain,
}: {
  label: string;
  text: string;
  isPlain?: boolean;
}): ReactNode {
  const [result, setResult] = useState<{ text: string; copied: boolean } | null>(null);
  return (
    <div className="button-row spaced">
      <button
        type="button"
        className={isPlain ? undefined : 'primary'}
        onClick={async () => setResult({ text, copied: await copyText(text) })}
      >
        {label}
      </button>
      <span className="muted" aria-live="polite">
        {result?.text === text &&
          (result.copied
            ? t`Copied.`
            : t`The browser blocked access to the clipboard. Select the text and copy it yourself.`)}
      </span>
    </div>
  );
}
