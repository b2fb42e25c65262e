/** A whole script in the page: its problems, their lines and their fixes. */
import { expect, test as base } from './support/playground.ts';

const test = base.extend({
  lines: ({ page }, use) => use(page.getByRole('textbox', { name: 'Command' }).locator('.cm-line')),
  problems: ({ page }, use) => use(page.getByRole('region', { name: 'Problems' })),
});

const SCRIPT = String.raw`#!/bin/sh
name=$(sed -n 's/^name\s*=//p' setup.cfg)
git log --oneline | sed 's/^[0-9a-f]\+ //'
awk '{ print gensub(/(a)b/, "\\1", 2) }' tags
perl -pe 's/a/b/' notes
echo "$name"`;

test('each problem of a script has its line, and Fix all is one step for Undo @quick', async ({
  app,
  page,
  lines,
  problems,
}) => {
  await app.open({ c: SCRIPT });
  await expect(problems.locator('.place')).toHaveText(['Line 2', 'Line 3', 'Line 4']);
  await expect(problems).toContainText('Not checked, or only partly checked: perl (line 5).');
  await expect(page.locator('.lucide-check')).toHaveCount(0);

  await app.button('Fix all').click();
  await expect(lines.nth(1)).toHaveText(`name=$(sed -n 's/^name[[:space:]]*=//p' setup.cfg)`);
  await expect(lines.nth(2)).toHaveText(String.raw`git log --oneline | sed 's/^[0-9a-f]\{1,\} //'`);
  await expect(problems.locator('.place')).toHaveText(['Line 4']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(lines).toHaveText(SCRIPT.split('\n'));
  await expect(problems.locator('.place')).toHaveCount(3);
});

test('the line of a problem leads to its place, however far down that is', async ({
  app,
  page,
  problems,
}) => {
  await app.open({ c: `grep a f\n${'echo\n'.repeat(80)}sed 's/x\\+//'` });
  await problems.getByRole('button', { name: 'Line 82' }).click();
  await expect(page.locator('.command-editor .cm-regex.current')).toHaveText('x\\+');
  await expect(page.locator('.command-editor .cm-regex.current')).toBeInViewport();
});

test('so does a click at the first moment, when the editor may not be there yet', async ({ app, page }) => {
  await page.addInitScript(() => {
    // React waits up to 300 ms before it shows a part whose code has come. A longer wait widens the gap.
    const later = setTimeout;
    window.setTimeout = (act, ms, ...rest) => later(act, ms < 300 && ms % 1 > 0 ? 3000 : ms, ...rest);
    new MutationObserver((_, observer) => {
      const place = [...document.querySelectorAll('button')].find(
        ({ textContent }) => textContent === 'Line 82',
      );
      if (!place) return;
      observer.disconnect();
      place.click();
    }).observe(document, { childList: true, subtree: true });
  });
  await app.open({ c: `grep a f\n${'echo\n'.repeat(80)}sed 's/x\\+//'` });
  await expect(page.locator('.command-editor .cm-regex.current')).toHaveText('x\\+');
  await expect(page.locator('.command-editor .cm-regex.current')).toBeInViewport();
});

test('every RUN of a Dockerfile is checked, for the system of its FROM', async ({ app, page, problems }) => {
  const dockerfile = `FROM alpine:3.20\nRUN echo ok | grep ok\nRUN grep -P 'v\\d' /etc/issue`;
  await app.open({ c: dockerfile, s: 'ok' });
  await expect(app.advice).toContainText('Line 3 The option -P is not supported by Alpine grep.');
  await app.problems();
  await expect(problems.getByRole('listitem').first()).toContainText('Alpine');
  await expect(problems).toContainText('Checked for Alpine: grep.');
  await expect(problems).not.toContainText('macOS');
  await expect(page.locator('.lucide-check')).toHaveCount(0);
});

test('a fix far down is brought into view, and the editor keeps its height while a field appears', async ({
  app,
  page,
  lines,
  problems,
}) => {
  await app.open({ c: `grep a f\n${'echo\n'.repeat(80)}sed 's/x\\+//'` });
  await problems.getByRole('button', { name: String.raw`Write \{1,\}` }).click();
  await expect(lines.filter({ hasText: String.raw`x\{1,\}` })).toBeInViewport();
  const editor = page.locator('.command-editor');
  const before = await editor.boundingBox();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('\ngrep -P "^$NAME" f');
  await expect(page.getByRole('textbox', { name: '$NAME' })).toBeVisible();
  await expect(app.advice).toContainText('-P');
  expect(await editor.boundingBox()).toEqual(before);
});

test('the problems are counted by system, and those of the chosen one come first', async ({
  app,
  page,
  problems,
}) => {
  await app.open({ c: `${SCRIPT}\ngrep -P a f` });
  await expect(problems).toContainText('4 on macOS, 1 on Alpine');
  await page.getByRole('radio', { name: 'Alpine' }).check();
  await expect(problems.locator('.place').first()).toHaveText('Line 7');
});

test('a script outlasts a visit to one of its patterns, and a reload', async ({ app, page, lines }) => {
  await app.open({ c: SCRIPT });
  await lines.last().click();
  await page.keyboard.press('End');
  await page.keyboard.insertText(' mine');
  await app.button('Back to a pattern').click();
  await expect(app.pattern).toBeVisible();
  await app.pattern.fill('other');
  await expect.poll(() => app.linkKey('p')).toBe('other');
  await page.reload();
  await expect(app.pattern).toHaveText('other');
  await page.goBack();
  await expect(lines).toHaveText(`${SCRIPT} mine`.split('\n'));
});
