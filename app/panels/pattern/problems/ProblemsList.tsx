/** Every problem and note, then what the other systems make of the subject, and what was compared. */
import { type ReactNode, useState } from 'react';
import { type Message, msg, plural, sentences } from '../../../../engine/message.ts';
import { inWords, t } from '../../../locales/words.ts';
import { classes } from '../../../ui/classes.ts';
import { Prose } from '../../../ui/Quote.tsx';
import { SmallButton } from '../../../ui/SmallButton.tsx';
import { EntryNote } from './EntryNote.tsx';
import { methodOf } from './groups.ts';
import { Sameness } from './Outcome.tsx';
import { groupsApart, isGrave, isProblem, type Problems, withoutNamed } from './problems.ts';
import { PortableForm, SystemNote } from './SystemDetails.tsx';

/** The list is rendered again at each key, so a long one comes in parts. */
const PART = 100;

export function ProblemsList({ problems, coverage }: { problems: Problems; coverage?: Message }): ReactNode {
  const { entries, isStale, systems } = problems;
  const [most, setMost] = useState(PART);
  const apart = groupsApart(problems);
  // That the whole has no portable form is no news where a part has a fix of its own.
  const hasOwnFix = entries.some(({ systems = [], fixes }) => systems.length > 0 && fixes.length > 0);
  const rest = entries.length - most;
  return (
    <div className="scroll problems" tabIndex={0} role="group" aria-label={t`List of problems`}>
      <ul className={classes(isStale && 'stale')}>
        {!entries.some(isProblem) && !apart.some(isGrave) && (
          <li className="muted none">
            {inWords(
              entries.length + apart.length > 0
                ? msg`No errors or warnings were found.`
                : msg`No problem was found.`,
            )}
          </li>
        )}
        {entries.slice(0, most).map((entry, at) => (
          <li key={at}>
            <EntryNote entry={entry} />
          </li>
        ))}
        {rest > 0 && (
          <li>
            <SmallButton onClick={() => setMost(most + PART)}>
              {inWords(plural(rest, msg`Show the last problem`, msg`Show more (${rest} left)`))}
            </SmallButton>
          </li>
        )}
      </ul>
      {systems && (
        <ul className={classes(systems.isStale && 'outdated')} aria-label={t`Result on each system`}>
          {apart.map((group) => (
            <SystemNote key={group.names.join()} group={group} comparison={systems.comparison} />
          ))}
          <li className="system-note">
            <Sameness comparison={withoutNamed(systems, entries)} />
          </li>
          {(systems.portable || !hasOwnFix) && <PortableForm systems={systems} />}
        </ul>
      )}
      {(coverage || systems) && (
        <p className="method muted">
          <Prose>
            {sentences(
              coverage,
              systems && systems.comparison.rows.length > 0 && methodOf(systems.comparison),
              msg`Leftmost simulates the tools in the locale C.UTF-8. Other versions of the tools may differ.`,
            )}
          </Prose>
        </p>
      )}
    </div>
  );
}
