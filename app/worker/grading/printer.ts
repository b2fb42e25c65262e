/** Reads a command once, and then tells what it prints for any file. */
import { planOf, shellProblem } from '../../../engine/command/line/plan.ts';
import { type Command, type CommandSource, readCommand } from '../../../engine/command/line/read.ts';
import { isInPlace, type Runnable } from '../../../engine/command/pipeline/call.ts';
import { PipelineRun } from '../../../engine/command/pipeline/run.ts';
import { type Message, msg } from '../../../engine/message.ts';
import type { Task } from '../../../engine/reason/task.ts';

export type Outcome =
  | { kind: 'printed'; output: string }
  /** The tool would refuse it, or we cannot tell what it prints. */
  | { kind: 'refused' | 'unknown'; message: Message }
  /** It does not print what it makes of the file. */
  | { kind: 'no pipeline' | 'own text' | 'writes' }
  | { kind: 'other file'; name: string };

const notRun = (name: string): Outcome => ({
  kind: 'unknown',
  message: msg`Leftmost does not run \`${name}\`.`,
});

/** The calls to run, or what happens whatever the file. */
function callsOf(command: Command): Runnable[] | Outcome {
  const problem = shellProblem(command);
  if (problem) return { kind: 'refused', message: 'error' in problem ? problem.error : problem.unknown };
  const flow = command.flows.find(({ isWholeLine }) => isWholeLine);
  const whole = command.script.pipelines.find(({ isWholeLine }) => isWholeLine);
  if (!flow) {
    const name = whole?.stages[0]?.programs[0]?.name;
    if (name === undefined) return { kind: 'no pipeline' };
    return name === 'echo' || name === 'printf' ? { kind: 'own text' } : notRun(name);
  }
  if (flow.literal !== null) return { kind: 'own text' };
  const { calls, error, stop } = planOf(flow, command);
  if (error) return { kind: 'refused', message: error };
  if (stop) return { kind: 'unknown', message: stop };
  if (flow.sink !== null || isInPlace(calls.at(-1)!)) return { kind: 'writes' };
  // Any other stage in front would hand on some other text than the file.
  const feeders = whole!.stages.flatMap(({ span, programs }) => (span[1] <= flow.span[0] ? programs : []));
  const other = feeders.find(({ name, args }) => name !== 'cat' || args.length > 1);
  return other ? notRun(other.name) : calls;
}

export class Printer {
  readonly command: Command;
  private readonly calls: Runnable[] | Outcome;

  constructor({ line, variables, system }: CommandSource) {
    this.command = readCommand({ line, variables }, system);
    this.calls = callsOf(this.command);
  }

  *print(text: string): Task<Outcome> {
    if (!Array.isArray(this.calls)) return this.calls;
    const run = new PipelineRun(this.calls, text);
    while (run.advance()) yield;
    const ending = run.ending!;
    if ('error' in ending) return { kind: 'refused', message: ending.error.message };
    if ('unknown' in ending) return { kind: 'unknown', message: ending.unknown.message };
    return { kind: 'printed', output: run.output };
  }

  /** Null where it does not get to the end. */
  *output(text: string): Task<string | null> {
    const outcome = yield* this.print(text);
    return outcome.kind === 'printed' ? outcome.output : null;
  }

  /** A file that it names in place of `file`. Any folder will do, and so will a glob or a variable. */
  strayFile(file: string): string | undefined {
    const { script, calls } = this.command;
    const stages = script.pipelines.flatMap(({ stages }) => stages);
    return [
      ...stages.flatMap(({ input }) => (input && 'file' in input ? [input.file] : [])),
      ...stages.flatMap(({ programs }) => programs.flatMap(({ name, args }) => (name === 'cat' ? args : []))),
      ...calls.flatMap(({ call, program }) => call.files.map((at) => program.args[at])),
    ]
      .map(({ text }) => text)
      .find((name) => name.split('/').at(-1) !== file && !/^-|^\/dev\/stdin$|[*?[$]/.test(name));
  }
}
