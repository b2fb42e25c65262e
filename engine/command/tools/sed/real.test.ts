/** Generated scripts, beside the real seds. No script holds the letters of `e`, `r` or `w`, even as text. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../testing/arbitraries.ts';
import { appleTools, hasCommands, hasGnuTools, run } from '../../../testing/system.ts';
import { besideReal } from '../../testing/calls.ts';
import { readCall } from '../../pipeline/readCall.ts';
import { sed } from './index.ts';

const pick = (words) => fc.constantFrom(...words.split(' '));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const mostly = (usual, rare, weight = 5) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const nothing = fc.constant('');

const regex = mostly(
  pick(
    String.raw`a b ^a b$ . a* ^ $ ^$ [ab] [^a] \(a\)\(b*\) \(.\)\1 \n a\nb .*\n [/] \/ [[:alpha:]/] \t \<a a\{2\} [\n] x* (a) a+`,
  ),
  nothing,
  12,
);
const replacement = fc
  .array(pick(String.raw`X Y & \& \1 \2 \0 \n \t \\ \/ \U \L \u \l \E \x41 \d038 \o134 \cA aB ` + '\\\n'), {
    maxLength: 3,
  })
  .map((parts) => parts.join(''));
const single = fc.oneof(
  pick('1 2 3 4 $'),
  joined(fc.constant('/'), regex, mostly(fc.constant('/'), pick('/I /M'))),
  mostly(pick('2 3'), pick('0 1~2 0~3 2~0 \\,a,'), 1),
);
const address = joined(
  fc.oneof(
    nothing,
    nothing,
    single,
    joined(
      single,
      mostly(fc.constant(','), fc.constant(' , '), 12),
      mostly(single, pick('+1 +0 +2 ~2 ~3'), 3),
    ),
  ),
  mostly(nothing, fc.constantFrom('!', ' ! ')),
);
const substitution = joined(
  fc.constant('s/'),
  regex,
  fc.constant('/'),
  replacement,
  fc.constant('/'),
  fc.oneof(nothing, pick('g g p 2 gp 2g g2 I Mg 3p')),
);
const action = fc.oneof(
  substitution,
  substitution,
  pick('p d D g G h H n N N P x ='),
  pick('p d D g G h H n N N P x ='),
  pick(String.raw`l q Q q3 z F l5 y/ab/ba/ y/a\n/\t\\/ b t T bx tx Tx`),
  joined(
    pick('a i c'),
    fc.constantFrom(
      ' X',
      '\\\nX',
      '\\\n  X',
      '\\X',
      'X\\tY\\\nZ',
      '\\  X',
      '\\',
      ' X\\',
      '\\\0p',
      '\\\nX\\\0d',
    ),
    fc.constant('\n'),
  ),
);
const separator = mostly(fc.constant(';'), fc.constantFrom('\n', ' ; ', '\0'), 2);
const list = (command) =>
  fc.array(joined(command, separator), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
const simple = joined(address, action);
const script = joined(
  list(mostly(simple, joined(address, fc.constant('{'), list(simple), fc.constant('}')))),
  fc.constantFrom('', ':x', ':x;p'),
);

/** One slip of the hand, which is how most refusals come about. */
const slipped = fc
  .tuple(script, fc.nat(), fc.nat(1), fc.constantFrom('', ...' ;{}/\\!#,\n[1'))
  .map(([text, at, cut, put]) => {
    const index = at % (text.length + 1);
    return text.slice(0, index) + put + text.slice(index + cut);
  });

const line = pick('a b ab ba aab A a/b aa\tb x é abab ');
const input = joined(
  fc.array(line, { maxLength: 7, size: 'max' }).map((lines) => lines.join('\n')),
  mostly(fc.constant('\n'), fc.constantFrom('', '\0a\n'), 3),
);

/** A NUL in a generated script is where the next `-e` begins. */
const trials = fc
  .tuple(
    fc.subarray(['-n', '-E'], { maxLength: 1 }),
    mostly(fc.constant([]), fc.constantFrom(['-z'], ['-s'], ['-l', '4']), 8),
    mostly(script, slipped, 2),
    input,
  )
  .filter(([, , text]) => !/[erw]/i.test(text.replace(/\\E/g, '')))
  .map(([common, rare, text, input]) => ({
    args: [...common, ...rare, ...text.split('\0').flatMap((piece) => ['-e', piece])],
    input,
  }));

/** `running` is the share of the scripts that the real sed must accept. */
function compare(system, program, running = 0.3) {
  const sample = fc.sample(trials, runs(500));
  const report = besideReal(
    sample,
    (args) => readCall(sed, { name: 'sed', args }, system),
    ({ args, input }) => run(program[0], [...program.slice(1), ...args], input),
    (status, stderr) => status !== 0 && stderr !== '',
  );
  expect(report.wrong.slice(0, 8)).toEqual([]);
  expect(report.known / sample.length).toBeGreaterThan(0.9);
  expect(report.ran / sample.length).toBeGreaterThan(running);
}

describe('generated scripts', () => {
  test.skipIf(!hasGnuTools)('do what they do in GNU sed', () => compare('gnu', ['sed']));

  // Debian's BusyBox is linked to glibc, so it is an oracle only where glibc and musl agree.
  // `BUSYBOX` may name one that is built on musl.
  const busybox = process.env.BUSYBOX ?? 'busybox';
  test.skipIf(!hasCommands(busybox))('do what they do in BusyBox', () => compare('alpine', [busybox, 'sed']));

  const apple = appleTools();
  test.skipIf(!apple)('do what they do in Apple’s sed', () => compare('macos', [`${apple}/sed`], 0.2));
});
