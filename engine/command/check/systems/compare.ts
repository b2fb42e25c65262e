/** Holds a command on one system against the same calls on another: by running them, or else by reading them. */
import { type Message, msg, sentences } from '../../../message.ts';
import { SYSTEM_NAMES } from '../../../systems/tools.ts';
import type { Command } from '../../line/read.ts';
import { runsOn } from '../../line/shells.ts';
import { isInPlace } from '../../pipeline/call.ts';
import { readCall } from '../../pipeline/readCall.ts';
import type { PipelineRun } from '../../pipeline/run.ts';
import type { Side, ToolCall } from '../../pipeline/tool.ts';
import { readingIn } from '../../portable/causes.ts';
import { unsetIn } from '../../shell/words.ts';
import { flowVerdict, runOf } from './flows.ts';
import { regexVerdicts } from './unrun.ts';
import { isPadding, type Pausing, SAME, type SystemVerdict } from './verdict.ts';

/** Of several findings about one system, the first in this order is told. */
const GRAVITY: (SystemVerdict['kind'] | 'padding')[] = [
  'refused',
  'runs',
  'differs',
  'misreads',
  'unknown',
  'fragile',
  'padding',
  'same',
];

function gravest(verdicts: readonly SystemVerdict[]): SystemVerdict {
  const rank = (verdict: SystemVerdict): number =>
    GRAVITY.indexOf(isPadding(verdict) ? 'padding' : verdict.kind);
  return verdicts.reduce((gravest, each) => (rank(each) < rank(gravest) ? each : gravest), SAME);
}

/** The calls of one flow on one system, as far as they run. */
function sidesOf(calls: readonly ToolCall[]): Side[] {
  const sides: Side[] = [];
  for (const { tool, call, invocation, doubt, system } of calls) {
    if (call.kind !== 'runs' || doubt) break;
    // What `grep -l` prints can be compared under any name.
    const named = readCall(tool, { ...invocation, fileName: 'file' }, system);
    sides.push({ tool, system, invocation, call: named.kind === 'runs' ? named : call });
    if (isInPlace(call)) break;
  }
  return sides;
}

/** A fault in an argument whose value is not known is only a guess. */
function refusalOf({ call, program, doubt }: ToolCall): Message | null {
  if (call.kind !== 'refused') return null;
  const { place, message } = call.problem;
  const argument = place && program.args[place.argument];
  return doubt && (!argument || unsetIn(argument.chars)) ? null : message;
}

export function refusalIn({ calls }: Pick<Command, 'calls'>): Message | null {
  return calls.map(refusalOf).find((message) => message !== null) ?? null;
}

function doubtOf({ call, doubt }: ToolCall): Message | null {
  return doubt ?? (call.kind === 'unknown' ? call.problem.message : null);
}

function misreadingIn(...sides: ToolCall[]): Message | null {
  const found = sides.flatMap(({ tool, invocation, system }) => tool.misreading?.(invocation, system) ?? []);
  return found.length === 1 ? found[0] : null;
}

/** What can be said of a call from its text alone. */
function readingVerdict(ours: ToolCall, theirs: ToolCall, hasRun: boolean): SystemVerdict {
  const cause =
    (ours.system !== theirs.system || ours.invocation.name !== theirs.invocation.name) &&
    ours.call.kind === 'runs' &&
    theirs.call.kind === 'runs' &&
    (ours.tool.foretell ?? readingIn)([
      { ...ours, call: ours.call },
      { ...theirs, call: theirs.call },
    ]);
  if (cause) return { kind: hasRun ? 'fragile' : 'misreads', message: cause };
  const message = doubtOf(theirs) ?? doubtOf(ours);
  return message ? { kind: 'unknown', message } : SAME;
}

/** One command on one system, with its runs kept, so that several others can be held against it. */
export class Reference {
  /** The calls that have run with some text to work on. */
  readonly tried = new Set<ToolCall>();
  /** The calls after a stage that printed nothing. */
  readonly unreached = new Set<ToolCall>();
  private readonly runs = new Map<string, PipelineRun>();

  constructor(
    readonly command: Command,
    private readonly subject: string,
  ) {}

  /** `other` is the same line on another system. */
  *verdictOn(other: Command): Pausing<SystemVerdict> {
    const { command } = this;
    const counts = (index: number): boolean => runsOn(command, command.calls[index].program, other.system);
    const message = refusalIn({ calls: other.calls.filter((_, index) => counts(index)) });
    const [misreading] = command.calls.flatMap(
      (call, index) => (counts(index) && misreadingIn(call, other.calls[index])) || [],
    );
    if (message) return refusalIn(command) ? SAME : { kind: 'refused', message: misreading ?? message };
    if (refusalIn(command)) return yield* this.acceptanceOf(other);
    if (misreading) return { kind: 'misreads', message: misreading };
    const ran = new Set<number>();
    const verdicts = [yield* this.outputVerdict(other, ran)];
    for (const [index, call] of command.calls.entries()) {
      if (counts(index)) verdicts.push(readingVerdict(call, other.calls[index], ran.has(index)));
      yield;
    }
    return gravest([...verdicts, ...regexVerdicts(command, other)]);
  }

  /** For a line that the reference refuses. BusyBox finds some faults only while it runs. */
  private *acceptanceOf(other: Command): Pausing<SystemVerdict> {
    for (const { calls, literal } of other.flows) {
      const sides = sidesOf(calls);
      yield;
      if (sides.length > 0 && 'error' in (yield* runOf(sides, literal ?? this.subject)).ending!) return SAME;
    }
    const { calls, system } = this.command;
    const doubt = other.calls
      .filter((_, at) => refusalOf(calls[at]))
      .map(doubtOf)
      .find((each) => each !== null);
    return doubt
      ? {
          kind: 'unknown',
          message: sentences(
            msg`${SYSTEM_NAMES[system]} rejects this command, but another system may accept it.`,
            doubt,
          ),
        }
      : { kind: 'runs' };
  }

  /** Runs each flow as far as both can. `other` may be a rewrite, with the same calls. Their indices go to `ran`. */
  *outputVerdict(other: Command, ran = new Set<number>()): Pausing<SystemVerdict> {
    const { command } = this;
    const verdicts: SystemVerdict[] = [];
    const indexOf = new Map(command.calls.map((call, index) => [call, index]));
    for (const { calls, literal } of command.flows) {
      yield;
      const all = calls.map((call) => indexOf.get(call)!);
      const both = [calls, all.map((index) => other.calls[index])].map(sidesOf);
      const indices = all.slice(0, Math.min(both[0].length, both[1].length));
      if (indices.length === 0 || !runsOn(command, calls[0].program, other.system)) continue;
      for (const index of indices) ran.add(index);
      const [ours, theirs] = both.map((sides) => sides.slice(0, indices.length));
      const input = literal ?? this.subject;
      const key = String(indices);
      if (!this.runs.has(key)) this.runs.set(key, yield* runOf(ours, input));
      const run = this.runs.get(key)!;
      this.noteTried(calls.slice(0, indices.length), run, input);
      verdicts.push(yield* flowVerdict(ours, theirs, input, run));
    }
    return gravest(verdicts);
  }

  private noteTried(calls: readonly ToolCall[], { links }: PipelineRun, input: string): void {
    for (const [at, each] of calls.entries()) {
      const { readsNothing, onlyCountsLines } = each.call;
      // After `grep -r`, the real lines begin with names that ours lack.
      if (calls[at - 1]?.call.incomplete && !onlyCountsLines) return;
      if (readsNothing || (at === 0 ? input !== '' : links[at].output.lines.length > 0)) this.tried.add(each);
      else if (at === 0) return;
      else this.unreached.add(each);
    }
  }
}
