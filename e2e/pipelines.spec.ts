import { expect, test as base } from './support/playground.ts';

const test = base.extend({
  command: ({ page }, use) => use(page.getByRole('textbox', { name: 'Command' })),
  output: ({ page }, use) => use(page.getByRole('region', { name: 'Output' })),
  stages: ({ page }, use) => use(page.getByRole('list', { name: 'Stages' }).getByRole('listitem')),
});

const LOG = `10.0.0.1 GET /api/users 200
10.0.0.2 GET /home 500
10.0.0.1 POST /api/login 503
5.5.5.5 GET /api/users 404
`;
const printed = (output) => output.locator('[data-origin]');

test('a pipeline runs to its end, and a click shows what a stage prints @quick', async ({
  app,
  output,
  stages,
}) => {
  await app.open({ c: `cut -d' ' -f3 | grep '^/api' | sort | uniq -c | head -1`, s: LOG });
  await expect(printed(output)).toHaveText(['      1 /api/login']);
  await expect(stages).toHaveText(['4 lines', 'cut 4', 'grep 3', 'sort 3', 'uniq 2', 'head 1']);
  await expect(app.status).toHaveText('3 matches');

  await app.button('grep 3').click();
  await expect(printed(output)).toHaveText(['/api/users', '/api/login', '/api/users']);
  await expect(output).toContainText('This is the output of grep.');
  expect(await app.download('Download the output')).toBe('/api/users\n/api/login\n/api/users\n');
  await app.button('Show the last stage').click();
  await expect(printed(output)).toHaveCount(1);
});

test('the first stage that prints nothing stands out, and the subject stays in view', async ({
  app,
  page,
  stages,
}) => {
  await app.open({ c: 'grep GET | grep PUT | sed s/a/b/', s: LOG, rx: '3' });
  await expect(stages).toHaveText(['4 lines', 'grep 3', 'grep prints nothing', 'sed 0']);
  await expect(
    page.getByText('No text reaches this pattern, because grep PUT prints nothing.'),
  ).toBeVisible();
  await expect(app.subject).toContainText('/api/login');
  await expect(app.status).toHaveText('No text');
  expect(await app.marked('.cm-match')).toEqual([]);
});

test('a pattern after a stage that is not run gets no verdict and no remedy', async ({
  app,
  page,
  stages,
}) => {
  await app.open({ c: `grep GET | perl -pe 's/.* .* (.*) /$1/' | grep '^/api'`, s: LOG, rx: '2' });
  await expect(stages).toHaveText(['4 lines', 'grep 3', 'perl not run']);
  await expect(
    page.getByText('Leftmost cannot tell what perl prints, so it does not try this pattern.'),
  ).toBeVisible();
  await expect(app.status).toHaveText('Text unknown');
  await expect(await app.tab('Why')).toHaveText('Leftmost cannot tell what text reaches this pattern.');
  await expect(await app.tab('AST')).toContainText('api');
  await expect(app.button('Play')).toBeDisabled();
});

test('an awk pattern is tried on its field', async ({ app, output }) => {
  await app.open({ c: `awk '$4 ~ /^5/ { print $3 }'`, s: LOG });
  await expect(printed(output)).toHaveText(['/home', '/api/login']);
  await expect(app.subject.locator('.cm-line')).toHaveText(['200', '500', '503', '404']);
  await expect(app.status).toHaveText('2 matches');
  await app.button('Edit the subject').click();
  await expect(app.subject).toContainText('5.5.5.5');
  await expect(app.status).toHaveText('Not tried');
});

test('pointing at an option says what it does, and Reference finds it', async ({ app, page, command }) => {
  await app.open({ c: 'sort -r | sed 1d', s: LOG });
  await page.mouse.move(...(await app.pointOf(command, 6)));
  await expect(page.locator('.token-help')).toHaveText(/^-r .*revers/i);
  await page.mouse.move(...(await app.pointOf(command, 15)));
  await expect(page.locator('.token-help')).toHaveText(/^d .*delete/i);

  const reference = await app.tab('Reference');
  await expect(reference.getByRole('term')).toHaveText(['sort', 'sort -r', 'sed', 'sed d']);
  await reference.getByRole('searchbox').fill('gsub');
  await expect(reference.getByRole('term')).toHaveText(['awk gsub']);
  await reference.getByRole('searchbox').fill('uniq -c');
  await expect(reference.getByRole('term')).toHaveText(['uniq -c']);
});

test('a long run shows its progress, and can be stopped and taken up again', async ({
  app,
  page,
  command,
  output,
}) => {
  // Each line takes a thousand turns of the loop.
  const line = `sed -E ':a; s/^(x*)y/\\1x/; ta' | wc -l`;
  await app.open({ c: line });
  await app.openFile('long.txt', `${'y'.repeat(1000)}\n`.repeat(3000));
  await expect(output.getByRole('progressbar')).toBeVisible();
  await output.getByRole('button', { name: 'Stop' }).click();
  await expect(output).toContainText('Stopped');
  await output.getByRole('button', { name: 'Continue' }).click();
  await expect(output).toContainText('Running…');

  await command.focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('grep y | wc -l');
  await expect(printed(output)).toHaveText(['3000']);
});

test('the code of awk loads only for a command that names it', async ({ app, page, command, output }) => {
  const loaded = [];
  page.on('request', (request) => /\/awk-/.test(request.url()) && loaded.push(request.url()));
  await app.open({ c: 'grep POST', s: LOG });
  await expect(printed(output)).toHaveCount(1);
  await page.waitForLoadState('networkidle');
  expect(loaded).toEqual([]);
  await command.focus();
  await page.keyboard.insertText(` | awk '{ print $4 }'`);
  await expect(printed(output)).toHaveText(['503']);
  expect(loaded).not.toEqual([]);
});

test('a pasted pipeline of filters is a command, and keeps its counts while a stage is typed', async ({
  app,
  page,
  command,
  output,
  stages,
}) => {
  await app.open({ s: LOG });
  await app.paste(app.pattern, `cut -d' ' -f2 log | sort -u`);
  await expect(command).toBeFocused();
  await expect(printed(output)).toHaveText(['GET', 'POST']);
  await page.keyboard.type(' |');
  await expect(output).toContainText('The shell would');
  await expect(page.getByRole('list', { name: 'Stages' })).toHaveAttribute('aria-busy', 'false');
  await expect(stages).toHaveText(['4 lines', 'cut 4', 'sort 2']);
  await page.keyboard.type(' jq');
  await expect(stages).toHaveText(['4 lines', 'cut 4', 'sort 2', 'jq not run']);
});

test('a click on a stage also brings up its regex', async ({ app, page, stages, output }) => {
  await app.open({ c: `grep GET | sed 's/[0-9]*$//' | sort`, s: LOG });
  await stages.getByRole('button', { name: /^sed/ }).click();
  await expect(page.locator('.cm-regex.current')).toHaveText('[0-9]*$');
  await expect(stages.getByRole('button', { name: /^sed/ })).toHaveAttribute('aria-pressed', 'true');
  await expect(output).toContainText('3 lines');
});
