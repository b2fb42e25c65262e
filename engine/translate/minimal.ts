/**
 * Writes minimal repetitions without their `?`, where that provably keeps every match and every group.
 *
 * A minimal repetition ends at the first place from which the rest of the pattern matches. If the rest always
 * matches, that is after its least count. If the rest begins with a character that it cannot take, it has no choice.
 * Otherwise it may stop before the first such character, as `[^>]*` does, if the automata show that to go on never helps.
 */
import { Program } from '../automata/program.ts';
import { charSetOf, type SetNode } from '../automata/sets.ts';
import { withinLimits } from '../error.ts';
import { type CharSet, NEWLINE, overlaps, subtract, union } from '../locale/charset.ts';
import type { Settings } from '../options.ts';
import { difference } from '../reason/compare.ts';
import { finish } from '../reason/task.ts';
import { childrenOf, type Node, type NodeOf } from '../syntax/ast.ts';
import { applyEdits, type Edit } from '../syntax/edits.ts';
import { withExtent } from '../syntax/extent.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import { element, type Member, spellBracket, spellRepetition } from '../syntax/spell.ts';

type Repeat = NodeOf<'repeat'>;

/** Each costs a proof. */
const MOST_REWRITTEN = 24;
const PROOF_STEPS = 50_000;

const nodesOf = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(nodesOf)];
const isSet = (node: Node): node is SetNode => ['char', 'any', 'bracket', 'shorthand'].includes(node.type);

export const minimalsIn = (root: Node): Repeat[] =>
  nodesOf(root).filter((node): node is Repeat => node.type === 'repeat' && node.minimal === true);

/** Takes the `?` away. The pattern then selects the same lines, but its matches may be longer. */
export const unmarking = ({ operator: [, end] }: Repeat): Edit => ({ span: [end - 1, end], text: '' });

/** Whether it matches the empty text wherever it stands. */
function alwaysMatches(node: Node): boolean {
  if (node.type === 'alternation') return node.children.some(alwaysMatches);
  if (node.type === 'repeat' && node.min === 0) return true;
  return 'children' in node ? node.children.every(alwaysMatches) : node.type === 'empty';
}

/** What must come after `node`, the tool's own demands included. Null if it is repeated, or inside a minimal repetition. */
function restAfter(node: Node, parsed: Parsed, { extent }: Settings): Node[] | null {
  const within = (outer: Node): Node[] | null => {
    if (outer === node) return [];
    if (outer.type === 'repeat' && (outer.max > 1 || outer.minimal)) return null;
    const children = childrenOf(outer);
    for (const [at, child] of children.entries()) {
      const rest = within(child);
      if (rest) return outer.type === 'sequence' ? [...rest, ...children.slice(at + 1)] : rest;
    }
    return null;
  };
  const { root } = withExtent(parsed, extent);
  return within(root);
}

/** Whether nothing after the repetition asks for any text, so that it never has a reason to go on. */
export function isNeverPushed(node: Repeat, parsed: Parsed, settings: Settings): boolean {
  return restAfter(node, parsed, settings)?.every(alwaysMatches) ?? false;
}

/** The characters and anchors that a run of pieces can begin with. */
function firstsOf(pieces: readonly Node[]): Node[] {
  const needed = pieces.findIndex((piece) => !alwaysMatches(piece));
  return pieces.slice(0, needed < 0 ? undefined : needed + 1).flatMap((piece) => {
    if (piece.type === 'alternation') return piece.children.flatMap((branch) => firstsOf([branch]));
    return 'children' in piece ? firstsOf(piece.children) : piece.type === 'empty' ? [] : [piece];
  });
}

/** The characters before which `first` can match. Null if that is not known. */
function charactersAt(first: Node, settings: Settings): CharSet | null {
  if (isSet(first)) return charSetOf(first, settings);
  if (first.type !== 'assertion' || !['lineEnd', 'textEnd'].includes(first.kind)) return null;
  return settings.newline && !settings.lines ? NEWLINE : [];
}

function membersOf(node: Node): readonly Member[] {
  return node.type === 'char' ? [element(node.char)] : node.type === 'bracket' ? node.items : [];
}

/** The repetition with its least count and no more. */
function leastOf(node: Repeat, { root }: Parsed): Edit | null {
  const [body] = node.children;
  const parts = nodesOf(body);
  if (node.min > 0 && !parts.every((part) => isSet(part) || /group|sequence/.test(part.type))) return null;
  if (node.min === 0 && parts.some(({ type }) => type === 'group')) return null;
  const hasNeighbour = nodesOf(root).some(
    (outer) =>
      outer.type === 'sequence' &&
      outer.children.some((piece) => piece === node) &&
      outer.children.some((piece) => piece.type !== 'repeat' || !piece.minimal),
  );
  if (node.min === 0 && hasNeighbour) return { span: node.span, text: '' };
  return { span: node.operator, text: node.min === 1 ? '' : spellRepetition(node.min, node.min, 'ere') };
}

/** `.*?` before `>` as `[^>]*`, if the rest matches after that whenever it does after a later `>`. */
function stopping(
  node: Repeat,
  rest: Node[],
  stops: CharSet,
  parsed: Parsed,
  settings: Settings,
): Edit | null {
  const { min, max, span } = node;
  const [body] = node.children;
  if (!isSet(body)) return null;
  const members = [body, ...firstsOf(rest)].flatMap(membersOf);
  const wanted = String(subtract(charSetOf(body, settings), stops));
  const items = members.map((member) => ({ ...member, span }));
  const list = [true, false]
    .map((negated): NodeOf<'bracket'> => ({ type: 'bracket', negated, items, span }))
    .find((list) => members.length > 0 && String(charSetOf(list, settings)) === wanted);
  if (!list) return null;

  const repeat = (child: Node, min: number, max: number): Node => ({
    ...{ type: 'repeat', min, max, span, operator: span },
    children: [child],
  });
  const start: Node = { type: 'assertion', kind: 'textStart', span };
  const isProved = withinLimits(() => {
    const [any, first] = [[repeat(body, min, max)], [repeat(body, min, min), repeat(list, 0, max - min)]].map(
      (pieces) =>
        new Program(
          { ...parsed, root: { type: 'sequence', span, children: [start, ...pieces, ...rest] } },
          { ...settings, extent: undefined },
        ),
    );
    const { witness, doubt } = finish(difference(any, first, { cap: PROOF_STEPS }));
    return !witness && !doubt;
  });
  if (!isProved) return null;
  // The characters that it must take may be any, as the first of `.+?,` may be a comma.
  const atom = parsed.pattern.slice(...body.span);
  const least = min === 0 ? '' : min === 1 ? atom : atom + spellRepetition(min, min, 'ere');
  return { span, text: least + spellBracket(members, list.negated) + spellRepetition(0, max - min, 'ere') };
}

function exactEdit(node: Repeat, parsed: Parsed, settings: Settings): Edit | null {
  const rest = restAfter(node, parsed, settings)!;
  const parts = nodesOf(node.children[0]);
  if (node.min === node.max && parts.length === 1) return unmarking(node);
  // In Czech, a list can take the two letters of `ch` at once.
  if (settings.locale === 'czech') return null;
  if (rest.every(alwaysMatches)) return leastOf(node, parsed);
  const firsts = firstsOf(rest).map((first) => charactersAt(first, settings));
  if (!firsts.every((set) => set !== null)) return null;
  const stops = union(firsts);
  const canPass = parts.some((part) => isSet(part) && overlaps(charSetOf(part, settings), stops));
  return canPass ? stopping(node, rest, stops, parsed, settings) : unmarking(node);
}

/** For each minimal repetition that has one, the edit that keeps the meaning. Any of them may be made alone. */
export function exactEdits(parsed: Parsed, given: Settings): Map<Node, Edit> {
  const all = minimalsIn(parsed.root);
  const settings = { ...given, ignoreCase: given.ignoreCase || parsed.ignoresCase };
  // One that is repeated or nested changes the rule for the whole pattern.
  const isPlain =
    all.length <= MOST_REWRITTEN &&
    parsed.faults.length === 0 &&
    all.every((node) => restAfter(node, parsed, settings)) &&
    !nodesOf(parsed.root).some(({ type }) => type === 'backref');
  const edits = new Map<Node, Edit>();
  for (const node of isPlain ? all : []) {
    const edit = exactEdit(node, parsed, settings);
    if (edit) edits.set(node, edit);
  }
  return edits;
}

/** The same matches and groups, with as few minimal repetitions as can be proved. It is `parsed` if none can go. */
export function withoutMinimal(parsed: Parsed, settings: Settings): Parsed {
  const edits = [...exactEdits(parsed, settings).values()];
  return edits.length > 0 ? parse(applyEdits(parsed.pattern, edits), settings) : parsed;
}
