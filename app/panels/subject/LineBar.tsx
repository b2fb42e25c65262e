/** Chooses which lines the subject shows, and moves among those without a match. */
import { EditorView } from '@codemirror/view';
import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { currentPicture, useResults } from '../../connection/results.ts';
import { filterLines } from '../../editors/lineFilter.ts';
import { t } from '../../locales/words.ts';
import { Choice } from '../../ui/Choice.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { moveSelection } from '../../view/navigation.ts';
import { moveToUnmatched, type ShownLines, useShownLines } from '../../view/unmatchedLines.ts';
import './lineBar.css';

/** The selection moves to a line that stays in view. */
function show(shown: ShownLines): void {
  const kind = currentPicture()?.selection.kind;
  useShownLines.setState({ shown });
  if (shown === 'without' && kind === 'match') moveToUnmatched(1);
  if (shown === 'with' && kind === 'line') moveSelection(1);
}

export default function LineBar({ shown }: { shown: ShownLines }): ReactNode {
  const bar = useRef<HTMLDivElement>(null);
  const hasNone = useResults(({ unmatched }) => !unmatched?.lines?.count);
  const editor = (): EditorView => EditorView.findFromDOM(bar.current!.closest<HTMLElement>('.pane')!)!;
  useEffect(() => (shown === 'all' ? undefined : filterLines(editor(), shown)), [shown]);

  function close(): void {
    editor().focus();
    useShownLines.setState({ shown: null });
  }

  return (
    <div ref={bar} className="line-bar">
      <Choice
        label={t`Lines to show`}
        value={shown}
        choices={{ all: t`All lines`, with: t`Matched`, without: t`Unmatched` }}
        onChange={show}
      />
      <span className="muted push" aria-hidden>
        {t`Unmatched lines`}
      </span>
      <IconButton
        label={t`Previous line without a match`}
        icon={ChevronUp}
        disabled={hasNone}
        onClick={() => moveToUnmatched(-1)}
      />
      <IconButton
        label={t`Next line without a match`}
        icon={ChevronDown}
        disabled={hasNone}
        onClick={() => moveToUnmatched(1)}
      />
      <IconButton label={t`Close, and show all lines`} icon={X} onClick={close} />
    </div>
  );
}
