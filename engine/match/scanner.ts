/**
 * Rules 1 and 7: finds the matches of a subject, one after another.
 *
 * It runs the chain or the forward DFA from each position that the prefilter allows. That is quadratic when runs
 * read far and find little, as `a|a.*b` does on `aaaa…`. So it counts what was read in vain, and when that
 * outgrows its progress, a backward pass over the text ahead marks the edges that can still reach a match.
 * Runs then stop where their match ends. Each such window is at least twice the last, so all matches
 * together take linear time, and an early match does not cost a pass over the whole subject.
 *
 * Where attempts are dense, sweep.ts takes over for a stretch. With minimal repetitions, the DFA only tells whether
 * a match starts at a position, and minimal/ tells where it ends.
 */
import { Seed, seedSet } from '../automata/edges.ts';
import { splitsPair, widthAt } from '../text.ts';
import { BackrefSearch } from './backrefs.ts';
import { Chain, UNSURE } from './chain.ts';
import { Liveness } from './liveness.ts';
import { MinimalEnds } from './minimal/ends.ts';
import { makePart, type Part } from './parts.ts';
import { Prefilter } from './prefilter.ts';
import { NO_END, type Runner } from './runner.ts';
import { STRETCH, Sweep } from './sweep.ts';
import { Walk } from './walk.ts';

/** Characters that may be read in vain for each character of progress. */
const WASTE_PER_CHARACTER = 8;
const WASTE_AT_START = 1024;
const GLIMPSE = 16;
/** After a walk that fails in more steps than this, the DFA is asked before the next. */
const COSTLY_WALK = 64;
/** Attempts are dense when so many begin within so many units. Jumps to a literal must be twice as dense. */
const ATTEMPTS = 32;
const DENSE_WITHIN = 2048;
const NOTHING_SWEPT = new Int32Array(1);

export class Scanner {
  /** No match that is still to come starts before this. */
  position: number;
  private readonly lastStart: number;
  private readonly prefilter: Prefilter;
  private readonly chain: Chain | null;
  private readonly walk: Walk | null;
  private readonly minimal: MinimalEnds | null;
  private backrefs: BackrefSearch | null = null;
  private isWary = true;
  private previousEnd = -1;
  private live: Liveness | null = null;
  private windowSize = 0;
  private waste = 0;
  private wasteSince: number;
  private attempts = 0;
  private attemptsSince = 0;
  /** What the last sweep gave, and how far that has been handed out. */
  private swept: Int32Array = NOTHING_SWEPT;
  private handedOut = 0;
  /** No sweep begins before this, so none reads a character twice, and a short search makes none. */
  private sweepFrom: number;

  /** `patience` scales how much waste is put up with. At 0, as tests set it, it takes only the general ways. */
  constructor(
    readonly runner: Runner,
    from = 0,
    private readonly patience = 1,
  ) {
    const { program, text } = runner;
    this.position = this.wasteSince = splitsPair(text, from) ? from + 1 : from;
    this.sweepFrom = from + 2 * STRETCH;
    // As in grep, a final newline ends the last line and does not begin another.
    const finalNewline = Number(program.settings.lines && text.endsWith('\n'));
    this.lastStart = text.length - finalNewline - program.root.minLength;
    this.prefilter = new Prefilter(program, text);
    this.chain = patience > 0 ? Chain.of(program) : null;
    this.walk = patience > 0 && program.root.needsSearch ? new Walk(runner) : null;
    this.minimal = program.root.holdsMinimal ? new MinimalEnds(runner, from, patience) : null;
  }

  get done(): boolean {
    return this.position > this.lastStart;
  }

  /** The next match that starts at or before `until`, or null. It can be called again to go further. */
  next(until: number = this.lastStart): Part | null {
    const { swept, handedOut } = this;
    if (handedOut + 1 >= swept.length || this.position > until) return this.search(until);
    this.position = swept[(this.handedOut += 2)];
    return makePart(this.runner.program.root, swept[handedOut], swept[handedOut + 1]);
  }

  /** Apart from `next`, so that V8 can inline that. */
  private search(until: number): Part | null {
    const { runner, prefilter } = this;
    const lastStart = Math.min(until, this.lastStart);
    if (prefilter.whole && this.position <= lastStart) {
      const { text, input, program } = runner;
      const start = (this.position = prefilter.whole.find(text, this.position, input.length + 1));
      if (start <= lastStart) return makePart(program.root, start, (this.position += program.root.minLength));
    }
    while (this.position <= lastStart) {
      const start = (this.position = prefilter.next(this.position));
      if (start > lastStart) break;
      if (++this.attempts > ATTEMPTS && this.sweep(start)) {
        if (this.swept.length > 1) return this.next(until);
        continue;
      }
      if (this.walk && (this.position = this.walk.nextEcho(start, lastStart)) > start) continue;

      const match = runner.program.root.needsSearch ? this.searchAt(start) : this.matchAt(start);
      if (!match) {
        this.position = prefilter.afterFailure(this.position);
        continue;
      }
      this.position = match.end > start ? match.end : start + widthAt(runner.text, start);
      if (match.end === this.previousEnd) continue;
      this.previousEnd = match.end;
      return match;
    }
    return null;
  }

  /** Sweeps from `start` if the last attempts were dense. */
  private sweep(start: number): boolean {
    const { runner } = this;
    const within = this.prefilter.needles ? DENSE_WITHIN / 2 : DENSE_WITHIN;
    const isDue = start >= this.sweepFrom && start - this.attemptsSince < within * this.patience;
    const sweep = isDue && !this.walk && !this.minimal && Sweep.of(runner.program);
    this.attempts = 0;
    this.attemptsSince = start;
    if (!sweep) return false;
    this.swept = sweep.run(runner, start);
    this.position = this.swept[(this.handedOut = 0)];
    this.attemptsSince = this.sweepFrom = sweep.stoppedAt;
    return true;
  }

  private matchAt(start: number): Part | null {
    const { minimal, runner } = this;
    const end = minimal ? this.minimalAt(minimal, start) : this.longestAt(start, runner.input.length);
    return end === NO_END ? null : makePart(runner.program.root, start, end);
  }

  private minimalAt(minimal: MinimalEnds, start: number): number {
    const end = minimal.quickly(start);
    if (end !== UNSURE) return end;
    return this.mayMatchAt(start) ? minimal.surely(start) : NO_END;
  }

  private searchAt(start: number): Part | null {
    const { runner, walk } = this;
    if (walk) {
      if (this.isWary && !this.mayMatchAt(start)) return null;
      const match = walk.longest(start);
      this.isWary = !match && walk.cost > COSTLY_WALK;
      if (match === null) this.position = walk.lastFailure(start);
      if (match !== undefined) return match;
    }
    if (!this.mayMatchAt(start)) return null;
    return (this.backrefs ??= new BackrefSearch(runner)).longest(start, runner.stoppedAt - start);
  }

  /** Whether the NFA reaches any end. With back references it accepts too much, so it can only rule a start out. */
  private mayMatchAt(start: number): boolean {
    const { runner } = this;
    const { length } = runner.text;
    for (let glimpse = GLIMPSE; ; glimpse *= 4) {
      const limit = Math.min(length, start + glimpse);
      if (this.longestAt(start, limit) !== NO_END) return true;
      if (runner.stoppedAt < limit || limit === length) return false;
    }
  }

  private longestAt(start: number, limit: number): number {
    const { runner } = this;
    const { root } = runner.program;
    const allowed = WASTE_AT_START + WASTE_PER_CHARACTER * (start - this.wasteSince);
    if (this.waste > allowed * this.patience) this.openWindow(start);
    const { live, chain } = this;
    let end = UNSURE;
    if (live && start < live.end) end = runner.longestLive(root, 0, start, limit, live);
    else if (chain) end = chain.longest(runner, start);
    if (end === UNSURE) end = runner.longest(root, start, limit);
    this.waste += runner.stoppedAt - Math.max(start, end);
    return end;
  }

  private openWindow(start: number): void {
    const { program, input, text, stoppedAt } = this.runner;
    this.windowSize = 2 * Math.max(this.windowSize, stoppedAt - start, 1);
    let end = Math.min(text.length, start + this.windowSize);
    if (splitsPair(text, end)) end++;
    const seed = end === text.length ? Seed.Always : Seed.AllStates;
    const goal = seedSet(program.root.entry, program.root.exit, seed, input.sideAfter(end));
    this.live = new Liveness(program, input, goal, start, end);
    this.waste = 0;
    this.wasteSince = start;
  }
}
