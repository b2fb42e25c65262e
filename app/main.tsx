import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/panes.css';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { startMatching } from './connection/matchWorker.ts';
import { App } from './frame/App.tsx';
import { focusClickedButtons } from './frame/buttonFocus.ts';
import { listenForInputMethod } from './frame/inputMethod.ts';
import { startLanguage } from './frame/language.ts';
import { Notices } from './frame/Notices.tsx';
import { keepOffline } from './frame/offline.ts';
import { listenForShortcuts, listenForUndo } from './frame/shortcuts.ts';
import { applyStoredTheme } from './frame/theme.ts';
import { IS_EMBEDDED } from './links/embedded.ts';
import { runRetries } from './notices.ts';
import { startSession } from './storage/openWork.ts';
import { reportMissingCode } from './ui/missingCode.ts';
import { onceOpen, ownWork } from './work/store.ts';
import { setSpareWorkers } from './worker/spawn.ts';

reportMissingCode();
applyStoredTheme();
const languageIsReady = startLanguage();
listenForUndo();
listenForInputMethod();
focusClickedButtons();
addEventListener('online', runRetries);

// A command needs two workers. A compressed link may hold one, which is known only when more code has come.
if (location.hash.includes('&z=')) setSpareWorkers(2);

/** Call it once the work is on the desk. */
function show(page: ReactNode): void {
  setSpareWorkers(ownWork().command === null ? 1 : 2);
  startMatching();
  // A failure to load has its own notice.
  const loadCommandMode = (): unknown =>
    import('./view/commandMode.ts').then(
      ({ startCommandMode }) => startCommandMode(),
      () => undefined,
    );
  onceOpen(({ work }) => work.command !== null, loadCommandMode);
  void languageIsReady.then(() => createRoot(document.getElementById('root')!).render(page));
}

if (IS_EMBEDDED) {
  void import('./embed/open.tsx')
    .then(
      ({ openEmbedded }) => openEmbedded(),
      () => <Notices />,
    )
    .then(show);
} else {
  listenForShortcuts();
  void startSession().finally(() => {
    show(<App />);
    void keepOffline();
  });
}
