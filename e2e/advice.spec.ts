import { expect, test } from './support/playground.ts';

test('a fix shows what it would gain and lose, and no advice leads back @quick', async ({ app }) => {
  await app.open({ p: '^day [1-31]$', s: 'day 2\nday 7\nday 25\nday 32' });
  await expect(app.advice).toContainText('matches one digit');
  const fix = app.advice.getByRole('button', { name: /^Write/ });
  await expect(fix).toHaveAccessibleDescription(/matches 2 more lines day 7/);
  await fix.click();
  await expect(app.status).toContainText('3 matches');
  await expect(app.advice.getByRole('img')).toHaveCount(0);
});

test('a fix that also sets an option is one step to undo', async ({ app, page }) => {
  await app.open({ p: '/^\\w+ing$/gi', s: 'SING\nsong' });
  await app.button('Remove the slashes and ignore case').click();
  await expect(app.pattern).toHaveText('^[[:alnum:]_]+ing$');
  await expect(page.getByLabel('Ignore case')).toBeChecked();
  await expect(app.status).toContainText('1 match');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.pattern).toHaveText('/^\\w+ing$/gi');
  await expect(page.getByLabel('Ignore case')).not.toBeChecked();
});

test('in a command, the replacement follows its group, and the fix is one step to undo @quick', async ({
  app,
  page,
}) => {
  const line = "sed -E 's/^ERROR|WARN: (.*)$/<\\1>/'";
  await app.open({ c: line, s: 'ERROR: disk\nWARN: fan' });
  const command = page.getByRole('textbox', { name: 'Command' });
  await app.advice.getByRole('button', { name: /\(ERROR\|WARN\)/ }).click();
  await expect(command).toHaveText("sed -E 's/^(ERROR|WARN): (.*)$/<\\2>/'");
  await expect(page.getByRole('region', { name: 'Output' })).toContainText('<disk>');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(command).toHaveText(line);
});

test('advice follows the subject, and on a large one says how much it tried', async ({ app }) => {
  await app.open({ p: 'os.path', s: 'os.path' });
  await expect(app.status).toContainText('1 match');
  await expect(app.advice).not.toContainText('any character');
  await app.subject.fill('os.path\nos_path\n'.repeat(600));
  await expect(app.advice).toContainText('no longer matches 500 lines os_path (tried on only 1,000 lines)');
});

test('an error shows before the rules have loaded', async ({ app, context }) => {
  await context.route(/patterns-.*\.js$/, () => {});
  await app.open({ p: '(a', s: 'a' });
  await expect(app.advice).toContainText('never closed');
});

test('Why puts last the remedy that breaks a test', async ({ app, page }) => {
  await app.open({ p: '^for ([a-z]+)$', s: 'for invalid user bob', t: 'n:for a b' });
  await page.getByRole('tab', { name: 'Why' }).click();
  await expect(page.locator('.fix-effect')).toHaveText([/^matches 1 more line/, /^breaks 1 test/]);
});

test('Why widens the list where the line fails', async ({ app, page }) => {
  await app.open({ p: '^[a-z.]+@[a-z.]+$', s: 'ada+tag@example.org' });
  await page.getByRole('tab', { name: 'Why' }).click();
  await app.button('Add + to the bracket expression').click();
  await expect(app.status).toContainText('1 match');
});

test('a fix says that it keeps the meaning only where the tool agrees', async ({ app }) => {
  await app.open({ c: "sed -E 's/(in|int)(.*)/[\\1]/'", s: 'int x' });
  const fix = (await app.problems()).getByRole('button', { name: 'Put the longer alternative first' });
  await expect(fix).toHaveAccessibleDescription('changes 1 line of output: [in] to [int]');
  await fix.click();
  await expect(await app.tab('Output')).toContainText('[int]');
});

test('a translation that needs another dialect says so, and is one step to undo', async ({ app, page }) => {
  await app.open({ p: '(\\w+)\\s+\\1', s: 'so so' });
  await app.button('Rewrite and switch to GNU').click();
  await expect(app.status).toContainText('1 match');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.pattern).toHaveText('(\\w+)\\s+\\1');
  await expect(app.button('Switch to GNU')).toBeVisible();
});

test('on a phone, a long label wraps inside its button', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open({ p: '(?i)(?<=id=)\\d+', s: 'ID=7' });
  const fix = app.advice.getByRole('button', { name: /^Rewrite (and|for) / });
  await expect(fix).toBeInViewport({ ratio: 1 });
  expect(await fix.evaluate((button) => button.scrollWidth - button.clientWidth)).toBe(0);
});

test('`.*?` is offered the portable rewrite and the dialect that has it, as one step to undo', async ({
  app,
  page,
}) => {
  const pattern = '<(.*?)>\\d';
  await app.open({ p: pattern, s: '<a>1 <b>2' });
  await expect(app.advice).toContainText('is lazy in POSIX 2024, but not here');
  await app.advice.getByRole('button', { name: /switch to POSIX 2024/ }).click();
  await expect(app.pattern).toHaveText('<(.*?)>[0-9]');
  await expect(app.status).toContainText('2 matches');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.pattern).toHaveText(pattern);
  await expect(app.advice).toContainText('is lazy in POSIX 2024, but not here');

  await app.pattern.fill('<.*?>');
  await expect(app.advice.getByRole('button', { name: 'Write [^>]*' })).toBeVisible();
  await app.advice.getByRole('button', { name: 'Switch to POSIX 2024', exact: true }).click();
  await expect(app.status).toContainText('2 matches');
  await expect(app.advice).toContainText('is lazy in POSIX 2024, gawk 5.4');
  await app.button('1 note').click();
  const problems = page.getByRole('region', { name: 'Problems' });
  await expect(problems).toContainText('macOS sed has no lazy repetition.');
  await expect(app.button('1 note')).toBeVisible();
  await problems.getByRole('button', { name: 'Make portable' }).click();
  await expect(app.pattern).toHaveText('<[^>]*>');
});

test('two rewrites leave room for the message, and a long example stays on the line', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open({ p: String.raw`(?:a|b)\d+?`, s: 'a12' });
  await expect(app.button('Rewrite for POSIX (+? becomes greedy)')).toBeVisible();
  await expect(app.advice).toContainText('matches 1 more line');
  expect((await app.advice.locator('.message').boundingBox()).width).toBeGreaterThan(380);

  await page.setViewportSize({ width: 800, height: 650 });
  await app.open({ p: String.raw`took \d+ms`, s: 'GET /orders from 10.20.30.41 took 120ms' });
  const tops = () =>
    app.advice.locator('.quote').evaluate((quote) => [...quote.getClientRects()].map(({ top }) => top));
  expect(new Set(await tops()).size).toBe(1);
});

test('above a note, the list does not say that it found no problem', async ({ app }) => {
  await app.open({ p: 'port', s: 'import x\nport 22' });
  await expect(app.button('1 note')).toBeVisible();
  await expect((await app.problems()).locator('.none')).toHaveText('No errors or warnings were found.');
});
