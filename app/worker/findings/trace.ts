/** What each stage of a command does with one line of the subject. */
import { type StageTrace, traceOf } from '../../command/inside.ts';
import type { CommandSource } from '../../command/read.ts';
import { commandOf } from './commandOf.ts';
import { finding, type Steps } from './finding.ts';

export default finding(
  'text',
  function* (
    { analysis },
    input: CommandSource & { flow: number; origin: number },
  ): Steps<{ stages: StageTrace[] }> {
    const command = commandOf(analysis, input);
    const flow = command.flows[input.flow];
    return { stages: flow ? yield* traceOf(command, flow, analysis.subject, input.origin) : [] };
  },
);
