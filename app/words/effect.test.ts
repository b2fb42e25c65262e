import { expect, test } from 'vitest';
import { word } from '../../engine/message.ts';
import { worded } from '../../engine/testing/words.ts';
import { consequencesOf, extentOf } from './effect.ts';

test.each([
  ['20', '200', ['20', '200']],
  ['20', null, ['20', null]],
  ['20', '20', []],
])('a match that changes from %j to %j is shown as %j', (before, after, examples) => {
  expect(worded(consequencesOf({ changed: { count: 1, group: 0, before, after }, matching: 1 }))).toEqual([
    { tone: 'plain', words: 'changes the match on 1 line', examples },
  ]);
});

test('a fix for the selected line gives no example of what it gains', () => {
  const effect = { gained: { count: 3, example: 'a' }, lost: { count: 1, example: 'b' }, matching: 3 };
  expect(consequencesOf(effect).map(({ examples }) => examples)).toEqual([['a'], ['b']]);
  expect(consequencesOf(effect, 'c').map(({ examples }) => examples)).toEqual([[], ['b']]);
});

test.each([
  [{ lines: 457 }, '(tried on only 457 lines)'],
  [{ lines: 457, hasSelected: true }, '(tried on only 458 lines)'],
  [{ characters: 500, hasSelected: true }, '(tried on only 500 characters and 1 line)'],
  [{ tests: 200 }, '(tried on only 200 tests)'],
])('the extent %j is %s', (extent, words) => {
  expect(word(extentOf(extent))).toBe(words);
});
