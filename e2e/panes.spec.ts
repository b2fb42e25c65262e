import { expect, test } from './support/playground.ts';

const heightOf = async (locator) => Math.round((await locator.boundingBox()).height);

test('a pane is maximised by button and by key, and gives way when another is needed @quick', async ({
  app,
  page,
}) => {
  await app.open({ p: 'a+', s: 'baa' });
  const atRest = await heightOf(app.nfa);
  await app.button('Maximise the graph').click();
  await expect(app.subject).toBeHidden();
  expect(await heightOf(app.nfa)).toBeGreaterThan(atRest * 1.9);
  await page.keyboard.press('Shift+F2');
  await expect(app.subject).toBeFocused();

  await page.keyboard.press('Alt+Enter');
  await expect(app.nfa).toBeHidden();
  await expect(app.subject).toHaveText('baa');
  await page.keyboard.press('Escape');
  expect(await heightOf(app.nfa)).toBe(atRest);
});

test('the panes keep the sizes that they were dragged to', async ({ app, page }) => {
  await app.open({ p: 'a+', s: 'baa' });
  await app.wake();
  const before = await heightOf(app.nfa);
  const { x, y } = await page.getByRole('separator', { name: 'Height of the graph' }).boundingBox();
  await page.mouse.move(x + 100, y);
  await page.mouse.down();
  await page.mouse.move(x + 100, y + 120, { steps: 3 });
  await page.mouse.up();
  await page.reload();
  await expect.poll(() => heightOf(app.nfa)).toBe(before + 120);
});

test('errors and notes come and go without moving the panes', async ({ app }) => {
  await app.open({ p: 'a', s: 'a' });
  const atRest = await app.nfa.boundingBox();
  await app.pattern.fill('\\d+?[:alpha:](');
  await expect(app.advice).toContainText('is lazy in POSIX 2024, but not here');
  expect(await app.nfa.boundingBox()).toEqual(atRest);
  await expect(await app.problems()).toContainText('plain d');
  expect(await app.nfa.boundingBox()).toEqual(atRest);
});
