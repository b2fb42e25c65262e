/** Forward runs of one fragment from a fixed start. Everything that matches is built from these. */
import { DEAD, UNKNOWN } from '../automata/dfa.ts';
import { firstShared, Seed, seedSet } from '../automata/edges.ts';
import { SubjectInput } from '../automata/input.ts';
import type { Fragment } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import type { ExecOptions } from '../options.ts';
import { widthAt } from '../text.ts';
import { Liveness } from './liveness.ts';

export const NO_END = -1;

let runners = 0;

export class Runner {
  /** Lets a cache tell subjects apart without keeping them alive. */
  readonly id = runners++;
  readonly input: SubjectInput;
  /** Where the last run stopped reading. */
  stoppedAt = 0;

  constructor(
    readonly program: Program,
    readonly text: string,
    options: ExecOptions = {},
  ) {
    this.input = new SubjectInput(text, program.alphabet, options);
  }

  /** The furthest end up to `limit` that `fragment` can reach from `start`, or `NO_END`. The hot loop. */
  longest(fragment: Fragment, start: number, limit: number): number {
    const { text, input } = this;
    const dfa = this.program.forward;
    let { ofUnit } = this.program.alphabet;
    let state = dfa.start(fragment, input.sideBefore(start));
    let { table } = dfa;
    let end = NO_END;
    let at = start;
    while (at < limit) {
      let cell = table[state + ofUnit[text.charCodeAt(at)]];
      let next = at + 1;
      if (cell === UNKNOWN) {
        cell = dfa.move(state, input.symbolAt(at));
        table = dfa.table;
        ofUnit = this.program.alphabet.ofUnit;
        next = at + widthAt(text, at);
      } else if (cell >> 1 === state) {
        // While the state stays the same, no look-up has to wait for the one before.
        while (next < limit && table[state + ofUnit[text.charCodeAt(next)]] === cell) at = next++;
      }
      if (cell & 1) end = at;
      state = cell >> 1;
      if (state === DEAD) {
        this.stoppedAt = at;
        return end;
      }
      at = next;
    }
    this.stoppedAt = at;
    return dfa.move(state, input.symbolAt(at)) & 1 ? at : end;
  }

  /** Every end up to `limit` that `fragment` can reach from `start`, in ascending order. */
  ends(fragment: Fragment, start: number, limit: number): number[] {
    const dfa = this.program.forward;
    const ends: number[] = [];
    let state = dfa.start(fragment, this.input.sideBefore(start));
    for (let at = start; at <= limit && state !== DEAD; at += widthAt(this.text, at)) {
      const cell = dfa.move(state, this.input.symbolAt(at));
      if (cell & 1) ends.push(at);
      state = cell >> 1;
      this.stoppedAt = at;
    }
    return ends;
  }

  covers(fragment: Fragment, start: number, end: number): boolean {
    return this.longest(fragment, start, end) === end;
  }

  /** The edges from which `fragment` can finish at exactly `end`. */
  liveness(fragment: Fragment, start: number, end: number): Liveness {
    const goal = seedSet(fragment.entry, fragment.exit, Seed.Once, this.input.sideAfter(end));
    return new Liveness(this.program, this.input, goal, start, end);
  }

  /**
   * Like `longest`, for the copy of `fragment` that lies `shift` states on, but it stops as soon as none of
   * its edges is live. Past the end of `live`, it reads on to `limit` unpruned.
   */
  longestLive(fragment: Fragment, shift: number, start: number, limit: number, live: Liveness): number {
    const { text, input } = this;
    const dfa = this.program.forward;
    let { ofUnit } = this.program.alphabet;
    const side = input.sideBefore(start);
    let state =
      shift === 0
        ? dfa.start(fragment, side)
        : dfa.stateOf(seedSet(fragment.entry + shift, fragment.exit + shift, Seed.Once, side));
    let end = NO_END;
    let at = start;
    while (at < limit) {
      let cell = dfa.table[state + ofUnit[text.charCodeAt(at)]];
      let width = 1;
      if (cell === UNKNOWN) {
        cell = dfa.move(state, input.symbolAt(at));
        ofUnit = this.program.alphabet.ofUnit;
        width = widthAt(text, at);
      }
      if (cell & 1) end = at;
      state = cell >> 1;
      if (state === DEAD || (at < live.end && firstShared(dfa.setOf(state), live.at(at)) < 0)) {
        this.stoppedAt = at;
        return end;
      }
      at += width;
    }
    this.stoppedAt = at;
    return dfa.move(state, input.symbolAt(at)) & 1 ? at : end;
  }

  /**
   * The first live edge that a run from `state` takes at `at`, on its way to `exit`. At the end of `live`
   * there is no character left, so the result is `exit` if the run gets there. Otherwise it is -1.
   */
  firstLiveEdge(state: number, exit: number, at: number, live: Liveness): number {
    const dfa = this.program.forward;
    const seed = seedSet(state, exit, Seed.Once, this.input.sideBefore(at));
    const cell = dfa.move(dfa.stateOf(seed), this.input.symbolAt(at));
    if (at === live.end) return cell & 1 ? exit : -1;
    return firstShared(dfa.setOf(cell >> 1), live.at(at));
  }
}
