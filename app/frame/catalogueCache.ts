/**
 * Keeps catalogues for offline use. The service worker stores all other files at the first visit, but a catalogue
 * is stored only when the reader has used its language.
 */
import type { Catalogue } from '../../engine/message.ts';

const NAME = 'leftmost-catalogues';

/** There is none on plain HTTP, or when storage is blocked. */
async function openCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(NAME);
  } catch {
    return undefined;
  }
}

/** An address has a hash of the content in it, so a stored copy is never out of date. */
export async function loadTexts(address: string, mayStore: boolean): Promise<Catalogue['texts']> {
  const cache = mayStore ? await openCache() : undefined;
  const stored = await cache?.match(address).catch(() => undefined);
  if (stored) return stored.json();
  const response = await fetch(address);
  if (!response.ok) throw new Error(response.statusText);
  // It is read first, because some hosts answer every unknown address with a page.
  const texts = await response.clone().json();
  cache?.put(address, response).catch(() => undefined);
  return texts;
}

/** The address without its hash, which is the same in every version. */
const stemOf = (address: string): string => address.replace(/-[\w-]{8}\.json$/, '');

/** For a new version, whose catalogues are at `addresses`. It stores those whose language has been used. */
export async function storeSuccessors(addresses: string[]): Promise<void> {
  const cache = await caches.open(NAME);
  const used = (await cache.keys()).map(({ url }) => stemOf(url));
  await cache.addAll(addresses.filter((address) => used.includes(stemOf(address))));
}

/** For when the old version has stopped. Another copy of the site on the same origin keeps its own. */
export async function dropPredecessors(addresses: string[]): Promise<void> {
  const cache = await caches.open(NAME);
  for (const { url } of await cache.keys())
    if (!addresses.includes(url) && addresses.map(stemOf).includes(stemOf(url))) await cache.delete(url);
}
