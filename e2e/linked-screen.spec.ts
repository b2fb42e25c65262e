import { readFileSync } from 'node:fs';
import { expect, Playground, test } from './support/playground.ts';

const { links } = JSON.parse(readFileSync(new URL('./fixtures/screens.json', import.meta.url), 'utf8'));

const openTabs = (page) => page.locator('[role=tab][aria-selected=true]');
const stored = (page, key) => page.evaluate((key) => localStorage.getItem(`leftmost.${key}`), key);
const follow = (page, hash) => page.evaluate((hash) => (location.hash = hash), hash);

/** The same check after a reload, and for someone else who opens the address. */
async function again({ app, page, browser }, check) {
  await page.reload();
  await check(app);
  const other = new Playground(await browser.newPage());
  await other.page.goto(page.url());
  await check(other);
  await other.page.close();
}

test('tabs and a maximised pane outlast a reload and go into the link, and are no edit @quick', async ({
  app,
  page,
  browser,
}) => {
  await app.open({ p: 'a+', s: 'baab' });
  const entries = await page.evaluate(() => history.length);
  await app.tab('Reference');
  await app.tab('Why');
  await app.button('Maximise the results').click();
  await expect.poll(() => app.linkKey('max')).toBe('results');
  await again({ app, page, browser }, async ({ page }) => {
    await expect(openTabs(page)).toHaveText(['Why', 'Reference']);
    await expect(page.locator('.maximised')).toHaveAttribute('data-pane', 'results');
  });
  expect(
    await page.evaluate(() => [
      history.length,
      Object.keys(localStorage).filter((key) => key.includes('draft')),
    ]),
  ).toEqual([entries, []]);
});

test('so does the stage of a pipeline', async ({ app, page, browser }) => {
  await app.open({ c: 'grep a | sort | head -1', s: 'ba\nx\naa\n' });
  await page.getByRole('button', { name: 'sort 2' }).click();
  await expect.poll(() => app.linkKey('stage')).toBe('2');
  await again({ app, page, browser }, ({ page }) =>
    expect(page.getByText('This is the output of sort.')).toBeVisible(),
  );
  await app.button('Show the last stage').click();
  await expect.poll(() => app.linkKey('stage')).toBeNull();
});

test('a link opens on a stage of a pipeline that has no regex, also over the same work', async ({
  app,
  page,
}) => {
  const output = page.getByRole('region', { name: 'Output' });
  await page.goto(`./${links[1].hash}`);
  await expect(output).toContainText(/This is the output of uniq.*1 a.*2 b/s);
  await follow(page, links[1].hash.replace('stage=2', 'stage=1'));
  await expect(output).toContainText('This is the output of sort.');

  await page.getByRole('button', { name: 'uniq 2' }).click();
  await app.subject.fill('c\nc\n');
  await expect.poll(() => app.linkKey('s')).toBe('c\nc\n');
  await follow(
    page,
    `#v=1&${new URLSearchParams({ c: links[1].work.command, s: 'c\nc\n', flow: '2', stage: '1' })}`,
  );
  await expect(output).toContainText('This is the output of sort.');
  await page.goBack();
  await expect(output).toContainText('This is the output of uniq.');
});

test('so does a test line in the debugger, with its step', async ({ app, page, browser }) => {
  await app.open({ p: 'ab', s: 'the subject', t: 'y:xab' });
  await (await app.tab('Tests')).getByRole('button', { name: /^Debug/ }).click();
  await expect(app.subject).toHaveText('xab');
  await app.stepToEnd();
  await expect.poll(() => app.linkKey('debugstep')).not.toBeNull();
  await again({ app, page, browser }, async (reader) => {
    await expect(reader.subject).toHaveText('xab');
    await expect(reader.page.getByText('Edits here change the test.')).toBeVisible();
    await expect(reader.button('Last step')).toBeVisible();
  });
  await app.button('Show the subject').click();
  await expect(app.subject).toHaveText('the subject');
  await expect.poll(() => app.linkKey('debug')).toBeNull();
});

test('a linked tab is shown in a collapsed pane, and the reader’s layout comes back', async ({
  app,
  page,
}) => {
  await app.open();
  await app.pattern.fill('mine');
  await app.button('Collapse the results').click();
  await expect.poll(() => app.linkKey('p')).toBe('mine');
  await follow(page, '#v=1&p=a&s=a&tab=why');
  await expect(page.getByRole('region', { name: 'Why' })).toBeVisible();
  await app.button('Collapse the graph').click();
  expect(await stored(page, 'panes.collapsed')).toBe('["results","nfa"]');
  await follow(page, links[0].hash);
  await expect(page.locator('.maximised')).toBeVisible();
  await app.button('Back to my work').click();
  await expect(page.locator('.maximised')).toHaveCount(0);
  await expect(page.locator('[data-pane=results].collapsed')).toHaveText('Submatches');
});

test('a tab, a stage or a test that the work does not have is passed over', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'a', tab: 'output', debug: '3', stage: '2' });
  await expect(openTabs(page)).toHaveText(['Submatches', 'AST']);
  await expect(app.subject).toHaveText('a');
  await app.open({ c: 'grep a | sort', s: 'a', tab: 'replace', stage: '9', flow: '4' });
  await expect(page.locator('.output-status')).toHaveText('1 line, exit status 0');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a title and a note are shown as text, and a reader who edits can change or remove them', async ({
  app,
  page,
}) => {
  const bar = page.getByRole('complementary', { name: 'Title and note' });
  await page.goto(`./${links[0].hash.replace('&max=results', '')}`);
  await expect(bar.getByRole('heading')).toHaveText('Why <b>?');
  await expect(bar).toContainText('line `2`.');
  await expect(page).toHaveTitle('Why <b>? · Leftmost');
  await expect(app.button('Remove')).toBeHidden();

  await app.pattern.fill('b+');
  await app.button('Remove').click();
  await expect(page.getByText('The title and the note were removed.')).toBeVisible();
  await expect(bar).toHaveCount(0);
  await expect(page).toHaveTitle(/^Leftmost/);
  await page.keyboard.press('ControlOrMeta+z');
  await app.button('Change').click();
  await app.dialog.getByLabel('Note').fill('Now it is b.');
  await app.button('Close').click();
  await expect(bar).toContainText('Now it is b.');
  await app.button('Hide the title and the note').click();
  await expect(bar).toHaveCount(0);
  await expect.poll(() => [app.linkKey('p'), app.linkKey('note')]).toEqual(['b+', 'Now it is b.']);
});

test('a reload right after a click keeps the tab', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'a' });
  await app.tab('Tests');
  await page.reload();
  await expect(openTabs(page)).toHaveText(['Tests', 'AST']);
});

test('Why stays in the link when Reference is opened beside it', async ({ app, page, browser }) => {
  await app.open({ p: 'a', s: 'b' });
  await app.button('See why').click();
  await app.tab('Reference');
  await expect(page).toHaveURL(/tab=why&tab=reference/);
  await again({ app, page, browser }, ({ page }) => expect(openTabs(page)).toHaveText(['Why', 'Reference']));
});

test('the view of Output and the line of its steps are linked', async ({ app, page, browser }) => {
  await app.open({ c: "grep a | sed 's/a/b/'", s: 'a1\na2\na3\n', rx: '2' });
  await page.getByRole('radio', { name: 'Changed' }).check();
  await again({ app, page, browser }, ({ page }) =>
    expect(page.getByRole('radio', { name: 'Changed' })).toBeChecked(),
  );
  await page.getByRole('radio', { name: 'Steps' }).check();
  await app.button('Next line').click();
  await expect.poll(() => app.linkKey('line')).toBe('2');
  await again({ app, page, browser }, ({ page }) =>
    expect(page.getByRole('group', { name: 'Steps' })).toContainText(/Line 2.*b2/),
  );
  await app.clickSubject(4);
  await expect(page.getByRole('group', { name: 'Steps' })).toContainText(/Line 3.*b3/);
  await expect.poll(() => app.linkKey('line')).toBeNull();
});

test('so are the table of all matches and the changed lines of Replace', async ({ app, page, browser }) => {
  await app.open({ p: 'a', s: 'a\nb\na', r: 'X' });
  await app.allMatches();
  await again({ app, page, browser }, ({ submatches }) =>
    expect(submatches.getByRole('option')).toHaveCount(2),
  );
  await (await app.tab('Replace')).getByLabel('Changed').check();
  await again({ app, page, browser }, ({ page }) =>
    expect(page.getByLabel('Changed', { exact: true })).toBeChecked(),
  );
});

for (const max of ['subject', 'results', 'nfa', 'tree'])
  test(`on a phone, the title, the note and the command stay above the maximised ${max}`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await page.goto(`./#v=1&title=Twice&note=Look+here.&c=grep+a&s=a&max=${max}`);
    const command = page.getByRole('textbox', { name: 'Command' });
    for (const part of [
      app.button('Share'),
      page.getByText('Twice'),
      page.getByText('Look here.'),
      command,
    ]) {
      await expect(part).toBeInViewport({ ratio: 1 });
      // This fails if something covers it.
      await part.click({ trial: true });
    }
    const { y, height } = await page.locator('.maximised').boundingBox();
    expect(y).toBeLessThan(444);
    expect(Math.round(y + height)).toBeGreaterThanOrEqual(844);
    await app.button('Restore the panes').click();
    await expect(page.locator(`[data-pane=${max}]`)).toBeInViewport();
  });
