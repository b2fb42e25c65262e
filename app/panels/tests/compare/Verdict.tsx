/** What holds for any text at all. Each claim says whether it is proved or was only tried. */
import type { ReactNode } from 'react';
import { type Message, msg, plural } from '../../../../engine/message.ts';
import type { Span } from '../../../../engine/span.ts';
import { inWords, t } from '../../../locales/words.ts';
import { MadeUpLine } from '../../../ui/MadeUpLine.tsx';
import { standIn, useWork } from '../../../work/store.ts';
import type { PatternComparison, Picks } from '../../../worker/findings/comparison.ts';
import { Row } from './Row.tsx';

type Compared = Extract<PatternComparison, { kind: 'compared' }>;

const DOUBTS = {
  backrefs: msg`Leftmost only tried samples. It has no proof, because an automaton cannot check a back reference.`,
  cap: msg`Leftmost only tried samples. It has no proof, because the proof needs too many steps.`,
};

/** The claims are about lines, or in whole-text mode about texts. */
const ABOUT = {
  lines: {
    same: msg`They match exactly the same lines`,
    alike: msg`No difference found in the lines they match`,
    both: msg`Each pattern matches lines that the other does not`,
    more: msg`The main pattern matches more lines`,
    fewer: msg`The main pattern matches fewer lines`,
    main: {
      shortest: msg`Shortest line that only the main pattern matches`,
      any: msg`A line that only the main pattern matches`,
    },
    second: {
      shortest: msg`Shortest line that only the second pattern matches`,
      any: msg`A line that only the second pattern matches`,
    },
  },
  texts: {
    same: msg`They match exactly the same texts`,
    alike: msg`No difference found in the texts they match`,
    both: msg`Each pattern matches texts that the other does not`,
    more: msg`The main pattern matches more texts`,
    fewer: msg`The main pattern matches fewer texts`,
    main: {
      shortest: msg`Shortest text that only the main pattern matches`,
      any: msg`A text that only the main pattern matches`,
    },
    second: {
      shortest: msg`Shortest text that only the second pattern matches`,
      any: msg`A text that only the second pattern matches`,
    },
  },
};

function Claim({ isProved, children }: { isProved: boolean; children: Message }): ReactNode {
  return (
    <>
      <span>{inWords(children)}</span>{' '}
      <span className={isProved ? 'basis proved' : 'basis'}>
        {inWords(isProved ? msg`Proved` : msg`Tried`)}
      </span>
    </>
  );
}

function Witness({
  caption,
  text,
  mark,
  mustMatch = true,
}: {
  caption: Message;
  text: string | null;
  mark?: Span | null;
  mustMatch?: boolean;
}): ReactNode {
  if (text === null) return null;
  const debug = (): void =>
    standIn(useWork.getState().tests.find((test) => test.text === text) ?? { text, mustMatch });
  return (
    <Row caption={inWords(caption)} test={() => ({ text, mustMatch })} onDebug={debug}>
      <MadeUpLine text={text} mark={mark} />
    </Row>
  );
}

/** That the matches or the groups agree is worth a row only if the lines do. */
function PickClaims({ picks, areSame }: { picks: Picks; areSame: boolean }): ReactNode {
  const { matches, groups, group, proved, hasGroups, tried } = picks;
  const agreement = (what: Message, isProved: boolean): ReactNode =>
    areSame &&
    matches === null &&
    tried > 0 && (
      <li className="claim">
        <Claim isProved={isProved}>
          {isProved
            ? what
            : plural(tried, msg`${what}, on ${tried} sample`, msg`${what}, on ${tried} samples`)}
        </Claim>
      </li>
    );
  return (
    <>
      <Witness caption={msg`Both match, but not the same text`} text={matches} />
      {agreement(msg`The same matched text`, proved !== 'nothing')}
      <Witness caption={msg`The same match, but group ${group!} differs`} text={groups} />
      {hasGroups && groups === null && agreement(msg`The same groups`, proved === 'all')}
    </>
  );
}

export function Verdict({ comparison: { main, second, picks } }: { comparison: Compared }): ReactNode {
  const words = useWork(({ options }) => (options.lines ? ABOUT.lines : ABOUT.texts));
  const [hasMore, hasFewer] = [main.line !== null, second.line !== null];
  // A line that was found has been run, so only the lack of one can be in doubt.
  const doubt = [main, second].find(({ line, doubt }) => line === null && doubt)?.doubt;
  const same = doubt ? words.alike : words.same;
  const headline = hasMore ? (hasFewer ? words.both : words.more) : hasFewer ? words.fewer : same;
  return (
    <>
      <p className="claim headline" aria-live="polite">
        <Claim isProved={!doubt}>{headline}</Claim>
      </p>
      {doubt && <p className="footnote">{inWords(DOUBTS[doubt])}</p>}
      <ul aria-label={t`Generated lines`}>
        <Witness caption={words.main[main.doubt ? 'any' : 'shortest']} text={main.line} mark={main.stop} />
        <Witness
          caption={words.second[second.doubt ? 'any' : 'shortest']}
          text={second.line}
          mark={second.stop}
          mustMatch={false}
        />
        {picks && <PickClaims picks={picks} areSame={!hasMore && !hasFewer} />}
      </ul>
    </>
  );
}
