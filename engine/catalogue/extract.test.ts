import { expect, test } from 'vitest';
import { msg } from '../message.ts';
import { extract, extractParts } from './extract.ts';

const textsOf = (source) => extract([['a.tsx', source]]).texts;

test.each([
  ["msg('No match.')", [msg('No match.')]],
  ['msg`Line ${n} has \\`${text}\\`.`', [msg`Line ${1} has \`${''}\`.`]],
  ['msg`Write \\`a{${n}}\\\\\\`.`', [msg`Write \`a{${1}}\\\`.`]],
  ['<p>{inWords(msg`It has ${msg(`none`)}.`)}</p>', [msg`It has ${''}.`, msg`none`]],
  ["<b title={t`Undo`}>{t('Redo')}{at(1)}</b>", [msg`Undo`, msg`Redo`]],
  ['// msg`A comment.`\nother`Another tag.`; "msg(`A string.`)"', []],
])('the keys of %s are those that it has when it runs', (source, messages) => {
  expect(Object.keys(textsOf(source))).toEqual(messages.map(({ text }) => text));
});

test('a text that a count chooses has room for plural forms, even if it is also used without one', () => {
  expect(textsOf('plural(n, msg`${n} line`, msg`${n} lines`); msg`${n} lines`')).toEqual({
    '{0} line': { other: '{0} line' },
    '{0} lines': { other: '{0} lines' },
  });
});

test.each(['msg(text)', "msg(a ? 'One.' : 'Two.')", 'msg(`Line ${n}.`)'])('%s is refused', (source) => {
  expect(() => textsOf(source)).toThrow('a.tsx: the text of a message is no literal');
});

test('a text is listed once, under the first folder that has it', () => {
  const parts = extractParts([
    ['app/panels/why/deep/A.tsx', 't`One`; t`Two`'],
    ['app/ui/B.tsx', 't`Two`; t`Three`'],
    ['engine/command/tools/sed/c.ts', 'msg`One`'],
  ]);
  expect(parts).toEqual({ 'app.panels.why': { One: 'One', Two: 'Two' }, 'app.ui': { Three: 'Three' } });
});

test('the project’s catalogue has the messages of the source, and none of the tests', () => {
  const { texts } = extract();
  expect(texts['The pattern is empty. Type something to look for.']).toBeDefined();
  expect(texts['Write `{0}`']).toBeDefined();
  expect(texts['Line {0} has `{1}`.']).toBeUndefined();
});
