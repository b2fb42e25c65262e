/** What a running tool reads, writes and reports. */
import type { Span } from '../../span.ts';
import type { Place, Problem } from './problem.ts';

export interface Line {
  /** With its terminator, if it has one. Joined, the lines are the exact output. */
  text: string;
  /** The line of the pipeline's input that it came from, counted from 0, or -1 for none, as with a count. */
  origin: number;
  /** What sed wrote into it, or null if it is as it came. A span is empty where text was only taken out. */
  changes: Span[] | null;
}

export type Ending =
  /** The note is what the tool says on standard error. */
  | { status: number; note?: Problem }
  /** The tool gives up while it runs. */
  | { error: Problem }
  /** We cannot tell how it goes on, or it met one of our limits. The lines so far are right. */
  | { unknown: Problem };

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
  /** What it printed or queued. */
  printed: string;
  /** `skipped`: its address did not select the line. `failed`: `s` found nothing, or `t` did not branch. */
  outcome: 'ran' | 'skipped' | 'failed';
}

/** What the debugger wants to see inside one stage. */
export interface Probe {
  /** An index into the call's `regexes`. Each text that it is tried on goes to `reached`. */
  regex?: number;
  /** A line of the pipeline's input. The commands of the sed cycles that read it go to `steps`. */
  line?: number;
}

export interface Seen {
  /** Without terminators. A pattern space can hold newlines. */
  reached: { text: string; origin: number }[];
  steps: ScriptStep[];
  /** Steps left out, past the limit. */
  moreSteps: number;
}

export interface Pipe {
  readonly lines: Line[];
  /** No more lines will come. */
  closed: boolean;
}

export interface Streams {
  input: Pipe;
  output: Pipe;
  probe: Probe;
  seen: Seen;
}

/** It pauses after each small piece of work: `hungry` if it needs more input, and `busy` if it can go on. */
export type Stage<Result = Ending> = Generator<'hungry' | 'busy', Result, void>;
