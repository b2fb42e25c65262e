import { expect, test } from './support/playground.ts';

const secondOf = (page) => page.getByRole('textbox', { name: 'Compare with' });

test('a second pattern gets a verdict, and its lines can be debugged and kept @quick', async ({
  app,
  page,
}) => {
  await app.open({ p: '^(yes|no)$', s: 'yes\nyesterday\nmaybe' });
  const compare = await app.compare();
  await secondOf(page).fill('^(no|yes');
  await expect(compare.getByRole('img', { name: 'error' })).toBeVisible();
  await secondOf(page).fill('^(no|yes)$');
  await expect(compare).toContainText('They match exactly the same lines Proved');
  await expect(compare).toContainText('The same groups, on 2 samples Tried');
  await expect(compare).toContainText('No line differs in the subject');

  await secondOf(page).fill('^yes|no$');
  await expect(compare).toContainText('The main pattern matches fewer lines Proved');
  await expect(compare.getByRole('list', { name: 'Lines that differ' }).getByRole('listitem')).toHaveText([
    /Line 1, group 1\. Main pattern: yes\. Second pattern: unset/,
    /Line 2: only the second pattern matches yesterday/,
  ]);
  await compare.getByRole('button', { name: /^Line 2/ }).click();
  await expect(page.getByRole('region', { name: 'Why' })).toContainText('line 2');

  await app.tab('Tests');
  const shortest = compare.getByRole('listitem').filter({ hasText: 'only the second pattern matches ano' });
  await shortest.getByRole('button', { name: 'Make it a test' }).click();
  await expect(page.getByRole('region', { name: 'Tests' })).toContainText('1 of 1 pass');
  await shortest.getByRole('button', { name: /ano/ }).click();
  await expect(app.subject).toHaveText('ano');
  await app.tab('Tests');
  await app.button('Compare on the subject').click();

  await expect.poll(() => app.linkKey('t')).toBe('n:ano');
  await page.reload();
  await expect(secondOf(page)).toHaveValue('^yes|no$');
  await expect(compare).toContainText('2 lines differ');
});

test('an edit is compared with the pattern before it, read as it was', async ({ app, page }) => {
  await app.open({ p: '(ab)+\\1', s: 'abab', dialect: 'gnu' });
  await (await app.options()).getByRole('button', { name: 'Convert to BRE' }).click();
  await expect(app.pattern).toContainText('\\(ab\\)');
  const compare = await app.compare();
  await compare.getByLabel('Versions').selectOption('(ab)+\\1 (ERE)');
  await expect(compare).toContainText('The second pattern has its own options: ERE');
  await expect(compare).toContainText('They match exactly the same lines Proved');

  await app.pattern.fill('abab');
  await expect(compare).toContainText('No difference found in the lines they match Tried');
  await expect(compare).toContainText('It has no proof');
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(secondOf(page)).toHaveValue('');
});

test('a comparison past the cap says so, and does not hold up the matches', async ({ app, page }) => {
  await app.open({ p: '[ab]{21}$', vs: 'a.{20}$|b.{20}$', s: 'x' });
  await expect(page.getByRole('region', { name: 'Tests' })).toContainText('the proof needs too many steps');
  await app.subject.fill('ab'.repeat(11));
  await expect(app.status).toHaveText('1 match');
});

test('samples fill an empty subject, or join the tests, in one step for Undo @quick', async ({
  app,
  page,
}) => {
  await app.open({ p: '^(cat|dog)s?$', t: 'n:cats' });
  await app.button('Fill with samples').click();
  await expect(app.status).toHaveText('2 matches');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.button('Fill with samples')).toBeVisible();

  await app.subject.fill('mine');
  const tests = await app.tab('Tests');
  await app.button('Samples…').click();
  await app.dialog.getByRole('checkbox', { name: 'Lines that almost match' }).uncheck();
  await app.button('Add to the subject').click();
  await expect(app.subject.locator('.cm-line')).toHaveText(['mine', 'cats', 'dog']);

  await app.button('Samples…').click();
  await app.button('Add to the tests').click();
  await expect(tests).toContainText('7 of 8 pass');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(tests).toContainText('0 of 1 pass');
});
