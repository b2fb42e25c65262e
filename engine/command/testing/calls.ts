/** For tests: runs a call to its end, and beside the real tool. */
import { word } from '../../message.ts';
import type { Call } from '../pipeline/call.ts';
import { PipelineRun } from '../pipeline/run.ts';

type Outcome = { output: string; status: number } | { error: string } | { unknown: string };

function outcomeOf(call: Call, input: string): Outcome {
  if (call.kind !== 'runs')
    return call.kind === 'refused'
      ? { error: word(call.problem.message) }
      : { unknown: word(call.problem.message) };
  const running = new PipelineRun([call], input);
  const ending = running.finish();
  if ('status' in ending) return { output: running.output, status: ending.status };
  return 'error' in ending
    ? { error: word(ending.error.message) }
    : { unknown: word(ending.unknown.message) };
}

interface Trial {
  args: string[];
  input: string;
}

/** `refuses` tells the real tool's refusal from its result. */
export function besideReal(
  trials: Trial[],
  read: (args: string[]) => Call,
  real: (trial: Trial) => { status: number; stdout: string; stderr: string },
  refuses: (status: number, stderr: string) => boolean,
): { wrong: unknown[]; known: number; ran: number } {
  const report = { wrong: [] as unknown[], known: 0, ran: 0 };
  for (const { args, input } of trials) {
    const ours = outcomeOf(read(args), input);
    // That includes the scripts that never end.
    if ('unknown' in ours) continue;
    const { status, stdout, stderr } = real({ args, input });
    const isRefused = refuses(status, stderr);
    const isRight =
      'error' in ours ? isRefused : !isRefused && ours.output === stdout && ours.status === status;
    if (!isRight) report.wrong.push({ args, input, ours, real: { stdout, status, stderr } });
    report.known++;
    if (!isRefused) report.ran++;
  }
  return report;
}
