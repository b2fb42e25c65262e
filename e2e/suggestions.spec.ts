/** A pattern from the text that is selected in the subject. */
import { expect, test } from './support/playground.ts';

const LOG = ['pid 11 port 22', 'pid 12 port 8080 ok', 'pid 13 idle', 'retry port 443', 'pid 14 port 21'].join(
  '\n',
);
const PORT = 'port ([0-9]+)';

const panelOf = ({ page }) => page.getByRole('region', { name: 'Suggestions' });
const offerOf = (app, pattern) =>
  panelOf(app)
    .getByRole('listitem')
    .filter({ has: app.page.getByText(pattern, { exact: true }) });

/** Selects the first place that has `text`, by way of the page's own selection, as a finger does. */
async function select(app, text) {
  await app.subject.focus();
  await app.subject.evaluate((editor, text) => {
    const line = [...editor.children].find(({ textContent }) => textContent.includes(text));
    const placeOf = (offset) => {
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && offset > walker.currentNode.length) offset -= walker.currentNode.length;
      return [walker.currentNode, offset];
    };
    const start = line.textContent.indexOf(text);
    getSelection().setBaseAndExtent(...placeOf(start), ...placeOf(start + text.length));
    return new Promise((resolve) => document.addEventListener('selectionchange', resolve, { once: true }));
  }, text);
}

async function markPorts(app) {
  await select(app, '22');
  await app.button('Suggest a pattern').click();
  await expect(app.subject.locator('.cm-wanted')).toHaveText(['22']);
  await select(app, '8080');
  await app.button('Mark as wanted').click();
  await expect(app.subject.locator('.cm-wanted')).toHaveText(['22', '8080']);
}

test('two selections give a pattern, which Undo takes back, and tests @quick', async ({ app, page }) => {
  await app.open({ p: 'idle', s: LOG });
  await markPorts(app);
  await expect(offerOf(app, PORT)).toContainText('2 more matches');
  await expect(offerOf(app, PORT)).toContainText('It comes after port. Group 1 captures the wanted text.');
  await offerOf(app, PORT).hover();
  await expect(app.subject.locator('.cm-previewed')).toHaveText(['443', '21']);

  await app.button(`Use ${PORT}`).click();
  await expect(app.pattern).toHaveText(PORT);
  await expect(app.status).toHaveText('4 matches');
  await expect(app.subject.locator('.cm-previewed')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(app.pattern).toHaveText('idle');
  await page.keyboard.press('Control+Shift+z');

  await page.getByRole('button', { name: /^Add as tests/ }).click();
  const tests = await app.tab('Tests');
  await expect(tests).toContainText('2 of 2');
  await app.pattern.fill('(port) [0-9]+');
  await expect(tests).toContainText('0 of 2');
});

test('the way in comes and goes with the selection, and moves nothing', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open({ p: 'port', s: LOG });
  await expect(page.getByRole('button', { name: /unmatched lines?$/ })).toBeVisible();
  await expect(app.button('Suggest a pattern')).toHaveCount(0);
  const boxes = () =>
    Promise.all([app.subject, app.status, app.button('Next match')].map((one) => one.boundingBox()));
  const before = await boxes();
  await select(app, 'idle');
  await expect(app.button('Suggest a pattern')).toBeVisible();
  expect(await boxes()).toEqual(before);
  await page.keyboard.press('Backspace');
  await expect(app.subject).not.toContainText('idle');
  await expect(app.button('Suggest a pattern')).toHaveCount(0);
});

test('it works by keyboard, and an unwanted match narrows the patterns', async ({ app, page }) => {
  await app.open({ p: 'x', s: LOG });
  await app.wake();
  await app.subject.focus();
  for (const key of ['End', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Control+Enter'])
    await page.keyboard.press(key);
  await expect(app.subject.locator('.cm-wanted')).toHaveText(['22']);
  await app.button(`Use ${PORT}`).focus();
  await expect(app.subject.locator('.cm-previewed')).toHaveText(['8080', '443', '21']);

  for (const key of ['Shift+F2', 'Control+End', 'ArrowUp', 'End', 'Control+Shift+Enter'])
    await page.keyboard.press(key);
  await expect(app.subject.locator('.cm-unwanted')).toHaveText(['443']);
  await expect(offerOf(app, PORT)).toHaveCount(0);
  // The two buttons, the two marks and Close come first.
  for (let i = 0; i < 6; i++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(panelOf(app)).toContainText('In use');
  await page.keyboard.press('Escape');
  await expect(panelOf(app)).toHaveCount(0);
  await expect(app.subject).toBeFocused();
  await expect(app.subject.locator('.cm-wanted, .cm-unwanted, .cm-previewed')).toHaveCount(0);
  await expect(app.subject.locator('.cm-line')).toHaveText(LOG.split('\n'));
});

test('marks follow edits, and go with a word when their text changes', async ({ app, page }) => {
  await app.open({ p: 'x', s: LOG });
  await markPorts(app);
  await select(app, 'pid 11');
  await page.keyboard.type('first');
  await expect(app.subject.locator('.cm-wanted')).toHaveText(['22', '8080']);
  await page.keyboard.press('Control+z');
  await expect(app.subject).toContainText('pid 11');
  await expect(app.subject.locator('.cm-wanted')).toHaveText(['22', '8080']);
  await select(app, '80');
  await page.keyboard.press('Backspace');
  await expect(panelOf(app)).toContainText('One mark was removed, because its text changed.');
  await app.button('Remove the wanted mark 22').click();
  await expect(app.subject.locator('.cm-wanted')).toHaveCount(0);
  await expect(panelOf(app)).toContainText('Select text that the pattern must match');
});

test('a selection across lines is refused in words', async ({ app, page }) => {
  await app.open({ p: 'x', s: LOG });
  await app.subject.focus();
  await page.keyboard.press('Control+a');
  await app.button('Suggest a pattern').click();
  await expect(panelOf(app)).toContainText('Select text in one line only.');
});

test('a BRE is written as one, and a whole text is then matched line by line', async ({ app }) => {
  await app.open({ p: 'x', s: LOG, flags: '' });
  await app.page.getByRole('radio', { name: 'BRE' }).check();
  await markPorts(app);
  await app.button('Use port \\([0-9]\\{1,\\}\\)').click();
  await expect(app.page.getByText('“Line by line” is now on')).toBeVisible();
  await expect(app.status).toHaveText('4 matches');
});

test('in a command, the pattern is written into the regex at the cursor', async ({ app, page }) => {
  await app.open({ c: 'grep -oE idle', s: LOG });
  await markPorts(app);
  await app.button(`Use ${PORT}`).click();
  await expect(page.getByRole('textbox', { name: 'Command' })).toHaveText(`grep -oE '${PORT}'`);
  await expect(page.getByRole('region', { name: 'Output' })).toContainText('port 443');
  await expect(panelOf(app)).toContainText('In use');

  await page.getByRole('textbox', { name: 'Command' }).fill('sort');
  await expect(panelOf(app)).toContainText('In the command, put the cursor in a regex');
});

test('Use says what became of the groups that a replacement names', async ({ app, page }) => {
  const told = page.getByText('The groups have changed, so check the replacement.');
  await app.open({ c: String.raw`sed -E 's/(pid) (.)/\2/'`, s: LOG });
  await markPorts(app);
  await app.button(`Use ${PORT}`).click();
  await expect(page.getByText('The wanted text is now')).toContainText(String.raw`now \1.`);

  await app.open({ c: "sed -E 's/(pid) /x/'", s: `${LOG}\n` });
  await expect(panelOf(app)).toBeHidden();
  await markPorts(app);
  await app.button(`Use ${PORT}`).dblclick();
  await expect(panelOf(app)).toContainText('In use');
  await expect(told).toBeHidden();
  await expect(page.getByText(/tests? w(as|ere) added/)).toBeHidden();
});

test('Use waits until an edited command has been read', async ({ app, page }) => {
  await app.open({ c: 'grep -oE idle', s: LOG });
  await markPorts(app);
  await app.button(`Use ${PORT}`).evaluate((button) => {
    window.states = [];
    new MutationObserver(() => window.states.push(button.ariaDisabled)).observe(button, {
      attributeFilter: ['aria-disabled'],
    });
  });
  await page.getByRole('textbox', { name: 'Command' }).press('End');
  await page.keyboard.type(' ');
  await expect.poll(() => page.evaluate('[states[0], states.at(-1)]')).toEqual(['true', null]);
});

test('on a large subject, the counts say what they cover', async ({ app }) => {
  await app.open({ p: 'idle', s: 'x' });
  await app.openFile('large.log', `${LOG}\n`.repeat(100_000));
  await expect(app.subject).toContainText('8080');
  await markPorts(app);
  await expect(offerOf(app, PORT)).toBeVisible();
  await expect(panelOf(app)).toContainText(/The counts cover only the first [\d,]+ lines\./);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });

  test('a tap previews a pattern, and another takes it', async ({ app }) => {
    await app.open({ p: 'x', s: LOG });
    await select(app, '22');
    await app.button('Suggest a pattern').tap();
    await offerOf(app, '[0-9]+').locator('p').tap();
    await expect(app.subject.locator('.cm-previewed')).toHaveCount(7);
    await app.button('Use [0-9]+').tap();
    await expect(app.status).toHaveText('8 matches');
  });
});

test('in a low window, long suggestions leave four lines of the subject, and cut no example', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const lines = [1, 2, 3, 4, 5].map(
    (n) => `10.0.0.${n} - - [1${n}/Oct/2026:13:5${n}:36 +0200] "GET /a${n}" 200`,
  );
  await app.open({ c: "sed 's/x/y/' access.log", s: lines.join('\n') });
  await select(app, '11/Oct/2026:13:51:36 +0200');
  await page.locator('.suggest-button').click();
  await expect(panelOf(app).getByRole('listitem')).toHaveCount(3);
  await page.waitForTimeout(500);
  expect((await app.scroller.boundingBox()).height).toBeGreaterThanOrEqual(80);
  await expect(page.locator('.offer button').last()).toBeInViewport({ ratio: 1 });
  const cut = await page.locator('.offer-adds code').evaluateAll(
    (chips) =>
      chips.filter((chip) => {
        const [own, room] = [chip, chip.parentElement].map((each) => each.getBoundingClientRect());
        return own.top < room.bottom && own.right > room.right + 1;
      }).length,
  );
  expect(cut).toBe(0);
});
