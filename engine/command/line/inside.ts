/** Looks inside a running flow, at the text that reaches a regex. */
import { type Message, msg } from '../../message.ts';
import { RUN_LIMITS } from '../pipeline/limits.ts';
import type { Line, TriedText } from '../pipeline/stage.ts';
import { spanOf } from '../shell/words.ts';
import { planOf } from './plan.ts';
import type { Command, PlacedRegex } from './read.ts';
import { rerun } from './rerun.ts';

export interface Reach {
  /** Each text that the regex is tried on, and the line that it came from. Null when only the subject can be shown. */
  texts: TriedText[] | null;
  /** Why these are not, or not all, the texts that would really reach it. */
  caveat: Message | null;
}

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

export function* reachOf(command: Command, regex: PlacedRegex, subject: string): Generator<void, Reach> {
  const { flow, call, isDirect } = regex.upstream!;
  // While a quote or a next stage is half typed, the stages before it are clear enough.
  const { errors } = command.script;
  if (errors.some(({ span }) => span[0] < spanOf(regex.argument.word.source)[0]))
    return { texts: null, caveat: msg`The shell would not run this line, so this is the subject as it is.` };
  const plan = planOf(flow, { ...command, script: { ...command.script, errors: [] } });
  const wanted = call ? flow.calls.indexOf(call) : flow.calls.length;
  const hasSteps = Boolean(call?.tool.hasSteps);
  const probes = hasSteps && wanted < plan.calls.length;
  const calls = plan.calls.slice(0, wanted + (probes ? 1 : 0));
  const blocker = calls.length < wanted ? flow.calls[calls.length].program.name : isDirect ? null : flow.stop;
  let caveat = blocker
    ? msg`\`${blocker}\` is not run, so this is the text before it.`
    : hasSteps && !probes
      ? msg`This ${regex.tool} is not run, so this is its input.`
      : null;
  const isRecords = call?.call.kind === 'runs' && call.call.readsRecords;
  if (calls.length === 0 && !isRecords) return { texts: null, caveat };

  const index =
    call?.regexes.findIndex(({ argument, span }) => argument === regex.argument && span === regex.span) ?? -1;
  const reached: TriedText[] = [];
  const run = rerun(
    command,
    flow,
    calls,
    subject,
    probes ? { stage: wanted, regex: { index, reached } } : undefined,
  );
  while (run.advance()) yield;
  if (!run.ending || !('status' in run.ending))
    caveat = msg`The command does not run to its end, so more text may reach it.`;
  if (reached.reduce((sum, { text }) => sum + text.length + 1, 0) > RUN_LIMITS.reached * 0.9)
    caveat ??= msg`It is tried on so much text that the last of it may be left out.`;
  if (errors.length > 0) caveat ??= msg`This is what would reach the pattern.`;
  const texts = probes
    ? reached
    : isRecords
      ? recordsOf(run.lines)
      : run.lines.map(({ text, origin }) => ({ text: text.replace(/[\n\0]$/, ''), origin }));
  return { texts, caveat };
}
