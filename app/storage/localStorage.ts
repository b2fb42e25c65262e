/** Browser storage that never throws. It may be blocked, full, or hold anything. */
import { IS_EMBEDDED } from '../links/embedded.ts';

const PREFIX = 'leftmost.';

/** An embedded view belongs to its host page, so it sees nothing that the reader has saved, and saves nothing. */
function storage(): Storage {
  if (IS_EMBEDDED) throw new Error('An embedded view has no storage.');
  return localStorage;
}

export type WriteResult = 'saved' | 'full' | 'blocked';

export function failureOf(error: unknown): Exclude<WriteResult, 'saved'> {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

export function readStored(key: string): unknown {
  try {
    return JSON.parse(storage().getItem(PREFIX + key) ?? 'null');
  } catch {
    return null;
  }
}

/** Null removes the key. */
export function writeStored(key: string, value: unknown): WriteResult {
  try {
    if (value === null) storage().removeItem(PREFIX + key);
    else storage().setItem(PREFIX + key, JSON.stringify(value));
    return 'saved';
  } catch (error) {
    return failureOf(error);
  }
}

/** What follows `start` in each key that begins with it. */
export function storedKeys(start: string): string[] {
  try {
    const whole = PREFIX + start;
    return Object.keys(storage()).flatMap((key) => (key.startsWith(whole) ? [key.slice(whole.length)] : []));
  } catch {
    return [];
  }
}
