import { expect, test } from 'vitest';
import { Program } from '../automata/program.ts';
import { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import { parse } from '../syntax/parse.ts';
import { settingsOf } from '../testing/run.ts';
import { worded } from '../testing/words.ts';
import { compareEngines } from './engines.ts';
import { settingsFor } from './tools.ts';

function compare(pattern, subject, settings = settingsOf()) {
  const runner = new Runner(new Program(parse(pattern, settings), settings), subject);
  return worded(compareEngines(runner, new Scanner(runner).next(), 10));
}

test.each([
  ['(Jan|January)(.*)', 'January 5', { same: [], other: ['GNU', 'Perl'] }],
  ['(a(b)?)+', 'aba', { same: ['Perl'], other: ['GNU'] }],
  ['sun|sunset', 'sunset', { same: ['GNU'], other: ['Perl'] }],
  ['([^\\\\]+)\\.', 'a.', { same: ['GNU', 'Perl'], misread: [] }],
  ['(^a)+', 'aa', { same: ['Perl'], unknown: ['GNU'] }],
])('%s on %s sorts the other engines', (pattern, subject, sorted) => {
  expect(compare(pattern, subject)).toMatchObject({ own: 'POSIX', ...sorted });
});

test.each([
  ['\\d+', 'dd', ['GNU'], ['Perl reads `\\d`']],
  ['[^\\s]+', 'a b', ['GNU'], ['Perl reads `[^\\s]`']],
  ['a\\w', 'aw', [], ['GNU reads `\\w`', 'Perl reads `\\w`']],
  ['\\<a', '<a', ['Perl'], ['GNU reads `\\<`']],
])('an engine that reads %s otherwise is not said to agree', (pattern, subject, same, misread) => {
  expect(compare(pattern, subject)).toMatchObject({
    same,
    misread: misread.map((words) => expect.stringContaining(words)),
  });
});

test.each([
  ['a+?(a|aa)', 'aaa', { same: [], other: ['Perl'] }],
  ['(ab|a)+?', 'abab', { same: [], other: ['Perl'] }],
  ['<(.+?)>', '<a><b>', { same: ['Perl'], other: [] }],
])('the minimal repetition of %s is compared with Perl, and not with glibc', (pattern, subject, sorted) => {
  expect(compare(pattern, subject, settingsOf({ dialect: 'posix2024' }))).toMatchObject({
    ...sorted,
    unknown: [],
    misread: ['GNU reads `+?` differently, so it is not compared.'],
  });
});

test.each([
  ['^(.*?),.*?$', true],
  ['^(.*?),.*$', false],
  ['(a+?)+', false],
])('whether gawk may choose otherwise for %s', (pattern, gawkMayDiffer) => {
  expect(compare(pattern, 'a,b,c', settingsOf({ dialect: 'posix2024' }))).toMatchObject({ gawkMayDiffer });
});

test('a command of GNU has GNU’s groups as its own', () => {
  const sed = settingsFor('sed', 'gnu', { syntax: 'ere' });
  expect(compare('(Jan|January)(.*)', 'January 5', sed)).toMatchObject({
    own: 'GNU',
    same: ['Perl'],
    other: ['POSIX'],
  });
});

test.each([
  ['macos', '(<.*?>)+', '<a><b>', 'lazy'],
  ['alpine', '(a)*(b|^)?', 'ab', 'musl'],
  ['gnu', '([а-я])', 'ж', 'locale'],
])('the groups that are shown for %s grep on %s come with their doubt', (system, pattern, subject, word) => {
  expect(compare(pattern, subject, settingsFor('grep', system, { syntax: 'ere' })).doubt).toContain(word);
});
