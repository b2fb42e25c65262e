import AxeBuilder from '@axe-core/playwright';
import { expect, test as base } from './support/playground.ts';

const test = base.extend({
  command: ({ page }, use) => use(page.getByRole('textbox', { name: 'Command' })),
  output: ({ page }, use) => use(page.getByRole('region', { name: 'Output' })),
  systems: ({ page }, use) => use(page.getByRole('group', { name: 'Systems' })),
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
  await expect(app.advice).toContainText(String.raw`macOS sed reads \s as plain text`);
  const problems = await app.problems();
  await expect(problems.locator('.side-by-side > *')).toHaveText([
    'Output line 2',
    'GNU',
    'error_22',
    'macOS',
    'error  22',
  ]);
  await expect(problems).toContainText('sed: same on Alpine.');

  await problems.getByRole('button', { name: 'Make portable' }).click();
  await expect(command).toHaveText(String.raw`sed 's/[[:space:]]\{1,\}/_/' app.log`);
  await expect(systems).toHaveText('sed: same on macOS and Alpine.');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(command).toHaveText(line);
  await expect(problems).toContainText('macOS differs');
});

test('the text of `a` is made portable on a line of its own', async ({ app, page, command, systems }) => {
  await app.open({ c: `sed '1a hello' app.log`, s: SUBJECT });
  await app.button('Make portable').click();
  await expect(command.locator('.cm-line')).toHaveText([`sed '1a\\`, 'hello', `' app.log`]);
  await expect(systems).toHaveText('sed: same on macOS and Alpine.');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(command).toHaveText(`sed '1a hello' app.log`);
});

test('the chosen system runs the command, and travels in the link', async ({ app, page, output }) => {
  await app.open({ c: String.raw`grep -Eo '\d+'`, s: SUBJECT });
  await expect(output).toContainText('exit status 1');
  await page.getByRole('radio', { name: 'macOS' }).check();
  await expect(output).toContainText('1 line, exit status 0');
  await expect(app.advice).toContainText(String.raw`GNU grep reads \d as plain text`);
  await expect.poll(() => app.linkKey('system')).toBe('macos');
  await page.reload();
  await expect(page.getByRole('radio', { name: 'macOS' })).toBeChecked();
  await expect(output).toContainText('1 line, exit status 0');
});

test('a part with no portable form does not hide the fix of another', async ({ app, page, command }) => {
  await app.open({ c: String.raw`sed -i 's/e/\U&/' app.log`, s: SUBJECT });
  const problems = await app.problems();
  await expect(problems).toContainText(String.raw`\U does not work in macOS sed and Alpine sed`);
  await expect(app.button('Make portable')).toBeHidden();
  expect((await new AxeBuilder({ page }).include('.problems').analyze()).violations).toEqual([]);
  await problems.getByRole('button', { name: '-i.bak' }).click();
  await expect(command).toHaveText(String.raw`sed -i.bak 's/e/\U&/' app.log`);
});

test('what has no portable form says why', async ({ app }) => {
  await app.open({ c: "sed '1~2d'", s: SUBJECT });
  await expect(await app.problems()).toContainText('No rewrite was found.');
});

test('a tick names what was compared and what was not', async ({ app, systems }) => {
  await app.open({ c: 'grep error | perl -pe 1 | sed p', s: SUBJECT });
  await expect(systems).toHaveText('grep: same on macOS and Alpine. Not run: sed. Not compared: perl.');
  await expect(systems.locator('.lucide-check')).toBeVisible();
  await app.open({ c: 'grep error' });
  await expect(systems).toContainText('not run: grep');
  await expect(systems.locator('.lucide-check')).toBeHidden();
});

test('the order of sort is questioned only where the subject shows a difference', async ({ app }) => {
  await app.open({ c: 'sort', s: 'b\na\n' });
  const problems = await app.tab('Problems');
  await expect(problems).toContainText('sort: same on');
  await expect(problems).not.toContainText('en_US');
  await app.subject.fill('B\na\n');
  await problems.getByRole('button', { name: 'Run it with LC_ALL=C' }).click();
  await expect(app.page.getByRole('textbox', { name: 'Command' })).toHaveText('LC_ALL=C sort');
  await expect(problems).not.toContainText('en_US');
});

test('a bare pattern is tried in each grep and sed, without moving the graph', async ({
  app,
  page,
  systems,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open({ p: 'error', dialect: 'gnu', s: SUBJECT });
  const place = await app.nfa.boundingBox();
  await expect(systems).toHaveText('grep and sed: same on GNU, macOS and Alpine.');

  await app.pattern.fill(String.raw`error\s+`);
  await expect(systems).toContainText('macOS sed differs');
  expect((await app.nfa.boundingBox()).y).toBe(place.y);
  const details = await app.problems();
  await expect(details).toContainText('grep and sed: same on GNU and Alpine.');
  await details.getByRole('button', { name: 'Make portable' }).click();
  await expect(app.pattern).toHaveText('error[[:space:]]+');
  await expect(systems).toHaveText('grep and sed: same on GNU, macOS and Alpine.');

  await app.pattern.fill('e.*?r');
  await expect(details).toContainText('macOS grep differs');
  await app.pattern.fill('(e.*?)+r');
  await expect(details).toContainText('Leftmost cannot tell for macOS grep');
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
    await expect(page.getByText('The rewrite gives the same result')).toBeHidden();
  });
