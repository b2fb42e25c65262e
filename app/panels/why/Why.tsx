import { Ban } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAsk } from '../../connection/matchWorker.ts';
import type { Picture } from '../../connection/results.ts';
import { t } from '../../locales/words.ts';
import { Awaited } from '../../ui/Awaited.tsx';
import { NothingSelected } from '../../ui/NothingSelected.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { WithPicture } from '../../ui/WithPicture.tsx';
import { useWork } from '../../work/store.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';
import { Decisions } from './Decisions.tsx';
import { Engines } from './Engines.tsx';
import { NoMatch } from './NoMatch.tsx';
import { Unwanted } from './Unwanted.tsx';
import './why.css';

/** The question "This should not match", which a test line that must not match asks by itself. */
function Objection({ picture, match }: { picture: Picture; match: SelectedMatch }): ReactNode {
  const isWholeLine = useWork(({ standIn }) => standIn?.line.mustMatch === false);
  // It is asked of one match, so another match or pattern puts the question away.
  const key = JSON.stringify([picture.loads, picture.pattern, picture.options, match.groups[0]]);
  const [askedOf, setAskedOf] = useState<string | null>(null);
  const isOpen = askedOf === key;
  if (askedOf !== null && !isOpen) setAskedOf(null);
  return (
    <>
      {!isWholeLine && (
        <SmallButton
          className="objection"
          aria-expanded={isOpen}
          onClick={() => setAskedOf(isOpen ? null : key)}
        >
          <Ban size={13} aria-hidden />
          {t`This should not match`}
        </SmallButton>
      )}
      {(isWholeLine || isOpen) && <Unwanted picture={picture} match={match} isWholeLine={isWholeLine} />}
    </>
  );
}

function Explanation({ picture }: { picture: Picture }): ReactNode {
  const { selection, why, structure } = picture;
  if (!structure.outline)
    return <p className="empty">{t`This pattern is too large to explain part by part.`}</p>;
  if (selection.kind === 'none') return <NothingSelected />;
  if (!why) return <Awaited className="empty">{t`Finding the reasons…`}</Awaited>;
  return (
    <div className="scroll why" tabIndex={0} role="group" aria-label={t`Explanation`}>
      {selection.kind === 'line' && <NoMatch picture={picture} selection={selection} />}
      {selection.kind === 'match' && <Objection picture={picture} match={selection} />}
      {selection.kind === 'match' && why.kind === 'match' && (
        <div className="why-match">
          <Decisions picture={picture} match={selection} why={why} />
          <Engines picture={picture} match={selection} />
        </div>
      )}
    </div>
  );
}

export default function Why(): ReactNode {
  useAsk('why', true);
  useAsk('engines', true);
  useAsk(
    'remedies',
    useWork(({ tests }) => tests),
  );
  return (
    <WithPicture empty={t`This tab will explain why a line matches or does not match.`}>
      {(picture) => <Explanation picture={picture} />}
    </WithPicture>
  );
}
