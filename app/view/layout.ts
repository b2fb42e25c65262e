/** Which layout the screen has, and what it has room for. frame/arrange.ts turns that into the panes' sizes. */
import { create } from 'zustand';
import { readStored, writeStored } from '../storage/localStorage.ts';
import { useDesk } from '../work/store.ts';
import { type PaneName, PANES, type TabName } from '../work/work.ts';

export type Job = 'pattern' | 'command' | 'script';

export type { PaneName, TabName };

/** A part of the screen that the course leaves out until a lesson introduces it. */
export type ScreenPart =
  TabName | 'nfa' | 'stepper' | 'syntax' | 'dialect' | 'ignoreCase' | 'moreOptions' | 'systems';

interface Layout {
  job: Job;
  /** A phone, or a low window: the panes stand under each other, and the page scrolls. */
  isStacked: boolean;
  /** The subject is a few examples, and not a log. Typing does not change this, so that it moves no pane. */
  hasFewLines: boolean;
  /** Null outside a lesson, where everything is shown. */
  taught: readonly ScreenPart[] | null;
  /** Those that the user has collapsed, apart from any that a link has something to show in. */
  collapsed: readonly PaneName[];
  /** What the graph has asked for, and the most that it may, in pixels. */
  graphHeight: number;
  tallestGraph: number;
}

/** The styles have the same query. */
const STACKED = matchMedia('(max-width: 860px), (max-height: 520px)');
/** A command with more lines is a script. */
const COMMAND_LINES = 4;
const FEW_LINES = 8;

/** A script that is being cut short stays one, so that the layout does not flip at each Enter and Backspace. */
function jobOf(command: string | null, wasScript: boolean): Job {
  if (command === null) return 'pattern';
  const most = wasScript ? 1 : COMMAND_LINES;
  return command.trimEnd().split('\n', most + 1).length > most ? 'script' : 'command';
}

const stored = readStored('panes.collapsed');
/** The panes that the user has collapsed. They are remembered on this device. */
let remembered = PANES.filter((pane) => Array.isArray(stored) && stored.includes(pane));

export const useLayout = create<Layout>(() => ({
  job: jobOf(useDesk.getState().open.work.command, false),
  isStacked: STACKED.matches,
  hasFewLines: useDesk.getState().open.work.subject.lines <= FEW_LINES,
  taught: null,
  collapsed: remembered,
  graphHeight: 0,
  tallestGraph: 240,
}));

export const isTaught = ({ taught }: Pick<Layout, 'taught'>, part: ScreenPart): boolean =>
  taught?.includes(part) ?? true;

export const useIsTaught = (part: ScreenPart): boolean => useLayout((layout) => isTaught(layout, part));

/** A part that a button leads to is shown, whatever the lesson has introduced. */
export function teach(part: ScreenPart): void {
  const { taught } = useLayout.getState();
  if (taught && !taught.includes(part)) useLayout.setState({ taught: [...taught, part] });
}

export function setCollapsed(pane: PaneName, isCollapsed: boolean): void {
  const before = useLayout.getState().collapsed;
  if (before.includes(pane) === isCollapsed) return;
  const changed = (panes: readonly PaneName[]): PaneName[] =>
    PANES.filter((other) => (other === pane ? isCollapsed : panes.includes(other)));
  writeStored('panes.collapsed', (remembered = changed(remembered)));
  useLayout.setState({ collapsed: changed(before) });
}

/** Shows these panes until the next call, and leaves the user's saved layout as it is. */
export function revealOnly(panes: readonly PaneName[]): void {
  const collapsed = remembered.filter((pane) => !panes.includes(pane));
  if (String(collapsed) !== String(useLayout.getState().collapsed)) useLayout.setState({ collapsed });
}

STACKED.addEventListener('change', ({ matches }) => useLayout.setState({ isStacked: matches }));

useDesk.subscribe(({ open }, { open: before }) => {
  const { command, subject } = open.work;
  const was = useLayout.getState();
  const isOther = open.id !== before.id;
  const isTyping = !isOther && open.typing !== null;
  const job =
    isOther || command !== before.work.command ? jobOf(command, isTyping && was.job === 'script') : was.job;

  const isNewText = isOther || Math.abs(subject.lines - before.work.subject.lines) > 1;
  const hasFewLines = isNewText ? subject.lines <= FEW_LINES : was.hasFewLines;
  if (job !== was.job || hasFewLines !== was.hasFewLines) useLayout.setState({ job, hasFewLines });
});
