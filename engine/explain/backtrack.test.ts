import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patterns, runs, subjects } from '../testing/arbitraries.ts';
import { firstMatch } from '../testing/run.ts';
import { Backtracker, perlGroups } from './backtrack.ts';

const GNU = { dialect: 'gnu' };

test.each([
  [
    '(a|ab)(c|bcd)(d*)',
    'abcd',
    [
      [0, 4],
      [0, 1],
      [1, 4],
      [4, 4],
    ],
  ],
  ['sun|sunset', 'sunset', [[0, 3]]],
  // These two are Perl's and not JavaScript's: groups keep old iterations, and a loop may end on an empty one.
  [
    '(a(b)?)+',
    'aba',
    [
      [0, 3],
      [2, 3],
      [1, 2],
    ],
  ],
  [
    '(a*)*',
    'aa',
    [
      [0, 2],
      [2, 2],
    ],
  ],
  [
    '(a|ab)b?\\1',
    'abab',
    [
      [0, 3],
      [0, 1],
    ],
  ],
])('Perl on %s and %s', (pattern, subject, groups) => {
  expect(perlGroups(firstMatch(pattern, subject, GNU).runner, 0)).toEqual(groups);
});

test('it agrees with RegExp, where no repetition has a body that can be empty', () => {
  fc.assert(
    fc.property(
      patterns(['a', 'b', '.', '[ab]'], ['^', '$', '\\b']),
      subjects('aab '),
      (pattern, subject) => {
        const { runner, match } = firstMatch(pattern, subject, GNU);
        const repeats = runner.program.nfa.fragments.filter(({ node }) => node.type === 'repeat');
        fc.pre(match !== null && repeats.every(({ children }) => children[0].minLength > 0));
        const wanted = Array.from(new RegExp(pattern, 'd').exec(subject).indices, (span) => span ?? null);
        // JavaScript unsets groups on each iteration. Perl does not, so it may only have more of them set.
        if (wanted.length <= 10)
          expect(new Backtracker(runner, { unsetGroups: true }).matchAt(match.start)).toEqual(wanted);
        expect(perlGroups(runner, match.start).map((span, group) => wanted[group] && span)).toEqual(wanted);
      },
    ),
    runs(1000),
  );
});

test('it gives up, and does not hang, on a match that is too long', () => {
  expect(perlGroups(firstMatch('(a|b)*', 'a'.repeat(500_000)).runner, 0)).toBeUndefined();
});
