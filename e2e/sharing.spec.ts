import { readFileSync } from 'node:fs';
import { expect, Playground, test } from './support/playground.ts';

const frozen = JSON.parse(readFileSync(new URL('./fixtures/version-1.json', import.meta.url), 'utf8'));

test('the address follows edits without filling the history, and Share copies a link that shows the same @quick', async ({
  app,
  page,
  browser,
}) => {
  await app.open();
  const entries = await page.evaluate(() => history.length);
  await app.pattern.fill('(b+)(é?)');
  await app.subject.fill('ab & bbé');
  await expect(app.status).toHaveText('2 matches');
  await app.button('Next match').click();
  await expect.poll(() => app.linkKey('m')).toBe('2');
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await app.button('Share').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  expect(await app.clipboard()).toBe(page.url());
  const other = new Playground(await browser.newPage());
  await other.page.goto(page.url());
  await expect(other.groupTexts).toHaveText(['bbé', 'bb', 'é']);
  await other.page.close();
});

test('a link or a draft that leaves out a field does not take it from the first visit', async ({
  app,
  page,
}) => {
  await app.open({ p: 'ms' });
  await expect(app.button('Fill with samples')).toBeVisible();
  await app.pattern.fill('m');
  await expect.poll(() => app.linkKey('p')).toBe('m');
  await page.goto('about:blank');
  await app.open();
  await expect(app.pattern).toHaveText('m');
  await expect(app.button('Fill with samples')).toBeVisible();
  await app.open({ s: '250ms' });
  await expect(app.subject).toHaveText('250ms');
  await expect(app.pattern).not.toContainText('[0-9]');
});

test('a long subject travels compressed', async ({ app, page, browser }) => {
  await app.open({ p: 'x\r$' });
  await app.paste(app.subject, 'line x\r\n'.repeat(5000));
  await expect.poll(() => app.linkKey('z')).not.toBeNull();
  const other = new Playground(await browser.newPage());
  await other.page.goto(page.url());
  await expect(other.status).toHaveText('5,000 matches');
  await other.page.close();
});

test('work is kept, and neither opening nor editing someone’s link destroys it', async ({ app, page }) => {
  await app.open();
  await app.pattern.fill('mine');
  await page.reload();
  await expect(app.pattern).toHaveText('mine');

  await page.evaluate(() => (location.hash = '#v=1&p=theirs&s=theirs'));
  await expect(app.pattern).toHaveText('theirs');
  await app.pattern.fill('theirs+');
  await app.button('Back to my work').click();
  await expect(app.pattern).toHaveText('mine');
  await app.button('My work').click();
  await expect(app.dialog.locator('code')).toHaveText(['theirs+', 'mine']);
  await app.dialog.getByRole('button', { name: 'theirs+' }).click();
  await expect(app.status).toHaveText('1 match');
});

test('a damaged or newer link says so, and leaves the work alone', async ({ app, page }) => {
  await app.open({ p: 'kept' });
  for (const [hash, words] of [
    ['#v=1&z=eJwdyTEKgDAQ', 'damaged or cut off'],
    ['#v=2&p=a', 'newer version'],
  ]) {
    await page.evaluate((hash) => (location.hash = hash), hash);
    await expect(page.getByRole('alert')).toContainText(words);
    await expect(app.pattern).toHaveText('kept');
  }
});

test('version 1 links open @quick', async ({ app, page }) => {
  for (const [i, status] of ['No match', '1 match', '2 matches', '1 match'].entries()) {
    await page.goto(`./${frozen.links[i].hash}`);
    await expect(app.pattern).toHaveText(frozen.links[i].work.pattern);
    await expect(app.status).toHaveText(status);
  }
});

test('version 1 storage opens whole @quick', async ({ app, page }) => {
  await page.addInitScript((storage) => Object.assign(localStorage, storage), frozen.storage);
  await app.open();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.button('Share').click();
  await expect.poll(() => new URL(page.url()).hash).toBe(frozen.links[2].hash);
  await app.button('Close').click();
  await app.button('My work').click();
  await expect(app.dialog.locator('code')).toHaveText([frozen.storedWork.pattern, 'older']);
  await page.keyboard.press('Escape');
  await app.button('Learn').click();
  await page.getByRole('link', { name: 'Bracket expressions Solved 1 of 4' }).click();
  await page.getByRole('button', { name: 'A small calculation Solved' }).click();
  await expect(page.getByLabel('Your answer')).toHaveValue('[0-9][+/-][0-9]');
});

test('a link that mail has mangled opens whole, and one that has grown warns', async ({ app, page }) => {
  await page.goto('./#v=1&amp;len=14&amp;p=a%252B&amp;s=ba ab&amp;flags=l>.');
  await expect(app.pattern).toHaveText('a+');
  await expect(app.subject).toHaveText('baab');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.goto('./#v=1&len=4&p=a&s=bcd');
  await expect(page.getByRole('alert')).toContainText('more text than when it was made');
});

test('a link from another host opens from Pattern, and the pattern that it was pasted over is kept', async ({
  app,
  page,
}) => {
  const link = 'https://example.org/leftmost/#v=1&len=9&p=b%2B&s=abbab';
  await app.open();
  await app.pattern.fill('mine');
  await page.keyboard.press('ControlOrMeta+a');
  await app.paste(app.pattern, link);
  await expect(app.pattern).toHaveText('mine');
  await app.button('Open the link').click();
  await expect(app.status).toHaveText('2 matches');
  await app.button('Back to my work').click();
  await expect(app.pattern).toHaveText('mine');

  await app.pattern.fill(link);
  await app.button('Paste as text').click();
  await expect(app.pattern).toHaveText(link);
  await expect(app.button('Open the link')).toHaveCount(0);
});

test('Share and Copy the output write within the click, and Share says what a local link needs', async ({
  app,
  page,
}) => {
  // As strict as Safari.
  await page.addInitScript(() => {
    for (const name of ['write', 'writeText']) {
      const write = navigator.clipboard[name].bind(navigator.clipboard);
      navigator.clipboard[name] = (data) =>
        window.event?.type === 'click' ? write(data) : Promise.reject(new Error('Not allowed'));
    }
  });
  await app.open({ p: 'b', s: 'abc\n'.repeat(500), r: 'X' });
  await app.button('Share').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  await expect(app.dialog).toContainText(/recipient needs Leftmost.*paste the link into the pattern field/);
  expect(await app.clipboard()).toBe(page.url());
  await app.button('Close').click();
  await app.tab('Replace');
  await app.button('Copy the output').click();
  await expect.poll(() => app.clipboard()).toBe('aXc\n'.repeat(500));
});

test('Share says that a long subject is in the link', async ({ app, page }) => {
  await app.open({ c: "grep b | sed 's/b/X/'" });
  await app.openFile('a.log', 'abc\nno\n'.repeat(250));
  await expect(page.locator('.output-status')).toContainText('250 lines');
  await page.getByRole('textbox', { name: 'Command' }).press('End');
  for (let i = 0; i < 4; i++) await page.keyboard.press('ArrowLeft');
  await expect(page.getByText('This is the text that reaches the pattern.')).toBeVisible();
  await app.button('Share').click();
  await expect(app.dialog).toContainText('All 500 lines of the subject are included.');
  await expect(page.getByText('Link copied.')).toBeVisible();
  // The clipboard may hold something else by the time that the link is shown again.
  for (const name of ['Code', 'Link']) await app.dialog.getByRole('radio', { name }).check();
  await expect(app.button('Copy the link')).toBeVisible();
  await expect(page.getByText('Link copied.')).toHaveCount(0);
});

const keyOf = (url, key) => new URLSearchParams(new URL(url).hash.slice(1)).get(key);

async function selectLines(app, first, count) {
  await app.subject.press('ControlOrMeta+Home');
  for (let i = 1; i < first + count; i++)
    await app.page.keyboard.press(i < first ? 'ArrowDown' : 'Shift+ArrowDown');
}

test('a title makes the copied link out of date, and Share says so', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'a' });
  await app.button('Share').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  await app.dialog.getByLabel('Title').fill('Mine');
  await expect(app.dialog).toContainText('Copy again to include your last change.');
  await app.button('Copy the link').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  expect(keyOf(await app.clipboard(), 'title')).toBe('Mine');
});

test('only the selected lines go into the link and the Markdown, and the work stays whole', async ({
  app,
  page,
}) => {
  const subject = 'secret a0\nx a1\ny a2\nsecret a3\n';
  await app.open({ p: 'a([0-9])', s: subject });
  await selectLines(app, 2, 2);
  await app.button('Share').click();
  await app.dialog.getByLabel('Only the 2 selected lines').check();
  await app.button('Copy the link').click();
  await expect.poll(async () => keyOf(await app.clipboard(), 's')).toBe('x a1\ny a2\n');
  await expect(page.getByText('Link copied.')).toBeVisible();
  expect(keyOf(await app.clipboard(), 'at')).toBe('0');
  await page.getByText('The link contains the pattern and 2 lines of the subject.').click();
  await expect(app.dialog.locator('dd')).toHaveText(['a([0-9])', 'x a1 y a2']);

  await app.dialog.getByRole('radio', { name: 'Markdown' }).check();
  await app.button('Copy as Markdown').click();
  await expect(page.getByText('Markdown copied.')).toBeVisible();
  expect(await app.clipboard()).toMatch(/Line 2: `a2` \(group 1: `2`\).*2 matches\./s);
  expect(await app.clipboard()).not.toContain('secret');
  await app.button('Close').click();
  await expect(app.status).toHaveText('4 matches');
  await app.button('Share').click();
  await app.dialog.getByLabel('Only the 2 selected lines').uncheck();
  await app.button('Copy the link').click();
  await expect.poll(async () => keyOf((await app.clipboard()).match(/http\S*/)[0], 's')).toBe(subject);
});

test('lines that are selected in what reaches a regex are shared as the subject has them', async ({
  app,
}) => {
  await app.open({ c: "grep b | sed 's/b/X/'", s: 'b1\nsecret\nb2\nb3\n', rx: '2' });
  await expect(app.subject).toHaveText('b1b2b3');
  await selectLines(app, 1, 2);
  await app.button('Share').click();
  await app.dialog.getByLabel('Only the 2 selected lines').check();
  await app.dialog.getByRole('radio', { name: 'Markdown' }).check();
  await expect(app.dialog.getByRole('group', { name: 'Markdown' })).toContainText(
    /text\sb1\sb2\s```.*X1\sX2\s```.*2 lines, exit status 0.*same on macOS and Alpine/s,
  );
});

test('a line that the filter hides is not among the selected lines', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'a1\nsecret\na2\n' });
  await page.getByRole('button', { name: /unmatched line/ }).click();
  await page.getByRole('radio', { name: 'Matched', exact: true }).check();
  await expect(app.subject).not.toContainText('secret');
  await app.subject.press('ControlOrMeta+a');
  await app.button('Share').click();
  await app.dialog.getByLabel('Only the 2 selected lines').check();
  await expect(app.dialog.getByRole('textbox', { name: 'Link' })).toHaveValue(/s=a1%0Aa2%0A&/);
});

const SECRETS = 'pw=SECRET1\na=1\nb=2\nc=3\ntoken=SECRET2';

for (const [name, keys] of [
  ['pattern', { p: '[a-z]+=[^ ]+' }],
  ['later regex of a command', { c: "sed 's/=/:/' | grep -E '[a-z]+:[^ ]+'", rx: '2' }],
])
  test(`the files of a ${name} hold only the selected lines`, async ({ app }) => {
    await app.open({ ...keys, s: SECRETS });
    await expect(app.status).toContainText('5 matches');
    await selectLines(app, 2, 3);
    await app.button('Share').click();
    expect(await app.download('Matches as CSV')).toContain('SECRET2');
    await app.dialog.getByLabel('Only the 3 selected lines').check();
    await app.dialog.getByRole('radio', { name: 'Code' }).check();
    await expect(app.dialog.getByLabel('Only the 3 selected lines')).toBeChecked();
    const matches = JSON.parse(await app.download('Matches in the selection as JSON'));
    expect(matches.map(({ groups: [{ start, text }] }) => [start, text[0]])).toEqual([
      [0, 'a'],
      [4, 'b'],
      [8, 'c'],
    ]);
    for (const file of [
      'Matches in the selection as CSV',
      'NFA as SVG',
      'NFA as DOT',
      'AST as SVG',
      'AST as JSON',
    ])
      expect(await app.download(file)).not.toContain('SECRET');
  });

/** Returns the function that tells how often the page has written to the clipboard. */
async function countCopies(page) {
  await page.addInitScript(() => {
    window.copies = 0;
    if (!navigator.clipboard) return;
    for (const name of ['write', 'writeText']) {
      const write = navigator.clipboard[name].bind(navigator.clipboard);
      navigator.clipboard[name] = (data) => (window.copies++, write(data));
    }
  });
  return () => page.evaluate('copies');
}

test('Share never copies the whole subject by itself while lines are selected or were left out', async ({
  app,
  page,
}) => {
  const copies = await countCopies(page);
  const only = app.dialog.getByLabel('Only the 3 selected lines');
  const link = app.dialog.getByRole('textbox', { name: 'Link' });
  await app.open({ p: '=', s: SECRETS });
  await selectLines(app, 2, 3);
  await app.button('Share').click();
  await only.check();
  expect(await copies()).toBe(0);
  await app.button('Copy the link').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  await only.uncheck();
  await expect(app.dialog).toContainText('Copy again to include your last change.');
  expect(await copies()).toBe(1);
  await only.check();
  await app.button('Close').click();

  await app.button('Share').click();
  await expect(only).toBeChecked();
  await expect(link).toHaveValue(/s=a%3D1%0Ab%3D2%0Ac%3D3%0A&/);
  await app.button('Close').click();
  await app.subject.press('ControlOrMeta+Home');
  await app.button('Share').click();
  await expect(app.dialog).toContainText('No part is selected now, so you are sharing the whole subject.');
  expect([await copies(), keyOf(await app.clipboard(), 's')]).toEqual([2, 'a=1\nb=2\nc=3\n']);
});

for (const isEdited of [false, true])
  test(`after a reload, Share still knows that lines were left out of ${isEdited ? 'edited work' : 'a link'}`, async ({
    app,
    page,
  }) => {
    const copies = await countCopies(page);
    await app.open({ p: '=', s: SECRETS });
    await selectLines(app, 2, 3);
    await app.button('Share').click();
    await app.dialog.getByLabel('Only the 3 selected lines').check();
    await app.button('Close').click();
    if (isEdited) {
      await app.subject.press('ControlOrMeta+End');
      await page.keyboard.type('zz');
      await expect.poll(() => app.linkKey('s')).toContain('zz');
    }
    await page.reload();
    await expect(app.status).toContainText('matches');
    await app.button('Share').click();
    await expect(app.dialog).toContainText('Last time you shared only a part of the subject.');
    expect(await copies()).toBe(0);

    await app.button('Close').click();
    await app.open({ p: '=', s: 'other=work' });
    await expect(app.subject).toHaveText('other=work');
    await app.button('Share').click();
    await expect(page.getByText('Link copied.')).toBeVisible();
  });

test('with a part of a line selected, Share copies at once, and again when the rest is left out', async ({
  app,
  page,
}) => {
  await app.open({ p: '=', s: SECRETS });
  await selectLines(app, 3, 0);
  await page.keyboard.press('Shift+ArrowRight');
  await app.button('Share').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  await app.dialog.getByLabel('Only the selected line').check();
  await expect.poll(async () => keyOf(await app.clipboard(), 's')).toBe('b=2\n');
});

test('a line in the debugger can be shared without the hidden subject', async ({ app, page }) => {
  const copies = await countCopies(page);
  await app.open({ p: '[a-z]+=[^ ]+', s: SECRETS, t: 'n:x=9', debug: '1' });
  await app.button('Share').click();
  await expect(app.dialog).toContainText('The debugger hides the subject, but the link still contains it.');
  expect(await copies()).toBe(0);
  await app.dialog.getByLabel('Leave the subject out').check();
  await app.dialog.getByRole('radio', { name: 'Markdown' }).check();
  await app.button('Copy as Markdown').click();
  await expect(page.getByText('Markdown copied.')).toBeVisible();
  const markdown = await app.clipboard();
  expect(markdown).toMatch(/Line in the debugger\*\* \(it must not match\)\s+```text\nx=9\n/);
  expect(markdown + (await app.download('Matches as CSV'))).not.toContain('SECRET');
  await page.goto('about:blank');
  await page.goto(markdown.match(/\((http\S*)\)/)[1]);
  await expect(app.subject).toHaveText('x=9');
});

test('Share shows the input and output in its Markdown, all of a note, and why there are no files', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open({ c: "awk '{ print $2 }'", s: 'a b\nc d\n', title: 'Why?', note: 'Look here.' });
  await app.button('Share').click();
  await expect(app.dialog).toContainText('These files need a POSIX regex');
  await app.dialog.getByRole('radio', { name: 'Markdown' }).check();
  const preview = app.dialog.getByRole('group', { name: 'Markdown' });
  await expect(preview).toContainText('**Result**');
  const linesInSight = await preview.evaluate(
    (pre) => (pre.clientHeight - 10) / parseFloat(getComputedStyle(pre).lineHeight),
  );
  expect((await preview.textContent()).split('\n').slice(0, linesInSight).join('\n')).toMatch(
    /Output.*\nb\nd/s,
  );
  await expect(app.button('Copy as Markdown')).toBeInViewport({ ratio: 1 });
  for (const [form, name] of [
    ['Link', 'Note'],
    ['Exercise', 'Task'],
  ]) {
    await app.dialog.getByRole('radio', { name: form }).check();
    const field = app.dialog.getByRole('textbox', { name });
    await field.fill('1\n2\n3\n4');
    expect(await field.evaluate((area) => area.scrollHeight - area.clientHeight)).toBe(0);
  }
});

test('an exercise follows the tick, and says that edited lines do not', async ({ app }) => {
  await app.open({ p: '=', s: SECRETS });
  await selectLines(app, 2, 3);
  await app.button('Share').click();
  await app.dialog.getByRole('radio', { name: 'Exercise' }).check();
  await app.dialog.getByLabel('Only the 3 selected lines').check();
  await expect(app.dialog.getByRole('textbox', { name: 'Lines' })).toHaveValue('a=1\nb=2\nc=3');
  await expect(app.dialog).toContainText('If you have edited that field, the checkbox does not change it.');
});
