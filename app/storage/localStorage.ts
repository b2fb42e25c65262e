/** Browser storage that never throws. It may be blocked, full, or hold anything. */
const PREFIX = 'leftmost.';

export type WriteResult = 'saved' | 'full' | 'blocked';

export function failureOf(error: unknown): Exclude<WriteResult, 'saved'> {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

export function readStored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null');
  } catch {
    return null;
  }
}

/** Null removes the key. */
export function writeStored(key: string, value: unknown): WriteResult {
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return 'saved';
  } catch (error) {
    return failureOf(error);
  }
}

/** What follows `start` in each key that begins with it. */
export function storedKeys(start: string): string[] {
  try {
    const whole = PREFIX + start;
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(whole) ? [key.slice(whole.length)] : [],
    );
  } catch {
    return [];
  }
}
