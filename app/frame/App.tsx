import { lazy, type ReactNode } from 'react';
import { t, useCatalogue } from '../locales/words.ts';
import { PatternBar } from '../panels/pattern/PatternBar.tsx';
import { fileDropTarget } from '../panels/subject/SubjectPanel.tsx';
import { classes } from '../ui/classes.ts';
import { Guard } from '../ui/Guard.tsx';
import { useLayout } from '../view/layout.ts';
import { useDesk } from '../work/store.ts';
import { Header } from './Header.tsx';
import { Notices, OriginBar } from './Notices.tsx';
import { OpenDialog } from './OpenDialog.tsx';
import { Welcome } from './Welcome.tsx';
import { Workspace } from './Workspace.tsx';
import './frame.css';

const Course = lazy(() => import('../learn/Course.tsx'));

function CourseDrawer(): ReactNode {
  const lesson = useDesk(({ course }) => course?.lesson ?? null);
  return (
    lesson !== null && (
      <aside className="pane course" aria-label={t`Course`}>
        <Guard>
          <Course lessonId={lesson} />
        </Guard>
      </aside>
    )
  );
}

/** A script stands beside the panes, and anything shorter above them. */
function Job(): ReactNode {
  const job = useLayout((layout) => layout.job);
  const isLesson = useLayout(({ taught }) => taught !== null);
  return (
    <div className={classes('job', isLesson && 'roomy')} data-job={job}>
      <Guard>
        <PatternBar />
      </Guard>
      <Workspace />
    </div>
  );
}

/** A change of language draws the panes from nothing, so no old word stays. The work is in the stores, and is not touched. */
export function App(): ReactNode {
  const language = useCatalogue((catalogue) => catalogue.language);
  return (
    <div className="app" {...fileDropTarget}>
      <Header />
      <div className="columns" key={language}>
        <CourseDrawer />
        <main>
          <Welcome />
          <OriginBar />
          <Job />
        </main>
      </div>
      <Notices />
      <OpenDialog />
    </div>
  );
}
