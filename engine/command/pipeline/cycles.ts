/**
 * Records the cycles in which sed is at some lines of its input, as `sed --debug` lists them. A `D` that
 * leaves text ends one cycle and begins another, so `$!N;P;D` is not one long cycle for the whole input.
 */
import type { Span } from '../../span.ts';
import { RUN_LIMITS } from './limits.ts';
import type { Place } from './problem.ts';
import type { TrackedText } from './tracked.ts';

/** One sed command that ran. */
export interface ScriptStep {
  place: Place;
  /** Its letter. */
  name: string;
  /** The command with its addresses, as written. */
  source: string;
  /** The pattern space and the hold space after it. */
  space: string;
  hold: string;
  printed: string;
  /** `skipped`: its address did not select the line. `failed`: `s` found nothing, or `t` did not branch. */
  outcome: 'ran' | 'skipped' | 'failed';
  /** The number of the line that `n` or `N` read. It is null where there was none. */
  read: number | null;
  /** The text of an `a`, which is printed when the cycle ends or the next line is read. */
  queued: string;
}

export interface Cycle {
  /** The number of the line that it begins by reading. It is null after `D`. */
  read: number | null;
  /** Commands that are left out, because the cycle ran long before it came to a wanted line. */
  earlierSteps: number;
  /** The two spaces before the first of `steps`. */
  space: string;
  hold: string;
  steps: ScriptStep[];
  /** What is printed after the last command: the pattern space, and then the text of each `a`. */
  printed: string;
}

interface Printed {
  text: string;
  /** The lines of the output that hold it. */
  lines: Span;
}

/** The most commands that are listed before the one that reads the first wanted line. */
const LEAD_IN = 30;

export class CycleLog {
  readonly cycles: Cycle[] = [];
  /** Those of all its cycles, and how many are left out past the limit. */
  readonly steps: ScriptStep[] = [];
  moreSteps = 0;
  /** For each line of the output, the input line that sed had read last when it printed it. */
  readonly printedAt: number[] = [];
  /** Whether the last of the cycles has ended. */
  isComplete = false;
  /** Whether text of a wanted line is then still in the hold space, so that a later cycle can print it. */
  isHeld = false;
  private written: Printed | null = null;
  private cycle: Cycle | null = null;
  private origin = -1;
  private isAtWanted = false;
  private isListed = false;
  /** What has happened since the last command. */
  private since: Pick<ScriptStep, 'read' | 'printed'> = { read: null, printed: '' };

  /** `wanted` is a span of origins. */
  constructor(private readonly wanted: Span) {}

  /** All that the cycles print. */
  get printed(): Printed | null {
    return this.cycles.length > 0 ? this.written : null;
  }

  read(body: TrackedText, number: number): void {
    this.origin = body.origin;
    this.since.read = number;
    this.isAtWanted = body.holds(this.wanted);
    if (this.isAtWanted) this.list();
  }

  /** The text goes into these lines of the output. */
  print(text: string, [first, end]: Span): void {
    while (this.printedAt.length < end) this.printedAt.push(this.origin);
    if (this.isComplete) return;
    this.since.printed += text;
    const before = this.written ?? { text: '', lines: [first, first] };
    this.written = { text: before.text + text, lines: [before.lines[0], end] };
  }

  begin(space: TrackedText, hold: TrackedText): void {
    if (!this.isAtWanted && this.cycles.length > 0) this.isComplete = true;
    if (this.isComplete) return;
    if (this.cycles.length === 0) this.written = null;
    const { read } = this.takeSince();
    this.cycle = { read, earlierSteps: 0, space: space.text, hold: hold.text, steps: [], printed: '' };
    if (this.isAtWanted) this.list();
  }

  step(ran: Omit<ScriptStep, 'read' | 'printed'>): void {
    const { cycle } = this;
    if (!cycle) return;
    const step = { ...ran, ...this.takeSince() };
    if (this.isListed) {
      if (this.steps.length === RUN_LIMITS.steps) this.moreSteps++;
      else for (const steps of [cycle.steps, this.steps]) steps.push(step);
    } else if (cycle.earlierSteps === 0 && cycle.steps.length < LEAD_IN) cycle.steps.push(step);
    else {
      cycle.earlierSteps += cycle.steps.splice(0).length + 1;
      [cycle.space, cycle.hold] = [step.space, step.hold];
      this.written = null;
    }
  }

  end(hold: TrackedText): void {
    if (!this.cycle) return;
    this.cycle.printed = this.takeSince().printed;
    if (this.isListed) this.isHeld = hold.holds(this.wanted);
    this.cycle = null;
    this.isListed = false;
  }

  private list(): void {
    if (!this.cycle || this.isListed) return;
    this.isListed = true;
    if (this.steps.length === RUN_LIMITS.steps || this.cycles.length === RUN_LIMITS.steps) return;
    this.cycles.push(this.cycle);
    this.steps.push(...this.cycle.steps);
  }

  private takeSince(): CycleLog['since'] {
    const { since } = this;
    this.since = { read: null, printed: '' };
    return since;
  }
}
