/** The winning path: the states that a match's parse tree passes through. */
import { Op, shiftOf } from '../automata/nfa.ts';
import { disputedLoop } from '../match/minimal/shape.ts';
import type { Part } from '../match/parts.ts';
import type { Span } from '../span.ts';
import { previousIndex, widthAt } from '../text.ts';
import { type Transition, transition } from '../transition.ts';
import { minimalParts, type ParseTree } from './tree.ts';

type Visit = (state: number, at: number) => void;

/** Visits, in order, the states of the path at the positions `from` to `to`. */
export function walkPath(tree: ParseTree, from: number, to: number, onState: Visit): void {
  const { text, program } = tree.runner;
  const visit: Visit = (state, at) => {
    if (from <= at && at <= to) onState(state, at);
  };

  function walk(part: Part, shift: number): void {
    const { fragment, start, end } = part;
    const { node, children } = fragment;
    const [entry, exit] = [fragment.entry + shift, fragment.exit + shift];
    if (node.type !== 'sequence') visit(entry, start);

    for (const [child, index] of tree.within(part, from, to)) {
      if (node.type === 'alternation') {
        const passed = children.slice(1, children.indexOf(child.fragment) + 1);
        for (const branch of passed) visit(branch.entry - 1 + shift, start);
        walk(child, shift);
        visit(child.fragment.exit + shift, end);
      } else if (node.type === 'repeat') {
        walk(child, shift + shiftOf(fragment, index));
        // After a copy comes the next copy's gate or the loop's Split, unless it is the exit itself.
        const after = child.fragment.exit + shift + shiftOf(fragment, index);
        if (after < exit) visit(after, child.end);
      } else walk(child, shift);
    }

    if (node.type === 'group') visit(exit - 1, end);
    else if (node.type === 'backref') {
      for (let at = start; at < Math.min(end, to);) visit(entry, (at += widthAt(text, at)));
    } else if (node.type === 'bracket' && exit > entry + 1) {
      const isDigraph = end - start > widthAt(text, start);
      visit(entry + (isDigraph ? 2 : 1), start);
      if (isDigraph) visit(entry + 3, start + 1);
    }
  }

  walk(tree.root, 0);
  visit(program.root.exit, tree.root.end);
}

/** The distinct moves of the path between two positions. */
export function movesBetween(tree: ParseTree, from: number, to: number): Transition[] {
  const moves = new Set<Transition>();
  let previous = -1;
  walkPath(tree, from, to, (state) => {
    if (previous >= 0) moves.add(transition(previous, state));
    previous = state;
  });
  return [...moves];
}

/** How far back a step shows the path that led to it. */
const TRAIL = 5000;

export interface PathStep {
  /** The state that takes the next character, or the Accept state. */
  state: number;
  /** The last character's edge, and the free moves since. */
  moves: Transition[];
  trail: Transition[];
  /** The groups that open and close at this position, in order. */
  events: { group: number; type: 'open' | 'close' }[];
  /** The minimal repetitions that stop here, because the rest can match from here and from no earlier place. */
  stops: number[];
  /** Each group as it stands. An open group ends at the position. */
  groups: ({ span: Span; open: boolean } | null)[];
}

export function pathStep(tree: ParseTree, at: number): PathStep {
  const { text, program } = tree.runner;
  const { nfa } = program;
  const { start, end } = tree.root;
  const minimals = disputedLoop(program) || program.root.needsSearch ? [] : [...minimalParts(tree)];
  const step: PathStep = {
    state: -1,
    moves: [],
    trail: movesBetween(tree, Math.max(start, at - TRAIL), at),
    events: [],
    stops: minimals.filter((part) => part.end === at).map(({ fragment }) => fragment.id),
    groups: new Array<null>(program.groupCount + 1).fill(null),
  };

  walkPath(tree, at > start ? previousIndex(text, at) : at, at, (state, position) => {
    if (position === at) {
      if (step.state >= 0) step.moves.push(transition(step.state, state));
      const { node } = nfa.fragments[nfa.owner[state]];
      if (node.type === 'group' && state !== program.root.exit) {
        step.events.push({ group: node.group, type: nfa.op[state] === Op.Open ? 'open' : 'close' });
      }
    }
    step.state = state;
  });

  const record = (part: Part): void => {
    const { node, firstGroup, endGroup } = part.fragment;
    if (firstGroup === endGroup) return;
    if (node.type === 'group') {
      step.groups[node.group] = { span: [part.start, Math.min(at, part.end)], open: at < part.end };
    }
    const isLoop = node.type === 'repeat';
    const begun = [...tree.within(part, isLoop ? Math.min(at, part.end) : part.start, at)];
    for (const [child] of isLoop ? begun.slice(-1) : begun) record(child);
  };
  step.groups[0] = { span: [start, at], open: at < end };
  record(tree.root);
  return step;
}
