/** A laid-out NFA, and the paths that draw it. */
import type { Span } from '../../../engine/span.ts';
import type { Transition } from '../../../engine/transition.ts';
import { type Cell, cellsWidth, FONT_SIZE, type Words, wordsWidth } from './label.ts';

export type Point = readonly [x: number, y: number];

export const RADIUS = 10;
/** How far a label's baseline is above its edge. */
export const LABEL_LIFT = 6;
export const CHIP_HEIGHT = 24;
const TAG_FONT_SIZE = 10.5;

export interface Label extends Words {
  /** The middle of its baseline. */
  at: Point;
}

export interface Circle {
  at: Point;
  /** The engine's state that it shows. States that only pass a thread on have no circle. */
  state: number;
}

export interface Edge {
  /** Indices of circles. The start arrow comes from -1. */
  from: number;
  to: number;
  /**
   * Three kinds stand for more than one step: a `run` of literal characters, one character `counted` by a
   * bound, and a `folded` group or set of branches, which is drawn as a chip on the line.
   */
  kind: 'start' | 'epsilon' | 'character' | 'assertion' | 'backref' | 'run' | 'counted' | 'folded';
  /** Straight runs, which are drawn with round corners. */
  points: Point[];
  label: Label | null;
  /** The pattern's node that it comes from; -1 for none. The other characters of a run have the next ids. */
  node: number;
  /** The engine's moves that mean that this edge was taken. A run has one for each character. */
  moves: Transition[];
  /** The states inside a counted or a folded edge, which has no `moves`. */
  hidden?: Span[];
  /** The number of a folded group. */
  group?: number;
}

export interface NodeBox {
  /**
   * A bound shows one copy when it is `folded`. `opened` is a bound or an alternation that the user opened. The edges
   * of a `minimal` repetition are those of a greedy one, so only its box tells them apart.
   */
  kind: 'group' | 'folded' | 'opened' | 'minimal';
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
  boxes: NodeBox[];
  /** Outer folds come before the ones inside them. */
  folds: Fold[];
}

/** The width of the tag on a box's top border. Those of a bound or an alternation also hold an arrow. */
export function tagWidth({ kind, label }: Pick<NodeBox, 'kind' | 'label'>): number {
  return (
    Math.ceil((cellsWidth([label]) * TAG_FONT_SIZE) / FONT_SIZE) +
    (kind === 'group' || kind === 'minimal' ? 9 : 22)
  );
}

type Rectangle = Record<'x' | 'y' | 'width' | 'height', number>;

/** The frame of a folded edge's chip, around a label of this width. */
export function chipOf([x, y]: Point, width: number): Rectangle {
  return { x: x - width / 2 - 8, y: y - 5 - CHIP_HEIGHT / 2, width: width + 16, height: CHIP_HEIGHT };
}

/** The plate behind the cells of a label. */
export function plateOf([, y]: Point, cells: Cell[]): Rectangle {
  const [left, right] = [cells[0].left, cells.at(-1)!.right];
  return { x: left - 2, y: y - 13, width: right - left + 4, height: 17 };
}

/** The chips of folded groups, which carry a tag as an open group does. */
export function chipBoxes({ edges }: Drawing): NodeBox[] {
  return edges.flatMap(({ group, node, label }): NodeBox[] => {
    if (group === undefined) return [];
    const { x, y, width, height } = chipOf(label!.at, wordsWidth(label!));
    return [{ kind: 'group', node, label: String(group), at: [x, y - 4], width, height }];
  });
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

export function crossOf([x, y]: Point): string {
  return `M${x - 3.5} ${y - 2.5}l7 7m0 -7l-7 7`;
}
