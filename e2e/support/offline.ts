/** For tests of the service worker, which need a server that they can stop and replace. */
import { createSiteServer } from '../../app/cli/serve.ts';

export const isControlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

export const serve = (folder, port) =>
  new Promise((resolve) => {
    const server = createSiteServer(folder).listen(port, '127.0.0.1', () => resolve(server));
  });

export const stop = (server) => new Promise((resolve) => server.close(resolve).closeAllConnections());
