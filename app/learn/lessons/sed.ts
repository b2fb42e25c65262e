/** sed: changing text, and choosing the lines to change. */
import { msg } from '../../../engine/message.ts';
import type { Lesson } from './types.ts';
import { any, ANY_TEXT, inOrder, r, some, TEXT } from './writing.ts';

const DATE = '(0[1-9]|[12][0-9]|30)/(0[13-9]|1[0-2])/[12][0-9]{3}';

/** The task does not say whether these are dates: one inside a longer word or number, or one with no such day. */
const DOUBTFUL_DATE = `.*(${[
  '[[:alnum:]_/][0-9]{2}/[0-9]{2}/[0-9]{4}',
  '[0-9]{2}/[0-9]{2}/[0-9]{4}[[:alnum:]_/]',
  '(00|3[2-9]|[4-9][0-9])/[0-9]{2}/[0-9]{4}',
  '[0-9]{2}/(00|1[3-9]|[2-9][0-9])/[0-9]{4}',
  '[0-9]{2}/[0-9]{2}/0[0-9]{3}',
].join('|')}).*`;

const UNMARKED = { line: TEXT, except: 'BEGIN|END' };

export const SED: Lesson[] = [
  {
    id: 'substitution',
    title: msg`Substitution with sed`,
    text: [
      msg(
        "`sed 's/pattern/replacement/' file` prints every line, and replaces the first match in each line. A `g` after the last slash replaces all matches. As in grep, `-E` makes the pattern an ERE. The file itself is not changed.",
      ),
      msg(
        'The replacement is text, not a pattern. In the replacement, `&` inserts the whole match, and `\\1` to `\\9` insert the text that the groups captured.',
      ),
      msg(
        'You can use another character instead of the three slashes. That is useful for paths: `s|/old|/new|`.',
      ),
    ],
    example: {
      command: r`sed -E 's/([a-z]+) ([a-z]+)/\2, \1/' names`,
      lines: ['ada lovelace', 'euclid', 'alan turing 1912'],
      prints: ['lovelace, ada', 'euclid', 'turing, alan 1912'],
      look: msg`sed replaces only the match. It prints the rest of the line, and any line without a match, unchanged. In the Output tab, choose Changed to see only the lines that sed changed.`,
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'sed-every',
        title: msg`Replacing every match`,
        task: msg('Replace every `colour` with `color`, also inside longer words.'),
        file: 'notes.txt',
        lines: ['colour by colour', 'our colourful hour', 'no change'],
        prints: ['color by color', 'our colorful hour', 'no change'],
        inputs: ANY_TEXT,
        hint: msg`Without a flag, sed replaces only the first match in each line.`,
        solution: "sed 's/colour/color/g' notes.txt",
      },
      {
        kind: 'command',
        id: 'sed-wrap',
        title: msg`Keeping the match`,
        task: msg`Put square brackets around every sequence of consecutive digits.`,
        file: 'notes.txt',
        lines: ['see 4 and 17', 'no digits', 'room B12'],
        prints: ['see [4] and [17]', 'no digits', 'room B[12]'],
        inputs: ANY_TEXT,
        hint: msg('`&` inserts the match. `[0-9]*` would also match where there is no digit.'),
        solution: "sed -E 's/[0-9]+/[&]/g' notes.txt",
      },
      {
        kind: 'command',
        id: 'sed-path',
        title: msg`Too many slashes`,
        task: msg(
          'This command should replace `/usr/local/` with `/opt/` at the start of a line. But sed treats the slashes in the paths as delimiters.',
        ),
        start: "sed 's/^/usr/local///opt//' paths",
        file: 'paths',
        lines: ['/usr/local/bin', '/usr/bin', '/mnt/usr/local/lib'],
        prints: ['/opt/bin', '/usr/bin', '/mnt/usr/local/lib'],
        inputs: ANY_TEXT,
        hint: msg(
          'Choose another delimiter, such as `|`, or put a backslash before each slash in the paths.',
        ),
        solution: "sed 's|^/usr/local/|/opt/|' paths",
      },
      {
        kind: 'command',
        id: 'sed-date',
        title: msg`Reordering a date`,
        task: msg(
          'Rewrite every date that is written in digits as `DD/MM/YYYY`, so that it becomes `YYYY-MM-DD`. Leave all other text unchanged.',
        ),
        file: 'diary.txt',
        lines: ['due 09/03/2026', '31/12/1999 to 01/01/2000', 'add 1/2 cup'],
        prints: ['due 2026-03-09', '1999-12-31 to 2000-01-01', 'add 1/2 cup'],
        inputs: { lines: some({ line: TEXT, except: DOUBTFUL_DATE }, DATE) },
        hint: msg`Capture the three numbers, and insert them in the opposite order.`,
        solution: r`sed -E 's|([0-9]{2})/([0-9]{2})/([0-9]{4})|\3-\2-\1|g' diary.txt`,
      },
    ],
  },
  {
    id: 'addresses',
    title: msg`Selecting lines in sed`,
    text: [
      msg(
        'An address before a command selects the lines that the command applies to. `3` selects line 3, and `/x/` selects each line with a match. `/x/,/y/` selects a range, from a line with `x` to the next line with `y`. A `!` after the address selects all the other lines.',
      ),
      msg(
        'sed has more commands than `s`: `d` deletes the line, and `p` prints it. With `-n`, sed prints a line only when `p` tells it to. `p` is also a flag: `s/x/y/p` prints the line if something was replaced.',
      ),
      msg(
        'A `;` separates commands, and `{…;}` applies one address to several commands. A `|` between two programs sends the output of the first program to the second.',
      ),
    ],
    example: {
      command: "sed -n '/^BEGIN$/,/^END$/p' notes",
      lines: ['intro', 'BEGIN', 'the middle', 'END', 'outro'],
      prints: ['BEGIN', 'the middle', 'END'],
      look: msg(
        'Remove `-n`, and those three lines appear twice: once because of `p`, and once because sed prints every line. The Subject panel shows only the lines that reach the regex at the cursor. Inside the range, sed does not try `^BEGIN$`.',
      ),
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'sed-delete',
        title: msg`Deleting lines`,
        task: msg('Print the file without the lines that begin with `DEBUG`.'),
        file: 'app.log',
        lines: ['DEBUG x is 1', 'INFO started', 'WARN DEBUG is on', 'DEBUG done'],
        prints: ['INFO started', 'WARN DEBUG is on'],
        inputs: ANY_TEXT,
        hint: msg('Write an address with an anchor, and then `d`.'),
        solution: "sed '/^DEBUG/d' app.log",
        moral: msg('`grep -v` and sed’s `d` do the same job. But sed can also change the lines that remain.'),
      },
      {
        kind: 'command',
        id: 'sed-extract',
        title: msg`Only the value`,
        task: msg(
          'This command should print only the text that follows `version=` at the start of a line. But it prints too much.',
        ),
        start: "sed 's/^version=//p' package.cfg",
        file: 'package.cfg',
        lines: ['name=demo', 'version=1.4.2', 'min_version=1.0'],
        prints: ['1.4.2'],
        inputs: ANY_TEXT,
        hint: msg`sed prints every line unless an option tells it not to.`,
        solution: "sed -n 's/^version=//p' package.cfg",
      },
      {
        kind: 'command',
        id: 'sed-except',
        title: msg`Skipping some lines`,
        task: msg('Replace every `http:` with `https:`, except in the lines that begin with `#`.'),
        file: 'links.txt',
        lines: ['http://a.test', '# was http://b.test', 'http://c.test/#top http://d.test'],
        prints: ['https://a.test', '# was http://b.test', 'https://c.test/#top https://d.test'],
        inputs: ANY_TEXT,
        hint: msg('Put an address before `s`, and negate the address with `!`.'),
        solution: "sed '/^#/!s/http:/https:/g' links.txt",
      },
      {
        kind: 'command',
        id: 'sed-between',
        title: msg`Between two markers`,
        task: msg(
          'Print the lines that are between each `BEGIN` line and the next `END` line. Do not print those two lines.',
        ),
        file: 'notes',
        lines: ['intro', 'BEGIN', 'one', 'two', 'END', 'outro'],
        prints: ['one', 'two'],
        inputs: { lines: some(UNMARKED, inOrder('BEGIN', any(UNMARKED), 'END')) },
        hint: msg(
          'Print the range, as the example does, but delete the two marker lines before `p` prints them.',
        ),
        solution: "sed -n '/^BEGIN$/,/^END$/{/^BEGIN$/d;/^END$/d;p;}' notes",
      },
    ],
  },
];
