/** Rule 8 of docs/syntax.md, for one match: where its minimal repetitions may stop, and what that leaves to the rest. */
import type { Fragment } from '../automata/nfa.ts';
import { Seed, seedSet } from '../automata/edges.ts';
import { Liveness } from '../match/liveness.ts';
import { isMinimal } from '../match/minimal/shape.ts';
import type { Runner } from '../match/runner.ts';
import { splitsPair } from '../text.ts';
import { minimalParts, type ParseTree } from './tree.ts';

/** How far past the match it looks for longer choices that were possible. */
const LOOKAHEAD = 2000;
/** Trying one end costs about as much as reading this many characters. */
const COST_OF_TRYING = 20;

export class ShortestRule {
  /** It knows nothing of the text after this. */
  readonly horizon: number;
  private readonly runner: Runner;
  private readonly live: Liveness;
  /** The ends that the match itself shows, by node and start. */
  private readonly known = new Map<string, number>();

  /** `spend` is told how many characters are read. */
  constructor(
    tree: ParseTree,
    private readonly spend: (work: number) => void,
  ) {
    const { runner, root } = tree;
    const { program, input, text } = (this.runner = runner);
    const far = Math.min(text.length, root.end + LOOKAHEAD);
    this.horizon = far + Number(splitsPair(text, far));
    const goal = seedSet(program.root.entry, program.root.exit, Seed.Always, input.sideAfter(this.horizon));
    this.live = new Liveness(program, input, goal, root.start, this.horizon);
    for (const { fragment, start, end } of minimalParts(tree)) this.known.set(`${fragment.id} ${start}`, end);
  }

  /** Whether the pattern can go on to a match, with any end, once `fragment` has ended at `at`. */
  letsRestMatch({ exit }: Fragment, at: number): boolean {
    const { runner, live } = this;
    const { root } = runner.program;
    this.spend(COST_OF_TRYING);
    const endsHere = runner.firstLiveEdge(exit, root.exit, at, runner.liveness(root, at, at)) >= 0;
    return endsHere || runner.firstLiveEdge(exit, root.exit, at, live) >= 0;
  }

  /** Where `pieces`, one after another, can end by `limit` if each minimal repetition is as short as it can be. */
  ends(pieces: readonly Fragment[], start: number, limit: number): number[] {
    const reached = pieces.reduce((starts, piece) => this.reach(piece, starts, limit), [start]);
    return reached.sort((a, b) => a - b);
  }

  allows(pieces: readonly Fragment[], start: number, end: number): boolean {
    return this.ends(pieces, start, end).at(-1) === end;
  }

  private reach(fragment: Fragment, starts: number[], limit: number): number[] {
    const { node, children } = fragment;
    const through = (child: Fragment, from = starts): number[] => this.reach(child, from, limit);
    if (!fragment.holdsMinimal || isMinimal(fragment))
      return [...new Set(starts.flatMap((start) => this.ownEnds(fragment, start, limit)))];
    if (node.type === 'alternation') return [...new Set(children.flatMap((child) => through(child)))];
    if (node.type !== 'repeat') return children.reduce((from, child) => through(child, from), starts);
    // Under rule 8, a greedy repetition around a minimal one goes round once at most.
    return [...new Set([...(node.min === 0 ? starts : []), ...(node.max > 0 ? through(children[0]) : [])])];
  }

  private ownEnds(fragment: Fragment, start: number, limit: number): number[] {
    const known = this.known.get(`${fragment.id} ${start}`);
    if (known !== undefined) return known <= limit ? [known] : [];
    const ends = this.runner.ends(fragment, start, limit);
    this.spend(1 + this.runner.stoppedAt - start);
    if (!isMinimal(fragment)) return ends;
    const shortest = ends.find((end) => this.letsRestMatch(fragment, end));
    return shortest === undefined ? [] : [shortest];
  }
}
