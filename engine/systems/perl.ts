/** The match and the groups that perl finds for the same tree. */
import type { Fragment } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import type { Runner } from '../match/runner.ts';
import type { Span } from '../span.ts';
import type { Node } from '../syntax/ast.ts';
import { Backtracker } from './backtrack.ts';
import { ofType } from './shape.ts';

/** The characters that `node` takes, or NaN if that can vary. */
function fixedLength(node: Node): number {
  switch (node.type) {
    case 'empty':
    case 'assertion':
      return 0;
    case 'backref':
      return NaN;
    case 'group':
    case 'sequence':
      return node.children.reduce((sum, child) => sum + fixedLength(child), 0);
    case 'alternation':
      return node.children.map(fixedLength).reduce((a, b) => (a === b ? a : NaN));
    case 'repeat':
      return node.min === node.max ? node.min * fixedLength(node.children[0]) : NaN;
    default:
      return 1;
  }
}

/**
 * Perl has a fast loop for a group of one length with no group inside. Unlike its general loop, that one
 * unsets the group when it takes no iteration.
 */
function hasFastLoop({ children: [body], firstGroup, endGroup }: Fragment): boolean {
  return body.node.type === 'group' && endGroup === firstGroup + 1 && fixedLength(body.node) > 0;
}

/**
 * To Perl, `a++` is one operator, and so is `a+?` where we read it as two. A bound stops early after an empty iteration, and a
 * fast loop inside a group of one length can lose its group.
 */
function isBeyondModel({ node, children: [body], firstGroup, endGroup }: Fragment): boolean {
  if (node.type !== 'repeat' || body.node.type === 'repeat') return true;
  if (node.max < 2 || node.min === node.max) return false;
  if (body.minLength === 0) return node.max < Infinity;
  return endGroup > firstGroup + 1 && fixedLength(body.node) > 0 && repeatsGroup(body);
}

function repeatsGroup({ node, children }: Fragment): boolean {
  return children.some(
    (child) => (node.type === 'repeat' && child.node.type === 'group') || repeatsGroup(child),
  );
}

/** An escape that is plain letters here, such as `\d` or `[\s]`. Perl gives it a meaning, or refuses it. */
export function perlEscapeIn({ nfa, parsed: { pattern } }: Program): Span | undefined {
  for (const { node } of nfa.fragments) {
    const source = pattern.slice(...node.span);
    if (node.type === 'char' && /^\\[a-z\d]$/i.test(source) && node.char === source[1]) return node.span;
    const hasBackslash =
      node.type === 'bracket' && node.items.some((item) => 'text' in item && item.text === '\\');
    // A doubled backslash is one backslash to both.
    if (hasBackslash && source.replaceAll('\\\\', '').includes('\\')) return node.span;
  }
  return undefined;
}

/** The groups that perl finds from `start`: null for no match, and undefined where we cannot tell. */
export function perlGroups(runner: Runner, start: number): (Span | null)[] | null | undefined {
  const repeats = ofType(runner.program, 'repeat');
  const hasNever = repeats.some(({ node }) => node.max === 0);
  if (repeats.some(isBeyondModel) || (hasNever && runner.program.root.needsSearch)) return undefined;

  const fast = new Set<Fragment>(repeats.filter(hasFastLoop));
  const backtracker = new Backtracker(runner, { unsetsWhenSkipped: (repeat) => fast.has(repeat) });
  const groups = backtracker.matchAt(start);
  if (!groups) return backtracker.gaveUp ? undefined : null;

  // Inside a loop, a path that failed can leave its groups behind. Whether it does varies with the version.
  const mayLinger = (group: number): boolean =>
    repeats.some(({ node, firstGroup, endGroup }) => {
      const last = groups[firstGroup];
      const isInside = firstGroup < group && group < endGroup && node.max > 1;
      return isInside && last !== null && (groups[group] === null || groups[group][1] <= last[0]);
    });
  return [...backtracker.strayCloses.keys()].some(mayLinger) ? undefined : groups;
}
