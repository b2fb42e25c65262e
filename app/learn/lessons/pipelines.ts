/** A regex picks the text out, and the filters sort it and count it. */
import { msg } from '../../../engine/message.ts';
import type { Lesson } from './types.ts';
import { inOrder, some } from './writing.ts';

const LOGINS = [
  'fail user=cy ms=95',
  'ok user=bo ms=1200',
  'fail user=ada ms=310',
  'fail user=cy ms=8',
  'ok user=cy ms=40',
];

const LOGIN = '(ok|fail) user=[a-z]+ ms=(0|[1-9][0-9]{0,5})';
const ANY_LOGINS = { lines: some(LOGIN) };

export const PIPELINES: Lesson[] = [
  {
    id: 'pipelines',
    title: msg`Pipelines`,
    text: [
      msg(
        'A `|` sends the output of one program to the next program. Each program is a stage, and only the first stage names the file. Often a regex extracts the text, and small tools do the rest.',
      ),
      msg(
        "`sort` sorts lines. With `-n` it compares numbers, with `-r` it reverses the order, and with `-u` it prints equal lines only once. `uniq` merges equal lines that are next to each other, and `uniq -c` also counts them. `head -n 3` keeps the first three lines, `wc -l` counts lines, and `cut -d' ' -f2` keeps field 2.",
      ),
      msg`Add one stage at a time. The row of stages under the command shows how many lines each stage prints. Click a stage to see those lines in the Output tab.`,
    ],
    example: {
      command: "grep -o 'user=[a-z]*' logins.log | sort | uniq -c",
      lines: LOGINS,
      prints: ['      1 user=ada', '      1 user=bo', '      3 user=cy'],
      look: msg(
        'Click `grep` and then `sort` in the row of stages. Then remove `sort |` from the command. Now `cy` appears twice, because its lines are not all next to each other.',
      ),
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'pipe-distinct',
        title: msg`Each name once`,
        task: msg(
          'Each line has a result, a user and a time. Print the names of the users who have the result `fail`. Print each name once, in alphabetical order.',
        ),
        file: 'logins.log',
        lines: LOGINS,
        prints: ['ada', 'cy'],
        inputs: ANY_LOGINS,
        hint: msg(
          'Select the lines with grep, keep only the name with sed or `cut`, and end with `sort -u`.',
        ),
        solution: "grep '^fail' logins.log | cut -d' ' -f2 | sed 's/user=//' | sort -u",
      },
      {
        kind: 'command',
        id: 'pipe-count',
        title: msg`Counted twice`,
        task: msg`This command should print how many different users there are. But its count is too high. Click each stage to see where it goes wrong.`,
        start: "grep -o 'user=[a-z]*' logins.log | uniq | wc -l",
        file: 'logins.log',
        lines: LOGINS,
        prints: ['3'],
        inputs: ANY_LOGINS,
        hint: msg('`uniq` compares each line only with the line before it.'),
        solution: "grep -o 'user=[a-z]*' logins.log | sort | uniq | wc -l",
      },
      {
        kind: 'command',
        id: 'pipe-largest',
        title: msg`The three slowest`,
        task: msg`Print the three largest times, as numbers only, with the largest first. A time that appears twice counts twice.`,
        file: 'logins.log',
        lines: LOGINS,
        prints: ['1200', '310', '95'],
        inputs: { lines: inOrder(LOGIN, LOGIN, some(LOGIN)) },
        hint: msg('Keep only the number. Without `-n`, `sort` compares text, and puts `95` after `1200`.'),
        solution: "sed 's/.*ms=//' logins.log | sort -rn | head -n 3",
      },
      {
        kind: 'command',
        id: 'pipe-most',
        title: msg`The most frequent user`,
        task: msg`One user has more lines than any other. Print only that user’s name.`,
        file: 'logins.log',
        lines: LOGINS,
        prints: ['cy'],
        inputs: {
          ...ANY_LOGINS,
          unfairIf: "cut -d' ' -f2 | sort | uniq -c | sed 's/ user=.*//' | sort -rn | head -n 2 | uniq -d",
        },
        hint: msg(
          'Count as the example does. Then sort by the count, keep one line, and delete everything up to and including the `=`.',
        ),
        solution: "cut -d' ' -f2 logins.log | sort | uniq -c | sort -rn | head -n 1 | sed 's/.*=//'",
        moral: msg(
          '`sort | uniq -c | sort -rn` ranks any text that a regex can extract, from the most frequent to the least.',
        ),
      },
    ],
  },
];
