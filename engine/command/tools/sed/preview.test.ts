import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Runner } from '../../../match/runner.ts';
import { runs, subjects } from '../../../testing/arbitraries.ts';
import { programOf } from '../../../testing/run.ts';
import { hasGnuTools, run } from '../../../testing/system.ts';
import { worded } from '../../../testing/words.ts';
import { parseReplacement, substituteIn } from './preview.ts';

function s(pattern, replacement, flags, subject, { limit = Infinity, ...options } = {}) {
  const program = programOf(pattern, { dialect: 'gnu', lines: true, ...options });
  const { segments } = parseReplacement(replacement, program.groupCount, program.settings.dialect);
  const occurrence = { nth: parseInt(flags) || 1, onward: flags.includes('g') };
  return substituteIn(new Runner(program, subject), { ...occurrence, replacement: segments }, limit);
}

test.each([
  ['(a)(b)?', '[\\2\\1&\\&\\\\]', 'g', 'ab a', '[baab&\\] [aa&\\]'],
  ['a', 'x', '', 'aa\naa', 'xa\nxa'],
  ['a', 'x', '2', 'aaa\na\naa', 'axa\na\nax'],
  ['a', 'x', '2g', 'aaa', 'axx'],
  ['b*', '-', 'g', 'abc', '-a-c-'],
  ['(b)', String.raw`\x26\o046\d038\x5c1\xc3\xa9`, '', 'abc', 'a&&&\\1éc'],
  [',', '\\n', 'g', 'a,b', 'a\nb'],
  ['(\\w+) (\\w+)', '\\U\\1\\E \\u\\2', '', 'straße école', 'STRAßE École'],
])('s/%s/%s/%s', (pattern, replacement, flags, subject, output) => {
  expect(s(pattern, replacement, flags, subject).output).toBe(output);
});

test('in the whole text, the count does not start again on each line', () => {
  expect(s('a', 'x', '2', 'a\na', { lines: false }).output).toBe('a\nx');
});

test('the changes are marked in the output, and a long output is cut', () => {
  expect(s('b+', '<&>', 'g', 'abbcb')).toEqual({
    output: 'a<bb>c<b>',
    changes: [
      [1, 5],
      [6, 9],
    ],
    complete: true,
  });
  expect(s('b', '<&>', 'g', 'abbbbb', { limit: 6 })).toEqual({
    output: 'a<b><b',
    changes: [
      [1, 4],
      [4, 6],
    ],
    complete: false,
  });
});

test.each([
  ['\\3', 'gnu', 'error', 'refers to group 3, but the pattern has only 2 groups'],
  ['a\\', 'gnu', 'error', 'ends with a backslash'],
  ['\\U\\1', 'posix', 'warning', 'only in the GNU dialect'],
  ['\\x26', 'posix', 'warning', 'In this dialect it is a plain `x26`'],
  ['\\xe9', 'gnu', 'warning', 'not UTF-8'],
  ['$1', 'gnu', 'warning', 'Perl', '\\1'],
  ['fish & chips \\&', 'gnu', 'info', 'whole match', 'fish \\& chips \\&'],
])('the replacement %s (%s) gets a note', (text, dialect, severity, words, fixed) => {
  const [note] = parseReplacement(text, 2, dialect).notes;
  expect([note.severity, note.fix?.replacement]).toEqual([severity, fixed]);
  expect(worded(note.message)).toContain(words);
});

test('a tenth group cannot be named, which is a warning when the pattern has one', () => {
  const severities = [2, 10].map((groups) => parseReplacement('\\10', groups, 'gnu').notes[0].severity);
  expect(severities).toEqual(['info', 'warning']);
  expect(worded(parseReplacement('\\12', 12, 'posix').notes[0].message)).toContain(
    'group 1 followed by a plain `2`',
  );
});

test.skipIf(!hasGnuTools)('generated commands print what GNU sed prints', () => {
  const pattern = fc.constantFrom('(a+)(b*)', '(\\w)(\\w*)', '(b*)()', '^(.)(.*)$', '(a)|(B)');
  const replacement = subjects(
    [
      '&',
      '\\1',
      '\\2',
      '\\0',
      '\\&',
      '\\\\',
      '\\n',
      '\\t',
      'xY',
      '\\U',
      '\\L',
      '\\E',
      '\\u',
      '\\l',
      ...String.raw`\x41 \x26 \x5c \o046 \d038 \d092 \x9 \cA \xc3\xa9 1`.split(' '),
      '\\-',
    ],
    4,
  );
  fc.assert(
    fc.property(
      pattern,
      replacement,
      fc.constantFrom('', 'g', '2', '3', '2g'),
      (pattern, replacement, flags) => {
        // After an empty match GNU sed steps one byte, which would split the É.
        const subject = `ab ${pattern === '(b*)()' ? 'E' : 'É'}a bb\n\naAb-aab b\n`;
        const printed = run('sed', ['-E', `s/${pattern}/${replacement}/${flags}`], subject).stdout;
        expect(s(pattern, replacement, flags, subject).output).toBe(printed);
      },
    ),
    runs(300),
  );
});
