import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/panes.css';
import { createRoot } from 'react-dom/client';
import { connectEngine } from './connection/matchWorker.ts';
import { App } from './frame/App.tsx';
import { focusClickedButtons } from './frame/buttonFocus.ts';
import { keepOffline } from './frame/offline.ts';
import { listenForShortcuts } from './frame/shortcuts.ts';
import { applyStoredTheme } from './frame/theme.ts';
import { listenForUndo } from './frame/undo.ts';
import { startSession } from './storage/openWork.ts';
import { reportMissingCode } from './ui/missingCode.ts';

reportMissingCode();
applyStoredTheme();
listenForShortcuts();
listenForUndo();
focusClickedButtons();

void startSession().finally(() => {
  connectEngine();
  createRoot(document.getElementById('root')!).render(<App />);
  void keepOffline();
});
