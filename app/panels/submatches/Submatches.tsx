import type { ReactNode } from 'react';
import { formatCount } from '../../../engine/limits.ts';
import type { Picture } from '../../connection/results.ts';
import { APP_LIMITS } from '../../limits.ts';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useSize } from '../../ui/useSize.ts';
import { NothingSelected } from '../../ui/NothingSelected.tsx';
import { WithPicture } from '../../ui/WithPicture.tsx';
import { showSelection } from '../../view/navigation.ts';
import { showWhy } from '../../view/view.ts';
import { lineNumberAt } from '../../work/lineNumbers.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';
import { Captures } from './Captures.tsx';
import { OthersDiffer } from './OthersDiffer.tsx';
import './submatches.css';

const USUAL_WIDTH = 520;

function Match({ picture, match }: { picture: Picture; match: SelectedMatch }): ReactNode {
  const { subject, structure } = picture;
  const [measure, size] = useSize();
  const [start] = match.groups[0]!;
  const column = start - subject.lineAt(start).from + 1;
  const hidden = structure.groupCount + 1 - match.groups.length;
  return (
    <div ref={measure} className="scroll submatches">
      <p className="match-heading">
        <strong>Match {formatCount(match.index + 1)}</strong>
        <SmallButton className="quiet" title="Show it in the subject" onClick={showSelection}>
          line {formatCount(lineNumberAt(subject, start))}, column {formatCount(column)}
        </SmallButton>
        <OthersDiffer picture={picture} />
      </p>
      <Captures picture={picture} match={match} width={size?.width ?? USUAL_WIDTH} />
      {hidden > 0 && (
        <p className="footnote">
          {formatCount(hidden)} more groups are not listed here. An export of the matches has them all.
        </p>
      )}
      {match.isPartial && (
        <p className="footnote">
          Earlier iterations and the lit path cover the first {formatCount(APP_LIMITS.tracedMatch)} characters
          of this match.
        </p>
      )}
    </div>
  );
}

function NoMatch({ picture: { selection, subject } }: { picture: Picture }): ReactNode {
  if (selection.kind !== 'line') return <NothingSelected />;
  if (subject.length === 0) return <p className="empty">Type or paste a subject to match against.</p>;
  const number = formatCount(lineNumberAt(subject, selection.line[0]));
  return (
    <div className="empty">
      <p>
        {selection.isNearest
          ? `Nothing matches. Line ${number} gets furthest.`
          : `Nothing matches on line ${number}.`}
      </p>
      <button type="button" onClick={showWhy}>
        See why
      </button>
    </div>
  );
}

export function Submatches(): ReactNode {
  return (
    <WithPicture empty="What each group takes will be shown here.">
      {(picture) =>
        picture.selection.kind === 'match' ? (
          <Match picture={picture} match={picture.selection} />
        ) : (
          <NoMatch picture={picture} />
        )
      }
    </WithPicture>
  );
}
