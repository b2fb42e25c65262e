import { expect, test } from 'vitest';
import { outlineOf } from '../../engine/explain/outline.ts';
import { programOf } from '../../engine/testing/run.ts';
import { layOut } from '../panels/nfa/layout.ts';
import { sourceOf } from '../panels/nfa/source.ts';
import { nfaSvg } from './nfa.ts';

test.each([
  ['<.*?>', true],
  ['<.*>', false],
])('the SVG of %s tells whether its loop is minimal', (pattern, isMinimal) => {
  const outline = outlineOf(programOf(pattern, { dialect: 'posix2024' }));
  const svg = nfaSvg(layOut(sourceOf(outline, pattern), Infinity), pattern);
  expect(svg.includes('>shortest</text>')).toBe(isMinimal);
});
