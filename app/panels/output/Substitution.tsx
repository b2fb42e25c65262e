/** For a bare pattern: the subject with its matches replaced. */
import { type ReactNode, useState } from 'react';
import { identityOf, msg } from '../../../engine/message.ts';
import type { Occurrence } from '../../../engine/translate/replacement.ts';
import { matchWorker, useFinding } from '../../connection/matchWorker.ts';
import { t } from '../../locales/words.ts';
import { Awaited } from '../../ui/Awaited.tsx';
import { LineInput } from '../../ui/LineInput.tsx';
import { Note } from '../../ui/Note.tsx';
import { Prose } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { Dimmed } from '../../ui/WithPicture.tsx';
import { changeWork, lookAt, useWork } from '../../work/store.ts';
import { Lines, TakeAway, usePaging } from './Lines.tsx';
import { useHasChosen, useSelectedLine, useTopLine } from './subjectLine.ts';
import './output.css';

/** A number that was chosen is kept between the two choices that have one. */
function occurrenceFor(which: string, { nth }: Occurrence): Occurrence {
  const hasNumber = which === 'nth' || which === 'onward';
  return { nth: hasNumber ? Math.max(2, nth) : 1, onward: which === 'all' || which === 'onward' };
}

function wholeOutput(): Promise<string> {
  const { pattern, options, replacement, occurrence } = useWork.getState();
  return matchWorker.runTask('substituteAll', {
    pattern,
    options,
    replacement: replacement ?? '',
    occurrence,
  });
}

export default function Substitution(): ReactNode {
  const replacement = useWork((work) => work.replacement);
  const occurrence = useWork((work) => work.occurrence);
  const onlyChanged = useWork((work) => work.outputView === 'changed');
  const paging = usePaging(useTopLine(), onlyChanged);
  const hasChosen = useHasChosen();
  const selected = useSelectedLine(hasChosen);
  const output = useFinding(
    'output',
    replacement === null ? null : { replacement, occurrence, page: paging.request },
  );
  const { nth, onward } = occurrence;
  // What is typed on the way to a number, such as the 1 of 12. It lasts until the number changes or the focus leaves.
  const [typed, setTyped] = useState<{ text: string; over: Occurrence } | null>(null);
  const unusable = typed?.over === occurrence ? typed.text : null;
  const typeNumber = (text: string): void => {
    const isUsable = /^[1-9]\d{0,8}$/.test(text) && text !== '1';
    setTyped(isUsable ? null : { text, over: occurrence });
    if (isUsable) changeWork({ occurrence: { onward, nth: Number(text) } }, 'occurrence');
  };
  const which = nth > 1 ? (onward ? 'onward' : 'nth') : onward ? 'all' : 'first';
  const setReplacement = (replacement: string): void => changeWork({ replacement }, 'replacement');

  return (
    <div className="pane-body">
      <div className="toolbar replacing">
        <LineInput
          aria-label={t`Replacement`}
          placeholder={t`Replacement, such as [&] or \\2 \\1`}
          value={replacement ?? ''}
          onChange={setReplacement}
        />
        <select
          aria-label={t`Which matches`}
          value={which}
          onChange={({ target }) => changeWork({ occurrence: occurrenceFor(target.value, occurrence) })}
        >
          <option value="all">{t`All (g)`}</option>
          <option value="first">{t`First`}</option>
          <option value="nth">{t`Number…`}</option>
          <option value="onward">{t`From number…`}</option>
        </select>
        {nth > 1 && (
          <input
            type="number"
            aria-label={t`Number of the match`}
            min={2}
            value={unusable ?? nth}
            aria-invalid={unusable !== null}
            onChange={({ target }) => typeNumber(target.value)}
            onBlur={() => setTyped(null)}
          />
        )}
        <label className="flag" title={t`Show only the lines that are changed`}>
          <input
            type="checkbox"
            checked={onlyChanged}
            onChange={({ target }) => lookAt({ outputView: target.checked ? 'changed' : 'all' })}
          />
          {t`Changed`}
        </label>
        <TakeAway whole={output?.page ? wholeOutput : null} />
      </div>
      {output ? (
        <Dimmed unless={output}>
          <div className="output-notes" aria-live="polite">
            {unusable !== null && (
              <Note
                severity="warning"
                message={msg`Type a whole number, 2 or more. Until then, ${nth} is used.`}
              />
            )}
            {output.notes.map(({ severity, message, fix }) => (
              <Note key={identityOf(message)} severity={severity} message={message}>
                {fix && (
                  <SmallButton onClick={() => changeWork({ replacement: fix.replacement })}>
                    <Prose>{fix.label}</Prose>
                  </SmallButton>
                )}
              </Note>
            ))}
          </div>
          {output.page && (
            <Lines
              page={output.page}
              paging={paging}
              selected={hasChosen ? selected : null}
              none={onlyChanged ? t`No line is changed.` : t`The result is empty.`}
            />
          )}
        </Dimmed>
      ) : replacement !== null ? (
        <Awaited className="empty">{t`Replacing…`}</Awaited>
      ) : (
        <div className="empty">
          <p>
            <Prose>
              {msg(
                'Type the replacement for each match, as in sed’s `s` command. `&` is the match, `\\1` to `\\9` are its groups, and `\\n` is a newline.',
              )}
            </Prose>
          </p>
          <button type="button" onClick={() => setReplacement('')}>
            {t`Replace with nothing`}
          </button>
        </div>
      )}
    </div>
  );
}
