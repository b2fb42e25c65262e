/** How much of a flow can be run, and what is to be said of the rest. */
import { type Message, msg, sentences } from '../../message.ts';
import type { System } from '../../systems/tools.ts';
import { type Call, isInPlace, type Runnable } from '../pipeline/call.ts';
import { SHARED_QUIRKS } from '../pipeline/quirks.ts';
import type { ToolCall } from '../pipeline/tool.ts';
import { syntaxFault } from '../shell/faults.ts';
import type { Command, Flow } from './read.ts';
import { shellDoubt } from './shells.ts';

export interface RunPlan {
  /** The calls from the first on, as far as they can be run. */
  calls: Runnable[];
  /** Why the real command would not run. */
  error: Message | null;
  /** Why the output of `calls` is not yet the flow's. */
  stop: Message | null;
}

/** Why nothing would run. After an open quote the shell waits for the rest, so the line may only be unfinished. */
export function shellProblem({
  script: { errors },
}: Command): { error: Message } | { unknown: Message } | null {
  if (errors.length === 0) return null;
  const { words, isUnfinished } = errors[0];
  return isUnfinished
    ? { unknown: sentences(msg`The shell would wait for the rest of the command.`, syntaxFault(words)) }
    : { error: sentences(msg`The shell would reject this command.`, syntaxFault(words)) };
}

/** Why what one call prints cannot be handed to the next. */
function obstacleAfter({ tool, call }: ToolCall, next: Call): Message | undefined {
  if (isInPlace(call)) return msg`\`${tool.name} -i\` prints nothing, so the next stage receives no text.`;
  return next.onlyCountsLines && call.prints === 'lines' ? undefined : call.incomplete;
}

/** The calls that can run, even if a quote or a stage after them is only half typed. */
export function planDespiteErrors(flow: Flow, command: Command): RunPlan {
  return planOf(flow, { ...command, script: { ...command.script, errors: [] } });
}

/** With `last`, the flow is taken to end at that stage. */
export function planOf(flow: Flow, command: Command, last: number | null = null): RunPlan {
  if (last !== null) flow = { ...flow, calls: flow.calls.slice(0, last + 1), beyond: [], stop: null };
  const calls: Runnable[] = [];
  const problem = shellProblem(command);
  if (problem)
    return 'error' in problem
      ? { calls, ...problem, stop: null }
      : { calls, error: null, stop: problem.unknown };
  const otherShell = shellDoubt(command, flow.calls[0].program);
  if (otherShell) return { calls, error: null, stop: otherShell };
  let stop = flow.stop === null ? null : msg`Leftmost does not run \`${flow.stop}\`.`;
  for (const { call, doubt } of flow.calls) {
    const before = flow.calls[calls.length - 1];
    const reason = (before && obstacleAfter(before, call)) ?? doubt;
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

/** The pipeline's exit status, given that of its last call. */
export function statusOf({ calls, isNegated }: Flow, own: number, system: System): number {
  const { failure } = calls.at(-1)!.program;
  const failures = { xargs: SHARED_QUIRKS.xargsFailure[system], plain: 1, ignored: 0 };
  const status = failure && own !== 0 ? failures[failure] : own;
  return isNegated ? Number(status === 0) : status;
}
