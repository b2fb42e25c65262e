import AxeBuilder from '@axe-core/playwright';
import { expect, test as base } from './support/playground.ts';

const test = base.extend({
  command: ({ page }, use) => use(page.getByRole('textbox', { name: 'Command' })),
  output: ({ page }, use) => use(page.getByRole('region', { name: 'Output' })),
  systems: ({ page }, use) => use(page.getByRole('group', { name: 'Systems' })),
  details: ({ page }, use) => use(page.getByRole('region', { name: 'How each system fares' })),
});

const SUBJECT = 'ok\nerror  22\n';

test('a command says how it differs on macOS, and one click makes it portable @quick', async ({
  app,
  page,
  command,
  systems,
}) => {
  const line = String.raw`sed 's/\s\+/_/' app.log`;
  await app.open({ c: line, s: SUBJECT });
  await expect(systems).toContainText('macOS differs');
  await expect(systems).toContainText('Output line 2: error  22 in place of error_22');
  await expect(systems).toContainText(String.raw`macOS sed reads \s as plain text`);
  await expect(systems).toContainText('Same on Alpine');

  await app.button('Make portable').click();
  await expect(command).toHaveText(String.raw`sed 's/[[:space:]]\{1,\}/_/' app.log`);
  await expect(systems).toHaveText('Same on macOS and Alpine');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(command).toHaveText(line);
  await expect(systems).toContainText('macOS differs');
});

test('the text of `a` is made portable on a line of its own', async ({ app, page, command, systems }) => {
  await app.open({ c: `sed '1a hello' app.log`, s: SUBJECT });
  await app.button('Make portable').click();
  await expect(command.locator('.cm-line')).toHaveText([`sed '1a\\`, 'hello', `' app.log`]);
  await expect(systems).toHaveText('Same on macOS and Alpine');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(command).toHaveText(`sed '1a hello' app.log`);
});

test('the chosen system runs the command, and travels in the link', async ({
  app,
  page,
  output,
  systems,
}) => {
  await app.open({ c: String.raw`grep -Eo '\d+'`, s: SUBJECT });
  await expect(output).toContainText('exit status 1');
  await page.getByRole('radio', { name: 'macOS' }).check();
  await expect(output).toContainText('1 line, exit status 0');
  await expect(systems).toContainText('GNU differs');
  await expect.poll(() => app.linkKey('system')).toBe('macos');
  await page.reload();
  await expect(page.getByRole('radio', { name: 'macOS' })).toBeChecked();
  await expect(output).toContainText('1 line, exit status 0');
});

test('what has no portable form says why', async ({ app, page, systems, details }) => {
  await app.open({ c: String.raw`sed -i 's/e/\U&/' app.log`, s: SUBJECT });
  await expect(systems).toContainText('macOS refuses it');
  await app.button('No rewrite found').click();
  await expect(details).toContainText('sed -i has no portable form');
  await expect(details).toContainText(String.raw`Alpine sed reads \U as plain text`);
  await expect(app.button('Make portable')).toBeHidden();
  expect((await new AxeBuilder({ page }).include('.remarks').analyze()).violations).toEqual([]);
});

test('a bare pattern is tried in each grep and sed, without moving the graph', async ({
  app,
  page,
  systems,
  details,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open({ p: 'error', dialect: 'gnu', s: SUBJECT });
  const place = await app.nfa.boundingBox();
  await expect(systems).toHaveText('Same on GNU, macOS and Alpine');

  await app.pattern.fill(String.raw`error\s+`);
  await expect(systems).toContainText('macOS sed differs');
  expect((await app.nfa.boundingBox()).y).toBe(place.y);
  await app.button('macOS sed differs').click();
  await expect(details).toContainText('Same on GNU, macOS grep and Alpine');
  await app.button('Make portable').click();
  await expect(app.pattern).toHaveText('error[[:space:]]+');
  await expect(systems).toHaveText('Same on GNU, macOS and Alpine');

  await app.pattern.fill('e.*?r');
  await expect(details).toContainText('Not known for macOS grep');
});

for (const [name, keys] of [
  ['Pattern', { p: String.raw`error\s+`, dialect: 'gnu' }],
  ['Command', { c: String.raw`sed 's/\s\+/_/' app.lo` }],
])
  test(`a portable ${name.toLowerCase()} that was offered before the last key does not undo it`, async ({
    app,
    page,
  }) => {
    await app.open({ ...keys, s: SUBJECT });
    const editor = page.getByRole('textbox', { name });
    const offer = await app.button('Make portable').elementHandle();
    await editor.press('End');
    // The click comes before the line can look out of date.
    await offer.evaluate(async (button) => {
      document.execCommand('insertText', false, 'g');
      await null;
      button.click();
    });
    await expect(editor).toHaveText(`${keys.p ?? keys.c}g`);
    await expect(page.getByText('Rewritten so that')).toBeHidden();
  });

test('Escape closes the details', async ({ app, page }) => {
  await app.open({ c: "sed '1~2d'", s: SUBJECT });
  const details = page.getByRole('region', { name: 'How each system fares' });
  await app.button('No rewrite found').click();
  await expect(details).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(details).toHaveCount(0);
  await page.keyboard.press('Enter');
  await details.press('Escape');
  await expect(details).toHaveCount(0);
});
