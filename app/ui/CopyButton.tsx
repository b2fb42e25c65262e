import { type ReactNode, useState } from 'react';
import { copyText } from './clipboard.ts';

/** Says beside itself how the copying went, since a dialog may hide the page's notices. */
export function CopyButton({ label, text }: { label: string; text: string }): ReactNode {
  const [result, setResult] = useState<{ text: string; copied: boolean } | null>(null);
  return (
    <div className="button-row spaced">
      <button
        type="button"
        className="primary"
        onClick={async () => setResult({ text, copied: await copyText(text) })}
      >
        {label}
      </button>
      <span className="muted" aria-live="polite">
        {result?.text === text &&
          (result.copied
            ? 'Copied.'
            : 'The browser refused the clipboard. Select the text and copy it yourself.')}
      </span>
    </div>
  );
}
