/** What is to be drawn: the automaton of a pattern, and how much of it is folded. */
import type { Outline, OutlineNode } from '../../../engine/explain/outline.ts';
import { APP_LIMITS } from '../../limits.ts';

export type RepeatNode = Extract<OutlineNode, { type: 'repeat' }>;

/** By node id. */
export type Choices = ReadonlyMap<number, 'open' | 'fold'>;

export interface Source {
  outline: Outline;
  pattern: string;
  /** A run of literal characters is one edge, and so is a bound on one character. */
  isCompact: boolean;
  /** The bounds and alternations that the user has opened. */
  opened: ReadonlySet<number>;
  /** The folded groups, and for each folded alternation how many branches it still shows. */
  folded: ReadonlyMap<number, number>;
  /** The nodes of the selected match or failure, which are the last to be folded away. */
  path: ReadonlySet<number>;
}

/** Up to this many characters, sets and anchors, each has a state of its own, as in a textbook. */
const SPELLED_OUT = 16;

export function sourceOf(outline: Outline, pattern: string, path: ReadonlySet<number> = new Set()): Source {
  const isCompact = outline.filter(({ children }) => children.length === 0).length > SPELLED_OUT;
  return { outline, pattern, isCompact, opened: new Set(), folded: new Map(), path };
}

/** Every state and every copy, with nothing folded. */
export function writtenOut(outline: Outline, pattern: string): Source {
  const bounds = outline.filter(({ type }) => type === 'repeat').map(({ id }) => id);
  return { ...sourceOf(outline, pattern), isCompact: false, opened: new Set(bounds) };
}

export function withChoices(source: Source, choices: Choices): Source {
  const [opened, folded] = [new Set(source.opened), new Map(source.folded)];
  for (const [id, choice] of choices) {
    if (choice === 'open') {
      opened.add(id);
      folded.delete(id);
    } else if (source.outline[id]?.type === 'group') folded.set(id, 0);
  }
  return { ...source, opened, folded };
}

/** In a small graph, up to three copies of a single character are easier to read written out. */
export function isFoldable({ copies, stride }: RepeatNode, { isCompact }: Source): boolean {
  return copies > 1 && (isCompact || copies > 3 || stride > 2);
}

/** Roughly how many edges the drawing will have before any group or alternation is folded. */
export function edgeCount(source: Source): number {
  const { outline, opened, isCompact } = source;
  const counts: number[] = [];
  for (const node of outline.toReversed()) {
    const joinsRun = (child: number, i: number): boolean =>
      isCompact &&
      node.type === 'sequence' &&
      i > 0 &&
      [child, node.children[i - 1]].every((id) => outline[id].type === 'char');
    const inside = node.children.reduce((sum, child, i) => sum + (joinsRun(child, i) ? 0 : counts[child]), 0);
    const copies =
      node.type === 'repeat' && (!isFoldable(node, source) || opened.has(node.id)) ? node.copies : 1;
    counts[node.id] = Math.max(1, inside * copies) + Number(node.type === 'repeat');
  }
  return counts[0];
}

export function fitsDrawing(source: Source, choices: Choices): boolean {
  return edgeCount(withChoices(source, choices)) <= APP_LIMITS.graphEdges;
}
