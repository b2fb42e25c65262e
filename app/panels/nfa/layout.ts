/** Turns the engine's NFA into pieces, by the layout of states that engine/automata/nfa.ts describes. */
import type { Outline, OutlineNode } from '../../../engine/explain/outline.ts';
import { transition } from '../../../engine/transition.ts';
import { timesInWords } from '../../words/meaning.ts';
import { excerpt, spelledOut } from '../../words/visible.ts';
import type { Drawing, Fold } from './drawing.ts';
import {
  boxed,
  circle,
  fork,
  labelled,
  loop,
  type Mark,
  NESTING_COST,
  type Piece,
  selfLoop,
  sequence,
  skippable,
} from './pieces.ts';

type Repeat = Extract<OutlineNode, { type: 'repeat' }>;

export interface Graph {
  outline: Outline;
  pattern: string;
  /** The bounds that the user has opened, by node id. */
  opened: ReadonlySet<number>;
}

const MARGIN = 12;
const START_ARROW = 26;
const LONGEST_LABEL = 21;

/** Up to three copies of a single character are easier to read written out. */
function isFoldable(node: Repeat): boolean {
  return node.copies > 1 && (node.copies > 3 || node.stride > 2);
}

/** Roughly how many edges the drawing will have. */
export function edgeCount({ outline, opened }: Graph): number {
  const counts: number[] = [];
  for (const node of outline.toReversed()) {
    const inside = node.children.reduce((sum, child) => sum + counts[child], 0);
    const copies = node.type === 'repeat' && (!isFoldable(node) || opened.has(node.id)) ? node.copies : 1;
    counts[node.id] = Math.max(1, inside * copies) + Number(node.type === 'repeat');
  }
  return counts[0];
}

class Builder {
  readonly folds: Fold[] = [];

  constructor(private readonly graph: Graph) {}

  private mark(node: OutlineNode, state: number): Mark {
    const source = node.type === 'char' ? node.char : this.graph.pattern.slice(...node.span);
    const mark = {
      text: spelledOut(excerpt(source, [0, source.length], LONGEST_LABEL)),
      node: node.id,
      moves: [transition(state, state + 1)],
    };
    switch (node.type) {
      case 'empty':
        return { ...mark, kind: 'epsilon', text: 'ε' };
      case 'any':
        return { ...mark, kind: 'character', text: 'any' };
      case 'assertion':
        return { ...mark, kind: 'assertion' };
      case 'backref':
        return {
          ...mark,
          kind: 'backref',
          text: `same as ${node.group}`,
          moves: [...mark.moves, transition(state, state)],
        };
      default:
        return { ...mark, kind: 'character', whole: spelledOut(source) };
    }
  }

  /** `shift` is the distance from the node's first copy to the one that is drawn. */
  piece(id: number, shift: number, width: number): Piece {
    const node = this.graph.outline[id];
    const entry = node.entry + shift;
    switch (node.type) {
      case 'sequence':
        return sequence(
          node.children.map((child) => this.piece(child, shift, width)),
          width,
        );
      case 'group':
        return boxed(entry, this.piece(node.children[0], shift, width - NESTING_COST.box), {
          kind: 'group',
          node: id,
          label: String(node.group),
        });
      case 'alternation': {
        const pieces = node.children.map((child) => this.piece(child, shift, width - NESTING_COST.fork));
        return fork(
          entry,
          id,
          pieces.map((piece) => ({ piece, into: transition(piece.entry - 1, piece.entry) })),
        );
      }
      case 'repeat':
        return this.repeat(node, shift, width);
      default:
        return node.exit === node.entry + 1
          ? labelled(entry, this.mark(node, entry))
          : this.digraph(node, entry);
    }
  }

  /** A bracket expression that also takes the Czech ch. */
  private digraph(node: OutlineNode, entry: number): Piece {
    const letter = (state: number, text: string): Piece =>
      labelled(state, { ...this.mark(node, state), text, whole: text });
    const single = labelled(entry + 1, {
      ...this.mark(node, entry),
      moves: [transition(entry + 1, entry + 4)],
    });
    const lanes = [single, sequence([letter(entry + 2, 'c'), letter(entry + 3, 'h')], Infinity)];
    return fork(
      entry,
      node.id,
      lanes.map((piece) => ({ piece, into: transition(entry, piece.entry) })),
    );
  }

  private repeat(node: Repeat, shift: number, width: number): Piece {
    const { id, min, max, copies, stride } = node;
    const [entry, exit] = [node.entry + shift, node.exit + shift];
    if (max === 0)
      return labelled(entry, { kind: 'epsilon', text: 'ε', node: id, moves: [transition(entry, exit)] });
    if (!isFoldable(node)) return this.copies(node, shift, width, copies);

    const isOpen = this.graph.opened.has(id);
    if (!isOpen) this.folds.push({ entry, stride, copies });
    const body = this.copies(node, shift, width - NESTING_COST.box, isOpen ? copies : 1);
    return boxed(entry, body, {
      kind: isOpen ? 'opened' : 'folded',
      node: id,
      label: timesInWords(min, max),
    });
  }

  /** The first `count` copies of a repetition's body. */
  private copies(node: Repeat, shift: number, width: number, count: number): Piece {
    const { id, min, max, stride } = node;
    const body = this.graph.outline[node.children[0]];
    const exit = node.exit + shift;
    const gates = Array.from({ length: count }, (_, copy) => node.entry + shift + copy * stride);
    const lanes = gates.map((gate) => ({
      gate,
      into: transition(gate, gate + 1),
      skip: transition(gate, exit),
    }));
    const loops = max === Infinity && count === node.copies;

    const out = transition(exit - 1, exit);
    if (loops && min === 0 && stride === 2 && body.type !== 'assertion' && body.type !== 'backref') {
      const [{ gate, into, skip }] = lanes;
      return selfLoop(gate, gate + 1, this.mark(body, gate + 1), {
        node: id,
        into: [into, skip],
        out: [out, skip],
      });
    }

    const drawn = lanes.map((lane, copy) => {
      const isLoop = loops && copy === count - 1;
      const room = width - (isLoop ? NESTING_COST.loop : 0) - (copy >= min ? NESTING_COST.fork : 0);
      const piece = this.piece(body.id, shift + copy * stride, room);
      const back = transition(exit - 1, lane.gate + 1);
      return {
        ...lane,
        piece: isLoop
          ? loop(lane.gate, piece, exit - 1, back, { node: id, into: [lane.into], out: [out] })
          : { ...piece, entry: lane.gate },
      };
    });
    const required = drawn.slice(0, min).map(({ piece }) => piece);
    return sequence(count > min ? [...required, skippable(id, drawn.slice(min))] : required, width);
  }
}

/** Lays the graph out in rows no wider than `maxWidth`, where it can. */
export function layOut(graph: Graph, maxWidth: number): Drawing {
  const [root] = graph.outline;
  const builder = new Builder(graph);
  const width = maxWidth - 2 * MARGIN - START_ARROW;
  // The top level is one sequence with the start and the accepting state, so that they wrap with it.
  const parts = (root.type === 'sequence' ? root.children : [0]).map((id) =>
    builder.piece(id, 0, width - NESTING_COST.loop),
  );
  const whole = sequence(
    [...(parts[0].opensWithCircle ? [] : [circle(0)]), ...parts, circle(root.exit)],
    width,
  );

  const y = MARGIN + whole.up;
  const drawing: Drawing = {
    width: whole.width + 2 * MARGIN + START_ARROW,
    height: y + whole.down + MARGIN,
    circles: [],
    edges: [],
    boxes: [],
    folds: builder.folds,
  };
  const label = { text: 'start', at: [MARGIN + 12, y - 7] as const };
  whole.draw(drawing, MARGIN + START_ARROW, y, [
    { from: -1, kind: 'start', points: [[MARGIN, y]], label, node: -1, moves: [] },
  ]);
  return drawing;
}

/** The scales to try, on one row and then on several. They are few, so that typing seldom changes the size. */
const TRIES = [
  ...[1.3, 1, 0.88].map((scale) => ({ scale, wraps: false })),
  ...[1, 0.88, 0.8, 0.72].map((scale) => ({ scale, wraps: true })),
];

/** The first try in which the whole graph fits; if there is none, the smallest that is still readable. */
export function layOutToFit(
  graph: Graph,
  width: number,
  height: number,
): { drawing: Drawing; scale: number } {
  const oneRow = layOut(graph, Infinity);
  for (let i = 0; ; i++) {
    const { scale, wraps } = TRIES[i];
    const drawing = wraps ? layOut(graph, width / scale) : oneRow;
    if (
      i === TRIES.length - 1 ||
      (drawing.width * scale <= width + 8 && drawing.height * scale <= height + 8)
    )
      return { drawing, scale };
  }
}
