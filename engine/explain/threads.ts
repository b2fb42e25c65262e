/**
 * The search for one match, run on the NFA itself so that it can be watched.
 *
 * A thread is a state and the position where its attempt began. Two threads in one state have the same
 * future, so only the earlier start is kept. The run keeps a checkpoint now and then, and replays from
 * the nearest one to show a step.
 *
 * After the first position, a start that an anchor rules out is no attempt: it neither begins nor dies.
 *
 * Threads cannot tell where minimal repetitions end a match. So the matcher is asked, and the attempt stops there.
 */
import { Op, takesCharacter } from '../automata/nfa.ts';
import { has, rank } from '../locale/charset.ts';
import type { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import type { Span } from '../span.ts';
import { previousIndex, widthAt } from '../text.ts';
import { type Transition, transition } from '../transition.ts';

export interface Thread {
  state: number;
  start: number;
}

export interface ThreadStep {
  /** The threads that wait for the next character. */
  threads: Thread[];
  /** Every state reached at this position. */
  active: number[];
  /** The edges that took the last character, and the free moves since. */
  moves: Transition[];
  /**
   * `outranked`: it began after the start of a match that is already found. `minimal`: its attempt ends here, because
   * the minimal repetitions need no more text.
   */
  died: (Thread & { reason: 'character' | 'assertion' | 'outranked' | 'minimal' })[];
  best: Span | null;
  /** Whether a new attempt began at this position. */
  spawned: boolean;
}

interface Moment extends ThreadStep {
  at: number;
}

const STEPS_PER_CHECKPOINT = 256;

export class ThreadRun {
  /** The last position of the run: no text is left there, or no thread and no start. */
  readonly end: number;
  private readonly checkpoints: Moment[] = [];
  private readonly positions: number[] = [];
  private readonly seenIn: Float64Array;
  private round = 0;
  private readonly lastStart: number;
  /** By context: whether an attempt gets past the anchors at the pattern's start. */
  private readonly allowsStart = new Map<number, boolean>();
  /** By the start of an attempt: where the minimal repetitions end it. */
  private readonly minimalEnds = new Map<number, number>();

  /** Attempts begin from `start` to `lastStart`. An empty match at `previousEnd` does not count (rule 7). */
  constructor(
    private readonly runner: Runner,
    readonly start: number,
    lastStart: number,
    private readonly previousEnd: number,
  ) {
    this.seenIn = new Float64Array(runner.program.nfa.op.length);
    while (lastStart > start && !this.canStartAt(lastStart))
      lastStart = previousIndex(runner.text, lastStart);
    this.lastStart = lastStart;
    if (runner.program.root.holdsMinimal) this.findMinimalEnds();
    let moment = this.spread(this.blank(start, null), []);
    for (let count = 0; ; count++) {
      if (count % STEPS_PER_CHECKPOINT === 0) {
        this.checkpoints.push(moment);
        this.positions.push(moment.at);
      }
      if (this.isOver(moment)) break;
      moment = this.advance(moment);
    }
    this.end = moment.at;
  }

  step(at: number): ThreadStep {
    let moment = this.checkpoints[rank(this.positions, at) - 1];
    while (moment.at < at) moment = this.advance(moment);
    return moment;
  }

  /** That of the match, and before it that of an empty match which does not count. */
  private findMinimalEnds(): void {
    const scanner = new Scanner(this.runner, this.start);
    for (let match; (match = scanner.next(this.lastStart));) {
      this.minimalEnds.set(match.start, match.end);
      if (match.end !== this.previousEnd) return;
    }
  }

  private canStartAt(at: number): boolean {
    const context = this.runner.input.contextAt(at);
    if (!this.allowsStart.has(context)) {
      const { op, next, other, arg } = this.runner.program.nfa;
      const passes = (state: number): boolean => takesCharacter(op[state]) || op[state] === Op.Accept;
      const reached = new Set([0]);
      for (const state of reached) {
        if (passes(state) || (op[state] === Op.Assert && !(arg[state] & context))) continue;
        reached.add(next[state]);
        if (other[state] >= 0) reached.add(other[state]);
      }
      this.allowsStart.set(context, [...reached].some(passes));
    }
    return this.allowsStart.get(context)!;
  }

  private isOver({ at, threads, best }: Moment): boolean {
    const { text, program } = this.runner;
    if (at >= text.length || (program.settings.lines && text[at] === '\n')) return true;
    return threads.length === 0 && (best !== null || at >= this.lastStart);
  }

  private blank(at: number, best: Span | null): Moment {
    return { at, threads: [], active: [], moves: [], died: [], best, spawned: false };
  }

  private advance({ at, threads, best }: Moment): Moment {
    const { text, program } = this.runner;
    const { next, sets, arg } = program.nfa;
    const moment = this.blank(at + widthAt(text, at), best);
    const survivors: Thread[] = [];
    for (const { state, start } of threads) {
      if (has(sets[arg[state]], text.codePointAt(at)!)) {
        survivors.push({ state: next[state], start });
        moment.moves.push(transition(state, next[state]));
      } else moment.died.push({ state, start, reason: 'character' });
    }
    return this.spread(moment, survivors);
  }

  /** Follows the free moves from `seeds`, which are in order of their starts. */
  private spread(moment: Moment, seeds: Thread[]): Moment {
    const { op, next, other, arg } = this.runner.program.nfa;
    const { at } = moment;
    const context = this.runner.input.contextAt(at);
    const round = ++this.round;

    const follow = (seed: number, start: number): void => {
      for (let pending = [seed], state; (state = pending.pop()) !== undefined;) {
        if (this.seenIn[state] === round) continue;
        this.seenIn[state] = round;
        moment.active.push(state);
        if (op[state] === Op.Accept) {
          if (at !== this.previousEnd) moment.best = [start, at];
        } else if (takesCharacter(op[state])) {
          if (this.minimalEnds.get(start) === at) moment.died.push({ state, start, reason: 'minimal' });
          else moment.threads.push({ state, start });
        } else if (op[state] === Op.Assert && !(arg[state] & context)) {
          if (start < at || at === this.start) moment.died.push({ state, start, reason: 'assertion' });
        } else {
          for (const target of other[state] < 0 ? [next[state]] : [other[state], next[state]]) {
            moment.moves.push(transition(state, target));
            pending.push(target);
          }
        }
      }
    };

    for (const { state, start } of seeds) {
      if (moment.best && start > moment.best[0]) moment.died.push({ state, start, reason: 'outranked' });
      else follow(state, start);
    }
    moment.spawned =
      moment.best === null && at <= this.lastStart && (at === this.start || this.canStartAt(at));
    if (moment.spawned) follow(0, at);
    return moment;
  }
}
