import { expect, test } from './support/playground.ts';

test('a 10 MB log with a million matches opens, scrolls and can be edited, and is sent to the worker once', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.largeMessages = [];
    Worker.prototype.postMessage = function (message) {
      if (JSON.stringify(message).length > 1e6) window.largeMessages.push(this);
      postMessage.call(this, message);
    };
  });
  await app.open({ p: '([0-9]+)' });
  await app.openFile('big.log', 'took 1234 ms for 56\n'.repeat(500_000));
  await expect(app.status).toHaveText('1,000,000 matches');
  await app.button('Previous match').click();
  await expect(app.submatches).toContainText('line 500,000');
  await expect(app.mark('.cm-selected')).toBeInViewport();
  await app.clickSelected();
  await page.keyboard.press('End');
  await page.keyboard.type(' 7');
  await expect(app.status).toHaveText('1,000,001 matches');
  const list = await app.allMatches();
  await expect(list.getByRole('option', { name: 'line 500,000' }).first()).toBeVisible();
  expect(await list.getByRole('listbox').getByRole('option').count()).toBeLessThan(50);
  await app.pattern.fill('ms');
  await expect(app.status).toHaveText('500,000 matches');
  expect(await page.evaluate(() => window.largeMessages.length === new Set(window.largeMessages).size)).toBe(
    true,
  );

  await expect(page.getByText('too large for a link')).toBeVisible();
  await app.button('Share').click();
  await app.button('Copy the link without the subject').click();
  await expect.poll(() => app.clipboard()).toMatch(/#v=1&len=19&p=ms&flags=l&matches=all$/);
});

test('one line of 20 MB works', async ({ app }) => {
  await app.open({ p: 'needle' });
  await app.openFile('line.txt', `${'hay '.repeat(5_000_000)}needle`);
  await expect(app.status).toHaveText('1 match');
  await expect.poll(() => app.marked('.cm-match')).toEqual(['needle']);
});

test('a list of 5,000 words matches, while the graph and the tree say that they are too large', async ({
  app,
}) => {
  const words = Array.from({ length: 5000 }, (_, i) => `word${10_000 + i}`);
  await app.open({ s: 'word10000 word14999 word15000' });
  await app.paste(app.pattern, words.join('|'));
  await expect(app.status).toHaveText('2 matches');
  await expect(app.nfa).toContainText('too large to draw');
  await expect(app.ast).toContainText('too large to draw');
});

test('a match can be stepped when its graph is too large to draw', async ({ app }) => {
  const words = Array.from({ length: 320 }, (_, i) => `w.${10_000 + i}`);
  await app.open({ p: words.join('|'), s: 'w-10319' });
  await expect(app.nfa).toContainText('too large to draw');
  await expect(app.nfa).toContainText('Step through the selected match');
  await app.stepToEnd();
  await expect(app.nfa).toContainText('Position 7');
});

test('the deepest nesting works in every panel', async ({ app }) => {
  await app.open({ p: `${'(b|c'.repeat(256)}a${')*'.repeat(256)}`, s: `${'c'.repeat(256)}a` });
  await expect(app.status).toHaveText('1 match');
  await expect(app.submatches).toContainText('156 more groups');
  // Settling 256 nested loops takes seconds, once for the panels and once for each system.
  await expect(await app.tab('Why')).toContainText('The search begins', { timeout: 60_000 });
  await app.stepToEnd();
  await expect(app.nfa).toContainText('Position 257');
  await app.open({ p: `${'('.repeat(256)}a${')*'.repeat(256)}`, s: 'a' });
  await expect(app.nfa.locator('.nfa-edge.folded.taken')).toBeInViewport();
});

test('past a limit, the refusal names it @quick', async ({ app, page }) => {
  await app.open({ p: '((a{255}){255}){255}' });
  await expect(app.advice).toContainText('limit of 500,000 NFA states');
  await app.pattern.fill('');
  await app.paste(app.pattern, '('.repeat(40_000));
  await expect(app.advice).toContainText('limit of 256 levels');
  await app.open({
    p: '^\\(a*\\)*\\(a*\\)*\\(a*\\)*b\\1\\2\\3$',
    s: `${'a'.repeat(300)}b${'a'.repeat(301)}`,
    syntax: 'bre',
  });
  await expect(app.status).toHaveText('Gave up');
  await expect(page.getByRole('alert')).toContainText('3,000,000 search steps');
});

test('a long job can be stopped, and gives way to the next keystroke', async ({ app }) => {
  await app.open({ p: '[ab]*a[ab]{20}[^ab]' });
  let seed = 1;
  await app.openFile(
    'flips.txt',
    Buffer.from(new Uint8Array(20_000_000).map(() => 97 + ((seed = Math.imul(seed, 48271) + 1) >>> 31))),
  );
  await expect(app.subject).toContainText('ab');
  await app.button('Stop').click();
  await expect(app.status).toHaveText('Stopped');
  await app.button('Continue').click();
  await expect(app.status).toHaveAttribute('aria-busy', 'true');
  await app.pattern.fill('^.');
  await expect(app.status).toHaveText('1 match');
});
