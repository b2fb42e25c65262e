import fc from 'fast-check';
import { expect, test } from 'vitest';
import { backrefPatterns, minimalPatterns, patterns, runs, subjects } from '../testing/arbitraries.ts';
import { perl, spansText } from '../testing/oracles.ts';
import { firstMatch } from '../testing/run.ts';
import { hasCommands } from '../testing/system.ts';
import { Backtracker } from './backtrack.ts';
import { perlGroups } from './perl.ts';

const GNU = { dialect: 'gnu' };
const hasPerl = hasCommands('perl');

const EXAMPLES = [
  ['(a|ab)(c|bcd)(d*)', 'abcd', '(0,4)(0,1)(1,4)(4,4)'],
  ['sun|sunset', 'sunset', '(0,3)'],
  ['((x)|y)+', 'xxy', '(0,3)(2,3)(1,2)'],
  ['(in|int)(e|teg)?(.*)', 'integer', '(0,7)(0,2)(2,5)(5,7)'],
  ['(a(b)?)+', 'aba', '(0,3)(2,3)(?)'],
  ['(a(bc|de)*)+', 'abca', '(0,4)(3,4)(?)'],
  ['(a(b+)?)+', 'aba', '(0,3)(2,3)(1,2)'],
  ['(a*)*', 'aa', '(0,2)(2,2)'],
  ['(a|ab)b?\\1', 'abab', '(0,3)(0,1)'],
];

test.each(EXAMPLES)('Perl on %s and %s', (pattern, subject, groups) => {
  expect(spansText(perlGroups(firstMatch(pattern, subject, GNU).runner, 0))).toBe(groups);
});

function agreesWithPerl(examples, pattern, options) {
  const cases = [
    ...examples.map(([pattern, subject]) => ({ pattern, subject })),
    ...fc.sample(fc.record({ pattern, subject: subjects('aaabb ') }), runs(2500)),
  ];
  const real = perl(cases);
  const compared = cases.flatMap(({ pattern, subject }, i) => {
    const { runner, match } = firstMatch(pattern, subject, options);
    const groups = match && perlGroups(runner, match.start);
    // Perl can find an earlier match, through a back reference to a group that POSIX has unset.
    return groups && (!runner.program.root.needsSearch || real[i].startsWith(`(${match.start},`))
      ? [{ pattern, subject, ours: spansText(groups), real: real[i] }]
      : [];
  });
  expect(compared.length).toBeGreaterThan(cases.length / 3);
  expect(compared.filter(({ ours, real }) => ours !== real)).toEqual([]);
}

test.skipIf(!hasPerl)('it gives the groups that the real perl does', () => {
  const pattern = fc.oneof(patterns(['a', 'a', 'b', '.', '[ab]'], ['^', '$', '\\b']), backrefPatterns);
  agreesWithPerl(EXAMPLES, pattern, GNU);
});

const MINIMAL = { dialect: 'posix2024' };
const LAZY_EXAMPLES = [
  ['a+?(a|aa)', 'aaa', '(0,2)(1,2)'],
  ['(ab|a)+?', 'abab', '(0,2)(0,2)'],
  ['(a+?)+', 'aaa', '(0,3)(2,3)'],
  ['(a){0,2}?(a*)', 'aa', '(0,2)(?)(0,2)'],
];

test.each(LAZY_EXAMPLES)('Perl on the lazy %s and %s', (pattern, subject, groups) => {
  expect(spansText(perlGroups(firstMatch(pattern, subject, MINIMAL).runner, 0))).toBe(groups);
});

test.skipIf(!hasPerl)('it gives the groups that the real perl does for lazy repetitions', () => {
  agreesWithPerl(LAZY_EXAMPLES, minimalPatterns(['a', 'a', 'b', '.', '[ab]'], ['^', '$']), MINIMAL);
});

test.each(['a+?', 'a++', '(a*|b*){1,2}', '((a(b){0})?(\\3)*){2}'])('it does not guess at %s', (pattern) => {
  expect(perlGroups(firstMatch(pattern, 'aa', GNU).runner, 0)).toBeUndefined();
});

test('with groups unset on each iteration it agrees with RegExp, where no repetition has a body that can be empty', () => {
  fc.assert(
    fc.property(
      patterns(['a', 'b', '.', '[ab]'], ['^', '$', '\\b']),
      subjects('aab '),
      (pattern, subject) => {
        const { runner, match } = firstMatch(pattern, subject, GNU);
        const repeats = runner.program.nfa.fragments.filter(({ node }) => node.type === 'repeat');
        fc.pre(match !== null && repeats.every(({ children }) => children[0].minLength > 0));
        const wanted = Array.from(new RegExp(pattern, 'd').exec(subject).indices, (span) => span ?? null);
        if (wanted.length <= 10)
          expect(new Backtracker(runner, { unsetGroups: true }).matchAt(match.start)).toEqual(wanted);
      },
    ),
    runs(1000),
  );
});

test('it gives up, and does not hang, on a match that is too long', () => {
  expect(perlGroups(firstMatch('(a|b)*', 'a'.repeat(500_000)).runner, 0)).toBeUndefined();
});
