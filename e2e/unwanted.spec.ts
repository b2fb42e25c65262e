import { expect, test } from './support/playground.ts';

const NAMES = 'the local shop\nal went home\nhi al\nalso this';

async function object(app) {
  const why = await app.tab('Why');
  await app.button('This should not match').click();
  return why;
}

test('a match inside a word gets word edges, in one step for Undo', async ({ app, page }) => {
  await app.open({ p: 'al', s: NAMES });
  const why = await object(app);
  await expect(why.getByRole('listitem').first()).toContainText('inside local');
  const first = why.locator('.narrowing').first();
  await expect(first).toContainText(
    'It keeps 2 other matches. It also removes 1 match for the same reason, in also.',
  );
  await expect(first.locator('.bad')).toHaveCount(0);
  await expect(first).toContainText('GNU and Alpine reject [[:<:]]');
  await app.button('Match whole words').click();
  await expect(app.pattern).toHaveText('[[:<:]]al[[:>:]]');
  await expect(app.status).toContainText('2 matches');
  await expect(app.button('This should not match')).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.pattern).toHaveText('al');
});

test('in a command, the fix is written into it for its tool', async ({ app, page }) => {
  await app.open({ c: "sed 's/al/kim/g'", s: NAMES });
  const output = page.getByRole('region', { name: 'Output' });
  await expect(output).toContainText('lockim');
  await expect(await object(app)).toContainText('the lockim shop to the local shop');
  await app.button('Match whole words').click();
  await expect(page.getByRole('textbox', { name: 'Command' })).toHaveText(String.raw`sed 's/\<al\>/kim/g'`);
  await app.tab('Output');
  await expect(output).toContainText('the local shop');
  await expect(output).toContainText('kim went home');
});

test('a match that goes for no plain reason is shown as a loss', async ({ app }) => {
  await app.open({ p: 'INFO|DEBUG', s: 'DEBUG b\nINFO a\nDEBUG c' });
  const why = await object(app);
  await expect(why.locator('.narrowing .bad')).toHaveText(
    'It also removes 1 match that you may want, in DEBUG c.',
  );
  await expect(why.locator('.unwanted li')).toHaveText(['The alternative DEBUG matches DEBUG.']);
});

test('a count is said of the part that repeats', async ({ app }) => {
  await app.open({ p: '[0-9]+', s: '123456 12 200' });
  await expect((await object(app)).locator('.unwanted li')).toHaveText([
    '[0-9]+ matches 123456, so [0-9] is used 6 times. Leftmost saw no other match that uses it 6 times.',
  ]);
});

test('a substitution may take in the blank before a comment, and says so', async ({ app, page }) => {
  await app.open({ c: `sed 's/#.*//'`, s: 'url=http://x/#top\na=1 # note\n# comment' });
  await expect((await object(app)).locator('.narrowing').first()).toContainText(
    'It keeps 2 other matches. The match then includes that whitespace, so the whitespace is replaced too.',
  );
  await app.button('Match only after whitespace or at the start of a line').click();
  await expect(page.getByRole('textbox', { name: 'Command' })).toHaveText(
    String.raw`sed 's/\(^\|[[:blank:]]\)#.*//'`,
  );
});

test('an address of sed gets a fix by field', async ({ app, page }) => {
  await app.open({ c: `sed -E '/al/d'`, s: '2,al-x,y\n1,al,x\n3,al,z' });
  await object(app);
  await app.button('Match a whole field between ,').click();
  await expect(page.getByRole('textbox', { name: 'Command' })).toHaveText(`sed -E '/(^|,)al(,|$)/d'`);
});

test('a fix can take an option out of a command', async ({ app, page }) => {
  await app.open({ c: 'grep -i error', s: 'ERROR\nerror' });
  await object(app);
  await app.button('Stop ignoring case').click();
  await expect(page.getByRole('textbox', { name: 'Command' })).toHaveText('grep error');
});

test('the line becomes a test, which then asks the question by itself', async ({ app, page }) => {
  await app.open({ p: 'al', s: NAMES });
  await object(app);
  await app.button('Add a test: this line must not match').click();
  await expect(app.button('This line is a test')).toBeDisabled();
  await app.tab('Tests');
  await app.button('Debug test 1').click();
  const why = page.getByRole('region', { name: 'Why' });
  await expect(why.locator('.narrowing').first()).toContainText('fixes 1 test');
  await app.button('Match whole words').click();
  await expect(app.status).toContainText('No match');
});

test('it says so when no change would do', async ({ app }) => {
  await app.open({ p: 'abc', s: 'abc\nabc' });
  await expect(await object(app)).toContainText('Leftmost found no small change that removes this match.');
});
