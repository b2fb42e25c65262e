/** An exercise that asks which text is matched, or captured by a group. */
import { type ReactNode, useRef } from 'react';
import { msg } from '../../engine/message.ts';
import { sameSpan, type Span } from '../../engine/span.ts';
import { t } from '../locales/words.ts';
import { Phrase, PLACE, placeOf } from '../ui/Phrase.tsx';
import { GroupBadge } from '../ui/Quote.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { spelledOut } from '../words/visible.ts';
import { standIn, useDesk } from '../work/store.ts';
import { useKeptState } from './acrossLanguages.ts';
import { goTo } from './bench.ts';
import type { Lesson, PredictExercise } from './lessons/types.ts';
import { Line } from './Lines.tsx';
import { readMarked } from './marked.ts';
import { Right, Verdict, VerdictArea, Wrong } from './Outcome.tsx';
import { recordSolved } from './progress.ts';
import { turnTo } from './sights.ts';

/** A stretch of the text, or a claim that the answer is empty or that there is none. */
type Prediction = Span | 'empty' | null;

function isRight(prediction: Prediction, actual: Span | null): boolean {
  return prediction === 'empty' ? actual !== null && actual[0] === actual[1] : sameSpan(prediction, actual);
}

interface PickerProps {
  text: string;
  picked: Span | null;
  onPick(span: Span | null): void;
}

/** A button for each character, since a finger cannot select part of a word. A mouse can also drag. */
function Picker({ text, picked, onPick }: PickerProps): ReactNode {
  const pressed = useRef<number | null>(null);
  const between = (a: number, b: number): Span => [Math.min(a, b), Math.max(a, b) + 1];
  function choose(at: number): void {
    if (!picked || picked[1] - picked[0] > 1) onPick([at, at + 1]);
    else onPick(picked[0] === at ? null : between(picked[0], at));
  }
  return (
    <div className="picker" role="group" aria-label={t`Text to choose from`}>
      {[...text].map((char, at) => (
        <button
          key={at}
          type="button"
          aria-label={char === ' ' ? t`Space, character ${at + 1}` : t`${char}, character ${at + 1}`}
          aria-pressed={picked !== null && picked[0] <= at && at < picked[1]}
          onPointerDown={() => (pressed.current = at)}
          onPointerEnter={({ buttons }) => {
            if (buttons === 0) pressed.current = null;
            else if (pressed.current !== null) onPick(between(pressed.current, at));
          }}
          onClick={() => choose(at)}
        >
          {spelledOut(char)}
        </button>
      ))}
    </div>
  );
}

function Mistake({
  prediction,
  group,
  text,
}: {
  prediction: Prediction;
  group: number;
  text: string;
}): ReactNode {
  if (prediction === null)
    return group === 0 ? t`There is a match.` : t`Group ${group} takes part in the match.`;
  if (prediction === 'empty')
    return group === 0 ? t`The first match is not empty.` : t`Group ${group} does not capture empty text.`;
  return (
    <Phrase
      message={
        group === 0
          ? msg`The first match is not the highlighted text: ${PLACE}`
          : msg`Group ${group} does not capture exactly the highlighted text: ${PLACE}`
      }
    >
      <Line text={text} spans={[prediction]} />
    </Phrase>
  );
}

export function Predict({ lesson, exercise }: { lesson: Lesson; exercise: PredictExercise }): ReactNode {
  const { id, pattern, group, marked, offersNothing, explanation } = exercise;
  const { text, spans } = readMarked(marked);
  const [picked, setPicked] = useKeptState<Span | null>(`picked.${id}`, null);
  const [made, setMade] = useKeptState<{ prediction: Prediction; isRight: boolean } | null>(
    `made.${id}`,
    null,
  );

  function check(prediction: Prediction): void {
    const outcome = { prediction, isRight: isRight(prediction, spans[0] ?? null) };
    if (outcome.isRight) recordSolved(id);
    if (prediction !== picked) setPicked(null);
    setMade(outcome);
  }

  async function explain(): Promise<void> {
    if (useDesk.getState().open.owner === 'user') await goTo(lesson, { exercise: id }, true);
    standIn(text);
    turnTo('why');
  }

  return (
    <>
      <p>
        <Phrase
          message={
            group === 0
              ? msg`What is the first match of ${PLACE} in this line? Choose its first character, and then its last character.`
              : msg`What does group ${placeOf(1)} capture in the first match of ${PLACE} in this line? Choose the first character of that text, and then its last character.`
          }
        >
          <code>{pattern}</code>
          <GroupBadge group={group} />
        </Phrase>
      </p>
      <Picker text={text} picked={picked} onPick={(span) => (setPicked(span), setMade(null))} />
      <div className="button-row spaced">
        <SmallButton className="primary" disabled={!picked} onClick={() => check(picked)}>
          {t`Check`}
        </SmallButton>
        {offersNothing && (
          <>
            <SmallButton onClick={() => check('empty')}>{t`It is empty`}</SmallButton>
            <SmallButton onClick={() => check(null)}>
              {group === 0 ? t`There is no match` : t`It is unset`}
            </SmallButton>
          </>
        )}
      </div>
      <VerdictArea>
        {made?.isRight && <Right moral={explanation} />}
        {made?.isRight === false && (
          <Wrong>
            <Verdict>
              <strong className="fails">{t`Not correct.`}</strong>
              <Mistake prediction={made.prediction} group={group} text={text} />
            </Verdict>
          </Wrong>
        )}
      </VerdictArea>
      {made && <SmallButton onClick={explain}>{t`See why`}</SmallButton>}
    </>
  );
}
