import { expect, test } from './support/playground.ts';

const LOGIN = '^([a-z]+) (.*) from ([0-9.]+) port ([0-9]+)$';

test('after a .*, the true cause is marked in the line, the pattern and the graph @quick', async ({
  app,
  page,
}) => {
  await app.open({ p: LOGIN, s: 'login al from 10.0.0.1 port 2\nlogin bob via 1.2.3.4 port 22' });
  await page.getByRole('button', { name: '1 unmatched line' }).click();
  await expect(app.pattern.locator('.cm-cause')).toHaveText('from');
  await expect(page.getByText('The line differs from the pattern at the red cross.')).toBeVisible();
  const [x] = await app.pointOf(app.subject.locator('.cm-failing-line'), 'login bob v'.length);
  const box = await app.mark('.cm-cause').boundingBox();
  expect([box.x < x, x < box.x + box.width, box.width < 40]).toEqual([true, true, true]);

  const why = await app.tab('Why');
  await expect(why).toContainText('The line has via where the pattern has from.');
  await expect(why.locator('dt')).toHaveText(['This line', 'Pattern', 'Line 1 matches']);
  await expect(why.locator('dd mark')).toHaveText(['via', 'from', 'from']);
  await app.button('Write (from|via)').click();
  await expect(app.status).toContainText('2 matches');
  await expect(app.pattern.locator('.cm-cause')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.pattern).toHaveText(LOGIN);
});

test('the lines without a match are counted by cause, and a click goes to the next of a kind', async ({
  app,
  page,
}) => {
  const kinds = [
    (i) => `login bob from 1.2.3.4 port ${i}`,
    (i) => `login bob via 1.2.3.4 port ${i}`,
    (i) => `login bob from fe80::${i} port 22`,
    (i) => `login bob from 1.2.3.4 port ${i} ssh2`,
  ];
  const lines = Array.from({ length: 350 }, (_, i) => kinds[[0, 1, 2, 1, 3, 2, 1][i % 7]](i));
  await app.open({ p: LOGIN, s: lines.join('\n') });
  await page.getByRole('button', { name: '300 unmatched lines' }).click();
  const why = await app.tab('Why');
  await app.button('300 unmatched lines have 3 causes').click();
  const causes = why.locator('.cause-groups button[aria-current]');
  await expect(causes).toHaveText([/^150 The line has via instead of from/, /^100 .*fe80::2/, /^50 .*ssh2/]);
  for (const number of [5, 12]) {
    await causes.nth(2).click();
    await expect(why).toContainText(`Nothing matches on line ${number}`);
  }
  await expect(causes.nth(2)).toHaveAttribute('aria-current', 'true');
  await app.button('Insert ( ssh2)?').click();
  await expect(app.status).toContainText('100 matches');
});

test('a line of another kind is said to be one, and gets no fix', async ({ app }) => {
  await app.open({ p: LOGIN, s: '# Nothing here.' });
  const why = await app.tab('Why');
  await expect(why).toContainText('The line is not close to the pattern.');
  await expect(why).toContainText(/no small change/i);
  await expect(why.locator('.fix')).toHaveCount(0);
});

test('in a low window, a long list of causes leaves the fix in view', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const lines = [
    'login bob via 1.2.3.4 port 22',
    'login c from fe80::1 port 22',
    'login d from 1.2.3.4 port 22 ssh2',
    'Login e from 1.2.3.4 port 22',
    '',
    'login f from 1.2.3.4',
    'login g from 1.2.3.4 port ssh',
    'login h from 1.2.3.4 at 22',
    'login al from 10.0.0.1 port 2',
  ];
  await app.open({ c: `grep -E '${LOGIN}'`, s: lines.join('\n') });
  await page.getByRole('button', { name: '8 unmatched lines' }).click();
  const why = await app.tab('Why');
  await why.getByRole('button', { name: /^8 unmatched lines have \d causes/ }).click();
  await why.getByRole('button', { name: /via instead of/ }).click();
  await expect(app.button('Write (from|via)')).toBeInViewport({ ratio: 1 });
});
