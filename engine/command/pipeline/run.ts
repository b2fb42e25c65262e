/**
 * Runs a pipeline, a little at a time. Work is pulled from the last stage, so the first
 * lines of output come after reading only as much input as they need.
 */
import { RegexError } from '../../error.ts';
import type { Runnable } from './call.ts';
import { lineAt } from './cursor.ts';
import { doubt, Stop } from './problem.ts';
import type { Ending, Line, Pipe, Probe, Stage } from './stage.ts';

const LINES_AT_ONCE = 256;

function* feed(text: string, { lines }: Pipe): Stage {
  for (let at = 0; at < text.length;) {
    const line = lineAt(text, at, lines.length);
    lines.push(line);
    at += line.text.length;
    if (lines.length % LINES_AT_ONCE === 0) yield 'busy';
  }
  return { status: 0 };
}

function resume(stage: Stage): Ending | 'hungry' | 'busy' {
  try {
    return stage.next().value;
  } catch (error) {
    if (error instanceof RegexError) return { unknown: doubt(error.reason).problem };
    if (!(error instanceof Stop)) throw error;
    return error.kind === 'refused' ? { error: error.problem } : { unknown: error.problem };
  }
}

/** A stage and what it has written. Several runs can pull from one. */
export interface RunningStage {
  /** Null once it has ended. A finished generator still holds its variables, such as the keys of a sort. */
  stage: Stage | null;
  output: Pipe;
  ending?: Ending;
}

function linkOf(start: (output: Pipe) => Stage, subject?: Pipe['subject']): RunningStage {
  const output: Pipe = { lines: [], closed: false, subject };
  return { stage: start(output), output };
}

export class PipelineRun {
  /** The output so far. It only grows, unless it is dropped. */
  readonly lines: readonly Line[];

  /** Null until the run is over. The status is the last call's, and `stage` is an index into the calls. */
  ending: (Ending & { stage: number }) | null = null;
  /** The feeder of the input comes first, so call n is at n + 1. */
  readonly links: readonly RunningStage[];

  /** `begun` are the first links of a run of the same calls on the same input. This one goes on from there. */
  constructor(
    calls: readonly Runnable[],
    input: string,
    probe?: Probe & { stage: number },
    begun: readonly RunningStage[] = [],
  ) {
    const links = [begun[0] ?? linkOf((output) => feed(input, output), { text: input, linesRead: 0 })];
    calls.forEach((call, at) => {
      const streams = { input: links[at].output, probe: probe?.stage === at ? probe : {} };
      links.push(begun[at + 1] ?? linkOf((output) => call.start({ ...streams, output })));
    });
    this.links = links;
    this.lines = links[calls.length].output.lines;
  }

  get output(): string {
    return this.lines.map((line) => line.text).join('');
  }

  /** How many lines of the input have been read. */
  get linesRead(): number {
    const { lines, subject } = this.links[0].output;
    return Math.max(lines.length, subject?.linesRead ?? 0);
  }

  /** Works for about a millisecond. Returns whether there is more to do. */
  advance(): boolean {
    const last = this.links.length - 1;
    for (let at = last; !this.ending; at--) {
      const link = this.links[at];
      const earlier = link.ending;
      const state = earlier ?? resume(link.stage!);
      if (state === 'hungry') continue;
      if (state === 'busy') break;
      link.ending = state;
      link.stage = null;
      // A stage that fails leaves its pipe open. The later ones print what is certain, and then starve.
      link.output.closed = 'status' in state;
      if (earlier || at === last) this.ending = { ...this.withNote(state), stage: at - 1 };
      break;
    }
    return !this.ending;
  }

  /** For a run that is made only for its probe. What is dropped at once costs the garbage collector nothing. */
  dropOutput(): void {
    this.links.at(-1)!.output.lines.length = 0;
  }

  finish(): Ending & { stage: number } {
    while (this.advance());
    return this.ending!;
  }

  private withNote(ending: Ending): Ending {
    const [note] = this.links.flatMap(({ ending: each }) =>
      each && 'note' in each && each.note ? [each.note] : [],
    );
    return note && 'status' in ending ? { ...ending, note } : ending;
  }
}
