/** The words beside a fix: what it would gain and lose. */
import { Fragment, type ReactNode } from 'react';
import type { Offer } from '../../engine/lint/advise.ts';
import type { Effect } from '../../engine/lint/evidence.ts';
import { type Message, msg } from '../../engine/message.ts';
import type { PartRead } from '../../engine/sample.ts';
import { inWords, t } from '../locales/words.ts';
import { type Consequence, consequencesOf, extentOf } from '../words/effect.ts';
import { Listed } from './Listed.tsx';
import { Phrase, PLACE, placeOf } from './Phrase.tsx';
import { Prose, Quote } from './Quote.tsx';

export type PreviewedFix = Pick<Offer, 'effect' | 'witness' | 'regrouping' | 'caution'> & {
  keeps?: boolean;
  /** The selected line, if the fix is offered to make it match. It is on screen, and so is no example. */
  selected?: string;
};

function Example({ text }: { text: string | null }): ReactNode {
  return text === null ? <span className="unset">{t`none`}</span> : <Quote text={text} most={33} />;
}

function Examples({ texts }: { texts: Consequence['examples'] }): ReactNode {
  const examples = texts.map((text, i) => <Example key={i} text={text} />);
  return (
    <span className="fix-example">
      {texts.length > 1 && <Phrase message={msg`: ${placeOf(0)} to ${placeOf(1)}`}>{examples}</Phrase>}
      {texts.length === 1 && <> {examples}</>}
    </span>
  );
}

function Extent({ partOnly }: { partOnly?: PartRead | null }): ReactNode {
  return partOnly && ` ${inWords(extentOf(partOnly))}`;
}

interface ConsequencesProps extends Pick<Offer, 'caution'> {
  all: Consequence[];
  partOnly?: PartRead | null;
}

export function Consequences({ all, partOnly, caution }: ConsequencesProps): ReactNode {
  return (
    <>
      <Listed joined="semicolon">
        <Listed joined="comma">
          {all.map(({ tone, words, examples }, i) => (
            <Fragment key={i}>
              <span className={tone}>
                <Prose>{words}</Prose>
              </span>
              <Examples texts={examples} />
            </Fragment>
          ))}
        </Listed>
        {caution && inWords(caution)}
      </Listed>
      <Extent partOnly={partOnly} />
    </>
  );
}

function witnessWords(isGained: boolean, effect: Effect | undefined): Message {
  if (!effect) return isGained ? msg`would match ${PLACE}` : msg`would not match ${PLACE}`;
  return isGained
    ? msg`changes nothing here, but would match ${PLACE}`
    : msg`changes nothing here, but would not match ${PLACE}`;
}

export function FixPreview({
  effect,
  keeps,
  witness,
  regrouping,
  caution,
  selected,
}: PreviewedFix): ReactNode {
  if (keeps) return t`keeps the meaning`;
  const isIdle = !effect || consequencesOf(effect).every(({ tone }) => tone === 'none');
  if (regrouping && isIdle) {
    const { tool, line, group, before, after } = regrouping;
    return (
      <>
        <Phrase message={msg`in ${tool}, changes group ${group} of ${PLACE}`}>
          <Example text={line} />
        </Phrase>
        <Examples texts={[before, after]} />
      </>
    );
  }
  if (caution && isIdle && !witness) return inWords(caution);
  if (effect === null) return t`changes the meaning, and is too slow to try`;
  if (witness) {
    return (
      <>
        <Listed joined="semicolon">
          <Phrase message={witnessWords(witness.isGained, effect)}>
            <Example text={witness.line} />
          </Phrase>
          {caution && inWords(caution)}
        </Listed>
        <Extent partOnly={effect?.partOnly} />
      </>
    );
  }
  return (
    effect && (
      <Consequences all={consequencesOf(effect, selected)} partOnly={effect.partOnly} caution={caution} />
    )
  );
}
