/** Large subjects and opened files, in IndexedDB. Each is stored once, under a key made from it, and never changed. */
import type { Text } from '@codemirror/state';
import { type IDBPDatabase, openDB } from 'idb';
import { failureOf, type WriteResult } from './localStorage.ts';

const STORE = 'subjects';

async function withDatabase<T>(act: (database: IDBPDatabase) => Promise<T>): Promise<T> {
  const database = await openDB('leftmost', 1, { upgrade: (created) => created.createObjectStore(STORE) });
  return act(database).finally(() => database.close());
}

/** Does nothing if it is there already. A browser closes every connection when it clears storage, so it tries twice. */
export async function putSubject(
  key: string,
  content: Text | Uint8Array,
  isLastTry = false,
): Promise<WriteResult> {
  try {
    await withDatabase(async (database) => {
      const { store, done } = database.transaction(STORE, 'readwrite');
      const write = async (): Promise<unknown> =>
        (await store.count(key)) ||
        store.put(content instanceof Uint8Array ? content : content.toString(), key);
      await Promise.all([write(), done]);
    });
    return 'saved';
  } catch (error) {
    const failure = failureOf(error);
    return isLastTry || failure === 'full' ? failure : putSubject(key, content, true);
  }
}

/** Undefined when it is gone, or the browser refuses. */
export function getSubject(key: string): Promise<unknown> {
  return withDatabase((database) => database.get(STORE, key)).catch(() => undefined);
}

/** `isUsed` is asked inside the transaction, so that no other tab can store a subject in between. */
export async function dropSubjects(isUsed: (key: string) => boolean): Promise<void> {
  await withDatabase(async (database) => {
    const { store, done } = database.transaction(STORE, 'readwrite');
    const drop = async (): Promise<unknown> =>
      Promise.all((await store.getAllKeys()).map((key) => isUsed(key as string) || store.delete(key)));
    await Promise.all([drop(), done]);
  }).catch(() => undefined);
}
