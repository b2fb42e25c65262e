/** What is on screen, apart from the work itself. Of this, `linkedScreen.ts` links the maximised pane. */
import { create } from 'zustand';
import { type PaneName, setCollapsed } from './layout.ts';

export type DialogName = 'examples' | 'drafts' | 'share' | 'column' | 'samples' | 'shortcuts';

interface ViewState {
  dialog: DialogName | null;
  /** The pane that has the whole workspace. */
  maximised: PaneName | null;
  patternCursor: number;
  /** Goes up when the user asks to see the selection in the subject. */
  showings: number;
}

export const useView = create<ViewState>(() => ({
  dialog: null,
  maximised: null,
  patternCursor: 0,
  showings: 0,
}));

export function toggleMaximised(pane: PaneName): void {
  useView.setState(({ maximised }) => ({ maximised: maximised === pane ? null : pane }));
}

/** Brings a pane back if it is collapsed, or another one covers it. */
export function uncover(pane: PaneName): void {
  setCollapsed(pane, false);
  if (useView.getState().maximised !== pane) useView.setState({ maximised: null });
}
