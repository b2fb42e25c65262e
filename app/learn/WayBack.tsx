/** Where the panels are stacked under the lesson, a button that leads back up to it from anywhere in them. */
import { ArrowUp } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { t } from '../locales/words.ts';
import { useView } from '../view/view.ts';

function goBack(): void {
  useView.setState({ maximised: null });
  const card = document.querySelector<HTMLElement>('.card.current') ?? document.querySelector('.lesson')!;
  card.scrollIntoView({ block: 'start' });
  // A tall card may not fit, and the answer is what the learner comes back for.
  card.querySelector('.verdict-area')?.scrollIntoView({ block: 'nearest' });
  card.focus({ preventScroll: true });
}

export function WayBack(): ReactNode {
  const [isAway, setAway] = useState(false);
  const isCovered = useView(({ maximised }) => maximised !== null);
  useEffect(() => {
    // The lesson is left behind once its end is in the top third of the window.
    const observer = new IntersectionObserver((entries) => setAway(!entries.at(-1)!.isIntersecting), {
      rootMargin: '-33% 0px 0px',
    });
    observer.observe(document.querySelector('.course')!);
    return () => observer.disconnect();
  }, []);
  // The drawer contains its painting, so nothing in it can be fixed to the window.
  return createPortal(
    (isAway || isCovered) && (
      <nav className="way-back when-stacked" aria-label={t`Lesson`}>
        <button type="button" className="primary" onClick={goBack}>
          <ArrowUp size={15} aria-hidden />
          {t`Back to the lesson`}
        </button>
      </nav>
    ),
    document.body,
  );
}
