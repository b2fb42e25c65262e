/** A small static file server for the built playground. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { extname, join, sep } from 'node:path';
import { HEADERS } from './address.ts';

const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.webmanifest': 'application/manifest+json',
};

/** The files are read once, and a request only picks among them, so no path can lead outside `folder`. */
export function createSiteServer(folder: string): Server {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const files = new Map(
    names.map((name) => [`/${name.replaceAll(sep, '/')}`, readFileSync(join(folder, name))]),
  );

  return createServer(({ method, url = '/' }, response) => {
    const path = url.replace(/\?.*/s, '').replace(/\/$/, '/index.html');
    const file = files.get(path);
    if (method !== 'GET' && method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    if (!file) return void response.writeHead(404, { 'Content-Type': TYPES['.txt']! }).end('Not found\n');
    response.writeHead(200, {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Length': file.length,
      'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      ...HEADERS,
    });
    response.end(file);
  });
}
