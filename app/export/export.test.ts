import { expect, test } from 'vitest';
import { outlineOf } from '../../engine/explain/outline.ts';
import { programOf } from '../../engine/testing/run.ts';
import { layOut } from '../panels/nfa/layout.ts';
import { sourceOf, withChoices, writtenOut } from '../panels/nfa/source.ts';
import { astJson } from './ast.ts';
import { nfaDot, nfaSvg } from './nfa.ts';
import { scalesFor } from './png.ts';

test('DOT escapes its labels, and does not shorten them', () => {
  const pattern = '"[\\N&abcdefghijklmnopqrstuvwxyz]';
  const dot = nfaDot(layOut(writtenOut(outlineOf(programOf(pattern)), pattern), Infinity), pattern);
  expect(dot).toContain('0 -> 1 [label="\\""];');
  expect(dot).toContain('1 -> 2 [label="[\\\\N&amp;abcdefghijklmnopqrstuvwxyz]"];');
  expect(dot).toContain('2 [shape=doublecircle];');
});

test('SVG has runs, counts and folded groups as text, and sets Hebrew letter by letter', () => {
  const pattern = '<b> & a long title[0-9]{4}(on|off)אב';
  const outline = outlineOf(programOf(pattern));
  const choices = new Map([[outline.find(({ type }) => type === 'group').id, 'fold']]);
  const svg = nfaSvg(layOut(withChoices(sourceOf(outline, pattern), choices), Infinity), pattern);
  expect([...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, text]) => text)).toEqual(
    expect.arrayContaining(['&#60;b&#62; &#38; a long title', '[0-9]', '×4', 'on|off', 'א', 'ב']),
  );
});

test('the tree is nested JSON with source text', () => {
  expect(JSON.parse(astJson(outlineOf(programOf('a+')), 'a+'))).toEqual({
    type: 'repeat',
    source: 'a+',
    span: [0, 2],
    min: 1,
    max: null,
    children: [{ type: 'char', source: 'a', span: [0, 1], char: 'a' }],
  });
});

test.each([
  [1100, 200, 3],
  [1100, 2000, 2],
  [6000, 50, 2],
  [1100, 15_000, 1],
  [1100, 15_300, undefined],
  [100, 16_385, undefined],
])('a PNG of a drawing of %i by %i has the scale %s', (width, height, scale) => {
  expect(scalesFor(width, height)[0]).toBe(scale);
});
