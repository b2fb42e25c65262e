/** The built site, with two additions for what WebDriver cannot do: hear a page's errors, and be as narrow as a phone. */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSiteServer } from '../../app/cli/serve.ts';

/** Runs in the page, before its own code. The list lasts through a reload. */
function recordFaults() {
  const record = (fault) => (sessionStorage.faults = `${sessionStorage.faults ?? ''}${fault}\n`);
  // When a lazy panel appears while WebKit reports sizes, it says so once, and reports the rest in the next frame.
  // A real loop says so in every frame.
  let deferrals = 0;
  addEventListener('error', ({ message }) => {
    if (!message.startsWith('ResizeObserver loop') || ++deferrals > 2) record(message);
  });
  addEventListener('unhandledrejection', ({ reason }) => record(reason));
  addEventListener('securitypolicyviolation', (event) =>
    record(`The policy ${event.violatedDirective} blocked ${event.blockedURI} in ${event.sourceFile}`),
  );
  console.error = (...parts) => record(parts.join(' '));
}

/** The site is served here too. */
export const SUB_PATH = 'tools/leftmost/';

const PHONE =
  '<!doctype html><body style="margin: 0"><iframe width="390" height="844" style="border: 0"></iframe>';

/** Each call has a new port, and so an origin with nothing stored. */
export async function serveSite() {
  const folder = mkdtempSync(join(tmpdir(), 'leftmost-'));
  const page = readFileSync('dist/index.html', 'utf8').replace(
    '<title>',
    '<script src="faults.js"></script>$&',
  );
  const files = { 'index.html': page, 'faults.js': `(${recordFaults})();`, 'phone.html': PHONE };
  for (const copy of [folder, join(folder, SUB_PATH)]) {
    cpSync('dist', copy, { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFileSync(join(copy, name), text);
  }
  const server = createSiteServer(folder);
  rmSync(folder, { recursive: true });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
