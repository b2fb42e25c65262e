import { expect, test } from 'vitest';
import { faultOf, faultsOf } from './faults.ts';

test.each([
  ['{0} has `{1}`.', '`{1}`: {0}', undefined],
  ['{0} lines', { few: '{0} řádky', other: '{0} řádků' }, undefined],
  ['Write `a{{2}`.', '写成 `a{{2}`。', undefined],
  ['Undo', '', 'The translation is missing'],
  ['{0} of {1}', '{0}', 'The slots differ'],
  ['{0} lines', '{1} 行', 'The slots differ'],
  ['{0} lines', { few: 'řádky', other: '{0} řádků' }, 'The slots differ'],
  ['{0} lines', { few: '{0} řádky' }, 'The plural form "other" is missing'],
  ['Write `a{{2}`.', '写成 `a{2}`。', 'The slots differ'],
  ['Write `(a)`.', '写成 `（a）`。', 'The code in backquotes differs'],
  ['Write `{0}`.', '写成 {0}。', 'The code in backquotes differs'],
])('%s as %j: %s', (english, translation, fault) => expect(faultOf(english, translation)).toBe(fault));

test('a text that is missing, stale or in two files is a fault', () => {
  const parts = { 'a.json': { One: '一', Old: '旧' }, 'b.json': { One: '壹' } };
  expect(faultsOf(parts, { One: 'One', Two: 'Two' })).toEqual([
    'a.json: The source no longer has this text: Old',
    'b.json: Another file has this text too: One',
    'No file has this text: Two',
  ]);
});
