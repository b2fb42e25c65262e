/**
 * Candidates that limit how often a part repeats. A few matches show only a few of the lengths that are wanted. So
 * parts that are written alike share their lengths, and a new bound is a usual one, or else as loose as it can be.
 */
import { charSetOf } from '../../automata/sets.ts';
import type { Context } from '../../lint/context.ts';
import { quoted } from '../../lint/finding.ts';
import { has } from '../../locale/charset.ts';
import { msg } from '../../message.ts';
import type { Node, NodeOf } from '../../syntax/ast.ts';
import { type Candidate, changeLabel, holdsGroup } from './candidate.ts';

type Repeat = NodeOf<'repeat'>;

/** How often each repetition goes round in one match. */
export type Counts = Map<Repeat, Set<number>>;

const LARGEST_BOUND = 64;
/** So many matches show the real range of lengths. */
const MANY = 20;
/** The most digits of a byte, and of a port. */
const USUAL_DIGITS = [3, 5];

const countsAt = (nodes: Repeat[], all: Counts[]): number[] =>
  all.flatMap((counts) => nodes.flatMap((node) => [...(counts.get(node) ?? [])]));

function takes({ settings }: Context, body: Node, char: string): boolean {
  if (body.type !== 'bracket' && body.type !== 'shorthand') return body.type === 'any';
  return has(charSetOf(body, settings), char.codePointAt(0)!);
}

function operatorFor(context: Context, node: Repeat, min: number, max: number): string {
  const text = context.recounted(node, min, max);
  return text === context.repetition(1, 1) ? '' : text;
}

/** One bound for all of `nodes`, which are written alike. */
function bound(
  context: Context,
  nodes: Repeat[],
  min: number,
  max: number,
  weight: Candidate['weight'],
): Candidate {
  const text = operatorFor(context, nodes[0], min, max);
  const [old, fresh] = [context.source(nodes[0]), context.source(nodes[0].children[0]) + text];
  const label =
    nodes.length > 1 ? msg`Change each ${quoted(old)} to ${quoted(fresh)}` : changeLabel(old, fresh);
  return { kind: 'part', label, edits: nodes.map(({ operator }) => ({ span: operator, text })), weight };
}

/** The one length that several matches all have. For a few words, or for numbers of one digit, that is chance. */
function fixedLength(context: Context, [{ children }]: Repeat[], counts: number[]): number | null {
  const [length] = counts;
  const fewest = takes(context, children[0], 'z') ? MANY : 2;
  const shortest = takes(context, children[0], '5') ? 2 : 1;
  const isFixed = counts.length >= fewest && counts.every((count) => count === length);
  return isFixed && shortest <= length && length <= LARGEST_BOUND ? length : null;
}

/** An optional part becomes required, or goes. */
function* optionals(
  context: Context,
  node: Repeat,
  own: Counts,
  usual: Counts[],
  isEmpty: boolean,
): Iterable<Candidate> {
  const [mine, theirs] = [own.get(node)!, countsAt([node], usual)];
  if (mine.has(0) && (theirs.length === 0 || theirs.some((count) => count > 0)))
    yield bound(context, [node], 1, node.max, isEmpty ? 'clear' : 'likely');
  const rest = theirs.filter((count) => !mine.has(count));
  if (rest.length > 0 && rest.every((count) => count === 0) && !holdsGroup(node)) {
    const label = msg`Remove ${quoted(context.source(node))}`;
    yield { kind: 'part', label, edits: [{ span: node.span, text: '' }], weight: 'guess' };
  }
}

/** Each part gets a length of its own, as in a date. */
function* ownLengths(context: Context, nodes: Repeat[], usual: Counts[]): Iterable<Candidate> {
  const lengths = nodes.flatMap((node) => fixedLength(context, [node], countsAt([node], usual)) ?? []);
  if (lengths.length < nodes.length || new Set(lengths).size === 1) return;
  yield {
    kind: 'part',
    label: msg`Give each ${quoted(context.source(nodes[0]))} the length that it has in the other matches`,
    edits: nodes.map(({ operator }, i) => ({
      span: operator,
      text: operatorFor(context, nodes[i], lengths[i], lengths[i]),
    })),
    weight: 'guess',
  };
}

function* lengths(context: Context, nodes: Repeat[], own: Counts, usual: Counts[]): Iterable<Candidate> {
  const [{ min, max, children }] = nodes;
  const mine = countsAt(nodes, [own]).filter((count) => count > 0);
  const [shortest, longest] = [Math.min(...mine), Math.max(...mine)];
  // Another match of the same length may be just as unwanted. If it is not, its loss is shown.
  const theirs = countsAt(nodes, usual).filter((count) => nodes.length > 1 || !mine.includes(count));
  if (mine.length === 0 || !theirs.some((count) => count > 0)) return;
  const [least, most] = [Math.min(...theirs), Math.max(...theirs)];
  const fixed = fixedLength(context, nodes, theirs);
  if (fixed) yield bound(context, nodes, fixed, fixed, 'likely');
  // The length of a word or of free text says little. That of a number, a code or a list says more.
  if (most > LARGEST_BOUND || (takes(context, children[0], 'z') && max === Infinity)) return;

  const isKnown = usual.length >= MANY;
  if (longest > most) {
    const usuals = takes(context, children[0], '5') ? USUAL_DIGITS : [];
    const loosest = Math.min(longest - 1, LARGEST_BOUND);
    const limit = isKnown ? most : (usuals.find((count) => most <= count && count <= loosest) ?? loosest);
    yield bound(context, nodes, min, limit, 'guess');
  }
  yield* ownLengths(context, nodes, usual);
  if (shortest < least) yield bound(context, nodes, isKnown ? least : shortest + 1, max, 'guess');
  // Parts that are written alike may still hold different things, such as a status and a size.
  if (nodes.length > 1 && least <= shortest && longest <= most)
    for (const node of nodes)
      for (const one of lengths(context, [node], own, usual)) yield { ...one, weight: 'guess' };
}

/** `isEmpty` says that the unwanted match has no text. */
export function* tighterBounds(
  context: Context,
  own: Counts,
  usual: Counts[],
  isEmpty: boolean,
): Iterable<Candidate> {
  for (const node of own.keys()) yield* optionals(context, node, own, usual, isEmpty);
  for (const source of new Set([...own.keys()].map((node) => context.source(node)))) {
    const alike = context.all('repeat').filter((node) => context.source(node) === source);
    yield* lengths(context, alike, own, usual);
  }
}
