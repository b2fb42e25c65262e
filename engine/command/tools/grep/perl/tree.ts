/** The syntax tree of a `grep -P` pattern. Flags such as `(?i)` are already worked into its leaves. */
import { type CharSet, complement, union } from '../../../../locale/charset.ts';
import { classSet, wordSet } from '../../../../locale/classes.ts';

/** `lastLineEnd` is `\Z`, which also holds before a newline at the end. */
export type Anchor =
  'start' | 'end' | 'lastLineEnd' | 'lineStart' | 'lineEnd' | 'wordBoundary' | 'notWordBoundary';

export type PerlNode =
  | {
      type: 'set';
      set: CharSet;
      /** Where case is ignored, the set as it is written. */
      written?: CharSet;
      /** `\D`, `\S` or `\W`, which PCRE2 10.42 gets wrong outside ASCII. */
      unreliable?: string;
    }
  | { type: 'anchor'; kind: Anchor }
  | { type: 'backref'; group: number; ignoreCase: boolean }
  /** `\K`. */
  | { type: 'keep' }
  | { type: 'sequence' | 'alternation'; children: PerlNode[] }
  | { type: 'group'; group: number; body: PerlNode }
  /** A possessive repetition is an atomic group around a greedy one. */
  | { type: 'atomic'; body: PerlNode }
  | { type: 'look'; isBehind: boolean; negated: boolean; body: PerlNode }
  | { type: 'repeat'; min: number; max: number; isLazy: boolean; body: PerlNode };

export type PerlNodeOf<Type extends PerlNode['type']> = PerlNode & { type: Type };

export const WORD = wordSet('C');
export const SPACE = classSet('space', 'C');

export const sequence = (children: PerlNode[]): PerlNode =>
  children.length === 1 ? children[0] : { type: 'sequence', children };

export const itemsOf = (node: PerlNode): PerlNode[] =>
  node.type === 'sequence' ? node.children.flatMap(itemsOf) : [node];

export const branchesOf = (node: PerlNode): PerlNode[] =>
  node.type === 'alternation' ? node.children : [node];

/** `node` and all that it holds, parents first. */
export function nodesOf(node: PerlNode): PerlNode[] {
  return [node, ...('children' in node ? node.children : 'body' in node ? [node.body] : []).flatMap(nodesOf)];
}

/** Rebuilds a tree from the leaves up. */
export function mapNodes(node: PerlNode, change: (node: PerlNode) => PerlNode): PerlNode {
  if ('children' in node)
    return change({ ...node, children: node.children.map((child) => mapNodes(child, change)) });
  return change('body' in node ? { ...node, body: mapNodes(node.body, change) } : node);
}

/** The fewest and the most characters that it takes. */
export function lengthsOf(node: PerlNode): [min: number, max: number] {
  switch (node.type) {
    case 'set':
      return [1, 1];
    case 'anchor':
    case 'keep':
    case 'look':
      return [0, 0];
    case 'backref':
      return [0, Infinity];
    case 'group':
    case 'atomic':
      return lengthsOf(node.body);
    case 'sequence':
      return node.children.map(lengthsOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'alternation':
      return node.children.map(lengthsOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case 'repeat': {
      const [min, max] = lengthsOf(node.body);
      return [min * node.min, max && node.max && max * node.max];
    }
  }
}

export const isFixed = (node: PerlNode): boolean => new Set(lengthsOf(node)).size === 1;

/** The characters that a match which is not empty can begin with, or more. */
export function firstSet(node: PerlNode): CharSet {
  switch (node.type) {
    case 'set':
      return node.set;
    case 'anchor':
    case 'keep':
    case 'look':
      return [];
    case 'backref':
      return complement([]);
    case 'alternation':
      return union(node.children.map(firstSet));
    case 'sequence': {
      const solid = node.children.findIndex((child) => lengthsOf(child)[0] > 0);
      return union(node.children.slice(0, solid < 0 ? undefined : solid + 1).map(firstSet));
    }
    default:
      return firstSet(node.body);
  }
}

/** What `-w` and `-x` make of a pattern. */
export function enclosed(root: PerlNode, whole: 'word' | 'line' | null): PerlNode {
  if (!whole) return root;
  const edge = (isBehind: boolean): PerlNode =>
    whole === 'line'
      ? { type: 'anchor', kind: isBehind ? 'start' : 'end' }
      : { type: 'look', isBehind, negated: true, body: { type: 'set', set: WORD } };
  return sequence([edge(true), root, edge(false)]);
}
