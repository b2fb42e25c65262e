/**
 * Keeps the tabs and the maximised pane in step with the work's position, which links and the history carry.
 * What the user chooses stays when other work is opened. What a link has chosen goes with its work.
 */
import { batched } from '../batched.ts';
import { settle } from '../storage/openWork.ts';
import { tabHistory } from '../storage/tabHistory.ts';
import type { WorkPiece } from '../work/piece.ts';
import { lookAt, useDesk } from '../work/store.ts';
import { type PaneName, revealOnly, useLayout } from './layout.ts';
import { type Chosen, paneOf, tabsOf, useChosenTabs } from './tabs.ts';
import { useView } from './view.ts';

interface Screen {
  tabs: Chosen;
  maximised: PaneName | null;
}

/** What the open work has chosen, and what that has replaced. */
let lent: { given: Screen; replaced: Screen } | null = null;
let isRecording = false;

/** The screen without what the last work has chosen. */
function ownScreen(): Screen {
  const tabs = { ...useChosenTabs.getState() };
  const { maximised } = useView.getState();
  if (!lent) return { tabs, maximised };
  const { given, replaced } = lent;
  for (const key of Object.keys(given.tabs) as (keyof Chosen)[])
    if (tabs[key] === given.tabs[key]) tabs[key] = replaced.tabs[key];
  return { tabs, maximised: maximised === given.maximised ? null : maximised };
}

/** A tab that the job does not have is passed over. */
function show({ work, standIn }: WorkPiece): void {
  const { job } = useLayout.getState();
  const linked = work.tabs.filter((tab) => tabsOf({ job, taught: null }, paneOf(tab)).includes(tab));
  const tabs: Chosen = Object.fromEntries(linked.map((tab) => [`${job}.${paneOf(tab)}`, tab]));
  const inView: PaneName[] = linked.map(paneOf);
  if (standIn) inView.push('subject');
  if (standIn && work.step !== null) inView.push('nfa');

  const own = ownScreen();
  // Whoever shares a second pattern means it to be seen.
  if (work.second) own.tabs[`${job}.results`] = 'tests';
  lent = { given: { tabs, maximised: work.maximised }, replaced: own };
  useChosenTabs.setState({ ...own.tabs, ...tabs }, true);
  useView.setState({ maximised: work.maximised ?? (inView.length > 0 ? null : own.maximised) });
  revealOnly(inView);
}

const record = batched(() => {
  const [{ job, collapsed }, { maximised }] = [useLayout.getState(), useView.getState()];
  const { work } = useDesk.getState().open;
  const tabs = (['results', 'tree'] as const).flatMap((pane) => {
    const tab = useChosenTabs.getState()[`${job}.${pane}`];
    const isImplied = tab === 'tests' && work.second && !work.tabs.includes(tab);
    return tab && !isImplied && (pane === maximised || !collapsed.includes(pane)) ? tab : [];
  });
  if (String(tabs) === String(work.tabs) && maximised === work.maximised) return;
  isRecording = true;
  lookAt({ tabs, maximised });
  isRecording = false;
});

useDesk.subscribe(({ open }, { open: before }) => {
  const hasMoved =
    String(open.work.tabs) !== String(before.work.tabs) || open.work.maximised !== before.work.maximised;
  if (open.id === before.id && (isRecording || !hasMoved)) return;
  show(open);
  record();
});

/** A reload may come right after a click, so these moves do not wait for the pause that typing gets. */
const writeAddress = batched(
  () => tabHistory.read().entry?.piece === useDesk.getState().open.id && void settle(),
);
const screenOf = ({ work, standIn }: WorkPiece): string =>
  JSON.stringify([
    work.tabs,
    work.maximised,
    work.stage,
    work.outputView,
    work.hasTable,
    standIn && [standIn.index],
  ]);

useDesk.subscribe(
  ({ open }, { open: before }) =>
    open.id === before.id && screenOf(open) !== screenOf(before) && writeAddress(),
);
useChosenTabs.subscribe(record);
useLayout.subscribe(record);
useView.subscribe(({ maximised }, before) => maximised !== before.maximised && record());
show(useDesk.getState().open);
