/**
 * Candidates that take a freedom from one part of the pattern. The other matches show what that part usually takes,
 * and the candidate allows no more than that.
 */
import { charSetOf } from '../../automata/sets.ts';
import type { Context } from '../../lint/context.ts';
import { quoted } from '../../lint/finding.ts';
import { has, isSubset } from '../../locale/charset.ts';
import { type Message, msg } from '../../message.ts';
import type { Span } from '../../span.ts';
import type { Node, NodeOf } from '../../syntax/ast.ts';
import { element, type Member } from '../../syntax/spell.ts';
import { type Use, usesIn } from '../leniency.ts';
import { memberFor } from '../miss/shapes.ts';
import type { ParseTree } from '../tree.ts';
import { type Counts, tighterBounds } from './bounds.ts';
import { type Candidate, type Case, changeLabel, holdsGroup } from './candidate.ts';

type SetNode = NodeOf<'any' | 'bracket' | 'shorthand'>;

const MOST_ODD = 3;
const MOST_MEMBERS = 5;

/** What one match does at each node. */
interface Habits {
  characters: Map<SetNode, Set<string>>;
  counts: Counts;
  branches: Set<Node>;
}

function habitsOf(tree: ParseTree): Habits {
  const { text, program } = tree.runner;
  const habits: Habits = { characters: new Map(), counts: new Map(), branches: new Set() };
  const add = <Key, Value>(map: Map<Key, Set<Value>>, key: Key, value: Value): unknown =>
    map.set(key, (map.get(key) ?? new Set<Value>()).add(value));
  const nodeOf = (use: Use): Node => program.nfa.fragments[use.node].node;
  for (const use of usesIn(tree, tree.root)) {
    const node = nodeOf(use);
    if (use.kind === 'branch') habits.branches.add(node);
    else if (use.character) {
      const set = (node.type === 'repeat' ? node.children[0] : node) as SetNode;
      add(habits.characters, set, [...text.slice(...use.character)].at(-1)!);
    } else if (node.type === 'repeat') add(habits.counts, node, use.count!);
  }
  return habits;
}

const keyOf = (char: string): string => JSON.stringify(memberFor(char));

function change(label: Message, span: Span, text: string, weight: Candidate['weight']): Candidate {
  return { kind: 'part', label, edits: [{ span, text }], weight };
}

/** The label quotes a repeated set with its operator, as the user thinks of it. */
function replaceSet(context: Context, node: Node, text: string, weight: Candidate['weight']): Candidate {
  const parent = context.parent(node);
  const operator = parent?.type === 'repeat' ? context.source(parent.operator) : '';
  const label = changeLabel(context.source(node) + operator, text + operator);
  return change(label, node.span, text, weight);
}

function* narrowerSets(
  context: Context,
  node: SetNode,
  taken: Set<string>,
  usual: string[][],
): Iterable<Candidate> {
  const { settings } = context;
  const setOf = (items: Member[]): ReturnType<typeof charSetOf> =>
    charSetOf(
      {
        type: 'bracket',
        negated: false,
        items: items.map((item) => ({ ...item, span: node.span })),
        span: node.span,
      },
      settings,
    );
  const isWide = node.type === 'any' || node.negated;
  const items: Member[] | null = node.type === 'any' ? [] : node.type === 'bracket' ? node.items : null;
  const isRepeated = context.isRepeated(node);

  const [next] = isRepeated ? (context.followers(context.parent(node)!, 1) ?? []) : [];
  const delimiter = next?.type === 'char' && /[^\p{L}\d]/u.test(next.char) ? next.char : '';
  if (isWide && items && taken.has(delimiter)) {
    const text = context.list([...items, element(delimiter)], true);
    yield { ...replaceSet(context, node, text, 'likely'), shortens: true };
  }

  const kinds = [...new Map([...taken].map((char) => [keyOf(char), char]))]
    .map(([key, char]) => ({
      char,
      without: usual.filter((chars) => !chars.some((one) => keyOf(one) === key)),
    }))
    .filter(({ without }) => without.length > 0 && 2 * without.length >= usual.length)
    .sort((a, b) => b.without.length - a.without.length);
  for (const { char, without } of kinds.slice(0, MOST_ODD)) {
    const odd = memberFor(char);
    const seen = [...new Map(without.flat().map((one) => [keyOf(one), memberFor(one)])).entries()];
    const members = seen.sort(([a], [b]) => b.localeCompare(a)).map(([, member]) => member);
    const ranges = members.filter(({ type }) => type !== 'element').reverse();
    const isNarrower = members.length <= MOST_MEMBERS && isSubset(setOf(members), charSetOf(node, settings));
    const listed = context.list([...ranges, ...members.filter(({ type }) => type === 'element')]);
    const usualList = isNarrower && ranges.length > 0 ? [listed] : [];
    const rest = items?.filter((item) => !has(setOf([item]), char.codePointAt(0)!)) ?? [];
    const lists = !items
      ? usualList
      : !isWide
        ? [...(rest.length > 0 ? [context.list(rest)] : []), ...usualList]
        : // One kind of character, such as digits, is a list worth having. Otherwise name what does not belong.
          members.length === 1 || odd.type !== 'element'
          ? usualList
          : [context.list([...items, odd], true), ...usualList];
    for (const [i, text] of lists.entries())
      yield replaceSet(context, node, text, i === 0 ? 'likely' : 'guess');
  }
}

/** One fix for every bare `.` that stands where the other matches have a dot, as in `10.0.0.1`. */
function* plainDots(context: Context, own: Habits, usual: Habits[]): Iterable<Candidate> {
  const dots = context.all('any').filter((node) => {
    const theirs = usual.flatMap(({ characters }) => characters.get(node) ?? []);
    return (
      !context.isRepeated(node) &&
      (theirs.length === 0 ? own.characters.has(node) : theirs.some((chars) => chars.has('.')))
    );
  });
  if (!dots.some((node) => [...(own.characters.get(node) ?? [])].some((char) => char !== '.'))) return;
  const edits = dots.map(({ span }) => ({ span, text: '\\.' }));
  yield { kind: 'part', label: changeLabel('.', '\\.'), edits, weight: 'clear', isAlike: () => true };
}

function* droppedBranch(context: Context, branch: Node, isUsual: boolean): Iterable<Candidate> {
  const choice = context.parent(branch);
  if (choice?.type !== 'alternation' || holdsGroup(branch)) return;
  const at = choice.children.indexOf(branch);
  const span: Span =
    at === 0
      ? [branch.span[0], choice.children[1].span[0]]
      : [choice.children[at - 1].span[1], branch.span[1]];
  const source = context.source(branch);
  const label = source ? msg`Remove the alternative ${quoted(source)}` : msg`Remove the empty alternative`;
  yield change(label, span, '', isUsual ? 'guess' : 'likely');
}

export function* narrowerParts({ context, tree, others }: Case): Iterable<Candidate> {
  const own = habitsOf(tree);
  const usual = others.map(habitsOf);
  yield* plainDots(context, own, usual);
  for (const [node, taken] of own.characters) {
    const theirs = usual.flatMap(({ characters }) =>
      characters.has(node) ? [[...characters.get(node)!]] : [],
    );
    yield* narrowerSets(context, node, taken, theirs);
  }
  const counts = usual.map((habits) => habits.counts);
  yield* tighterBounds(context, own.counts, counts, tree.root.start === tree.root.end);
  for (const branch of own.branches)
    yield* droppedBranch(
      context,
      branch,
      usual.some(({ branches }) => branches.has(branch)),
    );
}
