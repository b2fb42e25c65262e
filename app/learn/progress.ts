/** What has been solved and typed in the course. Each exercise has its own key, so two tabs do not collide. */
import { create } from 'zustand';
import { readStored, storedKeys, writeStored } from '../state/storage.ts';

export interface Progress {
  solved?: boolean;
  answer?: string;
}

const KEY = 'exercise.';

function read(id: string): Progress {
  const { solved, answer } = (readStored(KEY + id) ?? {}) as Record<string, unknown>;
  return { solved: solved === true, answer: typeof answer === 'string' ? answer : undefined };
}

export const useProgress = create<Record<string, Progress | undefined>>(() =>
  Object.fromEntries(storedKeys(KEY).map((id) => [id, read(id)])),
);

export function recordProgress(id: string, change: Progress): void {
  const known = useProgress.getState()[id];
  const progress = {
    ...known,
    ...change,
    solved: Boolean(change.solved || known?.solved || read(id).solved),
  };
  useProgress.setState({ [id]: progress });
  writeStored(KEY + id, { v: 1, ...progress });
}
