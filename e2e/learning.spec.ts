import { expect, test } from './support/playground.ts';

/** Opens an exercise of the lesson by its title. */
async function exercise(page, title) {
  const card = page.getByRole('group', { name: /^Exercise/ }).filter({ hasText: title });
  await card.getByRole('button', { name: title }).click();
  await expect(card.getByRole('button', { name: 'Hint' })).toBeVisible();
  return card;
}

test('a wrong answer gets the shortest line that shows why, and closing brings back the user’s work @quick', async ({
  app,
  page,
}) => {
  await app.open();
  await app.pattern.fill('my own');
  await app.button('Learn').click();
  await page.getByRole('link', { name: 'Anchors and lines' }).click();
  await expect(app.pattern).toHaveText('^#.*$');
  await expect.poll(() => app.linkKey('lesson')).toBe('anchors');

  const card = await exercise(page, 'Only digits');
  // Nothing of the example lingers beside a blank answer.
  await expect(app.nfa).toContainText('will be drawn here');
  await card.getByLabel('Your answer').fill('^[^ ]+$');
  await expect(card).toContainText('This line must not match, but your pattern matches it: a');
  await expect(card.getByRole('img', { name: 'Passes' })).toHaveCount(5);
  await app.button('Debug').click();
  await expect(app.subject).toHaveText('a');
  await expect(page.getByRole('region', { name: 'Why' })).toBeVisible();
  await app.button('Back to the exercise’s lines').click();
  await expect(app.subject).toContainText('12 monkeys');
  await app.pattern.fill('^[[:digit:]]{1,}$');
  await expect(card).toContainText('Correct.');

  await app.button('Close the course').click();
  await expect(app.pattern).toHaveText('my own');
  await page.reload();
  await expect(app.pattern).toHaveText('my own');
  await app.button('Learn').click();
  await expect(page.getByRole('link', { name: 'Anchors and lines Solved 1 of 4' })).toBeVisible();
});

test('a Fix exercise keeps its answer out of the advice line, and Debug has one way back', async ({
  app,
  page,
}) => {
  await app.open({ lesson: 'literals' });
  await exercise(page, 'A price tag');
  await expect(app.advice).toContainText('some of its characters are operators');
  await expect(app.advice.getByRole('button')).toHaveCount(0);
  await expect((await app.problems()).getByRole('button', { name: 'Write \\$9\\.99' })).toBeVisible();
  await page.keyboard.press('Escape');
  await app.button('Debug').click();
  await expect(page.locator('.subject-notes')).toHaveText('Only one line is shown.');
  await app.button('Back to the exercise’s lines').click();
  await expect(app.subject).toContainText('was $9999');
});

test('Back leads out of the course to the user’s work, and not off the page', async ({ app, page }) => {
  await app.open();
  for (const pattern of [null, 'my own']) {
    if (pattern) await app.pattern.fill(pattern);
    await app.button('Learn').click();
    await page.getByRole('link', { name: 'Anchors and lines' }).click();
    await expect(app.pattern).toHaveText('^#.*$');
    await page.goBack();
    await expect(page.getByRole('heading', { name: 'Learn POSIX regex' })).toBeVisible();
    await page.goBack();
    await expect(app.button('Learn')).toHaveAttribute('aria-pressed', 'false');
    await expect(app.pattern).toHaveText(pattern ?? '([0-9]+)(m|ms|s)');
  }
});

test('the answer is the playground’s pattern, with its options', async ({ app, page }) => {
  await app.open({ lesson: 'words' });
  const card = await exercise(page, 'A whole word');
  await app.pattern.fill('\\<art\\>');
  await expect(card).toContainText('This line must match');
  await page.getByRole('radio', { name: 'GNU' }).check();
  await expect(app.status).toHaveText('2 matches');
  await expect(card).toContainText('Correct.');
  await page.reload();
  await expect(card).toContainText('Correct.');

  await (await app.options()).getByRole('radio', { name: 'Whole text' }).check();
  await page.keyboard.press('Escape');
  await expect(card).not.toContainText('Correct.');
  await app.button('Match line by line').click();
  await expect(card).toContainText('Correct.');
});

test('what a learner types outlasts another exercise, Back and a reload', async ({ app, page }) => {
  await app.open({ lesson: 'literals' });
  await app.subject.fill('my cut');
  await page.reload();
  await expect(app.subject).toHaveText('my cut');

  await exercise(page, 'A real dot');
  await app.pattern.fill('2.');
  await app.subject.fill('my 2.5');
  await exercise(page, 'A price tag');
  await expect(app.pattern).toHaveText('$9.99');
  await app.pattern.fill('[$]9');
  await exercise(page, 'A real dot');
  await expect(app.subject).toHaveText('my 2.5');
  await page.keyboard.type('5');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.pattern).toHaveText('2.');

  await page.getByRole('link', { name: 'Next lesson: Bracket expressions' }).click();
  await expect(app.pattern).toHaveText('gr[ae]y[^!]');
  for (const comeBack of [() => page.goBack(), () => page.reload()]) {
    await comeBack();
    await expect(page.getByLabel('Your answer')).toHaveValue('2.');
    await expect(app.subject).toHaveText('my 2.5');
  }
  await exercise(page, 'A price tag');
  await expect(app.pattern).toHaveText('[$]9');
  await app.button('Show it in the panels').click();
  await expect(app.subject).toHaveText('my cut');
  await app.button('Reset the example').click();
  await expect(app.subject).toContainText('cat cot coat');
});

test('a command is graded on hidden files and on other systems, and Debug shows either', async ({
  app,
  page,
}) => {
  const [command, output] = [
    page.getByRole('textbox', { name: 'Command' }),
    page.getByRole('region', { name: 'Output' }),
  ];
  await app.open({ lesson: 'systems' });
  const card = await exercise(page, 'Written on Linux');
  await expect(card).toContainText('On macOS, your command prints the wrong text.');
  await app.button('Debug').click();
  await expect(page.getByRole('radio', { name: 'macOS' })).toBeChecked();
  await expect(app.subject).toHaveText('TRACE y');
  await expect(output).toContainText('TRACE y');

  await command.fill("sed '/^[DT]/d'");
  await expect(card).toContainText(/must also work for this file.Input[DT]Expected/);
  await app.button('Debug').click();
  await expect(app.subject).toHaveText(/^[DT]$/);
  await command.fill('sed -e /^DEBUG/d -e /^TRACE/d');
  await app.button('Back to all of app.log').click();
  await expect(app.subject).toContainText('WARN z');
  await expect(app.button('Back to a pattern')).toBeHidden();
  await expect(command).toHaveText('sed -e /^DEBUG/d -e /^TRACE/d');
  await expect(card).toContainText('Correct.');
});

test('a pipeline and awk are graded, also when awk has yet to load', async ({ app, page }) => {
  await app.open({ lesson: 'pipelines' });
  const card = await exercise(page, 'Counted twice');
  await expect(card).toContainText('This part of the file is enough to show the mistake.');
  await card.getByLabel('Your answer').fill("awk 'NR < 5 && !seen[$2]++' logins.log | wc -l");
  await expect(card).toContainText(
    'Your command is right for the file above, but it must also work for this file.',
  );
  await card.getByLabel('Your answer').fill("awk '!seen[$2]++' logins.log | wc -l");
  await expect(card).toContainText('Correct.');
});

test('a match is predicted by choosing its ends', async ({ app, page }) => {
  await app.open({ lesson: 'loops' });
  const card = await exercise(page, 'The last iteration');
  await expect(app.status).toHaveText('No text');
  async function predict(...ends) {
    for (const end of ends) await card.getByRole('button', { name: new RegExp(`character ${end}$`) }).click();
    await app.button('Check').click();
  }
  await predict(1, 4);
  await expect(card).toContainText('Not correct.');
  await app.button('See why').click();
  await expect(app.subject).toHaveText('red,tan,sky');
  await expect(app.status).toHaveText('1 match');
  await predict(8, 5);
  await expect(card).toContainText('Correct.');
  const other = await exercise(page, 'A group inside a repetition');
  await app.button('It is unset').click();
  await expect(other).toContainText('Correct.');
});

test('on a phone the example shows its matches, and the panels have a way back', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open({ lesson: 'nfa' });
  await expect(page.getByRole('group', { name: 'Example' }).locator('mark')).toHaveText('abacd');
  await app.button('Step through the search').click();
  await expect(app.button('Step forward')).toBeInViewport();
  await expect(app.nfa).toContainText('Position 0');
  // The lesson's text gives these counts.
  for (const threads of [2, 3, 2]) {
    await app.button('Step forward').click();
    await expect(app.nfa).toContainText(`${threads} threads waiting`);
  }
  await app.button('Back to the lesson').click();
  await expect(app.button('Step through the search')).toBeInViewport();

  const card = await exercise(page, 'A path with no digit');
  await app.button('Debug').click();
  await expect(page.getByRole('tab', { name: 'Why' })).toBeInViewport();
  await app.button('Back to the lesson').click();
  await expect(card.getByLabel('Your answer')).toBeInViewport();
});

test('only a first visit without a link is pointed to the course', async ({ app, page }) => {
  const offer = page.getByRole('link', { name: 'Take the course' });
  await app.open({ p: 'a' });
  await expect(offer).toHaveCount(0);
  await page.goto('about:blank');
  await app.open();
  await offer.click();
  await expect(page.getByText('0 of 25 lessons done')).toBeVisible();
  await expect(offer).toHaveCount(0);
  await page.goto('about:blank');
  await app.open();
  await expect(offer).toHaveCount(0);
});

test('the reference follows the cursor, can be searched, and runs its examples @quick', async ({ app }) => {
  await app.open({ p: '[[:digit:]]{2}' });
  const reference = await app.tab('Reference');
  const current = reference.locator('[aria-current] h4');
  await app.pattern.press('End');
  await expect(current).toHaveText('Interval');
  await expect(current).toBeInViewport();
  for (let i = 0; i < 5; i++) await app.pattern.press('ArrowLeft');
  await expect(current).toHaveText('Character class');
  await reference.getByRole('searchbox').fill('czech');
  await reference.getByRole('button', { name: 'Try' }).click();
  await expect(app.groupTexts).toHaveText(['chchc']);
});

test('an example loads with its note, and the way back', async ({ app, page }) => {
  await app.open();
  await app.pattern.fill('my own');
  await app.button('Examples').click();
  await app.dialog.getByRole('button', { name: 'ISO date' }).click();
  await expect(app.groupTexts).toHaveText(['2026-03-09', '2026', '03', '09']);
  await expect(page.getByText('checks only the format')).toBeVisible();
  await app.button('Back to my work').click();
  await expect(app.pattern).toHaveText('my own');
});

test('Back returns from an example to the user’s work, and Forward to the example', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'text' });
  await app.pattern.fill('mine');
  await app.button('Examples').click();
  const example = app.dialog.locator('.entry').first();
  const pattern = await example.locator('code').textContent();
  await example.click();
  await expect.poll(() => app.linkKey('p')).toBe(pattern);
  await page.goBack();
  await expect(app.pattern).toHaveText('mine');
  await page.goForward();
  await expect(app.pattern).toHaveText(pattern);
});
