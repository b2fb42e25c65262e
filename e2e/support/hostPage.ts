import { createServer } from 'node:http';

/** Serves a page on another site than the playground's, which is on 127.0.0.1. `show` returns the page's address. */
export async function serveHostPage() {
  let body = '';
  const server = createServer((_, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' })
      .end(
        `<!doctype html><meta name="viewport" content="width=device-width"><title>A course</title>${body}`,
      ),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  let pages = 0;
  return {
    show: (html) => ((body = html), `http://localhost:${server.address().port}/${++pages}`),
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
