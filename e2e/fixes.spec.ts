/** The buttons of fixes, and what is said beside them. */
import { expect, test as base } from './support/playground.ts';

/** Between `holdAnswers()` and `releaseAnswers()`, the page hears nothing from its workers. */
function gateWorkers() {
  let held = null;
  window.holdAnswers = () => (held = []);
  window.releaseAnswers = () => {
    const all = held;
    held = null;
    for (const deliver of all) deliver();
  };
  window.Worker = class extends Worker {
    set onmessage(listener) {
      // A worker that does not take up a query would be replaced.
      super.onmessage = (event) =>
        held && event.data.type === 'findings' ? held.push(() => listener(event)) : listener(event);
    }
  };
}

const test = base.extend({
  command: ({ page }, use) => use(page.getByRole('textbox', { name: 'Command' })),
});

const LOG = 'ok 1\nerror 22\nerror 333\n';

for (const [name, keys, typed, after] of [
  ['Write [0-9]', { p: String.raw`\d` }, String.raw`r \d`, 'r [0-9]'],
  ['Write [0-9]', { c: String.raw`grep '\d'` }, String.raw`grep "r \d" | jq`, 'grep "r [0-9]" | jq'],
  ['Write [0-9]', { c: String.raw`grep '\d'` }, String.raw`grep -v '\d'`, `grep -v '[0-9]'`],
  ['Quote it', { c: String.raw`grep \.+ f` }, String.raw`grep \.+ g`, String.raw`grep '\.+' g`],
  ['Convert to ERE', { c: String.raw`grep 'r\{2\}'` }, String.raw`grep "3\{3\}"`, 'grep -E "3{3}"'],
  ['Make portable', { c: String.raw`sed 's/\s/_/'` }, String.raw`sed 's/\s/-/'`, `sed 's/[[:space:]]/-/'`],
  ['Ignore case', { p: 'OK', tab: 'why' }, 'OK 1', 'OK 1'],
])
  test(`${name} is disabled from the edit to ${typed} until the next answer`, async ({ app, page }) => {
    await page.addInitScript(gateWorkers);
    await app.open({ ...keys, s: LOG });
    if (keys.tab) await app.tab('Why');
    const editor = page.getByRole('textbox', { name: keys.c ? 'Command' : 'Pattern' });
    const button = app.button(name);
    await expect(button).toBeEnabled();
    await page.evaluate(() => window.holdAnswers());
    await editor.fill(typed);
    expect(await button.getAttribute('aria-disabled')).toBe('true');
    await button.dispatchEvent('click');
    await page.evaluate(() => window.releaseAnswers());
    await expect(editor).toHaveText(typed);
    await button.click();
    await expect(editor).toHaveText(after);
    if (keys.tab) await expect(app.status).toHaveText('1 match');
  });

test('Back to a pattern waits for the regex that was just typed', async ({ app, page, command }) => {
  await page.addInitScript(gateWorkers);
  await app.open({ c: 'grep ok', s: LOG });
  await page.evaluate(() => window.holdAnswers());
  await command.fill('grep -i "error"');
  await expect(app.button('Back to a pattern')).toBeDisabled();
  await page.evaluate(() => window.releaseAnswers());
  await app.button('Back to a pattern').click();
  await expect(app.pattern).toHaveText('error');
});

test('the advice is also tried on a selected line far down the subject', async ({ app }) => {
  await app.open({ p: '^day [1-31]$' });
  await app.paste(app.subject, `${'day 2\n'.repeat(1200)}day 25`);
  await app.subject.press('ArrowLeft');
  await expect(app.advice.getByRole('button', { name: /^Write/ })).toHaveAccessibleDescription(
    'matches 1 more line day 25 (tried on only 1,001 lines)',
  );
});

for (const keys of [{ p: '^ERROR|WARN: (.*)$' }, { c: `grep -E '^ERROR|WARN: (.*)$'` }])
  test(`a test’s expected group follows a fix of ${keys.p ?? keys.c}, in one step`, async ({ app, page }) => {
    await app.open({ ...keys, s: 'ERROR: disk\nWARN: fan', t: 'y:WARN: fan', expect: '1:1=fan' });
    const fix = app.advice.getByRole('button', { name: /\(ERROR\|WARN\)/ });
    await expect(fix).toHaveAccessibleDescription(/renumbers groups/);
    await expect(fix).not.toHaveAccessibleDescription(/breaks/);
    await fix.click();
    await expect.poll(() => app.linkKey('expect')).toBe('1:2=fan');
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => app.linkKey('expect')).toBe('1:1=fan');
    expect(app.linkKey(keys.p ? 'p' : 'c')).toBe(keys.p ?? keys.c);
  });

const CASES = 'Error 4\nerror 1\nERROR 2\nok 3\n';

/** Shows why the line at this place of the text has no match. */
async function askWhy(app, keys, at = 1) {
  await app.open(keys);
  await app.clickSubject(at);
  return app.tab('Why');
}

for (const [line, said] of [
  ['grep -v error', 'no longer prints 2 lines Error 4'],
  ['grep error', 'prints 2 more lines'],
  ['grep -c error', 'changes 1 line of output: 1 to 3'],
  ['grep -v error | jq', 'matches 2 more lines'],
])
  test(`a remedy for ${line} ${said}`, async ({ app }) => {
    await askWhy(app, { c: line, s: CASES });
    await expect(app.button('Ignore case')).toHaveAccessibleDescription(said);
  });

test('a remedy in the middle of a pipeline is shown on the selected line, far down', async ({
  app,
  page,
}) => {
  await app.open({ c: `grep -v ok | sed 's/error/E/' | tr ' ' _`, rx: '2' });
  await app.openFile('app.log', `Error 1\n${'ok\n'.repeat(1200)}ERROR 2\n`);
  await expect(app.subject.locator('.cm-line').nth(1)).toHaveText('ERROR 2');
  await app.clickSubject('Error 1E'.length);
  await app.tab('Why');
  await expect(app.button('Ignore case')).toHaveAccessibleDescription(
    'changes 2 lines of output: ERROR_2 to E_2 (tried on only 1,001 lines)',
  );
  await app.button('Ignore case').click();
  await app.tab('Output');
  await expect(page.locator('[data-origin]')).toHaveText(['E_1', 'E_2']);
});

test('a remedy that the replacement would swallow text for has a caution', async ({ app }) => {
  const why = await askWhy(app, { c: `sed 's#^PAGER=#PAGER=most#'`, s: '#PAGER=less\nPAGER=more\n' });
  await expect(why.locator('.fix').last().getByRole('button')).toHaveAccessibleDescription(
    'changes 1 line of output: #PAGER=less to PAGER=mostless The replacement also removes # from this line.',
  );
});

test('the first remedy for a line that is commented out takes the comment sign in', async ({ app }) => {
  const why = await askWhy(app, { c: `sed 's/^Port 22$/Port 2222/'`, s: '#Port 22\n' });
  await expect(why.locator('.remedy button').first()).toHaveAccessibleDescription(
    'changes 1 line of output: #Port 22 to Port 2222',
  );
});

test('a substitution that rebuilds the line from groups gets no caution', async ({ app }) => {
  await askWhy(app, {
    c: String.raw`sed -nE 's/.*for ([a-z]+) from ([0-9.]+).*/\2 \1/p'`,
    s: 'Failed for invalid user bob from 2.2.2.2 p\nFailed for root from 1.1.1.1 p\n',
  });
  await expect(app.button('Insert (invalid user )?')).toHaveAccessibleDescription(
    'prints 1 more line 2.2.2.2 bob (renumbers groups)',
  );
});

test('the preview follows the command and the subject, for the advice and the report', async ({
  app,
  command,
}) => {
  await app.open({ c: String.raw`grep . | sed -E 's/\d+/#/'`, s: 'a 1\n' });
  const fix = app.button('Write [0-9]');
  await expect(fix).toHaveAccessibleDescription(/^changes 1 line of output: a 1 to a #/);
  await command.fill(String.raw`sed -E 's/\d+/%/'`);
  await expect(fix).toHaveAccessibleDescription('changes 1 line of output: a 1 to a %');
  await app.subject.fill('b 22\nc 3');
  await expect(fix).toHaveAccessibleDescription(/^changes 2 lines of output: (b 22 to b|c 3 to c) %$/);
});

test('the fix for a lookbehind shows that sed replaces that text too', async ({ app }) => {
  await app.open({ c: `sed -E 's/(?<=DEV=)[a-z0-9]+/wlan0/'`, s: 'A=1\nDEV=eth0\n' });
  await expect(app.advice.locator('.fix-effect')).toHaveText(
    'rewrites 1 line: DEV=eth0 to wlan0, prints 2 lines',
  );
});

for (const [keys, said] of [
  [{ p: '^zzzzqqq[0-9]{9}xyzzy$', s: 'Error: a b c' }, 'Leftmost found no small change to the pattern'],
  [{ p: '^error$', s: 'Error', t: 'n:Error' }, 'also changes other lines or breaks a test.'],
])
  test(`Why says when no remedy for ${keys.p} is harmless`, async ({ app }) => {
    await expect(await askWhy(app, keys)).toContainText(said);
  });
