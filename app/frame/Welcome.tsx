/** One line for a first visit. A link, or anything in storage, means that it is not needed. */
import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { create } from 'zustand';
import { msg } from '../../engine/message.ts';
import { lessonLink } from '../links/link.ts';
import { t } from '../locales/words.ts';
import { storedKeys, writeStored } from '../storage/localStorage.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Phrase, PLACE } from '../ui/Phrase.tsx';
import { useDesk } from '../work/store.ts';

/** It is kept outside the component, so that a change of language does not bring the line back. */
const useIsShown = create<boolean>(() => location.hash.length <= 1 && storedKeys('').length === 0);
const hide = (): void => useIsShown.setState(false);

export function Welcome(): ReactNode {
  const isShown = useIsShown();
  useEffect(() => {
    if (!isShown) return undefined;
    writeStored('welcomed', true);
    // It outlasts typing, so that the page does not jump under the first keystroke.
    return useDesk.subscribe(({ open, course }, before) => (course || open.id !== before.open.id) && hide());
  }, [isShown]);
  return (
    isShown && (
      <div className="origin welcome">
        <p>
          <Phrase
            message={msg`New to patterns? ${PLACE}. Have a grep or sed command? Paste it below. The NFA shows your pattern as a state machine, and the AST shows it as a tree.`}
          >
            <a href={lessonLink('')}>{t`Take the course`}</a>
          </Phrase>
        </p>
        <IconButton label={t`Hide this line`} icon={X} className="push" onClick={hide} />
      </div>
    )
  );
}
