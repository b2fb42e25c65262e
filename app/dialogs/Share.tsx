/** Shown only when Share could not simply copy the link. */
import { type ReactNode, useEffect, useState } from 'react';
import { formatCount } from '../../engine/limits.ts';
import { APP_LIMITS } from '../limits.ts';
import { type WrittenLink, urlOf } from '../links/link.ts';
import { currentLink } from '../storage/openWork.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Prose } from '../ui/Quote.tsx';
import { localLinkNote, subjectNote } from '../words/sharing.ts';
import { ownWork } from '../work/store.ts';

const LIMITS = `A link holds a subject of up to ${formatCount(APP_LIMITS.linkedSubject)} characters, and is at most ${formatCount(APP_LIMITS.linkLength)} characters long.`;

export default function Share(): ReactNode {
  const [link, setLink] = useState<WrittenLink | null>(null);
  useEffect(() => void currentLink().then(setLink), []);
  if (!link) return null;
  return (
    <Dialog title="Share">
      {link.hash === null ? (
        <p>This work is too large for a link, even without its subject. {LIMITS}</p>
      ) : (
        <>
          <p>
            {link.hasSubject
              ? `The browser refused the clipboard. Here is the link. ${subjectNote(ownWork().subject) ?? ''}`
              : `The subject is too large for a link. ${LIMITS} This link has everything else.`}{' '}
            <Prose>{localLinkNote(location.hostname) ?? ''}</Prose>
          </p>
          <input
            type="text"
            className="line-input"
            aria-label="Link"
            readOnly
            value={urlOf(link.hash)}
            onFocus={({ target }) => target.select()}
          />
          <CopyButton
            label={link.hasSubject ? 'Copy the link' : 'Copy the link without the subject'}
            text={urlOf(link.hash)}
          />
        </>
      )}
    </Dialog>
  );
}
