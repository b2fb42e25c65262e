/** Where `npx leftmost` and `npm start` serve. It is fixed, because the browser keeps saved work per host and port. */
export const HOST = '127.0.0.1';
export const DEFAULT_PORT = 10032;

/**
 * Lets the page share memory with its worker, in Chromium. The older pair of headers for that must be on the
 * worker's scripts too, so that a host or a cache that dropped one would stop the engine.
 */
export const ISOLATION = { 'document-isolation-policy': 'isolate-and-require-corp' };

/** For the built files, which are public. A sandboxed frame has no origin, and gets scripts only with the second. */
export const HEADERS = { ...ISOLATION, 'access-control-allow-origin': '*' };
