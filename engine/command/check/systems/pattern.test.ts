import { expect, test } from 'vitest';
import { resolveOptions } from '../../../options.ts';
import { worded } from '../../../testing/words.ts';
import { comparePattern } from './pattern.ts';

const SUBJECT = 'aa b\t12\nJanuary 5\nd+\n';

function compare(pattern, options, subject = SUBJECT) {
  for (const steps = comparePattern(pattern, resolveOptions(options), subject); ;) {
    const { done, value } = steps.next();
    if (done) return worded(value);
  }
}

const apart = ({ rows }) =>
  rows
    .filter(({ verdict }) => verdict.kind !== 'same')
    .map(({ title, verdict }) => `${title} ${verdict.kind}`);
const [GNU, GNU_BRE] = [{ dialect: 'gnu' }, { dialect: 'gnu', syntax: 'bre' }];

test.each([
  ['[0-9]+|a(b)?', {}, []],
  ['[a-z]+', { ignoreCase: true }, []],
  [String.raw`\d`, {}, ['macOS grep differs', 'Alpine grep differs', 'Alpine sed differs']],
  [String.raw`a\+`, GNU_BRE, ['macOS sed differs']],
  [String.raw`x\s`, GNU, ['macOS sed fragile']],
  ['(Jan|January)(.*)', {}, ['GNU sed regroups']],
  ['a+?b', GNU, ['macOS grep differs', 'macOS sed refused']],
  ['[[:<:]]b', {}, ['GNU grep refused', 'GNU sed refused', 'Alpine grep refused', 'Alpine sed refused']],
])('%s', (pattern, options, expected) => expect(apart(compare(pattern, options))).toEqual(expected));

test('a cause names the tool, and not only its system', () => {
  const [grep, sed] = compare(String.raw`\d`).rows.slice(4);
  expect(grep.verdict.cause).toMatch(/^Alpine grep reads/);
  expect(sed.verdict.cause).toMatch(/^Alpine sed reads/);
});

test('a difference names its line, its matches and its cause', () => {
  expect(compare(String.raw`y\s`, GNU).rows[3]).toMatchObject({
    title: 'macOS sed',
    verdict: {
      where: 'Line 2',
      expected: { text: 'January 5', marks: [[6, 8]] },
      actual: null,
      cause: expect.stringContaining('`\\s`'),
    },
  });
  expect(compare('(Jan|January)(.*)').rows[1].verdict).toMatchObject({
    expected: { text: '[January][ 5]' },
    actual: { text: '[Jan][uary 5]' },
  });
});

test.each([
  [String.raw`\d+\s`, {}, '[0-9]+[[:space:]]', 'ere'],
  [String.raw`a\+`, GNU_BRE, String.raw`a\{1,\}`, 'bre'],
  [String.raw`a\|b`, GNU_BRE, 'a|b', 'ere'],
  [String.raw`(a)\1`, GNU, String.raw`\(a\)\1`, 'bre'],
  [String.raw`[ \t]`, {}, '[[:blank:]]', 'ere'],
  ['a{,2}b', GNU, 'a{0,2}b', 'ere'],
])('%s is made portable', (written, options, pattern, syntax) => {
  expect(compare(written, options).portable.rewrite).toEqual({ pattern, syntax });
  expect(apart(compare(pattern, { ...options, syntax }))).toEqual([]);
});

test('what has no portable form says so', () => {
  expect(compare(String.raw`\<a`, GNU).portable.reason).toContain('A word boundary has no portable form');
  expect(compare('(Jan|January)(.*)').portable.reason).toContain('GNU uses the first split');
});

test.each([
  ['(a', {}],
  ['', GNU],
  ['a\nb', {}],
  ['a', { locale: 'czech' }],
])('%j is not compared', (pattern, options) => expect(compare(pattern, options).rows).toEqual([]));

test('a lazy repetition is made portable as lazy, and never as the "optional" that GNU reads', () => {
  const [lazy, subject] = [{ dialect: 'posix2024' }, '<a> <b>x\n'];
  const comparison = compare('<.+?>', lazy, subject);
  expect(apart(comparison)).toEqual(expect.arrayContaining(['GNU grep differs', 'macOS sed refused']));
  const verdictOf = (name) => comparison.rows.find(({ title }) => title === name).verdict;
  expect(verdictOf('macOS sed').message).toBe('macOS sed has no lazy repetition.');
  expect(verdictOf('Alpine sed')).toEqual(verdictOf('GNU grep'));
  expect(comparison.portable).toMatchObject({ rewrite: { pattern: '<.[^>]*>' }, keeps: 'Leftmost' });
  expect(compare('<.*?>x', lazy, subject).portable.reason).toContain('no other way to write `.*?`');
});
