import { expect, test } from './support/playground.ts';

test('with no match, Why opens on the line that gets furthest, and steps to its failure @quick', async ({
  app,
}) => {
  await app.open({
    p: '^Accepted (password|publickey|keyboard-interactive) for [a-z]+$',
    s: `${'Failed\n'.repeat(80)}Accepted gssapi for root\nAccess denied`,
  });
  const why = await app.tab('Why');
  await expect(why).toContainText('Line 81 comes closest');
  await expect(why).toContainText(
    'The line has gssapi where the pattern has password|publickey|keyboard-interactive.',
  );
  await expect(app.subject.locator('.cm-failing-line')).toBeInViewport();
  await why.getByRole('button', { name: 'Go to the step that fails' }).click();
  const [line, step] = await Promise.all(
    [app.subject.locator('.cm-failing-line'), app.mark('.cm-step')].map((each) => each.boundingBox()),
  );
  expect(step.y).toBeGreaterThan(line.y);
  expect(step.y).toBeLessThan(line.y + line.height - 16);
});

test('Why says each thing once', async ({ app }) => {
  await app.open({ p: '^(a|aa|b)+((c)(d))?$', s: 'aabaabaab' });
  const why = await app.tab('Why');
  await expect(why.getByRole('listitem')).toContainText([
    'Leftmost',
    'Each of the iterations 1, 3 and 5',
    'Each of the groups 2, 3 and 4',
  ]);
  const paragraphs = await why.getByRole('listitem').allTextContents();
  expect(paragraphs).toEqual([...new Set(paragraphs)]);
});

test('for a line that must not match, Why names the part that let it through', async ({ app, page }) => {
  await app.open({ p: '^[0-9]+.[0-9]+', t: 'n:1x5' });
  await app.tab('Tests');
  await app.button('Debug test 1').click();
  const why = page.getByRole('region', { name: 'Why' });
  await expect(why.getByRole('listitem').first()).toHaveText(
    '. allows almost any character. Here it matches x.',
  );
  await app.subject.fill('1.5kg');
  await expect(why.getByRole('listitem').first()).toContainText('Here, kg comes after it.');
});

test('beside Hebrew and Arabic, operators stay in the order of typing, and lanes under their text', async ({
  app,
}) => {
  const p = '^(שלום|עולם)+([٠-٩]{2})$';
  await app.open({ p, s: 'שלוםעולם١٢' });
  for (const place of [
    app.pattern,
    app.ast.locator('.source').first(),
    app.submatches.locator('.subpattern').first(),
  ]) {
    const xs = [];
    for (const { index } of p.matchAll(/[!-~٠-٩]/g)) xs.push((await app.pointOf(place, index))[0]);
    expect(xs).toEqual(xs.toSorted((a, b) => a - b));
  }
  const bar = await app.submatches.locator('.bar.last.g1').boundingBox();
  const text = await app.submatches.locator('.lane-text', { hasText: 'עולם' }).boundingBox();
  expect(Math.abs(bar.x - text.x) + Math.abs(bar.width - text.width)).toBeLessThan(5);
});

test('a combining accent shows where it is captured, and is named where it is the cause', async ({ app }) => {
  await app.open({ p: 'caf(.)(.)', s: 'cafe\u0301' });
  await expect(app.groupTexts).toHaveText(['cafe\u0301', 'e', '◌\u0301']);
  await app.pattern.fill('caf\u00e9');
  await expect(await app.tab('Why')).toContainText('“e” and then a combining acute accent (U+0301)');
});
