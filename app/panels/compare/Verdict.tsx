/** What holds for any text at all. Each claim says whether it is proved or was only tried. */
import type { ReactNode } from 'react';
import type { Span } from '../../../engine/span.ts';
import { MadeUpLine } from '../../ui/MadeUpLine.tsx';
import { counted } from '../../words/visible.ts';
import { standIn, useWork } from '../../work/store.ts';
import type { PatternComparison, Picks } from '../../worker/findings/comparison.ts';
import { Row } from './Row.tsx';

type Compared = Extract<PatternComparison, { kind: 'compared' }>;

const DOUBTS = {
  backrefs: 'Tried on samples and not proved: no automaton can decide a back reference.',
  cap: 'Tried on samples and not proved: the proof passed its limit of steps.',
};

function Claim({ isProved, children }: { isProved: boolean; children: ReactNode }): ReactNode {
  return (
    <>
      <span>{children}</span>{' '}
      <span className={isProved ? 'basis proved' : 'basis'}>{isProved ? 'Proved' : 'Tried'}</span>
    </>
  );
}

function Witness({
  caption,
  text,
  mark,
  mustMatch = true,
}: {
  caption: string;
  text: string | null;
  mark?: Span | null;
  mustMatch?: boolean;
}): ReactNode {
  if (text === null) return null;
  const debug = (): void =>
    standIn(useWork.getState().tests.find((test) => test.text === text) ?? { text, mustMatch });
  return (
    <Row caption={caption} test={() => ({ text, mustMatch })} onDebug={debug}>
      <MadeUpLine text={text} mark={mark} />
    </Row>
  );
}

/** That the matches or the groups agree is worth a row only if the lines do. */
function PickClaims({ picks, areSame }: { picks: Picks; areSame: boolean }): ReactNode {
  const { matches, groups, group, proved, hasGroups, tried } = picks;
  const agreement = (what: string, isProved: boolean): ReactNode =>
    areSame &&
    matches === null &&
    tried > 0 && (
      <li className="claim">
        <Claim isProved={isProved}>
          The same {what}
          {!isProved && `, on ${counted(tried, 'sample')}`}
        </Claim>
      </li>
    );
  return (
    <>
      <Witness caption="Both match, but not the same text" text={matches} />
      {agreement('matched text', proved !== 'nothing')}
      <Witness caption={`The same match, but group ${group} differs`} text={groups} />
      {hasGroups && groups === null && agreement('groups', proved === 'all')}
    </>
  );
}

export function Verdict({ comparison: { main, second, picks } }: { comparison: Compared }): ReactNode {
  const unit = useWork(({ options }) => (options.lines ? 'line' : 'text'));
  const [hasMore, hasFewer] = [main.line !== null, second.line !== null];
  // A line that was found has been run, so only the lack of one can be in doubt.
  const doubt = [main, second].find(({ line, doubt }) => line === null && doubt)?.doubt;
  const same = doubt
    ? `No difference found in the ${unit}s they match`
    : `They match exactly the same ${unit}s`;
  const headline =
    hasMore && hasFewer
      ? `Each matches ${unit}s the other does not`
      : hasMore || hasFewer
        ? `The main pattern matches ${hasMore ? 'more' : 'fewer'} ${unit}s`
        : same;
  const caption = (whose: string, doubt: unknown): string =>
    `${doubt ? 'A' : 'Shortest'} ${unit} that only ${whose} matches`;
  return (
    <>
      <p className="claim headline" aria-live="polite">
        <Claim isProved={!doubt}>{headline}</Claim>
      </p>
      {doubt && <p className="footnote">{DOUBTS[doubt]}</p>}
      <ul aria-label="Made-up lines">
        <Witness caption={caption('the main one', main.doubt)} text={main.line} mark={main.stop} />
        <Witness
          caption={caption('the second', second.doubt)}
          text={second.line}
          mark={second.stop}
          mustMatch={false}
        />
        {picks && <PickClaims picks={picks} areSame={!hasMore && !hasFewer} />}
      </ul>
    </>
  );
}
