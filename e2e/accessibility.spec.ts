import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/playground.ts';

const BUSY = {
  p: '(a|ab)(c|bcd)(d*)(e)?(f?)(g?)\\d?[[:alpha:]]{0,4}',
  s: 'abcd\r\nxyz\nacd',
  r: '&',
  t: 'y:zzz',
};

/** Goes through every panel and dialog, and calls `check` on each. */
async function tour(app, check) {
  const { page } = app;
  await app.open(BUSY);
  await app.button('Step forward').click();
  await expect(app.nfa).toContainText('Position 0');
  await app.ast.getByRole('treeitem').first().focus();
  await check('first screen');
  await expect(await app.problems()).toContainText('plain d');
  await check('Problems');
  await page.keyboard.press('Escape');
  await app.button('Show as a table').click();
  await app.tab('Reference');
  await expect(await app.allMatches()).toContainText('line 3');
  await check('All matches');
  await app.button('All matches').click();
  for (const [tab, text] of [
    ['Why', 'Leftmost'],
    ['Replace', 'whole match'],
    ['Tests', '0 of 1'],
  ]) {
    await expect(await app.tab(tab)).toContainText(text);
    await check(tab);
  }
  await app.button('Samples…').click();
  await expect(app.dialog).toContainText('Lines that almost match');
  await check('Samples');
  await page.keyboard.press('Escape');
  const compare = await app.compare();
  await compare.getByLabel('Compare with').fill('(a)(c)(d)|xyz');
  await expect(compare).toContainText('3 lines differ');
  await check('Compare');
  await app.tab('Reference');
  await app.button('Expect the match and groups of test 1').click();
  await page.getByRole('button', { name: '1 unmatched line' }).click();
  await page.getByRole('radio', { name: 'Unmatched' }).check();
  await expect(app.subject.locator('.cm-line')).toHaveCount(1);
  await check('filtered, and expectations');
  await app.button('Debug test 1').click();
  await expect(page.getByText('Nothing matches on line 1')).toBeVisible();
  await check('no match');
  await app.button('Show the subject').click();
  await app.openFile('a.txt', 'abcd');
  await expect(page.getByLabel('Encoding')).toBeVisible();
  await app.subject.selectText();
  await expect(app.button('Suggest a pattern')).toBeVisible();
  await check('selection');
  await app.button('Suggest a pattern').click();
  await expect(page.getByRole('button', { name: /^Use / }).first()).toBeVisible();
  await check('suggestions');
  await app.button('Close the suggestions').click();

  await page.evaluate(
    () =>
      (navigator.clipboard.write = navigator.clipboard.writeText =
        () => Promise.reject(new Error('refused'))),
  );
  for (const name of ['Examples', 'My work', 'Share', null]) {
    await (name ? app.button(name).click() : page.keyboard.press('?'));
    await expect(app.dialog).toBeVisible();
    await check(name ?? 'shortcuts');
    await page.keyboard.press('Escape');
    await expect(app.dialog).toHaveCount(0);
  }
  await app.button('Learn').click();
  await expect(page.getByText('0 of 25 lessons done')).toBeVisible();
  await check('course');
  await page.getByRole('link', { name: 'Which group captures the text' }).click();
  await page.getByRole('button', { name: 'The first equals sign' }).click();
  await page.getByLabel('Your answer').fill('(.*)=(.*)');
  await expect(app.button('Debug')).toBeVisible();
  await check('exercise');
  await page.getByRole('button', { name: 'What remains' }).click();
  await app.button('o, character 1').click();
  await app.button('Check').click();
  await expect(page.getByText('Not correct.')).toBeVisible();
  await check('lesson');
  await app.pattern.fill('(');
  await expect(app.nfa.getByText('Outdated')).toBeVisible();
  await check('stale');

  await app.open({ c: 'grep "$x" | sed s/\\b/c/g | jq', s: 'ab\nx', var: 'x=a', rx: '2' });
  await expect(page.getByRole('region', { name: 'Output' })).toContainText('ac');
  await check('command');
  await page.getByRole('radio', { name: 'Steps' }).check();
  await expect(page.getByText('sed prints')).toBeVisible();
  await check('steps');

  await app.open({ c: `#!/bin/sh\nset -e\ngrep -P a f\nsed -i 's/\\s/x/' f\nsed 's/a\\+//' f`, s: 'a b' });
  await expect(app.button('Fix all')).toBeVisible();
  await check('script');
}

for (const colorScheme of ['light', 'dark']) {
  test(`no panel or dialog breaks WCAG 2.1 AA in ${colorScheme}`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await tour(app, async (where) => {
      const { violations } = await new AxeBuilder({ page })
        .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
        .analyze();
      expect
        .soft(
          violations.flatMap(({ id, nodes }) =>
            nodes.map(({ html, any }) => `${id}: ${html} ${any[0]?.message}`),
          ),
          where,
        )
        .toEqual([]);
    });
  });
}

test('the graph, the tree and the dialogs work by keyboard @quick', async ({ app, page }) => {
  await app.open({ p: 'x(ab){2}', s: 'xabab xabab' });
  await app.nfa.getByRole('img', { name: 'Automaton' }).focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(app.nfa).toContainText('From state 1 to state 2 on the character “a”.');
  await expect(app.pattern.locator('.cm-lit')).toHaveText('a');
  await page.keyboard.press('Enter');
  await expect(app.nfa.locator('.nfa-box.g1')).toHaveCount(2);
  await page.keyboard.press('End');
  await expect(app.nfa).toContainText('Position 5');
  await page.keyboard.press('F8');
  await expect(app.submatches).toContainText('Match 2');

  await app.ast.getByRole('treeitem').first().focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(app.ast.getByRole('treeitem', { expanded: false })).toBeFocused();

  await app.button('Show as a table').press('Enter');
  await expect(app.nfa.getByRole('row').nth(1).getByRole('cell')).toHaveText([
    '0 (start)',
    'the character “x”',
    '1',
    '',
    'used',
  ]);
  await app.button('Examples').press('Enter');
  await expect(app.dialog).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.button('Examples')).toBeFocused();
  await page.keyboard.press('F2');
  await expect(app.pattern).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('radio', { name: 'ERE' })).toBeFocused();
});

for (const how of ['Escape', 'the Close button']) {
  test(`a key pressed in the frame in which ${how} closes a dialog still works`, async ({ app, page }) => {
    await app.open({ p: 'a', s: 'a' });
    await app.button('Examples').click();
    await app.dialog.evaluate(async (dialog: HTMLDialogElement, how) => {
      if (how === 'Escape') dialog.requestClose();
      else dialog.querySelector<HTMLElement>('[aria-label=Close]').click();
      await Promise.resolve();
      dispatchEvent(new KeyboardEvent('keydown', { key: '?' }));
    }, how);
    await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });

  test('nothing makes the page scroll sideways, and controls are large enough to touch', async ({
    app,
    page,
  }) => {
    await tour(app, async (where) => {
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), where).toBe(390);
      const small = await page
        .locator('button:visible, select:visible')
        .evaluateAll((controls) =>
          controls
            .filter(({ offsetHeight, offsetWidth }) => Math.min(offsetHeight, offsetWidth) < 32)
            .map(({ outerHTML }) => outerHTML),
        );
      expect.soft(small, where).toEqual([]);
    });
  });

  test('stepping does not scroll the page away from the stepper', async ({ app }) => {
    await app.open({ p: 'ab', s: 'ab' });
    await app.button('Step forward').tap();
    await app.button('Last step').tap();
    await expect(app.nfa).toContainText('Position 2');
    await expect(app.button('Last step')).toBeInViewport();
  });
});

test('a piece of work can be deleted where a click focuses only buttons with a tabindex, as in Safari', async ({
  app,
  page,
}) => {
  await page.addInitScript(() =>
    addEventListener('mousedown', (event) => {
      if (!event.target.closest('button:not([tabindex])')) return;
      event.preventDefault();
      document.activeElement.blur();
    }),
  );
  await app.open();
  await app.pattern.fill('mine');
  await app.button('My work').click();
  await app.button('Delete').click();
  await app.button('Delete permanently').click({ delay: 50 });
  await expect(app.dialog.getByRole('listitem')).toHaveCount(0);
});
