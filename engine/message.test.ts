import { expect, test } from 'vitest';
import { identityOf, list, msg, plural, sentences, word } from './message.ts';

const lines = (n) => plural(n, msg`${n} line`, msg`${n} lines`);

test('a message is plain data, and survives the way from the worker', () => {
  const message = msg`${'sed'} has no option \`${'-Z'}\`.`;
  expect(structuredClone(message)).toEqual({ text: '{0} has no option `{1}`.', slots: ['sed', '-Z'] });
  expect(word(message)).toBe('sed has no option `-Z`.');
});

test('braces in the text and in a slot stay text', () => {
  expect(word(msg`\`a{0}\` and \`{{1}}\` are not ${'{0} $& {{1}'}.`)).toBe(
    '`a{0}` and `{{1}}` are not {0} $& {{1}.',
  );
  expect(word(msg`{${'2'},${'3'}}`)).toBe('{2,3}');
  expect(word(msg('Remove `{1}`.'))).toBe('Remove `{1}`.');
});

test.each([
  [lines(1), '1 line'],
  [lines(0), '0 lines'],
  [lines(12345), '12,345 lines'],
  [list(['a', 'b', 'c']), 'a, b and c'],
  [list(['a', 'b'], 'or'), 'a or b'],
  [list(['a', 'b'], 'comma'), 'a, b'],
  [sentences(msg`One.`, false, msg`Two.`), 'One. Two.'],
])('English: %j', (message, words) => expect(word(message)).toBe(words));

test('a catalogue can reorder slots and add plural forms, and leaves the user’s text alone', () => {
  const texts = {
    '{0} prints {1}.': '{1}: {0}.',
    '{0} lines': { few: '{0} řádky', other: '{0} řádků' },
    grep: 'never used',
  };
  const czech = (message) => word(message, { language: 'cs', texts });
  expect(czech(msg`${'grep'} prints ${lines(3)}.`)).toBe('3 řádky: grep.');
  expect(czech(lines(5))).toBe('5 řádků');
  expect(czech(list(['a', 'b'], 'or'))).toBe('a nebo b');
  expect(czech(msg`constructor`)).toBe('constructor');
});

test('Chinese has a space beside Latin words and code, and none between its own characters', () => {
  const texts = {
    '{0} is missing.': '缺少{0}。',
    'Add {0} here.': '加上 {0} 即可。',
    'a tab': '制表符',
    '`{0}`': '`{0}`',
  };
  const chinese = (message) => word(message, { language: 'zh-Hans', texts });
  const code = msg`\`${'汉'}\``;
  expect(chinese(msg`${code} is missing.`)).toBe('缺少 `汉`。');
  expect(chinese(msg`Add ${code} here.`)).toBe('加上 `汉` 即可。');
  expect(chinese(msg`Add ${msg`a tab`} here.`)).toBe('加上制表符即可。');
  expect(chinese(list(['GNU', 'macOS', 'Alpine']))).toBe('GNU、macOS 和 Alpine');
  expect(chinese(list([msg`a tab`, code], 'or'))).toBe('制表符或 `汉`');
  // The user's text is left as it is.
  expect(chinese(msg`Add ${' 汉 '} here.`)).toBe('加上  汉  即可。');
});

test('messages are the same when their text and slots are', () => {
  expect(identityOf(lines(2))).toBe(identityOf(lines(2)));
  expect(identityOf(lines(2))).not.toBe(identityOf(lines(3)));
});
