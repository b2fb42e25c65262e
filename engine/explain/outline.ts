/** A compiled pattern as flat, plain data: what a page needs to draw its tree and its automaton. */
import type { Program } from '../automata/program.ts';
import type { Branching, Leaf } from '../syntax/ast.ts';

/** A node with the states that it owns. automata/nfa.ts describes their layout. */
export type OutlineNode = (Leaf | Branching) & {
  id: number;
  children: number[];
  entry: number;
  exit: number;
  copies: number;
  stride: number;
};

/** Indexed by node id, parents first. */
export type Outline = OutlineNode[];

export function outlineOf({ nfa }: Program): Outline {
  return nfa.fragments.map(({ node, id, children, entry, exit, copies, stride }) => ({
    ...node,
    id,
    children: children.map((child) => child.id),
    entry,
    exit,
    copies,
    stride,
  }));
}
