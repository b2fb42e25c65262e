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

test('highlights need no message, so they can be in the frame of their key', async ({ app, page }) => {
  await page.addInitScript(muteWorker);
  await app.open({ p: 'a', s: 'a ab abc' });
  await app.pattern.press('End');
  await page.evaluate(() => (window.isMuted = true));
  await page.keyboard.insertText('b');
  await expect(app.subject.locator('.cm-match')).toHaveText(['ab', 'ab']);
  await expect(app.status).toHaveText('Matching…');
});

test('a page that cannot share memory gets its highlights by message', async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'crossOriginIsolated', { value: false }));
  await app.open({ p: 'a', s: 'a ab abc' });
  await app.pattern.fill('ab');
  await expect(app.subject.locator('.cm-match')).toHaveText(['ab', 'ab']);
});

test('rows of the tree and the output that are out of view follow a key too', async ({ app, page }) => {
  const lines = Array.from({ length: 100 }, (_, i) => `${'x'.repeat(30)}${i}`);
  await app.open({ c: `sed -E 's/${'(x)'.repeat(30)}./y/'`, s: lines.join('\n') });
  const [rows, output] = [app.ast.getByRole('treeitem'), page.getByRole('group', { name: 'Output' })];
  await expect(output).toContainText('y9');
  await page.getByRole('textbox', { name: 'Command' }).fill(`sed -E 's/${'(x)'.repeat(30)}99/z/'`);
  await expect(rows.last()).toContainText('99');
  await expect(output.locator('> span').last()).toHaveText('z');
  await expect(output).not.toContainText('y');
});

test('the selected match and its group numbers come with the highlights', async ({ app, page }) => {
  await page.addInitScript(muteWorker);
  await app.open({ p: '(a)(.)', s: 'ax abc abc' });
  await app.pattern.press('End');
  await page.evaluate(() => (window.isMuted = true));
  await page.keyboard.insertText('c');
  await expect(app.subject.locator('.cm-selected')).toHaveText('abc');
  await expect(app.subject.locator('.cm-selected .cm-number')).toHaveText(['a', 'b']);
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
  await expect(app.button('Match whole numbers')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Systems' })).toBeVisible();
  await app.wake();
  const top = async () => (await app.nfa.boundingBox()).y;
  const withNote = await top();
  await app.pattern.press('End');
  await page.keyboard.press('Backspace');
  await expect(app.button('Match whole numbers')).toBeHidden();
  expect(await top()).toBe(withNote);
  await page.keyboard.press('9');
  await app.button('Match whole numbers').click();
  await expect.poll(top).toBeLessThan(withNote - 15);
});

test('a match that an edit selects out of view is one click away', async ({ app }) => {
  await app.open({ p: 'a', s: `${'a\n'.repeat(300)}ab` });
  await app.pattern.fill('ab');
  await app.button('line 301, column 1').click();
  await expect(app.subject.locator('.cm-selected')).toBeInViewport();
});
