/** Ties the stores to one worker: it keeps the worker's subject in step, and each change becomes a query. */
import type { Text } from '@codemirror/state';
import { useLayoutEffect } from 'react';
import { msg } from '../../engine/message.ts';
import type { Edit } from '../../engine/syntax/edits.ts';
import { batched } from '../batched.ts';
import { dismiss, report, retry } from '../notices.ts';
import { useWork } from '../work/store.ts';
import { WorkerClient, type WorkerHost } from '../worker/client.ts';
import type { FindingName, InputOf } from '../worker/findings/index.ts';
import type { Asked, Query, Request } from '../worker/messages.ts';
import { spawn } from '../worker/spawn.ts';

interface Purpose extends Pick<WorkerHost, 'receive'> {
  subject(): Text;
  /** Null while there is nothing to ask yet. */
  query(asked: Asked): Query | null;
}

const LACKS_CODE = msg`A part of the engine could not be loaded, so notes and warnings may be missing.`;

/** What to tell a worker that has the text `before`: the edit if it is known, and else the whole text. */
function subjectChange(before: Text, after: Text): Request {
  const { subject, lastEdit } = useWork.getState();
  if (subject !== after || lastEdit?.before !== before) return { type: 'subject', text: after.toString() };
  const edits: Edit[] = [];
  lastEdit.changes.iterChanges((from, to, _from, _to, text) =>
    edits.push({ span: [from, to], text: String(text) }),
  );
  return { type: 'edit', edits };
}

export class Connection {
  /** For a notice: it replaces the worker. */
  readonly retry = retry(() => this.client.renew());
  readonly runTask: WorkerClient['runTask'] = (name, input) => this.client.runTask(name, input);
  readonly takeMarks: WorkerClient['takeMarks'] = (revision) => this.client.takeMarks(revision);
  private readonly client: WorkerClient;
  private standing = {};
  private readonly questions = new Set<[FindingName, unknown]>();
  /** What the worker has. Null until `start`. */
  private subject: Text | null = null;
  private lastQuery = '';
  private readonly schedule = batched(() => this.send());

  /** `topic` is that of its notice. */
  constructor(
    topic: string,
    private readonly purpose: Purpose,
  ) {
    this.client = new WorkerClient({
      spawn,
      subject: () => String(this.subject),
      receive: purpose.receive,
      lacksCode: (isLacking) =>
        isLacking ? report(topic, 'problem', LACKS_CODE, this.retry) : dismiss(topic),
    });
  }

  /** Sends the first query, and another whenever one of the stores changes it. */
  start(...stores: { subscribe(listener: () => void): unknown }[]): void {
    this.subject = this.purpose.subject();
    for (const store of stores) store.subscribe(() => this.follow());
    this.send();
  }

  private follow(): void {
    const subject = this.purpose.subject();
    if (subject !== this.subject) this.client.tell(subjectChange(this.subject!, subject));
    this.subject = subject;
    this.schedule();
  }

  /** Sends the query if it has changed. A key calls this, so that the worker can run while the editor is laid out. */
  send(): void {
    if (!this.subject) return;
    const query = this.purpose.query({ ...this.standing, ...Object.fromEntries(this.questions) });
    if (!query) return this.client.start();
    const json = JSON.stringify(query);
    if (json !== this.lastQuery) this.client.query(query);
    this.lastQuery = json;
  }

  /** Replaces the questions that stand whichever panels are shown. */
  alwaysAsk(questions: { [Name in FindingName]?: Partial<InputOf<Name>> }): void {
    this.standing = questions;
    this.schedule();
  }

  /** Asks until the returned function is called. Of several who ask for one finding, the last decides its input. */
  ask<Name extends FindingName>(name: Name, input: Partial<InputOf<Name>>): () => void {
    const question: [FindingName, unknown] = [name, input];
    this.questions.add(question);
    this.schedule();
    return () => {
      this.questions.delete(question);
      this.schedule();
    };
  }
}

/** Asks while the component is mounted and the input is not null. */
export function useQuestion(connection: Connection, name: FindingName, input: unknown): void {
  const json = JSON.stringify(input);
  useLayoutEffect(
    () => (json === 'null' ? undefined : connection.ask(name, JSON.parse(json))),
    [connection, name, json],
  );
}
