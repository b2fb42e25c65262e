import type { ReactNode } from 'react';
import { msg } from '../../../engine/message.ts';
import { forgetPastedLink, usePastedLink } from '../../editors/pastedLink.ts';
import { t } from '../../locales/words.ts';
import { openLink } from '../../storage/openWork.ts';
import { Note } from '../../ui/Note.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';

export function LinkOffer(): ReactNode {
  const link = usePastedLink((state) => state.link);
  return (
    link && (
      <Note
        severity="info"
        role="alert"
        message={msg`That is a Leftmost link. Your own work is kept if you open it.`}
      >
        <SmallButton className="primary" onClick={() => (forgetPastedLink(), void openLink(link.hash))}>
          {t`Open the link`}
        </SmallButton>
        <SmallButton onClick={link.insert}>{t`Paste as text`}</SmallButton>
        <SmallButton onClick={forgetPastedLink}>{t`Cancel`}</SmallButton>
      </Note>
    )
  );
}
