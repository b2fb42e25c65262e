import { report } from '../notices.ts';

/**
 * Registers the service worker that keeps the site for offline use. A new version waits until every tab is
 * closed: an open page is never reloaded, and never loses the files of its own version.
 */
export async function keepOffline(): Promise<void> {
  if (!import.meta.env.PROD) return;
  try {
    const registration = await navigator.serviceWorker.register('./sw.js');
    const announce = (): void => {
      if (registration.waiting && navigator.serviceWorker.controller) {
        report('update', 'info', 'A new version is ready. It starts after you close every Leftmost tab.');
      }
    };
    registration.addEventListener('updatefound', () =>
      registration.installing?.addEventListener('statechange', announce),
    );
    announce();
  } catch {
    // There is none on plain HTTP, or when storage is blocked. The page works without it.
  }
}
