import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { word } from '../../engine/message.ts';
import { pin } from './board.ts';
import { WorkerClient } from './client.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers().unstubAllGlobals());

/** A client whose first worker has taken up revision 1, and is busy with it. */
function busyClient(wants = {}) {
  const workers = [];
  const receive = vi.fn();
  const lacksCode = vi.fn();
  const spawn = () => {
    const worker = {
      inbox: [],
      terminate: vi.fn(),
      postMessage: (message) => worker.inbox.push(message),
      say: (data) => worker.onmessage({ data }),
    };
    return workers[workers.push(worker) - 1];
  };
  const client = new WorkerClient({ spawn, subject: () => 'text', receive, lacksCode });
  client.query({ revision: 1, ...wants });
  workers[0].say({ type: 'ready' });
  workers[0].say({ type: 'started' });
  return { client, workers, receive, lacksCode };
}

const summary = ({ inbox }) => inbox.map((message) => message.query?.revision ?? message.type);
const die = (worker) => worker.onerror({ message: 'out of memory', preventDefault() {} });

test('queries that pile up behind a busy worker are dropped, all but the newest', () => {
  const { client, workers } = busyClient();
  for (const revision of [2, 3, 4]) client.query({ revision });
  workers[0].say({ type: 'started' });
  expect(summary(workers[0])).toEqual(['subject', 1, 2, 4]);
});

test('a worker that stays stuck is replaced, and the new one gets the subject and the newest query', () => {
  const { client, workers, receive } = busyClient();
  client.query({ revision: 2 });
  client.query({ revision: 3 });
  vi.advanceTimersByTime(1000);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(summary(workers[1])).toEqual(['subject', 3]);
  workers[0].say({ type: 'findings', revision: 1, findings: {} });
  expect(receive).not.toHaveBeenCalled();
});

test('scrolling does not cost a long job its progress, but Stop does end it', () => {
  const { client, workers } = busyClient();
  client.query({ revision: 1, viewport: [[5, 9]] });
  vi.advanceTimersByTime(5000);
  expect(workers).toHaveLength(1);
  client.query({ revision: 1, stopped: true });
  vi.advanceTimersByTime(1000);
  expect(workers).toHaveLength(2);
});

test.each([
  ['opening Why', null, {}, { asked: { why: true } }, 1],
  ['starting to step', 'why', { why: true }, { asked: { why: true, step: { at: 0 } } }, 1],
  ['leaving the list for Substitute', null, { page: 2 }, { asked: { output: { replacement: 'x' } } }, 1],
  ['closing Why', 'why', { why: true }, { asked: {} }, 2],
  ['choosing another match', null, {}, { asked: {}, focus: { index: 1 } }, 2],
  ['editing a test line', 'tests', { tests: ['a'] }, { asked: { tests: ['ab'] } }, 2],
])('a long computation is kept only while it is wanted: %s', (_, name, asked, after, workerCount) => {
  const { client, workers } = busyClient({ asked });
  workers[0].say({ type: 'computing', name });
  client.query({ revision: 1, ...after });
  vi.advanceTimersByTime(1000);
  expect(workers).toHaveLength(workerCount);
});

test('a task outlives the worker that it was first given to', async () => {
  const { client, workers } = busyClient();
  const answer = client.runTask('convert', {});
  die(workers[0]);
  workers[1].say({ type: 'answer', id: workers[1].inbox.at(-1).id, output: 'done' });
  expect(await answer).toBe('done');
});

test('a query that kills worker after worker is given up with a message, until the next edit', () => {
  const { client, workers, receive } = busyClient();
  for (let i = 0; i < 3; i++) die(workers[i]);
  expect(workers).toHaveLength(3);
  const { state, message } = receive.mock.lastCall[1].tally;
  expect(state).toBe('refused');
  expect(word(message)).toContain('out of memory');
  client.query({ revision: 2 });
  expect(summary(workers[3])).toEqual(['subject', 2]);
});

test('marks that were taken from the board do not come a second time, but later ones do', () => {
  vi.stubGlobal('crossOriginIsolated', true);
  const { client, workers, receive } = busyClient();
  const data = Int32Array.of(0, 1, 2);
  expect(client.takeMarks(1)).toBeNull();
  pin(workers[0].inbox[0].board, 1, data);
  expect([client.takeMarks(2), client.takeMarks(1)]).toEqual([null, data]);
  for (const isPinned of [true, false])
    workers[0].say({ type: 'findings', revision: 1, findings: { marks: { data } }, isPinned });
  expect(receive.mock.calls).toEqual([
    [1, {}],
    [1, { marks: { data } }],
  ]);
});

test('a worker that lacks code is reported once, and kept until another has loaded', async () => {
  const { client, workers, lacksCode } = busyClient();
  for (let i = 0; i < 2; i++) workers[0].say({ type: 'missing code' });
  await Promise.all([client.renew(), client.renew(), die(workers[1])]);
  expect([workers.length, workers[0].terminate.mock.calls.length]).toEqual([2, 0]);
  await Promise.all([client.renew(), workers[2].say({ type: 'ready' })]);
  expect(summary(workers[2])).toEqual(['subject', 1]);
  expect(lacksCode.mock.calls.flat()).toEqual([true, true, false]);
});

test('after a task has failed, the next one gets a new worker', async () => {
  const { client, workers } = busyClient();
  const first = client.runTask('convert', {});
  workers[0].say({ type: 'answer', id: 1, error: 'not loaded' });
  await expect(first).rejects.toThrow('not loaded');
  const second = client.runTask('convert', {});
  workers[1].say({ type: 'ready' });
  await vi.waitFor(() => expect(summary(workers[1])).toEqual(['subject', 1, 'task']));
  workers[1].say({ type: 'answer', id: 2, output: 'done' });
  expect(await second).toBe('done');
});
