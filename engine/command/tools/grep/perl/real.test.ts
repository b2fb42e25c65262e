/** Generated `-P` patterns, beside GNU grep. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../../testing/arbitraries.ts';
import { hasGnuTools, run } from '../../../../testing/system.ts';
import { runCommand } from '../../../index.ts';
import { readCall } from '../../../pipeline/readCall.ts';
import { besideReal } from '../../../testing/calls.ts';
import { grep } from '../index.ts';

const pick = (words) => fc.constantFrom(...words.split(' '));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const often = (weight, arbitrary) => ({ weight, arbitrary });

const bracket = joined(
  pick('[ [ [^'),
  fc
    .array(
      pick(
        String.raw`a b A 1 é € a-b 0-9 - \d \w \s \W \S \] \x00-\x7f [:alpha:] [:upper:] [:^digit:] [:punct:] ^`,
      ),
      {
        minLength: 1,
        maxLength: 3,
      },
    )
    .map((members) => members.join('')),
  pick(']'),
);
const single = fc.oneof(
  often(6, pick(String.raw`a a a b b A 1 = - . . \d \w \s é`)),
  often(1, pick(String.raw`\D \W \S \h \H \N \R \n \t \. \x61 \x{e9} \Qa.\E \040 É { ] \1 \1 \g{-1} \k<n>`)),
  often(1, bracket),
);
const repetition = joined(pick('* * + + ? {2} {1,2} {0,2} {2,}'), fc.constantFrom('', '', '', '?', '?', '+'));
const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie('branch'), { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|')),
  branch: fc.array(tie('item'), { minLength: 1, maxLength: 3 }).map((items) => items.join('')),
  group: joined(pick('( ( ( (?: (?: (?> (?i: (?<n>'), tie('pattern'), fc.constantFrom(')', ')', ')', '|)')),
  item: fc.oneof(
    { maxDepth: 2 },
    often(8, single),
    often(7, joined(single, repetition)),
    often(3, pick(String.raw`^ $ \b \b \B \K \K \A \z \Z (?i) (?-i) (?s) (?m) (?x) (?#a)`)),
    often(2, tie('group')),
    often(2, joined(tie('group'), repetition)),
    often(1, joined(pick('(?= (?!'), tie('pattern'), pick(')'))),
    often(1, joined(pick('(?<= (?<!'), single, fc.oneof(single, pick(String.raw`|ab \b {2} +`)), pick(')'))),
  ),
}));
/** Mostly faults. */
const scramble = fc
  .array(pick(String.raw`a 1 ( ) (? [ ] [: :] { } , * + ? | \ - ^ \Q \E < = # :`), { maxLength: 6 })
  .map((parts) => parts.join(''));
const line = fc.oneof(
  often(8, fc.string({ unit: fc.constantFrom(...'aaabbA1 =-.'), maxLength: 8 })),
  often(1, fc.string({ unit: fc.constantFrom(...'aab1 \t\réÉ€٣😀'), maxLength: 6 })),
);
const trials = fc
  .tuple(
    fc.constantFrom('-oP', '-obP', '-onP', '-P'),
    fc.array(pick('-i -i -w -x -v -c -z -z --color=always'), { maxLength: 2 }),
    fc.oneof(often(9, pattern), often(1, scramble)),
    fc.array(line, { minLength: 3, maxLength: 8 }),
  )
  .map(([mode, options, text, lines]) => ({
    args: [mode, ...options, '-e', text],
    input: `${lines.join('\n')}\n`,
  }));

describe.skipIf(!hasGnuTools)('generated patterns', () => {
  test.each(['C.UTF-8', 'C'])('do what they do in GNU grep, in the locale %s', (locale) => {
    const sample = fc.sample(trials, runs(300));
    const report = besideReal(
      sample,
      (args) => readCall(grep, { name: 'grep', args, bytes: locale === 'C' }, 'gnu'),
      ({ args, input }) => run('env', [`LC_ALL=${locale}`, 'grep', ...args], input),
      (status) => status === 2,
    );
    expect(report.wrong.slice(0, 8)).toEqual([]);
    expect(report.ran / sample.length).toBeGreaterThan(0.65);
  });
});

test.each([
  [String.raw`grep -oP 'id=\K\d+'`, 'id=1 id=22\n', '1\n22\n'],
  [String.raw`grep -oP '(?<=").*?(?=")'`, '"a" "b"\n', 'a\n \nb\n'],
  [String.raw`grep -oP '\b\w+'`, 'café ٣\n', 'caf\n'],
  [String.raw`grep -P '^(?<w>\w+) \k<w>$'`, 'a a\na b\n', 'a a\n'],
  [String.raw`grep -cP '^(a|b)*$'`, `${'ab'.repeat(20_000)}\n`, '1\n'],
])('%s prints what grep 3.8 prints', (command, input, output) => {
  expect(runCommand(command, input, 'gnu')).toEqual({ output, status: 0 });
});

test.each([
  [String.raw`grep -P '\p{L}'`, 'a', 'Leftmost cannot tell what'],
  [String.raw`grep -P '(a(?1)?b)'`, 'ab', 'Leftmost cannot tell what'],
  [String.raw`grep -P 'a(*SKIP)(*F)|b'`, 'ab', 'Leftmost cannot tell what'],
  [String.raw`grep -oP '\S+'`, 'café', 'outside ASCII'],
  [String.raw`grep -P '^(a+)+$'`, `${'a'.repeat(40)}b`, 'backtracks too much'],
  [String.raw`grep -P '((ab){99}){99}'`, 'ab', 'too large'],
])('we cannot tell what %s prints', (command, input, reason) => {
  expect(runCommand(command, input, 'gnu')).toEqual({ unknown: expect.stringContaining(reason) });
});

test.each(['macos', 'alpine'])('%s has no -P', (system) => {
  expect(runCommand('grep -P a', 'a\n', system)).toEqual({
    error: expect.stringContaining('no option `-P`'),
  });
});
