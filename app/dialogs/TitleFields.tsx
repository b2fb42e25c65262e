/** The title and the note. They are part of the work, so they are saved, and Undo takes them back. */
import type { ReactNode } from 'react';
import { msg, sentences } from '../../engine/message.ts';
import { APP_LIMITS } from '../limits.ts';
import { inWords, t } from '../locales/words.ts';
import { changeWork, useWork } from '../work/store.ts';

export function TitleField(): ReactNode {
  const title = useWork((work) => work.title);
  return (
    <label>
      {t`Title`}
      <input
        type="text"
        dir="auto"
        autoComplete="off"
        maxLength={APP_LIMITS.title}
        placeholder={t`Optional`}
        value={title}
        onChange={({ target }) => changeWork({ title: target.value }, 'title')}
      />
    </label>
  );
}

export function TitleFields(): ReactNode {
  const title = useWork((work) => work.title);
  const note = useWork((work) => work.note);
  const full = sentences(
    title.length >= APP_LIMITS.title && msg`A title can have up to ${APP_LIMITS.title} characters.`,
    note.length >= APP_LIMITS.note && msg`A note can have up to ${APP_LIMITS.note} characters.`,
  );
  return (
    <div className="title-fields">
      <TitleField />
      <label>
        {t`Note`}
        <textarea
          dir="auto"
          rows={2}
          maxLength={APP_LIMITS.note}
          placeholder={t`What should the reader look at?`}
          value={note}
          onChange={({ target }) => changeWork({ note: target.value }, 'note')}
        />
      </label>
      <p className="muted" aria-live="polite">
        {inWords(full)}
      </p>
    </div>
  );
}
