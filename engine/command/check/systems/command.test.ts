import { describe, expect, test } from 'vitest';
import { sharedCases } from '../../../testing/shared.ts';
import { worded } from '../../../testing/words.ts';
import { runCommand } from '../../index.ts';
import { recording } from '../../testing/recordings.ts';
import { compareCommand } from './command.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';

const INPUT = 'foo bar\tbaz 12\n  January 5\nd\n';

function compare(line, system = 'gnu', input = INPUT) {
  for (const steps = compareCommand({ line, variables: {} }, system, input); ;) {
    const { done, value } = steps.next();
    if (done) return worded(value);
  }
}

const kinds = ({ rows }) => rows.map(({ verdict }) => verdict.kind).join(' ');
const reasons = ({ rows }) => rows.map(({ verdict }) => verdict.message ?? verdict.cause ?? '').join(' ');

test.each([
  ['FROM alpine\nRUN grep -P a', ['Alpine refused']],
  ['FROM debian\nRUN grep -P a', []],
  ['FROM debian\nRUN grep -P a\nFROM alpine\nRUN sed p', ['Alpine same']],
  ['jobs:\n  a:\n    runs-on: macos-14\n    steps:\n      - run: grep -P a', ['macOS refused']],
])('%j is compared only where it can run', (line, expected) => {
  const { rows, coverage } = compare(line);
  expect(rows.map(({ title, verdict }) => `${title} ${verdict.kind}`)).toEqual(expected);
  expect(coverage.skipped.map(({ name }) => name)).toEqual(line.includes('debian') ? ['grep'] : []);
});

describe('macOS and Alpine, held against GNU', () => {
  test.each([
    [`grep foo | sed 's/o/0/'`, 'same same', ''],
    [String.raw`gsed 's/\s//'`, 'same same', ''],
    [`sed '$!N;P;D'`, 'same same', ''],
    [`sed -n '/d/{s///;p;}'`, 'same same', ''],
    [String.raw`sed 's/\s/_/'`, 'differs same', 'macOS sed reads `\\s`'],
    [String.raw`grep o | sed 's/o/\U&/'`, 'differs differs', '`\\U`'],
    [String.raw`grep -c '\d'`, 'differs differs', '`\\d`'],
    [`sed 'N;s/x//'`, 'differs same', 'On the last line'],
    [`sed -E 's/(Jan|January)(.*)/\\2/'`, 'differs differs', 'GNU uses the first split'],
    [`sed '2,9c\\\nx'`, 'differs same', 'even if the input ends before the end of the range'],
    [String.raw`sed -e '1a\' -e text`, 'refused same', 'does not read the next `-e` as the text of `a`'],
    [String.raw`sed -e '1i\' -e d`, 'differs same', 'It runs that argument as commands'],
    [String.raw`sed 's/o/\x26/'`, 'differs differs', 'reads `\\x26` as the whole match'],
    [`sed -n '1d;1,2p'`, 'differs same', 'the range `1,2`'],
    [`sed '/d/{p}'`, 'refused same', 'needs a `;`'],
    [`sed -i 's/a/b/' f`, 'refused same', 'suffix'],
    [`sed -i -E 's/(a)/\\1/' f`, 'refused same', 'reads the `-E` after `-i`'],
    [`sed -i -e 's/a/b/' f`, 'misreads same', 'leaves a backup file'],
    [`sed -i '' 's/a/b/' f`, 'runs same', ''],
    ['grep -rl foo .', 'same same', ''],
    ['find . -regextype sed -regex a', 'refused refused', '`-regextype`'],
    ['grep -P a', 'refused refused', 'no option `-P`'],
    [String.raw`sed 's/x\+/_/'`, 'fragile same', '`\\+`'],
    [String.raw`grep o | jq | sed 's/\s//'`, 'misreads same', '`\\s`'],
    [String.raw`awk '/\s/'`, 'differs same differs', 'macOS awk'],
    [`awk '{ print $1 }'`, 'same same', ''],
    [`awk '/l{2}|o{1}/'`, 'same same differs', 'mawk'],
    [`awk 'BEGIN { print 2 ^ 31 }'`, 'same same differs', 'mawk prints an integer of 2147483648 or more'],
    [`awk '{ print gensub(/o/, 0, 1) }'`, 'refused same refused', 'has no function `gensub`'],
    [`mawk '/o{1}/'`, 'same same', ''],
    [`grep -Eo 'o*?b'`, 'fragile same', 'as lazy'],
    [`grep -Eo '(o+?)+'`, 'unknown same', 'cannot tell which text it matches'],
    [`LC_ALL=en_US.UTF-8 awk '/[ -~]/'`, 'unknown unknown', 'depends on the locale'],
    ['LC_COLLATE=en_US.UTF-8; [[ $x =~ [A-z] ]]', 'unknown unknown', 'depends on the locale'],
    ['sed "$command"', 'unknown unknown', '`$command`'],
  ])('%s: %s', (line, expected, reason) => {
    const comparison = compare(line);
    expect(kinds(comparison)).toBe(expected);
    expect(reasons(comparison)).toContain(reason);
  });

  test('the first line that differs is given, with the stretch marked', () => {
    expect(compare(String.raw`sed '2s/\s5/_/'`).rows[0].verdict).toMatchObject({
      where: 'Output line 2',
      expected: { text: '  January_', marks: [[9, 10]] },
      actual: { text: '  January 5', marks: [[9, 11]] },
    });
  });

  test('a line that is not finished, or has no pattern, is not compared', () => {
    expect([`grep 'a`, 'ls -l'].map((line) => compare(line).rows)).toEqual([[], []]);
  });

  test('only the start of a long subject is compared, and that is said', () => {
    expect(compare('grep -q a', 'gnu', `${'a'.repeat(9999)}\n`.repeat(200)).triedLines).toBe(110);
    expect(kinds(compare('grep -q a', 'gnu', 'a'.repeat(2e6)))).toBe('unknown unknown');
  });
});

describe('Make portable', () => {
  test.each([
    [String.raw`sed 's/\s\+/_/'`, String.raw`sed 's/[[:space:]]\{1,\}/_/'`],
    [String.raw`sed 's/[ \t]/_/g'`, `sed 's/[[:blank:]]/_/g'`],
    [String.raw`sed -n '/o\|z/s/\(a\)(*/\1/p'`, String.raw`sed -E -n '/o|z/s/(a)\(*/\1/p'`],
    [String.raw`sed -nE 's/(o)\1/x/p'`, String.raw`sed -n 's/\(o\)\1/x/p'`],
    [String.raw`sed ':a;N;$!ba;s/\n/ /g'`, String.raw`sed -e ':a' -e '$q;N;$!ba' -e 's/\n/ /g'`],
    [String.raw`sed '/\&/{p}' f > g`, String.raw`sed '/\&/{p;}' f > g`],
    [`sed '1a hello'`, `sed '1a\\\nhello\n'`],
    [String.raw`sed -e '1i\' -e d`, `sed -e '1i\\\nd\n'`],
    [String.raw`sed 's/o/\x26/'`, String.raw`sed 's/o/\&/'`],
    [String.raw`RUN sed '/d/{b};p' f`, String.raw`RUN sed -e '/d/{b' -e '};p' f`],
    [`sed '/jan/Id'`, `sed '/[jJ][aA][nN]/d'`],
    [`sed 's/a/b/p' --quiet`, `sed -n 's/a/b/p'`],
    [String.raw`re='^\s+'; [[ $x =~ $re ]]`, `re='^[[:space:]]+'; [[ $x =~ $re ]]`],
    [String.raw`awk '/\w\s/ { print }'`, `awk '/[[:alnum:]_][[:space:]]/ { print }'`],
    ['paste -sd,', 'paste -sd, -'],
    ['grep o f | paste -s -d , >out', 'grep o f | paste -s -d , - >out'],
    ['grep --max-count=1 -2 d', 'grep -m 1 -C 2 d'],
    [`grep -E 'f\\(\\) {'`, String.raw`grep -E 'f\(\) \{'`],
  ])('%s', (line, portable) => {
    expect(compare(line).portable).toMatchObject({ rewrite: { line: portable }, keeps: 'GNU' });
    expect(kinds(compare(portable))).toBe(line.startsWith('RUN') ? 'same' : 'same same');
  });

  test('says so where only the padding of wc is in the way', () =>
    expect(compare(String.raw`grep -P '" 5\d\d ' f | wc -l`).portable.reason).toBe(
      'The other parts can be rewritten, but the output would still differ on macOS, so Leftmost offers no rewrite. ' +
        'macOS wc puts spaces before a count to make it eight columns wide. The other systems do not.',
    ));

  test('keeps the reading of the system that understands the line', () => {
    expect(compare(String.raw`grep -E '\d+'`).portable).toMatchObject({
      rewrite: { line: `grep -E '[0-9]+'` },
      keeps: 'macOS',
    });
    expect(compare(String.raw`sed 's/\s/_/'`, 'macos').portable.keeps).toBe('GNU');
  });

  test.each([
    [`sed -i 's/a/b/' f`, '`sed -i` has no portable form'],
    [String.raw`sed 's/\bfoo/x/'`, 'A word boundary has no portable form'],
    [String.raw`sed 's/o/\u&/'`, '`\\u` is not portable'],
    [`sed '0,/o/d'`, 'line 0'],
    [`grep -oP 'a|ab'`, 'Only GNU grep has `-P`'],
    [`sed -E 's/(Jan|January)(.*)/\\2/'`, 'found no rewrite'],
    [String.raw`sed "s/\s/$x/"`, 'only if it can run'],
    [`RUN sed -e /x/Id -e '1a hello' f`, 'a Dockerfile’s `RUN`'],
    [`FROM alpine\nRUN true && sed -e /x/Id -e '1a hello' f`, 'a Dockerfile’s `RUN`'],
    [`- run: sed '1a hello' f`, 'a workflow’s `run:`'],
    [`run: |\n  sed '1a hello' f`, 'a workflow’s `run:`'],
    [`all: f\n\tsed '1a hello' f`, 'a Makefile'],
    [`0 3 * * * cat f | sed '1a hello'`, 'a crontab'],
    [`cat <<END\n$(sed '1a hello' f)\nEND`, 'a here-document'],
    [String.raw`x=b; sed -e '1a\' -e "$x"`, 'cannot be joined'],
    [String.raw`sed '9a a\x00b'`, 'no escape for that character'],
    [String.raw`LC_ALL=C sed 's/#/\o303\o251/'`, 'no escape for that character'],
    ['sed --follow-symlinks -i.bak p f', '`--follow-symlinks` is not portable'],
    ['grep -i --no-ignore-case 12', '`--no-ignore-case`'],
    [String.raw`expr "$x" : 'a\(\|b\)c'`, 'not been tested with the real tools'],
  ])('%s has none', (line, reason) => expect(compare(line).portable.reason).toContain(reason));
});

describe.each([
  ['constructs', recording('constructs'), 134],
  ['one-liners', sharedCases('commands/one-liners.jsonl'), 30],
])('on the recorded %s', (_, cases, rewritten) => {
  test.skipIf(!cases)(
    'no verdict is wrong, each difference has its cause, and each rewrite keeps its word',
    { tags: ['long'] },
    () => {
      const faults = [];
      let rewrites = 0;
      for (const { command, input, gnu, macos = gnu, alpine = gnu } of cases) {
        const real = { GNU: gnu, macOS: macos, Alpine: alpine };
        const { rows, portable } = compare(command, 'gnu', input);
        for (const { title, verdict } of rows) {
          const isSame = JSON.stringify(real[title]) === JSON.stringify(gnu);
          const truth = isSame
            ? ['same', 'fragile']
            : [real[title].error ? 'refused' : gnu.error ? 'runs' : 'differs'];
          if (![...truth, 'unknown'].includes(verdict.kind) || verdict.cause === null)
            faults.push({ command, title, verdict });
        }
        if (!portable?.rewrite) continue;
        rewrites++;
        for (const system of SYSTEMS)
          expect(runCommand(portable.rewrite.line, input, system), command).toEqual(real[portable.keeps]);
      }
      expect(faults).toEqual([]);
      expect(rewrites).toBe(rewritten);
    },
  );
});

test.each([
  ['\u200b', 'The text contains U+200B, and'],
  ['é', 'The text contains “é” (U+00E9), and'],
])('a doubt about %j quotes the character only if it can be seen', (char, words) => {
  expect(runCommand("grep '[[=e=]]'", `${char}\n`, 'macos').unknown).toContain(words);
});
