/** The notes on a pattern or a command, with their fixes: the first in brief, and the others on request. */
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Advice } from '../../../engine/lint/advise.ts';
import { identityOf, type Message } from '../../../engine/message.ts';
import { useFinding } from '../../connection/matchWorker.ts';
import { useLooksStale, useResults } from '../../connection/results.ts';
import { readAsCommand } from '../../editors/pastedCommand.ts';
import { classes } from '../../ui/classes.ts';
import { FixOffer, type ShownFix } from '../../ui/FixOffer.tsx';
import { Note } from '../../ui/Note.tsx';
import { counted } from '../../words/visible.ts';
import { canChangeMatching, changeMatching, useWork } from '../../work/store.ts';
import { useLooksLikeCommand } from './useLooksLikeCommand.ts';
import { useSecondRow } from './useSecondRow.ts';
import './notes.css';

/** How many readings of a note have room in the one line. */
const FIXES_IN_LINE = 2;

export interface Entry extends Pick<Advice, 'severity' | 'errorName'> {
  message: Message | string;
  /** False for a note that is listed only on request. */
  isOpen?: boolean;
  fixes: (ShownFix & { run(): unknown })[];
}

export interface NotesProps {
  /** A command's own notes. It may hold no pattern to advise on. */
  before?: Entry[];
  /** Those on its other regexes. */
  after?: Entry[];
  hasPattern?: boolean;
  /** The button of a fix vanishes with its click, so the focus needs somewhere to go. */
  onFix(): void;
}

function entryOf(advice: Advice, revision: number): Entry {
  const fixes = advice.fixes.filter(canChangeMatching).map((fix) => ({
    ...fix,
    // A fix for an older pattern would undo what was typed since.
    run: () => revision >= useWork.getState().patternSince && changeMatching(fix),
  }));
  const isBlank = advice.errorName === 'EMPTY' && advice.spans[0][1] === 0;
  return { ...advice, fixes, ...(isBlank && { severity: 'info', errorName: undefined }) };
}

/** The advice comes a little after the parser's verdict, which stands in only where the two would disagree. */
function usePatternNotes(hasPattern: boolean): [Entry[], boolean] {
  const tests = useWork((work) => work.tests);
  const advice = useFinding('advice', hasPattern ? tests : null);
  const isStale = useLooksStale(advice);
  const error = useResults(({ reading }) => (hasPattern ? reading?.error : null));
  const isBehind = useResults(
    ({ reading }) => advice?.revision !== reading?.revision && advice?.all[0]?.errorName !== error?.code,
  );
  if (!advice || isBehind)
    return [
      error && error.span[1] > 0
        ? [{ message: error.message, errorName: error.code, severity: 'error', fixes: [] }]
        : [],
      false,
    ];
  return [advice.all.map((one) => entryOf(one, advice.revision)), isStale && !error];
}

const COMMAND_OFFER: Entry = {
  severity: 'warning',
  message: 'This looks like a whole command.',
  fixes: [{ label: 'Read it as a command', run: () => readAsCommand(useWork.getState().pattern) }],
};

function NoteLine({ entry, most, onFix }: { entry: Entry; most: number; onFix(): void }): ReactNode {
  return (
    <Note severity={entry.severity} message={entry.message}>
      {entry.errorName && <span className="error-code">{entry.errorName}</span>}
      {entry.fixes.length > 0 && (
        <span className="fixes">
          {entry.fixes.slice(0, most).map((fix) => (
            <FixOffer
              key={identityOf(fix.label) + fix.pattern}
              fix={fix}
              onApply={() => {
                fix.run();
                onFix();
              }}
            />
          ))}
        </span>
      )}
    </Note>
  );
}

export default function Notes({ before = [], after = [], hasPattern = true, onFix }: NotesProps): ReactNode {
  const [own, isStale] = usePatternNotes(hasPattern);
  const looksLikeCommand = useLooksLikeCommand();
  const isUnread = useWork((work) => work.isUnread || (work.command === null && looksLikeCommand === null));
  const [isOpen, setOpen] = useState(false);
  const entries = looksLikeCommand ? [COMMAND_OFFER] : [...before, ...(isUnread ? [] : own), ...after];
  const identities = entries.map(({ message }) => identityOf(message));
  const distinct = entries.filter((_, i) => identities.indexOf(identities[i]) === i);
  const isProblem = ({ severity, isOpen }: Entry): boolean => severity !== 'info' && isOpen !== false;
  const all = [...distinct.filter(isProblem), ...distinct.filter((entry) => !isProblem(entry))];
  const lead = all.filter((entry) => entry.isOpen !== false).slice(0, 1);
  const [box, hasSecondRow, dropSecondRow] = useSecondRow();
  const fixed = (): void => (dropSecondRow(), onFix());
  const lines = (entries: Entry[]): ReactNode =>
    entries.map((entry, i) => (
      <NoteLine key={i} entry={entry} most={isOpen ? Infinity : FIXES_IN_LINE} onFix={fixed} />
    ));
  const shown = isOpen ? all : lead;
  const hidden = all.length - lead.length;
  const Chevron = isOpen ? ChevronUp : ChevronDown;

  return (
    <>
      <div
        ref={box}
        className={classes(
          'advice-lines',
          !isOpen && 'one-line',
          hasSecondRow && 'two-rows',
          isStale && 'stale',
        )}
      >
        <div aria-live="polite">{lines(shown.filter(isProblem))}</div>
        {lines(shown.filter((entry) => !isProblem(entry)))}
      </div>
      {all.length > 0 && (
        <button
          type="button"
          className={classes(
            'quiet small',
            hidden === 0 && lead[0].fixes.length <= FIXES_IN_LINE && 'only-details',
          )}
          aria-label={hidden === 0 ? 'Show the whole note' : undefined}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {hidden > 0 && (isOpen ? 'Fewer notes' : counted(hidden, lead.length > 0 ? 'more note' : 'note'))}
          <Chevron size={14} aria-hidden />
        </button>
      )}
    </>
  );
}
