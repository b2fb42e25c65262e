/** Looks inside a running flow, at the text that reaches a regex. */
import { type Message, msg } from '../../message.ts';
import { RUN_LIMITS } from '../pipeline/limits.ts';
import { PipelineRun } from '../pipeline/run.ts';
import type { Line, TriedText } from '../pipeline/stage.ts';
import type { ToolCall } from '../pipeline/tool.ts';
import { textOf } from '../shell/traced.ts';
import { spanOf } from '../shell/words.ts';
import { planDespiteErrors } from './plan.ts';
import type { Command, PlacedRegex } from './read.ts';
import { rerun } from './rerun.ts';

export type Reach =
  /** Null stands for the subject itself. `caveat` says why other text may reach the regex too. */
  | { texts: TriedText[] | null; caveat: Message | null }
  /** No text reaches the regex, or we cannot tell which does. Then it gets no verdict. */
  | { untried: 'nothing' | 'unknown'; why: Message };

const unknown = (why: Message): Reach => ({ untried: 'unknown', why });
const unknownAfter = (name: string): Reach =>
  unknown(msg`Leftmost cannot tell what \`${name}\` prints, so it does not try this pattern.`);

const LONGEST_CALL = 30;

/** Enough of a call to tell it from another of the same tool. */
function shortText({ program: { name, args } }: ToolCall): string {
  const words = [...new Set(args.map(({ word }) => word))];
  const text = [name, ...words.map(({ source }) => textOf(source))].join(' ');
  return text.length > LONGEST_CALL || /[`\n]/.test(text) ? name : text;
}

const nothingFrom = (call: ToolCall): Reach => ({
  untried: 'nothing',
  why: msg`No text reaches this pattern, because \`${shortText(call)}\` prints nothing.`,
});

function recordsOf(lines: readonly Line[]): TriedText[] {
  const records: TriedText[] = [];
  let isOpen = false;
  for (const { text, origin } of lines) {
    for (const piece of text.split(/(?<=\0)/)) {
      if (!isOpen) records.push({ text: '', origin });
      isOpen = !piece.endsWith('\0');
      records.at(-1)!.text += isOpen ? piece : piece.slice(0, -1);
    }
  }
  return records;
}

/** `isKept` lets the next run of the flow go on from this one. */
export function* reachOf(
  command: Command,
  regex: PlacedRegex,
  subject: string,
  { isKept = true } = {},
): Generator<void, Reach> {
  const { flow, call, isDirect } = regex.upstream!;
  // While a quote or a next stage is half typed, the stages before it are clear enough.
  const { errors } = command.script;
  if (errors.some(({ span }) => span[0] < spanOf(regex.argument.word.source)[0]))
    return unknown(msg`The shell would not run this command, so Leftmost does not try this pattern.`);
  const plan = planDespiteErrors(flow, command);
  const wanted = call ? flow.calls.indexOf(call) : flow.calls.length;
  const hasSteps = Boolean(call?.tool.hasSteps);
  const probes = hasSteps && wanted < plan.calls.length;
  const calls = plan.calls.slice(0, wanted + (probes ? 1 : 0));

  const { incomplete } = plan.calls.at(-1) ?? {};
  if (incomplete && plan.calls.length <= wanted) return unknown(incomplete);
  const blocker = calls.length < wanted ? flow.calls[calls.length].program.name : isDirect ? null : flow.stop;
  if (blocker) return unknownAfter(blocker);
  if (!isDirect) return nothingFrom(flow.calls.at(-1)!);
  if (hasSteps && !probes && !regex.seesInput)
    return unknown(
      msg`Leftmost does not run this ${regex.tool} command, so it cannot tell what text reaches this pattern.`,
    );
  let caveat =
    hasSteps && !probes
      ? msg`Leftmost does not run this ${regex.tool} command, so the text shown is the command’s input.`
      : null;
  const isRecords = call?.call.kind === 'runs' && call.call.readsRecords;
  if (calls.length === 0 && !isRecords) return { texts: null, caveat };

  const index =
    call?.regexes.findIndex(({ argument, span }) => argument === regex.argument && span === regex.span) ?? -1;
  const reached: TriedText[] = [];
  const probe = probes ? { stage: wanted, regex: { index, reached } } : undefined;
  const run = isKept ? rerun(command, flow, calls, subject, probe) : new PipelineRun(calls, subject, probe);
  while (run.advance()) {
    if (probes) run.dropOutput();
    yield;
  }
  const hasEnded = 'status' in run.ending!;
  if (!hasEnded) caveat = msg`The command did not run to its end, so more text may reach this pattern.`;
  if (reached.reduce((sum, { text }) => sum + text.length + 1, 0) > RUN_LIMITS.reached * 0.9)
    caveat ??= msg`A large amount of text reaches this pattern, so the last part may not be shown.`;
  if (errors.length > 0) caveat ??= msg`This text would reach the pattern.`;
  const texts = probes
    ? reached
    : isRecords
      ? recordsOf(run.lines)
      : run.lines.map(({ text, origin }) => ({ text: text.replace(/[\n\0]$/, ''), origin }));
  if (texts.length > 0 || subject === '') return { texts, caveat };
  if (!hasEnded) return unknownAfter(flow.calls[run.ending!.stage].program.name);
  const silent = run.links
    .slice(1, wanted + 1)
    .findIndex(({ output }) => output.closed && output.lines.length === 0);
  if (silent >= 0) return nothingFrom(flow.calls[silent]);
  return {
    untried: 'nothing',
    why: msg`No text reaches this pattern: with this subject, ${regex.tool} never tries it.`,
  };
}
