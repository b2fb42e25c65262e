/**
 * The page's end of the worker. Only the newest query matters, so at most one waits to be sent.
 *
 * The worker pauses often enough to notice a new query, but a single call into the engine cannot be
 * interrupted. If it does not take up a new query in time, it is replaced.
 */
import { msg, sentences } from '../../engine/message.ts';
import { type Board, newBoard, pinned } from './board.ts';
import { failure } from './failure.ts';
import type { FindingName } from './findings/index.ts';
import type { PartialResults, Query, Reply, Request } from './messages.ts';
import type { TaskName, Tasks } from './tasks/tasks.ts';

const PATIENCE_MS = 300;
/** A query that kills this many workers in a row is given up. */
const MOST_DEATHS = 3;

export interface WorkerHost {
  spawn(): Worker;
  /** The whole subject, for a worker that has just started. */
  subject(): string;
  receive(revision: number, findings: PartialResults): void;
  /** Hears that the worker has failed to load some of its code, and again when that worker is gone. */
  lacksCode(isLacking: boolean): void;
}

interface PendingTask {
  request: Request;
  resolve(output: unknown): void;
  reject(error: Error): void;
}

/** Scrolling, or asking for more, is no reason to throw away a long job: a new worker would have to repeat it. */
function stillWants(latest: Query, running: Query, computing: FindingName | null): boolean {
  const cause = ({ focus, asked }: Query): string => JSON.stringify([focus, computing && asked[computing]]);
  return cause(latest) === cause(running);
}

export class WorkerClient {
  private worker: Worker | null = null;
  private board: Board | null = null;
  /** The last revision whose marks were taken from the board. */
  private taken: number | null = null;
  private latest: Query | null = null;
  /** The query that was sent and is not yet taken up, and the one that is being answered. */
  private sent: Query | null = null;
  private running: Query | null = null;
  private computing: FindingName | null = null;
  private isReady = false;
  private lacksCode = false;
  /** A browser remembers an import that failed, so only a new worker may do better. */
  private hasFailedTask = false;
  private renewal: Promise<void> | null = null;
  private deaths = 0;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private readonly tasks = new Map<number, PendingTask>();
  private taskCount = 0;

  constructor(private readonly host: WorkerHost) {}

  /** Passes on a change to the subject. A worker that starts later gets the whole of it instead. */
  tell(request: Request): void {
    this.worker?.postMessage(request);
  }

  /** Starts the worker ahead of its first query. */
  start(): void {
    if (!this.worker && !this.latest) this.restart();
  }

  query(query: Query): void {
    if (query.revision !== this.latest?.revision) this.deaths = 0;
    this.latest = query;
    if (!this.worker) return this.restart();
    if (!this.sent) this.tell({ type: 'query', query: (this.sent = query) });
    this.watch();
  }

  /** The first marks of the newest query, if the worker has found them. It never waits. */
  takeMarks(revision: number): Int32Array | null {
    const marks = this.board && revision === this.latest?.revision ? pinned(this.board, revision) : null;
    if (marks) this.taken = revision;
    return marks;
  }

  /** Replaces the worker, but only once the next one has loaded. Offline, the old one may be the last that can. */
  renew(): Promise<void> {
    return (this.renewal ??= new Promise<void>((resolve) => {
      const next = this.host.spawn();
      next.onmessage = () => {
        this.restart(next);
        this.isReady = true;
        resolve();
      };
      next.onerror = (event) => {
        event.preventDefault();
        next.terminate();
        if (this.lacksCode) this.host.lacksCode(true);
        resolve();
      };
    }).finally(() => (this.renewal = null)));
  }

  async runTask<Name extends TaskName>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<ReturnType<Tasks[Name]>> {
    if (this.hasFailedTask) await this.renew();
    return new Promise<ReturnType<Tasks[Name]>>((resolve, reject) => {
      const request: Request = { type: 'task', id: ++this.taskCount, name, input };
      this.tasks.set(request.id, { request, resolve: resolve as PendingTask['resolve'], reject });
      if (this.worker) this.tell(request);
      else this.restart();
    });
  }

  private watch(): void {
    const { sent, running, latest } = this;
    const isWanted =
      this.tasks.size > 0 || (running && latest && stillWants(latest, running, this.computing));
    const isUrgent = latest?.stopped || latest?.revision !== (running ?? sent)?.revision;
    if (this.isReady && sent && (isUrgent || !isWanted))
      this.watchdog ??= setTimeout(() => this.restart(), PATIENCE_MS);
  }

  private calm(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
  }

  /** Ends the worker. The next query starts another. */
  stop(): void {
    this.calm();
    this.worker?.terminate();
    this.worker = this.sent = this.running = null;
    if (this.lacksCode) this.host.lacksCode(false);
    this.isReady = this.lacksCode = this.hasFailedTask = false;
  }

  private restart(worker = this.host.spawn()): void {
    this.stop();
    this.worker = worker;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => worker === this.worker && this.handle(data);
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.worker) this.bury(event.message);
    };
    // The old worker may go on writing to its own for a moment.
    this.board = newBoard();
    if (this.board) this.tell({ type: 'board', board: this.board });
    this.tell({ type: 'subject', text: this.host.subject() });
    if (this.latest) this.tell({ type: 'query', query: (this.sent = this.latest) });
    for (const { request } of this.tasks.values()) this.tell(request);
  }

  private bury(cause: string | undefined): void {
    if (++this.deaths < MOST_DEATHS) return this.restart();
    const message = sentences(
      this.lacksCode
        ? msg`The engine stopped, because a part of it could not be loaded.`
        : cause
          ? msg`The engine stopped (${cause}).`
          : msg`The engine stopped, because it could not be loaded.`,
      msg`Your text is safe. The next edit starts the engine again. If that fails too, reload the page.`,
    );
    this.stop();
    if (this.latest)
      this.host.receive(this.latest.revision, {
        tally: { count: 0, state: 'refused', progress: 0, message },
      });
    for (const { reject } of this.tasks.values()) reject(failure(message));
    this.tasks.clear();
  }

  private handle(reply: Reply): void {
    switch (reply.type) {
      case 'ready':
        this.isReady = true;
        return;
      case 'missing code':
        if (!this.lacksCode) this.host.lacksCode((this.lacksCode = true));
        return;
      case 'started':
        this.calm();
        this.running = this.sent;
        this.sent = this.computing = null;
        if (this.latest !== this.running) this.query(this.latest!);
        return;
      case 'computing':
        this.computing = reply.name;
        return this.watch();
      case 'findings':
        if (reply.isLast) this.running = null;
        if (reply.isPinned && reply.revision === this.taken) delete reply.findings.marks;
        return this.host.receive(reply.revision, reply.findings);
      case 'answer': {
        const task = this.tasks.get(reply.id);
        this.tasks.delete(reply.id);
        this.hasFailedTask ||= reply.error !== undefined;
        return reply.error === undefined ? task?.resolve(reply.output) : task?.reject(failure(reply.error));
      }
    }
  }
}
