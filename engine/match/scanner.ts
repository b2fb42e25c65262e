/**
 * Rules 1 and 7: finds the matches of a subject, one after another.
 *
 * It runs the forward DFA from each position that the prefilter allows. That alone is quadratic when runs
 * read far and find little, as `a|a.*b` does on `aaaa…`. So it counts what was read in vain, and when that
 * outgrows its progress, a backward pass over the text ahead marks the edges that can still reach a match.
 * Runs then stop where their match ends. Each such window is at least twice the last, so all matches
 * together take linear time, and an early match does not cost a pass over the whole subject.
 */
import { Seed, seedSet } from '../automata/edges.ts';
import { splitsPair, widthAt } from '../text.ts';
import { BackrefSearch } from './backrefs.ts';
import { Liveness } from './liveness.ts';
import { makePart, type Part } from './parts.ts';
import { Prefilter } from './prefilter.ts';
import { NO_END, type Runner } from './runner.ts';

/** Characters that may be read in vain for each character of progress. */
const WASTE_PER_CHARACTER = 8;
const WASTE_AT_START = 1024;
const GLIMPSE = 16;

export class Scanner {
  /** No match that is still to come starts before this. */
  position: number;
  private readonly lastStart: number;
  private readonly prefilter: Prefilter;
  private readonly backrefs: BackrefSearch | null;
  private previousEnd = -1;
  private live: Liveness | null = null;
  private windowSize = 0;
  private waste = 0;
  private wasteSince: number;

  /** `patience` scales how much waste is put up with. Tests set it to 0 to force the backward pass. */
  constructor(
    readonly runner: Runner,
    from = 0,
    private readonly patience = 1,
  ) {
    const { program, text } = runner;
    this.position = this.wasteSince = splitsPair(text, from) ? from + 1 : from;
    // As in grep, a final newline ends the last line and does not begin another.
    const finalNewline = Number(program.settings.lines && text.endsWith('\n'));
    this.lastStart = text.length - finalNewline - program.root.minLength;
    this.prefilter = new Prefilter(program, text);
    this.backrefs = program.root.needsSearch ? new BackrefSearch(runner) : null;
  }

  get done(): boolean {
    return this.position > this.lastStart;
  }

  /** The next match that starts at or before `until`, or null. It can be called again to go further. */
  next(until: number = this.lastStart): Part | null {
    const { runner, prefilter } = this;
    const lastStart = Math.min(until, this.lastStart);
    while (this.position <= lastStart) {
      const start = (this.position = prefilter.next(this.position));
      if (start > lastStart) break;

      const match = this.backrefs ? this.searchAt(this.backrefs, start) : this.matchAt(start);
      if (!match) {
        this.position = prefilter.afterFailure(start);
        continue;
      }
      this.position = match.end > start ? match.end : start + widthAt(runner.text, start);
      if (match.end === this.previousEnd) continue;
      this.previousEnd = match.end;
      return match;
    }
    return null;
  }

  private matchAt(start: number): Part | null {
    const end = this.longestAt(start);
    return end === NO_END ? null : makePart(this.runner.program.root, start, end);
  }

  /** The NFA accepts too much, so it can only rule a start out. Any end will do to show that it does not. */
  private searchAt(backrefs: BackrefSearch, start: number): Part | null {
    const { runner } = this;
    const glimpse = Math.min(runner.text.length, start + GLIMPSE);
    const isNear = runner.longest(runner.program.root, start, glimpse) !== NO_END;
    if (!isNear && (runner.stoppedAt < glimpse || this.longestAt(start) === NO_END)) return null;
    return backrefs.longest(start, runner.stoppedAt - start);
  }

  private longestAt(start: number): number {
    const { runner } = this;
    const { root } = runner.program;
    const { length } = runner.text;
    const allowed = WASTE_AT_START + WASTE_PER_CHARACTER * (start - this.wasteSince);
    if (this.waste > allowed * this.patience) this.openWindow(start);
    const { live } = this;
    const end =
      live && start < live.end
        ? runner.longestLive(root, 0, start, length, live)
        : runner.longest(root, start, length);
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
