/** The systems line, opened: every system's verdict in full, and the portable form. */
import type { KeyboardEvent, ReactNode } from 'react';
import type { SystemComparison } from '../../../../engine/command/check/systems/verdict.ts';
import { list } from '../../../../engine/message.ts';
import { inWords } from '../../../locales/words.ts';
import { Prose } from '../../../ui/Quote.tsx';
import { counted, visible } from '../../../words/visible.ts';
import { Headline, noneFor, Shown } from './Outcome.tsx';
import { type Group, groupsOf, methodOf } from './groups.ts';

function Reason({
  group: { names, verdict },
  comparison,
}: {
  group: Group;
  comparison: SystemComparison<unknown>;
}): ReactNode {
  if (!('where' in verdict)) return 'message' in verdict && <Prose>{verdict.message}</Prose>;
  const none = noneFor(comparison);
  return (
    <>
      {verdict.cause && <Prose>{verdict.cause}</Prose>}
      <div className="side-by-side">
        <span className="where">{inWords(verdict.where)}</span>
        <span className="muted">{comparison.reference}</span>
        <Shown excerpt={verdict.expected} none={none} />
        <span className="muted">{inWords(list(names))}</span>
        <Shown excerpt={verdict.actual} none={none} />
      </div>
    </>
  );
}

interface DetailsProps<Rewrite> {
  id: string;
  comparison: SystemComparison<Rewrite>;
  textOf(rewrite: Rewrite): string;
  onKeyDown(event: KeyboardEvent): void;
}

export function Details<Rewrite>({ id, comparison, textOf, onKeyDown }: DetailsProps<Rewrite>): ReactNode {
  const { rows, about, portable, triedLines, reference } = comparison;
  return (
    <div
      className="systems-details"
      id={id}
      role="region"
      aria-label="How each system fares"
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <dl>
        {groupsOf(rows, (verdict) => JSON.stringify(verdict)).map((group) => (
          <div key={group.names.join()}>
            <dt>
              <Headline group={group} about={about} />
            </dt>
            <dd>
              <Reason group={group} comparison={comparison} />
            </dd>
          </div>
        ))}
        {portable && (
          <div className="portable-form">
            <dt>{'reason' in portable ? 'No rewrite found' : 'Portable form'}</dt>
            <dd>
              {'reason' in portable ? (
                <Prose>{portable.reason}</Prose>
              ) : (
                <>
                  <code className="excerpt">{visible(textOf(portable.rewrite))}</code>{' '}
                  <span className="muted">
                    It gives the same on all three
                    {portable.keeps !== reference &&
                      `, and does what ${portable.keeps} does with the original`}
                    .
                  </span>
                </>
              )}
            </dd>
          </div>
        )}
      </dl>
      <p className="method muted">
        {inWords(methodOf(comparison))}
        {triedLines !== null && ` Only the first ${counted(triedLines, 'line')} are compared.`} The tools are
        modelled, in a UTF-8 locale, and other releases may differ.
      </p>
    </div>
  );
}
