/** The syntax tree. It is plain data, and every node knows its source text. */
import type { ClassName } from '../locale/classes.ts';
import type { Span } from '../span.ts';

export type Assertion =
  | 'lineStart'
  | 'lineEnd'
  | 'textStart'
  | 'textEnd'
  | 'wordStart'
  | 'wordEnd'
  | 'wordBoundary'
  | 'notWordBoundary'
  /** These two have no spelling. They are what `grep -w` asks for. */
  | 'noWordBefore'
  | 'noWordAfter';

/** An element is one character, or the Czech `ch`. */
export type BracketItem = { span: Span } & (
  | { type: 'element'; text: string }
  | { type: 'range'; first: string; last: string }
  | { type: 'class'; name: ClassName }
  | { type: 'equivalence'; text: string }
);

export type Leaf = { span: Span } & (
  | { type: 'empty' }
  | { type: 'char'; char: string; keepsCase?: true }
  | { type: 'any' }
  | { type: 'bracket'; negated: boolean; items: BracketItem[] }
  | { type: 'shorthand'; negated: boolean; of: 'word' | 'space' | 'digit' }
  | { type: 'assertion'; kind: Assertion }
  | { type: 'backref'; group: number }
);

export type Branching = { span: Span } & (
  | { type: 'group'; group: number }
  | { type: 'sequence' }
  | { type: 'alternation' }
  /** A minimal repetition, such as `*?`, takes the shortest text. Its `operator` includes the `?`. */
  | { type: 'repeat'; min: number; max: number; operator: Span; minimal?: true }
);

/** A group and a repetition have exactly one child. */
export type Node = Leaf | (Branching & { children: Node[] });

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

export function childrenOf(node: Node): readonly Node[] {
  return 'children' in node ? node.children : [];
}

/** Calls `visit` on every node, parents first. */
export function visitNodes(node: Node, visit: (node: Node, parent?: Node) => void, parent?: Node): void {
  visit(node, parent);
  for (const child of childrenOf(node)) visitNodes(child, visit, node);
}
