/**
 * Rules 8 and 9 in linear time: a backward pass that ranks, for each NFA state, the ways to go on from it.
 *
 * Going forwards cannot do this with one thread for each state, because whether a minimal repetition may stop
 * depends on the text after it. Going backwards, that is known. Each state holds the score of its best way, and a
 * fork takes the better of its two. A score is a row of numbers, compared from the left, and more is better:
 *
 *     cost    Minus the characters that the way takes in minimal repetitions. Under rule 8 it counts only as far
 *             as the end of the outermost one around the state, and under rule 9 to the end of the match.
 *     end     Where the match ends.
 *     depth   Like `cost`, but a character counts once for each repetition around its minimal one.
 *     ends    Where each node around the state ends, the outermost first. These are rules 2 and 4.
 *
 * To find where matches end, the first two are enough. A character costs O(states × the width of a score).
 */
import { type Fragment, Op } from '../../automata/nfa.ts';
import { perProgram, type Program } from '../../automata/program.ts';
import { LIMITS } from '../../limits.ts';
import { msg } from '../../message.ts';
import { disputedLoop, hasMinimalInside, isMinimal } from './shape.ts';

const COST = 0;
const END = 1;
const DEPTH = 2;
const ENDS = 3;
/** The cost of a state from which there is no way. */
const NO_WAY = -Infinity;

/** What a score needs to know of a node. Most nodes inside one that `settle.ts` can split share its place. */
interface Place {
  /** The ids of the nodes around it, and its own. */
  readonly path: readonly number[];
  /** How long a path must be to lie where costs add up. */
  readonly costsFrom: number;
  /** What one character adds to `cost` and to `depth`. */
  readonly cost: number;
  readonly depth: number;
}

interface Layout {
  readonly places: readonly Place[];
  /** For `next` and `other` of each state: how many of the nodes around it the transition stays in. */
  readonly kept: Int32Array;
  readonly longestPath: number;
}

const layoutOf = perProgram((program): Layout => {
  const { op, next, other, owner } = program.nfa;
  const byId: Place[] = [];
  const visit = (fragment: Fragment, outer: Place, repeats: number, isListed: boolean): void => {
    const path = isListed ? [...outer.path, fragment.id] : outer.path;
    const place = (byId[fragment.id] = isMinimal(fragment)
      ? { path, costsFrom: Math.min(outer.costsFrom, path.length), cost: 1, depth: repeats }
      : { ...outer, path });
    const isRepeat = fragment.type === 'repeat';
    // An iteration that can be empty needs its end in the score, or the best way could go round for ever.
    const listsChildren = hasMinimalInside(fragment) || (isRepeat && fragment.children[0].minLength === 0);
    for (const child of fragment.children) visit(child, place, repeats + Number(isRepeat), listsChildren);
  };
  visit(
    program.root,
    { path: [], costsFrom: disputedLoop(program) ? 0 : Infinity, cost: 0, depth: 0 },
    0,
    true,
  );

  const outside: Place = { path: [], costsFrom: Infinity, cost: 0, depth: 0 };
  const places = Array.from(owner, (id, state) => (op[state] === Op.Accept ? outside : byId[id]));
  const kept = new Int32Array(2 * op.length);
  places.forEach(({ path }, state) =>
    [next[state], other[state]].forEach((target, which) => {
      let count = 0;
      while (count < path.length && path[count] === places[target]?.path[count]) count++;
      kept[2 * state + which] = count;
    }),
  );
  return { places, kept, longestPath: byId.reduce((most, { path }) => Math.max(most, path.length), 0) };
});

/** Throws `ESPACE` where a pass over so many characters would take too long. */
export function checkPass(program: Program, length: number): void {
  if (length * program.nfa.op.length <= LIMITS.rankedSteps) return;
  throw program.outOfSpace(
    msg`Finding the shortest match in this text needs more than the limit of ${LIMITS.rankedSteps} steps. Use smaller intervals.`,
  );
}

export class Ranking {
  /** For each fork, whether it takes `next` at the current position. */
  readonly goesNext: Uint8Array;
  private readonly layout: Layout;
  private readonly width: number;
  private readonly sweeps: number;
  /** The scores of all states at the current position, and at the one after it. */
  private here: Float64Array;
  private after: Float64Array;
  private readonly rival: Float64Array;

  /**
   * `inMinimal` is for rule 9, which tells apart the ways that pass a minimal repetition. Its states then have no
   * way (`null`), or take the scores of another ranking.
   */
  constructor(
    private readonly program: Program,
    wanted: 'ends' | 'tree',
    private readonly inMinimal?: Ranking | null,
  ) {
    const { op, owner, fragments } = program.nfa;
    this.layout = layoutOf(program);
    this.width = wanted === 'ends' ? DEPTH : ENDS + this.layout.longestPath;
    this.here = new Float64Array(op.length * this.width);
    this.after = new Float64Array(op.length * this.width);
    this.rival = new Float64Array(this.width);
    this.goesNext = new Uint8Array(op.length);
    // Only a Loop leads to a lower state, and a way that repeats no state takes at most one before its next
    // character. So two sweeps are enough, and one where the Loop leads straight to a character.
    const loopsFar = (kind: number, state: number): boolean =>
      kind === Op.Loop && fragments[owner[state]].stride + Number(op[state - 1] !== Op.Char) > 2;
    this.sweeps = op.some(loopsFar) ? 2 : 1;
  }

  /** Where the best way from the start of the pattern ends, or -1 if there is none. It is infinite if that depends on text that was not read. */
  get end(): number {
    return this.here[COST] === NO_WAY ? -1 : this.here[END];
  }

  /** Begins a pass. If more text may follow, every state might have a way of no cost there. */
  begin(mayGoOn: boolean): void {
    const { here, width } = this;
    here.fill(mayGoOn ? 0 : NO_WAY);
    for (let row = 0; mayGoOn && row < here.length; row += width) here[row + END] = Infinity;
  }

  /** Moves back over the character from `at` to `until`. `takes` says which of the NFA's sets hold it. */
  step(at: number, until: number, takes: Uint8Array, context: number, accepts: boolean): void {
    const { op, next, other, arg } = this.program.nfa;
    const { width, inMinimal } = this;
    const { places } = this.layout;
    const after = this.here;
    const here = (this.here = this.after);
    this.after = after;

    for (let state = 0, row = 0; state < op.length; state++, row += width) {
      const { cost, depth } = places[state];
      if (cost > 0 && inMinimal) {
        here[row + COST] = inMinimal.here[row + COST];
        here[row + END] = inMinimal.here[row + END];
      } else if (op[state] === Op.Char && takes[arg[state]] && (cost === 0 || inMinimal === undefined)) {
        this.cross(2 * state, after, next[state], until, here, row);
        here[row + COST] -= cost;
        if (width > DEPTH) here[row + DEPTH] -= depth;
      } else here[row + COST] = NO_WAY;
    }
    if (accepts) here.fill(0, here.length - width)[here.length - width + END] = at;

    for (let sweep = 0; sweep < this.sweeps; sweep++) {
      for (let state = op.length - 2; state >= 0; state--) {
        const kind = op[state];
        if (kind === Op.Char || (inMinimal !== undefined && places[state].cost > 0)) continue;
        if (other[state] >= 0) this.choose(state, at);
        else if (kind !== Op.Assert || arg[state] & context)
          this.cross(2 * state, here, next[state], at, here, state * width);
      }
    }
  }

  private choose(fork: number, at: number): void {
    const { op, next, other, owner, fragments } = this.program.nfa;
    const { here, rival, width } = this;
    const row = fork * width;
    this.cross(2 * fork, here, next[fork], at, here, row);
    this.cross(2 * fork + 1, here, other[fork], at, rival, 0);
    if (rival[COST] === NO_WAY) return void (this.goesNext[fork] = 1);

    const compared = Math.min(width, ENDS + this.layout.places[fork].path.length);
    let i = 0;
    while (i < compared && here[row + i] === rival[i]) i++;
    // On a tie the first branch wins, and an empty iteration is made only as the first: rules 3 and 4.
    const goesNext =
      i < compared
        ? here[row + i] > rival[i]
        : op[fork] === Op.Split &&
          (fragments[owner[fork]].type !== 'repeat' || isFirstGate(this.program, fork));
    this.goesNext[fork] = Number(goesNext);
    for (i = 0; !goesNext && i < compared; i++) here[row + i] = rival[i];
  }

  /** Writes the score of a transition from that of its target. The nodes that it leaves end at `at`. */
  private cross(
    transition: number,
    from: Float64Array,
    target: number,
    at: number,
    to: Float64Array,
    row: number,
  ): void {
    const { width } = this;
    const source = target * width;
    if (from[source + COST] === NO_WAY) return void (to[row + COST] = NO_WAY);
    const kept = this.layout.kept[transition];
    const { path, costsFrom } = this.layout.places[transition >> 1];
    to[row + COST] = kept >= costsFrom ? from[source + COST] : 0;
    to[row + END] = from[source + END];
    if (width === DEPTH) return;
    to[row + DEPTH] = kept >= costsFrom ? from[source + DEPTH] : 0;
    for (let i = 0; i < path.length; i++) to[row + ENDS + i] = i < kept ? from[source + ENDS + i] : at;
  }
}

/** A repetition can itself be one of several copies, so its gates are counted back from its exit. */
function isFirstGate({ nfa }: Program, gate: number): boolean {
  const { entry, exit } = nfa.fragments[nfa.owner[gate]];
  return nfa.other[gate] - gate === exit - entry;
}

const setsBySymbol = perProgram((): Uint8Array[] => []);

/** Flags each of the NFA's sets that holds `symbol`. */
export function setsHolding(program: Program, symbol: number): Uint8Array {
  const { nfa, alphabet } = program;
  return (setsBySymbol(program)[symbol] ??= Uint8Array.from(nfa.sets, (set) => alphabet.flags(set)[symbol]));
}
