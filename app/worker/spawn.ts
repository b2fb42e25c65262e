/** Starts workers. One can be started ahead of its client, so that its code loads while the page's does. */

interface Spare {
  worker: Worker;
  /** That it is ready, or that it could not be loaded. */
  news?: Event;
}

const spares: Spare[] = [];

const newWorker = (): Worker => new Worker(new URL('./jobs/worker.ts', import.meta.url), { type: 'module' });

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
