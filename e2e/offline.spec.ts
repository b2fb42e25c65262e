import { appendFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { isControlled, serve, stop } from './support/offline.ts';
import { expect, Playground, test } from './support/playground.ts';

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit it works offline, lessons included, and has a manifest to install by @quick', async ({
    app,
    page,
    context,
  }) => {
    await app.open();
    await isControlled(page);
    const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
    expect([errors, JSON.parse(data)]).toMatchObject([
      [],
      { display: 'standalone', start_url: './', icons: [{ sizes: '192x192' }, { sizes: '512x512' }] },
    ]);
    await context.setOffline(true);
    await page.reload();
    await expect(app.status).toHaveText('7 matches');
    await app.button('Learn').click();
    await page.getByRole('link', { name: 'Bracket expressions' }).click();
    await page.getByRole('button', { name: 'A small calculation' }).click();
    await page.getByLabel('Your answer').fill('[0-9][-+/][0-9]');
    await expect(page.getByText('Correct.')).toBeVisible();
  });

  test('from the second visit on, the page is isolated on a host that sends no header for it', async ({
    page,
  }) => {
    const server = await serve('dist', 0);
    server.prependListener('request', (_, response) => {
      const writeHead = response.writeHead.bind(response);
      response.writeHead = (status, headers) =>
        writeHead(status, { 'Content-Type': headers['Content-Type'] });
    });
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      await isControlled(page);
      expect(await page.evaluate('crossOriginIsolated')).toBe(false);
      const app = new Playground(page);
      await app.subject.fill('typed just before');
      await page.reload();
      expect(await page.evaluate('crossOriginIsolated')).toBe(true);
      await expect(app.subject).toHaveText('typed just before');
      await expect(app.status).toHaveText('No match');
    } finally {
      await stop(server);
    }
  });

  test('an update waits for the tab to close, and the work is there afterwards', async ({ page, context }, {
    outputDir,
  }) => {
    cpSync('dist', outputDir, { recursive: true });
    let server = await serve(outputDir, 0);
    const { port } = server.address();
    try {
      await page.goto(`http://127.0.0.1:${port}/`);
      await isControlled(page);
      await new Playground(page).pattern.fill('before the update');
      await stop(server);
      appendFileSync(`${outputDir}/sw.js`, '\n// the next version');
      server = await serve(outputDir, port);
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await expect(page.getByText('A new version is ready.')).toBeVisible();
      await expect(new Playground(page).pattern).toHaveText('before the update');
      await page.goto('about:blank');
      const next = new Playground(await context.newPage());
      await next.page.goto(`http://127.0.0.1:${port}/`);
      await expect(next.pattern).toHaveText('before the update');
    } finally {
      await stop(server);
    }
  });

  test('it serves only its own page, and gives way to another site on the same port', async ({ page }, {
    outputDir,
  }) => {
    cpSync('dist', `${outputDir}/ours`, { recursive: true });
    writeFileSync(`${outputDir}/ours/sibling.html`, '<p>A sibling');
    mkdirSync(`${outputDir}/theirs`);
    writeFileSync(`${outputDir}/theirs/index.html`, '<p>Another site');
    let server = await serve(`${outputDir}/ours`, 0);
    const { port } = server.address();
    const textAt = async (path) => (
      await page.goto(`http://127.0.0.1:${port}/${path}`),
      page.locator('body')
    );
    try {
      await textAt('');
      await isControlled(page);
      await expect(await textAt('licences.txt')).toContainText('MIT');
      await expect(await textAt('sibling.html')).toHaveText('A sibling');
      await stop(server);
      await expect(await textAt('?from=mail')).toContainText('7 matches');
      server = await serve(`${outputDir}/theirs`, port);
      await expect(await textAt('')).toHaveText('Another site');
      expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
    } finally {
      await stop(server);
    }
  });
});

test.describe('when code cannot be fetched', () => {
  test.use({ expectsErrors: true });

  test('opening a file or a dialog says so, and offers a reload that keeps the text', async ({
    app,
    page,
  }) => {
    await app.open();
    await app.pattern.fill('typed');
    await page.route('**/assets/{files,dialogs}-*.js', (route) => route.abort());
    const message = page.getByText('A part of Leftmost could not be loaded');
    await app.openFile('a.txt', 'a');
    await expect(message).toBeInViewport();
    await app.button('Dismiss').click();
    await app.button('Examples').click();
    await expect(message).toBeInViewport();
    await page.unrouteAll();
    await Promise.all([page.waitForEvent('load'), app.button('Reload').click()]);
    await expect(app.pattern).toHaveText('typed');
  });
});
