import { expect, test } from 'vitest';
import { matchedTexts, programOf } from '../testing/run.ts';
import { areTwins, compare, spansSettleMatches } from './compare.ts';
import { tryGroups } from './groups.ts';
import { finish } from './task.ts';

const OPTIONS = { dialect: 'posix2024', lines: true };
const both = (...patterns) => patterns.map((pattern) => programOf(pattern, OPTIONS));
const PROVED = { witness: null, doubt: null };

test.each([
  ['<.*>', '<.*?>'],
  ['begin.{0,5}end', 'begin.{0,5}?end'],
  ['^key=.*; next', '^key=.*?; next'],
  ['^id: [0-9]{8,9}', '^id: [0-9]{8,9}?'],
])('%s and %s match the same lines, and a line tells their matches apart', (greedy, minimal) => {
  const programs = both(greedy, minimal);
  expect([areTwins(...programs), spansSettleMatches(...programs)]).toEqual([false, false]);
  expect(finish(compare(...programs))).toEqual({ onlyFirst: PROVED, onlySecond: PROVED });
  const line = finish(tryGroups(...programs)).matches;
  expect(matchedTexts(greedy, line, OPTIONS)).not.toEqual(matchedTexts(minimal, line, OPTIONS));
});

test('a line is found on which only the groups differ', () => {
  expect(finish(tryGroups(...both('^(.*), (.*)$', '^(.*?), (.*)$')))).toMatchObject({
    matches: null,
    groups: ', , ',
  });
});

test('two spellings of one minimal repetition are twins', () => {
  expect(areTwins(...both('<a*?>', '<a{0,}?>'))).toBe(true);
});
