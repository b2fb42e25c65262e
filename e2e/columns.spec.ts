import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/playground.ts';

const heading = (app, name) => app.button(`${name}: copy or count this column`);

test('a column is counted, copied, and opened as a command in one step for Undo @quick', async ({
  app,
  page,
}) => {
  await app.open({ p: '([0-9]+)(ms|s)?', s: '4s, 250ms\nnone\n38ms 7' });
  await app.allMatches();
  await heading(app, 'Group 2').press('Enter');
  await expect(app.dialog).toContainText('3 different values in 4 matches.');
  await expect(app.dialog.locator('tbody tr')).toHaveText(['2ms', '1s', '1unset']);
  await app.button('Copy the column').click();
  await expect.poll(() => app.clipboard()).toBe('s\nms\nms\n\n');
  await app.button('Copy the counts').click();
  await expect.poll(() => app.clipboard()).toBe('2\tms\n1\ts\n1\t\n');

  await app.button('Open as a command').click();
  await expect(page.getByRole('textbox', { name: 'Command' })).toContainText('grep -E -o');
  await expect(page.getByRole('region', { name: 'Output' })).toContainText('4 lines');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.pattern).toHaveText('([0-9]+)(ms|s)?');
  await expect(app.subject).toContainText('38ms 7');
});

test('a column covers all matches, and not only the page in view', async ({ app }) => {
  const numbers = Array.from({ length: 25_000 }, (_, i) => `${i % 200}\n`);
  await app.open({ p: 'n=([0-9]+)' });
  await app.openFile('a.log', numbers.map((number) => `n=${number}`).join(''));
  await expect(app.status).toHaveText('25,000 matches');
  await app.allMatches();
  await heading(app, 'Group 1').click();
  await expect(app.dialog).toContainText(
    '200 different values in 25,000 matches. The 100 most common values',
  );
  await app.button('Copy the column').click();
  await expect(app.dialog).toContainText('Column copied.');
  expect(await app.clipboard()).toBe(numbers.join(''));
});

test('in a command, the column is of the text that reaches the regex, and the command stays', async ({
  app,
  page,
}) => {
  await app.open({ c: "tr a-z A-Z | grep -E 'ID=([A-Z]+)'", s: 'id=ab\nid=c\n' });
  await expect(app.status).toHaveText('2 matches');
  await app.allMatches();
  await heading(app, 'Group 1').click();
  await expect(app.dialog.locator('tbody tr')).toHaveText(['1AB', '1C']);
  await expect(app.button('Copy the command')).toBeVisible();
  await expect(app.button('Open as a command')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(heading(app, 'Group 1')).toBeFocused();
});

for (const colorScheme of ['light', 'dark'])
  test(`a column with no exact command says so, and breaks no rule of WCAG in ${colorScheme}`, async ({
    app,
    page,
  }) => {
    const violations = async () =>
      (await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa']).analyze())
        .violations;
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await app.open({ p: '(a|ab)(c|bcd)(d*)', s: 'abcd\n'.repeat(50) });
    await app.allMatches();
    await heading(app, 'Group 1').waitFor();
    expect(await violations()).toEqual([]);
    await heading(app, 'Group 1').click();
    await expect(app.dialog).toContainText('no command that prints exactly this column on GNU');
    expect(await violations()).toEqual([]);
  });
