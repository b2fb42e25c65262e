/** The way to `indexedDb.ts` from the first load, which leaves it out. `storageGuard.ts` brings it before it is needed. */

/** Null after a failure to load, which has its own notice. */
export const database = (): Promise<typeof import('./indexedDb.ts') | null> =>
  import('./indexedDb.ts').catch(() => null);

/** The length and two 32-bit hashes. `crypto.subtle` is missing on plain HTTP, and cannot answer at once. */
export function keyOf(text: Iterable<string>): string {
  let [length, a, b] = [0, 0x811c9dc5, 0x2545f491];
  for (const part of text) {
    length += part.length;
    for (let i = 0; i < part.length; i++) {
      const code = part.charCodeAt(i);
      a = Math.imul(a ^ code, 0x01000193);
      b = Math.imul(b ^ (b >>> 15) ^ code, 0x2c1b3c6d);
    }
  }
  return [length, a >>> 0, b >>> 0].map((number) => number.toString(36)).join('-');
}
