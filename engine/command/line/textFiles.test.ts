import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { word } from '../../message.ts';
import { runs } from '../../testing/arbitraries.ts';
import { hasGnuTools } from '../../testing/system.ts';
import { describeCommand } from '../check/describe.ts';
import { quoteWord } from '../shell/quoting.ts';
import { runReal } from '../testing/realTools.ts';
import { countsOf } from './counts.ts';
import { readCommand } from './read.ts';
import { resultOf } from './result.ts';
import { rewriteRegex } from './rewrite.ts';

const read = (line, text, system = 'gnu') =>
  readCommand({ line, variables: text === undefined ? {} : { '<rules': text } }, system);

describe('the file of -f', () => {
  test.each([
    'grep -f rules',
    'grep -vfrules log',
    'grep --file=rules',
    'sed -nf rules',
    'awk -F, -f rules log',
    `sudo sed -f "rules"`,
  ])('gets a field in %s, and nothing runs without its text', (line) => {
    const command = read(line);
    expect(describeCommand(command)).toMatchObject({
      files: [{ name: '<rules', label: 'rules' }],
      notes: [],
    });
    expect(word(resultOf(command, 'a\n').unknown)).toContain('does not have the text of `rules`');
  });

  test('needs only its text where its name is not known', () => {
    const view = describeCommand(read('grep -f "$list" | grep -f <(cut -f1 ids)'));
    expect(view.files.map(({ label }) => label)).toEqual(['$list', '<(cut -f1 ids)']);
    expect(view.variables).toEqual([]);
  });

  test('is not the standard input', () => expect(describeCommand(read('grep -f - log')).files).toEqual([]));

  test('has regexes, each with its place in the text', () => {
    const { regexes, notes } = describeCommand(read('sed -frules', '/a*/d\ns/$x\\./c/\n'));
    expect(regexes.map(({ pattern, file }) => [pattern, file.span])).toEqual([
      ['a*', [1, 3]],
      ['$x\\.', [8, 12]],
    ]);
    expect(notes).toEqual([]);
  });

  test.each([
    ['grep -f rules', 'a\nb\n', { pattern: "^b'$" }, 'grep -f rules', "a\n^b'$\n"],
    ['grep -frules', 'a+\nb', { pattern: 'b|c', syntax: 'ere' }, 'grep -E -frules', 'a\\+\nb|c'],
    ['sed -f rules', '/a/d\ns/b/c/', { pattern: 'b/', ignoreCase: true }, 'sed -f rules', '/a/d\ns/b\\//c/I'],
  ])('takes a change in %s', (line, text, change, newLine, newText) => {
    const command = read(line, text);
    expect(rewriteRegex(command, command.regexes[1], change)).toEqual({
      line: newLine,
      variables: { '<rules': newText },
    });
  });

  test('is still a file that must not be overwritten', () =>
    expect(describeCommand(read('grep -f rules log > rules', 'a')).isHarmful).toBe(true));
});

describe('generated files', () => {
  const pick = (words) => fc.constantFrom(...words.split(' '));
  const fileOf = (line) =>
    fc
      .tuple(fc.array(line, { maxLength: 4 }), fc.constantFrom('\n', '\n', ''))
      .map(([lines, end]) => lines.join('\n') + end);
  const grepCase = fc.tuple(
    fc
      .array(pick('-v -o -c -w -x -i -F -E -n -eb -L -q'), { maxLength: 3 })
      .map((options) => `grep ${options.join(' ')} -f rules`),
    fileOf(fc.constantFrom('a', 'ab', 'b*', '^b', 'A', '', 'a|c', '-', 'a\r', ' b')),
  );
  const sedCase = fc.tuple(
    fc.constantFrom(
      'sed -f rules',
      'sed -nf rules',
      'sed -E -f rules',
      'sed -f rules -e p',
      'sed -e 1d -f rules',
    ),
    fileOf(
      fc.constantFrom(
        ...String.raw`s/a/X/ s/b+/Y/g /c/d p #n #x #!/bin/sed 2{ } a\ i\ ay y/a/b/ s/a/\ x/ :x $!N ;`.split(
          ' ',
        ),
        '',
        ' p',
      ),
    ),
  );
  const awkCase = fc.tuple(
    fc.constantFrom('awk -f rules', 'awk -F- -f rules', 'awk -v x=2 -f rules -f rules'),
    fileOf(
      fc.constantFrom(
        '/a/',
        '$2 ~ /b/ { n++ }',
        'END { print n, x }',
        '#!/bin/awk -f',
        '',
        '{',
        '}',
        'print \\',
        'NF &&',
      ),
    ),
  );
  const input = 'a\nab b\nA-c\n\nb\n';

  const hasTools = { gnu: hasGnuTools, macos: process.env.MACOS_TOOLS, alpine: process.env.ALPINE_TOOLS };
  for (const [system, isThere] of Object.entries(hasTools))
    test.skipIf(!isThere)(`do what they do on ${system}`, () => {
      const sample = fc.sample(fc.oneof(grepCase, sedCase, awkCase), runs(200));
      const real = runReal(
        sample.map(([line, text]) => ({
          command: `printf %s ${quoteWord(text.replace(/[^\n]$/, '$&\n'))} >rules; ${line}`,
          input,
        })),
        system,
      );
      const results = sample.map(([line, text], at) => ({
        line,
        text,
        ours: resultOf(read(line, text, system), input),
        real: real[at],
      }));
      const known = results.filter(({ ours }) => !ours.unknown);
      const wrong = known.filter(({ ours, real }) =>
        ours.error ? !real.error : ours.output !== real.output || ours.status !== real.status,
      );
      expect(wrong.slice(0, 8)).toEqual([]);
      expect(known.length / sample.length).toBeGreaterThan(0.8);
    });
});

describe('the lines that each pattern matches', () => {
  function counts(line, input, text = 'a\nzz\nb\n') {
    const command = read(line, text);
    for (const steps = countsOf(command, command.regexes.at(-1), input); ;) {
      const { done, value } = steps.next();
      if (done) return value && value.map(({ lines }) => lines);
    }
  }

  test.each([
    ['grep -f rules', [3, 0, 2]],
    ['grep -vw -f rules', [1, 0, 1]],
    ['grep -v ab | grep -f rules', [2, 0, 1]],
    ['sed -e /b/d -e /ab/p -e s/a/x/', [2, 0, 2]],
    ['sed -e :x -e s/a/x/ -e tx -e /x/p', [3, 3]],
    ['grep -e a -e "$x"', null],
  ])('are counted in %s', (line, expected) => expect(counts(line, 'a\nab\nb\naa\n')).toEqual(expected));

  test('are counted in awk on the field, and only between slashes', () => {
    const program = '$1 ~ "a" { n++ }\n$2 ~ /a/ { next }\n/a/\n/z/';
    expect(counts('awk -f rules', 'a b\nb a\na a\n', program)).toEqual([2, 1, 0]);
  });
});
