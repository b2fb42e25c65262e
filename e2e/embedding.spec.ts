/** The embedded view in a page of another site, and the code for it in Share. */
import AxeBuilder from '@axe-core/playwright';
import { expect, test as base } from '@playwright/test';
import { serveHostPage } from './support/hostPage.ts';
import { Playground } from './support/playground.ts';

const WORK = { p: '([0-9]+)(m|ms|s)', s: 'GET /orders took 250ms\ncache cleared\nbackup done in 12m' };
const hashOf = (keys) => `#${new URLSearchParams({ v: '1', flags: 'l', ...keys })}`;

/** Runs in each frame. It reports every use of storage or of the history, and makes storage throw. */
function forbidStorage() {
  if (window === parent) return;
  const forbid = (owner, name) =>
    Object.defineProperty(owner, name, {
      get() {
        console.error(`${name} was used`);
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches']) forbid(window, name);
  for (const name of ['serviceWorker', 'storage']) forbid(navigator, name);
  for (const name of ['pushState', 'replaceState']) forbid(history, name);
}

/** `embed` shows a link in a frame of another site. Every test fails on an error, and on any use of storage there. */
const test = base.extend({
  host: async ({ context }, use) => {
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(error.error().message));
    const host = await serveHostPage();
    await use(host);
    await host.stop();
    expect(faults).toEqual([]);
  },
  embed: async ({ page, host, baseURL }, use) => {
    await page.addInitScript(forbidStorage);
    await use(async (keys, { size = [700, 420], more = '', around = (frame) => frame } = {}) => {
      const src = baseURL + (typeof keys === 'string' ? keys : hashOf(keys));
      const frame = `<iframe title="Example" width="${size[0]}" height="${size[1]}" ${more} src="${src}"></iframe>`;
      await page.goto(host.show(around(frame)));
      return new Playground(page.frameLocator('iframe'));
    });
  },
});
// Playwright's way to block a service worker would itself count as a use of it.
test.use({ serviceWorkers: 'allow' });

const wayOut = (view) => view.page.getByRole('link', { name: 'Open in Leftmost' });

test('it is live, has Undo, and takes the reader’s edits to the whole playground @quick', async ({
  embed,
  page,
  context,
}) => {
  const texts = { title: '<b>Units</b>', note: 'Try <img src=x> `m`\nhere.' };
  const view = await embed({ ...WORK, ...texts, embed: 'subject,submatches' });
  await expect(view.groupTexts).toHaveText(['250ms', '250', 'ms']);
  await expect(view.page.getByRole('heading', { level: 1 })).toHaveText(texts.title);
  await expect(view.page.getByText('Try <img src=x> `m`')).toBeVisible();
  await expect(view.nfa.or(view.ast)).toHaveCount(0);
  await expect(view.page.getByRole('button', { name: /Share|My work|Learn|Open a file/ })).toHaveCount(0);
  const entries = await page.evaluate('history.length');

  await view.pattern.fill('c.che');
  await expect(view.status).toHaveText('1 match');
  await page.keyboard.press('Control+z');
  await expect(view.pattern).toHaveText(WORK.p);
  await view.button('Redo').click();
  await view.subject.fill('a cache and a cloche, one cache');
  await expect(view.status).toHaveText('2 matches');

  const [tab] = await Promise.all([context.waitForEvent('page'), wayOut(view).click()]);
  const whole = new Playground(tab);
  await expect(whole.pattern).toHaveText('c.che');
  await expect(whole.subject).toHaveText('a cache and a cloche, one cache');
  await expect(whole.button('Share')).toBeVisible();
  expect(await page.evaluate('history.length')).toBe(entries);
});

test('saving has nothing to do, even for a subject that is too large for a link', async ({ embed, page }) => {
  await page.clock.install();
  const view = await embed({ ...WORK, embed: 'subject' });
  await view.button('Wrap long lines').click();
  await view.paste(view.subject, 'took 1ms\n'.repeat(60_000));
  await expect(view.status).toHaveText('60,002 matches');
  await page.clock.runFor(5000);
  await expect(view.page.locator('.notice')).toHaveText([/too large for a link/]);
});

test('on the playground’s own origin it neither reads nor changes what is saved', async ({
  page,
  context,
}) => {
  const app = new Playground(page);
  await app.open();
  await app.pattern.fill('mine');
  await app.button('Theme').click();
  await expect.poll(() => app.linkKey('p')).toBe('mine');
  await page.goto('about:blank');

  const tab = await context.newPage();
  await tab.clock.install();
  const view = new Playground(tab);
  await view.open({ ...WORK, embed: 'subject' });
  const stored = () => tab.evaluate(() => JSON.stringify([localStorage, sessionStorage, location.hash]));
  const before = await stored();
  expect(before).toContain('leftmost.theme');
  await expect(tab.locator('html')).not.toHaveAttribute('data-theme');
  await view.pattern.fill('cache');
  await tab.clock.runFor(5000);
  await tab.reload();
  await expect(view.pattern).toHaveText(WORK.p);
  expect(await stored()).toBe(before);
});

test('a command runs in a sandbox without an origin', async ({ embed, context }) => {
  const keys = { c: "grep took | awk '{ print $4 }'", s: WORK.s, embed: 'subject,output' };
  const view = await embed(keys, {
    more: 'sandbox="allow-scripts allow-popups allow-popups-to-escape-sandbox"',
  });
  await expect(view.page.getByRole('region', { name: 'Output' })).toContainText('250ms');
  await view.page.getByRole('textbox', { name: 'Command' }).fill('grep -o c.che');
  await expect(view.page.getByRole('region', { name: 'Output' })).toContainText('cache');
  const [tab] = await Promise.all([context.waitForEvent('page'), wayOut(view).click()]);
  await expect(tab.getByRole('textbox', { name: 'Command' })).toHaveText('grep -o c.che');
});

test('it leaves the host page its focus, its place and the wheel', async ({ embed, page }) => {
  // Only the top of the frame is in view. A browser draws nothing in one that is wholly out of view.
  const around = (frame) =>
    `<input autofocus><p style="height: 85vh"></p>${frame}<p style="height: 200vh"></p>`;
  const keys = { ...WORK, s: 'a\n'.repeat(200) + WORK.s, m: '2', step: '0', embed: 'subject,why,ast,nfa' };
  const view = await embed(keys, { around, size: [700, 760] });
  await expect(view.status).toHaveText('2 matches');
  await expect(view.nfa.locator('.nfa-graph')).toBeAttached();
  await expect(page.locator('input')).toBeFocused();
  expect(await page.evaluate('scrollY')).toBe(0);

  const graph = view.nfa.locator('.nfa-graph');
  await graph.hover();
  await expect.poll(() => graph.evaluate((svg) => '__zoom' in svg)).toBe(true);
  const top = await page.evaluate('scrollY');
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(top);
});

test('a button that leads to another panel brings it in, and none opens other work', async ({
  embed,
  page,
}) => {
  await page.clock.install();
  const view = await embed({ ...WORK, embed: 'submatches' }, { size: [900, 600] });
  await view.button('line 1, column 18').click();
  await expect(view.subject).toBeVisible();
  await view.button('Perl differs').click();
  await expect(view.page.getByRole('region', { name: 'Why' })).toBeVisible();

  await view.allMatches();
  await view.button('Group 1: copy or count this column').click();
  await view.dialog.getByRole('button', { name: /^Open/ }).first().click();
  await expect(view.page.getByRole('region', { name: 'Output' })).toContainText('250');
  await view.button('Undo').click();
  await expect(view.pattern).toHaveText(WORK.p);
  await page.clock.runFor(5000);
});

test('it opens on the sender’s tab and test line, and adds no panel for them but the subject', async ({
  embed,
}) => {
  const keys = { ...WORK, t: 'y:took 5ms', debug: '1', tab: 'why', max: 'tree', embed: 'submatches,why' };
  const view = await embed(keys);
  await expect(view.page.getByRole('region', { name: 'Why' })).toBeVisible();
  await expect(view.subject).toHaveText('took 5ms');
  await expect(view.nfa.or(view.ast)).toHaveCount(0);
  await view.tab('Submatches');
  await view.button('Show the subject').click();
  await expect(view.groupTexts).toHaveText(['250ms', '250', 'ms']);
});

test('a damaged link gets its message', async ({ embed }) => {
  const unopened = await embed('#v=1&embed=subject&z=eJyrVipQ');
  await expect(unopened.page.getByRole('alert')).toHaveText(/damaged or cut off/);
  await expect(unopened.pattern).toHaveCount(0);

  const cut = await embed({ len: '900', embed: 'subject', ...WORK });
  await expect(cut.page.getByRole('alert')).toHaveText(/looks cut off/);
  await expect(cut.status).toHaveText('2 matches');
});

test('it follows a new link from the host page', async ({ embed, page, baseURL }) => {
  const view = await embed({ ...WORK, embed: 'subject' });
  await expect(view.status).toHaveText('2 matches');
  const next = baseURL + hashOf({ p: 'a+', s: 'baa', embed: 'ast' });
  await page.locator('iframe').evaluate((frame, src) => void (frame.src = src), next);
  await expect(view.ast).toContainText('a+');
});

for (const [name, keys] of [
  ['pattern', { ...WORK, dialect: 'gnu', step: '18', embed: 'subject,submatches,why,replace,tests,nfa,ast' }],
  ['command', { c: 'grep took | sed s/ms/!/', s: WORK.s, embed: 'subject,output,problems,submatches,dark' }],
])
  test(`every panel of a ${name} fits in 320 pixels, and is accessible`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 900 });
    const view = new Playground(page);
    await view.open({ ...keys, title: 'W'.repeat(60), note: 'A note' });
    await expect(view.submatches).toBeVisible();
    const outside = () =>
      [...document.querySelectorAll('button, a, input, select, .pane, header')]
        .filter((element) => element.getBoundingClientRect().right > 320.5)
        .map((element) => element.outerHTML);
    expect(await page.evaluate(outside)).toEqual([]);
    expect((await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze()).violations).toEqual([]);
  });

for (const [kind, subject] of [
  ['plain', WORK.s],
  ['compressed', `${WORK.s}\n${'cache cleared\n'.repeat(200)}`],
])
  test(`Share gives the iframe of a ${kind} link, with the chosen panels`, async ({ page, host }) => {
    const title = '"><script>alert(1)</script> &amp;';
    const app = new Playground(page);
    await app.open({ ...WORK, s: subject, title });
    await app.button('Share').click();
    await page.getByRole('radio', { name: 'Embed' }).check();
    await expect(app.dialog).toContainText('This code points to your own computer.');
    const entries = await page.evaluate('history.length');
    const preview = new Playground(page.frameLocator('iframe'));
    await expect(preview.submatches).toBeVisible();
    await page.getByRole('checkbox', { name: 'NFA' }).check();
    await page.getByRole('checkbox', { name: 'Submatches' }).uncheck();
    await page.getByRole('radio', { name: 'Dark' }).check();
    await expect(preview.page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await expect(preview.nfa).toBeVisible();
    expect(await page.evaluate('history.length')).toBe(entries);
    await app.button('Copy the code').click();
    await expect(app.dialog).toContainText('Code copied.');

    await page.goto(host.show(await app.clipboard()));
    await expect(page.locator('iframe')).toHaveAttribute('title', title);
    await expect(page.locator('iframe')).toHaveAttribute('loading', 'lazy');
    const view = new Playground(page.frameLocator('iframe'));
    await expect(view.status).toHaveText('2 matches');
    await expect(view.submatches.or(view.page.getByRole('alert'))).toHaveCount(0);
    for (const width of [1000, 340]) {
      await page.setViewportSize({ width, height: 900 });
      await expect.poll(() => view.nfa.evaluate(() => innerWidth)).toBe(width - 18);
      expect(
        await view.page.getByRole('main').evaluate((main) => main.scrollHeight - main.clientHeight),
      ).toBe(0);
    }
  });

test('Share embeds only the selected lines when that is chosen', async ({ page }) => {
  const app = new Playground(page);
  await app.open(WORK);
  await app.subject.press('Control+End');
  await app.subject.press('Shift+Home');
  await app.button('Share').click();
  await page.getByRole('radio', { name: 'Embed' }).check();
  await page.getByRole('checkbox', { name: /selected line/ }).check();
  await expect(page.frameLocator('iframe').getByRole('textbox', { name: 'Subject' })).toHaveText(
    'backup done in 12m',
  );
  expect(await page.getByLabel('Code to embed').inputValue()).not.toContain('orders');
});

const COUNTING = {
  c: "grep -o 'user=[a-z]*' l.log | sort | uniq -c",
  s: 'ok user=a\nfail user=b\nok user=a\n',
};

async function expectLinesInBothPanes(view) {
  const output = view.page.getByRole('region', { name: 'Output' });
  await expect(output.getByText('1 user=b')).toBeInViewport({ ratio: 0.9 });
  await expect(view.subject.getByText('fail user=b')).toBeInViewport({ ratio: 0.9 });
}

test('the height of Share’s iframe fits its column, and not the window', async ({ page, host }) => {
  const app = new Playground(page);
  await app.open(COUNTING);
  await app.button('Share').click();
  await page.getByRole('radio', { name: 'Embed' }).check();
  const code = await page.getByLabel('Code to embed').inputValue();
  const heights = [];
  for (const width of [320, 700]) {
    await page.goto(host.show(`<div style="width: ${width}px">${code}</div>`));
    await expectLinesInBothPanes(new Playground(page.frameLocator('iframe')));
    heights.push((await page.locator('iframe').boundingBox()).height);
  }
  expect(heights[0]).toBeGreaterThan(heights[1] + 100);
});

test('a narrow frame that is low still shows lines in each pane', async ({ embed }) => {
  await expectLinesInBothPanes(await embed({ ...COUNTING, embed: 'subject,output' }, { size: [318, 358] }));
});

test('without the Problems panel, the line still explains a problem on another system', async ({ embed }) => {
  const view = await embed({ c: 'head -n -1', s: WORK.s, embed: 'subject,output' });
  await expect(view.advice).toContainText('macOS head does not accept -1');
  await expect(view.page.getByRole('radio', { name: 'macOS' })).toHaveCount(0);
  await expect(await view.problems()).toContainText('same on Alpine');
});
