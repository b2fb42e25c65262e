/** The build setting for the public address, and the built site on a plain static host. */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { createSiteServer } from '../app/cli/serve.ts';
import { Playground } from './support/playground.ts';
import { buildFor, publishSite } from './support/publishedSite.ts';

test('the site works under a sub-path of a static host, and its links lead there', async ({ page }) => {
  const site = await publishSite();
  try {
    const app = new Playground(page);
    await page.goto(`${site.url}?from=mail#v=1&c=grep+an&s=banana`);
    await expect(page.getByRole('region', { name: 'Output' })).toContainText('banana');
    expect(await page.evaluate('crossOriginIsolated')).toBe(false);
    await app.button('Share').click();
    await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(
      `${site.url}#v=1&len=15&c=grep+an&s=banana`,
    );
    expect(site.requests.filter((path) => !path.startsWith(new URL(site.url).pathname))).toEqual([]);
  } finally {
    await site.stop();
  }
});

test('a copy on this computer gives links to the public address, and asks nothing of it', async ({ page }, {
  outputDir,
}) => {
  const address = 'https://leftmost.example/tools';
  await buildFor(address, outputDir);
  const server = createSiteServer(outputDir);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const elsewhere = [];
  await page.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => (elsewhere.push(route.request().url()), route.abort()),
  );
  try {
    const app = new Playground(page);
    await page.goto(`http://127.0.0.1:${server.address().port}/#v=1&p=an&s=banana`);
    await app.button('Share').click();
    const link = `${address}/#v=1&len=10&p=an&s=banana`;
    await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(link);
    await expect.poll(() => app.clipboard()).toBe(link);
    await expect(app.dialog).not.toContainText('your own computer');

    await page.getByRole('radio', { name: 'Embed' }).check();
    expect(await page.getByLabel('Code to embed').inputValue()).toContain(`src="${address}/#v=1&amp;embed=`);
    await expect(app.dialog).not.toContainText('your own computer');
    const preview = page.frameLocator('iframe');
    await expect(preview.getByRole('status')).toHaveText('2 matches');
    await expect(preview.getByRole('link', { name: 'Open in Leftmost' })).toHaveAttribute('href', link);
    expect(elsewhere).toEqual([]);
  } finally {
    server.close().closeAllConnections();
  }
});

// eslint-disable-next-line no-empty-pattern -- Playwright reads a test's needs from this pattern.
test('the links of `leftmost check` lead to the public address', async ({}, { outputDir }) => {
  await buildFor('https://leftmost.example/', `${outputDir}/lib/app/cli`, '--config', 'cli.config.ts');
  writeFileSync(`${outputDir}/package.json`, '{ "type": "module" }');
  const { stdout } = spawnSync(
    process.execPath,
    [`${outputDir}/lib/app/cli/main.js`, 'check', '--links', '-'],
    {
      input: "grep -E '(a'\n",
      encoding: 'utf8',
    },
  );
  expect(stdout).toContain('https://leftmost.example/#v=1&');
});

// eslint-disable-next-line no-empty-pattern -- Playwright reads a test's needs from this pattern.
test('a bad public address fails the build, and says why', async ({}, { outputDir }) => {
  await expect(buildFor('leftmost.example/tools/', outputDir)).rejects.toThrow(
    'LEFTMOST_SITE is not an address that links can use. It must begin with https:// or http://.',
  );
});

test('a page whose files do not arrive says so, and a whole one does not', async ({ page }) => {
  const message = page.getByText('Leftmost could not load its files.');
  await new Playground(page).open();
  await expect(message).toBeHidden();
  await page.route('**/assets/*', (route) => route.abort());
  await page.reload();
  await expect(message).toBeVisible();
});
