/** Why the selected line has no match, and what would give it one. */
import type { ReactNode } from 'react';
import { msg, plural } from '../../../engine/message.ts';
import { useAsk } from '../../connection/matchWorker.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { Awaited } from '../../ui/Awaited.tsx';
import { Prose } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { stepToFailure } from '../../view/navigation.ts';
import { pointsAt } from '../../view/pointer.ts';
import { lineNumberAt } from '../../work/lineNumbers.ts';
import type { LineMiss } from '../../worker/findings/misses.ts';
import type { SelectedLine } from '../../worker/protocol.ts';
import { CauseGroups } from './CauseGroups.tsx';
import { describeCause } from './mismatch.ts';
import { Remedies } from './Remedies.tsx';
import { SideBySide } from './SideBySide.tsx';
import './noMatch.css';

const MOST_TOLD = 3;

function Causes({ picture, miss: { likeness, causes } }: { picture: Picture; miss: LineMiss }): ReactNode {
  if (likeness === 'none') return <p>{t`Nothing in the line is close to the pattern.`}</p>;
  if (likeness === 'overlap') return <p>{t`A match here would overlap the previous match.`}</p>;
  if (likeness === null) return <p>{t`This line is too long to compare with a pattern of this size.`}</p>;
  const scene = { ...picture, outline: picture.structure.outline! };
  const more = causes.length - MOST_TOLD;
  return (
    <>
      {likeness === 'far' && <p>{t`The line is not close to the pattern. This is the first difference.`}</p>}
      {causes.slice(0, MOST_TOLD).map((cause) => (
        <p key={cause.move} className="cause">
          <span
            tabIndex={0}
            {...pointsAt({ node: cause.nodes[0], through: cause.nodes[1], text: cause.text })}
          >
            <Prose>{describeCause(cause, scene)}</Prose>
          </span>
        </p>
      ))}
      {more > 0 && (
        <p>
          {inWords(
            plural(
              more,
              msg`The line differs in ${more} more place.`,
              msg`The line differs in ${more} more places.`,
            ),
          )}
        </p>
      )}
    </>
  );
}

export function NoMatch({ picture, selection }: { picture: Picture; selection: SelectedLine }): ReactNode {
  useAsk('miss', true);
  const { subject, structure, miss } = picture;
  const { line, isNearest } = selection;
  const number = lineNumberAt(subject, line[0]);
  const cause = miss?.causes.at(0);
  return (
    <div className="no-match">
      <CauseGroups line={line} />
      <header>
        <h3>
          {inWords(
            isNearest
              ? msg`Nothing matches. Line ${number} comes closest`
              : msg`Nothing matches on line ${number}`,
          )}
        </h3>
        {cause && !structure.hasBackrefs && (
          <SmallButton className="push" onClick={() => stepToFailure(cause)}>
            {t`Go to the step that fails`}
          </SmallButton>
        )}
      </header>
      {miss ? (
        <Causes picture={picture} miss={miss} />
      ) : (
        <Awaited className="muted">{t`Finding the reasons…`}</Awaited>
      )}
      <Remedies picture={picture} line={line} />
      {miss && cause && <SideBySide picture={picture} line={line} miss={miss} />}
    </div>
  );
}
