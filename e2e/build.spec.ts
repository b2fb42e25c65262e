/** What must hold of the built files. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { deflateSync } from 'node:zlib';
import ts from 'typescript';
import { expect, test } from './support/playground.ts';
import { firstLoadBytes } from './support/size.ts';

test('the first load is at most 260 KB of gzipped JavaScript, under a strict policy @quick', async ({
  app,
  page,
}) => {
  expect(await firstLoadBytes(page, () => app.open())).toBeLessThanOrEqual(260_000);
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toContain('unsafe');
});

test('no script imports the worker’s entry, which WebKit would run a second time @quick', async ({
  app,
  page,
}) => {
  await app.open();
  const entry = basename(page.workers()[0].url());
  const importsOf = (name) =>
    ts
      .preProcessFile(readFileSync(`dist/assets/${name}`, 'utf8'))
      .importedFiles.map(({ fileName }) => basename(fileName));
  expect(importsOf(entry)).not.toEqual([]);
  const scripts = readdirSync('dist/assets').filter((name) => name.endsWith('.js'));
  expect(scripts.filter((name) => importsOf(name).includes(entry))).toEqual([]);
});

/**
 * Opens a link through a network that answers only in round trips. Each entry of `trips` names the scripts that must
 * all be asked for before any is answered. Nothing is answered after the last, so a page that needs one more trip
 * never finishes, however fast the machine is.
 */
async function openInTrips(page, hash, trips) {
  const held = [];
  const nameOf = (route) => /^(\w+)-.*\.js$/.exec(basename(route.request().url()))?.[1];
  await page.context().route('**/assets/*.js', (route) => void held.push(route));
  await page.goto(`./#v=1&${hash}`, { waitUntil: 'commit' });
  for (const names of trips) {
    const missing = () => {
      const asked = held.map(nameOf);
      return names.filter((name) => !asked.includes(name) || !asked.splice(asked.indexOf(name), 1));
    };
    await expect.poll(missing).toEqual([]);
    await Promise.all(held.splice(0).map((route) => route.continue()));
  }
  // Every worker asks for the engine as soon as its own script has come. A spare one may have been the first to.
  const isEngine = (route) => nameOf(route) === 'engine';
  await page.context().route('**/assets/engine-*.js', (route) => route.continue());
  await Promise.all(held.filter(isEngine).map((route) => route.continue()));
}

const compressed = (keys) => `z=${deflateSync(JSON.stringify(keys)).toString('base64url')}`;

// The HTML is the first trip. A command has two workers, and the test has no cache for them to share.
test.describe('a cold link', () => {
  const command = { c: 'grep an | sed s/an/X/', s: 'banana' };
  const pattern = { p: '(an)+', s: 'banana' };
  // The bundler decides whether its own helpers get a file beside the entry.
  const entry = readFileSync('dist/index.html', 'utf8').match(/(?<=assets\/)\w+(?=-[^"]*\.js")/g);
  const commandMode = ['commandMode', 'panes', 'editing'];
  const commands = ['commands', 'patterns', 'rolldown'];

  for (const [kind, hash, trips] of [
    [
      'plain',
      new URLSearchParams(command),
      [
        ['worker', 'worker', ...commandMode],
        ['engine', 'engine'],
      ],
    ],
    [
      'compressed',
      compressed(command),
      [
        ['worker', 'worker', 'links'],
        ['engine', 'engine', ...commandMode],
      ],
    ],
  ])
    test(`to a command shows Output after 5 round trips (${kind}) @quick`, async ({ app }) => {
      await openInTrips(app.page, hash, [entry, ...trips, commands]);
      await expect(app.page.getByRole('region', { name: 'Output' })).toContainText('bXana');
    });

  test('to a command with awk needs no more trips', async ({ app }) => {
    const hash = new URLSearchParams({ ...command, c: `awk '{ print $1 "!" }'` });
    await openInTrips(app.page, hash, [
      entry,
      ['worker', 'worker', ...commandMode],
      ['engine', 'engine'],
      [...commands, 'awk'],
    ]);
    await expect(app.page.getByRole('region', { name: 'Output' })).toContainText('banana!');
  });

  for (const [kind, hash, third] of [
    ['plain', new URLSearchParams(pattern), ['worker']],
    ['compressed', compressed(pattern), ['worker', 'worker', 'links']],
  ])
    test(`to a pattern shows its submatches after 4 round trips (${kind})`, async ({ app }) => {
      await openInTrips(app.page, hash, [entry, third, ['engine']]);
      await expect(app.groupTexts).toHaveText(['anan', 'an']);
    });
});
