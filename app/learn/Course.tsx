/** The drawer: the list of lessons, or one of them. */
import { ArrowLeft, X } from 'lucide-react';
import { Fragment, type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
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
  if (solved === all) return <Tick passes size={15} className="passes push" aria-label="Solved" />;
  return (
    solved > 0 && (
      <span className="numbers push">
        <span className="visually-hidden">Solved </span>
        {solved} of {all}
      </span>
    )
  );
}

function Contents({ isUnknown }: { isUnknown: boolean }): ReactNode {
  const progress = useProgress();
  const solvedIn = ({ exercises }: Lesson): number =>
    exercises.filter(({ id }) => progress[id]?.solved).length;
  return (
    <>
      {isUnknown && <p role="alert">The link names a lesson that this version does not have.</p>}
      <p>
        Short lessons, from a first pattern to real work with grep, sed and awk. Your own work comes back when
        you close the course.
      </p>
      <p className="muted">
        {LESSONS.filter((lesson) => solvedIn(lesson) === lesson.exercises.length).length} of {LESSONS.length}{' '}
        done
      </p>
      {PARTS.map(({ title, lessons }) => (
        <Fragment key={title}>
          <h3>{title}</h3>
          <ol className="contents">
            {lessons.map((lesson) => (
              <li key={lesson.id}>
                <a href={lessonLink(lesson.id)}>
                  <span className="numbers">{LESSONS.indexOf(lesson) + 1}</span>
                  {lesson.title} <Score solved={solvedIn(lesson)} all={lesson.exercises.length} />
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
  const [showsAll, setShowsAll] = useState(false);
  useLayoutEffect(() => {
    useLayout.setState({ taught: showsAll ? null : partsTaughtBy(lesson) });
    return () => useLayout.setState({ taught: null });
  }, [lesson, showsAll]);

  return (
    <>
      {lesson.text.map((paragraph) => (
        <p key={paragraph}>
          <Prose>{paragraph}</Prose>
        </p>
      ))}
      <Example lesson={lesson} />
      <div className="exercises stack">
        <p className="muted">Open an exercise to put it in the panels.</p>
        {lesson.exercises.map(({ id }, index) => (
          <ExerciseCard key={id} lesson={lesson} index={index} />
        ))}
      </div>
      <a className="next" href={lessonLink(next?.id ?? '')}>
        {next ? `Next: ${next.title}` : 'Back to all lessons'}
      </a>
      <label className="flag muted">
        <input type="checkbox" checked={showsAll} onChange={({ target }) => setShowsAll(target.checked)} />
        {t`Show all panels and options`}
      </label>
      <WayBack />
    </>
  );
}

function close(): void {
  changeDesk(leaveCourse);
  document.querySelector<HTMLElement>('button[aria-label=Learn]')?.focus();
}

const UNREADABLE = msg`This link holds an exercise that is damaged, or that was made by a newer version of Leftmost. Ask for it again.`;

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
  useEffect(() => {
    heading.current!.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [page]);
  const title = lesson
    ? `${index + 1}. ${lesson.title}`
    : linked
      ? visible(shared?.title ?? '') || t`Exercise`
      : 'Learn POSIX regex';
  return (
    <>
      <header>
        {lesson && (
          <IconButton label="All lessons" icon={ArrowLeft} onClick={() => changeDesk(enterCourse, '')} />
        )}
        <h2 className="truncated" ref={heading} tabIndex={-1} title={linked && title}>
          {title}
        </h2>
        <IconButton
          label={inWords(linked ? msg`Close the exercise` : msg`Close the course`)}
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
