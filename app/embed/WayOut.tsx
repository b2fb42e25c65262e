/** The link to the whole playground. It follows the reader's edits, which are kept nowhere else. */
import { ExternalLink } from 'lucide-react';
import { type MouseEvent, type ReactNode, useEffect } from 'react';
import { msg } from '../../engine/message.ts';
import { urlOf } from '../links/address.ts';
import { t } from '../locales/words.ts';
import { dismiss, report } from '../notices.ts';
import { currentLink } from '../storage/openWork.ts';
import { useWritten } from '../ui/useWritten.ts';
import { useDesk } from '../work/store.ts';

const TOPIC = 'way out';

export function PlaygroundLink({
  hash,
  onClick,
}: {
  hash: string;
  onClick?(event: MouseEvent): void;
}): ReactNode {
  return (
    <a className="way-out" href={urlOf(hash)} target="_blank" rel="noopener" onClick={onClick}>
      {t`Open in Leftmost`}
      <ExternalLink size={13} aria-hidden />
    </a>
  );
}

function tellWhatIsLeftOut(isWhole: boolean, hasLink: boolean): void {
  if (isWhole) return dismiss(TOPIC);
  const message = hasLink
    ? msg`The subject is too large for a link, so Leftmost will open without it.`
    : msg`This work is too large for a link, so Leftmost will open without it.`;
  report(TOPIC, 'info', message);
}

export function WayOut(): ReactNode {
  const piece = useDesk(({ open }) => open);
  const { result: written, isCurrent } = useWritten(piece, currentLink) ?? {};
  const [isWhole, hasLink] = [written?.hasSubject ?? true, written?.hash !== null];
  useEffect(() => tellWhatIsLeftOut(isWhole, hasLink), [isWhole, hasLink]);

  /** A long link takes a moment to compress, and a click in that moment must not lose the last edit. */
  function openLatest(event: MouseEvent): void {
    event.preventDefault();
    void currentLink().then(({ hash }) => open(urlOf(hash ?? ''), '_blank', 'noopener'));
  }
  return <PlaygroundLink hash={written?.hash ?? ''} onClick={isCurrent ? undefined : openLatest} />;
}
