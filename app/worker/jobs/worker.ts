/** The worker's entry: it keeps the subject, and starts a job for each query. */
import { applyEdits } from '../../../engine/syntax/edits.ts';
import { Analysis } from '../analysis/analysis.ts';
import { type Board, pin } from '../board.ts';
import { reasonOf } from '../failure.ts';
import { loaded, withCode } from '../loading.ts';
import type { Reply, Request } from '../messages.ts';
import { Job } from './job.ts';
import { Runs } from './runs.ts';

let subject = '';
let analysis: Analysis | null = null;
let runs = new Runs();
let job: Job | null = null;
let board: Board | null = null;

function post(reply: Reply, transfer: Transferable[] = []): void {
  if (board && reply.type === 'findings' && reply.findings.marks)
    reply.isPinned = pin(board, reply.revision, reply.findings.marks.data);
  self.postMessage(reply, { transfer });
}

async function runTask({ id, name, input }: Extract<Request, { type: 'task' }>): Promise<void> {
  try {
    const { tasks } = await loaded(import('../tasks/tasks.ts'));
    post({ type: 'answer', id, output: await withCode(() => tasks[name](input as never, subject)) });
  } catch (error) {
    post({ type: 'answer', id, error: reasonOf(error as Error) });
  }
}

self.onmessage = ({ data: request }: MessageEvent<Request>) => {
  if (request.type === 'task') return void runTask(request);
  job?.cancel();
  switch (request.type) {
    case 'board':
      board = request.board;
      return;
    case 'subject':
      subject = request.text;
      return;
    case 'edit':
      subject = applyEdits(subject, request.edits);
      return;
    case 'query': {
      post({ type: 'started' });
      const { query } = request;
      // A cold link would take one more round trip if awk were asked for only once the line has been read.
      if (/awk\s/.test(query.asked.command?.line ?? ''))
        import('../../../engine/command/tools/awk/index.ts').catch(() => undefined);
      if (analysis?.revision !== query.revision) {
        analysis = new Analysis(query, query.isUntried ? '' : subject, analysis);
        runs = new Runs();
      }
      job = new Job(analysis, runs, query, post);
      // A rejection would pass unseen. As an error event, it makes the page replace this worker.
      job.run().catch(reportError);
    }
  }
};

post({ type: 'ready' });
