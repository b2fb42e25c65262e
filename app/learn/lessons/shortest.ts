/** The lazy repetitions of POSIX.1-2024. */
import type { Lesson } from './types.ts';
import { r } from './writing.ts';

const dialect = 'posix2024';

export const SHORTEST: Lesson[] = [
  {
    id: 'shortest',
    title: 'The shortest match',
    text: [
      'Since the standard of 2024, a `?` after a repetition in an ERE makes it lazy. The standard calls that minimal. So you can write `*?` or `+?` or `??` or `{2,5}?`. A lazy repetition takes the shortest text that still lets the whole pattern match. This lesson has POSIX 2024 switched on. You can find that switch under Options.',
      'The match still starts as early as it can, and the rest of the pattern is still as long as it can be. Perl differs there: it takes the first way that works.',
      'Few tools have it yet. gawk 5.4 and macOS grep do. GNU grep and sed read `.*?` as `.*`, with no error. So where one character ends the text, a list such as `[^>]*` is safer. And do not repeat a lazy repetition, as in `(a+?)+`: the tools disagree on that.',
    ],
    example: {
      pattern: '<!--.*?-->',
      options: { dialect },
      lines: ['«<!-- a-b > c -->» text «<!-- end -->»'],
      look: 'The Why tab shows the shorter texts that fail, and a longer one that was possible. Remove the `?`, and the two comments become one match.',
      sight: 'why',
    },
    exercises: [
      {
        kind: 'predict',
        id: 'shortest-goes-on',
        title: 'Short, but long enough',
        pattern: '<.*?>!',
        dialect,
        group: 0,
        marked: '«<a> <b>!» <c>!',
        hint: 'Settle the start first. Then find the first place where `>!` fits.',
        explanation:
          'The match starts at the first `<`. No `!` follows the first `>`, so `.*?` goes on to the second. `<b>!` is shorter, but it starts later.',
      },
      {
        kind: 'pattern',
        id: 'each-comment',
        title: 'One comment at a time',
        dialect,
        task: 'This should match each comment by itself, from a `/*` to the next `*/`. It runs on too far.',
        start: r`/\*.*\*/`,
        matches: ['«/* x */» a = 1; «/* y */»', '«/* 2 * 3 / 4 */» b', '«/**/» c «/* d **/»'],
        rejects: ['/* not closed', 'a /*/ b'],
        must: r`/\*.*\*/`,
        hint: 'One more character makes `.*` stop as soon as it can.',
        solution: r`/\*.*?\*/`,
        moral: 'Two characters end a comment, so a list such as `[^*]*` cannot do this job alone.',
      },
      {
        kind: 'pattern',
        id: 'first-separator',
        title: 'Up to the first separator',
        dialect,
        task: 'Find the first colon that has a space after it. Capture all the text before that colon as group 1.',
        matches: [
          ['db:5432: error: no reply', 'db:5432'],
          ['disk: full', 'disk'],
        ],
        rejects: ['at 10:30', 'no separator'],
        must: '^[^:].*: .',
        may: ': ',
        hint: 'Group 1 may hold a colon, so `[^:]*` will not do. Make it as short as it can be.',
        solution: '(.*?): .*',
        moral:
          'What follows tells a lazy repetition where to stop. At the very end of a pattern, `.*?` takes nothing.',
      },
      {
        kind: 'predict',
        id: 'shortest-then-longest',
        title: 'The rest is still longest',
        pattern: 'a+?(a|aa)',
        dialect,
        group: 0,
        marked: '«aaa»a',
        hint: 'Settle `a+?` first. Then the group takes the longer branch.',
        explanation:
          '`a+?` takes one `a`, and the group takes `aa`. Perl would take the first branch, and match only `aa`.',
      },
    ],
  },
];
