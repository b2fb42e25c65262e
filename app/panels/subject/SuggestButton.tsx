/** The way to the suggestions. It is in the header while text is selected. */
import { WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../locales/words.ts';
import { canSuggest, markByButton, subjectEditor } from '../../view/marking.ts';
import { useWork } from '../../work/store.ts';

export function SuggestButton(): ReactNode {
  if (!useWork(canSuggest)) return null;
  const label = t`Suggest a pattern`;
  return (
    <button
      type="button"
      className="quiet suggest-button"
      aria-label={label}
      aria-keyshortcuts="Control+Enter"
      title={t`Suggest a pattern for the selected text (Ctrl+Enter)`}
      onMouseDown={(event) => event.preventDefault()}
      onClick={({ detail }) => {
        markByButton(true, detail);
        // The button goes, and a key that pressed it must have somewhere to go on from.
        if (detail === 0) subjectEditor().focus();
      }}
    >
      <WandSparkles size={15} aria-hidden />
      <span className="long">{label}</span>
      <span className="short">{t`Suggest`}</span>
    </button>
  );
}
