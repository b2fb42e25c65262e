/** Which tabs each pane has, and which of them is open. */
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { isTaught, type Job, type ScreenPart, type TabName, teach, useLayout } from './layout.ts';
import { uncover } from './view.ts';

export type TabbedPane = 'results' | 'tree';

/** The first of each is open until the user chooses another. */
const TABS: Record<Job, Record<TabbedPane, TabName[]>> = {
  pattern: { results: ['submatches', 'why', 'replace', 'tests'], tree: ['ast', 'reference'] },
  command: { results: ['output', 'problems', 'why', 'tests', 'reference'], tree: ['submatches', 'ast'] },
  script: { results: ['problems', 'output', 'why', 'tests', 'reference'], tree: ['submatches', 'ast'] },
};

type Scene = { job: Job; taught: readonly ScreenPart[] | null };

export const tabsOf = (scene: Scene, pane: TabbedPane): TabName[] =>
  TABS[scene.job][pane].filter((tab) => isTaught(scene, tab));

/** The tab that the user has chosen in each pane. Each job has its own, so a pasted command opens on its output. */
export type Chosen = Partial<Record<`${Job}.${TabbedPane}`, TabName>>;

export const useChosenTabs = create<Chosen>(() => ({}));

export function openTabOf(scene: Scene, pane: TabbedPane, chosen: Chosen): TabName | undefined {
  const tabs = tabsOf(scene, pane);
  return tabs.find((tab) => tab === chosen[`${scene.job}.${pane}`]) ?? tabs[0];
}

export const paneOf = (tab: TabName): TabbedPane =>
  TABS[useLayout.getState().job].tree.includes(tab) ? 'tree' : 'results';

export const isTabOpen = (tab: TabName): boolean =>
  openTabOf(useLayout.getState(), paneOf(tab), useChosenTabs.getState()) === tab;

/** Leaves a pane that is collapsed or covered as it is. */
function chooseTab(tab: TabName): void {
  teach(tab);
  useChosenTabs.setState({ [`${useLayout.getState().job}.${paneOf(tab)}`]: tab });
}

export function showTab(tab: TabName): void {
  chooseTab(tab);
  uncover(paneOf(tab));
}

/** Also moves the focus there, for a button that is about to vanish or is far from the tab. */
export function goToTab(tab: TabName): void {
  flushSync(() => showTab(tab));
  document.querySelector<HTMLElement>(`[role=tab][data-tab=${tab}]`)?.focus();
}

export const showWhy = (): void => goToTab('why');
