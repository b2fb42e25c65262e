import {
  BookOpen,
  Download,
  History,
  Keyboard,
  Library,
  Link,
  Redo2,
  SunMoon,
  Terminal,
  Undo2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { lessonLink } from '../links/link.ts';
import { changeDesk, openLink, settle } from '../storage/openWork.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { type DialogName, useView } from '../view/view.ts';
import { leaveCourse } from '../work/desk.ts';
import { redoStep, undoStep, useDesk } from '../work/store.ts';
import { share } from './copyLink.ts';
import { toggleTheme } from './theme.ts';

const opens = (dialog: DialogName) => () => useView.setState({ dialog });

/** For a touch screen, which has no Ctrl+Z. */
function UndoButtons(): ReactNode {
  const canUndo = useDesk(({ open }) => open.done.length > 0);
  const canRedo = useDesk(({ open }) => open.undone.length > 0);
  return (
    <div className="button-row for-touch">
      <IconButton label="Undo" icon={Undo2} disabled={!canUndo} onClick={undoStep} />
      <IconButton label="Redo" icon={Redo2} disabled={!canRedo} onClick={redoStep} />
    </div>
  );
}

export function Header(): ReactNode {
  const isLearning = useDesk(({ course }) => course !== null);
  return (
    <header className="masthead">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        Leftmost
      </h1>
      <nav aria-label="Browse" className="button-row">
        <IconButton withText label="Examples" icon={Library} onClick={opens('examples')} />
        <IconButton
          withText
          label="Learn"
          icon={BookOpen}
          aria-pressed={isLearning}
          onClick={() => (isLearning ? changeDesk(leaveCourse) : void openLink(lessonLink('')))}
        />
        <IconButton
          withText
          label="My work"
          icon={History}
          onClick={() => (void settle(), opens('drafts')())}
        />
      </nav>
      <UndoButtons />
      <div className="button-row push actions">
        <IconButton withText label="Copy as code" icon={Terminal} onClick={opens('code')} />
        <IconButton withText label="Export" icon={Download} onClick={opens('export')} />
        <IconButton withText label="Share" icon={Link} className="primary" onClick={share} />
        <IconButton
          label="Keyboard shortcuts"
          icon={Keyboard}
          className="needs-keyboard"
          onClick={opens('shortcuts')}
        />
        <IconButton label="Theme" icon={SunMoon} onClick={toggleTheme} />
      </div>
    </header>
  );
}
