/** grep, and the shell that stands in front of it. */
import { msg } from '../../../engine/message.ts';
import type { Lesson } from './types.ts';
import { ANY_TEXT, r, some, TEXT } from './writing.ts';

const PLACE = '[A-Za-z]+([ -][A-Za-z]+)*';

export const GREP: Lesson[] = [
  {
    id: 'grep',
    title: msg`Finding lines with grep`,
    introduces: ['output', 'problems'],
    text: [
      msg(
        "`grep 'pattern' file` prints each line of the file that has a match. The pattern is a BRE, or an ERE if you add `-E`. Put the pattern in single quotes.",
      ),
      msg(
        'Options come before the pattern. `-i` ignores case, `-v` selects the lines without a match, and `-w` matches only whole words. `-n` adds line numbers, `-c` prints only the number of lines, and `-o` prints each match on its own line. You can combine options, as in `-in`.',
      ),
      msg`From this lesson on, you write whole commands. Leftmost uses the subject as the contents of the file, and the Output tab shows what the command would print. No real file is read or changed. The NFA and Submatches panels now come after the subject and the output.`,
    ],
    example: {
      command: "grep -in 'error' app.log",
      lines: ['started', 'ERROR no disk', 'retrying', 'an error again'],
      prints: ['2:ERROR no disk', '4:an error again'],
      look: msg('Change `-in` to `-iv`, `-ic` or `-io`, and watch the Output tab.'),
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'grep-any-case',
        title: msg`Ignoring case`,
        task: msg('Print the lines that contain `timeout`, in any mix of lowercase and uppercase letters.'),
        file: 'app.log',
        lines: ['db Timeout', 'db ok', 'TIMEOUT on login', 'time is up'],
        prints: ['db Timeout', 'TIMEOUT on login'],
        inputs: ANY_TEXT,
        hint: msg('The command is `grep`, one option, the pattern and the name of the file.'),
        solution: "grep -i 'timeout' app.log",
      },
      {
        kind: 'command',
        id: 'grep-count',
        title: msg`Counting the other lines`,
        task: msg('Print the number of lines whose first character is not `#`.'),
        file: 'hosts',
        lines: ['# local', '127.0.0.1 me', '# office', '10.0.0.5 nas # old', '10.0.0.6 printer'],
        prints: ['3'],
        inputs: ANY_TEXT,
        hint: msg`One option selects the lines without a match, and another option counts lines. The pattern needs an anchor.`,
        solution: "grep -vc '^#' hosts",
      },
      {
        kind: 'command',
        id: 'grep-either',
        title: msg`One word or another`,
        task: msg(
          'This command should print the lines that contain `cat` or `dog` as a whole word. But it prints nothing.',
        ),
        start: "grep 'cat|dog' pets.txt",
        file: 'pets.txt',
        lines: ['one cat', 'a catalog', 'dog, brown', 'hotdog'],
        prints: ['one cat', 'dog, brown'],
        inputs: ANY_TEXT,
        hint: msg('In a BRE, `|` is an ordinary character. The command needs two more options.'),
        solution: "grep -wE 'cat|dog' pets.txt",
      },
      {
        kind: 'command',
        id: 'grep-tickets',
        title: msg`Only the matches`,
        task: msg('A ticket is a `#` and one or more digits. Print every ticket on a line of its own.'),
        file: 'changes.txt',
        lines: ['Fix #12 and #345', 'Tidy up C# code', 'Release 2 closes #7'],
        prints: ['#12', '#345', '#7'],
        inputs: { lines: some({ line: TEXT, except: '.*#[0-9]+[A-Za-z_].*' }) },
        hint: msg('`-o` prints the matches. For `+` you also need `-E`.'),
        solution: "grep -oE '#[0-9]+' changes.txt",
      },
    ],
  },
  {
    id: 'quoting',
    title: msg`The shell reads the command first`,
    text: [
      msg(
        'grep does not see the text exactly as you typed it. The shell reads the line first. It splits the line at spaces, removes quotes and backslashes, and expands `$name`. It also gives a special meaning to `|`, `*` and other characters.',
      ),
      msg(
        'The shell changes nothing between single quotes, so they are the safe choice. However, they cannot contain a single quote. Between double quotes, the shell still expands `$name`, and removes a backslash that comes before `$`, `"` or another backslash.',
      ),
      msg`When the shell changes a pattern, the line under the command shows what grep receives.`,
    ],
    example: {
      command: r`grep \.txt$ files`,
      lines: ['notes.txt', 'plaintxt', 'photo.png'],
      prints: ['notes.txt', 'plaintxt'],
      look: msg(
        'The shell removes the backslash, so grep receives a dot that matches any character. Choose Quote it under the command, and `plaintxt` disappears from the output.',
      ),
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'quote-space',
        title: msg`Two words`,
        task: msg(
          'This command should print the lines that contain `disk full`. But the shell splits the pattern in two, and grep treats `full` as a file name.',
        ),
        start: 'grep disk full app.log',
        file: 'app.log',
        lines: ['disk full on sda', 'disk ok', 'queue full'],
        prints: ['disk full on sda'],
        inputs: ANY_TEXT,
        hint: msg`Quotes keep the two words together.`,
        solution: "grep 'disk full' app.log",
      },
      {
        kind: 'command',
        id: 'quote-apostrophe',
        title: msg`An apostrophe`,
        task: msg("Print the lines that contain `can't`."),
        file: 'app.log',
        lines: ["can't open x", 'cannot open y', "won't retry"],
        prints: ["can't open x"],
        inputs: ANY_TEXT,
        hint: msg`Single quotes cannot contain an apostrophe, but double quotes can.`,
        solution: `grep "can't" app.log`,
      },
      {
        kind: 'command',
        id: 'quote-dollar',
        title: msg`A lost backslash`,
        task: msg(
          'This command should print the lines that contain a `$` with a digit directly after it. Look at the pattern that grep receives.',
        ),
        start: r`grep -E "\$[0-9]" menu.txt`,
        file: 'menu.txt',
        lines: ['tea $3', 'table 12', 'pay in $ only', 'cake $12.50'],
        prints: ['tea $3', 'cake $12.50'],
        inputs: ANY_TEXT,
        hint: msg`Between double quotes, the shell removes that backslash.`,
        solution: r`grep -E '\$[0-9]' menu.txt`,
      },
      {
        kind: 'command',
        id: 'quote-variable',
        title: msg`A variable`,
        task: msg(
          'The shell variable `city` contains `Rome`. This command should print the lines whose first field is that city. It must work for any city that the variable contains.',
        ),
        start: "grep '^$city,' cities.csv",
        file: 'cities.csv',
        lines: ['Rome,Italy', 'Romeoville,USA', 'New Rome,USA'],
        prints: ['Rome,Italy'],
        variables: { city: 'Rome' },
        inputs: {
          lines: some(`${PLACE}(,${PLACE}){1,2}`),
          variables: [{ city: 'Oslo' }, { city: 'New York' }],
        },
        hint: msg`The shell does not expand a variable between single quotes. Without any quotes, a space in the city’s name would split the pattern.`,
        solution: 'grep "^$city," cities.csv',
        moral: msg(
          'The value becomes part of the pattern, so the dot in `St. Louis` would match any character.',
        ),
      },
    ],
  },
];
