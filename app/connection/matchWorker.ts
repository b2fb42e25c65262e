/** Ties the stores to the worker: each change of the work or the view becomes a query. */
import type { Text } from '@codemirror/state';
import { dismiss, report, retry, runRetries } from '../notices.ts';
import { useWork, type WorkState } from '../work/store.ts';
import { type WorkerHost, WorkerClient } from '../worker/client.ts';
import type { Asked, Query, Request } from '../worker/messages.ts';
import { spawn } from '../worker/spawn.ts';
import { questions, useScope } from './questions.ts';
import { latestResults, receive, receiveInFrame } from './results.ts';

/** What to tell a worker that has the text `before`: the edit if it is known, and else the whole text. */
export function subjectChange(before: Text, subject: Text, edit: WorkState['lastEdit']): Request {
  if (edit?.before !== before) return { type: 'subject', text: subject.toString() };
  const changes: Extract<Request, { type: 'edit' }>['changes'] = [];
  edit.changes.iterChanges((from, to, _from, _to, text) => changes.push([from, to, text.toString()]));
  return { type: 'edit', changes };
}

/** `topic` is that of its notice. */
export function newClient(topic: string, host: Pick<WorkerHost, 'subject' | 'receive'>): WorkerClient {
  const message = 'A part of the engine could not be loaded, so advice and warnings may be missing.';
  const client: WorkerClient = new WorkerClient({
    ...host,
    spawn,
    lacksCode: (isLacking) =>
      isLacking
        ? report(
            topic,
            'problem',
            message,
            retry(() => client.renew()),
          )
        : dismiss(topic),
  });
  return client;
}

export const matchWorker = newClient('engine code', {
  subject: () => useWork.getState().subject.toString(),
  receive,
});

function currentQuery(): Query {
  const { revision, pattern, options, focus, step, stepView } = useWork.getState();
  const { viewport, stoppedRevision } = useScope.getState();
  const asked: Asked = Object.fromEntries(questions.getState().all.map(({ name, input }) => [name, input]));
  // The step is part of the work, so it goes out with the change that it belongs to.
  if (step !== null) asked.step = { at: step, view: stepView, focus };
  return { revision, pattern, options, viewport, focus, stopped: stoppedRevision === revision, asked };
}

/** Runs just before the frame that shows an edit, which can then show its highlights too. */
function lookForMarks(): void {
  const { revision } = useWork.getState();
  const marks = latestResults.getState().marks?.revision !== revision && matchWorker.takeMarks(revision);
  if (marks) receiveInFrame(revision, marks);
}

let last = '';
let isScheduled = false;

/** Sends the query if it has changed. A key calls this, so that the worker can run while the editor is laid out. */
export function sendQuery(): void {
  isScheduled = false;
  if (useWork.getState().isUnread) return matchWorker.start();
  const query = currentQuery();
  const key = JSON.stringify(query);
  if (key !== last) matchWorker.query(query);
  last = key;
}

/** One user action may change several stores. The microtask joins them, and adds no delay. */
function schedule(): void {
  if (!isScheduled) queueMicrotask(sendQuery);
  isScheduled = true;
}

export function connectEngine(): void {
  useWork.subscribe(({ subject, lastEdit, revision }, before) => {
    if (revision !== before.revision) requestAnimationFrame(lookForMarks);
    if (subject !== before.subject) matchWorker.tell(subjectChange(before.subject, subject, lastEdit));
    schedule();
  });
  addEventListener('online', runRetries);
  useScope.subscribe(schedule);
  questions.subscribe(schedule);
  sendQuery();
}
