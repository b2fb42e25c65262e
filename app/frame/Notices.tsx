import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { inWords, t, useCatalogue } from '../locales/words.ts';
import { dismiss, runAction, useNotices } from '../notices.ts';
import { openOwnWork } from '../storage/openWork.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Prose } from '../ui/Quote.tsx';
import { useDesk } from '../work/store.ts';
import { TitleBar } from './TitleBar.tsx';

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  // The notices are outside the part of the page that is mounted anew for another language.
  useCatalogue();
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ topic, tone, message, action }, i) => (
        <div key={topic} className={`notice ${tone}`} role={tone === 'problem' ? 'alert' : undefined}>
          <p>
            <Prose>{message}</Prose>{' '}
            {action && (
              <button type="button" className="small" onClick={() => runAction(notices[i])}>
                {inWords(action.label)}
              </button>
            )}
          </p>
          {tone !== 'done' && <IconButton label={t`Dismiss`} icon={X} onClick={() => dismiss(topic)} />}
        </div>
      ))}
    </div>
  );
}

const hideOrigin = (): void => useDesk.setState({ origin: null });

/** Says where the open work came from, and leads back to the user's own. */
function Origin(): ReactNode {
  const origin = useDesk(({ origin, course }) => (course?.lesson ? null : origin));
  const wayBack = useDesk((desk) => desk.wayBack);
  if (!origin) return null;
  return (
    <div className="origin">
      <p>
        <Prose>{origin}</Prose>
      </p>
      {wayBack && (
        <button type="button" className="small" onClick={() => openOwnWork(wayBack)}>
          {t`Back to my work`}
        </button>
      )}
      <IconButton label={t`Hide this bar`} icon={X} className="push" onClick={hideOrigin} />
    </div>
  );
}

/** What there is to say of the open work, above its editor. */
export function OriginBar(): ReactNode {
  return (
    <>
      <Origin />
      <TitleBar />
    </>
  );
}
