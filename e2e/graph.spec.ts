import { expect, test } from './support/playground.ts';

test.use({ viewport: { width: 1366, height: 650 } });

const LOGIN = {
  p:
    '^([[:alpha:]]{3} [ :0-9]{11}|[0-9T:.+-]{32}) [._[:alnum:]-]+ sshd\\[[0-9]+\\]: ' +
    'Accepted (password|publickey|keyboard-interactive) for ([^ ]+) from ([.0-9]+) port [0-9]+$',
  s: ['publickey', 'pubkey']
    .map((method) => `Dec 20 10:01:02 web1 sshd[311]: Accepted ${method} for ada from 10.0.0.7 port 22`)
    .join('\n'),
};
const SECOND_LINE = LOGIN.s.indexOf('\n') + 1;

const edge = (app, text) => app.nfa.locator('.nfa-edge', { hasText: text });

const isWhollyInView = (app) =>
  app.nfa.locator('.nfa-graph').evaluate((svg) => {
    const [outer, inner] = [svg, svg.firstElementChild].map((element) => element.getBoundingClientRect());
    return (
      inner.top >= outer.top &&
      inner.bottom <= outer.bottom &&
      inner.left >= outer.left &&
      inner.right <= outer.right
    );
  });

test('a long pattern is in view on a small laptop, with the stepper’s place inside a run @quick', async ({
  app,
}) => {
  await app.open({ ...LOGIN, step: LOGIN.s.indexOf('lickey') });
  const run = edge(app, 'publickey');
  await expect(run.locator('tspan.taken')).toHaveText([...'pub']);
  await expect(app.nfa.locator('.narration')).not.toContainText('stopped');
  const [place, next] = await Promise.all([
    run.locator('.place').boundingBox(),
    run.locator('tspan').nth(3).boundingBox(),
  ]);
  expect(Math.abs(place.x + place.width / 2 - next.x)).toBeLessThan(2);
  await app.button('Stop stepping').click();
  await expect.poll(() => isWhollyInView(app)).toBe(true);
  await expect(app.nfa.locator('.nfa-edge.folded')).toHaveCount(0);
});

test('a failing line is marked at rest, and stepping ends at its failure', async ({ app }) => {
  await app.open({ ...LOGIN, at: SECOND_LINE });
  await expect(app.nfa.locator('.cross')).toHaveCount(1);
  await expect(edge(app, 'publickey').locator('tspan.died')).toHaveText('l');

  for (const step of [() => app.button('Go to the step that fails').click(), () => app.stepToEnd()]) {
    await step();
    await expect(app.nfa).toContainText('No thread can match “k”. An anchor prevents every later start');
    await expect(app.nfa).toContainText(`Position ${LOGIN.s.lastIndexOf('pubk') + 4}`);
    await app.button('Stop stepping').click();
  }
});

test('the camera stays on a failure in a graph that has to be panned', async ({ app }) => {
  const fields = 'field=1; '.repeat(70);
  await app.open({ p: `^${fields.replaceAll('1', '[0-9]+')}end`, s: `${fields}and more` });
  await expect(app.nfa.locator('.cross')).toBeInViewport();
  expect(await isWhollyInView(app)).toBe(false);
  await app.stepToEnd();
  await expect(app.nfa).toContainText('1 thread stopped');
  await expect(app.nfa.locator('.cross')).toBeInViewport();
  await app.button('Stop stepping').click();
  await app.button('Fit').click();
  await expect.poll(() => isWhollyInView(app)).toBe(true);
});

test('a long list folds around the selected branch, and opens and folds by a click', async ({ app }) => {
  const words = Array.from({ length: 20 }, (_, i) => `word${i + 10}`);
  await app.open({ p: `say (${words.join('|')})`, s: 'say word27\nsay word28' });
  const chip = app.nfa.locator('.nfa-edge.folded');
  await expect(app.nfa.locator('.nfa-edge.run.taken')).toHaveText(['say␣', 'word27']);
  await app.button('Next match').click();
  await expect(app.nfa.locator('.nfa-edge.run.taken')).toHaveText(['say␣', 'word28']);
  expect(await isWhollyInView(app)).toBe(true);

  await chip.locator('.chip').click({ position: { x: 4, y: 10 } });
  await expect(app.nfa.locator('.nfa-edge.run')).toHaveCount(21);
  await app.nfa.locator('.g1 .tag').click();
  await expect(chip).toHaveClass(/taken/);
  await expect(app.nfa.locator('.nfa-edge.run')).toHaveCount(1);
});

test('a box that is opened comes into view, and gives way to the next failure', async ({ app }) => {
  const words = Array.from({ length: 6 }, (_, i) => `word${i}`);
  const lead = 'a long way in, '.repeat(25);
  await app.open({ p: `^${lead}(${words.join('|')})$`, s: `${lead}word0\n!${lead}word0` });
  await app.nfa.locator('.nfa-edge.folded .chip').click({ position: { x: 4, y: 10 } });
  await expect(app.nfa.locator('.nfa-edge.folded')).toHaveCount(0);
  await expect(edge(app, 'word5')).toBeInViewport({ ratio: 0.9 });
  await expect(app.nfa.locator('.nfa-state').first()).not.toBeInViewport();
  await app.button('1 unmatched line').click();
  await expect(app.nfa.locator('.cross').first()).toBeInViewport();
});

test('a small graph is centred, and a keystroke does not move its start', async ({ app }) => {
  await app.open({ p: 'abc', s: 'abcd' });
  const start = app.nfa.locator('.nfa-state').first();
  const before = await start.boundingBox();
  expect(before.x).toBeGreaterThan(400);
  await app.pattern.fill('abcd');
  await expect(app.nfa.locator('.nfa-state')).toHaveCount(5);
  expect(await start.boundingBox()).toEqual(before);
});

test('Hebrew and Arabic labels run in the order in which they are read by the automaton', async ({ app }) => {
  await app.open({ p: 'שלום עולם [א-ת]+ مرحبا بك', s: '' });
  const labels = await app.nfa.locator('.nfa-edge text:has(tspan)').all();
  expect(labels).toHaveLength(3);
  for (const label of labels) {
    const middles = await label.evaluate((text) =>
      [...text.children].map((cell) => cell.getBoundingClientRect()).map(({ x, width }) => x + width / 2),
    );
    expect(middles).toEqual(middles.toSorted((a, b) => a - b));
  }
});

test('a fold outlasts edits before and after it, but not one within it', async ({ app }) => {
  await app.open({ p: 'a(bc)d', s: 'abcd' });
  await app.nfa.locator('.nfa-box .tag').click();
  const folded = app.nfa.locator('.nfa-edge.folded');
  for (const [pattern, count] of [
    ['a(bc)de', 1],
    ['(x)?a(bc)d', 1],
    ['a(bxc)d', 0],
  ]) {
    await app.pattern.fill(pattern);
    await expect(app.ast.getByRole('treeitem').first()).toContainText(pattern);
    await expect(folded).toHaveCount(count);
  }
});
