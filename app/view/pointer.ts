/** The one thing that is pointed at or focused, which every editor and panel lights up in its own way. */
import { create } from 'zustand';
import type { Outline } from '../../engine/explain/outline.ts';
import type { Span } from '../../engine/span.ts';
import type { Picture } from '../connection/results.ts';
import { useWork } from '../work/store.ts';

export interface Pointer {
  node: number;
  /** The last node, when a run of neighbours is meant. */
  through?: number;
  /** Shown in the subject in place of what the node took: a candidate, or one iteration. */
  text?: Span;
}

export const usePointer = create<{ pointer: Pointer | null }>(() => ({ pointer: null }));

export function point(pointer: Pointer | null): void {
  if (JSON.stringify(pointer) !== JSON.stringify(usePointer.getState().pointer))
    usePointer.setState({ pointer });
}

// Node ids mean nothing in another revision.
useWork.subscribe((state, before) => state.revision !== before.revision && point(null));

type Handlers = Record<'onPointerEnter' | 'onPointerLeave' | 'onFocus' | 'onBlur', () => void>;

/** Props that make an element point at something while it is hovered or focused. */
export function pointsAt(pointer: Pointer): Handlers {
  const [enter, leave] = [() => point(pointer), () => point(null)];
  return { onPointerEnter: enter, onPointerLeave: leave, onFocus: enter, onBlur: leave };
}

function lastDescendant(outline: Outline, id: number): number {
  for (let last; (last = outline[id].children.at(-1)) !== undefined;) id = last;
  return id;
}

export interface Lit {
  /** Ids are in parents-first order, so a subtree is a range of them. */
  first: number;
  last: number;
  /** The innermost group that is, or holds, the node. 0 when there is none. */
  group: number;
  pattern: Span;
  subject: Span[];
}

export function litBy(pointer: Pointer | null, picture: Picture | null | undefined): Lit | null {
  const outline = picture?.structure.outline;
  const through = pointer?.through ?? pointer?.node ?? -1;
  if (!pointer || !outline?.[through]) return null;
  const { selection, structure } = picture!;
  const [from, to] = [pointer.node, through].map(
    (id) => (selection.kind === 'match' && selection.nodes?.[id].history) || [],
  );
  const pattern: Span = [outline[pointer.node].span[0], outline[through].span[1]];
  return {
    first: pointer.node,
    last: lastDescendant(outline, through),
    group: structure.groups.findLastIndex(
      ({ node }) => node <= pointer.node && pointer.node <= lastDescendant(outline, node),
    ),
    pattern,
    subject: pointer.text ? [pointer.text] : to.map(([, end], i) => [from[i][0], end]),
  };
}

export function useLit(picture: Picture): Lit | null {
  return litBy(
    usePointer(({ pointer }) => pointer),
    picture,
  );
}

/** The innermost node whose source holds the character at `at`. */
export function nodeInPattern(outline: Outline, at: number): number {
  return outline.findLastIndex(({ span }) => span[0] <= at && at < span[1]);
}
