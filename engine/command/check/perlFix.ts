/** The fix for a call with a pattern in Perl's syntax. It is offered only once both lines have printed the same. */
import { type Message, msg, sentences } from '../../message.ts';
import { planOf } from '../line/plan.ts';
import { type Command, readCommand } from '../line/read.ts';
import { editCalls } from '../line/rewrite.ts';
import type { Runnable } from '../pipeline/call.ts';
import type { Form } from '../pipeline/forms.ts';
import { PipelineRun } from '../pipeline/run.ts';
import type { ToolCall } from '../pipeline/tool.ts';
import { spanOf } from '../shell/words.ts';
import { applyChanges, type CommandText, insertAt } from '../shell/writing.ts';

export interface PerlFix {
  label: Message;
  source: CommandText;
  /** What it keeps, and where it may not. */
  message: Message;
  /** Only where it may not. */
  caveats: Message[];
  forms: Form[];
  isApproximate: boolean;
}

/** After these, a `|` would take the output of more than the one call, or on another machine. */
const NO_PIPE_AFTER = /^(xargs|parallel|g?find|watch|eval|ssh|adb shell)$/;
const READS_STATUS = /&&|\|\||\$\?|(^|[\s;(])(if|elif|while|until|!|set -\w*e\w*)(\s|;|$)/;

export const readsStatus = ({ line }: CommandText): boolean => READS_STATUS.test(line);

export const isPerlCall = ({ call }: ToolCall): boolean =>
  call.regexes.some(({ syntax }) => syntax === 'perl');

const runnable = ({ call, doubt }: ToolCall): Runnable | null =>
  call.kind === 'runs' && !doubt ? call : null;

/** The line with more stages after the call at `index`. A redirection of its output goes to the last of them. */
function withStages(command: Command, index: number, stages: string[]): CommandText | null {
  const { program } = command.calls[index];
  const stage = command.script.pipelines
    .flatMap((pipeline) => pipeline.stages)
    .find(({ programs }) => programs[0] === program);
  if (!stage || program.wrappers.some((name) => NO_PIPE_AFTER.test(name))) return null;
  const text = stages.map((each) => ` | ${each}`).join('');
  const { source } = program.args.at(-1)!.word;
  const [, end] = stage.span;
  const rest = command.line.slice(spanOf(source)[1], end);
  if (/^\s*(>>?\s*[^\s<>]+)?$/.test(rest)) return applyChanges(command, [insertAt(source, 'end', text)]);
  const isPlain = !stage.output && source.at(-1)!.quoting.length === 0 && !/\n|>&/.test(rest);
  return isPlain ? applyChanges(command, [{ span: [end, end], text }]) : null;
}

function* finished(calls: readonly (Runnable | null)[], input: string): Generator<void, PipelineRun | null> {
  if (!calls.every((call) => call !== null)) return null;
  const run = new PipelineRun(calls, input);
  while (run.advance()) yield;
  return 'status' in run.ending! ? run : null;
}

/** `command` is the line as GNU's tools read it, and `index` is one into its calls. */
export function* perlFixOf(
  command: Command,
  index: number,
  subject: string,
  keepsStatus = readsStatus(command),
): Generator<void, PerlFix | null> {
  const toolCall = command.calls[index];
  const { tool, program } = toolCall;
  const call = runnable(toolCall);
  const replacement = call && tool.withoutPerl?.({ ...toolCall, call }, program);
  if (!replacement || command.script.errors.length > 0) return null;
  const { edits, sequel, forms, caveats, isApproximate } = replacement;
  const flow = command.flows.find(({ calls }) => calls.includes(toolCall));
  const isLast = command.script.pipelines.some(({ stages }) => stages.at(-1)!.programs.includes(program));
  const stages = !sequel ? [] : isLast && keepsStatus ? [sequel, 'grep .'] : [sequel];
  let source = editCalls(command, [{ program, edits }], { keepsValues: true });
  if (source && sequel) source = withStages(readCommand(source, command.system), index, stages);
  const after = source && readCommand(source, command.system);
  if (
    !source ||
    after?.calls.length !== command.calls.length + stages.length ||
    after.script.errors.length > 0
  )
    return null;

  // Where the stages before it cannot be run, the subject stands for what they print.
  const at = flow?.calls.indexOf(toolCall) ?? 0;
  const input = flow?.literal ?? subject;
  const earlier = flow && at > 0 ? yield* finished(planOf(flow, command).calls.slice(0, at), input) : null;
  const text = earlier?.output ?? input;
  const expected = yield* finished([call], text);
  const actual = yield* finished(after.calls.slice(index, index + 1 + stages.length).map(runnable), text);
  if (!expected || expected.output !== actual?.output) return null;
  const [meant, got] = [expected, actual].map(({ ending }) => 'status' in ending! && ending.status);
  if (stages.length !== 1 && meant !== got) return null;
  const all =
    stages.length === 1 && isLast
      ? [...caveats, msg`After the fix, the exit status is 0 even if nothing matches.`]
      : caveats;
  return {
    label: sequel ? msg('Use `grep -E` and sed') : msg('Use `grep -E`'),
    source,
    isApproximate,
    message: sentences(
      msg('Only GNU grep has `-P`. The fixed command prints the same output for this subject.'),
      ...all,
    ),
    caveats: all,
    forms: stages.length > 1 ? [...forms, 'exit status from grep'] : forms,
  };
}
