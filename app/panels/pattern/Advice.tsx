/** The line under the pattern or the command. It shows the parser's error at once, and the notes when they have loaded. */
import { lazy, type ReactNode, Suspense } from 'react';
import { useResults } from '../../connection/results.ts';
import { Note } from '../../ui/Note.tsx';
import { useIsUntouchedDemo } from '../../ui/useIsUntouchedDemo.ts';
import type { NotesProps } from './Notes.tsx';

export function focusEditor(): void {
  document.querySelector<HTMLElement>('.pattern-editor .cm-content')?.focus();
}

function BareError(): ReactNode {
  const error = useResults(({ reading }) => reading?.error);
  return (
    <div className="advice-lines one-line">
      {error && error.span[1] > 0 && <Note severity="error" message={error.message} />}
    </div>
  );
}

const Notes = lazy<(props: NotesProps) => ReactNode>(() =>
  import('./Notes.tsx').catch(() => ({ default: BareError })),
);

export function Advice(props: Omit<NotesProps, 'onFix'>): ReactNode {
  const isDemo = useIsUntouchedDemo();
  return (
    <div className="advice" role="group" aria-label="Advice">
      <Suspense fallback={<BareError />}>{!isDemo && <Notes {...props} onFix={focusEditor} />}</Suspense>
    </div>
  );
}
