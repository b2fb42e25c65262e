/** A second view of the playground's pattern or command, for when its editor is out of sight. */
import type { ReactNode } from 'react';
import { t } from '../locales/words.ts';
import { changeWork, useDesk } from '../work/store.ts';

export function AnswerField({ field }: { field: 'pattern' | 'command' }): ReactNode {
  const value = useDesk(({ open }) => open.work[field] ?? '');
  return (
    <div className="answer stack" data-text={value}>
      <textarea
        aria-label={t`Your answer`}
        placeholder={field === 'pattern' ? t`Your pattern` : t`Your command`}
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
