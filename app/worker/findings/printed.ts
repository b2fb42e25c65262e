/** One page of what a command prints. The page comes as soon as it is full, and the exit status at the end. */
import { planOf, statusOf } from '../../../engine/command/line/plan.ts';
import type { CommandSource } from '../../../engine/command/line/read.ts';
import { rerun } from '../../../engine/command/line/rerun.ts';
import type { Message } from '../../../engine/message.ts';
import { type Page, type PageRequest, Pager } from '../analysis/paging.ts';
import { commandOf } from './commandOf.ts';
import { finding, type Steps } from './finding.ts';

export interface Printed {
  page: Page | null;
  /** Null while it runs. `next` is the stage that the lines would go into. */
  ending: { status: number; note?: Message } | { error: Message } | { stop: Message; next?: string } | null;
  /** Lines in all, once it has ended. */
  count: number;
}

export default finding(
  'text',
  function* (
    { analysis },
    { flow: index, page, ...source }: CommandSource & { flow: number; page: PageRequest },
  ): Steps<Printed> {
    const command = commandOf(analysis, source);
    const flow = command.flows[index];
    if (!flow) return { page: null, ending: null, count: 0 };
    const { calls, error, stop } = planOf(flow, command);
    if (error || calls.length === 0)
      return { page: null, ending: error ? { error } : { stop: stop! }, count: 0 };

    const run = rerun(command, flow, calls, analysis.subject);
    const pager = new Pager(run.lines, page);
    let isShown = false;
    while (run.advance()) {
      const full: Page | null = isShown ? null : pager.take();
      isShown ||= full !== null;
      yield full ? { page: full, ending: null, count: 0 } : undefined;
    }
    const end = run.ending!;
    const ending =
      'error' in end
        ? { error: end.error.message }
        : 'unknown' in end
          ? { stop: end.unknown.message }
          : stop
            ? { stop, next: flow.calls[calls.length]?.program.name ?? flow.stop ?? undefined }
            : { status: statusOf(flow, end.status, source.system), note: end.note?.message };
    return { page: pager.finish(), ending, count: run.lines.length };
  },
);
