/** The link to the work. The Share button has copied it already, if it could. */
import type { ReactNode } from 'react';
import { msg } from '../../engine/message.ts';
import { urlOf } from '../links/address.ts';
import { t } from '../locales/words.ts';
import { linkTo } from '../storage/session.ts';
import { wholeUrl } from '../ui/linkCopy.ts';
import { Note } from '../ui/Note.tsx';
import { localLinkNote, sizeNote, subjectNote } from '../words/sharing.ts';
import { CopyShared } from './CopyShared.tsx';
import { type SelectedLines, sharedWork, useOnlyLines, useSharedLink, useSharedWork } from './shared.ts';
import { SharedText } from './SharedText.tsx';

export const sharedUrl = (only: SelectedLines | null): Promise<string> => wholeUrl(linkTo(sharedWork(only)));

export function Link(): ReactNode {
  const link = useSharedLink();
  const { subject, debugged } = useSharedWork();
  const only = useOnlyLines();
  if (!link) return <p className="muted waiting">{t`Writing…`}</p>;
  const ofSize = sizeNote(link, !debugged);
  if (link.hash === null) return <Note severity="warning" message={ofSize!} />;

  const url = urlOf(link.hash);
  const ofSubject = ofSize ?? (!only && subjectNote(subject));
  const ofHost = localLinkNote(new URL(url).hostname);
  return (
    <>
      <SharedText label={msg`Link`} text={url} />
      <CopyShared
        label={link.hasSubject ? msg`Copy the link` : msg`Copy the link without the subject`}
        done={msg`Link copied.`}
        text={link.isCurrent ? url : null}
        later={() => sharedUrl(only)}
      />
      {ofSubject && <Note severity={ofSize ? 'warning' : 'info'} message={ofSubject} />}
      {ofHost && <Note severity="info" message={ofHost} />}
    </>
  );
}
