/** The work, what it gives and its link, as Markdown. */
import { type ReactNode, useMemo } from 'react';
import { msg, sentences } from '../../engine/message.ts';
import { urlOf } from '../links/address.ts';
import { t } from '../locales/words.ts';
import { Note } from '../ui/Note.tsx';
import { localLinkNote, sizeNote } from '../words/sharing.ts';
import { CopyShared } from './CopyShared.tsx';
import { useOutcome } from './markdown/useOutcome.ts';
import { markdownOf, workInView } from './markdown/write.ts';
import { useSharedLink, useSharedWork } from './shared.ts';

/** The most that GitHub takes in an issue or a comment. */
const LONGEST_POST = 65_536;

export function Markdown(): ReactNode {
  const shared = useSharedWork();
  const work = useMemo(() => workInView(shared), [shared]);
  const link = useSharedLink();
  const outcome = useOutcome(work);
  const url = link?.hash ? urlOf(link.hash) : null;
  const text = link && outcome && markdownOf(work, outcome, url, link.hasSubject);
  const ofSize =
    (link && sizeNote(link, !work.debugged)) ??
    (text !== null &&
      text.length > LONGEST_POST &&
      sentences(
        msg`This text has ${text.length} characters, and GitHub accepts at most ${LONGEST_POST}.`,
        work.debugged
          ? shared.subject.length > 0 && msg`To make the link shorter, leave the subject out.`
          : msg`To make the link shorter, select some lines of the subject before you press Share.`,
      ));
  const ofHost = url && localLinkNote(new URL(url).hostname);
  return (
    <>
      <pre className="snippet markdown" tabIndex={0} role="group" aria-label={t`Markdown`} aria-busy={!text}>
        {text ?? <span className="muted waiting">{t`Writing…`}</span>}
      </pre>
      <CopyShared
        label={msg`Copy as Markdown`}
        done={msg`Markdown copied.`}
        text={link?.isCurrent ? text : null}
      />
      {ofSize && <Note severity="warning" message={ofSize} />}
      {ofHost && <Note severity="info" message={ofHost} />}
    </>
  );
}
