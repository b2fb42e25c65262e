import type { ReactNode } from 'react';
import { msg } from '../../engine/message.ts';
import { t } from '../locales/words.ts';
import { Phrase, PLACE } from '../ui/Phrase.tsx';
import { Prose } from '../ui/Quote.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { changeWork } from '../work/store.ts';
import { useKeptState } from './acrossLanguages.ts';
import { exerciseWork } from './goals.ts';
import type { Exercise } from './lessons/types.ts';
import { Line } from './Lines.tsx';
import { readMarked } from './marked.ts';
import { answerOf } from './progress.ts';

function Solution({ exercise }: { exercise: Exercise }): ReactNode {
  if (exercise.kind !== 'predict')
    return (
      <Phrase message={msg`One possible answer: ${PLACE}`}>
        <code>{exercise.solution}</code>
      </Phrase>
    );
  const marked = readMarked(exercise.marked);
  return (
    <>
      {marked.spans.length > 0 ? <Line {...marked} /> : t`The group is unset.`}
      <br />
      <Prose>{exercise.explanation}</Prose>
    </>
  );
}

/** A hint and a solution, each shown only on request. `children` go at the end of their row. */
export function Help({ exercise, children }: { exercise: Exercise; children: ReactNode }): ReactNode {
  const [shown, setShown] = useKeptState<'hint' | 'solution' | null>(`help.${exercise.id}`, null);
  const toggle = (what: 'hint' | 'solution', label: string): ReactNode => (
    <SmallButton
      className="quiet"
      aria-expanded={shown === what}
      onClick={() => setShown(shown === what ? null : what)}
    >
      {label}
    </SmallButton>
  );
  return (
    <div className="help">
      <div className="button-row">
        {toggle('hint', t`Hint`)}
        {toggle('solution', t`Solution`)}
        {'start' in exercise && (
          <SmallButton className="quiet" onClick={() => changeWork(answerOf(exerciseWork(exercise)))}>
            {t`Start over`}
          </SmallButton>
        )}
        {children}
      </div>
      {shown && <p>{shown === 'hint' ? <Prose>{exercise.hint}</Prose> : <Solution exercise={exercise} />}</p>}
    </div>
  );
}
