import { deflateSync } from 'node:zlib';
import { expect, Playground, test } from './support/playground.ts';

test('blocked storage is reported, and the link still keeps the work', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    }),
  );
  await app.open();
  await app.pattern.fill('kept');
  await expect(page.getByRole('alert')).toContainText('does not let Leftmost save');
  await expect.poll(() => app.linkKey('p')).toBe('kept');
  await page.reload();
  await expect(app.pattern).toHaveText('kept');
});

test('full storage is reported, and a reload does not fall back to the older draft', async ({
  app,
  page,
}) => {
  await app.open();
  await app.pattern.fill('old');
  await expect.poll(() => app.linkKey('p')).toBe('old');
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1;) {
      try {
        localStorage.setItem(key++, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await app.pattern.fill('newer and longer');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect.poll(() => app.linkKey('p')).toBe('newer and longer');
  await page.reload();
  await expect(app.pattern).toHaveText('newer and longer');
});

test('rubbish in storage is passed over', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.assign(localStorage, {
      'leftmost.draft.a': '{',
      'leftmost.draft.b': '{"v":9,"work":{}}',
      'leftmost.theme': '[]',
    }),
  );
  await app.open();
  await expect(app.status).toHaveText('7 matches');
});

test('a refused clipboard shows the link instead', async ({ app, page }) => {
  await page.addInitScript(() => {
    navigator.clipboard.write = navigator.clipboard.writeText = () => Promise.reject(new Error('refused'));
  });
  await app.open({ p: 'abc' });
  await app.button('Share').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/#v=1&.*p=abc/);
  await expect(app.dialog).toContainText('The browser blocked access to the clipboard.');
});

test('two tabs each keep their own work', async ({ app, page, context }) => {
  await app.open();
  await app.pattern.fill('shared');
  await expect.poll(() => app.linkKey('p')).toBe('shared');
  const other = new Playground(await context.newPage());
  await other.open();
  await expect(other.pattern).toHaveText('shared');
  for (const [tab, text] of [
    [other, 'second'],
    [app, 'first'],
  ]) {
    await tab.pattern.fill(text);
    await expect.poll(() => tab.linkKey('p')).toBe(text);
  }
  await Promise.all([page.reload(), other.page.reload()]);
  await expect(app.pattern).toHaveText('first');
  await expect(other.pattern).toHaveText('second');
  await app.button('My work').click();
  await expect(app.dialog.locator('code')).toHaveText(['first', 'second']);
});

test.describe('when code fails', () => {
  test.use({ expectsErrors: true });

  test('a worker that dies, loudly or silently, is replaced @quick', async ({ app, page }) => {
    await app.open({ p: 'a', s: 'ab ab' });
    for (const [pattern, status, death] of [
      ['b ', '1 match', () => self.close()],
      ['b', '2 matches', () => reportError(new Error('crash'))],
    ]) {
      await page
        .workers()
        .at(-1)
        .evaluate(death)
        .catch(() => undefined);
      await app.pattern.fill(pattern);
      await expect(app.status).toHaveText(status);
    }
  });

  test('a compressed link whose code cannot be fetched opens after a reload', async ({ app, page }) => {
    await app.open();
    await app.pattern.fill('mine');
    await page.route('**/links-*.js', (route) => route.abort());
    const packed = deflateSync('{"p":"theirs"}').toString('base64url');
    await page.evaluate((packed) => (location.hash = `#v=1&z=${packed}`), packed);
    for (const isMended of [false, true]) {
      await expect(page.getByText('This link has not been opened yet')).toBeVisible();
      await expect(app.pattern).toHaveText('mine');
      if (isMended) await page.unrouteAll();
      await page.reload();
    }
    await expect(app.pattern).toHaveText('theirs');
  });

  test('an error in one panel stays there', async ({ app, page }) => {
    await app.open({ p: 'a', s: 'ab' });
    await page.evaluate(() => {
      const { createElementNS } = document;
      document.createElementNS = (space, name) => {
        if (name !== 'rect') return createElementNS.call(document, space, name);
        throw new Error('no rectangles');
      };
    });
    await app.pattern.fill('(a)b');
    await expect(app.nfa.getByRole('alert')).toContainText('no rectangles');
    await expect(app.groupTexts).toHaveText(['ab', 'a']);
    await page.evaluate(() => delete document.createElementNS);
    await app.button('Try again').click();
    await expect(app.nfa.locator('.nfa-box')).toHaveCount(1);
  });

  test('a panel whose code cannot be fetched offers a reload, which keeps the text', async ({
    app,
    page,
  }) => {
    await app.open();
    await page.route('**/tabs-*.js', (route) => route.abort());
    await app.pattern.fill('typed');
    const reload = (await app.tab('Why')).getByRole('button', { name: 'Reload' });
    await expect(reload).toBeVisible();
    await page.unroute('**/tabs-*.js');
    await Promise.all([page.waitForEvent('load'), reload.click()]);
    await expect(page.getByRole('tabpanel', { name: 'Why' })).toContainText('line');
    await expect(app.pattern).toHaveText('typed');
  });
});
