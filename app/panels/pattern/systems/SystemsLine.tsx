/** One line on how the other systems fare. It shares the row of the advice until something differs. */
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react';
import type { SystemComparison } from '../../../../engine/command/check/systems/verdict.ts';
import { msg, plural } from '../../../../engine/message.ts';
import { inWords } from '../../../locales/words.ts';
import { notify } from '../../../notices.ts';
import { classes } from '../../../ui/classes.ts';
import { SmallButton } from '../../../ui/SmallButton.tsx';
import { focusEditor } from '../Advice.tsx';
import { Details } from './Details.tsx';
import { Gist, Headline } from './Outcome.tsx';
import { groupsOf } from './groups.ts';
import './systems.css';

interface SystemsLineProps<Rewrite> {
  comparison: SystemComparison<Rewrite>;
  /** It is of an older pattern, command or subject, and the next is overdue. */
  isStale: boolean;
  textOf(rewrite: Rewrite): string;
  /** Returns whether it did. A rewrite of an older text would undo what was typed since. */
  apply(rewrite: Rewrite): boolean;
}

export function SystemsLine<Rewrite>({
  comparison,
  isStale,
  textOf,
  apply,
}: SystemsLineProps<Rewrite>): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const id = useId();
  const headline = useRef<HTMLButtonElement>(null);
  const { rows, about, portable, reference, triedLines, stop } = comparison;
  const [first, ...others] = groupsOf(rows, ({ kind }) => kind);
  if (!first) return null;
  const { kind } = first.verdict;
  const isOfPattern = about === 'matches';
  // The panel of submatches tells of other groups already.
  const isQuiet = kind === 'same' || kind === 'regroups';
  const isLoud = !isOfPattern && ['refused', 'differs', 'misreads'].includes(kind);
  // These tell of what was run, and a count or a sum is then not that of the whole subject.
  const isOfOutput = ['same', 'differs', 'regroups'].includes(kind);
  const Chevron = isOpen ? ChevronUp : ChevronDown;

  function makePortable({ rewrite, keeps }: { rewrite: Rewrite; keeps: string }): void {
    if (!apply(rewrite)) return;
    focusEditor();
    const meaning = keeps === reference ? '' : ` It keeps the meaning that it had for ${keeps}.`;
    const hasTab = textOf(rewrite).includes('\t');
    const tab = hasTab ? ' It holds a real tab, which has no portable escape there.' : '';
    notify(
      'change',
      meaning || hasTab ? 'info' : 'done',
      `Rewritten so that all three systems agree on this subject.${meaning}${tab}`,
    );
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !isOpen) return;
    event.preventDefault();
    setOpen(false);
    headline.current!.focus();
  }

  function showReason(): void {
    setOpen(true);
    // The button that was pressed gives way to the details.
    headline.current!.focus();
  }

  return (
    <>
      <div
        className={classes(
          'systems',
          !isQuiet && 'apart',
          isLoud && 'loud',
          isOpen && 'open',
          isStale && 'outdated',
        )}
        role="group"
        aria-label="Systems"
        aria-busy={isStale}
        onKeyDown={closeOnEscape}
      >
        <button
          ref={headline}
          type="button"
          className="quiet small headline"
          title="Show how each system fares"
          aria-expanded={isOpen}
          aria-controls={isOpen ? id : undefined}
          onClick={() => setOpen(!isOpen)}
        >
          <Headline group={first} about={about} />
          <Chevron size={14} aria-hidden />
        </button>
        {isOfOutput && triedLines !== null && (
          <span className="muted">
            {inWords(
              plural(
                triedLines,
                msg`on the first line of the subject`,
                msg`on the first ${triedLines} lines of the subject`,
              ),
            )}
          </span>
        )}
        {kind === 'same' && stop && (
          <span className="muted">{inWords(msg`up to ${stop}, which is not run`)}</span>
        )}
        {!isQuiet && !isOpen && (
          <span className="gist">
            <Gist group={first} comparison={comparison} />
          </span>
        )}
        {portable && 'rewrite' in portable && (
          <SmallButton
            title={textOf(portable.rewrite).slice(0, 300)}
            disabled={isStale}
            onClick={() => makePortable(portable)}
          >
            Make portable
          </SmallButton>
        )}
        {portable && 'reason' in portable && !isOfPattern && !isOpen && (
          <button type="button" className="quiet small" title={inWords(portable.reason)} onClick={showReason}>
            No rewrite found
          </button>
        )}
        <span className="other-systems">
          {!isOpen &&
            others
              .filter(({ verdict }) => !isOfPattern || ['refused', 'differs'].includes(verdict.kind))
              .map((group) => <Headline key={group.verdict.kind} group={group} about={about} />)}
        </span>
      </div>
      {isOpen && <Details id={id} comparison={comparison} textOf={textOf} onKeyDown={closeOnEscape} />}
    </>
  );
}
