/** What is on screen, apart from the work itself. None of it is linked. */
import { create } from 'zustand';

export type ResultTab = 'submatches' | 'matches' | 'why' | 'substitute' | 'tests';
export type TreeTab = 'ast' | 'reference' | 'compare';
export type DialogName = 'examples' | 'drafts' | 'code' | 'export' | 'share' | 'samples' | 'shortcuts';

interface ViewState {
  resultTab: ResultTab;
  treeTab: TreeTab;
  dialog: DialogName | null;
  patternCursor: number;
  /** Goes up when the user asks to see the selection in the subject. */
  showings: number;
}

/** Opens the Why tab from a button that is about to vanish, and moves the focus there. */
export function showWhy(): void {
  useView.setState({ resultTab: 'why' });
  document.querySelector<HTMLElement>('[role=tab][data-tab=why]')?.focus();
}

export const useView = create<ViewState>(() => ({
  resultTab: 'submatches',
  treeTab: 'ast',
  dialog: null,
  patternCursor: 0,
  showings: 0,
}));
