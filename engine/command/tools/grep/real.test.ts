/** Generated calls, beside the real greps. Those of Alpine are in `recordings/generated-grep.jsonl`. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../testing/arbitraries.ts';
import { appleTools, hasGnuTools, run } from '../../../testing/system.ts';
import { besideReal } from '../../testing/calls.ts';
import { readCall } from '../../pipeline/readCall.ts';
import { grep } from './index.ts';

const pick = (words) => fc.constantFrom(...words.split(' '));

const common = pick('-i -v -w -x -o -o -c -n -E -F -A1 -B1 -C1 -m1 -m2 -H -on -ow');
const rare = fc.constantFrom(
  ...'-q -l -L -b -h -s -z -Z -a -I -G -y -2 -A0 -m0 -B2 -k --null --count --max-count=1 --only --inv --no --line --context=1'
    .split(' ')
    .map((option) => [option]),
  ...[
    '--color=always',
    '--color=never',
    '--color',
    '--label=x',
    '--no-group-separator',
    '--group-separator=#',
    '--no-ignore-case',
  ].map((option) => [option]),
  ['-A', '2'],
  ['-m', 'x'],
  ['--exclude-dir', 'a'],
  ['--binary-files', 'text'],
);
const options = fc.array(
  fc.oneof({ arbitrary: common.map((option) => [option]), weight: 2 }, { arbitrary: rare, weight: 1 }),
  { maxLength: 4 },
);
const pattern = fc
  .array(pick(String.raw`a a b ab A . a* b* [ab] [^a] ^ $ - _ é \< \> \(a\)\1 \(a\|ab\) (a|ab) a-* .*`), {
    maxLength: 3,
  })
  .map((parts) => parts.join(''));
const patterns = fc.oneof(
  pattern.map((text) => ['--', text]),
  fc.array(pattern, { minLength: 1, maxLength: 3 }).map((texts) => texts.flatMap((text) => ['-e', text])),
  fc.tuple(pattern, pattern).map((texts) => ['-e', texts.join('\n')]),
);
const line = fc.string({ unit: fc.constantFrom(...'aaabbA -_é'), maxLength: 7 });
const input = fc
  .tuple(fc.array(line, { maxLength: 8, size: 'max' }), fc.constantFrom('\n', '\n', '\n', '\n', '', '\0a\n'))
  .map(([lines, end]) => lines.join('\n') + end);
const trials = fc
  .tuple(options, patterns, input)
  .map(([options, patterns, input]) => ({ args: [...options.flat(), ...patterns], input }));

function compare(system, program, bytes = false) {
  const sample = fc.sample(trials, runs(400));
  const report = besideReal(
    sample,
    (args) => readCall(grep, { name: 'grep', args, bytes }, system),
    ({ args, input }) => run(program[0], [...program.slice(1), ...args], input),
    (status) => status === 2,
  );
  expect(report.wrong.slice(0, 8)).toEqual([]);
  // The inputs hold `é`, and Apple's classes outside ASCII are not known.
  expect(report.known / sample.length).toBeGreaterThan(system === 'macos' ? 0.8 : 0.9);
  expect(report.ran / sample.length).toBeGreaterThan(0.5);
}

describe('generated calls', () => {
  test.skipIf(!hasGnuTools)('do what they do in GNU grep', () => compare('gnu', ['grep']));
  test.skipIf(!hasGnuTools)('do what they do in the C locale', () =>
    compare('gnu', ['env', 'LC_ALL=C', 'grep'], true),
  );

  const apple = appleTools();
  test.skipIf(!apple)('do what they do in Apple’s grep', () => compare('macos', [`${apple}/grep`]));
});
