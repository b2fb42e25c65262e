/** Holds a command on one system against the same calls on another: by running them, or else by reading them. */
import type { ToolCall } from '../../line/calls.ts';
import { readCall } from '../../pipeline/readCall.ts';
import type { Command } from '../../line/read.ts';
import { unsetIn } from '../../shell/words.ts';
import type { PipelineRun } from '../../pipeline/run.ts';
import { latentCause, type Side } from '../../tools/sed/causes.ts';
import { flowVerdict, runOf } from './flows.ts';
import { regexVerdicts } from './unrun.ts';
import { type Pausing, SAME, type SystemVerdict } from './verdict.ts';

/** Of several findings about one system, the first in this order is told. */
const GRAVITY: SystemVerdict['kind'][] = [
  'refused',
  'runs',
  'differs',
  'misreads',
  'unknown',
  'fragile',
  'same',
];

function gravest(verdicts: readonly SystemVerdict[]): SystemVerdict {
  return verdicts.toSorted((a, b) => GRAVITY.indexOf(a.kind) - GRAVITY.indexOf(b.kind)).at(0) ?? SAME;
}

/** The calls of one flow on one system, as far as they run. */
function sidesOf(command: Command, indices: number[]): Side[] {
  const sides: Side[] = [];
  for (const { call, invocation, doubt, system } of indices.map((index) => command.calls[index])) {
    if (call.kind !== 'runs' || doubt) break;
    // What `grep -l` prints can be compared under any name.
    const named = call.tool === 'grep' ? readCall({ ...invocation, fileName: 'file' }, system) : call;
    sides.push({ system, invocation, call: named.kind === 'runs' ? named : call });
    if (call.inPlace) break;
  }
  return sides;
}

/** A fault in an argument whose value is not known is only a guess. */
function refusalOf({ call, program, doubt }: ToolCall): string | null {
  if (call.kind !== 'refused') return null;
  const { place, message } = call.problem;
  const argument = place && program.args[place.argument];
  return doubt && (!argument || unsetIn(argument.chars)) ? null : message;
}

export function refusalIn({ calls }: Command): string | null {
  return calls.map(refusalOf).find((message) => message !== null) ?? null;
}

function doubtOf({ call, doubt }: ToolCall): string | null {
  return doubt ?? (call.kind === 'unknown' ? call.problem.message : null);
}

/** On macOS, what follows a bare `-i` is the suffix of a backup file, even if it looks like an option. */
function suffixCause(...sides: ToolCall[]): string | null {
  const apple = sides.filter(({ system, call }) => system === 'macos' && call.tool === 'sed');
  const args = apple.length === 1 ? apple[0].invocation.args : [];
  const at = args.findIndex((arg) => /^-[Enru]*i$/.test(arg));
  if (at < 0 || !/^-\w/.test(args[at + 1] ?? '') || !args.slice(0, at).every((arg) => arg.startsWith('-')))
    return null;
  return `macOS sed takes the \`${args[at + 1]}\` after \`-i\` as a suffix and not as an option, and leaves a backup file whose name ends in it.`;
}

/** What can be said of a call from its text alone. */
function readingVerdict(ours: ToolCall, theirs: ToolCall, hasRun: boolean): SystemVerdict {
  const cause =
    ours.call.kind === 'runs' &&
    theirs.call.kind === 'runs' &&
    latentCause([
      { ...ours, call: ours.call },
      { ...theirs, call: theirs.call },
    ]);
  if (cause) return { kind: hasRun ? 'fragile' : 'misreads', message: cause };
  const message = doubtOf(theirs) ?? doubtOf(ours);
  return message ? { kind: 'unknown', message } : SAME;
}

/** One command on one system, with its runs kept, so that several others can be held against it. */
export class Reference {
  private readonly runs = new Map<string, PipelineRun>();

  constructor(
    readonly command: Command,
    private readonly subject: string,
  ) {}

  /** `other` is the same line on another system. */
  *verdictOn(other: Command): Pausing<SystemVerdict> {
    const { command } = this;
    const message = refusalIn(other);
    const [suffix] = command.calls.flatMap((call, index) => suffixCause(call, other.calls[index]) ?? []);
    if (message) return refusalIn(command) ? SAME : { kind: 'refused', message: suffix ?? message };
    if (refusalIn(command)) return yield* this.acceptanceOf(other);
    if (suffix) return { kind: 'misreads', message: suffix };
    const ran = new Set<number>();
    return gravest([
      yield* this.outputVerdict(other, ran),
      ...command.calls.map((call, index) => readingVerdict(call, other.calls[index], ran.has(index))),
      ...regexVerdicts(command, other),
    ]);
  }

  /** For a line that the reference refuses. BusyBox finds some faults only while it runs. */
  private *acceptanceOf(other: Command): Pausing<SystemVerdict> {
    for (const { calls, literal } of other.flows) {
      const sides = sidesOf(
        other,
        calls.map((call) => other.calls.indexOf(call)),
      );
      if (sides.length > 0 && 'error' in (yield* runOf(sides, literal ?? this.subject)).ending!) return SAME;
    }
    const doubt = other.calls.map(doubtOf).find((each) => each !== null);
    return doubt
      ? { kind: 'unknown', message: `It is not refused for the same cause. ${doubt}` }
      : { kind: 'runs' };
  }

  /** Runs each flow as far as both can. `other` may be a rewrite, with the same calls. Their indices go to `ran`. */
  *outputVerdict(other: Command, ran = new Set<number>()): Pausing<SystemVerdict> {
    const { command } = this;
    const verdicts: SystemVerdict[] = [];
    for (const { calls, literal } of command.flows) {
      const all = calls.map((call) => command.calls.indexOf(call));
      const indices = all.slice(0, Math.min(sidesOf(command, all).length, sidesOf(other, all).length));
      if (indices.length === 0) continue;
      for (const index of indices) ran.add(index);
      const [ours, theirs] = [command, other].map((each) => sidesOf(each, indices));
      const input = literal ?? this.subject;
      const key = String(indices);
      if (!this.runs.has(key)) this.runs.set(key, yield* runOf(ours, input));
      verdicts.push(yield* flowVerdict(ours, theirs, input, this.runs.get(key)!));
    }
    return gravest(verdicts);
  }
}
