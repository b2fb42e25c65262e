/** Where the minimal repetitions of a pattern stand, which decides the rule that it follows. */
import type { Fragment } from '../../automata/nfa.ts';
import { perProgram } from '../../automata/program.ts';

export const isMinimal = ({ node }: Fragment): boolean => node.type === 'repeat' && node.minimal === true;

/** Whether a minimal repetition lies inside it. The children of any other node follow from its span alone. */
export const hasMinimalInside = ({ children }: Fragment): boolean =>
  children.some((child) => child.holdsMinimal);

/** Whether some way through it passes no minimal repetition. */
export function mayAvoidMinimal(fragment: Fragment): boolean {
  const { node, children, holdsMinimal } = fragment;
  if (!holdsMinimal || isMinimal(fragment)) return !holdsMinimal;
  if (node.type === 'repeat' && node.min === 0) return true;
  return node.type === 'alternation' ? children.some(mayAvoidMinimal) : children.every(mayAvoidMinimal);
}

function findLoop(fragment: Fragment): Fragment | null {
  const { node } = fragment;
  if (!fragment.holdsMinimal || isMinimal(fragment)) return null;
  if (node.type === 'repeat' && node.max > 1) return fragment;
  return fragment.children.reduce<Fragment | null>((found, child) => found ?? findLoop(child), null);
}

/**
 * The first greedy repetition that repeats a minimal one, as in `(a+?)+`, or null. Implementations differ on such a
 * pattern. It follows rule 9 of docs/syntax.md, and any other pattern follows rule 8.
 */
export const disputedLoop = perProgram((program) => findLoop(program.root));
