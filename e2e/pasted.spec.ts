import { expect, test } from './support/playground.ts';

const r = String.raw;

for (const [pasted, subject, label, fixed] of [
  ['（猫｜狗）＋', '猫狗', 'Write the operators in ASCII', '(猫|狗)+'],
  [
    r`regcomp(&re, "a+\\.", REG_ICASE);`,
    'A+.',
    'Keep only the pattern, switch to BRE and ignore case',
    r`a+\.`,
  ],
  [r`WHERE name ~* '^o''b\d'`, "O'B1", 'Keep only the pattern and ignore case', "^o'b[0-9]"],
  [r`failregex = port <CIDR>\s`, 'port 22 x', 'Rewrite as a regex', 'port ([0-9]+)[[:space:]]'],
])
  test(`${pasted} is recognised`, async ({ app }) => {
    await app.open({ p: '', s: subject });
    await app.paste(app.pattern, pasted);
    await app.button(label).click();
    await expect(app.pattern).toHaveText(fixed);
    await expect(app.status).toContainText('1 match');
  });

test('the second pattern gets advice, whose fixes change only it', async ({ app, page }) => {
  await app.open({ p: '[[:alnum:]_]+', s: 'a_1' });
  const compare = await app.compare();
  const second = page.getByRole('textbox', { name: 'Compare with' });
  await second.fill(r`\w+`);
  const notes = page.getByRole('group', { name: 'Notes on the second pattern' });
  await expect(notes).toContainText(r`\w is a plain w here.`);
  await notes.getByRole('button', { name: 'Switch to GNU' }).click();
  await expect(compare).toContainText('The second pattern has its own options: GNU.');
  await expect(compare).toContainText('No line differs in the subject');
  await page.keyboard.press('ControlOrMeta+z');
  await notes.getByRole('button', { name: /^Write/ }).click();
  await expect(second).toHaveValue('[[:alnum:]_]+');
  await expect(second).toBeFocused();
  await expect(notes).toHaveCount(0);
  await expect(app.pattern).toHaveText('[[:alnum:]_]+');
});
