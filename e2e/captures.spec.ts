import { expect, test } from './support/playground.ts';

const APACHE = String.raw`^([^ ]+) ([^ ]+) ([^ ]+) \[([^]]+)\] "([A-Z]+) ([^ "]+) (HTTP/[0-9.]+)" ([0-9]{3}) ([0-9]+|-) "([^"]*)" "([^"]*)"$`;
const fields = (i) => [
  '203.0.113.9',
  '-',
  'frank',
  '10/Oct/2023:13:55:36 -0700',
  'GET',
  `/img/${i}.gif`,
  'HTTP/1.1',
  '200',
  '2326',
  'http://example.org/',
  'curl/8.4',
];
const request = (i) => {
  const [host, id, user, time, method, path, protocol, status, size, from, agent] = fields(i);
  return `${host} ${id} ${user} [${time}] "${method} ${path} ${protocol}" ${status} ${size} "${from}" "${agent}"`;
};

test('on a small laptop, all eleven groups of a log line are in view, and each has a column', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open({ p: APACHE, s: [1, 2].map(request).join('\n') });
  await expect(app.groupTexts).toHaveText([request(1), ...fields(1)]);
  for (const cell of await app.groupTexts.all()) await expect(cell).toBeInViewport({ ratio: 0.95 });
  const list = await app.allMatches();
  await expect(list.getByRole('option').last().locator('.quote')).toContainText(fields(2));
  // Other work begins with the groups of its first match.
  await app.open({ p: '(a)b', s: 'ab' });
  await expect(app.groupTexts).toHaveText(['ab', 'a']);
  await expect(list.getByRole('listbox')).toHaveCount(0);
});

test('unset neighbours share a row when there are many groups', async ({ app }) => {
  await app.open({ p: '(a)((b)(c)(d))?(e)', s: 'ae' });
  await expect(app.groupTexts).toHaveText(['ae', 'a', 'unset', 'e']);
  await expect(app.submatches.getByRole('row').filter({ hasText: 'unset' })).toContainText('2 3 4 5');
});

test('the bad lines of a log are counted, visited and mended, and no hidden line is lost @quick', async ({
  app,
  page,
}) => {
  const lines = Array.from({ length: 500 }, (_, i) => (i === 211 || i === 400 ? `n=x${i}` : `n=${i}`));
  await app.open({ p: '^n=[0-9]+$' });
  await app.openFile('a.log', `${lines.join('\n')}\n`);
  await expect(app.status).toHaveText('498 matches');
  await app.button('2 unmatched lines').click();
  await expect(app.submatches).toContainText('line 212');
  await expect(app.subject.getByText('n=x211')).toBeInViewport();
  await page.keyboard.press('F4');
  await expect(app.submatches).toContainText('line 401');
  await app.button('Next line without a match').click();
  await expect(app.submatches).toContainText('line 212');
  for (const line of ['line 401', 'line 212']) {
    await app.button('2 unmatched lines').click();
    await expect(app.submatches).toContainText(line);
  }

  const shown = app.subject.locator('.cm-line');
  await page.getByRole('radio', { name: 'Unmatched' }).check();
  await expect(shown).toHaveText(['n=x211', 'n=x400']);
  await shown.first().click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  expect(await app.clipboard()).toBe('n=x211\nn=x400');
  await page.keyboard.press('Delete');
  await expect(page.getByText('would change hidden lines')).toBeVisible();

  await shown.first().click();
  for (let i = 0; i < 4; i++) await page.keyboard.press('Backspace');
  await page.keyboard.type('7');
  await expect(app.status).toHaveText('499 matches');
  await expect(shown).toHaveText(['n=7', 'n=x400']);
  await expect(page.getByText('would change hidden lines')).toBeHidden();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.status).toHaveText('498 matches');
  await app.button('Close, and show all lines').click();
  await expect(app.subject.getByText('n=210')).toBeVisible();
});

test('a jump is shown though the answer to the last one comes after it', async ({ app }) => {
  const lines = Array.from({ length: 900 }, (_, i) => (i % 300 === 250 ? `n=x${i}` : `n=${i}`));
  await app.open({ p: '^n=[0-9]+$', s: lines.join('\n') });
  await app.button('3 unmatched lines').click();
  await expect(app.subject.getByText('n=x250')).toBeInViewport();
  await app.button('Next line without a match').evaluate(async (button) => {
    button.click();
    // The first query goes out, and the worker has the time to answer it whole.
    await Promise.resolve();
    for (const end = performance.now() + 300; performance.now() < end;);
    button.click();
  });
  await expect(app.submatches).toContainText('line 851');
  await expect(app.subject.getByText('n=x850')).toBeInViewport();
});

test('choosing what is selected already scrolls back to it', async ({ app, page }) => {
  const lines = Array.from({ length: 600 }, (_, i) => (i === 400 ? 'odd one' : `n=${i}`));
  const odd = app.subject.getByText('odd one');
  async function comesBack(choose) {
    await app.subject.evaluate((content) => (content.parentElement.scrollTop = 0));
    await expect(odd).not.toBeInViewport();
    await choose();
    await expect(odd).toBeInViewport();
  }
  await app.open({ p: 'odd', s: lines.join('\n') });
  await expect(odd).toBeInViewport();
  await comesBack(() => app.button('Next match').click());
  const list = await app.allMatches();
  await comesBack(() => list.getByRole('option').click());

  await app.pattern.fill('^n');
  await expect(app.button('1 unmatched line')).toBeVisible();
  await comesBack(() => page.keyboard.press('F4'));
  await comesBack(() => page.keyboard.press('F4'));
  await comesBack(() => app.button('1 unmatched line').click());
});

test('the jump to a long bad line shows the place where it fails', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const good = `${'word '.repeat(100)}end`;
  await app.open({ p: '^(word )+end$', s: [good, good, good.replace('end', 'eXd'), good].join('\n') });
  await app.button('1 unmatched line').click();
  await expect.poll(() => app.marked('.cm-overlay .cm-cause')).toEqual(['eXd']);
  await expect(app.mark('.cm-cause')).toBeInViewport();
});

test('10 MB is filtered to either kind of line', async ({ app, page }) => {
  await app.open({ p: 'ms' });
  await app.openFile('big.log', 'took 1234 ms for 56\nthis one timed out!\n'.repeat(250_000));
  await app.button('250,000 unmatched lines').click();
  const shown = app.subject.locator('.cm-line');
  await page.getByRole('radio', { name: 'Unmatched' }).check();
  await expect(shown.filter({ hasText: 'took' })).toHaveCount(0);
  await app.button('Previous line without a match').click();
  await expect(app.submatches).toContainText('line 500,000');
  await expect(app.subject.locator('.cm-failing-line')).toBeInViewport();
  await page.getByRole('radio', { name: 'Matched', exact: true }).check();
  await expect(app.mark('.cm-selected')).toBeInViewport();
  await expect(shown.filter({ hasText: 'timed' })).toHaveCount(0);
  await expect(app.status).toHaveText('250,000 matches');
});

test('a test that passes on part of its line says so, and can expect more', async ({ app, page }) => {
  await app.open({ p: '([a-z]+)@([a-z.]+)', t: 'y:ada+tag@example.org' });
  const tests = await app.tab('Tests');
  await expect(tests).toContainText('Matches only tag@example.org');
  await app.button('Expect the whole line').click();
  await expect(tests).toContainText('0 of 1 pass');
  await app.pattern.fill('([a-z+]+)@([a-z.]+)');
  await expect(tests).toContainText('1 of 1 pass');
  await app.button('Expect the match and groups of test 1').click();
  await page.getByLabel('Expected group 1 of test 1').fill('ada');
  await expect(tests).toContainText('actual: ada+tag');
  await expect(page).toHaveURL(/expect=1%3A1%3Dada&/);
  await page.reload();
  await expect(await app.tab('Tests')).toContainText('0 of 1 pass');
  await app.pattern.fill('([a-z]+)[a-z+]*@([a-z.]+)');
  await expect(tests).toContainText('1 of 1 pass');
});
