import { expect, test } from './support/playground.ts';

test('advice says what a pattern means, and its fix can be undone', async ({ app }) => {
  await app.open({ p: 'v\\d+\\.\\d+', s: 'v3.14' });
  await app.wake();
  await expect(app.advice).toContainText('\\d is a plain d here');
  await app.button('Write [0-9]').click();
  await expect(app.pattern).toHaveText('v[0-9]+\\.[0-9]+');
  await expect(app.status).toHaveText('1 match');
  await expect(app.pattern).toBeFocused();
  await app.pattern.press('ControlOrMeta+z');
  await expect(app.status).toHaveText('No match');
});

test('an error that the other dialect accepts offers the switch', async ({ app }) => {
  await app.open({ p: '(\\w|)\\1', s: 'aa' });
  await app.button('Switch to GNU').first().click();
  await expect(app.groupTexts).toHaveText(['aa', 'a']);
  await expect(app.ast).toContainText('a letter, digit or underscore');
});

test('a pattern converts between ERE and BRE, or says why not', async ({ app, page }) => {
  await app.open({ p: '(ab)+', s: 'abab' });
  await (await app.options()).getByRole('button', { name: 'Convert to BRE' }).click();
  await expect(app.pattern).toHaveText('\\(ab\\)\\{1,\\}');
  await expect(app.groupTexts).toHaveText(['abab', 'ab']);
  await app.open({ p: 'a|b' });
  await (await app.options()).getByRole('button', { name: 'Convert to BRE' }).click();
  await expect(page.getByRole('alert')).toContainText('does not support alternation');
});

test('substitution is live, marks its changes, and travels in the link @quick', async ({ app, page }) => {
  await app.open({ p: '([a-z]+)=([0-9])', s: 'a=1 b=2', dialect: 'gnu' });
  const panel = await app.tab('Replace');
  await page.getByLabel('Replacement').fill('\\3');
  await expect(panel).toContainText('refers to group 3, but the pattern has only 2 groups');
  await page.getByLabel('Replacement').fill('\\2\\U\\1');
  await expect(panel.locator('ins')).toHaveText(['1A', '2B']);
  await page.getByLabel('Which matches').selectOption('nth');
  await expect(panel.locator('pre')).toHaveText('a=1 2B');
  expect(await app.download('Download the output')).toBe('a=1 2B');
  await expect.poll(() => [app.linkKey('r'), app.linkKey('which')]).toEqual(['\\2\\U\\1', '2']);
});

test('a substitution comes out as code', async ({ app, page }) => {
  await app.open({ p: '(a)/b', s: 'A/b a/b', r: '<\\1>', flags: 'il', dialect: 'gnu' });
  await expect((await app.tab('Replace')).locator('pre')).toHaveText('<A> <a>');
  await app.button('Share').click();
  await page.getByRole('radio', { name: 'Code' }).check();
  await page.getByRole('radio', { name: 'sed' }).check();
  await app.button('Copy').click();
  await expect(app.dialog).toContainText('Copied.');
  expect(await app.clipboard()).toBe("sed -E 's|(a)/b|<\\1>|gI'");
  await page.getByRole('radio', { name: 'grep' }).check();
  await expect(app.dialog.locator('pre')).toHaveText("grep -E -i -e '(a)/b'");
});

test('a command is copied whole, or its regex is written for another tool and system @quick', async ({
  app,
}) => {
  const choose = (name) => app.dialog.getByRole('radio', { name, exact: true }).check();
  await app.open({ c: "grep -vx 'a\\s\\+\\|[[=e=]]'", s: 'a \nb\n' });
  await expect(app.status).toHaveText('1 match');
  await app.button('Share').click();
  await choose('Code');
  await expect(app.dialog.locator('pre')).toHaveText("grep -vx 'a\\s\\+\\|[[=e=]]'");
  await choose('sed');
  await choose('macOS');
  await expect(app.dialog.locator('pre')).toHaveText("sed -E -n '/^(a[[:space:]]+|[[=e=]])$/p'");
  await expect(app.dialog.locator('.note.warning')).toContainText('depends on the locale');
  await choose('Alpine');
  await expect(app.dialog.getByRole('alert')).toContainText('Alpine sed does not support');
});

test('test lines are checked live, and a failing one goes to the debugger without costing the subject @quick', async ({
  app,
  page,
}) => {
  await app.open({ p: '^[0-9]+$', s: 'my subject' });
  const panel = await app.tab('Tests');
  await app.button('Add a line').click();
  await app.paste(page.getByLabel('Test line 1'), '12\n1.5\n');
  await app.button('Add a line').click();
  await page.keyboard.type('x');
  await page.getByLabel('Expectation 3').selectOption('Must not match');
  await expect(panel).toContainText('2 of 3 pass');

  await app.button('Debug test 2').click();
  await expect(page.getByRole('region', { name: 'Why' })).toContainText(
    'The line has 1.5 where the pattern has [0-9]+.',
  );
  await app.pattern.fill('^[0-9.]+$');
  await expect.poll(() => [app.linkKey('p'), app.linkKey('s')]).toEqual(['^[0-9.]+$', 'my subject']);
  await app.button('Show the subject').click();
  await expect(app.subject).toHaveText('my subject');
  await page.reload();
  await expect(await app.tab('Tests')).toContainText('3 of 3 pass');
});

test('a substitution uses the number that it shows', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'aaaaa', r: 'X', which: '3' });
  const panel = await app.tab('Replace');
  const number = page.getByLabel('Number of the match');
  const shows = async (value, text) => {
    await expect(number).toHaveValue(value);
    await expect(panel.locator('pre')).toHaveText(text);
  };
  await number.fill('4');
  await page.getByLabel('Which matches').selectOption('onward');
  await shows('4', 'aaaXX');
  await app.pattern.press('ControlOrMeta+z');
  await shows('4', 'aaaXa');
  await app.pattern.press('ControlOrMeta+z');
  await shows('3', 'aaXaa');

  await number.fill('1');
  await expect(panel).toContainText('Until then, 3 is used.');
  await number.blur();
  await shows('3', 'aaXaa');
  await number.fill('5');
  await expect.poll(() => app.linkKey('which')).toBe('5');
  await page.reload();
  await app.tab('Replace');
  await shows('5', 'aaaaX');
});
