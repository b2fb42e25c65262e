import { expect, test } from './support/playground.ts';

const command = (page) => page.getByRole('textbox', { name: 'Command' });

test('a notice about a rewrite goes with Undo, and not with a move of the selection @quick', async ({
  app,
  page,
}) => {
  await app.open({ c: "grep -E '\\d+'", s: 'd1\nd\n2' });
  await app.button('Make portable').click();
  const notice = page.locator('.notice');
  await expect(notice).toContainText('It keeps the meaning');
  await app.button('Next match').click();
  await expect(notice).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(command(page)).toHaveText("grep -E '\\d+'");
  await expect(notice).toHaveCount(0);
});

test('Convert in a command is announced once it is written, until it is undone', async ({ app, page }) => {
  await app.open({ c: "grep -E '(ab)+'", s: 'ab' });
  await page.clock.install();
  await page.getByRole('button', { name: /^Convert/ }).click();
  await expect(command(page)).toContainText('\\(ab\\)');
  await expect(page.locator('.notice')).toContainText('Rewritten as a BRE');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await page.locator('.notice').count()).toBe(0);
});

test('a refusal goes when the work changes', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'a' });
  await app.openFile('a.bin', Uint8Array.from(Array(256).keys()));
  await expect(page.getByRole('alert')).toContainText('was not opened');
  await app.pattern.fill('b');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test.describe('when the worker’s code does not arrive', () => {
  test.use({ expectsErrors: true });
  const block = (context, name) => context.route(`**/assets/${name}-*.js`, (route) => route.abort());

  for (const name of ['patterns', 'commands'])
    test(`a pasted command says so, and is read on the next try (${name})`, async ({
      app,
      page,
      context,
    }) => {
      await block(context, name);
      await app.open({ p: '', s: 'banana' });
      await app.paste(app.pattern, 'grep an | sed s/an/X/');
      const notice = page.getByRole('alert').filter({ hasText: 'The pasted text may be a command' });
      await notice.getByRole('button', { name: 'Try again' }).click();
      await expect(notice).toBeVisible();
      await expect(app.pattern).toHaveText('grep an | sed s/an/X/');
      await context.unrouteAll();
      await notice.getByRole('button', { name: 'Try again' }).click();
      await expect(page.getByRole('region', { name: 'Output' })).toContainText('bXana');
      await expect(page.getByRole('alert')).toHaveCount(0);
    });

  test('“The engine stopped” goes when the engine runs again', async ({ app, page, context }) => {
    await block(context, 'commands');
    await page.goto('./#v=1&c=grep+an&s=banana');
    const notice = page.getByRole('alert').filter({ hasText: 'The engine stopped' });
    await expect(notice).toContainText('a part of it could not be loaded');
    await context.unrouteAll();
    await command(page).fill('grep ban');
    await expect(app.status).toHaveText('1 match');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('missing advice is reported, and comes when the connection does', async ({ app, page, context }) => {
    await block(context, 'patterns');
    await app.open({ p: '[1-31]', s: '2' });
    await expect(page.getByRole('alert')).toContainText('notes and warnings may be missing');
    await app.pattern.fill('x[1-31]');
    await expect(app.status).toHaveText('No match');
    await expect(page.getByRole('alert')).toBeVisible();
    await context.unrouteAll();
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(app.advice).toContainText('matches one digit');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
});
