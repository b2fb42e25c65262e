import { msg } from '../../engine/message.ts';
import { dismiss, report } from '../notices.ts';

/**
 * Registers the service worker that keeps the site for offline use. A new version waits until every tab is
 * closed: an open page is never reloaded, and never loses the files of its own version.
 */
export async function keepOffline(): Promise<void> {
  if (!import.meta.env.PROD) return;
  try {
    const registration = await navigator.serviceWorker.register('./sw.js');
    const announce = (): void => {
      // The first version waits for a moment too, and WebKit may already name it as the controller then.
      const { waiting, active } = registration;
      if (waiting && active && waiting !== active && navigator.serviceWorker.controller)
        report('update', 'info', msg`A new version is ready. It starts after you close every Leftmost tab.`);
      else dismiss('update');
    };
    registration.addEventListener('updatefound', () =>
      registration.installing?.addEventListener('statechange', announce),
    );
    announce();
  } catch {
    // There is none on plain HTTP, or when storage is blocked. The page works without it.
  }
}
