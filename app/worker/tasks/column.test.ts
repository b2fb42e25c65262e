import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import '../../../engine/command/index.ts';
import { hasCommands, hasGnuTools, run } from '../../../engine/testing/system.ts';
import { worded } from '../../../engine/testing/words.ts';
import { lineWork } from '../../work/work.ts';
import { columnCommand, columnCounts, columnText } from './column.ts';

const { raw } = String;

const request = (pattern, group, options = {}) => ({
  pattern,
  group,
  options: lineWork('', '', options).options,
});
const commandFor = (pattern, group, subject, options = {}, system = 'gnu') =>
  worded(columnCommand({ ...request(pattern, group, options), system }, subject));

const canRun = hasGnuTools && hasCommands('gawk', 'busybox');
const AS_BUSYBOX = 'grep() { busybox grep "$@"; }; sed() { busybox sed "$@"; }; ';
const printedBy = (code, subject, system) =>
  run('bash', ['-c', (system === 'alpine' ? AS_BUSYBOX : '') + code], subject).stdout;

const TEN = '(a)(b)(c)(d)(e)(f)(g)(h)(i)([0-9]+)';
const TEN_PAIRS = '(a|A)(b|B)(c|C)(d|D)(e|E)(f|F)(g|G)(h|H)(i|I)([0-9]+)';
const TEN_TEXT = 'abcdefghi12 abcdefghi3\nno\nabcdefghi4\n';
const BRE = { syntax: 'bre' };

const CASES = [
  ['several matches on a line', '[0-9]+', 0, 'a1 b22\nc\n333\n', ['1', '22', '333']],
  ['a group of several matches', '([0-9]+)(m|ms|s)', 2, 'in 250ms, 4s\nno\n12m\n', ['ms', 's', 'm']],
  ['a whole line', '^([a-z]+)=(.*)$', 2, 'a=1=2\n#\nb=\n', ['1=2', '']],
  ['the start of a line', '^([a-z]+)=', 1, 'a=b=c\n', ['a']],
  ['an unset group', '(a)|(b)', 2, 'ab\nba\n', ['', 'b', 'b', '']],
  ['an empty match', '^[0-9]*', 0, '12a\nb\n', ['12', '']],
  ['text that looks like our marks', '(^|,)([^,]+)', 2, '+a,-b,+\n+\n,\n', ['+a', '-b', '+', '+']],
  ['ignored case', 'id=([a-f]+)', 1, 'ID=aB id=C\n', ['aB', 'C'], { ignoreCase: true }],
  ['a BRE', raw`\([a-z]\{2\}\)+`, 1, 'ab+cd+\n', ['ab', 'cd'], BRE],
  ['a back reference', raw`\([a-z]\)\1`, 1, 'aabcc\n', ['a', 'c'], BRE],
  ['a slash and a quote', "'(/[^']*)'", 1, "'/a' '/b|c'\n", ['/a', '/b|c']],
  ['what a shell would run', '\\$\\((`[a-z]+`)\\)', 1, '$(`id`)\n', ['`id`']],
  ['a leading hyphen', '-([a-z])', 1, 'ls -l -a\n', ['l', 'a']],
  ['CRLF', '=(.*)$', 1, 'a=1\r\n', ['1\r']],
  ['group 10', TEN, 10, TEN_TEXT, ['12', '3', '4']],
  ['grep -x', '(a)x|(b)', 2, 'ax\nb\nbb\n', ['', 'b'], { extent: 'whole' }],
];

describe.each(CASES)('a column with %s', (_, pattern, group, subject, values, options = {}) => {
  const column = values.map((value) => `${value}\n`).join('');

  test('is copied', () => expect(columnText(request(pattern, group, options), subject)).toBe(column));

  test.skipIf(!canRun).each(['gnu', 'macos', 'alpine'])('is printed by the command for %s', (system) => {
    const { code, warnings } = commandFor(pattern, group, subject, options, system);
    expect(warnings, code).toEqual([]);
    // Apple's tools are not here. GNU's at least show that the command is well formed.
    expect(printedBy(code, subject, system), code).toBe(column);
  });
});

test.each([
  ['[0-9]+', 0, "grep -E -o -e '[0-9]+'"],
  ['^(a+)=.*$', 1, raw`sed -E -n 's/^(a+)=.*$/\1/p'`],
  ['(a+)=', 1, raw`grep -E -o -e '(a+)=' | sed -E 's/(a+)=/\1/'`],
  ['(^|,)(a)', 2, raw`sed -E 's/(^|,)(a)/\n+\2\n-/g; s/^[+]/-/' | sed -n 's/^+//p'`],
  [`^${TEN}$`, 10, raw`sed -E -n 's/^abcdefghi([0-9]+)$/\1/p'`],
])('%s gets the plainest command', (pattern, group, code) => {
  expect(commandFor(pattern, group, 'a=1\n').code).toBe(code);
});

test.skipIf(!canRun).each([
  [TEN_PAIRS, '12\n3\n4\n'],
  [`^${TEN_PAIRS}`, '12\n4\n'],
])('gawk prints a group that sed cannot name, in %s', (pattern, column) => {
  const { code, warnings, notes } = commandFor(pattern, 10, TEN_TEXT);
  expect([warnings, notes]).toEqual([[], [expect.stringContaining('needs gawk')]]);
  expect(printedBy(code, TEN_TEXT)).toBe(column);
});

test.each([
  [TEN_PAIRS, 10, {}, 'alpine', 'only to the first nine groups'],
  [`(^|,)${TEN_PAIRS}`, 11, {}, 'gnu', 'only to the first nine groups'],
  ['(a)', 1, { lines: false }, 'gnu', 'match line by line'],
])('%s has no command, and says why', (pattern, group, options, system, words) => {
  expect(commandFor(pattern, group, TEN_TEXT, options, system).reason).toContain(words);
});

test.skipIf(!canRun)('where glibc gives other groups, the warning says what is printed', () => {
  const { code, warnings } = commandFor('(a|ab)(c|bcd)(d*)', 1, 'acd\nabcd\n');
  expect(warnings[0]).toBe(
    'Leftmost found no command that prints exactly this column on GNU. For match 2, this command prints “a”, but the column has “ab”.',
  );
  expect(printedBy(code, 'acd\nabcd\n')).toBe('a\na\n');
});

test.skipIf(!canRun)('`grep -w -o` prints the column on GNU, and BusyBox is warned of', () => {
  const subject = 'a1 bb2 c3\n';
  const [gnu, alpine] = ['gnu', 'alpine'].map((system) =>
    commandFor('([a-z])[0-9]', 1, subject, { extent: 'word' }, system),
  );
  expect([gnu.warnings, printedBy(gnu.code, subject)]).toEqual([[], 'a\nc\n']);
  expect(alpine.warnings[0]).toContain('is 3 in this command’s output, but 2 in the column');
  expect(printedBy(alpine.code, subject, 'alpine')).toBe('a\nb\nc\n');
});

test('a command says how much of a large subject it was tried on', () => {
  expect(commandFor('a', 0, 'bbbbbbbba\n'.repeat(20_000)).notes).toEqual([
    expect.stringContaining('first 100,000 characters'),
  ]);
});

test('counts come with the commonest first', () => {
  expect(columnCounts(request('([a-z])|-', 1), 'b a -\na c')).toBe('2\ta\n1\tb\n1\t\n1\tc\n');
});

test.skipIf(!canRun).each(['gnu', 'alpine'])(
  'a command for %s without a warning prints the column',
  (system) => {
    const piece = fc.constantFrom(
      'a',
      'b*',
      '.',
      '(a|b)',
      '([ab]+)',
      '(,)?',
      '(a*)',
      '(^|,)',
      '(b|$)',
      '([^,]*)',
      '(a(b)?)+',
    );
    const pattern = fc
      .tuple(
        fc.constantFrom('', '', '^'),
        fc.array(piece, { minLength: 1, maxLength: 3 }),
        fc.constantFrom('', '', '$'),
      )
      .map((parts) => parts.flat().join(''));
    const subject = fc
      .string({ unit: fc.constantFrom(...'aab,+-\n'), minLength: 15, maxLength: 30 })
      .map((text) => `${text}\n`);
    let exact = 0;
    for (const [text, lines, choice] of fc.sample(fc.tuple(pattern, subject, fc.nat()), {
      seed: 25,
      numRuns: 100,
    })) {
      const group = choice % text.split('(').length;
      const { code, warnings } = commandFor(text, group, lines, {}, system);
      if (!code || warnings.length > 0) continue;
      // Debian's BusyBox has glibc in place of musl, so it is no oracle where glibc's groups are not POSIX's.
      if (system === 'alpine' && commandFor(text, group, lines).warnings.length > 0) continue;
      exact++;
      expect(printedBy(code, lines, system), `${code} on ${JSON.stringify(lines)}`).toBe(
        columnText(request(text, group), lines),
      );
    }
    expect(exact).toBeGreaterThan(60);
  },
);
