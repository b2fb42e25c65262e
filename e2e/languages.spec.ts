import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { CATALOGUE, zh } from './support/language.ts';
import { isControlled, serve, stop } from './support/offline.ts';
import { expect, test } from './support/playground.ts';

const menu = (page) => page.locator('.language-menu select');
const field = (page, name) => page.getByRole('textbox', { name: zh(name), exact: true });
const isIn = (page, language) => expect(page.locator('html')).toHaveAttribute('lang', language);

test('an English browser gets English, and fetches no catalogue', async ({ app, page }) => {
  const fetched = [];
  page.on('request', (request) => CATALOGUE.test(request.url()) && fetched.push(request.url()));
  await app.open();
  await isIn(page, 'en');
  await expect(page.getByRole('combobox', { name: 'Language' }).getByRole('option')).toHaveText([
    'English',
    '简体中文',
  ]);
  expect(fetched).toEqual([]);
});

test('the menu changes the language, and keeps the work, Undo and the link @quick', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'banana' });
  await app.pattern.fill('an');
  await app.tab('Why');
  await expect.poll(() => app.linkKey('p')).toBe('an');
  await menu(page).focus();
  await menu(page).selectOption('简体中文');
  await isIn(page, 'zh-Hans');
  await expect(menu(page)).toBeFocused();
  await expect(app.status).toHaveText('2 处匹配');
  await expect(page).toHaveTitle(zh('Leftmost: a POSIX regex playground'));
  await expect(page.getByRole('tab', { name: '解释' })).toHaveAttribute('aria-selected', 'true');
  await expect(field(page, 'Subject')).toHaveText('banana');
  await expect.poll(() => app.marked('.cm-match')).toEqual(['an', 'an']);
  expect(page.url()).not.toMatch(/zh/);

  await field(page, 'Pattern').press('Control+z');
  await expect(app.status).toHaveText('3 处匹配');
  await page.reload();
  await expect(app.status).toHaveText('3 处匹配');
  await menu(page).selectOption('English');
  await expect(app.status).toHaveText('3 matches');
  expect(await page.evaluate(() => localStorage.getItem('leftmost.language'))).toBeNull();
});

test('the editors keep their cursors when the language changes', async ({ app, page }) => {
  await app.open({ p: 'ac', s: 'xz' });
  for (const editor of [app.pattern, app.subject]) {
    await editor.press('End');
    await editor.press('ArrowLeft');
  }
  await menu(page).selectOption('简体中文');
  await isIn(page, 'zh-Hans');
  await page.keyboard.press('F2');
  await page.keyboard.type('b');
  await page.keyboard.press('Shift+F2');
  await page.keyboard.type('y');
  await expect(field(page, 'Pattern')).toHaveText('abc');
  await expect(field(page, 'Subject')).toHaveText('xyz');
});

test('an answer in the course and a command’s output survive a change of language', async ({ app, page }) => {
  await app.open({ lesson: 'literals' });
  await page.getByRole('button', { name: 'Any two characters' }).click();
  await page.getByLabel('Your answer').fill('b.k');
  await menu(page).selectOption('简体中文');
  await expect(page.getByLabel(zh('Your answer'))).toHaveValue('b.k');
  await menu(page).selectOption('English');

  await app.open({ c: 'grep a | sed s/a/b/', s: 'xa\ny' });
  await menu(page).selectOption('简体中文');
  await expect(page.getByRole('region', { name: '输出' })).toContainText('xb');
  await field(page, 'Command').fill('grep y');
  await expect(page.getByRole('region', { name: '输出' }).locator('[data-origin]')).toHaveText(['y']);
});

test.describe('when the catalogue does not come', () => {
  test.use({ locale: 'zh-CN', expectsErrors: true });

  for (const [how, answer] of Object.entries({
    'the connection fails': (route) => route.abort(),
    'the host sends a page': (route) => route.fulfill({ body: '<!doctype html>' }),
  }))
    test(`because ${how}, the page is English and offers to try again`, async ({ app, page }) => {
      await page.route(CATALOGUE, answer);
      await app.open({ p: 'a', s: 'a' });
      await expect(page.getByRole('alert')).toContainText(
        'The translation into 简体中文 could not be loaded.',
      );
      await expect(app.status).toHaveText('1 match');
      await isIn(page, 'en');
      await page.unrouteAll();
      await app.button('Try again').click();
      await expect(app.status).toHaveText('1 处匹配');
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
});

test.describe('in a Chinese browser', () => {
  test.use({ locale: 'zh-CN' });

  test('a link opens in Chinese, until the reader chooses English', async ({ app, page }) => {
    await app.open({ p: 'a(', s: 'a' });
    await isIn(page, 'zh-Hans');
    await expect(page.locator('.note.error').first()).toContainText('括号');
    await menu(page).selectOption('English');
    await page.reload();
    await expect(app.pattern).toHaveText('a(');
    await isIn(page, 'en');
  });

  test('no Chinese is smaller than 12px', async ({ app, page }) => {
    const tooSmall = () =>
      [...document.querySelectorAll('body *')]
        .filter(({ childNodes }) => [...childNodes].some(({ data }) => /\p{sc=Han}/u.test(data ?? '')))
        .filter((element) => parseFloat(getComputedStyle(element).fontSize) < 12)
        .map(({ outerHTML }) => outerHTML);
    await app.open({ p: '(错+?)误', s: '错误', t: 'y:警告', dialect: 'posix2024' });
    await app.button(zh('All matches')).click();
    await page.getByRole('tab', { name: zh('Reference') }).click();
    for (const shown of ['.match-columns', '.spelling', '.nfa-box.minimal', '.tabs .fails'])
      await expect(page.locator(shown).first()).toBeVisible();
    expect(await page.evaluate(tooSmall)).toEqual([]);
    await page.getByRole('tab', { name: zh('Why') }).click();
    await app.button(zh('Show as a table')).click();
    for (const shown of ['.rule', '.nfa th']) await expect(page.locator(shown).first()).toBeVisible();
    expect(await page.evaluate(tooSmall)).toEqual([]);
  });

  test.describe('on a phone', () => {
    test.use({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });
    const rowsOf = (locator) =>
      locator.evaluate((element) => {
        const range = document.createRange();
        range.selectNodeContents(element);
        return new Set([...range.getClientRects()].map(({ top }) => top)).size;
      });

    test('short code, a state and the remark on a file each stay on one row', async ({ app, page }) => {
      await app.open({ p: '用户(', s: '用户' });
      // The advice replaces the parser's own message a moment later.
      await expect.poll(() => rowsOf(page.locator('.advice code', { hasText: '\\(' }))).toBe(1);
      await field(page, 'Pattern').fill('用户[^ ]+');
      await app.button(zh('Show as a table')).click();
      expect(await rowsOf(page.locator('.nfa td').first())).toBe(1);
      await app.openFile('服务器日志.txt', Buffer.from('b4edcef320313233340ad0c5cfa22035360a', 'hex'));
      expect(await rowsOf(page.locator('.file-remark'))).toBe(1);
      const [name, close] = [page.locator('.file-name'), page.locator('.file-bar > button')];
      expect((await close.boundingBox()).y).toBeLessThan((await name.boundingBox()).y);
    });
  });

  test('an embedded view is in Chinese, and stores nothing', async ({ app, page }) => {
    await app.open({ p: 'a', s: 'aa', embed: '' });
    await expect(app.status).toHaveText('2 处匹配');
    expect(await page.evaluate(async () => [localStorage.length, await caches.keys()])).toEqual([0, []]);
  });
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });
  const stored = (page) =>
    page.evaluate(async () => {
      const all = await Promise.all(
        (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
      );
      return all.flat().flatMap(({ url }) => url.match(/catalogue\..*/) ?? []);
    });

  test('only a language that has been used is stored', async ({ app, page, context }) => {
    await app.open();
    await isControlled(page);
    expect(await stored(page)).toEqual([]);
    await menu(page).selectOption('简体中文');
    await expect.poll(() => stored(page)).toHaveLength(1);
    await context.setOffline(true);
    await page.reload();
    await expect(app.status).toHaveText('7 处匹配');
    await menu(page).selectOption('English');
    await expect(app.status).toHaveText('7 matches');
    await menu(page).selectOption('简体中文');
    await expect(app.status).toHaveText('7 处匹配');
  });

  test('a new version brings its own catalogue, and drops the old one', async ({ page, context }, {
    outputDir,
  }) => {
    const NEXT = 'catalogue.zh-Hans-nextnext.json';
    cpSync('dist', outputDir, { recursive: true });
    const old = readdirSync('dist/assets').find((name) => name.startsWith('catalogue.zh-Hans'));
    let server = await serve(outputDir, 0);
    const { port } = server.address();
    try {
      await page.goto(`http://127.0.0.1:${port}/`);
      await isControlled(page);
      await menu(page).selectOption('简体中文');
      await expect.poll(() => stored(page)).toEqual([old]);
      await stop(server);
      renameSync(`${outputDir}/assets/${old}`, `${outputDir}/assets/${NEXT}`);
      writeFileSync(`${outputDir}/sw.js`, readFileSync('dist/sw.js', 'utf8').replace(old, NEXT));
      server = await serve(outputDir, port);
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await expect.poll(() => stored(page)).toEqual([old, NEXT]);
      await page.close();
      const other = await context.newPage();
      await expect(async () => {
        await other.goto('about:blank');
        await other.goto(`http://127.0.0.1:${port}/licences.txt`);
        expect(await stored(other)).toEqual([NEXT]);
      }).toPass();
    } finally {
      await stop(server);
    }
  });
});

test('in Chinese, no space follows a full stop in the list of problems', async ({ app, page }) => {
  await app.open({ c: "sed '1~2d'", s: 'a\nb' });
  await expect(await app.problems()).toContainText('No rewrite was found. ');
  await menu(page).selectOption('简体中文');
  const list = page.locator('.problems');
  await expect(list).toContainText(zh('No rewrite was found.'));
  await expect(list).not.toContainText(/。 \p{L}/u);
});
