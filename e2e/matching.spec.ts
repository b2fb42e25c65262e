import { expect, test } from './support/playground.ts';

test('a first visit shows every panel, on an example where POSIX and Perl differ @quick', async ({ app }) => {
  await app.open();
  for (const part of [app.pattern, app.subject, app.submatches, app.nfa, app.ast])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await expect(app.groupTexts).toHaveText(['250ms', '250', 'ms']);
  await app.pattern.hover();
  await expect(app.button('Perl differs')).toBeVisible();
  await expect((await app.options()).getByRole('radio', { name: 'Line by line' })).toBeChecked();
});

test('the panels follow each keystroke, and go stale while the pattern is half typed @quick', async ({
  app,
}) => {
  await app.open({ p: 'a', s: 'ab ac' });
  await expect(app.status).toHaveText('2 matches');
  await app.pattern.press('End');
  await app.pattern.pressSequentially('(b');
  await expect(app.status).toHaveText('Invalid pattern');
  await expect(app.advice).toContainText('never closed');
  await expect(app.pattern.locator('.cm-error')).toHaveText('(');
  await expect(app.nfa.getByText('Outdated')).toBeVisible();
  await expect(app.ast.getByRole('treeitem')).toHaveCount(1);

  await app.pattern.pressSequentially(')');
  await expect(app.status).toHaveText('1 match');
  await expect(app.groupTexts).toHaveText(['ab', 'b']);
  await expect(app.pattern.locator('.cm-partner')).toHaveText(['(', ')']);
  await expect(app.page.getByText('Outdated')).toHaveCount(0);
  await app.subject.fill('none');
  await expect(app.status).toHaveText('No match');
});

test('each option changes the result', async ({ app, page }) => {
  await app.open({ p: '^[[:alpha:]]+$', s: 'é\nb\nc' });
  await expect(app.status).toHaveText('3 matches');
  await (await app.options()).getByLabel('Locale').selectOption('C');
  await expect(app.status).toHaveText('2 matches');
  await (await app.options()).getByRole('radio', { name: 'Whole text' }).check();
  await expect(app.status).toHaveText('No match');
  await page.getByLabel('newline').check();
  await page.getByLabel('notEol').check();
  await expect(app.status).toHaveText('1 match');
  await app.pattern.fill('B+');
  await page.getByLabel('Ignore case').check();
  await expect(app.groupTexts).toHaveText(['b']);
  await page.getByRole('radio', { name: 'BRE' }).check();
  await expect(app.status).toHaveText('No match');
});

test('matches are told apart, and chosen by button, click or list', async ({ app }) => {
  await app.open({ p: '([0-9])x?|$', s: '12x 3 z' });
  await expect.poll(() => app.marked('.cm-match')).toEqual(['1', '2x', '3']);
  await expect.poll(() => app.marked('.cm-match.other')).toEqual(['2x']);
  expect(await app.marked('.cm-empty-match')).toEqual(['']);
  await app.button('Previous match').click();
  await expect(app.groupTexts).toHaveText(['empty', 'unset']);
  await app.clickSubject(2);
  await expect(app.groupTexts).toHaveText(['2x', '2']);
  await app.button('Next match').click();
  await expect(app.groupTexts).toHaveText(['3', '3']);
  await (await app.allMatches()).getByRole('option').first().click();
  await expect.poll(() => app.marked('.cm-selected')).toEqual(['1']);
});

test('bars line up with their text, and earlier iterations are faint', async ({ app }) => {
  await app.open({ p: '(語+,)+(x)', s: '語,語語,x' });
  await expect(app.submatches.locator('.bar.earlier')).toHaveCount(1);
  const bar = await app.submatches.locator('.bar.last.g1').boundingBox();
  const text = await app.submatches.locator('.lane-text', { hasText: '語語,' }).boundingBox();
  expect(Math.abs(bar.x - text.x) + Math.abs(bar.width - text.width)).toBeLessThan(5);
});

test('pasted CR, NUL and tabs are shown and kept exactly', async ({ app }) => {
  await app.open({ p: '[[:cntrl:]]' });
  await app.paste(app.subject, 'a\r\nb\rc\t\0\u200b');
  await app.subject.pressSequentially('z');
  await expect(app.status).toHaveText('4 matches');
  await expect(app.subject.locator('.cm-invisible')).toHaveText(['CR', 'CR', 'NUL', 'U+200B']);
  await expect.poll(() => app.marked('.cm-match')).toEqual(['CR', 'CR', '\t', 'NUL']);
  await expect.poll(() => app.linkKey('s')).toBe('a\r\nb\rc\t\0\u200bz');
});

test('a token is explained on hover, and classes and names are completed', async ({ app, page }) => {
  await app.open({ p: 'a{2,}', s: 'aa1-' });
  await app.wake();
  await page.mouse.move(...(await app.pointOf(app.pattern, 2)));
  await expect(page.locator('.token-help')).toHaveText('{2,} 2 or more times');
  await app.pattern.press('End');
  await app.pattern.pressSequentially('[:dig');
  await page.getByRole('option', { name: '[:digit:]' }).click();
  await app.pattern.pressSequentially('[[.hyp');
  await page.getByRole('option', { name: '[.hyphen.]' }).click();
  await app.pattern.pressSequentially(']');
  await expect(app.pattern).toHaveText('a{2,}[[:digit:]][[.hyphen.]]');
  await expect(app.groupTexts).toHaveText(['aa1-']);
});

test('pointing at a thing anywhere lights it everywhere', async ({ app, page }) => {
  await app.open({ p: '(x)(y)', s: 'xy' });
  const sources = {
    pattern: async () => page.mouse.move(...(await app.pointOf(app.pattern, 4))),
    subject: async () => page.mouse.move(...(await app.pointOf(app.subject, 1))),
    tree: () => app.ast.getByRole('treeitem').last().hover(),
    graph: () => app.nfa.locator('.nfa-edge text', { hasText: 'y' }).hover(),
    table: () => app.submatches.getByRole('row').last().hover(),
    focus: () => app.submatches.getByRole('row').last().focus(),
  };
  for (const point of Object.values(sources)) {
    await page.mouse.move(700, 20);
    await expect(page.locator('.lit, .cm-lit')).toHaveCount(0);
    await point();
    await expect(app.pattern.locator('.cm-lit')).toContainText(['y']);
    await expect.poll(() => app.marked('.cm-lit')).toEqual(['y']);
    await expect(app.ast.locator('.lit .source')).toContainText('y');
    await expect(app.nfa.locator('.nfa-edge.lit text')).toHaveText('y');
    await expect(app.submatches.locator('tr.lit')).toContainText('(y)');
  }
});

test('the tree folds, and the graph opens a bound, zooms, pans and fits', async ({ app, page }) => {
  await app.open({ p: '(a|b){5}', s: 'ababa' });
  await app.wake();
  await app.ast.getByRole('treeitem').first().click();
  await expect(app.ast.getByRole('treeitem')).toHaveCount(1);

  await expect(app.nfa.locator('.nfa-box.g1')).toHaveCount(1);
  await app.nfa.locator('.bound .tag').click();
  await expect(app.nfa.locator('.nfa-box.g1')).toHaveCount(5);
  await expect(app.nfa.locator('.nfa-edge.taken text')).toHaveText([...'ababa']);

  const camera = app.nfa.locator('.nfa-graph > g');
  const resting = await camera.getAttribute('transform');
  const { x, y } = await app.nfa.locator('.nfa-graph').boundingBox();
  const drag = async () => {
    await page.mouse.move(x + 30, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + 90, y + 50);
    await page.mouse.up();
  };
  for (const move of [() => app.button('Zoom in').click(), drag]) {
    await move();
    await expect(camera).not.toHaveAttribute('transform', resting);
    await app.button('Fit').click();
    await expect(camera).toHaveAttribute('transform', resting);
  }
});

test('markup in the pattern and the subject stays text @quick', async ({ app, page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await app.open({ p: '<img [^>]*>', s: markup, r: `<b>&</b>` });
  await expect(app.groupTexts).toHaveText([markup]);
  await expect((await app.tab('Replace')).getByRole('group', { name: 'Output' })).toHaveText(
    `<b>${markup}</b>`,
  );
  await expect(page.locator('main img[src], main b')).toHaveCount(0);
});

test('the marks of the last good pattern do not pass to a whole new subject', async ({ app, page }) => {
  await app.open({ p: '(a)(b)', s: 'ab\nmore' });
  await expect.poll(() => app.marked('.cm-group')).toEqual(['a', 'b']);
  await app.pattern.fill('(a');
  await expect(app.status).toHaveText('Invalid pattern');
  await app.subject.press('ControlOrMeta+a');
  await page.keyboard.insertText('$1.50\n$5');
  await expect(app.subject).toContainText('$5');
  await expect(app.mark('path, text')).toHaveCount(0);
});
