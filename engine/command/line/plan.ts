/** How much of a flow can be run, and what is to be said of the rest. */
import type { Command, Flow } from './read.ts';
import type { Runnable, System } from '../pipeline/call.ts';

export interface RunPlan {
  /** The calls from the first on, as far as they can be run. */
  calls: Runnable[];
  /** Why the real command would not run. */
  error: string | null;
  /** Why the output of `calls` is not yet the flow's. */
  stop: string | null;
}

/** Why nothing would run. After an open quote the shell waits for the rest, so the line may only be unfinished. */
export function shellProblem({
  script: { errors },
}: Command): { error: string } | { unknown: string } | null {
  if (errors.length === 0) return null;
  const { message } = errors[0];
  return message.startsWith('unterminated')
    ? { unknown: `The shell would wait for the rest of the line: ${message}.` }
    : { error: `The shell would refuse this line: ${message}.` };
}

export function planOf(flow: Flow, command: Command): RunPlan {
  const calls: Runnable[] = [];
  const problem = shellProblem(command);
  if (problem)
    return 'error' in problem
      ? { calls, ...problem, stop: null }
      : { calls, error: null, stop: problem.unknown };
  let stop = flow.stop && `\`${flow.stop}\` is not run.`;
  for (const { call, doubt } of flow.calls) {
    const reason = calls.at(-1)?.inPlace ? '`sed -i` prints nothing, so the next stage gets no text.' : doubt;
    if (reason || call.kind !== 'runs') {
      stop = reason ?? (call.kind === 'runs' ? null : call.problem.message);
      break;
    }
    calls.push(call);
  }
  const [error = null] = [...flow.calls, ...flow.beyond].flatMap(({ call, doubt }) =>
    call.kind === 'refused' && !doubt ? [call.problem.message] : [],
  );
  return { calls, error, stop };
}

/** The pipeline's exit status, given that of its last grep or sed. */
export function statusOf({ calls, isNegated }: Flow, own: number, system: System): number {
  const { failure } = calls.at(-1)!.program;
  const failures = { xargs: system === 'macos' ? 1 : 123, plain: 1, ignored: 0 };
  const status = failure && own !== 0 ? failures[failure] : own;
  return isNegated ? Number(status === 0) : status;
}
