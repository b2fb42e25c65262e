/** What each stage of a command does with one line of the subject. */
import type { CommandSource } from '../../../engine/command/line/read.ts';
import { type StageTrace, traceOf } from '../../../engine/command/line/trace.ts';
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
    if (!flow) return { stages: [] };
    for (const tracing = traceOf(command, flow, analysis.subject, input.origin); ;) {
      const { done, value: stages } = tracing.next();
      if (done) return { stages };
      yield stages && { stages };
    }
  },
);
