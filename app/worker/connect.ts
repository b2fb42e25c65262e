/** Ties the stores to the worker: each change of the work or the view becomes a query. */
import { receive } from '../state/results.ts';
import { useWork } from '../state/store.ts';
import { useView } from '../state/view.ts';
import { WorkerClient } from './client.ts';
import type { Query, Request } from './protocol.ts';

export const engine = new WorkerClient({
  spawn: () => new Worker(new URL('./jobs/worker.ts', import.meta.url), { type: 'module' }),
  subject: () => useWork.getState().subject.toString(),
  receive,
});

function currentQuery(): Query {
  const { revision, pattern, options, focus, step, stepView, replacement, occurrence, tests } =
    useWork.getState();
  const { viewport, resultTab, matchPage, stoppedRevision } = useView.getState();
  return {
    revision,
    pattern,
    options,
    viewport,
    focus,
    stopped: stoppedRevision === revision,
    step: step === null ? null : { at: step, view: stepView },
    why: resultTab === 'why',
    page: resultTab === 'matches' ? matchPage : null,
    substitution: resultTab === 'substitute' && replacement !== null ? { replacement, occurrence } : null,
    tests: tests.length > 0 ? tests.map(({ text }) => text) : null,
  };
}

export function connectEngine(): void {
  let last = '';
  let isScheduled = false;
  const send = (): void => {
    isScheduled = false;
    const query = currentQuery();
    const key = JSON.stringify(query);
    if (key !== last) engine.query(query);
    last = key;
  };
  // One user action may change both stores. The microtask joins them, and adds no delay.
  const schedule = (): void => {
    if (!isScheduled) queueMicrotask(send);
    isScheduled = true;
  };

  useWork.subscribe(({ subject, lastEdit }, before) => {
    if (subject !== before.subject) {
      const changes: Extract<Request, { type: 'edit' }>['changes'] = [];
      if (lastEdit?.before !== before.subject) engine.tell({ type: 'subject', text: subject.toString() });
      else {
        lastEdit.changes.iterChanges((from, to, _from, _to, text) =>
          changes.push([from, to, text.toString()]),
        );
        engine.tell({ type: 'edit', changes });
      }
    }
    schedule();
  });
  useView.subscribe(schedule);
  send();
}
