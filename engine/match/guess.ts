/**
 * Shortcuts for settle.ts. They try the best-ranked splits of a node first, so the first one that fits is
 * the winner. They give up rather than skip a candidate, or read more than a few times the node's span, so
 * the result stays exact and the time linear.
 */
import { SURROGATE } from '../automata/alphabet.ts';
import { type Fragment, singleSet } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { NO_END, type Runner } from './runner.ts';

const READS_PER_CHARACTER = 8;

/** A piece of a sequence. A run is `min` to `max` characters of one set, such as `x`, `[a-z]+` or `(.*)`. */
interface Piece {
  readonly fragment: Fragment;
  readonly run: Uint8Array | null;
  readonly min: number;
  readonly max: number;
}

function pieceOf({ nfa, alphabet }: Program, fragment: Fragment): Piece {
  let core = fragment;
  while (core.node.type === 'group') [core] = core.children;
  const { node } = core;
  const set = singleSet(nfa, node.type === 'repeat' ? core.children[0] : core);
  const [min, max] = node.type === 'repeat' ? [node.min, Math.min(node.max, 2 ** 29)] : [1, 1];
  return { fragment, run: set && alphabet.flags(set), min, max };
}

const piecesBySequence = new WeakMap<Fragment, Piece[]>();

function piecesOf(program: Program, sequence: Fragment): Piece[] {
  let pieces = piecesBySequence.get(sequence);
  if (!pieces)
    piecesBySequence.set(sequence, (pieces = sequence.children.map((child) => pieceOf(program, child))));
  return pieces;
}

/** Fills `ends` by backtracking, in which only runs give characters back. False when it gave up. */
export function guessPieceEnds(
  runner: Runner,
  sequence: Fragment,
  start: number,
  end: number,
  ends: number[],
): boolean {
  const { text, program } = runner;
  const { ofUnit } = program.alphabet;
  const pieces = piecesOf(program, sequence);
  let reads = READS_PER_CHARACTER * (end - start) + pieces.length;
  let index = 0;
  let at = start;
  while (reads > 0) {
    for (; index < pieces.length; index++) {
      const { fragment, run, min, max } = pieces[index];
      let to = at;
      if (run) {
        const limit = Math.min(end, at + max);
        let symbol = -1;
        while (to < limit && run[(symbol = ofUnit[text.charCodeAt(to)])] === 1) to++;
        if (symbol === SURROGATE) return false;
        reads -= to - at + 1;
        if (to - at < min) break;
      } else {
        to = runner.longest(fragment, at, end);
        reads -= runner.stoppedAt - at + 1;
        if (to === NO_END) break;
      }
      ends[index] = at = to;
    }
    if (index === pieces.length && at === end) return true;

    // Shorten the nearest run that can be, down to where the piece after it could begin.
    for (let shortened = false; !shortened;) {
      if (--index < 0) return false;
      const { fragment, run, min } = pieces[index];
      if (!run && fragment.minLength < fragment.maxLength) return false;
      if (!run || index === pieces.length - 1) continue;
      const shortest = (index === 0 ? start : ends[index - 1]) + min;
      const follower = pieces[index + 1];
      const opener = follower.min > 0 ? follower.run : null;
      at = ends[index] - 1;
      if (opener) while (at >= shortest && opener[ofUnit[text.charCodeAt(at)]] === 0) at--;
      reads -= ends[index] - at;
      shortened = at >= shortest;
    }
    ends[index++] = at;
  }
  return false;
}

/** The ends when each iteration takes all that it can, or null if that does not fit. */
export function guessIterationEnds(
  runner: Runner,
  repeat: Fragment,
  start: number,
  end: number,
): number[] | null {
  const { min, max } = repeat.node as NodeOf<'repeat'>;
  const ends: number[] = [];
  let reads = READS_PER_CHARACTER * (end - start);
  for (let at = start; at < end;) {
    const next = runner.longest(repeat.children[0], at, end);
    reads -= runner.stoppedAt - at;
    if (next <= at || ends.length === max || reads < 0) return null;
    ends.push((at = next));
  }
  return ends.length >= min ? ends : null;
}
