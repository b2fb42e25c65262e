import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';

const PATH = '/courses/leftmost/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Runs Vite's build with this public address. Each has a folder of its own, so two may run at once. */
export const buildFor = (address, folder, ...more) =>
  promisify(execFile)(
    process.execPath,
    ['node_modules/vite/bin/vite.js', 'build', '--bypass-lock', '--outDir', folder, ...more],
    {
      env: { ...process.env, LEFTMOST_SITE: address },
    },
  );

/**
 * Builds the site for its public address, and serves it there as a plain static host does: under a sub-path, and
 * with no header for isolation.
 */
export async function publishSite() {
  const folder = mkdtempSync(join(tmpdir(), 'leftmost-'));
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const path = new URL(url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    try {
      const file = readFileSync(join(folder, path));
      const type = TYPES[extname(path)] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, 'Access-Control-Allow-Origin': '*' }).end(file);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}${PATH}`;
  await buildFor(url, join(folder, PATH));
  async function stop() {
    await new Promise((resolve) => server.close(resolve).closeAllConnections());
    rmSync(folder, { recursive: true });
  }
  return { url, requests, stop };
}
