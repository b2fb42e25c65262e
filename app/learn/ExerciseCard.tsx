/** One exercise. To open it is to put it in the panels, so whichever editor is typed in, that is the answer. */
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { inWords, t } from '../locales/words.ts';
import { classes } from '../ui/classes.ts';
import { Prose } from '../ui/Quote.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { Tick } from '../ui/Tick.tsx';
import { keptEffect } from './acrossLanguages.ts';
import { goTo, useIsLoaded } from './bench.ts';
import { useBench } from './onBench.ts';
import { CommandTask } from './CommandTask.tsx';
import { Help } from './Help.tsx';
import type { Exercise, Lesson } from './lessons/types.ts';
import { PatternTask } from './PatternTask.tsx';
import { Predict } from './Predict.tsx';
import { useProgress } from './progress.ts';

function kindOf(exercise: Exercise): string {
  if (exercise.kind === 'predict') return t`Predict`;
  return exercise.start !== undefined ? t`Fix` : exercise.kind === 'pattern' ? t`Write` : t`Print`;
}

function Task({ lesson, exercise }: { lesson: Lesson; exercise: Exercise }): ReactNode {
  if (exercise.kind === 'predict') return <Predict lesson={lesson} exercise={exercise} />;
  return (
    <>
      <p>
        <Prose>{exercise.task}</Prose>
      </p>
      {exercise.kind === 'pattern' ? (
        <PatternTask exercise={exercise} />
      ) : (
        <CommandTask lesson={lesson} exercise={exercise} />
      )}
    </>
  );
}

export function Displaced({ onReturn }: { onReturn(): void }): ReactNode {
  return (
    <>
      <p>{t`The panels now show other work. Your answer is kept.`}</p>
      <SmallButton onClick={onReturn}>{t`Back to the exercise`}</SmallButton>
    </>
  );
}

export function ExerciseCard({ lesson, index }: { lesson: Lesson; index: number }): ReactNode {
  const [exercise, next] = lesson.exercises.slice(index);
  const isSolved = useProgress((progress) => progress[exercise.id]?.solved);
  const isOpen = useBench((bench) => bench?.exercise === exercise.id);
  const isLoaded = useIsLoaded(lesson, exercise.id);
  const isToFix = isLoaded && !isSolved && exercise.kind !== 'predict' && exercise.start !== undefined;
  const card = useRef<HTMLDivElement>(null);
  const open = (id: string | null): Promise<void> => goTo(lesson, { exercise: id });

  useEffect(() => {
    if (!isOpen) return;
    card.current!.scrollIntoView({ block: 'start' });
    return keptEffect(`focus.${exercise.id}`, () => {
      // A keyboard on the screen would cover the task before it has been read.
      const field = matchMedia('(pointer: fine)').matches ? card.current!.querySelector('textarea') : null;
      field?.setSelectionRange(field.value.length, field.value.length);
      (field ?? card.current!).focus({ preventScroll: true });
    });
  }, [isOpen, exercise.id]);

  return (
    <div
      ref={card}
      className={classes('card stack exercise', isOpen && 'current', isToFix && 'to-fix')}
      role="group"
      aria-label={t`Exercise ${index + 1}`}
      tabIndex={-1}
    >
      <h3>
        <button type="button" aria-expanded={isOpen} onClick={() => open(isOpen ? null : exercise.id)}>
          <ChevronRight size={14} aria-hidden />
          <span className="kind">{kindOf(exercise)}</span> {inWords(exercise.title)}
          {isSolved && <Tick passes size={15} className="passes push" aria-label={t`Solved`} />}
        </button>
      </h3>
      {isOpen && !isLoaded && <Displaced onReturn={() => open(exercise.id)} />}
      {isLoaded && (
        <>
          <Task lesson={lesson} exercise={exercise} />
          <Help exercise={exercise}>
            {isSolved && next && (
              <SmallButton className="primary push" onClick={() => open(next.id)}>
                {t`Next exercise`}
              </SmallButton>
            )}
          </Help>
        </>
      )}
    </div>
  );
}
