/** The link to the work. The Share button has copied it already, if it could. */
import { Check } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { msg, sentences } from '../../engine/message.ts';
import { APP_LIMITS } from '../limits.ts';
import { urlOf } from '../links/address.ts';
import type { WrittenLink } from '../links/link.ts';
import { inWords } from '../locales/words.ts';
import { currentLink } from '../storage/openWork.ts';
import { copyText } from '../ui/clipboard.ts';
import { Note } from '../ui/Note.tsx';
import { useLinkCopy } from '../view/linkCopy.ts';
import { localLinkNote, subjectNote } from '../words/sharing.ts';
import { ownWork } from '../work/store.ts';

const LIMITS = msg`A link holds a subject of up to ${APP_LIMITS.linkedSubject} characters, and is at most ${APP_LIMITS.linkLength} characters long.`;

export function Link(): ReactNode {
  const [link, setLink] = useState<WrittenLink | null>(null);
  const isCopied = useLinkCopy((copy) => copy.isCopied);
  useEffect(() => {
    void currentLink().then(setLink);
    // Another form may take the clipboard next.
    return () => useLinkCopy.setState({ isCopied: null });
  }, []);
  if (!link) return <p className="muted waiting">{inWords(msg`Writing…`)}</p>;
  if (link.hash === null)
    return (
      <Note
        severity="warning"
        message={sentences(msg`This work is too large for a link, even without its subject.`, LIMITS)}
      />
    );

  const url = urlOf(link.hash);
  const ofSubject = link.hasSubject
    ? subjectNote(ownWork().subject)
    : sentences(msg`The subject is too large for a link.`, LIMITS, msg`This link has everything else.`);
  const ofHost = localLinkNote(location.hostname);
  return (
    <>
      <input
        type="text"
        className="line-input"
        aria-label={inWords(msg`Link`)}
        readOnly
        value={url}
        onFocus={({ target }) => target.select()}
      />
      <div className="button-row spaced">
        <button
          type="button"
          className={isCopied ? undefined : 'primary'}
          onClick={async () => useLinkCopy.setState({ isCopied: await copyText(url) })}
        >
          {inWords(link.hasSubject ? msg`Copy the link` : msg`Copy the link without the subject`)}
        </button>
        <span className="link-copy" aria-live="polite">
          {isCopied && (
            <strong className="passes">
              <Check size={16} aria-hidden /> {inWords(msg`Link copied.`)}
            </strong>
          )}
          {isCopied === false &&
            inWords(msg`The browser refused the clipboard. Select the link and copy it yourself.`)}
        </span>
      </div>
      {ofSubject && <Note severity={link.hasSubject ? 'info' : 'warning'} message={ofSubject} />}
      {ofHost && <Note severity="info" message={ofHost} />}
    </>
  );
}
