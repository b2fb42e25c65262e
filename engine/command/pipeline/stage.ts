/** What a running tool reads, writes and reports. */
import type { CycleLog } from './cycles.ts';
import type { Problem } from './problem.ts';
import type { RuleLog } from './rules.ts';
import type { Line } from './tracked.ts';

export type { Line };

export type Ending =
  /** The note is what the tool says on standard error. */
  | { status: number; note?: Problem }
  /** The tool gives up while it runs. */
  | { error: Problem }
  /** We cannot tell how it goes on, or it met one of our limits. The lines so far are right. */
  | { unknown: Problem };

/** A text that a regex is tried on, without its terminator. A pattern space can hold newlines. */
export interface TriedText {
  text: string;
  origin: number;
}

/** What a tool does with some lines of its input: sed's cycles, or awk's rules. */
export type StepLog = CycleLog | RuleLog;

/** What the debugger wants to see inside one stage. */
export interface Probe {
  /** `index` is one into the call's `regexes`. */
  regex?: { index: number; reached: TriedText[] };
  /** The regex at `index` matches a text that it is tried on while the stage is at the input line `line`. */
  matched?(index: number, line: number): void;
  log?: StepLog;
}

export interface Pipe {
  readonly lines: Line[];
  /** No more lines will come. */
  closed: boolean;
  /** Only the first pipe has this: the text that its lines are cut from, and how many a `LineCursor` has cut. */
  readonly subject?: { readonly text: string; linesRead: number };
}

export interface Streams {
  input: Pipe;
  output: Pipe;
  probe: Probe;
}

/** It pauses after each small piece of work: `hungry` if it needs more input, and `busy` if it can go on. */
export type Stage<Result = Ending> = Generator<'hungry' | 'busy', Result, void>;
