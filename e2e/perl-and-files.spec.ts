import { expect, test as base } from './support/playground.ts';

const test = base.extend({
  command: ({ page }, use) => use(page.getByRole('textbox', { name: 'Command' })),
  printed: ({ page }, use) => use(page.getByRole('region', { name: 'Output' }).locator('[data-origin]')),
  rules: ({ page }, use) => use(page.getByRole('textbox', { name: 'rules' })),
  counts: ({ page }, use) =>
    use(page.getByRole('list', { name: /^Number of lines that each/ }).getByRole('listitem')),
});

const LOG = `GET /a?id=7&id=12 200
GET /b 500
POST /c?id=345 503
`;

test('the marks and the count of grep -P are what it prints, and its fix prints the same @quick', async ({
  app,
  command,
  printed,
}) => {
  await app.open({ c: String.raw`grep -oP 'id=\K\d+'`, s: LOG });
  await expect(printed).toHaveText(['7', '12', '345']);
  await expect(app.status).toHaveText('3 matches');
  await expect.poll(() => app.marked('.cm-match')).toEqual(['7', '12', '345']);
  await expect(app.nfa).toContainText('This panel is for POSIX regexes');
  await expect(app.advice).toContainText('exit status is 0');

  await app.button('Use grep -E and sed').click();
  await expect(command).toHaveText(String.raw`grep -oE 'id=[0-9]+' | sed -nE 's/^id=(.+)$/\1/p'`);
  await expect(app.nfa).not.toContainText('Perl');
  await expect(printed).toHaveText(['7', '12', '345']);
  await app.page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => app.marked('.cm-match')).toEqual(['7', '12', '345']);
  await expect(app.mark('.cm-selected')).toHaveCount(0);
});

test('grep -P follows typing, on the text that reaches it', async ({ app, command }) => {
  await app.open({ c: String.raw`grep GET | grep -P '\d{3}$'`, s: LOG });
  await command.fill(String.raw`grep GET | grep -P '(?<= )5\d\d'`);
  await expect(app.status).toHaveText('1 match');
  await expect.poll(() => app.marked('.cm-match')).toEqual(['500']);
});

test('a -P pattern that is not run gets no verdict, and says why', async ({ app, page, command }) => {
  await app.open({ c: String.raw`grep -P '\p{Lu}'`, s: LOG });
  await expect(app.status).toHaveText('Not tried');
  await expect(page.getByRole('region', { name: 'Output' })).toContainText('Leftmost cannot tell what');
  expect(await app.marked('.cm-match')).toEqual([]);

  await app.open({ c: String.raw`grep -P '^(a+)+$'`, s: `${'a'.repeat(40)}b\n` });
  await expect(app.status).toHaveText('Gave up');
  await expect(page.getByRole('alert')).toContainText('backtracks too much');
  await command.fill('grep -P b');
  await expect(app.status).toHaveText('1 match');
});

test('macOS refuses -P, and Make portable mends it', async ({ app, page, command, printed }) => {
  await app.open({ c: String.raw`grep -P '5\d\d$'`, s: LOG });
  await page.getByRole('radio', { name: 'macOS' }).check();
  await expect(app.status).toHaveText('Not tried');
  await expect(app.button('Use grep -E')).toBeVisible();
  await page.getByRole('radio', { name: 'GNU' }).check();
  await app.button('Make portable').click();
  await page.getByRole('radio', { name: 'macOS' }).check();
  await expect(command).toHaveText(`grep -E '5[0-9][0-9]$'`);
  await expect(printed).toHaveCount(2);
});

test('the file of -f has a field, with a count for each rule @quick', async ({
  app,
  page,
  rules,
  counts,
  printed,
}) => {
  await app.open({ c: 'grep -f rules access.log', s: LOG });
  await expect(page.getByRole('region', { name: 'Output' })).toContainText(
    'Leftmost does not have the text of rules',
  );
  await rules.pressSequentially('a?id\nDELETE\n 50.$');
  await expect(printed).toHaveCount(3);
  await expect(counts).toHaveText(['1 line', '0 lines', '2 lines']);
  await expect.poll(() => app.marked('.cm-match')).toEqual([' 500', ' 503']);
  await rules.press('ArrowUp');
  await expect(app.status).toHaveText('No match');

  await expect.poll(() => app.linkKey('var')).toBe('<rules=a?id\nDELETE\n 50.$');
  await page.reload();
  await expect(rules).toHaveValue('a?id\nDELETE\n 50.$');
});

test('a fix is written into the file, and Undo takes it back', async ({ app, command, rules, counts }) => {
  const script = '/^POST/d\ns/id=\\d/N/\n';
  await app.open({ c: 'sed -f rules', var: `<rules=${script}`, s: LOG });
  await expect(counts).toHaveText(['1 line', '0 lines', '']);
  await rules.focus();
  await rules.press('ControlOrMeta+Home');
  await rules.press('ArrowDown');
  await app.advice.getByRole('button', { name: '[0-9]' }).click();
  await expect(rules).toHaveValue('/^POST/d\ns/id=[0-9]/N/\n');
  await expect(command).toHaveText('sed -f rules');
  await expect(counts).toHaveText(['1 line', '1 line', '']);
  await rules.press('ControlOrMeta+z');
  await expect(rules).toHaveValue(script);
});

test('awk runs the program in its file', async ({ app, rules, counts, printed }) => {
  await app.open({ c: 'awk -f rules', s: LOG });
  await rules.fill('$3 ~ /^5/ { print $2 }\n$1 ~ /^5/');
  await expect(printed).toHaveText(['/b', '/c?id=345']);
  await expect(counts).toHaveText(['2 lines', '0 lines']);
});

test('each -e is counted on the text that reaches it, and a click chooses it', async ({ app, counts }) => {
  await app.open({ c: 'grep -v POST | grep -e id= -e 503 -e GET', s: LOG });
  await expect(counts).toHaveText(['id= 1 line', '503 0 lines', 'GET 2 lines']);
  await counts.nth(2).getByRole('button').click();
  await expect.poll(() => app.marked('.cm-match')).toEqual(['GET', 'GET']);
});
