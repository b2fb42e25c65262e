/** What the groups take: in the selected match, and on request in all matches. */
import { Table2 } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { msg, plural } from '../../../engine/message.ts';
import { type Picture, useResults } from '../../connection/results.ts';
import { APP_LIMITS } from '../../limits.ts';
import { inWords, t } from '../../locales/words.ts';
import { Guard } from '../../ui/Guard.tsx';
import { NothingSelected } from '../../ui/NothingSelected.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useSize } from '../../ui/useSize.ts';
import { WithPicture } from '../../ui/WithPicture.tsx';
import { showSelection } from '../../view/navigation.ts';
import { showWhy } from '../../view/tabs.ts';
import { lineNumberAt } from '../../work/lineNumbers.ts';
import { lookAt, useWork } from '../../work/store.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';
import { Captures } from './Captures.tsx';
import { OthersDiffer } from './OthersDiffer.tsx';
import './submatches.css';

const Matches = lazy(() => import('./Matches.tsx'));

const USUAL_WIDTH = 520;
/** In a lower pane, the table takes the place of the selected match's groups. They are its marked row. */
const HEIGHT_FOR_BOTH = 400;

function Place({ picture, match }: { picture: Picture; match: SelectedMatch }): ReactNode {
  const { subject } = picture;
  const [start] = match.groups[0]!;
  const column = start - subject.lineAt(start).from + 1;
  return (
    <>
      <strong>{t`Match ${match.index + 1}`}</strong>
      <SmallButton className="quiet place" title={t`Show it in the subject`} onClick={showSelection}>
        {t`line ${lineNumberAt(subject, start)}, column ${column}`}
      </SmallButton>
      <OthersDiffer picture={picture} />
    </>
  );
}

function Groups({ picture, match }: { picture: Picture; match: SelectedMatch }): ReactNode {
  const [measure, size] = useSize();
  const hidden = picture.structure.groupCount + 1 - match.groups.length;
  return (
    <div ref={measure} className="scroll captures-box">
      <Captures picture={picture} match={match} width={size?.width ?? USUAL_WIDTH} />
      {hidden > 0 && (
        <p className="footnote">
          {inWords(
            plural(
              hidden,
              msg`${hidden} more group is not listed here. Export the matches to get all groups.`,
              msg`${hidden} more groups are not listed here. Export the matches to get all groups.`,
            ),
          )}
        </p>
      )}
      {match.isPartial && (
        <p className="footnote">
          {t`Earlier iterations and the highlighted path are shown only for the first ${APP_LIMITS.tracedMatch} characters of this match.`}
        </p>
      )}
    </div>
  );
}

function NoMatch({ picture: { selection, subject } }: { picture: Picture }): ReactNode {
  if (selection.kind !== 'line') return <NothingSelected />;
  if (subject.length === 0) return <p className="empty">{t`Type or paste a subject to search.`}</p>;
  const number = lineNumberAt(subject, selection.line[0]);
  return (
    <div className="empty">
      <p>
        {inWords(
          selection.isNearest
            ? msg`Nothing matches. Line ${number} comes closest.`
            : msg`Nothing matches on line ${number}.`,
        )}
      </p>
      <button type="button" onClick={showWhy}>
        {t`See why`}
      </button>
    </div>
  );
}

function Panel({ picture }: { picture: Picture }): ReactNode {
  const { selection, subject } = picture;
  const match = selection.kind === 'match' ? selection : null;
  const hasMatches = useResults(({ tally }) => Boolean(tally?.count)) || match !== null;
  const isOpen = useWork(({ hasTable, loads }) => hasTable && loads === picture.loads);
  const [measure, size] = useSize();
  if (!hasMatches) return <NoMatch picture={picture} />;
  const showsGroups = !isOpen || (size?.height ?? 0) >= HEIGHT_FOR_BOTH;
  return (
    <div ref={measure} className="pane-body submatches">
      <p className="match-heading">
        {match && <Place picture={picture} match={match} />}
        {isOpen && selection.kind === 'line' && (
          <>
            {t`Nothing matches on line ${lineNumberAt(subject, selection.line[0])}.`}
            <SmallButton onClick={showWhy}>{t`See why`}</SmallButton>
          </>
        )}
        <SmallButton
          className="quiet push"
          aria-expanded={isOpen}
          onClick={() => lookAt({ hasTable: !isOpen })}
        >
          <Table2 size={13} aria-hidden /> {t`All matches`}
        </SmallButton>
      </p>
      {match
        ? showsGroups && <Groups picture={picture} match={match} />
        : !isOpen && <NoMatch picture={picture} />}
      {isOpen && (
        <Guard>
          <Matches picture={picture} />
        </Guard>
      )}
    </div>
  );
}

export function Submatches(): ReactNode {
  return (
    <WithPicture empty={t`The text that each group captures will be shown here.`}>
      {(picture) => <Panel picture={picture} />}
    </WithPicture>
  );
}
