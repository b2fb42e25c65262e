/** Leftmost in a frame of another site, and the graph as a PNG. */
import { serveHostPage } from '../support/hostPage.ts';
import { publishSite } from '../support/publishedSite.ts';
import { expect, GROUPS, PATTERN, PRINTED, STATUS, test } from './visitor.ts';

const WORK = { p: '([0-9]+)(m|ms|s)', s: 'GET /orders took 250ms\ncache cleared\nbackup done in 12m' };

let host, site;
test.beforeAll(async () => void ([host, site] = [await serveHostPage(), await publishSite()]));
test.afterAll(() => Promise.all([host.stop(), site.stop()]));

const frameOf = (keys, attributes) =>
  `<iframe ${attributes} src="${site.url}#${new URLSearchParams({ v: '1', flags: 'l', ...keys })}"></iframe>`;

/** WebDriver gives a frame the focus as it enters. */
async function inFrame(app, index, act) {
  await app.driver.switchTo().frame(index);
  try {
    await app.find('[role=status][aria-busy=false]');
    await act();
  } finally {
    await app.driver.switchTo().defaultContent();
  }
}

for (const [name, attributes] of [
  ['a frame', 'width="640" height="560"'],
  ['a sandbox', 'width="320" height="560" sandbox="allow-scripts"'],
])
  test(`an embedded view is live in ${name} of another site`, async ({ app }) => {
    const frames = [
      frameOf({ ...WORK, title: 'Units', embed: 'subject,submatches,nfa' }, attributes),
      frameOf({ c: "awk '/took/ { print $4 }'", s: WORK.s, embed: 'subject,output,dark' }, attributes),
    ];
    const before = site.requests.length;
    await app.driver.get(host.show(`<input autofocus><br>${frames.join(' ')}`));
    // A frame asks for this font once it has drawn its editors.
    await expect.poll(() => site.requests.slice(before).join()).toContain('jetbrains');
    const entries = await app.run(() => history.length);
    expect(await app.run(() => document.activeElement.localName)).toBe('input');

    await inFrame(app, 1, () => app.texts(PRINTED).toEqual(['250ms\n']));
    await inFrame(app, 0, async () => {
      await app.texts(GROUPS).toEqual(['250ms', '250', 'ms']);
      await app.type('Pattern', 'ca.he');
      await app.text(STATUS).toBe('1 match');
      await expect.poll(async () => (await app.find('a')).getAttribute('href')).toContain('p=ca.he');
      await app.click('Undo');
      await app.text(PATTERN).toBe(WORK.p);
      await app.text(STATUS).toBe('2 matches');
      await app.text('.notices').toBe('');
    });
    expect(await app.run(() => history.length)).toBe(entries);
    await app.look(`embedded in ${name}`);
  });

test('whole playgrounds in frames of another site announce no new version', async ({ app }) => {
  await app.driver.get(host.show(frameOf(WORK, 'width="400" height="560"').repeat(3)));
  const stateOfWorker = () => navigator.serviceWorker.controller?.state;
  for (const index of [0, 1, 2])
    await inFrame(app, index, async () => {
      await expect.poll(() => app.run(stateOfWorker), { timeout: 60_000 }).toBe('activated');
      await app.text('.notices').toBe('');
    });
});

test('Share previews the embedded view, and exports the graph as a PNG', async ({ app }) => {
  await app.open({ ...WORK, p: '(->|é)+[0-9]{2}(ms|Ж)' });
  await app.click('Share');
  await app.run(() => {
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob) => create((window.saved = blob));
    HTMLAnchorElement.prototype.click = () => undefined;
  });
  await app.click('NFA as PNG');
  await expect.poll(() => app.run(() => window.saved?.type)).toBe('image/png');
  const { corner, inked } = await app.run(async () => {
    const image = await createImageBitmap(window.saved);
    const canvas = Object.assign(document.createElement('canvas'), {
      width: image.width,
      height: image.height,
    });
    const pen = canvas.getContext('2d');
    pen.drawImage(image, 0, 0);
    canvas.style.width = '100%';
    document.querySelector('.dialog-body').prepend(canvas);
    const { data } = pen.getImageData(0, 0, image.width, image.height);
    return { corner: [...data.slice(0, 4)], inked: data.filter((value) => value < 64).length };
  });
  expect(corner).toEqual([255, 255, 255, 255]);
  expect(inked).toBeGreaterThan(10_000);
  await app.look('graph as png');
  await app.run(() => document.querySelector('canvas').remove());

  await app.click('Embed');
  await app.driver.switchTo().frame(await app.find('iframe'));
  await app.text(STATUS).toBe('No match');
  await app.driver.switchTo().defaultContent();
  await app.look('share embed');
});
