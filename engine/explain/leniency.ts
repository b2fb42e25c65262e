/**
 * Which parts of a pattern let a line through. Wherever the pattern leaves a freedom, a match makes some use of
 * it. A use that none of the wanted matches makes is the likely culprit. Failing that, the widest freedoms are.
 */
import type { Part } from '../match/parts.ts';
import type { Span } from '../span.ts';
import type { ParseTree } from './tree.ts';

export interface Leniency {
  kind: 'wildcard' | 'branch' | 'skipped' | 'set' | 'count';
  /** For a set that is repeated, the repetition. */
  node: number;
  span: Span;
  /** The character, or pair of them, that a wildcard or a set took, and that no wanted match has there. */
  character?: Span;
  /** How often a repetition went round. */
  count?: number;
  /** No wanted match does the same. */
  isUnusual: boolean;
}

const RANKS: Leniency['kind'][] = ['wildcard', 'branch', 'skipped', 'set', 'count'];
const MOST_SHOWN = 3;
const CHARACTERS_EXAMINED = 2000;

/** `trait` is what the use has in common with others of the same node: a kind of character, or a count. */
export type Use = Omit<Leniency, 'isUnusual'> & { trait?: string | number };

function traitOf(char: string): string {
  return /\p{Lu}/u.test(char) ? 'capital' : /\p{L}/u.test(char) ? 'letter' : /\d/.test(char) ? 'digit' : char;
}

export function* usesIn(tree: ParseTree, part: Part, repetition?: Part): Generator<Use> {
  const { node, id } = part.fragment;
  const span: Span = [part.start, part.end];
  if (node.type === 'any' || node.type === 'bracket' || node.type === 'shorthand') {
    const { fragment, start, end } = repetition ?? part;
    const { text } = tree.runner;
    // Punctuation twice in a row, as in `a..b`, is another matter than once.
    const isPair = part.start > start && /^\p{P}{2}$/u.test(text.slice(part.start - 1, part.end));
    const character: Span = [part.start - Number(isPair), part.end];
    yield {
      kind: node.type === 'any' || node.negated ? 'wildcard' : 'set',
      node: fragment.id,
      span: [start, end],
      character,
      trait: traitOf(text.slice(...character)),
    };
  } else if (node.type === 'repeat' && node.min < node.max) {
    const count = part.start === part.end ? 0 : tree.level(part).ends.length;
    yield { kind: count === 0 ? 'skipped' : 'count', node: id, span, count, trait: count };
  }
  for (const [child] of tree.within(part, part.start, tree.root.start + CHARACTERS_EXAMINED)) {
    if (node.type === 'alternation') yield { kind: 'branch', node: child.fragment.id, span };
    yield* usesIn(tree, child, node.type === 'repeat' ? part : undefined);
  }
}

/** As many of the first matches as can be examined in one go. */
export function firstFew(trees: ParseTree[]): ParseTree[] {
  let size = 0;
  return trees.filter(({ root }) => {
    const isWithin = size < 2 * CHARACTERS_EXAMINED;
    size += root.end - root.start;
    return isWithin;
  });
}

/** `wanted` holds matches of the same program. The likeliest part comes first. */
export function findLeniencies(tree: ParseTree, wanted: ParseTree[]): Leniency[] {
  const { nfa, parsed } = tree.runner.program;
  // Repetitions that are written alike, as the numbers of an address are, share their counts.
  const keyOf = ({ kind, node }: Use): string =>
    kind === 'count' || kind === 'skipped'
      ? `count ${parsed.pattern.slice(...nfa.fragments[node].node.span)}`
      : `${kind === 'set' ? 'wildcard' : kind} ${node}`;
  const usual = new Map<string, Set<Use['trait']>>();
  for (const other of wanted)
    for (const use of usesIn(other, other.root))
      usual.set(keyOf(use), (usual.get(keyOf(use)) ?? new Set()).add(use.trait));

  const isUnusual = (use: Use): boolean => {
    const traits = [...(usual.get(keyOf(use)) ?? [])];
    // A part that no wanted match reaches lies in a branch or a repetition, which is then the one to blame.
    if (traits.length === 0) return use.kind === 'branch' && wanted.length > 0;
    const { count } = use;
    if (count === undefined) return !traits.includes(use.trait);
    return traits.every((other) => Number(other) < count) || traits.every((other) => Number(other) > count);
  };
  const uses = [...usesIn(tree, tree.root)].sort((a, b) => RANKS.indexOf(a.kind) - RANKS.indexOf(b.kind));
  const unusual = uses.filter(isUnusual);
  // Of many lengths, a few wanted lines show only some, so a count alone is weak evidence.
  const strong = unusual.filter(({ kind }) => kind !== 'count');
  const byNode = new Map<number, Leniency>();
  for (const { kind, node, span, character, count } of [strong, unusual, uses].find(
    ({ length }) => length > 0,
  ) ?? []) {
    const isUnusual = unusual.length > 0;
    if (!byNode.has(node))
      byNode.set(node, { kind, node, span, count, isUnusual, character: isUnusual ? character : undefined });
  }
  return [...byNode.values()].slice(0, MOST_SHOWN);
}
