/** The marks are drawn behind the subject, so they have to follow whatever moves its text. */
import { expect, test } from './support/playground.ts';

const shown = (app, selector = '.cm-match') => expect.poll(() => app.marked(selector));

test('marks follow the text when it wraps anew @quick', async ({ app, page }) => {
  const numbers = Array.from({ length: 30 }, (_, i) => String(1000 + 37 * i));
  await app.open({ p: '[0-9]+', s: numbers.join(' and ') });
  await shown(app).toEqual(numbers);
  await page.setViewportSize({ width: 1000, height: 700 });
  await shown(app).toEqual(numbers);
  await app.button('Maximise the subject').click();
  await shown(app).toEqual(numbers);
  await page.setViewportSize({ width: 390, height: 844 });
  await shown(app).toEqual(numbers);
});

test('marks follow edits and Undo, also while the pattern is invalid', async ({ app, page }) => {
  await app.open({ p: 'b+', s: 'a bb c bbb' });
  await app.wake();
  await app.pattern.fill('b+(');
  await expect(app.status).toHaveText('Invalid pattern');
  await app.subject.press('Home');
  await page.keyboard.type('xy\nz');
  await shown(app).toEqual(['bb', 'bbb']);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('other text');
  await shown(app).toEqual([]);
  await app.pattern.fill('t');
  await shown(app).toEqual(['t', 't', 't']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.pattern).toHaveText('b+(');
  await shown(app).toEqual(['t', 't', 't']);
});

test('marks fit wide, joined and right-to-left characters', async ({ app }) => {
  await app.open({ p: '<([^>]*)>', s: '語<日本>😀<é👍>\tx<привет>\nשלום <עולם> end' });
  await shown(app, '.cm-group').toEqual(['日本', 'é👍', 'привет', 'עולם']);
});

test('a group of one combining mark is drawn at its circle', async ({ app }) => {
  await app.open({ p: '(e)(.)(s)', s: 'cafe\u0301s' });
  await shown(app, '.cm-group').toEqual(['e', '\u0301', 's']);
});

test('a match over several lines has a box in each, and shows its newlines', async ({ app }) => {
  await app.open({ p: 'b\n+c|\n', s: 'ab\n\ncd\ne', flags: '' });
  await shown(app).toEqual(['b', '', 'c', '']);
});

test('groups that start together have their numbers apart', async ({ app }) => {
  await app.open({ p: '((a)bc)((d)e)', s: 'abcde' });
  for (const [group, text] of Object.entries({ g1: 'c', g2: 'a', g3: 'e', g4: 'd' }))
    await shown(app, `.cm-number.${group}`).toEqual([text]);
  await app.page.mouse.move(...(await app.pointOf(app.subject, 1)));
  await expect(app.page.locator('.subject-editor')).toHaveAttribute('title', 'Group 1');
});

test('hidden lines have no marks', async ({ app, page }) => {
  await app.open({ p: 'a.', s: 'ab\nno\nac\nnot\nad' });
  await page.getByRole('button', { name: '2 unmatched lines' }).click();
  await page.getByRole('radio', { name: 'Matched', exact: true }).check();
  await expect(app.subject).not.toContainText('no');
  await shown(app).toEqual(['ab', 'ac', 'ad']);
  await page.getByRole('radio', { name: /^Unmatched/ }).check();
  await expect(app.subject).not.toContainText('ac');
  await shown(app).toEqual([]);
});

for (const [name, separator, count, tops] of [
  ['one long line', ' ', 20_000, [0, 900, 2500, 40_000, 39_000]],
  ['very many lines', '\n', 400_000, [0, 700, 6_000_000, 5_999_500]],
])
  test(`in ${name}, what is near the screen is marked wherever it is scrolled to`, async ({ app }) => {
    await app.open({ p: '[0-9]+' });
    const words = Array.from({ length: count }, (_, i) => `n${100_000 + i}`);
    await app.openFile('long.txt', words.join(separator));
    await expect(app.status).toHaveText(`${count.toLocaleString('en')} matches`);
    for (const top of tops) {
      await app.scroller.evaluate((box, top) => (box.scrollTop = top), top);
      // After a jump there are no marks until the worker has answered.
      await expect(async () => {
        const [marks, screen] = [await app.mark('.cm-match').boundingBox(), await app.scroller.boundingBox()];
        expect(marks.y).toBeLessThan(screen.y + 32);
        expect(marks.y + marks.height).toBeGreaterThan(screen.y + screen.height - 32);
        const texts = await app.marked('.cm-match');
        expect(texts.length).toBeGreaterThan(10);
        // Only a few screens of them are drawn.
        expect(texts.length).toBeLessThan(1000);
        // The first and the last may be cut short.
        expect(texts.slice(1, -1).filter((text) => !/^\d{6}$/.test(text))).toEqual([]);
      }).toPass({ timeout: 20_000 });
    }
  });

test('when a long text is cut down, the marks do not hold its scrolling', async ({ app, page }) => {
  await app.open({ p: 'b', s: `${'a\n'.repeat(3000)}b` });
  await expect(app.mark('.cm-selected')).toBeInViewport();
  await page.getByRole('button', { name: '3,000 unmatched lines' }).click();
  await app.button('Next match').click();
  await page.getByRole('radio', { name: 'Matched', exact: true }).check();
  await expect.poll(() => app.scroller.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await shown(app).toEqual(['b']);
});

test('ticks beside a CR or a tab are level with those beside letters', async ({ app }) => {
  await app.open({ p: 'x*', s: 'a\r\tb\r' });
  await expect(app.status).toHaveText('6 matches');
  expect((await app.mark('.cm-empty-match').boundingBox()).height).toBeLessThan(20);
});

test('a row of the tree lights when the pointer comes straight from the subject', async ({ app }) => {
  await app.open({ p: '(a+)(b)', s: 'aab' });
  await app.clickSubject(2);
  await app.ast.getByRole('treeitem').nth(1).hover();
  await shown(app, '.cm-lit').toEqual(['aa']);
});

test('columns line up at tabs, in a subject from a link and after wide characters', async ({ app }) => {
  await app.open({ p: '\t(x)', s: 'a\t\tx\nabcde\tx\n使用的\tx\n\t\tx' });
  await expect(app.status).toHaveText('4 matches');
  await expect(app.subject.locator('.cm-tab-stop')).toHaveCount(6);
  const ends = await app.subject
    .locator('.cm-tab-stop:last-of-type')
    .evaluateAll((tabs) => tabs.map((tab) => Math.round(tab.getBoundingClientRect().right)));
  expect(ends).toEqual(Array(4).fill(ends[0]));
});

test('marks fit long wrapped lines of ASCII, with tabs and CRs in them', async ({ app, page }) => {
  const numbers = Array.from({ length: 80 }, (_, i) => String(10_000 + 997 * i));
  const gaps = [' ', '\t', '   and ', '\r ', ' -> '];
  await app.open({ p: '[0-9]+', s: numbers.map((number, i) => number + gaps[i % gaps.length]).join('') });
  await shown(app).toEqual(numbers);
  await app.subject.press('ControlOrMeta+Home');
  await page.keyboard.type('x ');
  await shown(app).toEqual(numbers);
  await app.subject.fill(numbers.join('   '));
  await shown(app).toEqual(numbers);
});

test('digits after a Hebrew word are marked where they are drawn', async ({ app }) => {
  await app.open({ p: '[0-9]+', s: 'ab 12 345\nשלום 67 890 cd' });
  await shown(app).toEqual(['12', '345', '67', '890']);
});

test('a key after the subject has moved or scrolled is marked at its new place', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open({ p: '[0-9]', s: `${'no\n'.repeat(60)}ab 123 cd 45` });
  await shown(app).toEqual([...'12345']);
  await app.pattern.press('End');
  await app.scroller.evaluate((box) => (box.scrollTop -= 35));
  await page.keyboard.type('+');
  await shown(app).toEqual(['123', '45']);
  // The pattern takes more rows, which moves the subject down.
  await page.keyboard.type(`|cd${'|never'.repeat(15)}`);
  await shown(app).toEqual(['123', 'cd', '45']);
});
