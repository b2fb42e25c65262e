/**
 * A shortcut for patterns with minimal repetitions: it tries the ways to match by backtracking.
 *
 * Unlike Perl, it does not stop at the first match. A minimal repetition tries its ends from the shortest, and under
 * rule 8 keeps the first that leads to a match. Everything else tries all its ways, and the longest match wins. It
 * gives up rather than read much more than the text that it covers, so the result stays exact and the time linear.
 */
import { UNLISTED } from '../../automata/alphabet.ts';
import { DEAD } from '../../automata/dfa.ts';
import { type Fragment, hasGroups } from '../../automata/nfa.ts';
import { perProgram, type Program } from '../../automata/program.ts';
import type { Span } from '../../span.ts';
import { widthAt } from '../../text.ts';
import { UNSURE } from '../chain.ts';
import { NO_END, type Runner } from '../runner.ts';
import { disputedLoop } from './shape.ts';
import { Kind, type Step, type Steps, stepsOf } from './steps.ts';

export const READS_PER_CHARACTER = 8;
const READS_FOR_GROUPS = 256;
const DEEPEST = 600;
/** The cost of a way that has passed no minimal repetition. */
const PASSED_NONE = -1;

/** What came of trying the rest of the pattern. From `DONE` on, nothing more is tried. */
const FAILED = 0;
const MATCHED = 1;
const DONE = 2;
const GAVE_UP = 3;

type Groups = (Span | null)[];
type RecordGroups = (runner: Runner, fragment: Fragment, start: number, end: number, groups: Groups) => void;

/** A step that sets groups, and the text that it took. */
interface Mark {
  readonly step: Step;
  readonly start: number;
  readonly end: number;
  readonly previous: Mark | null;
}

export class Trial {
  /** How much the last search read. */
  reads = 0;
  private start = 0;
  private credit = 0;
  private wantsGroups = false;
  /** The best way so far, and whether another is as good. */
  private best = NO_END;
  private bestCost = Infinity;
  private bestMarks: Mark | null = null;
  private hasRival = false;
  /** Rule 9: the furthest end of a way that passes no minimal repetition. */
  private freeEnd = NO_END;
  /** The runner for which the last search found a match and kept its marks. */
  private markedFor = -1;
  private readonly addsCosts: boolean;
  private readonly taken: Uint8Array;

  static readonly of = perProgram((program): Trial | null => {
    const steps = stepsOf(program);
    return steps && new Trial(program, steps);
  });

  private constructor(
    program: Program,
    private readonly steps: Steps,
  ) {
    this.addsCosts = disputedLoop(program) !== null;
    this.taken = program.symbolsTaken(program.root.entry, program.root.exit);
  }

  /** The end of the match at `start`, `NO_END` or `UNSURE`. `credit` is what it may read beyond its usual share. */
  end(runner: Runner, start: number, credit: number, wantsGroups = this.steps.isOrdered): number {
    this.start = start;
    this.credit = credit;
    this.wantsGroups = wantsGroups;
    this.reads = 0;
    this.best = this.freeEnd = NO_END;
    this.bestCost = Infinity;
    const outcome = this.go(runner, this.steps.first, start, PASSED_NONE, null, 0);
    this.markedFor = wantsGroups && outcome !== GAVE_UP ? runner.id : -1;
    return outcome === GAVE_UP ? UNSURE : Math.max(this.best, this.freeEnd);
  }

  /** Fills `groups` for the match at `start`, with no reading if it was the last found. False, with `groups` untouched, where it cannot tell. */
  groups(runner: Runner, start: number, groups: Groups, record: RecordGroups): boolean {
    const { givesGroups, isOrdered } = this.steps;
    if (!givesGroups) return false;
    const isKnown = this.markedFor === runner.id && this.start === start;
    if (!isKnown && this.end(runner, start, READS_FOR_GROUPS, true) === UNSURE) return false;
    if (this.best <= this.freeEnd || (this.hasRival && !isOrdered)) return false;
    const marks: Mark[] = [];
    for (let mark = this.bestMarks; mark; mark = mark.previous) marks.push(mark);
    for (let i = marks.length - 1; i >= 0; i--) {
      const { step, start, end } = marks[i];
      const { firstGroup, endGroup } = step.fragment;
      if (step.kind === Kind.Close) groups[firstGroup] = [groups[firstGroup]![0], end];
      else if (step.kind !== Kind.Open) record(runner, step.fragment, start, end, groups);
      else groups.fill(null, firstGroup, endGroup)[firstGroup] = [start, end];
    }
    return true;
  }

  /** Tries the pattern from `step` on. */
  private go(
    runner: Runner,
    step: Step,
    at: number,
    cost: number,
    marks: Mark | null,
    depth: number,
  ): number {
    if (depth > DEEPEST || ++this.reads > this.credit + READS_PER_CHARACTER * (at - this.start))
      return GAVE_UP;
    const { text, input } = runner;
    for (; ; step = step.next!) {
      switch (step.kind) {
        case Kind.Run:
          if (step.unit < 0 || step.isMinimal || hasGroups(step.fragment))
            return step.isMinimal
              ? this.shortestRun(runner, step, at, cost, marks, depth)
              : this.longestRun(runner, step, at, cost, marks, depth);
          if (at >= input.length || text.charCodeAt(at++) !== step.unit) return FAILED;
          break;
        case Kind.Node:
          return step.isMinimal
            ? this.shortestNode(runner, step, at, cost, marks, depth)
            : this.longestNode(runner, step, at, cost, marks, depth);
        case Kind.Assertion:
          if (!(runner.program.nfa.arg[step.fragment.entry] & input.contextAt(at))) return FAILED;
          break;
        case Kind.Fork: {
          const outcome = this.go(runner, step.next!, at, cost, marks, depth + 1);
          return outcome >= DONE
            ? outcome
            : Math.max(outcome, this.go(runner, step.other!, at, cost, marks, depth + 1));
        }
        case Kind.Accept:
          return this.accept(runner, at, cost, marks);
        default:
          if (this.wantsGroups) marks = { step, start: at, end: at, previous: marks };
      }
    }
  }

  /** Goes on after `step` has taken the text from `start` to `end`. */
  private after(
    runner: Runner,
    step: Step,
    start: number,
    end: number,
    cost: number,
    marks: Mark | null,
    depth: number,
  ): number {
    if (this.wantsGroups && hasGroups(step.fragment)) marks = { step, start, end, previous: marks };
    if (step.isMinimal) cost = Math.max(cost, 0) + end - start;
    return this.go(runner, step.next!, end, cost, marks, depth + 1);
  }

  private accept({ input }: Runner, at: number, cost: number, marks: Mark | null): number {
    if (!this.addsCosts) cost = 0;
    if (cost === PASSED_NONE) this.freeEnd = Math.max(this.freeEnd, at);
    else if (cost < this.bestCost || (cost === this.bestCost && at > this.best)) {
      this.best = at;
      this.bestCost = cost;
      this.bestMarks = marks;
      this.hasRival = false;
    } else if (cost === this.bestCost && at === this.best) this.hasRival = true;
    // No match goes past a character that the pattern cannot take.
    const isSettled = !this.addsCosts && (this.steps.isOrdered || !this.wantsGroups);
    return isSettled && !this.taken[input.symbolAt(at)] ? DONE : MATCHED;
  }

  /** The furthest that a minimal repetition can usefully go. Under rule 9, the best cost so far limits it. */
  private reach(start: number, cost: number): number {
    return this.addsCosts && this.best !== NO_END ? start + this.bestCost - Math.max(cost, 0) : 2 ** 30;
  }

  private shortestRun(
    runner: Runner,
    step: Step,
    start: number,
    cost: number,
    marks: Mark | null,
    depth: number,
  ): number {
    const { text, input } = runner;
    const [flags, { first }] = [step.flags!, step.next!];
    const shortest = start + step.min;
    let outcome = FAILED;
    for (let at = start; ; at++) {
      const { ofUnit } = runner.program.alphabet;
      const limit = Math.min(input.length, start + step.max, this.reach(start, cost));
      const from = at;
      let symbol = -1;
      while (
        at < limit &&
        flags[(symbol = ofUnit[text.charCodeAt(at)])] === 1 &&
        (first[symbol] === 0 || at < shortest)
      )
        at++;
      this.reads += at - from;
      if (symbol === UNLISTED) return GAVE_UP;
      if (at < shortest || at > limit) return outcome;
      outcome = Math.max(outcome, this.after(runner, step, start, at, cost, marks, depth));
      if (outcome >= (this.addsCosts ? DONE : MATCHED) || at === limit || flags[symbol] === 0) return outcome;
    }
  }

  private longestRun(
    runner: Runner,
    step: Step,
    start: number,
    cost: number,
    marks: Mark | null,
    depth: number,
  ): number {
    const { text, input } = runner;
    const [flags, { first }] = [step.flags!, step.next!];
    const { alphabet } = runner.program;
    const limit = Math.min(input.length, start + step.max);
    let { ofUnit } = alphabet;
    let longest = start;
    let symbol = -1;
    while (longest < limit && flags[(symbol = ofUnit[text.charCodeAt(longest)])] === 1) longest++;
    this.reads += longest - start;
    if (symbol === UNLISTED) return GAVE_UP;
    let outcome = FAILED;
    for (let at = longest; at >= start + step.min && outcome < DONE; at--) {
      if (at < input.length && first[ofUnit[text.charCodeAt(at)]] === 0) continue;
      outcome = Math.max(outcome, this.after(runner, step, start, at, cost, marks, depth));
      ofUnit = alphabet.ofUnit;
    }
    return outcome;
  }

  private shortestNode(
    runner: Runner,
    step: Step,
    start: number,
    cost: number,
    marks: Mark | null,
    depth: number,
  ): number {
    const { text, input } = runner;
    const dfa = runner.program.forward;
    let state = dfa.start(step.fragment, input.sideBefore(start));
    let outcome = FAILED;
    for (let at = start; state !== DEAD && at <= this.reach(start, cost); at += widthAt(text, at)) {
      const symbol = input.symbolAt(at);
      const cell = dfa.move(state, symbol);
      this.reads++;
      state = cell >> 1;
      if (!(cell & 1) || step.next!.first[symbol] === 0) continue;
      // The rest of the pattern may flush the DFA's cache.
      const edges = dfa.setOf(state);
      outcome = Math.max(outcome, this.after(runner, step, start, at, cost, marks, depth));
      if (outcome >= (this.addsCosts ? DONE : MATCHED)) break;
      state = dfa.stateOf(edges);
    }
    return outcome;
  }

  private longestNode(
    runner: Runner,
    step: Step,
    start: number,
    cost: number,
    marks: Mark | null,
    depth: number,
  ): number {
    const ends = runner.ends(step.fragment, start, runner.input.length);
    this.reads += runner.stoppedAt - start;
    let outcome = FAILED;
    for (let i = ends.length - 1; i >= 0 && outcome < DONE; i--)
      outcome = Math.max(outcome, this.after(runner, step, start, ends[i], cost, marks, depth));
    return outcome;
  }
}
