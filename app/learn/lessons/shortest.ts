/** The lazy repetitions of POSIX.1-2024. */
import { msg } from '../../../engine/message.ts';
import type { Lesson } from './types.ts';
import { r } from './writing.ts';

const dialect = 'posix2024';

export const SHORTEST: Lesson[] = [
  {
    id: 'shortest',
    title: msg`The shortest match`,
    text: [
      msg(
        'Since POSIX 2024, a `?` after a repetition in an ERE makes the repetition lazy. The standard calls it minimal. You can write `*?` or `+?` or `??` or `{2,5}?`. A lazy repetition matches the shortest text that still lets the whole pattern match. In this lesson, “Lazy repetition (POSIX 2024)” is turned on under Options.',
      ),
      msg`The match still starts as early as possible, and the rest of the pattern still matches as much as possible. Perl is different: it uses the first way to match that works.`,
      msg(
        'Few tools support lazy repetition yet. gawk 5.4 and macOS grep support it. GNU grep and sed read `.*?` as `.*`, and report no error. So when a single character ends the text, a bracket expression such as `[^>]*` is safer. Do not repeat a lazy repetition, as in `(a+?)+`, because the tools disagree on the result.',
      ),
    ],
    example: {
      pattern: '<!--.*?-->',
      options: { dialect },
      lines: ['«<!-- a-b > c -->» text «<!-- end -->»'],
      look: msg(
        'The Why tab shows the shorter texts that fail, and a longer one that was possible. Remove the `?`, and the two comments become one match.',
      ),
      sight: 'why',
    },
    exercises: [
      {
        kind: 'predict',
        id: 'shortest-goes-on',
        title: msg`Short, but long enough`,
        pattern: '<.*?>!',
        dialect,
        group: 0,
        marked: '«<a> <b>!» <c>!',
        hint: msg('First find the earliest start. Then find the first place where `>!` matches.'),
        explanation: msg(
          'The match starts at the first `<`. No `!` follows the first `>`, so `.*?` continues to the second `>`. `<b>!` is shorter, but it starts later.',
        ),
      },
      {
        kind: 'pattern',
        id: 'each-comment',
        title: msg`One comment at a time`,
        dialect,
        task: msg(
          'This pattern should match each comment separately, from a `/*` to the next `*/`. But its match is too long.',
        ),
        start: r`/\*.*\*/`,
        matches: ['«/* x */» a = 1; «/* y */»', '«/* 2 * 3 / 4 */» b', '«/**/» c «/* d **/»'],
        rejects: ['/* not closed', 'a /*/ b'],
        must: r`/\*.*\*/`,
        hint: msg('One more character makes `.*` stop as soon as it can.'),
        solution: r`/\*.*?\*/`,
        moral: msg('Two characters end a comment, so a bracket expression such as `[^*]*` is not enough.'),
      },
      {
        kind: 'pattern',
        id: 'first-separator',
        title: msg`Up to the first separator`,
        dialect,
        task: msg`Find the first colon that has a space after it. Capture all the text before that colon as group 1.`,
        matches: [
          ['db:5432: error: no reply', 'db:5432'],
          ['disk: full', 'disk'],
        ],
        rejects: ['at 10:30', 'no separator'],
        must: '^[^:].*: .',
        may: ': ',
        hint: msg(
          'Group 1 may contain a colon, so `[^:]*` does not work. Make the group as short as possible.',
        ),
        solution: '(.*?): .*',
        moral: msg(
          'The part after a lazy repetition decides where the repetition stops. At the very end of a pattern, `.*?` matches empty text.',
        ),
      },
      {
        kind: 'predict',
        id: 'shortest-then-longest',
        title: msg`The rest is still longest`,
        pattern: 'a+?(a|aa)',
        dialect,
        group: 0,
        marked: '«aaa»a',
        hint: msg('First decide what `a+?` matches. Then the group uses the longer alternative.'),
        explanation: msg(
          '`a+?` matches one `a`, and the group captures `aa`. Perl would use the first alternative, and match only `aa`.',
        ),
      },
    ],
  },
];
