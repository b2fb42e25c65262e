/** The graph in its pane: panning, zooming, and walking its edges by keyboard. */
import { Minus, Plus, Scan } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Picture } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { firstInteraction } from '../../ui/firstInteraction.ts';
import { IconButton } from '../../ui/IconButton.tsx';

import { point, useLit } from '../../view/pointer.ts';
import { showing, type Size, zoomed } from './camera.ts';
import { describeEdge } from './describe.ts';
import type { Edge } from './drawing.ts';
import { layOutToFit } from './fit.ts';
import type { Gestures } from './gestures.ts';
import { Graph } from './Graph.tsx';
import { highlightsOf } from './highlights.ts';
import type { Choices, Source } from './source.ts';
import { lastNodeOf } from './spots.ts';
import { useCamera } from './useCamera.ts';

interface CanvasProps {
  picture: Picture;
  source: Source;
  choices: Choices;

  room: Size;
  /** The place in the pane's header for the zoom buttons. */
  toolbar: HTMLElement | null;
  onChoose(node: number, choice: 'open' | 'fold'): void;
}

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function Canvas({ picture, source, choices, room, toolbar, onChoose }: CanvasProps): ReactNode {
  // Fit shrinks a graph that is too large, until the pattern changes.
  const [shrunk, setShrunk] = useState<string | null>(null);
  const showsAll = shrunk === source.pattern;
  const { drawing, scale } = useMemo(
    () => layOutToFit(source, choices, room, showsAll),
    [source, choices, room, showsAll],
  );
  const { selection, step, miss } = picture;
  const highlights = useMemo(
    () => highlightsOf(drawing, { selection, step, miss }),
    [drawing, selection, step, miss],
  );
  const lit = useLit(picture);
  const { focus } = highlights;
  const { camera, move, follow, rest } = useCamera({ picture, drawing, scale, focus, room });
  const choose = useCallback<CanvasProps['onChoose']>(
    (node, choice) => {
      follow(node);
      onChoose(node, choice);
    },
    [follow, onChoose],
  );

  const svg = useRef<SVGSVGElement>(null);
  const [gestures, setGestures] = useState<Gestures | null>(null);
  const latestMove = useRef(move);
  useEffect(() => {
    latestMove.current = move;
    gestures?.sync(camera);
  });
  useEffect(() => {
    const element = svg.current!;
    const attached = firstInteraction
      .then(() => import('./gestures.ts'))
      .then(({ attachGestures }) => attachGestures(element, (camera) => latestMove.current(camera)));
    attached.then(setGestures, () => setGestures(null));
    return () =>
      void attached.then(
        ({ detach }) => detach(),
        () => undefined,
      );
  }, []);

  const walkable = drawing.edges
    .filter(({ kind }) => kind !== 'start' && kind !== 'epsilon')
    .sort((a, b) => a.node - b.node);
  const [walked, setWalked] = useState(-1);
  const zoom = (factor: number): void => move(zoomed(camera, factor, room));
  const fit = (): void => {
    rest();
    setShrunk(source.pattern);
  };

  /** Opens the edge, or the folded bound around it. Otherwise folds the innermost opened box, or else group. */
  function toggleAt({ kind, node }: Edge): void {
    if (kind === 'folded' || kind === 'counted') return choose(node, 'open');
    const [start, end] = source.outline[node].span;
    const around = drawing.boxes.filter((box) => {
      const [from, to] = source.outline[box.node].span;
      return box.kind !== 'minimal' && from <= start && end <= to;
    });
    const box = around.findLast(({ kind }) => kind !== 'group') ?? around.at(-1);
    if (box) choose(box.node, box.kind === 'folded' ? 'open' : 'fold');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow && event.shiftKey)
      move({ ...camera, x: camera.x - 60 * arrow[0], y: camera.y - 60 * arrow[1] });
    else if (arrow && walkable.length > 0) {
      const index = Math.max(0, Math.min(walkable.length - 1, walked + arrow[0] + arrow[1]));
      setWalked(index);
      const edge = walkable[index];
      point({ node: edge.node, through: edge.kind === 'run' ? lastNodeOf(edge) : undefined });
      const revealing = showing(camera, edge.label!, drawing, room);
      if (revealing !== camera) move(revealing);
    } else if (event.key === 'Enter' && walkable[walked]) {
      toggleAt(walkable[walked]);
    } else if (event.key === '+' || event.key === '=') zoom(1.25);
    else if (event.key === '-') zoom(0.8);
    else if (event.key === '0') fit();
    else return;
    event.preventDefault();
  }

  const overflows =
    drawing.width * camera.scale > room.width + 8 || drawing.height * camera.scale > room.height + 8;
  return (
    <div className="nfa-canvas">
      <svg
        ref={svg}
        className={classes('nfa-graph', overflows && 'overflows')}
        role="img"
        aria-label={t`Automaton with ${drawing.circles.length} states. Use the arrow keys to move through its transitions.`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onBlur={() => point(null)}
      >
        <g transform={`translate(${camera.x} ${camera.y}) scale(${camera.scale})`}>
          <Graph drawing={drawing} highlights={highlights} lit={lit} onChoose={choose} />
        </g>
      </svg>
      <p className="visually-hidden" aria-live="polite">
        {walkable[walked] && inWords(describeEdge(walkable[walked], picture))}
      </p>
      {toolbar &&
        createPortal(
          <>
            <IconButton label={t`Zoom out`} icon={Minus} onClick={() => zoom(0.8)} />
            <IconButton label={t`Zoom in`} icon={Plus} onClick={() => zoom(1.25)} />
            <IconButton label={t`Fit`} icon={Scan} onClick={fit} />
          </>,
          toolbar,
        )}
    </div>
  );
}
