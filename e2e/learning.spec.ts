import { expect, test } from './support/playground.ts';

test('a written answer is checked, a wrong one leads to the debugger, and closing brings back the user’s work', async ({
  app,
  page,
}) => {
  await app.open();
  await app.pattern.fill('my own');
  await app.button('Learn').click();
  await page.getByRole('link', { name: 'Anchors and lines' }).click();
  await expect(app.pattern).toHaveText('^#.*$');
  await expect.poll(() => app.linkKey('lesson')).toBe('anchors');

  const exercise = page.getByRole('group', { name: 'Exercise 1' });
  await exercise.getByLabel('Your answer').fill('^[0-9]+');
  await expect(exercise).toContainText('It matches 12.');
  await app.button('Debug').click();
  await expect(app.subject).toHaveText('12 monkeys');
  await expect(page.getByRole('region', { name: 'Why' })).toContainText('The search begins');
  await app.button('Hint').click();
  await expect(exercise).toContainText('both anchors');
  // Not the model solution, and typed in the real editor.
  await app.pattern.fill('^[[:digit:]]{1,}$');
  await expect(exercise).toContainText('Correct.');

  await app.button('Close the course').click();
  await expect(app.pattern).toHaveText('my own');
  await page.reload();
  await expect(app.pattern).toHaveText('my own');
  await app.button('Learn').click();
  await expect(page.getByRole('link', { name: 'Anchors and lines Solved' })).toBeVisible();
});

test('a lesson opens by its link, and a span is predicted by selecting text', async ({ app, page }) => {
  await app.open({ lesson: 'loops' });
  const [first, second] = [1, 2].map((number) => page.getByRole('group', { name: `Exercise ${number}` }));
  async function select(start, end) {
    await first.getByRole('textbox').press('Home');
    for (let at = 0; at < end; at++)
      await page.keyboard.press(at < start ? 'ArrowRight' : 'Shift+ArrowRight');
    await first.getByRole('button', { name: 'Check selection' }).click();
  }
  await select(0, 4);
  await expect(first).toContainText('Not quite.');
  await first.getByRole('button', { name: 'See why' }).click();
  await expect(app.subject).toHaveText('red,green,blue');
  await select(4, 10);
  await expect(first).toContainText('Correct.');
  await second.getByRole('button', { name: 'It is unset' }).click();
  await expect(second).toContainText('Correct.');
  await app.button('All lessons').click();
  await expect(page.getByText('1 of 14 done')).toBeVisible();
});

test('the reference follows the cursor, can be searched, and runs its examples', async ({ app }) => {
  await app.open({ p: '[[:digit:]]{2}' });
  const reference = await app.tab('Reference');
  const current = reference.locator('[aria-current] h4');
  await app.pattern.press('End');
  await expect(current).toHaveText('Bound');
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
  await expect(page.getByText('not the calendar')).toBeVisible();
  await app.button('Back to my work').click();
  await expect(app.pattern).toHaveText('my own');
});
