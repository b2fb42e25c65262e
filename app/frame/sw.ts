/** The service worker. It serves the files of its own version, and leaves every other address to the network. */
import { matchPrecache, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { ISOLATION } from '../cli/address.ts';
import { dropPredecessors, storeSuccessors } from './catalogueCache.ts';

/** The project is typed for a window, whose types clash with a service worker's. */
declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  addEventListener(
    type: 'install' | 'activate' | 'fetch',
    listener: (event: {
      request: Request;
      respondWith(response: Promise<Response>): void;
      waitUntil(done: Promise<unknown>): void;
    }) => void,
  ): void;
};

const FILES = self.__WB_MANIFEST;
const isCatalogue = ({ url }: PrecacheEntry): boolean => url.startsWith('assets/catalogue.');
const CATALOGUES = FILES.filter(isCatalogue).map(({ url }) => self.registration.scope + url);

const PAGE = 'index.html';
const OUR_TITLE = '<title>Leftmost';
const PATIENCE_MS = 1500;

/** What the server has at our address, if that is some other site. A server that is down or failing has none. */
async function otherSite(request: Request): Promise<Response | null> {
  const response = await fetch(request);
  if (response.status >= 500 || (await response.clone().text()).includes(OUR_TITLE)) return null;
  await self.registration.unregister();
  return response;
}

/** Few static hosts can be told to send a header. */
function isolated({ body, headers }: Response): Response {
  return new Response(body, { headers: { ...Object.fromEntries(headers), ...ISOLATION } });
}

/**
 * A port on localhost serves one project today and another tomorrow, so the server is asked first. While it is
 * still Leftmost, the page comes from the cache all the same: that one goes with the files that are cached.
 */
async function page(request: Request): Promise<Response> {
  const other = await Promise.race([
    otherSite(request).catch(() => null),
    new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MS, null)),
  ]);
  if (other) return other;
  const cached = await matchPrecache(PAGE);
  return cached ? isolated(cached) : fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(storeSuccessors(CATALOGUES)));

self.addEventListener('activate', (event) =>
  event.waitUntil(Promise.all([self.clients.claim(), dropPredecessors(CATALOGUES)])),
);

self.addEventListener('fetch', (event) => {
  const { mode, method, url } = event.request;
  const path = url.slice(self.registration.scope.length).replace(/[?#].*/, '');
  if (mode === 'navigate' && method === 'GET' && (path === '' || path === PAGE))
    event.respondWith(page(event.request));
});

precacheAndRoute(
  FILES.filter((file) => !isCatalogue(file)),
  { cleanURLs: false },
);
