/** The four panes: their places and maximising one. */
import { Maximize2, Minimize2 } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { NfaPanel } from '../panels/nfa/NfaPanel.tsx';
import { SubjectPanel } from '../panels/subject/SubjectPanel.tsx';
import { classes } from '../ui/classes.ts';
import { firstInteraction } from '../ui/firstInteraction.ts';
import { Guard } from '../ui/Guard.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { type PaneName, toggleMaximised, useView } from '../view/view.ts';
import { useShares } from './paneSizes.ts';
import { ResultPane, TreePane } from './TabbedPanes.tsx';
import './workspace.css';

/** Without them the panes only keep their sizes, so a failure to load needs no word here. */
const Handles = lazy(() =>
  firstInteraction.then(() => import('./Handles.tsx')).catch(() => ({ default: (): ReactNode => null })),
);

function tracks(shares: number[]): string {
  return shares.map((share) => `minmax(0, ${share}fr)`).join(' ');
}

/** Its own component, so that dragging a handle renders no pane again. */
function Grid({ children }: { children: ReactNode }): ReactNode {
  const { vertical, horizontal } = useShares();
  const isCovered = useView(({ maximised }) => maximised !== null);
  return (
    <div
      className={classes('workspace', isCovered && 'covered')}
      style={{
        gridTemplateRows: tracks([vertical.nfa, vertical.lower]),
        gridTemplateColumns: tracks([horizontal.subject, horizontal.results, horizontal.tree]),
      }}
    >
      {children}
    </div>
  );
}

function Pane({ name, title, children }: { name: PaneName; title: string; children: ReactNode }): ReactNode {
  const isMaximised = useView(({ maximised }) => maximised === name);
  return (
    <div className={classes('pane-frame', isMaximised && 'maximised')} data-pane={name}>
      <Guard>{children}</Guard>
      <IconButton
        label={isMaximised ? 'Restore the panes' : `Maximise ${title}`}
        icon={isMaximised ? Minimize2 : Maximize2}
        className="maximise"
        aria-keyshortcuts="Alt+Enter"
        onClick={() => toggleMaximised(name)}
      />
    </div>
  );
}

/** In the order in which they stack on a phone. On a wide screen, workspace.css puts the graph on top. */
export function Workspace(): ReactNode {
  return (
    <Grid>
      <Pane name="subject" title="the text">
        <SubjectPanel />
      </Pane>
      <Pane name="results" title="the results">
        <ResultPane />
      </Pane>
      <Pane name="nfa" title="the graph">
        <NfaPanel />
      </Pane>
      <Pane name="tree" title="the tree">
        <TreePane />
      </Pane>
      <Suspense>
        <Handles />
      </Suspense>
    </Grid>
  );
}
