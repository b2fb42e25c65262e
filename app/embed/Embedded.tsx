/** The page inside another site's frame: the pattern, the chosen panels, and a way to the whole playground. */
import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Message } from '../../engine/message.ts';
import { Notices } from '../frame/Notices.tsx';
import { OpenDialog } from '../frame/OpenDialog.tsx';
import { Tabs } from '../frame/Tabs.tsx';
import { t } from '../locales/words.ts';
import { NfaPanel } from '../panels/nfa/NfaPanel.tsx';
import { PatternBar } from '../panels/pattern/PatternBar.tsx';
import { SubjectPanel } from '../panels/subject/SubjectPanel.tsx';
import { Guard } from '../ui/Guard.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { Note } from '../ui/Note.tsx';
import { isTaught, type PaneName, useLayout } from '../view/layout.ts';
import { tabsOf } from '../view/tabs.ts';
import { redoStep, undoStep, useDesk, useWork } from '../work/store.ts';
import { useShowsSubject } from './panels.ts';
import { PlaygroundLink, WayOut } from './WayOut.tsx';
import './embedded.css';

const PANES: Record<PaneName, ReactNode> = {
  subject: <SubjectPanel />,
  results: <Tabs pane="results" />,
  tree: <Tabs pane="tree" />,
  nfa: <NfaPanel />,
};

function Panes(): ReactNode {
  const layout = useLayout();
  // The way back from a test line is above the subject.
  const hasStandIn = useWork(({ standIn }) => standIn !== null);
  const showsSubject = useShowsSubject() || hasStandIn;
  const shown = (Object.keys(PANES) as PaneName[]).filter((name) =>
    name === 'subject'
      ? showsSubject
      : name === 'nfa'
        ? isTaught(layout, name)
        : tabsOf(layout, name).length > 0,
  );
  return (
    <div className="embedded-panes">
      {shown.map((name) => (
        <div key={name} data-pane={name}>
          <Guard>{PANES[name]}</Guard>
        </div>
      ))}
    </div>
  );
}

/** They appear with the first edit. */
function UndoButtons(): ReactNode {
  const canUndo = useDesk(({ open }) => open.done.length > 0);
  const canRedo = useDesk(({ open }) => open.undone.length > 0);
  return (
    (canUndo || canRedo) && (
      <>
        <IconButton label={t`Undo`} icon={Undo2} disabled={!canUndo} onClick={undoStep} />
        <IconButton label={t`Redo`} icon={Redo2} disabled={!canRedo} onClick={redoStep} />
      </>
    )
  );
}

export function Embedded({ warning }: { warning?: Message }): ReactNode {
  const title = useWork((work) => work.title);
  const note = useWork((work) => work.note);
  const job = useLayout((layout) => layout.job);
  return (
    <div className="embedded">
      {(title || note || warning) && (
        <header tabIndex={0}>
          {warning && <Note severity="warning" role="alert" message={warning} />}
          {title && <h1 dir="auto">{title}</h1>}
          {note && <p dir="auto">{note}</p>}
        </header>
      )}
      <main>
        <div data-job={job}>
          <Guard>
            <PatternBar />
          </Guard>
        </div>
        <Panes />
      </main>
      <footer>
        <UndoButtons />
        <WayOut />
      </footer>
      <Notices />
      <OpenDialog />
    </div>
  );
}

/** For a link that holds no work to show. `hash` is set if the whole playground can open it. */
export function Unopened({ message, hash }: { message: Message; hash?: string }): ReactNode {
  return (
    <main className="embedded">
      <div className="empty">
        <Note severity={hash ? 'info' : 'error'} role="alert" message={message} />
        {hash && <PlaygroundLink hash={hash} />}
      </div>
    </main>
  );
}
