/** Starts workers. One can be started ahead of its client, so that its code loads while the page's does. */
import workerUrl from './jobs/worker.ts?worker&url';

interface Spare {
  worker: Worker;
  /** That it is ready, or that it could not be loaded. */
  news?: Event;
}

const spares: Spare[] = [];

/**
 * A sandboxed frame has no origin, so it may start a worker only from a script of its own making. This one imports
 * the real script, and holds back the messages that come meanwhile.
 */
function inSandbox(url: string): Worker {
  // eslint-disable-next-line local/no-bare-text -- It is code.
  const script = `const early = [];
onmessage = (event) => early.push(event);
import(${JSON.stringify(url)}).then(() => early.splice(0).forEach((event) => onmessage(event)), reportError);`;
  return new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
}

const newWorker = (): Worker =>
  origin === 'null'
    ? inSandbox(new URL(workerUrl, location.href).href)
    : new Worker(workerUrl, { type: 'module' });

/** Starts or stops workers until `count` of them are waiting for a client. */
export function setSpareWorkers(count: number): void {
  for (const { worker } of spares.splice(count)) worker.terminate();
  while (spares.length < count) {
    const spare: Spare = { worker: newWorker() };
    spare.worker.onmessage = spare.worker.onerror = (event: Event) => void (spare.news = event);
    spares.push(spare);
  }
}

/** The caller must set its handlers at once. They then hear what a spare worker said while it waited. */
export function spawn(): Worker {
  const { worker, news } = spares.shift() ?? { worker: newWorker() };
  if (news) queueMicrotask(() => worker.dispatchEvent(news));
  return worker;
}
