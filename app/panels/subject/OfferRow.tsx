/** One suggested pattern. */
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { msg, plural, sentences } from '../../../engine/message.ts';
import { useCommandAnswers } from '../../connection/commandWorker.ts';
import { inWords, t } from '../../locales/words.ts';
import { notify } from '../../notices.ts';
import { AnswerButton } from '../../ui/AnswerButton.tsx';
import { classes } from '../../ui/classes.ts';
import { InOrder, Prose } from '../../ui/Quote.tsx';
import { shortened, visible } from '../../words/visible.ts';
import { addTests } from '../../work/addLines.ts';
import { changeMatching, isRead, useWork } from '../../work/store.ts';
import type { Offer } from '../../worker/findings/suggestions.ts';

/** Whether a replacement names groups of the pattern that is about to go. In sed, it follows the regex. */
function usesGroups(): boolean {
  const { command, replacement, lens } = useWork.getState();
  const regex = useCommandAnswers.getState().command?.regexes[lens?.writesTo ?? -1];
  const rest =
    regex?.tool === 'sed' && !regex.isTest && command?.slice(regex.spans.at(-1)?.[1], regex.area[1]);
  return /\\[1-9]/.test((command === null ? replacement : rest) || '');
}

function take({ pattern, group }: Offer): void {
  const { command, options } = useWork.getState();
  const isWholeText = command === null && !options.lines;
  const mustCheck = usesGroups();
  const wanted = group > 0 ? `\\${group}` : '&';
  const told = sentences(
    isWholeText && msg`“Line by line” is now on, because this pattern needs it.`,
    mustCheck &&
      msg`The groups have changed, so check the replacement. The wanted text is now \`${wanted}\`.`,
  );
  changeMatching({ pattern, options: isWholeText ? { lines: true } : {} }, () => {
    if (isWholeText || mustCheck) notify('change', mustCheck ? 'info' : 'done', told);
  });
}

function makeTests({ tests }: Offer, lines: number): void {
  const added = addTests(tests);
  if (added === null) return;
  const left = lines - tests.length;
  const told = sentences(
    added > 0 && plural(added, msg`One test was added.`, msg`${added} tests were added.`),
    added === 0 && tests.length > 0 && msg`These lines are already tests.`,
    left > 0 &&
      plural(
        left,
        msg`One line was left out, because it has other matches or is too long.`,
        msg`${left} lines were left out, because they have other matches or are too long.`,
      ),
  );
  notify('added', left > 0 ? 'info' : 'done', told);
}

interface OfferRowProps {
  offer: Offer;
  isShown: boolean;
  isTaken: boolean;
  /** How many lines have a mark. */
  lines: number;
  onChoose(): void;
  onHover(pattern: string | null): void;
}

export function OfferRow({ offer, isShown, isTaken, lines, onChoose, onHover }: OfferRowProps): ReactNode {
  const { pattern, group, description, added, examples } = offer;
  const more =
    added === 0 ? msg`No other match` : plural(added, msg`1 more match`, msg`${added} more matches`);
  return (
    <li
      className={classes('offer', isShown && 'shown')}
      onPointerMove={({ pointerType }) => pointerType === 'mouse' && onHover(pattern)}
      onPointerLeave={() => onHover(null)}
      onClick={onChoose}
      onFocus={() => {
        onHover(null);
        onChoose();
      }}
    >
      <code className="offer-pattern" title={pattern}>
        <InOrder>{visible(pattern).replace(/^ | $/g, '␣')}</InOrder>
      </code>
      <span className="offer-adds">
        <strong>{inWords(more)}</strong>
        {examples.map((text) => (
          <code key={text}>{shortened(text, 24)}</code>
        ))}
      </span>
      <p className="offer-description">
        <Prose>{sentences(description, group > 0 && msg`Group ${group} captures the wanted text.`)}</Prose>
      </p>
      <div className="offer-actions">
        {isTaken && (
          <span className="passes in-use">
            <Check size={14} aria-hidden />
            {t`In use`}
          </span>
        )}
        <AnswerButton
          className={classes('small', isShown && !isTaken && 'primary')}
          aria-label={inWords(isTaken ? msg`Add as tests: the marked lines` : msg`Use ${pattern}`)}
          isCurrent={isRead}
          // The second half of a double click on Use would land here.
          onClickCapture={(event) => isTaken && event.detail > 1 && event.stopPropagation()}
          onClick={() => (isTaken ? makeTests(offer, lines) : take(offer))}
        >
          {inWords(isTaken ? msg`Add as tests` : msg`Use`)}
        </AnswerButton>
      </div>
    </li>
  );
}
