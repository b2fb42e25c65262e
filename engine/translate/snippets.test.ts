import { describe, expect, test } from 'vitest';
import { parseReplacement, substituteIn } from '../command/tools/sed/preview.ts';
import { Runner } from '../match/runner.ts';
import { parse } from '../syntax/parse.ts';
import { matchedTexts, programOf, settingsOf } from '../testing/run.ts';
import { hasCommands, hasGnuTools, run, runC } from '../testing/system.ts';
import { worded } from '../testing/words.ts';
import { snippet } from './snippets.ts';

function write(tool, pattern, options = {}, substitution) {
  const { system = 'gnu', subject = '' } = options;
  const settings = { ...options, ...settingsOf({ lines: true, ...options }) };
  return worded(snippet(tool, { parsed: parse(pattern, settings), settings, substitution, system, subject }));
}

const hasBusyBox = hasCommands('busybox');
const hasAwks = hasCommands('gawk', 'mawk', 'original-awk');

const LINES = [
  'it\'s "x"',
  '$HOME `id` $(id)',
  'a\\b t',
  '/usr/bin|#,',
  '-v --e',
  'what??!',
  'w d a{ a+b|',
  'Éa\tb: ',
  'aa bab',
];
const TEXT = `${LINES.join('\n')}\n`;

const CASES = [
  ['it\'s "."'],
  ['\\$HOME `id` \\$\\(id\\)'],
  ['a\\\\b'],
  ['[\\t]+'],
  ['/[a-z]+/[^/]*'],
  ['[/]b'],
  ['-v|--e'],
  ['t\\?\\?!'],
  ['[??!]+'],
  ['\\w \\d a{'],
  ['[[:<:]]b[[:>:]]'],
  ['[[.tab.][.hyphen.]]'],
  ['[:b:]+'],
  ['éA', { ignoreCase: true }],
  ['a\\+b\\|', { syntax: 'bre' }],
  ['\\(a\\)\\1', { syntax: 'bre' }],
  ['\\w\\+ \\|^-', { syntax: 'bre', dialect: 'gnu' }],
  ['[[:upper:]]+', { locale: 'C' }],
];

describe.skipIf(!hasGnuTools).each(CASES)('the snippets for %s', (pattern, options = {}) => {
  const firsts = LINES.map((line) => [line, matchedTexts(pattern, line, options)[0]]).filter(
    ([, match]) => match !== undefined,
  );
  const [lines, matches] = [0, 1].map((column) => firsts.map((row) => `${row[column]}\n`).join(''));
  const shell = (code) => run('bash', ['-c', code], TEXT);

  test('print the matching lines with grep and sed', () => {
    expect(lines).not.toBe('');
    for (const tool of ['grep', 'sed'])
      expect(shell(write(tool, pattern, options).code)).toEqual({ status: 0, stdout: lines, stderr: '' });
  });

  test.skipIf(!hasAwks || pattern.includes('\\1'))('print the matching lines with each awk', () => {
    const linux = write('awk', pattern, { ...options, subject: TEXT }).code;
    for (const awk of ['mawk', 'gawk']) expect(shell(linux.replace(/\bawk/, awk)).stdout).toBe(lines);
    const { code } = write('awk', pattern, { ...options, system: 'macos' });
    if (code) expect(shell(code.replace('awk', 'original-awk')).stdout).toBe(lines);
  });

  test.skipIf(!hasBusyBox || /\\1|é/.test(pattern))('print the matching lines with BusyBox', () => {
    for (const tool of ['grep', 'sed', 'awk']) {
      const { code } = write(tool, pattern, { ...options, system: 'alpine' });
      expect(shell(code.replace(tool, `busybox ${tool}`)).stdout, code).toBe(lines);
    }
  });

  test('print the matches with bash and C', () => {
    expect(shell(write('bash', pattern, options).code).stdout).toBe(matches);
    expect(runC(write('c', pattern, options).code, TEXT).stdout).toBe(matches);
  });

  test('substitute with sed', () => {
    const { segments } = parseReplacement("<&/\\&'$x\\\\>", 0, 'gnu');
    const occurrence = { nth: 1, onward: true };
    const runner = new Runner(programOf(pattern, { lines: true, ...options }), TEXT);
    const { code } = write('sed', pattern, options, { segments, occurrence });
    expect(shell(code).stdout).toBe(
      substituteIn(runner, { ...occurrence, replacement: segments }, Infinity).output,
    );
  });
});

test.skipIf(!hasGnuTools)('whole-text snippets see across lines', () => {
  const whole = { lines: false };
  const shell = (tool, pattern) => run('bash', ['-c', write(tool, pattern, whole).code], 'a\nb').stdout;
  expect([shell('grep', '^a.b$'), shell('grep', '^b'), shell('sed', 'a\nb'), shell('bash', 'a\nb')]).toEqual([
    'a\nb\0',
    '',
    'a\nb',
    'a\nb\n',
  ]);
  expect(runC(write('c', '^.', { ...whole, newline: true, notBol: true }).code, 'a\nb').stdout).toBe('b\n');
});

test.each([
  ['grep', 'a\nb', {}, 'newline'],
  ['sed', 'a', { lines: false, notBol: true }, 'REG_NOTBOL'],
  ['bash', 'a', { lines: false, newline: true }, 'REG_NEWLINE'],
  ['c', 'a\0', {}, 'NUL'],
  ['grep', 'a$*', {}, 'repeat an anchor'],
  ['awk', '\\(a\\)\\1', { syntax: 'bre' }, 'does not support back references'],
  ['awk', '[[:<:]]a', { system: 'macos' }, 'does not support word boundaries'],
  ['grep', '[[=e=]]', { system: 'alpine' }, 'Alpine does not support'],
  ['sed', 'a', { system: 'macos', lines: false }, 'Only GNU'],
  ['awk', 'a', { extent: 'word' }, 'Only grep has `-w`'],
  ['sed', '', { dialect: 'gnu' }, 'empty pattern'],
])('%s says why it cannot express %j', (tool, pattern, options, words) => {
  expect(write(tool, pattern, options).reason).toContain(words);
});

const GNU = { dialect: 'gnu' };

test.each([
  ['sed', 'macos', '\\bfoo\\s+', GNU, "sed -E -n '/[[:<:]]foo[[:space:]]+/p'"],
  ['sed', 'macos', 'a\\+\\|b', { ...GNU, syntax: 'bre' }, "sed -E -n '/a+|b/p'"],
  ['sed', 'alpine', '(a)\\1', GNU, "sed -n '/\\(a\\)\\1/p'"],
  ['sed', 'alpine', 'a', { ignoreCase: true }, "sed -E -n 's/a/&/Ip'"],
  ['grep', 'alpine', '\\d[[.hyphen.]]', {}, "grep -E -e 'd[-]'"],
  ['grep', 'macos', 'x(a|)b.*?', GNU, "grep -E -e 'x(a)?b.*'"],
  ['awk', 'gnu', '[[:upper:]]', { subject: 'E' }, "awk '/[[:upper:]]/'"],
  ['awk', 'gnu', '[[:upper:]]', { subject: 'É' }, "gawk '/[[:upper:]]/'"],
  ['grep', 'gnu', 'a|b', { extent: 'word' }, "grep -E -w -e 'a|b'"],
  ['grep', 'macos', 'a|b', { extent: 'whole' }, "grep -E -x -e 'a|b'"],
  ['sed', 'gnu', 'a|b', { extent: 'whole' }, "sed -E -n '/^(a|b)$/p'"],
  ['sed', 'gnu', '^a$', { extent: 'whole', syntax: 'bre' }, "sed -E -n '/^^a$$/p'"],
  ['grep', 'gnu', 'a*', { extent: 'start', syntax: 'bre' }, "grep -e '^a*'"],
  ['grep', 'gnu', '(?i)\\d', { flavour: 'macos-grep' }, "grep -E -i -e '[0-9]'"],
  ['awk', 'gnu', '\\bx{2}/', GNU, "gawk '/\\yx{2}\\//'"],
  ['awk', 'macos', 'a[b-d]\\w', { ...GNU, ignoreCase: true }, "awk '/[aA][b-dB-D][[:alnum:]_]/'"],
])('%s on %s gets %s in its own words', (tool, system, pattern, options, code) => {
  expect(write(tool, pattern, { ...options, system }).code).toBe(code);
});

test.each([
  ['grep', '[а-я]', {}, 'rejects it in `C.UTF-8`'],
  ['grep', '[[=e=]]', {}, 'does not match accented forms'],
  [
    'grep',
    'İ',
    { system: 'alpine', ignoreCase: true, subject: 'i' },
    'disagree about its uppercase and lowercase forms',
  ],
  ['grep', '[A-z]', { ignoreCase: true }, 'both ends of the range `A-z` to uppercase'],
  ['grep', '[Z-a]', { ignoreCase: true }, 'GNU grep rejects this'],
  ['grep', '[[:space:]]', { subject: 'a b\nc\xa0d\n' }, 'does not match line 2'],
  ['awk', '[[:upper:]]', { system: 'macos', subject: 'É' }, 'byte by byte'],
  [
    'sed',
    '(Jan|January)(.*)',
    { subject: 'January 5' },
    'captures “Jan” in group 1, but Leftmost shows “January”',
  ],
])('%s warns that it reads %s differently', (tool, pattern, options, words) => {
  const substitution = { segments: parseReplacement('\\1', 1, 'gnu').segments, occurrence: { nth: 1 } };
  expect(write(tool, pattern, options, substitution).warnings.join(' ')).toContain(words);
});

test.skipIf(!hasGnuTools || !hasAwks)('the real tools bear the warnings out', () => {
  const real = (tool, pattern, input, options) =>
    run('bash', ['-c', write(tool, pattern, options).code], input);
  for (const tool of ['grep', 'sed'])
    expect(real(tool, '[а-я]', 'ж\n').stderr).toContain('Invalid collation');
  expect(real('grep', '[[=e=]]', 'e\né\n').stdout).toBe('e\n');
  expect(real('grep', '[A-z]', 'a\n_\n', { ignoreCase: true }).stdout).toBe('a\n');
  expect(real('grep', '[Z-a]', '_\n', { ignoreCase: true }).status).toBe(2);
  expect(real('awk', '[а-я]', 'ж\nё\n').stdout).toBe('ж\n');
});

test('a snippet that does the same has no warnings', () => {
  expect(write('grep', '[a-z]+', { subject: 'abc\n', ignoreCase: true }).warnings).toEqual([]);
  expect(write('awk', '[а-я]{2}', { subject: 'да\n' })).toMatchObject({
    warnings: [],
    notes: [expect.stringContaining('needs gawk')],
  });
});
