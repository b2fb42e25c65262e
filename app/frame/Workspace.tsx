/** The panes in their places. They keep one order in the page, so a change of layout loses no editor's state. */
import { type CSSProperties, lazy, type ReactNode, Suspense, useLayoutEffect } from 'react';
import { t } from '../locales/words.ts';
import { NfaPanel } from '../panels/nfa/NfaPanel.tsx';
import { SubjectPanel } from '../panels/subject/SubjectPanel.tsx';
import { classes } from '../ui/classes.ts';
import { firstInteraction } from '../ui/firstInteraction.ts';
import { useSize } from '../ui/useSize.ts';
import { isTaught, type PaneName, useLayout } from '../view/layout.ts';
import '../view/linkedScreen.ts';
import { tabsOf } from '../view/tabs.ts';
import { useView } from '../view/view.ts';
import { useWork } from '../work/store.ts';
import { arrange, type Part, tallestGraph } from './arrange.ts';
import { Pane } from './Pane.tsx';
import { useDragged } from './paneSizes.ts';
import { OpenTabTitle, Tabs } from './Tabs.tsx';
import './workspace.css';

/** Without them the panes only keep their sizes, so a failure to load needs no word here. */
const Handles = lazy<(props: Parameters<typeof import('./Handles.tsx').default>[0]) => ReactNode>(() =>
  firstInteraction.then(() => import('./Handles.tsx')).catch(() => ({ default: (): ReactNode => null })),
);

/** In the order in which they stack on a phone. They are made once, so that dragging a handle renders none again. */
const PANES: { name: PaneName; Title(): ReactNode; content: ReactNode }[] = [
  { name: 'subject', Title: () => t`Subject`, content: <SubjectPanel /> },
  { name: 'results', Title: () => <OpenTabTitle pane="results" />, content: <Tabs pane="results" /> },
  { name: 'nfa', Title: () => 'NFA', content: <NfaPanel /> },
  { name: 'tree', Title: () => <OpenTabTitle pane="tree" />, content: <Tabs pane="tree" /> },
];

/** What the masthead and a short pattern take, for the frame before the workspace is measured. */
const ABOVE = 112;
const LOWEST_STACKED_GRAPH = 150;

/** In a low window, the stepper's buttons, the graph and the step in words still fit together. */
const tallestStackedGraph = (): number => Math.max(180, Math.min(innerHeight - 200, 620));

/** As shares of the room, so that no gap opens while a new size is on its way. */
const edgesOf = ({ start, size }: Part, room: number): string[] =>
  [start, room - start - size].map((length) => `${(100 * length) / room}%`);

export function Workspace(): ReactNode {
  const [measure, size] = useSize();
  const { width, height } = size?.height ? size : { width: innerWidth, height: innerHeight - ABOVE };
  const layout = useLayout();
  const { job, graphHeight, isStacked, hasFewLines } = layout;
  const isCovered = useView(({ maximised }) => maximised !== null);
  const isStepping = useWork(({ step }) => step !== null);
  const hasFileBar = useWork(({ file }) => file !== null);
  const hasTable = useWork((work) => work.hasTable);
  const dragged = useDragged();

  const shown = PANES.filter(({ name }) =>
    name === 'nfa' ? isTaught(layout, name) : name === 'subject' || tabsOf(layout, name).length > 0,
  );
  const panes = shown.map(({ name }) => name);
  const collapsed = panes.length > 1 ? layout.collapsed : [];
  const arrangement = arrange({
    job,
    width,
    height,
    panes,
    collapsed,
    dragged,
    graphHeight,
    isStepping: isStepping && !isStacked && !isCovered,
    hasFileBar,
    hasFewLines,
    hasTable,
  });
  const tallest = isStacked ? tallestStackedGraph() : tallestGraph({ height, hasFileBar, hasFewLines });
  useLayoutEffect(() => useLayout.setState({ tallestGraph: tallest }), [tallest]);

  return (
    <div
      ref={measure}
      className={classes(
        'workspace',
        isCovered && 'covered',
        isStacked && 'stacked',
        arrangement.isStepBeside && 'step-beside',
      )}
      style={{ '--graph-height': `${Math.max(LOWEST_STACKED_GRAPH, graphHeight)}px` } as CSSProperties}
    >
      {shown.map(({ name, Title, content }) => {
        const row = arrangement.columns.findIndex(({ parts }) => parts.some(({ id }) => id === name));
        if (row < 0) return null;
        const column = arrangement.columns[row].parts.find(({ id }) => id === name)!;
        const [[top, bottom], [left, right]] = [
          edgesOf(arrangement.rows.parts[row], height),
          edgesOf(column, width),
        ];
        return (
          <Pane
            key={name}
            name={name}
            title={<Title />}
            inset={`${top} ${right} ${bottom} ${left}`}
            isNarrow={column.isCollapsed}
            isAlone={panes.length === 1}
          >
            {content}
          </Pane>
        );
      })}
      <Suspense>{!isStacked && !isCovered && <Handles {...arrangement} {...{ width, height }} />}</Suspense>
    </div>
  );
}
