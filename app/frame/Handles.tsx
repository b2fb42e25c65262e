/**
 * The handles between the panes. Their library is too large for the first load, so it does not hold the panes:
 * it lies over them with empty ones of the same sizes, and reports where those are dragged to.
 */
import { type ReactNode, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useView } from '../view/view.ts';
import { type Orientation, rememberShares, SMALLEST_SHARE, useShares } from './paneSizes.ts';

const MIN_SIZE = `${SMALLEST_SHARE}%`;

function Split({ orientation, children }: { orientation: Orientation; children: ReactNode }): ReactNode {
  const [shares] = useState(() => useShares.getState()[orientation]);
  const isCovered = useView(({ maximised }) => maximised !== null);
  return (
    <Group
      orientation={orientation}
      disabled={isCovered}
      defaultLayout={shares}
      onLayoutChange={(layout) => useShares.setState({ [orientation]: layout })}
      onLayoutChanged={(layout, { isUserInteraction }) =>
        isUserInteraction && rememberShares(orientation, layout)
      }
    >
      {children}
    </Group>
  );
}

export default function Handles(): ReactNode {
  return (
    <div className="handles">
      <Split orientation="vertical">
        <Panel id="nfa" minSize={MIN_SIZE} />
        <Separator className="handle" aria-label="Height of the graph" />
        <Panel id="lower" minSize={MIN_SIZE}>
          <Split orientation="horizontal">
            <Panel id="subject" minSize={MIN_SIZE} />
            <Separator className="handle" aria-label="Width of the text" />
            <Panel id="results" minSize={MIN_SIZE} />
            <Separator className="handle" aria-label="Width of the results" />
            <Panel id="tree" minSize={MIN_SIZE} />
          </Split>
        </Panel>
      </Split>
    </div>
  );
}
