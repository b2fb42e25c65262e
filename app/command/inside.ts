/** Looks inside a running flow: at the text that reaches a regex, and at what happens to one line. */
import { readsRecords } from './finders/calls.ts';
import { planOf } from './plan.ts';
import type { Command, Flow, PlacedRegex } from './read.ts';
import { rerun } from './rerun.ts';
import { spanOf } from './shell/words.ts';
import { RUN_LIMITS } from './tools/limits.ts';
import { Run } from './tools/run.ts';
import type { Line, Seen, Step } from './tools/stage.ts';

export interface Reach {
  /** Each text that the regex is tried on, and the line that it came from. Null when only the subject can be shown. */
  texts: Seen['reached'] | null;
  /** Why these are not, or not all, the texts that would really reach it. */
  caveat: string | null;
}

function recordsOf(lines: readonly Line[]): Seen['reached'] {
  const records: Seen['reached'] = [];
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
    return { texts: null, caveat: 'The shell would not run this line, so this is the subject as it is.' };
  const plan = planOf(flow, { ...command, script: { ...command.script, errors: [] } });
  const wanted = call ? flow.calls.indexOf(call) : flow.calls.length;
  const probes = regex.tool === 'sed' && call !== null && wanted < plan.calls.length;
  const calls = plan.calls.slice(0, wanted + (probes ? 1 : 0));
  const blocker = calls.length < wanted ? flow.calls[calls.length].program.name : isDirect ? null : flow.stop;
  let caveat = blocker
    ? `\`${blocker}\` is not run, so this is the text before it.`
    : regex.tool === 'sed' && !probes
      ? 'This sed is not run, so this is its input.'
      : null;
  const isRecords = call !== null && readsRecords(call);
  if (calls.length === 0 && !isRecords) return { texts: null, caveat };

  const index = call?.regexes.findIndex(
    ({ argument, span }) => argument === regex.argument && span === regex.span,
  );
  const run = rerun(command, flow, calls, subject, probes ? { stage: wanted, regex: index } : undefined);
  while (run.advance()) yield;
  if (!run.ending || !('status' in run.ending))
    caveat = 'The command does not run to its end, so more text may reach it.';
  if (run.seen.reached.reduce((sum, { text }) => sum + text.length + 1, 0) > RUN_LIMITS.reached * 0.9)
    caveat ??= 'It is tried on so much text that the last of it may be left out.';
  if (errors.length > 0) caveat ??= 'This is what would reach the pattern.';
  const texts = probes
    ? run.seen.reached
    : isRecords
      ? recordsOf(run.lines)
      : run.lines.map(({ text, origin }) => ({ text: text.replace(/[\n\0]$/, ''), origin }));
  return { texts, caveat };
}

export interface StageTrace {
  name: string;
  /** Null for grep. */
  steps: Omit<Step, 'place'>[] | null;
  moreSteps: number;
  /** What came out of the stage for this line. */
  printed: string[];
}

const MOST_PRINTED = 20;
const LONGEST_SPACE = 1000;

/** What each stage does with one line of the subject, counted from 0. */
export function* traceOf(
  command: Command,
  flow: Flow,
  subject: string,
  line: number,
): Generator<void, StageTrace[]> {
  const { calls } = planOf(flow, command);
  const stages: StageTrace[] = [];
  const cut = (text: string): string =>
    text.length > LONGEST_SPACE ? `${text.slice(0, LONGEST_SPACE)}…` : text;
  for (const [stage, { tool }] of calls.entries()) {
    const run = new Run(calls.slice(0, stage + 1), subject, { stage, line });
    while ((run.lines.at(-1)?.origin ?? -1) <= line && run.advance()) yield;
    const steps = run.seen.steps.map(({ name, source, outcome, space, hold, printed }) => ({
      name,
      source,
      outcome,
      space: cut(space),
      hold: cut(hold),
      printed: cut(printed),
    }));
    stages.push({
      name: flow.calls[stage].program.name,
      steps: tool === 'sed' ? steps : null,
      moreSteps: run.seen.moreSteps,
      printed: run.lines
        .filter(({ origin }) => origin === line)
        .slice(0, MOST_PRINTED)
        .map(({ text }) => cut(text.replace(/\n$/, ''))),
    });
  }
  return stages;
}
