import { BookOpen, History, Library, Share2, Redo2, SunMoon, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { lessonLink } from '../links/link.ts';
import { t } from '../locales/words.ts';
import { changeDesk, openLink, settle } from '../storage/openWork.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { type DialogName, useView } from '../view/view.ts';
import { leaveCourse } from '../work/desk.ts';
import { redoStep, undoStep, useDesk } from '../work/store.ts';
import { share } from './copyLink.ts';
import { LanguageMenu } from './LanguageMenu.tsx';
import { toggleTheme } from './theme.ts';

const opens = (dialog: DialogName) => () => useView.setState({ dialog });

/** For a touch screen, which has no Ctrl+Z. */
function UndoButtons(): ReactNode {
  const canUndo = useDesk(({ open }) => open.done.length > 0);
  const canRedo = useDesk(({ open }) => open.undone.length > 0);
  return (
    <div className="button-row for-touch">
      <IconButton label={t`Undo`} icon={Undo2} disabled={!canUndo} onClick={undoStep} />
      <IconButton label={t`Redo`} icon={Redo2} disabled={!canRedo} onClick={redoStep} />
    </div>
  );
}

export function Header(): ReactNode {
  const isLearning = useDesk(({ course }) => course !== null && !course.exercise);
  return (
    <header className="masthead">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        Leftmost
      </h1>
      <nav aria-label={t`Browse`} className="button-row">
        <IconButton withText label={t`Examples`} icon={Library} onClick={opens('examples')} />
        <IconButton
          withText
          label={t`Learn`}
          icon={BookOpen}
          aria-pressed={isLearning}
          onClick={() => (isLearning ? changeDesk(leaveCourse) : void openLink(lessonLink('')))}
        />
        <IconButton
          withText
          label={t`My work`}
          icon={History}
          onClick={() => (void settle(), opens('drafts')())}
        />
      </nav>
      <UndoButtons />
      <div className="button-row push actions">
        <IconButton withText label={t`Share`} icon={Share2} className="primary" onClick={share} />
        <LanguageMenu />
        <IconButton label={t`Theme`} icon={SunMoon} onClick={toggleTheme} />
      </div>
    </header>
  );
}
