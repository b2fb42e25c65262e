import frozen from './fixtures/version-2.json' with { type: 'json' };
import { expect, Playground, test } from './support/playground.ts';

async function write(app, text) {
  await app.pattern.fill(text);
  await app.subject.fill(`${text} subject`);
  await expect.poll(() => app.linkKey('s')).toBe(`${text} subject`);
}

async function undoInEachEditor(app) {
  for (const editor of [app.pattern, app.subject]) await editor.press('ControlOrMeta+z');
}

async function myWork(app) {
  await app.button('My work').click();
  return app.dialog.locator('.entry');
}

test('Undo never brings in another work’s text', async ({ app, page }) => {
  await app.open();
  await write(app, 'AAA');
  await myWork(app);
  await app.button('New').click();
  await write(app, 'BBB');
  await page.reload();
  await (await myWork(app)).filter({ hasText: 'AAA' }).click();
  await undoInEachEditor(app);
  await expect(app.pattern).toHaveText('AAA');

  await page.evaluate(() => (location.hash = '#v=1&p=theirs&s=text'));
  await expect(app.pattern).toHaveText('theirs');
  await undoInEachEditor(app);
  await expect(app.subject).toHaveText('text');
  await page.goBack();
  await expect(app.subject).toHaveText('AAA subject');
  await expect(await myWork(app)).toHaveText([/^BBB.*BBB subject$/, /^AAA.*AAA subject$/]);
});

test('Convert, an option and a change of line ends each undo whole, from wherever the focus is @quick', async ({
  app,
  page,
}) => {
  await app.open({ p: '(ab)+$', s: 'abab\r\nAB\r\n' });
  await app.button('Convert to LF').click();
  await page.getByLabel('Ignore case').check();
  await (await app.options()).getByRole('button', { name: 'Convert to BRE' }).click();
  await expect(app.pattern).toHaveText('\\(ab\\)\\{1,\\}$');
  await expect(app.status).toHaveText('2 matches');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.pattern).toHaveText('(ab)+$');
  await expect(page.getByRole('radio', { name: 'ERE' })).toBeChecked();
  for (const [key, status] of [
    ['z', '1 match'],
    ['z', 'No match'],
    ['Shift+z', '1 match'],
  ]) {
    await page.keyboard.press(`ControlOrMeta+${key}`);
    await expect(app.status).toHaveText(status);
  }
});

test('a run of keys is one step, and Undo puts the cursor where it was typed', async ({ app, page }) => {
  await app.open({ p: 'x', s: 'one\ntwo' });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.subject.press('ControlOrMeta+Home');
  await page.keyboard.type('abc');
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.type('x');
  await page.clock.resume();
  await expect.poll(() => app.linkKey('s')).toBe('xone\ntwo');
});

test('a reload right after the first edit to a link shows the edit', async ({ app, page }) => {
  await app.open({ p: 'theirs', s: 'text' });
  await app.pattern.fill('mine');
  await page.reload();
  await expect(app.pattern).toHaveText('mine');
});

test('so does a reload that is still under way when the address is due to be written', async ({
  app,
  page,
}) => {
  await app.open({ p: 'theirs', s: 'text' });
  await page.route(
    ({ pathname }) => pathname.endsWith('/'),
    (route) => void setTimeout(() => route.continue(), 600),
  );
  await app.pattern.fill('mine');
  await page.reload();
  await expect(app.pattern).toHaveText('mine');
});

test('a fix that is made while a reload is under way is kept, and not called a link', async ({
  app,
  page,
}) => {
  await app.open();
  await app.pattern.fill('\\d+');
  await expect.poll(() => app.linkKey('p')).toBe('\\d+');
  const fix = await app.advice.locator('.fix button').first().elementHandle();
  await page.route(
    ({ pathname }) => pathname.endsWith('/'),
    (route) => void setTimeout(() => route.continue(), 1000),
  );
  await fix.evaluate((button) => addEventListener('beforeunload', () => setTimeout(() => button.click())));
  await page.reload();
  await expect(app.pattern).toHaveText('[0-9]+');
  await expect(page.locator('.origin')).toHaveCount(0);
  await expect(await myWork(app)).toHaveCount(1);
});

/** Runs in the page. */
async function holdsLargeSubject() {
  const answer = (request) =>
    new Promise((resolve, reject) =>
      Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }),
    );
  const opening = indexedDB.open('leftmost');
  opening.onupgradeneeded = () => opening.transaction.abort();
  const database = await answer(opening);
  const count = await answer(database.transaction('subjects').objectStore('subjects').count());
  database.close();
  return count === 1 && JSON.stringify(localStorage).includes('edits');
}

for (const [name, clear] of Object.entries({
  'the database is deleted': (page) => page.evaluate(() => void indexedDB.deleteDatabase('leftmost')),
  'the browser clears the site’s data': async (page) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Storage.clearDataForOrigin', {
      origin: new URL(page.url()).origin,
      storageTypes: 'all',
    });
  },
}))
  test(`when ${name}, a large subject is stored again without an edit`, async ({ app, page, context }) => {
    const isStored = () => page.evaluate(holdsLargeSubject).catch(() => false);
    await app.open({ p: 'took' });
    await app.openFile('big.log', 'took 1234 ms for 56\n'.repeat(60_000));
    await expect.poll(isStored).toBe(true);
    await clear(page);
    await expect.poll(isStored).toBe(true);
    await page.close();
    const next = new Playground(await context.newPage());
    await next.open();
    await expect(next.status).toHaveText('60,000 matches');
    await expect(await myWork(next)).toHaveText([/big\.log/]);
    await expect(next.dialog).toContainText('Safari');
  });

test('version 2 storage opens whole @quick', async ({ app, page }) => {
  await app.open();
  await page.evaluate(async ({ storage, subjects }) => {
    Object.assign(localStorage, storage);
    const request = indexedDB.open('leftmost', 1);
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore('subjects');
      for (const [key, { line, times, bytes }] of Object.entries(subjects))
        store.put(bytes ? Uint8Array.from(bytes) : line.repeat(times), key);
    };
    await new Promise((resolve) => (request.onsuccess = () => resolve(request.result.close())));
  }, frozen);
  await page.reload();
  for (const { pattern, status, start, fileName, encoding } of frozen.works) {
    await (await myWork(app)).filter({ hasText: fileName }).click();
    await expect(app.pattern).toHaveText(pattern);
    await expect(app.status).toHaveText(status);
    await expect(app.subject).toContainText(start);
    if (encoding) await expect(page.getByLabel('Encoding')).toHaveValue(encoding);
  }
  await page.getByLabel('Encoding').selectOption('windows-1252');
  await expect(app.subject).toHaveText('café€');
});

test('edits beside the course’s contents, in a lesson and in the debugger are all kept', async ({
  app,
  page,
}) => {
  await app.open({ p: 'a', s: 'text', t: 'y:line' });
  await app.button('Learn').click();
  await expect(page.getByRole('heading', { name: 'Learn POSIX regex' })).toBeFocused();
  await app.pattern.fill('beside');
  await page.getByRole('link', { name: 'Anchors and lines' }).click();
  await expect(app.pattern).not.toHaveText('beside');
  await app.subject.fill('in a lesson');
  await app.button('Close the course').click();
  await expect(app.pattern).toHaveText('beside');

  await app.tab('Tests');
  await app.button('Debug test 1').click();
  await app.subject.fill('line beside');
  await app.button('Show the subject').click();
  await page.reload();
  await expect(app.subject).toHaveText('text');
  await expect((await app.tab('Tests')).getByLabel('Test line 1')).toHaveValue('line beside');
  await expect(await myWork(app)).toHaveText([/^beside/, /in a lesson$/]);
});

test('a 10 MB log and its edits survive a reload, and opening it again stores nothing more', async ({
  app,
  page,
}) => {
  const log = 'took 1234 ms for 56\n'.repeat(500_000);
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  await app.open({ p: 'edit' });
  await app.openFile('big.log', log);
  await expect.poll(stored).toContain('edits');
  await app.openFile('again.log', log);
  await expect(page.getByText('again.log')).toBeVisible();
  for (const end of ['Home', 'End']) {
    await app.subject.press(`ControlOrMeta+${end}`);
    await page.keyboard.insertText('edit');
  }
  await page.reload();
  await expect(app.status).toHaveText('2 matches');
  expect((await stored()).length).toBeLessThan(1000);
  await expect(await myWork(app)).toHaveText([/again\.log/]);
});

test('keys reach the ends of a long subject before the editor’s other keys have loaded', async ({
  app,
  page,
}) => {
  await page.route(/\/editing-/, () => undefined);
  const text = 'line\n'.repeat(1000);
  await app.open({ p: 'x', s: text });
  for (const end of ['End', 'Home']) {
    await app.subject.press(`ControlOrMeta+${end}`);
    await page.keyboard.insertText(end);
  }
  await expect(app.subject).toContainText('Homeline');
  await app.pattern.fill('^End$');
  await expect(app.status).toHaveText('1 match');
  await app.subject.press('ControlOrMeta+a');
  await page.keyboard.insertText('all');
  await expect.poll(() => app.linkKey('s')).toBe('all');
});

test.describe('on a touch screen', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test('buttons undo and redo', async ({ app, page }) => {
    await app.open({ p: 'a', s: 'my text' });
    await expect(app.button('Undo')).toBeDisabled();
    await app.subject.fill('x');
    await app.button('Undo').tap();
    await expect(app.subject).toHaveText('my text');
    await app.button('Redo').tap();
    await expect(app.subject).toHaveText('x');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
