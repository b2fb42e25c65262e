/** A second view of the playground's pattern or command, for when its editor is out of sight. */
import type { ReactNode } from 'react';
import { changeWork, useDesk } from '../work/store.ts';

export function AnswerField({ field }: { field: 'pattern' | 'command' }): ReactNode {
  const value = useDesk(({ open }) => open.work[field] ?? '');
  return (
    <div className="answer stack" data-text={value}>
      <textarea
        aria-label="Your answer"
        placeholder={`Your ${field}`}
        rows={1}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        value={value}
        onChange={({ target }) => changeWork({ [field]: target.value }, field)}
        onKeyDown={(event) => event.key === 'Enter' && !event.shiftKey && event.preventDefault()}
      />
    </div>
  );
}
