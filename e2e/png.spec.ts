/** The graph as a PNG. The tour makes one in each engine. */
import { readFileSync } from 'node:fs';
import { expect, test } from './support/playground.ts';

async function sizesOf(app) {
  await app.button('Share').click();
  const svg = /width="([\d.]+)" height="([\d.]+)"/
    .exec(await app.download('NFA as SVG'))
    .slice(1)
    .map(Number);
  const [file] = await Promise.all([app.page.waitForEvent('download'), app.button('NFA as PNG').click()]);
  const png = readFileSync(await file.path());
  expect([file.suggestedFilename(), png.toString('latin1', 1, 4)]).toEqual(['nfa.png', 'PNG']);
  return { svg, png: [png.readUInt32BE(16), png.readUInt32BE(20)] };
}

const branches = (count) =>
  Array.from({ length: count }, (_, i) => String.fromCodePoint(0x4e00 + i)).join('|');

for (const [name, p, scale] of [
  ['small', '(a|b)+c', 3],
  ['tall', branches(400), 1],
])
  test(`a ${name} graph is exported at ${scale} times its size`, async ({ app }) => {
    await app.open({ p, s: 'abc' });
    const { svg, png } = await sizesOf(app);
    expect(png).toEqual(svg.map((side) => Math.ceil(side * scale)));
  });

test('a graph that no canvas can hold gets a message', async ({ app }) => {
  await app.open({ p: branches(900), s: 'abc' });
  await app.button('Share').click();
  await app.button('NFA as PNG').click();
  await expect(app.dialog.getByRole('alert')).toHaveText(
    'This graph is too large for a PNG. Export it as SVG instead.',
  );
});
