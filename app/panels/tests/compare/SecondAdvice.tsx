/** The advice on the second pattern, by the same rules as that on the main one. Its fixes change only the second. */
import type { ReactNode } from 'react';
import type { Advice, Offer } from '../../../../engine/lint/advise.ts';
import { identityOf, type Message, msg, plural } from '../../../../engine/message.ts';
import { useFinding } from '../../../connection/matchWorker.ts';
import { inWords, t } from '../../../locales/words.ts';
import { FixOffer } from '../../../ui/FixOffer.tsx';
import { Note } from '../../../ui/Note.tsx';
import { changeWork, isOfPattern, useWork } from '../../../work/store.ts';
import type { MatchOptions } from '../../../work/work.ts';
import type { SecondPattern } from '../../../worker/analysis/compile.ts';
import { otherOptions, ownOptions } from './earlier.ts';

/** Null for a fix that the second pattern cannot take alone: both share the lines, and in a command the tool. */
function fixed(second: SecondPattern, main: MatchOptions, fix: Offer): SecondPattern | null {
  const { pattern = second.pattern, options } = fix;
  if (!options) return { ...second, pattern };
  if (options.lines !== undefined || (main.flavour && !second.options)) return null;
  const own = ownOptions({ ...(second.options ?? main), ...options });
  return { pattern, options: otherOptions(own, main) ? own : null };
}

/** `error` is the parser's verdict, which stands in until the advice has explained it. */
export function SecondAdvice({ error, onFixed }: { error: Message | null; onFixed(): void }): ReactNode {
  const second = useWork((work) => work.second);
  const main = useWork((work) => work.options);
  const isInCommand = useWork(({ command }) => command !== null);
  const advice = useFinding('secondAdvice', second);
  if (!advice || (advice.all[0]?.severity === 'error') !== (error !== null))
    return error !== null && <Note severity="error" message={error} />;

  // A fix for an older second pattern would undo what was typed since.
  const isCurrent = (): boolean =>
    isOfPattern(advice) && JSON.stringify(advice.input) === JSON.stringify(useWork.getState().second);
  const noteOf = ({ code, severity, message, fixes }: Advice): ReactNode => (
    <Note key={code + severity} severity={severity} message={message}>
      {fixes.map((fix) => {
        const next = fixed(advice.input, main, fix);
        // Given the change itself, the offer would try it on the command, which has the main pattern.
        const shown = isInCommand ? { ...fix, pattern: undefined, options: undefined } : fix;
        const apply = (): void => (changeWork({ second: next }), onFixed());
        return (
          next && (
            <FixOffer
              key={identityOf(fix.label) + fix.pattern}
              fix={shown}
              isCurrent={isCurrent}
              onApply={apply}
            />
          )
        );
      })}
    </Note>
  );
  const open = advice.all[0]?.isOpen ? advice.all.slice(0, 1) : [];
  const folded = advice.all.slice(open.length);
  const count = folded.length;
  return (
    advice.all.length > 0 && (
      <div className="second-advice" role="group" aria-label={t`Notes on the second pattern`}>
        {open.map(noteOf)}
        {count > 0 && (
          <details>
            <summary className="fine-print">
              {inWords(
                open.length > 0
                  ? plural(count, msg`1 more note`, msg`${count} more notes`)
                  : plural(
                      count,
                      msg`1 note on the second pattern`,
                      msg`${count} notes on the second pattern`,
                    ),
              )}
            </summary>
            {folded.map(noteOf)}
          </details>
        )}
      </div>
    )
  );
}
