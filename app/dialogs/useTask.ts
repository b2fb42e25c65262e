import { useEffect, useState } from 'react';
import type { Message } from '../../engine/message.ts';
import { matchWorker } from '../connection/matchWorker.ts';
import { reasonOf } from '../worker/failure.ts';
import type { TaskName, Tasks } from '../worker/tasks/tasks.ts';

type Outcome<Name extends TaskName> = ReturnType<Tasks[Name]> | { reason: Message };

/** The match worker's answer for this input, or why it has none. Null until it comes. The input is JSON. */
export function useTask<Name extends TaskName>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): Outcome<Name> | null {
  const json = JSON.stringify(input);
  const [answer, setAnswer] = useState<{ json: string; outcome: Outcome<Name> } | null>(null);
  useEffect(() => {
    let isWanted = true;
    void matchWorker
      .runTask(name, JSON.parse(json))
      .catch((error: Error) => ({ reason: reasonOf(error) }))
      .then((outcome) => isWanted && setAnswer({ json, outcome }));
    return () => void (isWanted = false);
  }, [name, json]);
  return answer?.json === json ? answer.outcome : null;
}
