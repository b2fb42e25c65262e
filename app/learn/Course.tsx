/** The drawer: the list of lessons, or one of them. */
import { ArrowLeft, X } from 'lucide-react';
import { Fragment, type ReactNode, useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import { msg } from '../../engine/message.ts';
import { exerciseIn, type SharedExercise } from '../links/exercise.ts';
import { lessonLink, SHARED_LESSON } from '../links/link.ts';
import { inWords, t } from '../locales/words.ts';
import { keyOf } from '../storage/largeSubjects.ts';
import { changeDesk } from '../storage/openWork.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Note } from '../ui/Note.tsx';
import { Prose } from '../ui/Quote.tsx';
import { Tick } from '../ui/Tick.tsx';
import { useLayout } from '../view/layout.ts';
import { visible } from '../words/visible.ts';
import { enterCourse, leaveCourse } from '../work/desk.ts';
import { useDesk } from '../work/store.ts';
import { keptEffect, useKeptState } from './acrossLanguages.ts';
import { useBenchFor } from './bench.ts';
import { Example } from './Example.tsx';
import { ExerciseCard } from './ExerciseCard.tsx';
import { partsTaughtBy } from './introduced.ts';
import { LESSONS, PARTS } from './lessons/index.ts';
import type { Lesson } from './lessons/types.ts';
import { useProgress } from './progress.ts';
import { SharedExercisePage } from './SharedExercisePage.tsx';
import { WayBack } from './WayBack.tsx';
import './course.css';

function Score({ solved, all }: { solved: number; all: number }): ReactNode {
  if (solved === all) return <Tick passes size={15} className="passes push" aria-label={t`Solved`} />;
  return (
    solved > 0 && (
      <span className="numbers push">
        <span className="visually-hidden">{t`Solved ${solved} of ${all}`}</span>
        <span aria-hidden>
          {solved}/{all}
        </span>
      </span>
    )
  );
}

function Contents({ isUnknown }: { isUnknown: boolean }): ReactNode {
  const progress = useProgress();
  const solvedIn = ({ exercises }: Lesson): number =>
    exercises.filter(({ id }) => progress[id]?.solved).length;
  const done = LESSONS.filter((lesson) => solvedIn(lesson) === lesson.exercises.length).length;
  return (
    <>
      {isUnknown && (
        <p role="alert">{t`The link names a lesson that this version of Leftmost does not have.`}</p>
      )}
      <p>
        {t`These short lessons lead from a first pattern to real work with grep, sed and awk. Your own work comes back when you close the course.`}
      </p>
      <p className="muted">{t`${done} of ${LESSONS.length} lessons done`}</p>
      {PARTS.map(({ title, lessons }, part) => (
        <Fragment key={part}>
          <h3>{inWords(title)}</h3>
          <ol className="contents">
            {lessons.map((lesson) => (
              <li key={lesson.id}>
                <a href={lessonLink(lesson.id)}>
                  <span className="numbers">{LESSONS.indexOf(lesson) + 1}</span>
                  {inWords(lesson.title)} <Score solved={solvedIn(lesson)} all={lesson.exercises.length} />
                </a>
              </li>
            ))}
          </ol>
        </Fragment>
      ))}
    </>
  );
}

function LessonPage({ lesson }: { lesson: Lesson }): ReactNode {
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  useBenchFor(lesson);
  const [showsAll, setShowsAll] = useKeptState(`showsAll.${lesson.id}`, false);
  useLayoutEffect(
    () =>
      keptEffect('taught', () => {
        useLayout.setState({ taught: showsAll ? null : partsTaughtBy(lesson) });
        return () => useLayout.setState({ taught: null });
      }),
    [lesson, showsAll],
  );

  return (
    <>
      {lesson.text.map((paragraph, i) => (
        <p key={i}>
          <Prose>{paragraph}</Prose>
        </p>
      ))}
      <Example lesson={lesson} />
      <div className="exercises stack">
        <p className="muted">{t`Open an exercise to load it into the panels.`}</p>
        {lesson.exercises.map(({ id }, index) => (
          <ExerciseCard key={id} lesson={lesson} index={index} />
        ))}
      </div>
      <a className="next" href={lessonLink(next?.id ?? '')}>
        {next ? t`Next lesson: ${next.title}` : t`Back to all lessons`}
      </a>
      <label className="flag muted">
        <input type="checkbox" checked={showsAll} onChange={({ target }) => setShowsAll(target.checked)} />
        {t`Show all panels and options`}
      </label>
      <WayBack />
    </>
  );
}

const LEARN_BUTTON = '.masthead nav [aria-pressed]';

function close(): void {
  changeDesk(leaveCourse);
  document.querySelector<HTMLElement>(LEARN_BUTTON)?.focus();
}

const UNREADABLE = msg`The exercise in this link is damaged, or it was made by a newer version of Leftmost. Ask for a new link.`;

/** The answer is saved under this. It stays the same when a teacher corrects only the words. */
const idOf = (exercise: SharedExercise): string =>
  `${SHARED_LESSON}-${keyOf([JSON.stringify([exercise.kind, exercise.solution, exercise.lines, exercise.checks])])}`;

export default function Course({ lessonId }: { lessonId: string }): ReactNode {
  const index = LESSONS.findIndex(({ id }) => id === lessonId);
  const lesson: Lesson | undefined = LESSONS[index];
  const linked = useDesk(({ course }) => course?.exercise);
  const shared = useMemo(() => linked && exerciseIn(linked.record), [linked]);
  const page = shared ? idOf(shared) : lessonId;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(
    () =>
      keptEffect('heading', () => {
        heading.current!.focus({ preventScroll: true });
        scrollTo(0, 0);
      }),
    [page],
  );
  const title = lesson
    ? `${index + 1}. ${inWords(lesson.title)}`
    : linked
      ? visible(shared?.title ?? '') || t`Exercise`
      : t`Learn POSIX regex`;
  return (
    <>
      <header>
        {lesson && (
          <IconButton label={t`All lessons`} icon={ArrowLeft} onClick={() => changeDesk(enterCourse, '')} />
        )}
        <h2 className="truncated" ref={heading} tabIndex={-1} title={linked && title}>
          {title}
        </h2>
        <IconButton
          label={linked ? t`Close the exercise` : t`Close the course`}
          icon={X}
          className="push"
          onClick={close}
        />
      </header>
      <div key={page} className="scroll lesson stack">
        {lesson ? (
          <LessonPage lesson={lesson} />
        ) : shared ? (
          <SharedExercisePage id={page} exercise={shared} />
        ) : linked ? (
          <Note role="alert" severity="error" message={UNREADABLE} />
        ) : (
          <Contents isUnknown={lessonId !== ''} />
        )}
      </div>
    </>
  );
}
