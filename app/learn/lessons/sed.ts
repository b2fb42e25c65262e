/** sed: changing text, and choosing the lines to change. */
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
    title: 'Substitution with sed',
    text: [
      "`sed 's/pattern/replacement/' file` prints every line, with its first match replaced. A `g` after the last slash replaces all of them. As with grep, `-E` makes the pattern an ERE. The file itself is not changed.",
      'The replacement is text and not a pattern. In it, `&` stands for the whole match, and `\\1` to `\\9` for the groups.',
      'Another character can take the place of the three slashes, which helps with paths: `s|/old|/new|`.',
    ],
    example: {
      command: r`sed -E 's/([a-z]+) ([a-z]+)/\2, \1/' names`,
      lines: ['ada lovelace', 'euclid', 'alan turing 1912'],
      prints: ['lovelace, ada', 'euclid', 'turing, alan 1912'],
      look: 'Only the match is replaced. The rest of a line, and a line with no match, are printed as they were. In Output, choose Changed to see only the lines that sed changed.',
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'sed-every',
        title: 'Every one',
        task: 'Replace every `colour` with `color`, also inside longer words.',
        file: 'notes.txt',
        lines: ['colour by colour', 'our colourful hour', 'no change'],
        prints: ['color by color', 'our colorful hour', 'no change'],
        inputs: ANY_TEXT,
        hint: 'Without a flag, only the first in each line is replaced.',
        solution: "sed 's/colour/color/g' notes.txt",
      },
      {
        kind: 'command',
        id: 'sed-wrap',
        title: 'Keeping the match',
        task: 'Put square brackets around every run of digits.',
        file: 'notes.txt',
        lines: ['see 4 and 17', 'no digits', 'room B12'],
        prints: ['see [4] and [17]', 'no digits', 'room B[12]'],
        inputs: ANY_TEXT,
        hint: '`&` puts the match back. `[0-9]*` would also match where there is no digit.',
        solution: "sed -E 's/[0-9]+/[&]/g' notes.txt",
      },
      {
        kind: 'command',
        id: 'sed-path',
        title: 'Too many slashes',
        task: 'This should replace `/usr/local/` with `/opt/` at the start of a line. sed takes the slashes of the paths for its own.',
        start: "sed 's/^/usr/local///opt//' paths",
        file: 'paths',
        lines: ['/usr/local/bin', '/usr/bin', '/mnt/usr/local/lib'],
        prints: ['/opt/bin', '/usr/bin', '/mnt/usr/local/lib'],
        inputs: ANY_TEXT,
        hint: 'Choose another delimiter, such as `|`, or put a backslash before each slash of the paths.',
        solution: "sed 's|^/usr/local/|/opt/|' paths",
      },
      {
        kind: 'command',
        id: 'sed-date',
        title: 'Turning a date round',
        task: 'Rewrite every date of the form `DD/MM/YYYY`, in digits, as `YYYY-MM-DD`. Leave everything else.',
        file: 'diary.txt',
        lines: ['due 09/03/2026', '31/12/1999 to 01/01/2000', 'add 1/2 cup'],
        prints: ['due 2026-03-09', '1999-12-31 to 2000-01-01', 'add 1/2 cup'],
        inputs: { lines: some({ line: TEXT, except: DOUBTFUL_DATE }, DATE) },
        hint: 'Capture the three numbers, and name them in the opposite order.',
        solution: r`sed -E 's|([0-9]{2})/([0-9]{2})/([0-9]{4})|\3-\2-\1|g' diary.txt`,
      },
    ],
  },
  {
    id: 'addresses',
    title: 'Choosing lines in sed',
    text: [
      'An address before a command says which lines it is for: `3` is line 3, `/x/` each line with a match, and `/x/,/y/` all from a line with `x` to the next with `y`. A `!` after the address picks the other lines.',
      'Besides `s`, there are `d`, which deletes the line, and `p`, which prints it. With `-n`, sed prints only what `p` asks for. As a flag, `s/x/y/p` prints the line if something was replaced.',
      'A `;` separates commands, and `{…;}` puts several under one address. A `|` between two programs gives the output of the first to the second.',
    ],
    example: {
      command: "sed -n '/^BEGIN$/,/^END$/p' notes",
      lines: ['intro', 'BEGIN', 'the middle', 'END', 'outro'],
      prints: ['BEGIN', 'the middle', 'END'],
      look: 'Take `-n` away, and those three lines come twice: once for `p`, and once because sed prints every line. The Subject panel shows only the lines that reach the regex at the cursor. Inside the range, sed does not try `^BEGIN$`.',
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'sed-delete',
        title: 'Dropping lines',
        task: 'Print the file without the lines that begin with `DEBUG`.',
        file: 'app.log',
        lines: ['DEBUG x is 1', 'INFO started', 'WARN DEBUG is on', 'DEBUG done'],
        prints: ['INFO started', 'WARN DEBUG is on'],
        inputs: ANY_TEXT,
        hint: 'An address with an anchor, and then `d`.',
        solution: "sed '/^DEBUG/d' app.log",
        moral: '`grep -v` and sed’s `d` do the same job. sed can go on to change what is left.',
      },
      {
        kind: 'command',
        id: 'sed-extract',
        title: 'Only the value',
        task: 'This should print only what follows `version=` at the start of a line. It prints too much.',
        start: "sed 's/^version=//p' package.cfg",
        file: 'package.cfg',
        lines: ['name=demo', 'version=1.4.2', 'min_version=1.0'],
        prints: ['1.4.2'],
        inputs: ANY_TEXT,
        hint: 'sed prints every line unless an option tells it not to.',
        solution: "sed -n 's/^version=//p' package.cfg",
      },
      {
        kind: 'command',
        id: 'sed-except',
        title: 'All but some lines',
        task: 'Replace every `http:` with `https:`, except in the lines that begin with `#`.',
        file: 'links.txt',
        lines: ['http://a.test', '# was http://b.test', 'http://c.test/#top http://d.test'],
        prints: ['https://a.test', '# was http://b.test', 'https://c.test/#top https://d.test'],
        inputs: ANY_TEXT,
        hint: 'Give `s` an address, and turn that round with `!`.',
        solution: "sed '/^#/!s/http:/https:/g' links.txt",
      },
      {
        kind: 'command',
        id: 'sed-between',
        title: 'Between two marks',
        task: 'Print what stands between each line `BEGIN` and the next line `END`, without those two lines.',
        file: 'notes',
        lines: ['intro', 'BEGIN', 'one', 'two', 'END', 'outro'],
        prints: ['one', 'two'],
        inputs: { lines: some(UNMARKED, inOrder('BEGIN', any(UNMARKED), 'END')) },
        hint: 'Print the range, as the example does, but delete the two marks before `p` gets to them.',
        solution: "sed -n '/^BEGIN$/,/^END$/{/^BEGIN$/d;/^END$/d;p;}' notes",
      },
    ],
  },
];
