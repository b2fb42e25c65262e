/** Where gawk 5.4 and Apple's library may not choose as the rules for minimal repetition do. */
import { type Fragment, singleSet } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import { isMinimal } from '../match/minimal/shape.ts';
import type { Part } from '../match/parts.ts';
import type { Runner } from '../match/runner.ts';
import { overlap } from '../match/runs.ts';
import { type Message, msg } from '../message.ts';
import { widthAt } from '../text.ts';
import { around, holds, ofType } from './shape.ts';

/** The nodes that can take the first character of `fragment`, or the last. One in a bound may come twice. */
function edgesOf(fragment: Fragment, side: 'first' | 'last'): Fragment[] {
  const { node, children, copies } = fragment;
  if (children.length === 0) return fragment.minLength > 0 ? [fragment] : [];
  const ordered = side === 'first' ? children : children.toReversed();
  const reached = node.type === 'sequence' ? ordered.findIndex(({ minLength }) => minLength > 0) + 1 : 0;
  const edges = ordered.slice(0, reached || undefined).flatMap((child) => edgesOf(child, side));
  const hasOptionalCopy = node.type === 'repeat' && copies > 1 && node.min < copies;
  return hasOptionalCopy && edges.length === 1 ? [...edges, ...edges] : edges;
}

function firstSymbols(program: Program, fragment: Fragment): Uint8Array {
  const symbols = new Uint8Array(program.alphabet.size);
  for (const { entry, exit } of edgesOf(fragment, 'first'))
    program.symbolsTaken(entry, exit).forEach((flag, symbol) => (symbols[symbol] |= flag));
  return symbols;
}

const areDisjoint = (sets: readonly Uint8Array[]): boolean =>
  sets.every((symbols, i) => sets.slice(0, i).every((earlier) => !overlap(earlier, symbols)));

/** Whether an alternation ends the pattern and holds all its minimal repetitions, and the next character always tells which branch is taken. */
function isPlainChoice(program: Program, alternation: Fragment): boolean {
  const firsts = alternation.children.map((branch) => firstSymbols(program, branch));
  return (
    alternation.minLength > 0 &&
    [...edgesOf(program.root, 'last'), ...program.nfa.fragments.filter(isMinimal)].every((part) =>
      holds(alternation, part),
    ) &&
    areDisjoint(firsts)
  );
}

/** Whether a minimal repetition lies in another repetition, or in a branch that has rivals. */
function isTangled(program: Program): boolean {
  return ofType(program, 'repeat', 'alternation').some((fork) =>
    fork.type === 'repeat'
      ? fork.children[0].holdsMinimal
      : fork.holdsMinimal && !isPlainChoice(program, fork),
  );
}

/** The rows of pieces that a match can go through. A plain choice gives one row for each branch. */
function rowsOf(fragment: Fragment): Fragment[][] {
  const { type, children, holdsMinimal } = fragment;
  if (!holdsMinimal || type === 'repeat') return [[fragment]];
  if (type === 'alternation') return children.flatMap(rowsOf);
  return children.reduce<Fragment[][]>(
    (rows, child) => rows.flatMap((row) => rowsOf(child).map((rest) => [...row, ...rest])),
    [[]],
  );
}

/** Whether a piece for which `counts` holds can end in several places before the next. The pattern must not be tangled. */
function hasLoosePiece(program: Program, counts: (piece: Fragment, later: Fragment[]) => boolean): boolean {
  const isLoose = (piece: Fragment, next: Fragment): boolean =>
    piece.minLength < piece.maxLength &&
    !singleSet(program.nfa, piece) &&
    (next.minLength === 0 ||
      overlap(program.symbolsTaken(piece.entry, piece.exit), firstSymbols(program, next)));
  return rowsOf(program.root).some((row) =>
    row.slice(0, -1).some((piece, i) => isLoose(piece, row[i + 1]) && counts(piece, row.slice(i + 1))),
  );
}

/**
 * Whether gawk 5.4 can give another match or other groups than rule 8 does, on some text. It makes all minimal
 * repetitions together as short as it can, and has ways of its own with the iterations of a group.
 */
export function gawkMayDiffer(program: Program): boolean {
  const { nfa, root } = program;
  const iterates = ({ children, copies, exit }: Fragment): boolean =>
    !singleSet(nfa, children[0]) && (copies > 1 || exit < root.exit);
  return (
    root.holdsMinimal &&
    (nfa.fragments.filter(isMinimal).some(iterates) ||
      isTangled(program) ||
      hasLoosePiece(program, (_, later) => later.some(isMinimal)))
  );
}

/** Past this much reading for each character of a match, it stays in doubt. */
const READS_PER_CHARACTER = 200;

/**
 * Tells of a match whether Apple's library may report another. It can skip to a match that starts inside this one,
 * where several nodes can take the last character. With nested repetitions or a loose greedy piece, it can also choose another end.
 */
function appleMayDiffer(program: Program): (runner: Runner, match: Part) => boolean {
  const { root } = program;
  const repeats = ofType(program, 'repeat');
  const isStacked = repeats.some((inner) => around(inner, repeats).some(isMinimal));
  const isLoose = isStacked || isTangled(program) || hasLoosePiece(program, (piece) => !piece.holdsMinimal);
  const lasts = edgesOf(root, 'last').map(({ entry, exit }) => program.symbolsTaken(entry, exit));
  if (!isLoose && areDisjoint(lasts)) return () => false;
  return (runner, { start, end }) => {
    const { text } = runner;
    const ends = runner.ends(root, start, isLoose ? text.length : end);
    if (isLoose && ends.length > 1) return true;
    let reads = READS_PER_CHARACTER * (end - start) - (runner.stoppedAt - end) / READS_PER_CHARACTER;
    for (let at = start + widthAt(text, start); at < ends[0] && reads > 0; at += widthAt(text, at)) {
      if (runner.longest(root, at, text.length) > end) return true;
      reads -= runner.stoppedAt - at;
    }
    return reads < 0;
  };
}

/** Says of a match why Apple's library may take another text, or null. That a text matches is not in doubt. */
export function appleDoubter(program: Program): (runner: Runner, match: Part) => Message | null {
  const mayDiffer = appleMayDiffer(program);
  const doubt = msg(
    'The lazy repetition can match this text in several ways. Apple’s library does not always follow the rules then, so Leftmost cannot tell which text it matches.',
  );
  return (runner, match) => (mayDiffer(runner, match) ? doubt : null);
}
