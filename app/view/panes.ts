/** Which pane, if any, has the whole workspace. */
import { create } from 'zustand';
import { useView } from './view.ts';

export type PaneName = 'nfa' | 'subject' | 'results' | 'tree';

export const usePanes = create<{ maximised: PaneName | null }>(() => ({ maximised: null }));

export function toggleMaximised(pane: PaneName): void {
  usePanes.setState(({ maximised }) => ({ maximised: maximised === pane ? null : pane }));
}

/** Brings the panes back if another one covers this. */
export function uncover(pane: PaneName): void {
  if (usePanes.getState().maximised !== pane) usePanes.setState({ maximised: null });
}

useView.subscribe(({ resultTab, treeTab }, before) => {
  if (resultTab !== before.resultTab) uncover('results');
  if (treeTab !== before.treeTab) uncover('tree');
});
