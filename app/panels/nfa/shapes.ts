/**
 * The shapes that an NFA is drawn from. They nest as the pattern does, so no two edges cross.
 *
 * A shape knows its size, and draws itself given the wires that arrive at its left. A wire is an edge that
 * has left a circle and not yet reached one. Wires run through group borders, forks and joins and pick up a
 * label on the way, which is how the states that teach nothing disappear: only a second label, or a loop,
 * needs a circle.
 */
import type { Transition } from '../../../engine/transition.ts';
import {
  type NodeBox,
  CHIP_HEIGHT,
  type Drawing,
  type Edge,
  LABEL_LIFT,
  type Point,
  RADIUS,
  tagWidth,
} from './drawing.ts';
import { type Words, wordsWidth } from './label.ts';

export type Wire = Omit<Edge, 'to'>;

export interface NfaShape {
  width: number;
  /** How far it reaches above and below the line on which it is entered. */
  up: number;
  down: number;
  /** How much lower it is left than entered, when it wraps onto more rows. */
  drop: number;
  /** The engine's state at its left end. */
  entry: number;
  /** It begins with a circle, so it takes any wires. Otherwise it needs a single wire with no label. */
  opensWithCircle: boolean;
  /** It is left by a single wire with no label. */
  endsBare: boolean;
  draw(drawing: Drawing, x: number, y: number, wires: Wire[]): Wire[];
}

const LABEL_HEIGHT = 19;
const LEAD = 15;
const FORK = 22;
const GAP = 7;
const PAD = 7;

/** Adds points, and drops those that lie on a straight run. */
function extend(wire: Wire, ...more: Point[]): Wire {
  const points = [...wire.points];
  for (const point of more) {
    const [last, before] = [points.at(-1)!, points.at(-2)];
    if (last[0] === point[0] && last[1] === point[1]) continue;
    if (before && [0, 1].some((axis) => before[axis] === last[axis] && last[axis] === point[axis]))
      points.pop();
    points.push(point);
  }
  return { ...wire, points };
}

function runTo(wires: Wire[], ...points: Point[]): Wire[] {
  return wires.map((wire) => extend(wire, ...points));
}

/** Says which moves an ε wire stands for, so far. */
function standFor(wire: Wire, node: number, moves: Transition[]): Wire {
  return wire.kind === 'epsilon' && !wire.label ? { ...wire, node, moves } : wire;
}

export function circle(state: number): NfaShape {
  return {
    width: LEAD + 2 * RADIUS,
    up: RADIUS + 2,
    down: RADIUS + 2,
    drop: 0,
    entry: state,
    opensWithCircle: true,
    endsBare: true,
    draw({ circles, edges }, x, y, wires) {
      const to = circles.push({ at: [x + LEAD + RADIUS, y], state }) - 1;
      // Wires that join share their last stretch, and so the place for an ε.
      const epsilon =
        wires.length === 1 && wires[0].kind === 'epsilon'
          ? { cells: ['ε'], at: [x + 5, y - 6] as Point }
          : null;
      for (const wire of runTo(wires, [x + LEAD, y]))
        edges.push({ ...wire, to, label: wire.label ?? epsilon });
      return [
        { from: to, kind: 'epsilon', points: [[x + LEAD + 2 * RADIUS, y]], label: null, node: -1, moves: [] },
      ];
    },
  };
}

export type EdgeFacts = Pick<Edge, 'kind' | 'node' | 'moves' | 'hidden' | 'group'> & { words: Words };

export function labelled(entry: number, { words, ...mark }: EdgeFacts): NfaShape {
  const isChip = mark.kind === 'folded';
  const width = wordsWidth(words) + (isChip ? 26 : 6);
  return {
    width,
    up: isChip ? CHIP_HEIGHT / 2 + (mark.group ? 13 : 2) : LABEL_HEIGHT + (words.isSet ? 2 : 0),
    down: isChip ? CHIP_HEIGHT / 2 + 1 : 4,
    drop: 0,
    entry,
    opensWithCircle: false,
    endsBare: false,
    draw(_, x, y, [wire]) {
      const at: Point = [x + width / 2 + 3, isChip ? y + 5 : y - LABEL_LIFT];
      return [{ ...extend(wire, [x + width, y]), ...mark, label: { ...words, at } }];
    },
  };
}

/** Draws `body` with ε wires that stand for `into` on the way in, and `out` on the way out. */
function passing(body: NfaShape, node: number, into: Transition[], out: Transition[]): NfaShape['draw'] {
  return (drawing, x, y, wires) => {
    // Wires that join here keep the moves that tell them apart.
    const entering = wires.length === 1 ? [standFor(wires[0], node, into)] : wires;
    return body.draw(drawing, x, y, entering).map((wire) => standFor(wire, node, out));
  };
}

export interface LoopMoves {
  node: number;
  into: Transition[];
  out: Transition[];
}

/** One character, any number of times: a circle with an edge to itself. */
export function selfLoop(
  entry: number,
  state: number,
  { words, ...mark }: EdgeFacts,
  { node, into, out }: LoopMoves,
): NfaShape {
  const dot = circle(state);
  const margin = Math.max(0, Math.ceil(wordsWidth(words) / 2) - RADIUS);
  const left = Math.max(0, margin - LEAD + 4);
  const rise = RADIUS + 17;
  return {
    ...dot,
    entry,
    width: left + dot.width + margin + 3,
    up: rise + LABEL_HEIGHT,
    draw(drawing, x, y, wires) {
      const [wire] = passing(dot, node, into, out)(drawing, x + left, y, wires);
      const [middle] = drawing.circles[wire.from].at;
      const points: Point[] = [
        [middle + 7, y - 7],
        [middle + 7, y - rise],
        [middle - 7, y - rise],
        [middle - 7, y - 7.5],
      ];
      drawing.edges.push({
        ...mark,
        from: wire.from,
        to: wire.from,
        points,
        label: { ...words, at: [middle, y - rise - LABEL_LIFT] },
      });
      return [wire];
    },
  };
}

/** `body` between two circles, with an ε edge arcing back over it. */
export function loop(
  entry: number,
  body: NfaShape,
  lastState: number,
  back: Transition,
  moves: LoopMoves,
): NfaShape {
  const inner = sequence([circle(body.entry), body, circle(lastState)], Infinity);
  const rise = Math.max(inner.up + 5, 26);
  return {
    ...inner,
    entry,
    up: rise + 13,
    draw(drawing, x, y, wires) {
      const to = drawing.circles.length;
      const [wire] = passing(inner, moves.node, moves.into, moves.out)(drawing, x, y, wires);
      const [[left], [right, bottom]] = [drawing.circles[to].at, drawing.circles[wire.from].at];
      const points: Point[] = [
        [right, bottom - RADIUS],
        [right, y - rise],
        [left, y - rise],
        [left, y - RADIUS],
      ];
      const label = { cells: ['ε'], at: [(left + right) / 2, y - rise - 4] as Point };
      drawing.edges.push({
        from: wire.from,
        to,
        kind: 'epsilon',
        points,
        label,
        node: moves.node,
        moves: [back],
      });
      return [wire];
    },
  };
}

/** Shapes in a row, with a circle between two that need one. A row breaks at `maxWidth`. */
export function sequence(shapes: NfaShape[], maxWidth: number): NfaShape {
  if (shapes.length === 1) return shapes[0];
  const units = shapes.map((shape, i) =>
    i > 0 && !shapes[i - 1].endsBare && !shape.opensWithCircle ? [circle(shape.entry), shape] : [shape],
  );
  const rows: NfaShape[][] = [[]];
  const widthOf = (shapes: NfaShape[]): number => shapes.reduce((sum, shape) => sum + shape.width, 0);
  let [used, remaining] = [0, widthOf(units.flat())];
  for (const unit of units) {
    const width = widthOf(unit);
    // A lone circle is not worth a row, and the last row needs no room to turn.
    const isWorthBreak =
      used > 2 * FORK + RADIUS && remaining > 2 * FORK && used + remaining + FORK > maxWidth;
    if (isWorthBreak && used + width + 2 * FORK > maxWidth) {
      rows.push([]);
      used = 0;
    }
    remaining -= width;
    rows.at(-1)!.push(...unit);
    used += width;
  }

  const placed: { shape: NfaShape; x: number; y: number; turn?: Point }[] = [];
  let [width, up, down, x, y] = [0, 0, 0, 0, 0];
  rows.forEach((row, index) => {
    let [rowUp, offset] = [0, 0];
    for (const shape of row) [rowUp, offset] = [Math.max(rowUp, shape.up - offset), offset + shape.drop];
    // The way back to the left runs in a lane of its own between two rows.
    const turn: Point | undefined = index > 0 ? [x + LEAD, down + GAP + 2] : undefined;
    if (turn) [width, x, y] = [Math.max(width, x + FORK), FORK, turn[1] + GAP + 2 + rowUp];
    else up = rowUp;
    row.forEach((shape, i) => {
      placed.push({ shape, x, y, turn: i === 0 ? turn : undefined });
      down = Math.max(down, y + shape.down);
      x += shape.width;
      y += shape.drop;
    });
    width = Math.max(width, x);
  });

  return {
    width,
    up,
    down,
    drop: y,
    entry: shapes[0].entry,
    opensWithCircle: shapes[0].opensWithCircle,
    endsBare: shapes.at(-1)!.endsBare,
    draw(drawing, left, top, wires) {
      for (const { shape, x, y, turn } of placed) {
        if (turn) {
          const [turnX, lane, margin] = [left + turn[0], top + turn[1], left + GAP];
          wires = runTo(
            wires,
            [turnX, wires[0].points.at(-1)![1]],
            [turnX, lane],
            [margin, lane],
            [margin, top + y],
          );
        }
        wires = shape.draw(drawing, left + x, top + y, runTo(wires, [left + x, top + y]));
      }
      return wires;
    },
  };
}

export interface Lane {
  shape: NfaShape;
  /** The move that chooses it. */
  into: Transition;
}

/** Alternatives, one below the other. */
export function fork(entry: number, node: number, lanes: Lane[]): NfaShape {
  const inner = Math.max(...lanes.map(({ shape }) => shape.width));
  const offsets: number[] = [];
  let bottom = 0;
  for (const { shape } of lanes) {
    offsets.push(offsets.length === 0 ? 0 : bottom + 2 + shape.up);
    bottom = offsets.at(-1)! + shape.down;
  }
  const [{ shape: first }] = lanes;
  const width = inner + 2 * FORK;
  return {
    width,
    up: first.up,
    down: bottom,
    drop: first.drop,
    entry,
    opensWithCircle: false,
    endsBare: false,
    draw: (drawing, x, y, [wire]) =>
      lanes.flatMap(({ shape, into }, i) => {
        const [laneY, split, join] = [y + offsets[i], x + FORK / 2 + 2, x + width - FORK / 2 + 2];
        const entering = extend(standFor(wire, node, [into]), [split, y], [split, laneY], [x + FORK, laneY]);
        const leaving = shape.draw(drawing, x + FORK, laneY, [entering]);
        return runTo(
          leaving,
          [join, laneY + shape.drop],
          [join, y + first.drop],
          [x + width, y + first.drop],
        );
      }),
  };
}

/** Shapes in a row, where an ε edge below can skip from before any of them to the end. */
export function skippable(node: number, lanes: (Lane & { gate: number; skip: Transition })[]): NfaShape {
  const skips: Wire[] = [];
  const exits = lanes.map(({ shape, into, gate, skip }): NfaShape => ({
    ...shape,
    entry: gate,
    width: shape.width + FORK,
    opensWithCircle: false,
    draw(drawing, x, y, [wire]) {
      skips.push(extend(standFor(wire, node, [skip]), [x + FORK / 2 + 2, y]));
      return shape.draw(drawing, x + FORK, y, [extend(standFor(wire, node, [into]), [x + FORK, y])]);
    },
  }));
  const row = sequence(exits, Infinity);
  const [width, lane] = [row.width + FORK, row.down + 15];
  return {
    ...row,
    width,
    down: lane + 4,
    endsBare: false,
    draw(drawing, x, y, wires) {
      const leaving = row.draw(drawing, x, y, wires);
      const join = x + width - FORK / 2 + 2;
      const skipping = skips.splice(0).map((wire): Wire => {
        const [split] = wire.points.at(-1)!;
        const label = { cells: ['ε'], at: [split + 13, y + lane - 4] as Point };
        return { ...extend(wire, [split, y + lane], [join, y + lane], [join, y + row.drop]), label };
      });
      return runTo([...leaving, ...skipping], [x + width, y + row.drop]);
    },
  };
}

export function boxed(
  entry: number,
  body: NfaShape,
  box: Pick<NodeBox, 'kind' | 'node' | 'label'>,
): NfaShape {
  const width = Math.max(body.width + 2 * PAD, tagWidth(box) + 14);
  const [top, bottom] = [body.up + PAD + 2, body.down + PAD];
  return {
    ...body,
    entry,
    width: width + 8,
    up: top + 9,
    down: bottom + 2,
    draw(drawing, x, y, wires) {
      drawing.boxes.push({ ...box, at: [x + 5, y - top], width, height: top + bottom });
      const left = x + 5 + Math.floor((width - body.width) / 2);
      return body.draw(drawing, left, y, runTo(wires, [left, y]));
    },
  };
}

/** What a box, a fork or a loop takes from the width that is left for its contents. */
export const NESTING_COST = { box: 2 * PAD + 8, fork: 2 * FORK, loop: 2 * (LEAD + 2 * RADIUS) };
