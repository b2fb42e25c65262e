/** The line under the editor: the first problem, how the other systems fare, and the count that opens the list. */
import { ChevronDown, ChevronRight, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { msg, plural } from '../../../../engine/message.ts';
import { inWords, t } from '../../../locales/words.ts';
import { classes } from '../../../ui/classes.ts';
import { differsInPadding } from '../../../words/coverage.ts';
import { EntryNote } from './EntryNote.tsx';
import { type Group, groupsOf } from './groups.ts';
import { Gist, Headline, Sameness } from './Outcome.tsx';
import { groupsApart, isGrave, isProblem, type Problems, type Systems } from './problems.ts';
import { MakePortable } from './SystemDetails.tsx';
import './problems.css';

/** A difference in padding alone is told with what is the same. */
const groupsIn = ({ rows }: Systems['comparison']): Group[] =>
  groupsOf(
    rows.filter((row) => !differsInPadding(row)),
    ({ kind }) => kind,
  );

/** `hasRoom`: no problem shares the line. */
function SystemsVerdict({ systems, hasRoom }: { systems: Systems; hasRoom: boolean }): ReactNode {
  const { comparison, isStale, portable } = systems;
  if (comparison.rows.length === 0) return null;
  const first = groupsIn(comparison).at(0);
  const leads = first !== undefined && hasRoom && (isGrave(first) || portable !== null);
  return (
    <div
      className={classes('systems', leads && 'leads', isStale && 'outdated')}
      role="group"
      aria-label={t`Systems`}
      aria-busy={isStale}
    >
      {first ? <Headline group={first} /> : <Sameness comparison={comparison} />}
      {leads && (
        <span className="gist">
          <Gist group={first} comparison={comparison} />
        </span>
      )}
      <MakePortable systems={systems} />
    </div>
  );
}

interface LineProps {
  problems: Problems;
  /** Set where the list opens under the line, and is not a tab. */
  isOpen?: boolean;
  controls?: string;
  onOpen(): void;
}

export function ProblemsLine({ problems, isOpen, controls, onOpen }: LineProps): ReactNode {
  const { entries, isStale, systems } = problems;
  // Whoever chose the dialect with lazy repetition needs no alarm about the tools that lack it. Its note names them.
  const isForetold =
    systems?.comparison.about === 'matches' && entries.some(({ code }) => code === 'minimal-repetition');
  const grave = isForetold ? [] : groupsApart(problems).filter(isGrave);
  const lead =
    entries.find(({ severity }) => severity === 'error') ??
    entries.find(isProblem) ??
    (grave.length === 0 ? entries.find((entry) => entry.isOpen !== false) : undefined);
  // A system's verdict only repeats what a problem in the list has said of it.
  const isNamed = entries.some((entry) => isProblem(entry) && entry.systems?.length);
  // One mistake can make several systems differ, so they count only where nothing explains them.
  const count = entries.filter(isProblem).length || grave.length;
  const notes = entries.length;
  const label =
    count > 0
      ? plural(count, msg`${count} problem`, msg`${count} problems`)
      : notes > 0
        ? plural(notes, msg`${notes} note`, msg`${notes} notes`)
        : null;
  const Chevron = isOpen === undefined ? ChevronRight : isOpen ? ChevronUp : ChevronDown;
  // Beside a problem, only a command that will go wrong elsewhere is worth the room.
  const isUrgent =
    systems !== null &&
    systems.comparison.about !== 'matches' &&
    !(lead?.errorName && systems.isStale) &&
    groupsIn(systems.comparison).some(isGrave);
  const showsSystems = !isForetold && (!lead || !isProblem(lead) || isUrgent);
  // Nor does that note need its rewrites in the line. The list has them.
  const note = lead && (
    <EntryNote entry={lead.code === 'minimal-repetition' ? { ...lead, fixes: [] } : lead} isBrief />
  );
  return (
    <>
      <div className={classes('advice', isStale && 'stale')} role="group" aria-label={t`Advice`}>
        <div aria-live="polite">{lead && isProblem(lead) && note}</div>
        {lead && !isProblem(lead) && note}
      </div>
      {systems &&
        showsSystems &&
        (isNamed ? <MakePortable systems={systems} /> : <SystemsVerdict systems={systems} hasRoom={!lead} />)}
      {(label || Boolean(systems?.comparison.rows.length)) && (
        <button
          type="button"
          className="quiet small problem-count"
          aria-expanded={isOpen}
          aria-controls={controls}
          onClick={onOpen}
        >
          {inWords(label ?? msg`Details`)}
          <Chevron size={14} aria-hidden />
        </button>
      )}
    </>
  );
}
