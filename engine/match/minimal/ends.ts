/**
 * Where the matches of a pattern with minimal repetitions end.
 *
 * trial.ts is asked first, for as long as its reading stays in proportion to the progress of the search. Otherwise
 * ranking.ts reads a window of the text backwards, which answers for every start in it. Where an answer depends on
 * text beyond the window, the next is at least twice as large, so all matches together take linear time.
 */
import { previousIndex, splitsPair, widthAt } from '../../text.ts';
import { UNSURE } from '../chain.ts';
import type { Runner } from '../runner.ts';
import { checkPass, Ranking, setsHolding } from './ranking.ts';
import { disputedLoop, mayAvoidMinimal } from './shape.ts';
import { READS_PER_CHARACTER, Trial } from './trial.ts';

const FIRST_WINDOW = 32;
const READS_AT_START = 1024;

export class MinimalEnds {
  private readonly trial: Trial | null;
  /** What the trials have read, apart from the matches that they found. Starts that fail must not use it all up. */
  private readonly waste = { anyStart: 0, matchStart: 0 };
  /** For each start in the window: the end, `NO_END` or `UNSURE`. */
  private window: Int32Array | null = null;
  private windowStart = 0;
  private rankings: Ranking[] | null = null;

  constructor(
    private readonly runner: Runner,
    private readonly from: number,
    private readonly patience: number,
  ) {
    this.trial = patience > 0 ? Trial.of(runner.program) : null;
  }

  /** The end of the match at `start`, `NO_END` or `UNSURE`. Starts never go back. */
  quickly(start: number): number {
    const known = this.window?.[start - this.windowStart] ?? UNSURE;
    return known === UNSURE ? this.tried(start, 'anyStart') : known;
  }

  private tried(start: number, account: keyof MinimalEnds['waste']): number {
    const { trial, waste } = this;
    const credit = READS_AT_START + READS_PER_CHARACTER * (start - this.from) - waste[account];
    if (!trial || credit <= 0) return UNSURE;
    const end = trial.end(this.runner, start, credit);
    waste[account] += trial.reads - Math.max(0, end - start);
    return end;
  }

  /** The end of the match that is known to begin at `start`. */
  surely(start: number): number {
    const tried = this.tried(start, 'matchStart');
    if (tried !== UNSURE) return tried;
    const unused = this.windowStart + (this.window?.length ?? 0) - start;
    for (let size = Math.max(2 * unused, FIRST_WINDOW * this.patience, 1); ; size *= 4) {
      const [end] = this.rank(start, size);
      if (end !== UNSURE) return end;
    }
  }

  private rank(start: number, size: number): Int32Array {
    const { program, input, text } = this.runner;
    let last = Math.min(input.length, start + size);
    if (splitsPair(text, last)) last++;
    checkPass(program, last - start);
    const window = (this.window = new Int32Array(last - start + 1));
    this.windowStart = start;
    const rankings = (this.rankings ??= this.makeRankings());
    const [any, passing, avoiding] = rankings;
    for (const ranking of rankings) ranking.begin(true);

    for (let at = last; at >= start; at = previousIndex(text, at)) {
      const takes = setsHolding(program, input.symbolAt(at));
      const [until, context] = [at + widthAt(text, at), input.contextAt(at)];
      for (const ranking of rankings) ranking.step(at, until, takes, context, ranking !== passing);
      const end = passing ? Math.max(passing.end, avoiding.end) : any.end;
      window[at - start] = end === Infinity ? UNSURE : end;
    }
    return window;
  }

  /** Rule 9 also ranks the ways that must still pass a minimal repetition, and those that pass none. */
  private makeRankings(): Ranking[] {
    const { program } = this.runner;
    const any = new Ranking(program, 'ends');
    return disputedLoop(program) && mayAvoidMinimal(program.root)
      ? [any, new Ranking(program, 'ends', any), new Ranking(program, 'ends', null)]
      : [any];
  }
}
