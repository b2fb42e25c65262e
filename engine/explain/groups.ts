/** Why a group is unset, or empty. */
import { holdsBackref } from '../automata/nfa.ts';
import { isMinimal } from '../match/minimal/shape.ts';
import { holdsGroup, type Part } from '../match/parts.ts';
import { previousIndex } from '../text.ts';
import { minimalParts, type ParseTree } from './tree.ts';

export type GroupReason =
  /** Unset: `node` is the branch that was taken instead. */
  | 'other-branch'
  /** Unset: the repetition `node` made no iteration. */
  | 'no-iteration'
  /** Unset or empty: the minimal repetition `node` could take more text here, and the pattern matches without it. */
  | 'minimal'
  /** Empty: it holds nothing that takes text. */
  | 'takes-nothing'
  /** Empty: the repetition `node` needed an empty iteration to reach its minimum. */
  | 'minimum'
  /** Empty: one empty iteration of `node` beats none. */
  | 'null-beats-none'
  /** Empty: `node` made one more, empty, iteration for a back reference. */
  | 'for-reference'
  /** Empty: it could take text here, but that is ruled out by the rest or by a node that is settled first. */
  | 'text-is-needed'
  /** Empty: it could have taken the text just before it, which went to an earlier piece. */
  | 'taken-earlier'
  | 'nothing-fits';

export interface GroupNote {
  group: number;
  state: 'unset' | 'empty';
  reason: GroupReason;
  node: number;
}

/** A repetition that can take more can do so within this many characters, in all but made-up patterns. */
const LOOKAHEAD = 2000;

export function explainGroup(tree: ParseTree, group: number): GroupNote | null {
  const note = (state: GroupNote['state'], reason: GroupReason, { fragment }: Part): GroupNote => ({
    group,
    state,
    reason,
    node: fragment.id,
  });
  const { runner, root } = tree;
  const canTakeMore = ({ fragment, start, end }: Part): boolean =>
    runner.longest(fragment, start, Math.min(runner.text.length, end + LOOKAHEAD)) > end;
  const stopsEarly = (part: Part): boolean => isMinimal(part.fragment) && canTakeMore(part);
  let part = root;
  let minimalAround: Part | undefined;
  let emptyIteration: GroupNote | null = null;
  for (
    let { node } = part.fragment;
    node.type !== 'group' || node.group !== group;
    { node } = part.fragment
  ) {
    const level = tree.level(part);
    const count = level.ends.length;
    if (count === 0) return note('unset', stopsEarly(part) ? 'minimal' : 'no-iteration', part);
    if (stopsEarly(part)) minimalAround = part;
    const index =
      node.type === 'sequence' ? part.fragment.children.findIndex((f) => holdsGroup(f, group)) : count - 1;
    const child = level.part(index);
    if (!holdsGroup(child.fragment, group)) return note('unset', 'other-branch', child);
    if (node.type === 'repeat' && child.start === child.end && (count > 1 || node.min === 0)) {
      const reason = count <= node.min ? 'minimum' : count === 1 ? 'null-beats-none' : 'for-reference';
      emptyIteration = note('empty', reason, part);
    }
    part = child;
  }

  const { fragment, start, end } = part;
  if (end > start) return null;
  const minimal = [...minimalParts(tree, part)].find(stopsEarly) ?? minimalAround;
  if (minimal && canTakeMore(part)) return note('empty', 'minimal', minimal);
  if (emptyIteration) return emptyIteration;
  if (fragment.maxLength === 0) return note('empty', 'takes-nothing', part);
  if (holdsBackref(runner.program.nfa, fragment)) {
    return note('empty', 'nothing-fits', part);
  }
  if (runner.longest(fragment, start, root.end) > start) return note('empty', 'text-is-needed', part);
  const couldTakeLast =
    start > root.start && runner.covers(fragment, previousIndex(runner.text, start), start);
  return note('empty', couldTakeLast ? 'taken-earlier' : 'nothing-fits', part);
}
