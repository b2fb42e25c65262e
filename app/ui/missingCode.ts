/** What happens when code that loads on demand does not arrive. */
import { msg } from '../../engine/message.ts';
import { dismiss, report } from '../notices.ts';

const TOPIC = 'missing code';
const failures = new WeakSet<Error>();

export const MISSING_CODE = msg`A part of Leftmost could not be loaded. You may be offline, or the site may have been updated.`;

/** A browser remembers a module that failed to load until the page is loaded again. */
export const RELOAD = { label: msg`Reload`, run: (): void => location.reload() };

/** The build routes every `import()` of the page through this event, so no caller needs to report it. */
export function reportMissingCode(): void {
  addEventListener('vite:preloadError', ({ payload }) => {
    failures.add(payload);
    report(TOPIC, 'problem', MISSING_CODE, RELOAD);
  });
}

export function isMissingCode(error: Error): boolean {
  return failures.has(error);
}

/** For a caller that shows the message in the place of what is missing. */
export function withdrawReport(): void {
  dismiss(TOPIC);
}
