/**
 * A backward pass over a span of the subject. For each character it finds the live edges: those that take
 * the character and lead on to the goal.
 *
 * Keeping a set for every position would cost more memory than the subject. So the pass keeps one at each
 * block boundary, and a block is run again when it is asked for. Readers move forwards, which makes that
 * two passes in all.
 */
import { UNLISTED } from '../automata/alphabet.ts';
import { UNKNOWN } from '../automata/dfa.ts';
import type { EdgeSet } from '../automata/edges.ts';
import type { SubjectInput } from '../automata/input.ts';
import type { Program } from '../automata/program.ts';
import { LIMITS } from '../limits.ts';
import { msg } from '../message.ts';
import { splitsPair } from '../text.ts';

const BLOCK = 2048;

export class Liveness {
  /** The set in which the pass enters each block, from its right. */
  private readonly checkpoints: EdgeSet[] = [];
  private block: EdgeSet[] = [];
  private blockStart = 0;

  /** `goal` is the seed of the pass, at `end`. */
  constructor(
    private readonly program: Program,
    private readonly input: SubjectInput,
    goal: EdgeSet,
    private readonly start: number,
    readonly end: number,
  ) {
    let set = goal;
    let held = 0;
    for (let index = Math.ceil((end - start) / BLOCK) - 1; index >= 0; index--) {
      if (this.checkpoints.length === 0) this.checkpoints.length = index + 1;
      this.checkpoints[index] = set;
      set = this.load(index);
      this.hold((held += set.edges.length));
    }
  }

  /** The live edges for the character at `at`, which lies inside the span. */
  at(at: number): EdgeSet {
    const offset = at - this.blockStart;
    if (offset >= 0 && offset < this.block.length) return this.block[offset];
    const index = Math.floor((at - this.start) / BLOCK);
    this.load(index);
    return this.block[at - this.blockStart];
  }

  private boundary(index: number): number {
    const at = this.start + index * BLOCK;
    return at >= this.end ? this.end : splitsPair(this.input.text, at) ? at + 1 : at;
  }

  /** Runs one block, and returns the set at its left end. */
  private load(index: number): EdgeSet {
    const { input } = this;
    const { text } = input;
    const { backward: dfa, alphabet } = this.program;
    const from = (this.blockStart = this.boundary(index));
    const to = this.boundary(index + 1);
    const block = (this.block = new Array<EdgeSet>(to - from));
    const { edgesMade } = dfa;
    let set = this.checkpoints[index];
    let state = dfa.stateOf(set);
    for (let at = to - 1; at >= from; at--) {
      let symbol = alphabet.ofUnit[text.charCodeAt(at)];
      let cell = dfa.table[state + symbol];
      if (cell === UNKNOWN) {
        if (symbol === UNLISTED) symbol = input.symbolAt(splitsPair(text, at) ? --at : at);
        cell = dfa.move(state, symbol);
        this.hold(dfa.edgesMade - edgesMade);
      }
      state = cell >> 1;
      block[at - from] = set = dfa.setOf(state);
    }
    return set;
  }

  private hold(edges: number): void {
    if (edges <= LIMITS.liveEdges) return;
    throw this.program.outOfSpace(
      msg`Matching this text needs more than the limit of ${LIMITS.liveEdges} NFA transitions in memory. Use smaller intervals.`,
    );
  }
}
