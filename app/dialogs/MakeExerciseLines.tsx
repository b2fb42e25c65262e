/** Lets the author of a command exercise see some of the lines that answers are tested with. */
import { type ReactNode, useState } from 'react';
import { useFinding } from '../connection/matchWorker.ts';
import { fileOf } from '../lineEnds.ts';
import type { SharedExercise } from '../links/exercise.ts';
import { t } from '../locales/words.ts';
import { visible } from '../words/visible.ts';

export function MadeUpLines({ exercise }: { exercise: SharedExercise }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { solution: line, system, variables } = exercise;
  const question = { solution: { line, system, variables }, text: fileOf(exercise.lines) };
  const lines = useFinding('madeUp', isOpen ? question : null)?.lines;
  return (
    <details
      className="link-contents made-up-lines"
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{t`Some of the generated lines`}</summary>
      {!lines ? (
        <p className="muted waiting">{t`Working…`}</p>
      ) : lines.length === 0 ? (
        <p className="muted">{t`Leftmost could not generate other lines from your lines.`}</p>
      ) : (
        <>
          <pre tabIndex={0} role="group" aria-label={t`Generated lines`}>
            {lines.map(visible).join('\n')}
          </pre>
          <p className="muted">
            {t`These lines have the same format as your lines, with random words and numbers. If a special case matters, add a line that shows it.`}
          </p>
        </>
      )}
    </details>
  );
}
