/** One line for a first visit. A link, or anything in storage, means that it is not needed. */
import { X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { lessonLink } from '../links/link.ts';
import { storedKeys, writeStored } from '../storage/localStorage.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { useDesk } from '../work/store.ts';

const isFirstVisit = location.hash.length <= 1 && storedKeys('').length === 0;

export function Welcome(): ReactNode {
  const [isShown, setShown] = useState(isFirstVisit);
  useEffect(() => {
    if (!isShown) return undefined;
    writeStored('welcomed', true);
    // It outlasts typing, so that the page does not jump under the first keystroke.
    return useDesk.subscribe(
      ({ open, course }, before) => (course || open.id !== before.open.id) && setShown(false),
    );
  }, [isShown]);
  return (
    isShown && (
      <div className="origin welcome">
        <p>
          New to patterns? <a href={lessonLink('')}>Take the course</a>. Have a grep or sed command? Paste it
          below. The NFA is your pattern drawn as a machine, and the AST is a tree of its parts.
        </p>
        <IconButton label="Hide this line" icon={X} className="push" onClick={() => setShown(false)} />
      </div>
    )
  );
}
