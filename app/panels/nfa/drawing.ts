/** A laid-out NFA, and how the engine's states and moves map onto it. */
import { statesOf, type Transition, transition } from '../../../engine/transition.ts';

export type Point = readonly [x: number, y: number];

export const RADIUS = 10;
/** The width of a character of an edge's label. */
export const CHAR_WIDTH = 8.4;

export interface Circle {
  at: Point;
  /** The engine's state that it shows. States that only pass a thread on have no circle. */
  state: number;
}

export interface Edge {
  /** Indices of circles. The start arrow comes from -1. */
  from: number;
  to: number;
  kind: 'start' | 'epsilon' | 'character' | 'assertion' | 'backref';
  /** Straight runs, which are drawn with round corners. */
  points: Point[];
  /** `whole` is the text before it was shortened to fit. */
  label: { text: string; whole?: string; at: Point } | null;
  /** The pattern's node that it comes from; -1 for none. */
  node: number;
  /** The engine's moves that mean that this edge was taken. */
  moves: Transition[];
}

export interface Box {
  kind: 'group' | 'folded' | 'opened';
  node: number;
  at: Point;
  width: number;
  height: number;
  label: string;
}

/** The states of a bound whose copies are all shown as the first. */
export interface Fold {
  entry: number;
  stride: number;
  copies: number;
}

export interface Drawing {
  width: number;
  height: number;
  /** The first is the start, and the last accepts. */
  circles: Circle[];
  edges: Edge[];
  boxes: Box[];
  /** Outer folds come before the ones inside them. */
  folds: Fold[];
}

function foldShift(folds: Fold[], state: number): number {
  let shown = state;
  for (const { entry, stride, copies } of folds) {
    if (entry <= shown && shown < entry + copies * stride) shown = entry + ((shown - entry) % stride);
  }
  return state - shown;
}

export function shownStates({ folds }: Drawing, states: readonly number[]): Set<number> {
  return new Set(states.map((state) => state - foldShift(folds, state)));
}

export function edgesTaken({ folds, edges }: Drawing, moves: readonly Transition[]): Set<Edge> {
  const shown = new Set(
    moves
      .map(statesOf)
      .map(([from, to]) => transition(from - foldShift(folds, from), to - foldShift(folds, from))),
  );
  return new Set(edges.filter((edge) => edge.moves.some((move) => shown.has(move))));
}

export function pathOf(points: readonly Point[]): string {
  const toward = ([x, y]: Point, [toX, toY]: Point, distance: number): string =>
    `${x + Math.sign(toX - x) * distance} ${y + Math.sign(toY - y) * distance}`;
  const length = (a: Point, b: Point): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
  const corners = points.slice(1, -1).map((corner, i) => {
    const [before, after] = [points[i], points[i + 2]];
    const radius = Math.min(11, length(before, corner) / 2, length(corner, after) / 2);
    return `L${toward(corner, before, radius)}Q${corner.join(' ')} ${toward(corner, after, radius)}`;
  });
  return `M${points[0].join(' ')}${corners.join('')}L${points.at(-1)!.join(' ')}`;
}

export function arrowOf(points: readonly Point[]): string {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const [dx, dy] = [Math.sign(x - fromX), Math.sign(y - fromY)];
  const [baseX, baseY] = [x - 6.5 * dx, y - 6.5 * dy];
  return `M${x} ${y}L${baseX + 3 * dy} ${baseY + 3 * dx}L${baseX - 3 * dy} ${baseY - 3 * dx}Z`;
}
