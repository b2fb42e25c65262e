/** Typing through an input method. Chromium's own protocol composes the text, as a Pinyin keyboard makes it do. */
import { expect, test } from './support/playground.ts';

/** Shows the letters one by one, with the page at rest after each, and then puts `text` in their place. */
async function compose(page, letters, text, meanwhile = async () => {}) {
  const session = await page.context().newCDPSession(page);
  for (let length = 1; length <= letters.length; length++) {
    await session.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Process',
      windowsVirtualKeyCode: 229,
    });
    const selection = { selectionStart: length, selectionEnd: length };
    await session.send('Input.imeSetComposition', { text: letters.slice(0, length), ...selection });
    await expect(page.locator('[role=status][aria-busy=true]')).toHaveCount(0);
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }
  await meanwhile(session);
  await (text
    ? session.send('Input.insertText', { text })
    : session.send('Input.imeSetComposition', { text, selectionStart: 0, selectionEnd: 0 }));
}

/** The input method has this key for itself, but the page hears of it too. */
const pressing = (key) => (session) =>
  session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code: key, windowsVirtualKeyCode: 229 });

test('a pattern and a subject are composed whole while their colours change @quick', async ({
  app,
  page,
}) => {
  await app.open({ p: '(|a)+', s: 'cuo ' });
  await app.pattern.focus();
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowRight');
  await compose(page, "cuo'wu", '错误');
  await expect(app.pattern).toHaveText('(错误|a)+');
  await app.subject.focus();
  await page.keyboard.press('End');
  await compose(page, "fa'sheng'cuo'wu", '发生错误');
  await expect(app.subject).toHaveText('cuo 发生错误');
  await expect(app.status).toHaveText('1 match');
  await expect.poll(() => app.marked('.cm-match')).toEqual(['错误']);
});

test('Undo takes back a composed word, and never shows its letters', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'a' });
  for (const editor of [app.pattern, app.subject]) {
    await editor.focus();
    await page.keyboard.press('End');
    // Choosing among the candidates takes longer than the pause that ends a step of Undo.
    await compose(page, "ni'hao", '你好', () => page.waitForTimeout(700));
    await expect(editor).toHaveText('a你好');
    await page.keyboard.press('Control+z');
    await expect(editor).toHaveText('a');
    await page.keyboard.press('Control+Shift+z');
    await expect(editor).toHaveText('a你好');
  }
});

test('text is composed over a selection, and a cancelled word leaves nothing', async ({ app, page }) => {
  await app.open({ p: 'old', s: '新' });
  await app.pattern.focus();
  await page.keyboard.press('Control+a');
  await compose(page, 'xin', '新');
  await compose(page, 'de', '');
  await expect(app.pattern).toHaveText('新');
  await expect(app.status).toHaveText('1 match');
});

test('a command survives the apostrophes of Pinyin inside its quotes', async ({ app, page }) => {
  await app.open({ c: "grep ''", s: '西安\n北京' });
  const command = page.getByRole('textbox', { name: 'Command' });
  await command.focus();
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  await compose(page, "xi'an", '西安');
  await expect(command).toHaveText("grep '西安'");
  await expect(page.getByRole('region', { name: 'Output' }).locator('[data-origin]')).toHaveText(['西安']);
});

test('Enter and Escape belong to the input method while it composes', async ({ app, page }) => {
  await app.open({ p: 'a', s: 'a', t: 'y:a' });
  const tests = await app.tab('Tests');
  const lines = tests.getByRole('textbox');
  await lines.first().focus();
  await page.keyboard.press('End');
  const count = await lines.count();
  await compose(page, 'abc', 'abc', pressing('Enter'));
  await compose(page, 'hao', '好', pressing('Escape'));
  await expect(lines.first()).toHaveValue('aabc好');
  await expect(lines.first()).toBeFocused();
  await expect(lines).toHaveCount(count);
});
