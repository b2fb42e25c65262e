/** For the list: a system's verdict in full, and the portable form. */
import type { ReactNode } from 'react';
import type { SystemComparison } from '../../../../engine/command/check/systems/verdict.ts';
import { list, msg, sentences } from '../../../../engine/message.ts';
import { inWords, t } from '../../../locales/words.ts';
import { AnswerButton } from '../../../ui/AnswerButton.tsx';
import { Prose } from '../../../ui/Quote.tsx';
import { SentenceGap } from '../../../ui/SentenceGap.tsx';
import { visible } from '../../../words/visible.ts';
import { Headline, noneFor, Shown } from './Outcome.tsx';
import type { Group } from './groups.ts';
import type { Systems } from './problems.ts';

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

export function SystemNote({
  group,
  comparison,
}: {
  group: Group;
  comparison: SystemComparison<unknown>;
}): ReactNode {
  return (
    <li className="system-note">
      <Headline group={group} /> <Reason group={group} comparison={comparison} />
    </li>
  );
}

export function MakePortable({ systems: { portable, isStale } }: { systems: Systems }): ReactNode {
  return (
    portable && (
      <AnswerButton
        className="small"
        title={portable.text.slice(0, 300)}
        isCurrent={() => !isStale && portable.isCurrent()}
        onClick={portable.apply}
      >
        {t`Make portable`}
      </AnswerButton>
    )
  );
}

export function PortableForm({ systems }: { systems: Systems }): ReactNode {
  const { comparison, portable } = systems;
  const { portable: found, reference } = comparison;
  if (!found) return null;
  return (
    <li className="system-note">
      <strong>{inWords('reason' in found ? msg`No rewrite was found.` : msg`Portable form:`)}</strong>
      <SentenceGap />
      {'reason' in found ? (
        <Prose>{found.reason}</Prose>
      ) : (
        <>
          <code className="excerpt">{visible(portable!.text)}</code>{' '}
          <span className="muted">
            {inWords(
              sentences(
                msg`It gives the same result on all three systems.`,
                found.keeps !== reference &&
                  msg`It keeps the meaning that the original has for ${found.keeps}.`,
              ),
            )}
          </span>{' '}
          <MakePortable systems={systems} />
        </>
      )}
    </li>
  );
}
