/** The drawer: the list of lessons, or one of them. */
import { ArrowLeft, Check, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { lessonLink } from '../state/link.ts';
import { closeCourse, openCourse } from '../state/session.ts';
import { useView } from '../state/view.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Prose } from '../ui/Quote.tsx';
import { LESSONS } from './content/lessons.ts';
import type { Lesson } from './content/types.ts';
import { Predict } from './Predict.tsx';
import { useProgress } from './progress.ts';
import { show } from './show.ts';
import { Write } from './Write.tsx';
import './course.css';

function Solved(): ReactNode {
  return <Check size={15} className="passes push" role="img" aria-hidden={false} aria-label="Solved" />;
}

function Contents({ isUnknown }: { isUnknown: boolean }): ReactNode {
  const progress = useProgress();
  const isDone = ({ exercises }: Lesson): boolean => exercises.every(({ id }) => progress[id]?.solved);
  return (
    <>
      {isUnknown && <p role="alert">The link names a lesson that this version does not have.</p>}
      <p>
        Short lessons, from a first pattern to predicting what grep and sed will do. Your own work comes back
        when you close the course.
      </p>
      <p className="muted">
        {LESSONS.filter(isDone).length} of {LESSONS.length} done
      </p>
      <ol className="contents">
        {LESSONS.map((lesson, i) => (
          <li key={lesson.id}>
            <a href={lessonLink(lesson.id)}>
              <span className="numbers">{i + 1}</span>
              {lesson.title}
              {isDone(lesson) && <Solved />}
            </a>
          </li>
        ))}
      </ol>
    </>
  );
}

function LessonPage({ lesson }: { lesson: Lesson }): ReactNode {
  const { text, demo, look, exercises } = lesson;
  const progress = useProgress();
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  useEffect(() => {
    show(demo);
    useView.setState({ resultTab: 'submatches' });
  }, [demo]);

  return (
    <>
      {text.map((paragraph) => (
        <p key={paragraph}>
          <Prose>{paragraph}</Prose>
        </p>
      ))}
      <div className="card demo">
        <h3>
          Example
          <button type="button" className="small push" onClick={() => show(demo)}>
            Load it again
          </button>
        </h3>
        <code className="quote">{demo.pattern}</code>
        <p>
          <Prose>{look}</Prose>
        </p>
      </div>
      {exercises.map((exercise, i) => (
        <div key={exercise.id} className="card" role="group" aria-label={`Exercise ${i + 1}`}>
          <h3>
            {exercise.kind === 'write' ? 'Write it' : 'Predict it'}
            {progress[exercise.id]?.solved && <Solved />}
          </h3>
          {exercise.kind === 'write' ? <Write exercise={exercise} /> : <Predict exercise={exercise} />}
        </div>
      ))}
      <a className="next" href={lessonLink(next?.id ?? '')}>
        {next ? `Next: ${next.title}` : 'Back to all lessons'}
      </a>
    </>
  );
}

function close(): void {
  closeCourse();
  document.querySelector<HTMLElement>('button[aria-label=Learn]')?.focus();
}

export default function Course({ lessonId }: { lessonId: string }): ReactNode {
  const index = LESSONS.findIndex(({ id }) => id === lessonId);
  const lesson: Lesson | undefined = LESSONS[index];
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current!.focus(), [lessonId]);
  return (
    <>
      <header>
        {lesson && <IconButton label="All lessons" icon={ArrowLeft} onClick={() => openCourse('')} />}
        <h2 ref={heading} tabIndex={-1}>
          {lesson ? `${index + 1}. ${lesson.title}` : 'Learn POSIX regex'}
        </h2>
        <IconButton label="Close the course" icon={X} className="push" onClick={close} />
      </header>
      <div key={lessonId} className="scroll lesson">
        {lesson ? <LessonPage lesson={lesson} /> : <Contents isUnknown={lessonId !== ''} />}
      </div>
    </>
  );
}
