import { expect, test } from './support/playground.ts';

const dialect = 'posix2024';

for (const [width, height] of [
  [1366, 650],
  [390, 844],
]) {
  test(`POSIX 2024 is chosen under Options, and nothing moves at ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open({ p: '<.*?>', s: '<a> <b>' });
    const dialects = page.getByRole('radiogroup', { name: 'Dialect' });
    const places = () => Promise.all([dialects, app.button('Options')].map((one) => one.boundingBox()));
    const before = await places();
    await (await app.options()).getByRole('checkbox', { name: 'POSIX 2024' }).check();
    await expect(app.status).toContainText('2 matches');
    await expect(dialects.getByRole('radio', { name: 'POSIX 2024' })).toBeChecked();
    expect(await places()).toEqual(before);

    await page.keyboard.press('Escape');
    await expect.poll(() => app.linkKey('dialect')).toBe(dialect);
    await dialects.getByRole('radio', { name: 'GNU' }).check();
    await expect(app.status).toContainText('1 match');
    await expect(dialects.getByRole('radio', { name: 'POSIX', exact: true })).not.toBeChecked();
  });
}

test('the tree, the graph and its table name a lazy repetition', async ({ app }) => {
  await app.open({ p: '<.*?>', s: '<a> <b>', dialect });
  await expect(app.ast).toContainText('zero or more times, as short as possible');
  await expect(app.nfa.locator('.nfa-box.minimal text')).toHaveText('shortest');
  await app.button('Show as a table').click();
  await expect(app.nfa.getByRole('row', { name: /any character/ })).toContainText('shortest');
});

test('both views of the stepper say where a lazy repetition stops', async ({ app }) => {
  await app.open({ p: '<.*?>', s: '<a> <b>', dialect });
  await app.stepToEnd();
  const step = app.nfa.getByRole('group', { name: 'This step' });
  await expect(step).toContainText('In a longer match, the lazy repetitions would not be as short');
  await expect(step).toContainText('Position 3');
  await app.nfa.getByRole('radio', { name: 'Winning path' }).check();
  await expect(step).toContainText('The match is complete');
  await app.button('Step back').click();
  await expect(step).toContainText('“.*?” stops here');
});

test('Why explains the shortest choice beside Perl’s', async ({ app }) => {
  await app.open({ p: 'a+?(a|aa)', s: 'aaa', dialect });
  const why = await app.tab('Why');
  await expect(why).toContainText('The shortest text that lets the rest match is a.');
  await expect(why).toContainText('The longest text wins: aaa.');
  await expect(why.getByRole('columnheader')).toHaveText(['Group', 'POSIX', 'Perl']);
  await expect(why.getByRole('row').nth(1).locator('.quote')).toHaveText(['aaa', 'aa']);
  await expect(why).toContainText('GNU reads +? differently');
});

test('Why says that implementations differ on a greedy repetition of a minimal one', async ({ app }) => {
  await app.open({ p: '(a+?)+', s: 'aaa', dialect });
  const why = await app.tab('Why');
  await expect(why).toContainText('implementations differ. Leftmost follows gawk 5.4');
  await expect(why.getByRole('columnheader')).toHaveText(['Group', 'Leftmost', 'Perl']);
  await expect(why).not.toContainText('the only match');
});

test('Compare tells a lazy repetition from a greedy one, and proves no more than it can', async ({
  app,
  page,
}) => {
  await app.open({ p: '<.*>', s: '<a>', dialect });
  const tests = await app.compare();
  const second = page.getByRole('textbox', { name: 'Compare with' });
  await second.fill('<.*?>');
  await expect(tests).toContainText('They match exactly the same lines');
  await expect(tests.getByRole('listitem').filter({ hasText: 'not the same text' })).toContainText('<>>');

  await app.pattern.fill('<[^>]*>');
  await second.fill('<[^>]*?>');
  await expect(tests.getByRole('listitem').filter({ hasText: 'The same matched text' })).toContainText(
    'Tried',
  );
});

test('the lesson’s exercise opens in POSIX 2024, and one more character solves it', async ({ app, page }) => {
  await app.open({ lesson: 'shortest' });
  await expect(app.status).toContainText('2 matches');
  await page.getByRole('button', { name: 'One comment at a time' }).click();
  await expect(page.getByText('Your pattern matches the wrong text')).toBeVisible();
  await page.getByRole('textbox', { name: 'Your answer' }).fill(String.raw`/\*.*?\*/`);
  await expect(page.getByText('Two characters end a comment')).toBeVisible();
});

test('a second pattern gets POSIX 2024 from its advice, and the main one keeps its dialect', async ({
  app,
  page,
}) => {
  await app.open({ p: '<.*>', s: '<a> <b>' });
  const tests = await app.compare();
  await page.getByRole('textbox', { name: 'Compare with' }).fill('<.*?>');
  await tests.getByRole('button', { name: /POSIX 2024/ }).click();
  await expect(tests.getByRole('listitem').filter({ hasText: 'not the same text' })).toContainText('<>>');
  await expect(page.getByRole('radio', { name: 'POSIX', exact: true })).toBeChecked();
});

test('Why says where gawk may choose otherwise', async ({ app }) => {
  await app.open({ p: '^(.*?),.*?$', s: 'a,b,c', dialect });
  await expect(await app.tab('Why')).toContainText('gawk 5.4 may choose differently');
});

test('Why explains the lazy repetition of macOS grep', async ({ app }) => {
  await app.open({ c: "grep -oE '<.*?>'", s: '<a> <b>', system: 'macos' });
  await expect(await app.tab('Why')).toContainText('The shortest text that lets the rest match is a.');
});
