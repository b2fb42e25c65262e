import { expect, Playground, test } from './support/playground.ts';

const FROZEN = new URL('./fixtures/export-1.json', import.meta.url).pathname;
const LOG = `${'took 1234 ms for 56\n'.repeat(60_000)}the last line\n`;

const rows = (app) => app.dialog.locator('.entry');
const inRow = (app, text, name) =>
  app.dialog.getByRole('listitem').filter({ hasText: text }).getByRole('button', { name, exact: true });

async function importFile(app, file) {
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button('Import').click()]);
  await chooser.setFiles(file);
}
const asFile = (text) => ({ name: 'work.json', mimeType: 'application/json', buffer: Buffer.from(text) });

test('a piece is named, found and duplicated, and Back returns from the copy', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'apples' });
  await app.pattern.fill('first');
  await app.openFile('big.log', LOG);
  await expect(page.getByText('big.log')).toBeVisible();
  await app.pattern.fill('second');
  await app.button('My work').click();
  await inRow(app, 'first', 'Rename').click();
  await page.keyboard.type('dropped');
  await page.keyboard.press('Escape');
  await expect(inRow(app, 'first', 'Rename')).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.type('<b>Fruit</b>');
  await page.keyboard.press('Enter');
  await expect(rows(app)).toHaveText([/^second/, /^<b>Fruit<\/b>first/]);

  await page.reload();
  await app.button('My work').click();
  const search = app.dialog.getByRole('searchbox');
  await search.fill('LAST line');
  await expect(rows(app)).toHaveText([/big\.log · …the last line/]);
  await search.fill('pears');
  await expect(app.dialog).toContainText('No item contains');
  await search.fill('fruit');
  await inRow(app, 'first', 'Duplicate').click();
  await expect.poll(() => app.linkKey('title')).toBe('<b>Fruit</b> (copy)');
  await app.pattern.fill('third');
  await page.goBack();
  await expect(app.pattern).toHaveText('second');
  await page.goForward();
  await expect(app.pattern).toHaveText('third');
  await app.button('My work').click();
  await expect(rows(app).locator('code')).toHaveText(['third', 'second', 'first']);
});

test('the list marks the open piece and imported ones, and a page is blank until it is written on', async ({
  app,
  page,
}) => {
  await app.open();
  await app.button('My work').click();
  await app.button('New').click();
  await expect(page.getByText('This is a new, empty page.')).toBeVisible();
  await app.pattern.fill('mine');
  await expect(page.getByText('This is a new, empty page.')).toBeHidden();
  await app.button('My work').click();
  await importFile(app, FROZEN);
  await expect(rows(app).first()).toContainText('Just imported');
  await expect(rows(app).filter({ hasNotText: 'Just imported' })).toHaveText([/^mineCurrently open/]);
});

test('Back goes through files that have one address, a command, and a first visit', async ({ app, page }) => {
  await app.open();
  await app.openFile('one.log', LOG);
  await expect(app.status).toHaveText('No match');
  await app.openFile('two.log', `${LOG}5ms`);
  await expect(app.status).toHaveText('1 match');
  await app.allMatches();
  await app.submatches.getByRole('button', { name: 'Group 1' }).click();
  await app.button('Open as a command').click();
  await expect(page.getByRole('textbox', { name: 'Command' })).toBeVisible();
  await page.goBack();
  await expect(app.pattern).toHaveText('([0-9]+)(m|ms|s)');
  await page.goBack();
  await expect(page.getByText('one.log')).toBeVisible();
  await page.goBack();
  await expect(app.subject).toContainText('cache cleared');
  for (const name of ['one.log', 'two.log']) {
    await page.goForward();
    await expect(page.getByText(name)).toBeVisible();
  }
  await page.goForward();
  await expect(page.getByRole('textbox', { name: 'Command' })).toBeVisible();
});

test('an export opens in another browser, once however often it is imported', async ({
  app,
  browser,
  baseURL,
}) => {
  await app.open({ p: 'took' });
  await app.openFile('big.log', LOG);
  await expect(app.status).toHaveText('60,000 matches');
  await app.button('My work').click();
  const text = await app.download('Export');
  await expect(app.dialog).toContainText('contains 1 item');

  const context = await browser.newContext({ baseURL });
  const other = new Playground(await context.newPage());
  await other.open();
  await other.button('My work').click();
  await importFile(other, asFile(text.slice(0, -100)));
  await expect(other.dialog).toContainText('Nothing was imported. This file is damaged or cut off');
  await expect(rows(other)).toHaveCount(0);
  for (const words of ['1 item was added', '1 item was already here']) {
    await importFile(other, asFile(text));
    await expect(other.dialog).toContainText(words);
  }
  await rows(other).click();
  await expect(other.status).toHaveText('60,000 matches');
  await context.close();
});

test('an export of version 1 imports whole @quick', async ({ app, page }) => {
  await app.open();
  await app.button('My work').click();
  await importFile(app, FROZEN);
  await expect(rows(app)).toHaveText([/^Ceny v Kč/, /^grep -c.*app\.log/, /old\.txt · café€$/]);
  await rows(app).last().click();
  await page.getByLabel('Encoding').selectOption('windows-1251');
  await expect(app.subject).toHaveText('cafйЂ');
  await app.button('Learn').click();
  await expect(page.getByRole('link', { name: /Solved 1 of/ })).toHaveCount(1);
});
