import { expect, test } from 'vitest';
import { outlineOf } from '../../engine/explain/outline.ts';
import { programOf } from '../../engine/testing/run.ts';
import { meaningOf } from './meaning.ts';

test.each([
  ['[:digit:]', '“:”, “d”, “i”, “g” or “t”'],
  ['[:upper:]', '“:”, “u”, “p”, “e” or “r”'],
  ['[^0-9[:digit:] ]', 'any character except a digit or a space'],
  ['[abcdef]', '“a”, “b”, “c”, “d”, “e” or “f”'],
  ['[abcdefg]', '“a”, “b”, “c”, “d”, “e” or 2 more'],
])('%s lists each member once', (pattern, meaning) => {
  const program = programOf(pattern, {});
  expect(meaningOf(outlineOf(program)[0], program.settings)).toBe(meaning);
});
