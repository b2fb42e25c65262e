import { expect, test } from './support/playground.ts';

test.use({ viewport: { width: 1366, height: 650 } });

const LOG = Array.from({ length: 400 }, (_, i) =>
  `Dec 24 06:10:10 web1 sshd[${2100 + i}]: Failed password for root from 203.0.113.${i % 9} port ${40000 + i} `.padEnd(
    90,
    'x',
  ),
).join('\n');
const RULE = String.raw`^([[:alpha:]]{3} [ :[:digit:]]{11}) ([._[:alnum:]-]+) sshd\[([[:digit:]]+)\]: Failed (password|publickey|none) for (invalid user )?([^[:space:]]+) from ([.:[:xdigit:]]+) port [[:digit:]]+`;
const SCRIPT = Array.from({ length: 60 }, (_, i) =>
  i % 20 === 19 ? `grep 'word${i + 1}' notes` : `echo ${i + 1}`,
).join('\n');

/** How many of the rows are wholly inside the box that scrolls them. */
const wholeRows = (box, selector) =>
  box.evaluate((box, selector) => {
    const { top } = box.getBoundingClientRect();
    return [...box.querySelectorAll(selector)]
      .map((row) => row.getBoundingClientRect())
      .filter((row) => row.top >= top && row.bottom <= Math.min(innerHeight, top + box.clientHeight + 0.5))
      .length;
  }, selector);

const places = (page) =>
  page
    .locator('.pane-frame')
    .evaluateAll((panes) =>
      panes.map((pane) => Object.values(pane.getBoundingClientRect().toJSON()).map(Math.round)),
    );

test('a long pattern leaves ten lines of a log, with every panel in view @quick', async ({ app, page }) => {
  await app.open({ p: RULE });
  await app.openFile('auth.log', LOG);
  await expect(app.status).toHaveText('400 matches');
  await expect.poll(() => wholeRows(app.scroller, '.cm-line')).toBeGreaterThanOrEqual(10);
  expect(await app.scroller.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  for (const panel of [app.submatches, app.nfa, app.ast]) await expect(panel).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator('.nfa-graph')).not.toHaveClass(/overflows/);
});

test('a command shows 14 lines of the subject and of its output', async ({ app, page }) => {
  await app.open({ c: `grep "$word" auth.log | sed 's/root/admin/'`, var: 'word=Failed' });
  await app.openFile('auth.log', LOG);
  const output = page.getByRole('region', { name: 'Output' });
  await expect(output).toContainText('400 lines');
  expect(await wholeRows(app.scroller, '.cm-line')).toBeGreaterThanOrEqual(14);
  expect(await wholeRows(output.locator('.scroll'), '[data-origin]')).toBeGreaterThanOrEqual(14);
  for (const panel of [app.submatches, app.nfa])
    expect((await panel.boundingBox()).y).toBeGreaterThan((await app.scroller.boundingBox()).y + 280);
});

test('no pane moves while a pattern is typed, and the graph takes its room when it is clicked', async ({
  app,
  page,
}) => {
  await app.open({ p: 'F', s: LOG });
  await expect(page.locator('.nfa-graph')).toBeVisible();
  const before = await places(page);
  await app.pattern.press('End');
  await app.pattern.pressSequentially(String.raw`(a|b|c|d|e|f)\d`);
  await expect(app.advice).toContainText('plain d');
  expect(await places(page)).toEqual(before);
  await page.locator('.problem-count').click();
  await expect(page.getByRole('region', { name: 'Problems' })).toBeInViewport({ ratio: 1 });
  expect(await places(page)).toEqual(before);
  await page.keyboard.press('Escape');

  const { height } = await app.nfa.boundingBox();
  await page.locator('.nfa-graph').click({ position: { x: 5, y: 5 } });
  await expect.poll(async () => (await app.nfa.boundingBox()).height).toBeGreaterThan(height + 40);
});

test('each pane can be collapsed, stays so after a reload, and comes back', async ({ app, page }) => {
  await app.open({ p: 'Failed', s: LOG });
  const panes = [
    ['the subject', 'Subject', app.subject],
    ['the results', 'Submatches', app.submatches],
    ['the graph', 'NFA', app.nfa],
    ['the tree', 'AST', app.ast],
  ];
  for (const [name, title, panel] of panes) {
    await app.button(`Collapse ${name}`).click();
    await expect(panel).toBeHidden();
    await expect(app.button(title)).toBeFocused();
  }
  await page.reload();
  for (const [, title, panel] of panes) {
    await app.button(title).click();
    await expect(panel).toBeVisible();
  }
  await expect(app.status).toHaveText('400 matches');
  await expect.poll(async () => (await app.marked('.cm-match')).length).toBeGreaterThan(9);
});

test('sizes from the one layout of earlier releases, and damaged ones, do no harm', async ({ app, page }) => {
  await page.addInitScript(() => {
    localStorage.setItem('leftmost.panes.vertical', '{"nfa":88,"lower":12}');
    localStorage.setItem('leftmost.panes.horizontal', '{"subject":12,"results":12,"tree":76}');
    localStorage.setItem('leftmost.panes.sizes', '{"pattern":{"0":1e9,"1":-4},"pattern.1":[null]}');
    localStorage.setItem('leftmost.panes.collapsed', '"nfa"');
  });
  await app.open({ p: 'Failed', s: LOG });
  await expect(app.nfa).toBeVisible();
  expect(await wholeRows(app.scroller, '.cm-line')).toBeGreaterThanOrEqual(10);
});

test('long lines wrap on request, and otherwise the selected match is scrolled into view', async ({
  app,
  page,
}) => {
  await app.open({ p: 'needle', s: `needle\n${`${'hay '.repeat(100)}needle\n`.repeat(20)}` });
  await app.button('Next match').click();
  await expect(app.mark('.cm-selected')).toBeInViewport({ ratio: 1 });
  await expect.poll(() => app.scroller.evaluate((box) => box.scrollLeft)).toBeGreaterThan(2000);
  await expect.poll(() => app.marked('.cm-selected')).toEqual(['needle']);
  await app.button('Wrap long lines').click();
  await expect.poll(() => app.scroller.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await page.reload();
  await expect(app.button('Wrap long lines')).toHaveAttribute('aria-pressed', 'true');
});

test('a script has an editor with line numbers, which opens at the regex of the link', async ({
  app,
  page,
}) => {
  await app.open({ c: SCRIPT, rx: '3', s: 'word60' });
  const editor = page.locator('.command-editor');
  await expect(editor.locator('.cm-regex.current')).toHaveText('word60');
  await expect(editor.locator('.cm-regex.current')).toBeInViewport();
  await expect(editor.locator('.cm-lineNumbers').getByText('60')).toBeInViewport();
  expect(await wholeRows(editor.locator('.cm-scroller'), '.cm-line')).toBeGreaterThanOrEqual(20);
  await page.getByRole('textbox', { name: 'Command' }).press('ControlOrMeta+End');
  await page.keyboard.type('\nls');
  await expect(editor.locator('.cm-line').last()).toHaveText('ls');
});

test('a jump in the subject brings its line of the output into view', async ({ app, page }) => {
  await app.open({ c: 'grep Failed', s: LOG });
  const row = (line) => page.getByRole('region', { name: 'Output' }).locator(`[data-origin="${line}"]`);
  await expect(row(1)).toBeInViewport();
  await app.button('Previous match').click();
  await expect(row(400)).toBeInViewport({ ratio: 0.5 });
  await app.button('Next match').click();
  await expect(row(1)).toBeInViewport({ ratio: 0.5 });
});

test('the first fix of Why is in view under a tall graph', async ({ app }) => {
  await app.open({ p: `${RULE.slice(0, -1)}{4} x`, s: LOG });
  await expect((await app.tab('Why')).locator('.fix button').first()).toBeInViewport({ ratio: 1 });
});

for (const keys of [{ p: 'Failed (password|key)' }, { c: 'grep -E "Failed (password|key)"' }])
  test(`the stepper of a ${keys.p ? 'pattern' : 'command'} grows around its buttons, and covers no graph`, async ({
    app,
    page,
  }) => {
    await app.open({ ...keys, s: LOG });
    const [forward, graph] = [app.button('Step forward'), page.locator('.nfa-graph')];
    await expect(graph).toBeVisible();
    await expect(page.getByRole('slider')).toBeHidden();
    const before = await forward.boundingBox();
    await forward.click();
    await expect(page.getByRole('group', { name: 'This step' })).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('slider')).toBeVisible();
    expect(await forward.boundingBox()).toEqual(before);
    await expect(graph).not.toHaveClass(/overflows/);
  });

test('a lesson shows only what it has introduced', async ({ app, page }) => {
  await app.open({ lesson: 'literals' });
  await expect(page.getByRole('tab')).toHaveCount(0);
  await expect(page.getByRole('radio')).toHaveCount(0);
  await expect(app.nfa).toBeHidden();
  await page.getByLabel('Show all panels and options').check();
  await expect(app.submatches).toBeVisible();

  await app.open({ lesson: 'groups' });
  await page.getByLabel('Show all panels and options').uncheck();
  await expect(page.getByRole('tab')).toHaveText(['Submatches', 'AST', 'Reference']);
  await expect(app.button('Step forward')).toBeHidden();
  await app.button('Close the course').click();
  await expect(page.getByRole('tab', { name: 'Replace' })).toBeVisible();
});

test('the verdict of an exercise comes into view', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 540 });
  await app.open({ lesson: 'log' });
  await page.locator('.exercise h3 button').first().click();
  await page.getByRole('textbox', { name: 'Your answer' }).fill('cat');
  await expect(page.locator('.verdict-area .feedback')).toBeInViewport({ ratio: 0.99 });
});

test('a pasted log is shown at its first match, of which the panels speak', async ({ app, page }) => {
  await app.open({ p: 'port 40100', s: 'old' });
  await app.subject.press('ControlOrMeta+a');
  await app.paste(app.subject, LOG);
  await expect(app.submatches).toContainText('line 101');
  await expect(app.mark('.cm-selected')).toBeInViewport();
  await page.keyboard.type('!');
  await expect(app.subject.locator('.cm-line').last()).toHaveText(/!$/);
});
