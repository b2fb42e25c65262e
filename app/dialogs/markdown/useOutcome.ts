import { useEffect, useState } from 'react';
import { changedFields, type OpenWork } from '../../work/work.ts';
import { WorkerClient } from '../../worker/client.ts';
import { spawn } from '../../worker/spawn.ts';
import { isFinal, type Outcome, queryFor, withResults } from './outcome.ts';

/** After this long, what is finished can be copied without the rest. */
const PATIENCE_MS = 3000;

/** Works on a worker of its own, because the page's may hold other text. Returns the function that stops it. */
function run(work: OpenWork, onNews: (outcome: Outcome) => void): () => void {
  let outcome: Outcome = {};
  let isLate = false;
  const client = new WorkerClient({
    spawn,
    subject: () => work.subject.toString(),
    lacksCode: () => undefined,
    receive(_, results) {
      const wasRead = 'command' in outcome;
      outcome = withResults(outcome, results);
      if (isFinal(work, outcome)) client.stop();
      else if (!wasRead && outcome.command) client.query(queryFor(work, outcome));
      if (isLate || isFinal(work, outcome)) onNews(outcome);
    },
  });
  const timer = setTimeout(() => ((isLate = true), onNews(outcome)), PATIENCE_MS);
  client.query(queryFor(work, outcome));
  return () => (clearTimeout(timer), client.stop());
}

/** Cutting a subject makes a new text each time, even of the same lines. */
const runsAlike = (a: OpenWork, b: OpenWork): boolean =>
  changedFields(a, b).every(
    (field) => field === 'title' || field === 'note' || (field === 'subject' && a.subject.eq(b.subject)),
  );

/** What the work gives when it is run. Null until that is known, or overdue. */
export function useOutcome(work: OpenWork): Outcome | null {
  const [ran, setRan] = useState(work);
  const [answer, setAnswer] = useState<{ ran: OpenWork; outcome: Outcome } | null>(null);
  if (!runsAlike(ran, work)) setRan(work);
  useEffect(() => run(ran, (outcome) => setAnswer({ ran, outcome })), [ran]);
  return answer?.ran === ran ? answer.outcome : null;
}
