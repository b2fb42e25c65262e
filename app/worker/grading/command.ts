/**
 * Grades a command by what it prints. It must print what the solution does, on the file that is shown and on
 * hidden ones, so that spelling out the output or listing the lines in sight gets nowhere.
 */
import { planOf, shellProblem } from '../../../engine/command/line/plan.ts';
import { type CommandSource, readCommand } from '../../../engine/command/line/read.ts';
import { isInPlace } from '../../../engine/command/pipeline/call.ts';
import { PipelineRun } from '../../../engine/command/pipeline/run.ts';
import { type Message, msg } from '../../../engine/message.ts';
import type { Task } from '../../../engine/reason/task.ts';
import type { System } from '../../../engine/systems/tools.ts';
import { variantsOf } from './variants.ts';

export interface TrialInput {
  text: string;
  variables: Readonly<Record<string, string>>;
}

export interface CommandGoal {
  solution: string;
  /** The name that the inputs go by. */
  file: string;
  /** The first is the one that is shown. */
  inputs: TrialInput[];
  /** Lines whose variants are tried too, where the task says what becomes of any line at all. */
  seeds: string[];
  /** Where it must work. Null for the system that the playground is set to. */
  systems: System[] | null;
}

type Outcome =
  | { kind: 'printed'; output: string }
  /** The tool would refuse it, or we cannot tell what it prints. */
  | { kind: 'refused' | 'unknown'; message: Message }
  /** It does not print what it makes of the file. */
  | { kind: 'no pipeline' | 'own text' | 'writes' }
  | { kind: 'other file'; name: string };

export type CommandFault = Outcome & {
  system: System;
  /** Null for the one that is shown. */
  hidden: TrialInput | null;
  wanted: string;
};

export interface CommandGrade {
  /** On the shortest input that was found. Null for a right answer. */
  fault: CommandFault | null;
}

const LETTERS = [...'aZ09 _#-'];

function* outcomeOf(source: CommandSource, input: TrialInput): Task<Outcome> {
  const variables = { ...source.variables, ...input.variables };
  const command = readCommand({ line: source.line, variables }, source.system);
  const problem = shellProblem(command);
  if (problem) return { kind: 'refused', message: 'error' in problem ? problem.error : problem.unknown };
  const flow = command.flows.find(({ isWholeLine }) => isWholeLine);
  if (!flow) return { kind: 'no pipeline' };
  if (flow.literal !== null) return { kind: 'own text' };
  const { calls, error, stop } = planOf(flow, command);
  if (error) return { kind: 'refused', message: error };
  if (stop) return { kind: 'unknown', message: stop };
  if (flow.sink !== null || isInPlace(calls.at(-1)!)) return { kind: 'writes' };
  // Any other stage in front would hand on some other text than the file.
  const { stages } = command.script.pipelines.find(({ isWholeLine }) => isWholeLine)!;
  const feeders = stages.flatMap(({ span, programs }) => (span[1] <= flow.span[0] ? programs : []));
  const other = feeders.find(({ name, args }) => name !== 'cat' || args.length > 1);
  if (other) return { kind: 'unknown', message: msg`\`${other.name}\` is not run.` };

  const run = new PipelineRun(calls, input.text);
  while (run.advance()) yield;
  const ending = run.ending!;
  if ('error' in ending) return { kind: 'refused', message: ending.error.message };
  if ('unknown' in ending) return { kind: 'unknown', message: ending.unknown.message };
  return { kind: 'printed', output: run.output };
}

/** A file that the answer names in place of `file`. Any folder will do, and so will a glob or a variable. */
function strayFile(answer: CommandSource, file: string): string | undefined {
  const { script, calls } = readCommand(answer, answer.system);
  const stages = script.pipelines.flatMap(({ stages }) => stages);
  return [
    ...stages.flatMap(({ input }) => (input && 'file' in input ? [input.file] : [])),
    ...stages.flatMap(({ programs }) => programs.flatMap(({ name, args }) => (name === 'cat' ? args : []))),
    ...calls.flatMap(({ call, program }) => call.files.map((at) => program.args[at])),
  ]
    .map(({ text }) => text)
    .find((name) => name.split('/').at(-1) !== file && !/^-|^\/dev\/stdin$|[*?[$]/.test(name));
}

function* faultOn(answer: CommandSource, input: TrialInput, goal: CommandGoal): Task<CommandFault | null> {
  const model = yield* outcomeOf({ line: goal.solution, variables: {}, system: 'gnu' }, input);
  if (model.kind !== 'printed') throw new Error(`The solution ${goal.solution} does not run.`);
  const outcome = yield* outcomeOf(answer, input);
  if (outcome.kind === 'printed' && outcome.output === model.output) return null;
  const hidden = input === goal.inputs[0] ? null : input;
  return { ...outcome, system: answer.system, hidden, wanted: model.output };
}

/** They are run as one file, which is then halved until the shortest line that goes wrong is left. */
function* faultAmong(lines: string[], answer: CommandSource, goal: CommandGoal): Task<CommandFault | null> {
  if (lines.length === 0) return null;
  const input = { text: `${lines.join('\n')}\n`, variables: goal.inputs[0].variables };
  const fault = yield* faultOn(answer, input, goal);
  if (!fault || lines.length === 1) return fault;
  const half = lines.length >> 1;
  return (
    (yield* faultAmong(lines.slice(0, half), answer, goal)) ??
    (yield* faultAmong(lines.slice(half), answer, goal)) ??
    fault
  );
}

export function* gradeCommand(answer: CommandSource, goal: CommandGoal): Task<CommandGrade> {
  const [shown, ...hidden] = goal.inputs;
  hidden.sort((a, b) => a.text.length - b.text.length);
  const variants = [...new Set(goal.seeds.flatMap((seed) => [...variantsOf(seed, LETTERS)]))];
  variants.sort((a, b) => a.length - b.length);
  // The playground's system comes first, since a fault there can be seen at once.
  for (const system of new Set([answer.system, ...(goal.systems ?? [])])) {
    const source = { ...answer, system };
    const inSight = yield* faultOn(source, shown, goal);
    if (inSight && inSight.kind !== 'printed') return { fault: inSight };
    // One line of the file says more than all of it, but only a line that is a whole input can stand alone.
    const isFair = ({ text }: TrialInput): boolean => !inSight || shown.text.includes(text);
    for (const input of hidden.filter(isFair)) {
      const fault = yield* faultOn(source, input, goal);
      if (fault) return { fault };
      yield;
    }
    const fault = inSight ?? (yield* faultAmong(variants, source, goal));
    if (fault) return { fault };
  }
  // The input stands for whatever file is named, so no run can show a wrong name.
  const name = strayFile(answer, goal.file);
  if (name === undefined) return { fault: null };
  return { fault: { kind: 'other file', name, system: answer.system, hidden: null, wanted: '' } };
}
