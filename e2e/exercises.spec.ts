import { AxeBuilder } from '@axe-core/playwright';
import frozen from './fixtures/exercises-1.json' with { type: 'json' };
import { expect, Playground, test } from './support/playground.ts';

const answerOn = (page) => page.getByRole('textbox', { name: 'Your answer' });
const verdictOn = (page) => page.locator('.verdict-area');
const field = (app, name) => app.dialog.getByRole('textbox', { name, exact: true });

async function openForm(app) {
  await app.button('Share').click();
  await app.dialog.getByRole('radio', { name: 'Exercise' }).check();
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag21aa']).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
}

test('a teacher makes an exercise and tries it, and the solution is nowhere on its page', async ({
  app,
  page,
  context,
}) => {
  const solution = '[0-9]{3}-(ok|fail)';
  await app.open({ p: solution, s: '200-ok\nnothing', t: 'n:20-ok' });
  await openForm(app);
  await expect(app.dialog).toContainText('practice, not for exams');
  await field(app, 'Task').fill('Find a `status` <b>and</b> its word.');
  await field(app, 'Lines').fill('no status');
  await expect(app.dialog.getByRole('alert')).toContainText('matches none of the lines');
  await field(app, 'Lines').fill('500-fail\nno status');
  await app.dialog.getByRole('radio', { name: 'Also the matched text' }).check();
  await expect(field(app, 'Link to the exercise')).toBeVisible();
  await expect.poll(() => app.linkKey('note')).toContain('Find');

  await page.reload();
  await openForm(app);
  await expect(field(app, 'Lines')).toHaveValue('500-fail\nno status');
  await expect(field(app, 'Link to the exercise')).toHaveAttribute('aria-busy', 'false');
  await expectAccessible(page);
  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    page.getByRole('link', { name: 'Try it' }).click(),
  ]);
  await expect(tab.locator('.shared-task')).toHaveText('Find a `status` <b>and</b> its word.');
  await expect(tab.locator('.cases li')).toHaveText(['500-fail', 'no status', '20-ok']);
  await answerOn(tab).fill('[0-9]{3}-fail');
  await expect(verdictOn(tab)).toContainText(/This line must match.*\d{3}-ok/);
  expect(`${await tab.content()}${decodeURIComponent(tab.url())}`).not.toContain('ok|fail');
  await answerOn(tab).fill('[0-9][0-9][0-9]-(fail|ok)');
  await expect(verdictOn(tab)).toContainText(
    /Correct.*proved to match the same lines.*tested with [\d,]+ example lines/,
  );
  await expectAccessible(tab);
});

test('a student’s answer outlasts a reload and Back, apart from their work and the course @quick', async ({
  app,
  page,
}) => {
  await app.open();
  await app.pattern.fill('my own');
  await page.goto(`./${frozen.pattern}`);
  await expect(page.getByRole('heading', { name: 'Durations' })).toBeVisible();
  await answerOn(page).fill('[0-9]+ms');
  await expect(verdictOn(page)).toContainText('no group 1');
  await app.pattern.fill('([[:digit:]]+)ms');
  for (const leaveAndReturn of [
    () => page.reload(),
    async () => {
      await page.goBack();
      await expect(app.pattern).toHaveText('my own');
      await page.goForward();
    },
    async () => {
      await app.button('Close the exercise').click();
      await expect(app.pattern).toHaveText('my own');
      await page.goBack();
    },
  ]) {
    await leaveAndReturn();
    await expect(answerOn(page)).toHaveValue('([[:digit:]]+)ms');
    await expect(verdictOn(page)).toContainText('Correct');
    expect(new URL(page.url()).hash).toBe(frozen.pattern);
  }
  await app.button('Learn').click();
  await expect(page.getByText(/^0 of \d+ lessons done$/)).toBeVisible();
  await expect(page.getByText('Solved')).toHaveCount(0);
  await app.button('My work').click();
  await expect(app.dialog.locator('.entry')).toHaveText([/^my own/]);
});

test('a command is graded on made-up files, and Debug shows one', async ({ app, page }) => {
  await page.goto(`./${frozen.command}`);
  await expect(page.locator('.card .listing')).toHaveText([/^people\.csv/, 'Must printannbob']);
  await answerOn(page).fill('grep -v eva | cut -d, -f1 | sort -r');
  await expect(verdictOn(page)).toContainText('the right lines, but in the wrong order');
  await expect(app.button('Back to a pattern')).toHaveCount(0);
  await answerOn(page).fill('grep -v eva | cut -d, -f1');
  await expect(verdictOn(page)).toContainText('it must also work for this file');
  await app.button('Debug').click();
  await app.button('Back to all of people.csv').click();
  await answerOn(page).fill(`awk -F, '30 < $2' people.csv | cut -d, -f1`);
  await expect(verdictOn(page)).toContainText(/Correct.*tested with examples/);
  expect(await page.content()).not.toContain('print $1');
});

test('a command becomes an exercise only if it can be run', async ({ app, browser }) => {
  await app.open({ c: 'grep a data.txt | perl -pe 1', s: 'a 1\r\nb 2\r\n', note: 'Drop the CR.' });
  await openForm(app);
  await expect(app.dialog.getByRole('alert')).toContainText('could not grade an answer');
  await expect(field(app, 'Link to the exercise')).toHaveCount(0);
  await app.button('Close').click();
  await app.page.getByRole('textbox', { name: 'Command' }).fill("sed 's/\\r$//' data.txt");
  await openForm(app);
  await expect(field(app, 'Lines')).toHaveValue('a 1␍\nb 2␍');
  const url = await field(app, 'Link to the exercise').inputValue();

  const student = new Playground(await browser.newPage());
  await student.page.goto(url);
  await answerOn(student.page).fill("tr -d '\\r' < data.txt");
  await expect(verdictOn(student.page)).toContainText('Correct');
  await student.page.close();
});

test('the form shows made-up lines, and what is typed in it outlasts the tab', async ({
  app,
  page,
  context,
}) => {
  await app.open({ c: 'grep ERROR app.log', s: 'ERROR\n' });
  await openForm(app);
  await field(app, 'Lines').fill('10:00 ERROR db down\n10:01 INFO web up');
  await app.dialog.getByText('Some of the generated lines').click();
  await expect(app.dialog.getByRole('group', { name: 'Generated lines', exact: true })).toHaveText(
    /^(\d\d:\d\d [A-Z]+ [a-z]+ [a-z]+\s*){6}$/,
  );
  await expectAccessible(page);
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain('db down');
  const later = new Playground(await context.newPage());
  await later.open();
  await openForm(later);
  await expect(field(later, 'Lines')).toHaveValue('10:00 ERROR db down\n10:01 INFO web up');
  expect(await later.linkKey('s')).toBe('ERROR\n');
});

test('the form fits a phone', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open({ p: '(a)b', s: 'ab' });
  await openForm(app);
  await app.dialog.getByRole('radio', { name: 'Also the groups' }).check();
  expect(
    await app.dialog.locator('.exercise-fields').evaluate((form) => form.scrollWidth - form.clientWidth),
  ).toBe(0);
});

test('the first key of an answer does not show what was said of the empty pattern', async ({ page }) => {
  await page.goto(`./${frozen.pattern}`);
  await answerOn(page).fill('(');
  await expect(verdictOn(page)).not.toBeEmpty();
  await answerOn(page).fill('');
  await expect(verdictOn(page)).toBeEmpty();
  await verdictOn(page).evaluate((area) => {
    window.said = [];
    new MutationObserver(() => window.said.push(area.textContent)).observe(area, {
      childList: true,
      subtree: true,
    });
  });
  await answerOn(page).fill('x');
  await expect(verdictOn(page)).toContainText('This line must match');
  expect((await page.evaluate(() => window.said))[0]).toContain('This line must match');
});

test('a link that cannot be graded says so, and shows no solution', async ({ app, page }) => {
  await app.open({ p: 'kept' });
  for (const [hash, words] of [
    [frozen.pattern.slice(0, -30), 'damaged or cut off'],
    [frozen.invalid, 'cannot run its solution'],
    [frozen.unknownKind, 'newer version'],
  ]) {
    await page.goto(`./${hash}`);
    await expect(page.getByRole('alert')).toContainText(words);
    expect(await page.content()).not.toContain('secret');
  }
  await app.button('Close the exercise').click();
  await expect(app.pattern).toHaveText('kept');
});
