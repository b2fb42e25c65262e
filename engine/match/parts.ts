/** The parse tree of a match, computed one level at a time, and the submatches that it gives. */
import type { Fragment } from '../automata/nfa.ts';
import type { Span } from '../span.ts';
import { Chain } from './chain.ts';
import { followsGlibc, glibcSubmatches } from './glibc.ts';
import { minimalTree } from './minimal/tree.ts';
import { Trial } from './minimal/trial.ts';
import type { Part } from './part.ts';
import { rowGroups } from './row.ts';
import type { Runner } from './runner.ts';
import { firstBranch, iterationEnds, pieceEnds } from './settle.ts';

export type { Part };

export function makePart(fragment: Fragment, start: number, end: number): Part {
  return { fragment, start, end, children: null };
}

/** The children of a part, made on demand, because a repetition can have millions. */
export interface Level {
  /** Where each child ends. */
  readonly ends: readonly number[];
  part(index: number): Part;
}

/** The part with its children, where the rules for one node at a time would not give them. */
function decided(runner: Runner, part: Part): Part {
  const { fragment, start, end, children } = part;
  if (children) return part;
  if (fragment.holdsMinimal && fragment.id === 0) return minimalTree(runner, start, end);
  return followsGlibc(runner, fragment) ? glibcSubmatches(runner, fragment, start, end, 'tree').part : part;
}

/** The pieces, the chosen branch, the iterations or the group's body. */
export function levelOf(runner: Runner, part: Part): Level {
  const { fragment, start, end } = part;
  const { children } = decided(runner, part);
  if (children) return { ends: children.map((child) => child.end), part: (i) => children[i] };
  const cut = (ends: number[], fragmentAt: (index: number) => Fragment): Level => ({
    ends,
    part: (i) => makePart(fragmentAt(i), i === 0 ? start : ends[i - 1], ends[i]),
  });
  const first = (): Fragment => fragment.children[0];
  switch (fragment.type) {
    case 'group':
      return cut([end], first);
    case 'sequence':
      return cut(pieceEnds(runner, fragment, start, end), (i) => fragment.children[i]);
    case 'alternation': {
      const branch = firstBranch(runner, fragment, start, end);
      return cut([end], () => branch);
    }
    case 'repeat':
      return cut(iterationEnds(runner, fragment, start, end), first);
    default:
      return cut([], first);
  }
}

export function holdsGroup({ firstGroup, endGroup }: Fragment, group: number): boolean {
  return firstGroup <= group && group < endGroup;
}

/** Rule 5: each group's span in the last iteration of every repetition around it. Or glibc's spans. */
export function groupsOf(runner: Runner, match: Part): (Span | null)[] {
  return runner.program.groupCount === 0 ? [[match.start, match.end]] : settledGroups(runner, match);
}

function settledGroups(runner: Runner, match: Part): (Span | null)[] {
  const { program } = runner;
  const chained =
    match.fragment === program.root && Chain.of(program)?.groups(runner, match.start, match.end);
  if (chained) return chained;
  if (followsGlibc(runner, match.fragment))
    return (
      (match.fragment === program.root && rowGroups(runner, match.start, match.end)) ||
      glibcSubmatches(runner, match.fragment, match.start, match.end).groups
    );
  const groups: (Span | null)[] = program.unsetGroups.slice();
  groups[0] = [match.start, match.end];
  if (!program.root.holdsMinimal) recordPart(runner, match, groups);
  else if (match.fragment !== program.root || !Trial.of(program)?.groups(runner, match.start, groups, record))
    recordPart(runner, decided(runner, match), groups);
  return groups;
}

function recordPart(runner: Runner, { fragment, start, end, children }: Part, groups: (Span | null)[]): void {
  if (!children) return record(runner, fragment, start, end, groups);
  if (fragment.type === 'group') groups[fragment.firstGroup] = [start, end];
  const first = fragment.type === 'repeat' ? Math.max(0, children.length - 1) : 0;
  for (let i = first; i < children.length; i++) recordPart(runner, children[i], groups);
}

/** Walks as `levelOf` does, but builds no parts and enters only what holds a group. */
function record(
  runner: Runner,
  fragment: Fragment,
  start: number,
  end: number,
  groups: (Span | null)[],
): void {
  if (fragment.firstGroup === fragment.endGroup) return;
  const { children } = fragment;
  switch (fragment.type) {
    case 'group':
      groups[fragment.firstGroup] = [start, end];
      return record(runner, children[0], start, end, groups);
    case 'alternation':
      return record(runner, firstBranch(runner, fragment, start, end), start, end, groups);
    case 'sequence': {
      const ends = pieceEnds(runner, fragment, start, end);
      for (let i = 0, at = start; i < ends.length; at = ends[i++])
        record(runner, children[i], at, ends[i], groups);
      return;
    }
    default: {
      const ends = iterationEnds(runner, fragment, start, end, 2);
      if (ends.length > 0) record(runner, children[0], ends.at(-2) ?? start, end, groups);
    }
  }
}

const LONG_LIST = 100_000;

/** Every span that `group` took, in order. */
export function historyOf(runner: Runner, match: Part, group: number): Span[] {
  if (group === 0) return [[match.start, match.end]];
  const spans: Span[] = [];
  let count = 0;
  const visit = (part: Part): void => {
    const { fragment } = part;
    if (!holdsGroup(fragment, group)) return;
    if (fragment.type === 'group' && fragment.firstGroup === group) {
      spans[count++] = [part.start, part.end];
      return;
    }
    const level = levelOf(runner, part);
    // Growing by steps would leave several copies of a long list to the collector.
    if (level.ends.length > LONG_LIST) spans.length = count + level.ends.length;
    for (let i = 0; i < level.ends.length; i++) visit(level.part(i));
  };
  visit(match);
  spans.length = count;
  return spans;
}
