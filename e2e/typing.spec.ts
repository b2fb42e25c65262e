import { expect, test } from './support/playground.ts';

/** Keeps the worker's messages from the page, and holds each frame until the worker has sent one. */
function muteWorker() {
  const { Worker: Real, requestAnimationFrame: frame } = window;
  window.held = [];
  window.Worker = class extends Real {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', (event) => {
        if (!window.isMuted || event.data.type !== 'findings') return;
        event.stopImmediatePropagation();
        if (event.data.findings.marks) window.held.splice(0).forEach((callback) => frame(callback));
      });
    }
  };
  window.requestAnimationFrame = (callback) =>
    window.isMuted ? window.held.push(callback) : frame(callback);
}

test('highlights need no message, so they can be in the frame of their key @quick', async ({ app, page }) => {
  await page.addInitScript(muteWorker);
  await app.open({ p: 'a', s: 'a ab abc' });
  await app.pattern.press('End');
  await page.evaluate(() => (window.isMuted = true));
  await page.keyboard.insertText('b');
  await expect.poll(() => app.marked('.cm-match')).toEqual(['ab', 'ab']);
  await expect(app.status).toHaveText('Matching…');
});

test('a page that cannot share memory gets its highlights by message', async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'crossOriginIsolated', { value: false }));
  await app.open({ p: 'a', s: 'a ab abc' });
  await app.pattern.fill('ab');
  await expect.poll(() => app.marked('.cm-match')).toEqual(['ab', 'ab']);
});

test('rows of the tree and the output that are out of view follow a key too', async ({ app, page }) => {
  const lines = Array.from({ length: 100 }, (_, i) => `${'x'.repeat(30)}${i}`);
  await app.open({ c: `sed -E 's/${'(x)'.repeat(30)}./y/'`, s: lines.join('\n') });
  const [rows, output] = [app.ast.getByRole('treeitem'), page.getByRole('group', { name: 'Output' })];
  await expect(output).toContainText('y9');
  await app.tab('AST');
  await page.getByRole('textbox', { name: 'Command' }).fill(`sed -E 's/${'(x)'.repeat(30)}99/z/'`);
  await expect(rows.last()).toContainText('99');
  await expect(output.locator('[data-origin]').last()).toHaveText('z');
  await expect(output).not.toContainText('y');
});

test('the selected match and its group numbers come with the highlights', async ({ app, page }) => {
  await page.addInitScript(muteWorker);
  await app.open({ p: '(a)(.)', s: 'ax abc abc' });
  await app.pattern.press('End');
  await page.evaluate(() => (window.isMuted = true));
  await page.keyboard.insertText('c');
  await expect.poll(() => app.marked('.cm-selected')).toEqual(['abc']);
  await expect.poll(() => app.marked('.cm-number')).toEqual(['a', 'b']);
  await expect(app.status).toHaveText('Matching…');
  // The character after a parenthesis is not coloured as one meanwhile.
  await expect(app.pattern.locator('.t-paren').last()).toHaveText(')');
});

test('the panes stay where they are while a long note comes and goes', async ({ app, page }) => {
  await page.setViewportSize({ width: 1100, height: 650 });
  await app.open({
    p: '19',
    s: '198.51.100.65 - - [20/Mar/2026:20:34:40 +0000] "GET /"\n19 apples, 119 pears',
  });
  await expect(app.button('Match complete numbers only')).toBeVisible();
  await app.wake();
  const top = async () => (await app.nfa.boundingBox()).y;
  const withNote = await top();
  await app.pattern.press('End');
  await page.keyboard.press('Backspace');
  await expect(app.button('Match complete numbers only')).toBeHidden();
  expect(await top()).toBe(withNote);
  await page.keyboard.press('9');
  await app.button('Match complete numbers only').click();
  await expect(page.getByRole('group', { name: 'Systems' })).toBeVisible();
  expect(await top()).toBe(withNote);
});

test('a match that an edit selects out of view is one click away', async ({ app }) => {
  await app.open({ p: 'a', s: `${'a\n'.repeat(300)}ab` });
  await app.pattern.fill('ab');
  await app.button('line 301, column 1').click();
  await expect(app.mark('.cm-selected')).toBeInViewport();
});

test('a key lands at the cursor when the focus comes back without a click', async ({ app, page }) => {
  const pattern = '(lib)?([a-z]+):(amd64|all) ([0-9.]+)';
  await app.open({ p: pattern, s: 'libc:all 1.2\nlibz:amd64 3' });
  await app.wake();
  await app.pattern.press('End');
  await app.button('Step forward').click();
  await expect(app.pattern.locator('.cm-active').first()).toBeVisible();
  await app.pattern.focus();
  await page.keyboard.type('x');
  await expect(app.pattern).toHaveText(`${pattern}x`);
});

test('Tab takes a completion', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'a1' });
  await app.wake();
  await app.pattern.press('End');
  await page.keyboard.type('[:dig');
  await expect(page.getByRole('option', { selected: true, name: /digit/ })).toBeVisible();
  // The list takes no key in its first moments.
  await page.waitForTimeout(150);
  await page.keyboard.press('Tab');
  await expect(app.pattern).toHaveText('a[[:digit:]]');
});

test('a count that is not overdue leaves the last one in its place', async ({ app, page }) => {
  await page.clock.install();
  await app.open({ p: 'x' });
  await app.openFile('long.txt', 'x ab\n'.repeat(1_000_000));
  await expect(app.status).toHaveText('1,000,000 matches');
  // The page's timers stand still, so nothing becomes overdue. A hidden page shows its results without frames.
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => {
    const count = document.querySelector('.count');
    window.counts = [];
    new MutationObserver(() => window.counts.push(count.dataset.shown)).observe(count, { attributes: true });
    Object.defineProperty(document, 'hidden', { value: true });
  });
  await app.pattern.fill('[ab]');
  await expect(app.status).toHaveText('2,000,000 matches');
  expect(await page.evaluate('counts')).toEqual(['2,000,000 matches']);
});

test('the status of the output stays through a run that is not overdue', async ({ app, page }) => {
  await page.clock.install();
  await app.open({ c: 'grep -e x' });
  await app.openFile('long.txt', 'x ab\nxa\n'.repeat(200_000));
  const status = page.locator('.output-status');
  await expect(status).toHaveText('400,000 lines, exit status 0');
  await page.clock.pauseAt(Date.now() + 60_000);
  await status.evaluate((element) => {
    window.texts = [];
    new MutationObserver(() => window.texts.push(element.textContent)).observe(element, {
      characterData: true,
      childList: true,
      subtree: true,
    });
  });
  await page.getByRole('textbox', { name: 'Command' }).press('End');
  await page.keyboard.insertText('a');
  await expect(status).toHaveText('200,000 lines, exit status 0');
  expect(await page.evaluate('texts')).toEqual(['200,000 lines, exit status 0']);
});

test('while the pattern is invalid, there is nothing to step or go to', async ({ app }) => {
  await app.open({ p: 'a', s: 'a a' });
  await app.pattern.fill('a(');
  for (const name of ['Next match', 'Step forward']) await expect(app.button(name)).toBeDisabled();
  await app.pattern.fill('(a)');
  for (const name of ['Next match', 'Step forward']) await expect(app.button(name)).toBeEnabled();
});

test('a selection that the browser has just made outlasts a change of the marks', async ({ app, page }) => {
  await app.open({ p: 'ab+c', s: 'abc' });
  await app.wake();
  await app.pattern.press('End');
  await expect(app.pattern.locator('.cm-lit')).toHaveText('c');
  await app.pattern.evaluate((content) => {
    getSelection().selectAllChildren(content);
    content.dispatchEvent(new PointerEvent('pointerleave'));
  });
  await page.keyboard.insertText('x');
  await expect(app.pattern).toHaveText('x');
});

test('a parenthesis and its partner are outlined without an answer from the worker', async ({
  app,
  page,
}) => {
  await app.open({ p: '(a(b))c', s: 'abc' });
  await app.wake();
  const partners = app.pattern.locator('.cm-partner');
  await app.pattern.press('End');
  await expect(app.pattern.locator('.t-paren')).toHaveCount(4);
  await expect(partners).toHaveCount(0);
  await page.evaluate(() => (Worker.prototype.postMessage = () => undefined));
  await page.keyboard.press('Backspace');
  await expect(partners).toHaveText(['(', ')']);
  await expect(app.pattern.locator('.cm-partner .g1, .g1 .cm-partner')).toHaveCount(2);
  await page.keyboard.press('Backspace');
  await expect(app.pattern.locator('.cm-partner .g2, .g2 .cm-partner')).toHaveCount(2);
});

test('a variable that holds a whole group is not outlined as a parenthesis', async ({ app, page }) => {
  await app.open({ c: 'grep -E "(b)$X"', var: 'X=(a)', s: 'ba' });
  await expect(app.status).toHaveText('1 match');
  const command = page.getByRole('textbox', { name: 'Command' });
  const partners = command.locator('.cm-partner');
  await command.press('End');
  for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowLeft');
  await expect(partners).toHaveText(['(', ')']);
  for (let i = 0; i < 2; i++) await page.keyboard.press('ArrowRight');
  await expect(partners).toHaveCount(0);
});

test('no row of a deep tree is cut off by its block, and the keys cross from one to the next', async ({
  app,
  page,
}) => {
  await app.open({
    p: `${'(x'.repeat(14)}${'使用'.repeat(14)}${')'.repeat(14)}`,
    s: `${'x'.repeat(14)}${'使用'.repeat(14)}`,
  });
  const [rows, closed] = [app.ast.getByRole('treeitem'), app.ast.locator('[aria-expanded=false]')];
  await expect(closed.first()).toBeAttached();
  while ((await closed.count()) > 0) await closed.first().press('ArrowRight');
  expect(await rows.count()).toBeGreaterThan(40);
  for (const width of [1100, 2300]) {
    await page.setViewportSize({ width, height: 900 });
    const cut = await app.ast.evaluate(
      (pane) =>
        [...pane.querySelectorAll('.source, .quote')].filter(
          (part) => part.getBoundingClientRect().right > part.closest('.block').getBoundingClientRect().right,
        ).length,
    );
    expect(cut).toBe(0);
  }
  await rows.nth(9).press('ArrowDown');
  await expect(rows.nth(10)).toBeFocused();
  await page.keyboard.press('End');
  await expect(rows.last()).toBeFocused();
  await expect(rows.last()).toBeInViewport();

  await page.setViewportSize({ width: 1366, height: 650 });
  await app.pattern.press('End');
  for (let i = 0; i < 15; i++) await page.keyboard.press('ArrowLeft');
  await expect(app.ast.locator('.lit .source')).toHaveText('使');
  await expect(app.ast.locator('.lit .node')).toBeInViewport({ ratio: 0.99 });
});

test('the hint that other engines differ stays through a key, and goes with its cause', async ({
  app,
  page,
}) => {
  await app.open({ p: '(a|ab)(c|bcd)(d*)', s: 'abcd!' });
  const hint = page.locator('.others-differ');
  await expect(hint).toBeVisible();
  const before = await hint.elementHandle();
  await app.pattern.press('End');
  await app.pattern.press('!');
  await expect(app.groupTexts.first()).toHaveText('abcd!');
  await expect(hint).toBeVisible();
  expect(await before.evaluate((button) => button.isConnected)).toBe(true);
  await app.pattern.fill('(a)(b)');
  await expect(hint).toBeHidden();
});

test('keys and clicks treat CRLF as one line end, and Delete removes the CR alone', async ({ app, page }) => {
  await app.open({ p: 'x', s: 'start' });
  await app.wake();
  const start = async (p) => {
    await app.open({ p, s: 'one\r\nsecond\r\nlf\n' });
    await expect(app.pattern).toHaveText(p);
    await app.subject.press('ControlOrMeta+Home');
  };
  for (const [name, keys, subject] of [
    ['End', ['End', 'End', 'x'], 'onex\r\nsecond\r\nlf\n'],
    ['Enter', ['End', 'Enter', 'x'], 'one\r\nx\r\nsecond\r\nlf\n'],
    ['Right', ['End', 'ArrowRight', 'x'], 'one\r\nxsecond\r\nlf\n'],
    ['Left', ['ArrowDown', 'ArrowLeft', 'x'], 'onex\r\nsecond\r\nlf\n'],
    ['Up', ['ArrowDown', 'End', 'ArrowUp', 'x'], 'onex\r\nsecond\r\nlf\n'],
    ['Shift+End', ['Shift+End', 'x'], 'x\r\nsecond\r\nlf\n'],
    ['Backspace', ['ArrowDown', 'Backspace', 'x'], 'onexsecond\r\nlf\n'],
    ['Delete', ['End', 'Delete', 'x'], 'onex\nsecond\r\nlf\n'],
    ['Undo', ['End', 'Delete', 'ControlOrMeta+z', 'x'], 'onex\r\nsecond\r\nlf\n'],
    ['Undo of Enter', ['ArrowRight', 'Enter', 'ControlOrMeta+z', 'x'], 'oxne\r\nsecond\r\nlf\n'],
  ]) {
    await start(name);
    for (const key of keys) await page.keyboard.press(key);
    await expect.poll(() => app.linkKey('s'), name).toBe(subject);
  }
  await start('click');
  const [x, y] = await app.pointOf(app.subject, 0);
  await page.mouse.click(x + 300, y);
  await page.keyboard.type('x');
  await app.paste(app.subject, '1\n2');
  await expect.poll(() => app.linkKey('s')).toBe('onex1\r\n2\r\nsecond\r\nlf\n');
  await expect(app.subject.locator('.cm-invisible')).toHaveCount(3);
});
