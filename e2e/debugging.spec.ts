import { expect, test } from './support/playground.ts';

const ABCD = { p: '(a|ab)(c|bcd)(d*)', s: 'abcd' };

test('stepping shows threads, deaths and the best match, and travels in the link @quick', async ({
  app,
  page,
}) => {
  await app.open(ABCD);
  await app.button('Step forward').click();
  await expect(app.nfa).toContainText('The search begins');
  for (let i = 0; i < 3; i++) await app.button('Step forward').click();
  await expect(app.nfa).toContainText('A match ends here. A longer match is still possible.');
  await expect(app.nfa).toContainText('Best so far: abc');
  await expect(app.nfa.locator('.nfa-state.active')).toHaveText(['4', '5', '6']);
  await expect(app.nfa.locator('.nfa-edge.died text')).toHaveText(['a', 'a', 'b']);
  await expect(app.pattern.locator('.cm-active')).toHaveText(['d', 'd']);
  await expect(app.mark('.cm-step')).toHaveCount(1);

  await page.getByRole('radio', { name: 'Winning path' }).check();
  await expect(app.nfa).toContainText('The path matches “c”. Group 2 closes. Group 3 opens.');
  await expect.poll(() => [app.linkKey('step'), app.linkKey('view')]).toEqual(['3', 'path']);
  await page.reload();
  await expect(app.nfa).toContainText('Group 2 closes. Group 3 opens');
});

test('clicks that come before the first step is drawn all count', async ({ app }) => {
  await app.open({ ...ABCD, s: 'xx\nabcd' });
  await expect(app.groupTexts.first()).toHaveText('abcd');
  await app.button('Step forward').evaluate((button) => [1, 2, 3].forEach(() => button.click()));
  await expect.poll(() => app.linkKey('step')).toBe('5');
});

test('play, the scrubber, the keys and a click all move the stepper', async ({ app, page }) => {
  await app.open(ABCD);
  await app.button('Step forward').click();
  await page.getByLabel('Speed').selectOption('16');
  await app.button('Play').click();
  await expect(app.nfa).toContainText('Nothing can make it longer, so it wins');
  await expect(app.button('Play')).toBeVisible();
  await page.getByRole('slider', { name: 'Step' }).fill('2');
  await expect(app.nfa).toContainText('Position 2');
  await page.keyboard.press(',');
  await expect(app.nfa).toContainText('Position 1');
  await app.clickSubject(3);
  await expect(app.nfa).toContainText('Position 3');
  await page.keyboard.press('Shift+F9');
  await expect(app.nfa).toContainText('Position 2');
});

test('a failing line can be stepped, and a back reference only along its winning path', async ({ app }) => {
  await app.open({ p: 'abc', s: 'abc\nabx' });
  await app.clickSubject(4);
  await expect(app.submatches).toContainText('Nothing matches on line 2');
  await app.stepToEnd();
  await expect(app.nfa).toContainText('No thread reached the accepting state');

  await app.open({ p: '\\(a*\\)b\\1', s: 'aabaa', syntax: 'bre' });
  await expect(app.nfa).toContainText('cannot check a back reference');
  await expect(app.nfa.locator('.nfa-edge.backref.taken')).toHaveText('same as 1');
  await app.stepToEnd();
  await expect(app.nfa).toContainText('The match is complete.');
});

test('stepping works deep inside a megabyte', async ({ app }) => {
  await app.open({ p: '(ab)*c' });
  await app.openFile('long.txt', `${'ab'.repeat(500_000)}c`);
  await expect(app.status).toHaveText('1 match');
  await app.stepToEnd();
  await expect(app.nfa).toContainText('Position 1,000,001');
  await app.button('Step back').click();
  await expect(app.nfa).toContainText('Position 1,000,000');
  await expect(app.mark('.cm-step')).toBeAttached();
});

test('Why names each choice, previews a candidate, and sets GNU and Perl beside it @quick', async ({
  app,
}) => {
  await app.open(ABCD);
  await app.button('GNU and Perl differ').click();
  const why = await app.tab('Why');
  await expect(why).toContainText(
    '(a|ab) could match a or ab. The rest of the pattern can match after each of these. The longest text wins: ab.',
  );
  await expect(why.getByRole('columnheader')).toHaveText(['Group', 'POSIX', 'GNU', 'Perl']);
  await expect(why.locator('td.other')).toHaveText(['a', 'a', 'bcd', 'bcd', 'empty', 'empty']);
  await why.locator('.candidate.possible').last().hover();
  await expect.poll(() => app.marked('.cm-lit')).toEqual(['a']);

  await app.open({ p: '(a*)(ab)(x)?(y*)', s: 'aaab' });
  await expect(why).toContainText(
    '(a*) could match aaa, but then the rest of the pattern fails. So it matches aa.',
  );
  await expect(why).toContainText('Group 3 is unset because (x)? was used zero times.');
  await expect(why).toContainText('Group 4 is empty because it matches no character here');
  await expect(why).toContainText('The rules of GNU and Perl give the same result.');

  await app.open({ c: "sed -E 's/(Jan|January)(.*)/[\\1]/'", s: 'January 5' });
  // Once a command has been read it opens Output, which would undo an earlier choice of tab.
  await expect(app.page.getByRole('region', { name: 'Output' })).toContainText('[Jan]');
  await app.tab('Submatches');
  await app.button('POSIX differs').click();
  await expect(why.locator('td.other')).toHaveText(['January', ' 5']);
  await expect(why).not.toContainText('The rest of the pattern can match after each of these');
});

for (const [keys, found, button] of [
  [{ p: 'error', s: 'eRRor' }, 'The line has eRRor where the pattern has error.', 'Ignore case'],
  [
    { p: 'done$', s: 'done\r\n' },
    'The line has a carriage return where the pattern has nothing.',
    'Convert line endings to LF',
  ],
  [{ p: 'done$', s: 'done  ' }, 'The line has 2 spaces where', 'Allow trailing whitespace'],
  [{ p: '^b', s: 'ab' }, 'The line has ab where the pattern has b.', 'Remove the start anchor'],
  [{ p: '^a+b', s: 'aab', syntax: 'bre' }, 'The line has aab where the pattern has a+b.', 'Switch to ERE'],
]) {
  test(`Why no match offers: ${button}`, async ({ app }) => {
    await app.open(keys);
    const why = await app.tab('Why');
    await expect(why).toContainText(found);
    await why.getByRole('button', { name: button }).click();
    await expect(app.status).toHaveText('1 match');
  });
}

test('Why and the stepper say that they are working while an answer is late', async ({ app, page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/patterns-*.js', (route) => released.then(() => route.continue()));
  await app.open({ p: '(a|ab)(c|bcd)(d*)', s: 'abcd' });
  const why = await app.tab('Why');
  await expect(why.getByText('Finding the reasons')).toHaveCSS('opacity', '1');
  await app.stepToEnd();
  await expect(app.nfa).toContainText('Computing this step');
  release();
  await expect(why).toContainText('The search begins');
  await expect(app.nfa).toContainText('Position 4');
});

test('a view that is opened on a half-typed pattern says what it waits for', async ({ app }) => {
  await app.open({ p: 'a', s: 'ab' });
  await app.pattern.fill('a(');
  await expect(app.status).toHaveText('Invalid pattern');
  await expect(await app.tab('Why')).toContainText('after the search has run');
  await app.tab('Submatches');
  await app.button('All matches').press('Enter');
  await expect(app.submatches).toContainText('after the search has run');
  const substitute = await app.tab('Replace');
  await substitute.getByLabel('Replacement').fill('[&]');
  await expect(substitute).toContainText('after the search has run');
  await app.pattern.fill('a(b)');
  await expect(substitute).toContainText('[ab]');
  await expect(await app.tab('Why')).toContainText('The search begins');
});

test('the graph, the tree and the matches export @quick', async ({ app, page }) => {
  await app.open({ p: '(<&")(\x01)?', s: '<&"' });
  await app.button('Share').click();
  for (const name of ['NFA as SVG', 'AST as SVG']) {
    const texts = await page.evaluate(
      (source) => {
        const svg = new DOMParser().parseFromString(source, 'image/svg+xml');
        return svg.querySelector('parsererror')
          ? []
          : [...svg.querySelectorAll('text')].map((text) => text.textContent);
      },
      await app.download(name),
    );
    expect(texts.join('')).toContain('<&"');
  }
  expect(await app.download('NFA as DOT')).toContain('0 -> 1 [label="<"];');
  expect(JSON.parse(await app.download('AST as JSON')).children[0]).toMatchObject({
    type: 'group',
    source: '(<&")',
  });
  expect(JSON.parse(await app.download('Matches as JSON'))[0].groups[1]).toEqual({
    start: 0,
    end: 3,
    text: '<&"',
  });
  expect(await app.download('Matches as CSV')).toContain('1,1,0,3,"<&"""\r\n1,2,,,');
});
