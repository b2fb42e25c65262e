/** Where the second pattern is typed, or picked from the versions of the main one. */
import type { ReactNode, RefObject } from 'react';
import { inWords, t } from '../../../locales/words.ts';
import { LineInput } from '../../../ui/LineInput.tsx';
import { SmallButton } from '../../../ui/SmallButton.tsx';
import { changeWork, useWork } from '../../../work/store.ts';
import { otherOptions, versions } from './earlier.ts';

export function SecondField({
  takesFocus,
  field,
}: {
  takesFocus: boolean;
  field: RefObject<HTMLInputElement | null>;
}): ReactNode {
  const second = useWork((work) => work.second);
  const pattern = useWork((work) => work.pattern);
  const options = useWork((work) => work.options);
  const other = otherOptions(second?.options ?? null, options);
  const choices = versions(pattern, options);

  const type = (pattern: string): void =>
    changeWork({ second: pattern ? { pattern, options: second?.options ?? null } : null }, 'second');
  function dropOwnOptions(): void {
    changeWork({ second: { pattern: second!.pattern, options: null } });
    field.current!.focus();
  }

  return (
    <>
      <div className="toolbar">
        <LineInput
          ref={field}
          aria-label={t`Compare with`}
          placeholder={t`A second pattern`}
          autoFocus={takesFocus}
          value={second?.pattern ?? ''}
          onChange={type}
        />
        {choices.length > 0 && (
          <select
            aria-label={t`Versions`}
            value=""
            onChange={({ target }) => changeWork({ second: choices[Number(target.value)].second })}
          >
            <option value="" disabled>
              {t`Versions`}
            </option>
            {choices.map(({ label }, i) => (
              <option key={i} value={i}>
                {inWords(label)}
              </option>
            ))}
          </select>
        )}
      </div>
      {other && (
        <p className="own-options fine-print">
          {t`The second pattern has its own options: ${other}.`}{' '}
          <SmallButton onClick={dropOwnOptions}>{t`Use the main options`}</SmallButton>
        </p>
      )}
    </>
  );
}
