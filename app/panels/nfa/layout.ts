/** Turns the engine's NFA into shapes, by the layout of states that engine/automata/nfa.ts describes. */
import type { OutlineNode } from '../../../engine/explain/outline.ts';
import { msg, plural } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import { transition } from '../../../engine/transition.ts';
import { inWords, t } from '../../locales/words.ts';
import { describeTimes, unwrittenSign } from '../../words/meaning.ts';
import type { Drawing, Fold } from './drawing.ts';
import { isFoldable, type RepeatNode, type Source } from './source.ts';
import { cellsWidth, CHAR_WIDTH, runCells, sourceCells } from './label.ts';
import {
  boxed,
  circle,
  fork,
  labelled,
  type Lane,
  loop,
  type EdgeFacts,
  NESTING_COST,
  type NfaShape,
  selfLoop,
  sequence,
  skippable,
} from './shapes.ts';

const MARGIN = 10;
const START_ARROW = 28;
/** In characters: a set's label, and the source text on a chip. */
const LONGEST_LABEL = 29;
const LONGEST_GROUP = 81;
const LONGEST_BRANCHES = 41;
/** What a row needs beside a label: its turns, and a circle. */
const ROW_ENDS = 90;

function isOneCharacter({ stride }: RepeatNode, { type }: OutlineNode): boolean {
  return stride === 2 && (type === 'char' || type === 'any' || type === 'bracket' || type === 'shorthand');
}

function countOf({ min, max }: RepeatNode): string {
  return `×${min}${max === Infinity ? '+' : max > min ? `–${max}` : ''}`;
}

function countBranches(count: number): string {
  return inWords(plural(count, msg`${count} alternative`, msg`${count} alternatives`));
}

/** Cuts a run that is wider than a row, after a space if one is near. */
function cutToWidth(chars: string[], width: number): Span[] {
  const cells = runCells(chars);
  if (cellsWidth(cells) <= width) return [[0, chars.length]];
  const cuts: Span[] = [];
  for (let start = 0, end = 0; start < chars.length; start = end) {
    for (let used = 0; end < chars.length && (end === start || used + cellsWidth([cells[end]]) <= width);)
      used += cellsWidth([cells[end++]]);
    const space = chars.lastIndexOf(' ', end - 1) + 1;
    if (end < chars.length && space > (start + end) / 2) end = space;
    cuts.push([start, end]);
  }
  return cuts;
}

class Builder {
  readonly folds: Fold[] = [];

  constructor(private readonly source: Source) {}

  private textOf({ span }: OutlineNode): string {
    return this.source.pattern.slice(...span);
  }

  private mark(node: OutlineNode, state: number): EdgeFacts {
    const source = node.type === 'char' ? node.char : this.textOf(node);
    const isSet = this.source.isCompact && node.type !== 'char';
    const mark = { node: node.id, moves: [transition(state, state + 1)] };
    switch (node.type) {
      case 'empty':
        return { ...mark, kind: 'epsilon', words: { cells: ['ε'] } };
      case 'any':
        return { ...mark, kind: 'character', words: { cells: [...t`any`], isSet } };
      case 'assertion':
        return {
          ...mark,
          kind: 'assertion',
          words: { cells: sourceCells(source || unwrittenSign(node), LONGEST_LABEL) },
        };
      case 'backref':
        return {
          ...mark,
          kind: 'backref',
          words: { cells: [...t`same as ${node.group}`] },
          moves: [...mark.moves, transition(state, state)],
        };
      default:
        return {
          ...mark,
          kind: 'character',
          words: { cells: sourceCells(source, LONGEST_LABEL), whole: source, isSet },
        };
    }
  }

  /** The shapes of neighbouring nodes. In a compact graph, literal characters join into runs. */
  row(ids: number[], shift: number, width: number): NfaShape[] {
    const { outline, isCompact } = this.source;
    const shapes: NfaShape[] = [];
    for (let i = 0; i < ids.length;) {
      const chars: string[] = [];
      for (let node; isCompact && (node = outline[ids[i + chars.length]])?.type === 'char';)
        chars.push(node.char);
      if (chars.length < 2) shapes.push(this.shape(ids[i], shift, width));
      else shapes.push(...this.run(outline[ids[i]], chars, shift, width));
      i += chars.length || 1;
    }
    return shapes;
  }

  private run(first: OutlineNode, chars: string[], shift: number, width: number): NfaShape[] {
    return cutToWidth(chars, Math.max(width - ROW_ENDS, 12 * CHAR_WIDTH)).map(([start, end]) => {
      const [entry, part] = [first.entry + shift + start, chars.slice(start, end)];
      return labelled(entry, {
        kind: 'run',
        node: first.id + start,
        words: { cells: runCells(part), whole: part.join('') },
        moves: part.map((_, i) => transition(entry + i, entry + i + 1)),
      });
    });
  }

  /** `shift` is the distance from the node's first copy to the one that is drawn. */
  private shape(id: number, shift: number, width: number): NfaShape {
    const node = this.source.outline[id];
    const entry = node.entry + shift;
    switch (node.type) {
      case 'sequence':
        return sequence(this.row(node.children, shift, width), width);
      case 'group':
        if (this.source.folded.has(id)) {
          const inside = this.textOf(this.source.outline[node.children[0]]) || 'ε';
          return this.chip(id, [[entry, node.exit + shift]], inside, '›', width, node.group);
        }
        return boxed(entry, this.shape(node.children[0], shift, width - NESTING_COST.box), {
          kind: 'group',
          node: id,
          label: String(node.group),
        });
      case 'alternation':
        if (!this.source.opened.has(id)) return this.branches(node, shift, width);
        return boxed(entry, this.branches(node, shift, width - NESTING_COST.box), {
          kind: 'opened',
          node: id,
          label: countBranches(node.children.length),
        });
      case 'repeat':
        if (!node.minimal) return this.repeat(node, shift, width);
        return boxed(entry, this.repeat(node, shift, width - NESTING_COST.box), {
          kind: 'minimal',
          node: id,
          label: t`shortest`,
        });
      default:
        return node.exit === node.entry + 1
          ? labelled(entry, this.mark(node, entry))
          : this.digraph(node, entry);
    }
  }

  /** A folded part shows as much of its source as there is room for. */
  private chip(
    node: number,
    hidden: Span[],
    source: string,
    suffix: string,
    width: number,
    group?: number,
  ): NfaShape {
    const room = Math.floor((width - ROW_ENDS - cellsWidth([suffix])) / CHAR_WIDTH);
    const cells = sourceCells(source, Math.max(9, Math.min(group ? LONGEST_GROUP : LONGEST_BRANCHES, room)));
    return labelled(hidden[0][0], {
      kind: 'folded',
      node,
      group,
      hidden,
      moves: [],
      words: { cells, whole: source, suffix },
    });
  }

  /** A folded alternation keeps the branches on the selected path, then the first ones. The rest share a chip. */
  private branches(node: OutlineNode, shift: number, width: number): NfaShape {
    const { outline, folded, path } = this.source;
    const room = width - NESTING_COST.fork;
    const onPath = node.children.filter((child) => path.has(child));
    const wanted = [...onPath, ...node.children.filter((child) => !path.has(child))];
    const kept = new Set(wanted.slice(0, folded.get(node.id)));
    const shapes = node.children
      .filter((child) => kept.has(child))
      .map((child) => this.shape(child, shift, room));
    const rest = node.children.filter((child) => !kept.has(child)).map((child) => outline[child]);
    if (rest.length > 0) {
      // Each branch is followed by its Jump.
      const hidden = rest.map(({ entry, exit }): Span => [entry + shift, exit + shift + 1]);
      const source = rest.map((branch) => this.textOf(branch)).join('|');
      shapes.push(this.chip(node.id, hidden, source, `${countBranches(rest.length)} ›`, room));
    }
    const lanes = shapes.map((shape): Lane => ({ shape, into: transition(shape.entry - 1, shape.entry) }));
    return fork(node.entry + shift, node.id, lanes);
  }

  /** A bracket expression that also takes the Czech ch. */
  private digraph(node: OutlineNode, entry: number): NfaShape {
    const letter = (state: number, text: string): NfaShape =>
      labelled(state, { ...this.mark(node, state), words: { cells: [text], whole: text } });
    const single = labelled(entry + 1, {
      ...this.mark(node, entry),
      moves: [transition(entry + 1, entry + 4)],
    });
    const lanes = [single, sequence([letter(entry + 2, 'c'), letter(entry + 3, 'h')], Infinity)];
    return fork(
      entry,
      node.id,
      lanes.map((shape) => ({ shape, into: transition(entry, shape.entry) })),
    );
  }

  private repeat(node: RepeatNode, shift: number, width: number): NfaShape {
    const { id, min, max, copies, stride } = node;
    const [entry, exit] = [node.entry + shift, node.exit + shift];
    if (max === 0)
      return labelled(entry, {
        kind: 'epsilon',
        words: { cells: ['ε'] },
        node: id,
        moves: [transition(entry, exit)],
      });
    if (!isFoldable(node, this.source)) return this.copies(node, shift, width, copies);

    const isOpen = this.source.opened.has(id);
    const body = this.source.outline[node.children[0]];
    if (!isOpen && this.source.isCompact && isOneCharacter(node, body)) {
      const words = { ...this.mark(body, entry + 1).words, suffix: countOf(node) };
      return labelled(entry, { kind: 'counted', node: id, words, moves: [], hidden: [[entry, exit]] });
    }
    if (!isOpen) this.folds.push({ entry, stride, copies });
    const shown = this.copies(node, shift, width - NESTING_COST.box, isOpen ? copies : 1);
    return boxed(entry, shown, {
      kind: isOpen ? 'opened' : 'folded',
      node: id,
      label: inWords(describeTimes(min, max)),
    });
  }

  /** The first `count` copies of a repetition's body. */
  private copies(node: RepeatNode, shift: number, width: number, count: number): NfaShape {
    const { id, min, max, stride } = node;
    const body = this.source.outline[node.children[0]];
    const exit = node.exit + shift;
    const gates = Array.from({ length: count }, (_, copy) => node.entry + shift + copy * stride);
    const lanes = gates.map((gate) => ({
      gate,
      into: transition(gate, gate + 1),
      skip: transition(gate, exit),
    }));
    const loops = max === Infinity && count === node.copies;

    const out = transition(exit - 1, exit);
    if (loops && min === 0 && isOneCharacter(node, body)) {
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
      const shape = this.shape(body.id, shift + copy * stride, room);
      const back = transition(exit - 1, lane.gate + 1);
      return {
        ...lane,
        shape: isLoop
          ? loop(lane.gate, shape, exit - 1, back, { node: id, into: [lane.into], out: [out] })
          : { ...shape, entry: lane.gate },
      };
    });
    const required = drawn.slice(0, min).map(({ shape }) => shape);
    return sequence(count > min ? [...required, skippable(id, drawn.slice(min))] : required, width);
  }
}

/** A graph that knows its size. Drawing it costs more, so that is left until it is known to fit. */
export interface Plan {
  width: number;
  height: number;
  draw(): Drawing;
}

/** Plans the graph in rows no wider than `maxWidth`, where it can. */
export function plan(source: Source, maxWidth: number): Plan {
  const [root] = source.outline;
  const builder = new Builder(source);
  const room = maxWidth - 2 * MARGIN - START_ARROW;
  // The top level is one sequence with the start and the accepting state, so that they wrap with it.
  const parts = builder.row(root.type === 'sequence' ? root.children : [0], 0, room - NESTING_COST.loop);
  const whole = sequence(
    [...(parts[0].opensWithCircle ? [] : [circle(0)]), ...parts, circle(root.exit)],
    room,
  );

  const y = MARGIN + whole.up;
  const [width, height] = [whole.width + 2 * MARGIN + START_ARROW, y + whole.down + MARGIN];
  return {
    width,
    height,
    draw() {
      const drawing: Drawing = { width, height, circles: [], edges: [], boxes: [], folds: builder.folds };
      // It is one cell, because its font is smaller than the cells are made for.
      const label = { cells: [t`start`], at: [MARGIN + 12, y - 7] as const };
      whole.draw(drawing, MARGIN + START_ARROW, y, [
        { from: -1, kind: 'start', points: [[MARGIN, y]], label, node: -1, moves: [] },
      ]);
      return drawing;
    },
  };
}

export function layOut(source: Source, maxWidth: number): Drawing {
  return plan(source, maxWidth).draw();
}
