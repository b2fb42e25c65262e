/** A regex picks the text out, and the filters sort it and count it. */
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
    title: 'Pipelines',
    text: [
      'A `|` gives the output of one program to the next. Each program is a stage, and only the first names the file. Often a regex picks the text out, and small tools do the rest.',
      "`sort` puts lines in order: with `-n` as numbers, with `-r` backwards, and with `-u` each only once. `uniq` joins equal lines that are next to each other, and `uniq -c` also counts them. `head -n 3` keeps the first three lines, `wc -l` counts lines, and `cut -d' ' -f2` keeps field 2.",
      'Add one stage at a time. The row of stages under the command says how many lines each one prints. Click a stage to see those lines in Output.',
    ],
    example: {
      command: "grep -o 'user=[a-z]*' logins.log | sort | uniq -c",
      lines: LOGINS,
      prints: ['      1 user=ada', '      1 user=bo', '      3 user=cy'],
      look: 'Click `grep` and then `sort` in the row of stages. Then take `sort |` out of the command: `cy` comes twice, because its lines are not all next to each other.',
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'pipe-distinct',
        title: 'Each name once',
        task: 'Each line has a result, a user and a time. Print the names of the users who have the result `fail`. Print each name once, in alphabetical order.',
        file: 'logins.log',
        lines: LOGINS,
        prints: ['ada', 'cy'],
        inputs: ANY_LOGINS,
        hint: 'Pick the lines with grep, keep only the name with sed or `cut`, and end with `sort -u`.',
        solution: "grep '^fail' logins.log | cut -d' ' -f2 | sed 's/user=//' | sort -u",
      },
      {
        kind: 'command',
        id: 'pipe-count',
        title: 'Counted twice',
        task: 'This should print how many different users there are. It counts too many. Click each stage to see where it goes wrong.',
        start: "grep -o 'user=[a-z]*' logins.log | uniq | wc -l",
        file: 'logins.log',
        lines: LOGINS,
        prints: ['3'],
        inputs: ANY_LOGINS,
        hint: '`uniq` compares a line only with the one before it.',
        solution: "grep -o 'user=[a-z]*' logins.log | sort | uniq | wc -l",
      },
      {
        kind: 'command',
        id: 'pipe-largest',
        title: 'The three slowest',
        task: 'Print the three largest times, as numbers only, with the largest first. A time that comes twice counts twice.',
        file: 'logins.log',
        lines: LOGINS,
        prints: ['1200', '310', '95'],
        inputs: { lines: inOrder(LOGIN, LOGIN, some(LOGIN)) },
        hint: 'Keep only the number. Without `-n`, `sort` compares text, and puts `95` after `1200`.',
        solution: "sed 's/.*ms=//' logins.log | sort -rn | head -n 3",
      },
      {
        kind: 'command',
        id: 'pipe-most',
        title: 'Who comes most often',
        task: 'One user has more lines than any other. Print only that user’s name.',
        file: 'logins.log',
        lines: LOGINS,
        prints: ['cy'],
        inputs: {
          ...ANY_LOGINS,
          unfairIf: "cut -d' ' -f2 | sort | uniq -c | sed 's/ user=.*//' | sort -rn | head -n 2 | uniq -d",
        },
        hint: 'Count as the example does. Then sort by the count, keep one line, and delete all up to the `=`.',
        solution: "cut -d' ' -f2 logins.log | sort | uniq -c | sort -rn | head -n 1 | sed 's/.*=//'",
        moral: '`sort | uniq -c | sort -rn` ranks anything that a regex can pick out.',
      },
    ],
  },
];
