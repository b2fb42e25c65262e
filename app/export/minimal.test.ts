import { expect, test } from 'vitest';
import { outlineOf } from '../../engine/explain/outline.ts';
import { programOf } from '../../engine/testing/run.ts';
import { layOut } from '../panels/nfa/layout.ts';
import { sourceOf } from '../panels/nfa/source.ts';
import { nfaDot, nfaSvg } from './nfa.ts';

test.each([
  ['<.*?>', true],
  ['<.*>', false],
])('each export of %s tells whether its loop is minimal', (pattern, isMinimal) => {
  const outline = outlineOf(programOf(pattern, { dialect: 'posix2024' }));
  const drawing = layOut(sourceOf(outline, pattern), Infinity);
  expect(nfaSvg(drawing, pattern).includes('>shortest</text>')).toBe(isMinimal);
  expect(nfaDot(drawing, pattern).includes('where a lazy repetition stops')).toBe(isMinimal);
});
