import { expect, test as base } from './support/playground.ts';

const test = base.extend({
  command: ({ page }, use) => use(page.getByRole('textbox', { name: 'Command' })),
  output: ({ page }, use) => use(page.getByRole('region', { name: 'Output' })),
});

const LOG = 'ok 1\nerror 22\nerror 333\n';
const printed = (output) => output.locator('[data-origin]');

test('a pasted command shows what it prints, and survives a reload @quick', async ({
  app,
  page,
  command,
  output,
}) => {
  const line = String.raw`sed -n 's/error \(.*\)/<\1>/p' app.log`;
  await app.open({ s: LOG });
  await app.paste(app.pattern, line);
  await expect(command).toHaveText(line);
  await expect(command).toBeFocused();
  await expect(printed(output)).toHaveText(['<22>', '<333>']);
  await expect(output).toContainText('2 lines, exit status 0');
  await expect(app.status).toHaveText('2 matches');
  await expect(page.getByText('The subject is used as app.log')).toBeVisible();
  expect(await app.download('Download the output')).toBe('<22>\n<333>\n');

  await expect.poll(() => app.linkKey('c')).toBe(line);
  await page.reload();
  await expect(printed(output)).toHaveText(['<22>', '<333>']);
  await app.button('Back to a pattern').click();
  await expect(app.pattern).toHaveText(String.raw`error \(.*\)`);
  await expect(app.submatches).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(command).toHaveText(line);
});

test('keys that follow a pasted command belong to it, and nothing is said of it until it is read', async ({
  app,
  page,
  context,
  command,
  output,
}) => {
  const gates = {};
  for (const [name, code] of Object.entries({ check: /\/commands-/, mode: /\/commandMode-.*js/ })) {
    const opened = new Promise((resolve) => (gates[name] = resolve));
    await context.route(code, (route) => opened.then(() => route.continue()));
  }
  await app.open({ s: LOG });
  await app.paste(app.pattern, 'grep error');
  await page.keyboard.type(' | grep');
  gates.check();
  await expect(page.getByText('The pasted text is read as a command.')).toBeVisible();
  await page.keyboard.type(' 22');
  await expect(app.status).toHaveText('Matching…');
  await expect(page.getByRole('group', { name: 'Systems' })).toBeHidden();
  gates.mode();
  await expect(command).toHaveText('grep error | grep 22');
  await expect(printed(output)).toHaveText(['error 22']);
});

test('a command in an old link stays a pattern, with an offer', async ({ app, command }) => {
  await app.open({ p: 'grep -v a', s: 'grep -v a' });
  await expect(app.status).toHaveText('1 match');
  await app.button('Read it as a command').click();
  await expect(command).toHaveText('grep -v a');
});

test('the systems line is silent about a command that is typed as a pattern', async ({ app, page }) => {
  const systems = page.getByRole('group', { name: 'Systems' });
  await app.open({ p: 'sed', s: 'a' });
  await expect(systems).toContainText('same on');
  await app.pattern.press('End');
  await app.pattern.pressSequentially(' -i s/a/b/ f');
  await expect(app.advice).toContainText('This looks like a whole command.');
  await expect(systems).toBeHidden();
  await app.button('Read it as a command').click();
  await expect(app.advice).toContainText('macOS sed reads the argument after -i');
});

test('the regex at the cursor gets the text that reaches it, which never becomes the subject', async ({
  app,
  page,
  command,
}) => {
  const line = `grep error | sed 's/r/R/g;s/[0-9]/#/'`;
  await app.open({ c: line, s: LOG });
  await expect(app.status).toHaveText('2 matches');
  await page.mouse.click(...(await app.pointOf(command, line.indexOf('0-9'))));
  await expect(app.subject.locator('.cm-line')).toHaveText(['eRRoR 22', 'eRRoR 333']);
  await expect(app.status).toHaveText('5 matches');
  await expect.poll(() => app.linkKey('rx')).toBe('3');
  await page.reload();
  await expect(app.status).toHaveText('5 matches');

  await app.subject.locator('.cm-line').last().click();
  await page.keyboard.type('xyz', { delay: 50 });
  await expect(page.getByText('This text is read-only.')).toBeVisible();
  await expect(app.subject.locator('.cm-line')).toHaveText(['eRRoR 22', 'eRRoR 333']);
  await app.button('Edit the subject').click();
  await expect(app.subject.locator('.cm-line')).toHaveText(['ok 1', 'error 22', 'error 333', '']);
  await expect(app.subject).toBeFocused();
  await page.keyboard.type('4 ');
  await expect.poll(() => app.linkKey('s')).toBe('ok 1\nerror 22\n4 error 333\n');
  await app.button('Show that text').click();
  await expect(app.status).toHaveText('6 matches');
});

test('a line has one number in the text that reaches a regex, in the panels and in the output', async ({
  app,
  page,
  command,
  output,
}) => {
  await app.open({ c: 'grep -v ok | grep 3', rx: '2', s: LOG });
  const numbers = page.locator('.subject-editor .cm-gutterElement:visible');
  await expect(numbers).toHaveText(['2', '3']);
  await expect(printed(output)).toHaveAttribute('data-origin', '3');
  await expect(await app.tab('Submatches')).toContainText('line 3, column 7');

  // Typing in the last pattern keeps that text, and typing before it does not.
  await command.press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('22');
  await expect(app.submatches).toContainText('line 2, column 7');
  await command.fill('grep -v 33 | grep 22');
  await expect(app.subject.locator('.cm-line')).toHaveText(['ok 1', 'error 22']);
  await expect(numbers).toHaveText(['1', '2']);
});

test('a half-typed next stage leaves the text and the selected match as they are', async ({
  app,
  page,
  command,
}) => {
  await app.open({ c: 'grep error | grep 3', rx: '2', s: LOG });
  await expect(app.subject.locator('.cm-line')).toHaveText(['error 22', 'error 333']);
  await expect(app.status).toHaveText('3 matches');
  await app.button('Next match').click();
  await command.press('End');
  await page.keyboard.type(' |');
  await expect(page.getByText('This text would reach the pattern.')).toBeVisible();
  await expect(app.subject.locator('.cm-line')).toHaveText(['error 22', 'error 333']);
  await expect(await app.tab('Submatches')).toContainText('Match 2');
});

test('fixes and Convert are written back with quotes, each as one step', async ({
  app,
  page,
  command,
  output,
}) => {
  await app.open({ c: String.raw`grep -v ok | grep \d+ f`, s: LOG, rx: '2' });
  await expect(page.getByText('grep receives d+')).toBeVisible();
  await app.button('Quote it').click();
  await expect(command).toHaveText(String.raw`grep -v ok | grep '\d+' f`);
  await command.fill(String.raw`grep "\d\{3\}" | jq`);
  await app.button('Write [0-9]').click();
  await expect(command).toHaveText(String.raw`grep "[0-9]\{3\}" | jq`);
  await expect(printed(output)).toHaveText(['error 333']);
  await expect(output).toContainText('The output stops here. Leftmost does not run jq');
  await app.button('Convert to ERE').click();
  await expect(command).toHaveText('grep -E "[0-9]{3}" | jq');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(command).toHaveText(String.raw`grep "[0-9]\{3\}" | jq`);
});

test('a warning on a regex away from the cursor has its fix at hand', async ({ app, command }) => {
  await app.open({ c: String.raw`grep error | sed -E 's/\d+/#/'`, s: LOG });
  await expect(app.advice).toContainText(String.raw`read \d as plain text`);
  await app.button('Write [0-9]').click();
  await expect(command).toHaveText(`grep error | sed -E 's/[0-9]+/#/'`);
  await expect(app.advice).toBeEmpty();
});

test('a variable gets a field, and an echo is offered as the subject', async ({
  app,
  page,
  command,
  output,
}) => {
  await app.open({ c: 'echo root:x | grep "^$user:"' });
  await expect(output).toContainText('The value of $user is not known');
  await page.getByRole('textbox', { name: '$user' }).fill('ro*t');
  await app.button('Use the command’s text').click();
  await expect(printed(output)).toHaveText(['root:x']);
  await expect.poll(() => app.linkKey('var')).toBe('user=ro*t');
  await command.press('Home');
  for (let i = 0; i < 'echo r'.length; i++) await page.keyboard.press('ArrowRight');
  await page.keyboard.type('oo');
  await expect(printed(output)).toHaveText(['roooot:x']);
});

test('changed lines can be seen alone, and a line’s steps listed @quick', async ({ app, page, output }) => {
  await app.open({ c: `sed '/error/{s/3/-/g;h}'`, s: LOG });
  await page.getByRole('radio', { name: 'Changed' }).check();
  await expect(printed(output)).toHaveText(['error ---']);
  await printed(output).click();
  await expect(output.getByRole('row', { name: 's/3/-/g' })).toContainText('error ---');
  await expect(output.getByRole('row', { name: /^h .*hold space/ })).toContainText('error ---');
  await app.button('Previous line').click();
  await expect(output.getByRole('row', { name: 's/3/-/g' })).toContainText('no match');
});

test('the output of a large file follows the part that is in view', async ({ app, page, output }) => {
  await app.open({ c: `sed 's/line/LINE/'` });
  await app.openFile(
    'big.log',
    Array.from({ length: 50_000 }, (_, i) => `line ${i + 1} of the log\n`).join(''),
  );
  await expect(output).toContainText('50,000 lines, exit status 0');
  await app.button('Later lines').click();
  await expect(printed(output).first()).toHaveText('LINE 201 of the log');
  await app.subject.click();
  await page.keyboard.press('ControlOrMeta+End');
  await expect(printed(output).last()).toHaveText('LINE 50000 of the log');
});

test('the panels honour what the tool adds to a pattern', async ({ app, command }) => {
  await app.open({ c: 'grep -w a', s: 'a ab\nb a\n' });
  await expect(app.status).toHaveText('2 matches');
  await expect(app.nfa.getByText('-w', { exact: true })).toHaveCount(2);
  await command.fill(`grep -z 'b.b'`);
  await expect(app.status).toHaveText('1 match');
  await command.fill('sed 1d');
  await expect(app.nfa).toContainText('will be drawn here');
});

test('the output keeps its place through Steps and through a typo', async ({ app, page }) => {
  const lines = Array.from({ length: 150 }, (_, i) => `${i}: ${'a word '.repeat(i % 30)}`);
  await app.open({ c: 'sed -e s/word/w/', s: lines.join('\n') });
  const row = page.getByRole('group', { name: 'Output' }).locator('[data-origin="86"]');
  await row.evaluate((line) => line.scrollIntoView({ block: 'center' }));
  await row.click();
  await page.getByRole('radio', { name: 'All lines' }).check();
  await expect(row).toBeInViewport();
  const command = page.getByRole('textbox', { name: 'Command' });
  await command.press('End');
  await command.press('/');
  await expect(row).toBeHidden();
  await command.press('Backspace');
  await expect(row).toBeInViewport();
});

test('Steps has what a cycle prints, and leads to the cycle that prints held text', async ({
  app,
  output,
}) => {
  await app.open({ c: `sed -n '1!G;h;$p'`, s: 'one\ntwo\nthree\n' });
  await printed(output).filter({ hasText: 'one' }).click();
  const prints = output.getByRole('row', { name: /^sed prints/ });
  await expect(prints).toContainText('nothing in this cycle');
  await expect(output.getByRole('row', { name: /^h / })).toHaveText(/hold space one$/);
  await app.button('Go to line 3, where this text is printed').click();
  await expect(prints.locator('code')).toHaveText(['three', 'two', 'one']);
  await expect(output.getByRole('row', { name: /^Start of cycle/ })).toContainText('hold space two');
});

test('with no regex, a click in the subject chooses the line of Steps, and the NFA has no stepper', async ({
  app,
  output,
}) => {
  await app.open({ c: `sed -n '1!G;h;$p'`, s: 'one\ntwo\nthree\n' });
  await output.getByRole('radio', { name: 'Steps' }).check();
  await expect(output.locator('.pager')).toHaveText('Line 1');
  await app.clickSubject(4);
  await expect(output.locator('.pager')).toHaveText('Line 2');
  await app.button('Previous line').click();
  await expect(output.locator('.pager')).toHaveText('Line 1');
  await app.clickSubject(8);
  await expect(output.locator('.pager')).toHaveText('Line 3');
  await expect(app.nfa.getByRole('group', { name: 'Stepper' })).toBeHidden();
});

test('a pattern of grep -P gets no advice that is only true of an ERE', async ({ app, command }) => {
  await app.open({ c: `grep -oP 'http|https|\\d' | grep -P '\\d'`, s: 'https://x 1\n' });
  await expect(app.advice).toContainText('The option -P is not supported');
  await expect((await app.problems()).locator('.note .message')).toHaveText([
    /^The option -P is not supported/,
    /^The option -P is not supported/,
    '-P selects Perl syntax. Leftmost gives advice only on POSIX regexes.',
  ]);
  await command.fill(`grep -oE 'http|https|\\d'`);
  await expect(app.advice.getByRole('button', { name: '[0-9]' })).toBeVisible();
});

test('a command that empties its own file is no success, until it is mended @quick', async ({
  app,
  page,
  command,
  output,
}) => {
  await app.open({ c: `sed 's/ok/OK/' f > f`, s: LOG });
  await expect(output).toContainText('The shell empties f before sed reads it');
  await expect(output).not.toContainText('exit status');
  await expect(page.getByRole('group', { name: 'Systems' })).toBeHidden();
  await app.button('Use -i.bak').click();
  await expect(command).toHaveText(`sed -i.bak 's/ok/OK/' f`);
  await expect(printed(output).first()).toHaveText('OK 1');
  await expect(page.getByRole('group', { name: 'Systems' })).toBeVisible();
});

test('a fix leaves a value alone, or says that the variable must change', async ({
  app,
  page,
  command,
  output,
}) => {
  await app.open({ c: 'sed "s/$dir/X/"', s: '/usr/bin\n' });
  const field = page.getByRole('textbox', { name: '$dir' });
  const warning = page.getByText('must also change the variable in your script');
  await field.fill('/usr/bin');
  await app.button('Use | as the delimiter').click();
  await expect(command).toHaveText('sed "s|$dir|X|"');
  await expect(field).toHaveValue('/usr/bin');
  await expect(printed(output)).toHaveText(['X']);

  await field.fill(String.raw`us\+r`);
  await expect(printed(output)).toHaveText(['/X/bin']);
  await expect(warning).toBeHidden();
  await app.button('Convert to ERE').click();
  await expect(field).toHaveValue('us+r');
  await expect(warning).toContainText('only in its field');
  await command.press('ControlOrMeta+z');
  await expect(field).toHaveValue(String.raw`us\+r`);
  await expect(warning).toBeHidden();
});
