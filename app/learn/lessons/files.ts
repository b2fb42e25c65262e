/** Tasks as they come up at work, with nothing new to learn. */
import { msg } from '../../../engine/message.ts';
import type { FileDescription } from '../../worker/grading/files/description.ts';
import type { Lesson } from './types.ts';
import { any, inOrder, maybe, r, some } from './writing.ts';

const ACCESS_LOG = [
  '192.0.2.7 GET /index.html 200 512',
  '192.0.2.44 POST /login 500 87',
  '198.51.100.3 GET /img/404.png 200 503',
  '203.0.113.9 GET /old 404 0',
  '192.0.2.7 GET /api/v2 503 1290',
];

const BYTE = '([0-9]|[1-9][0-9]|1[0-9][0-9]|2[0-4][0-9]|25[0-5])';

const LOG_FIELDS = [
  r`${BYTE}(\.${BYTE}){3}`,
  '(GET|POST|PUT|HEAD|DELETE)',
  '/[A-Za-z0-9/._?=&%:-]*',
  '[1-5][0-9][0-9]',
  '(0|[1-9][0-9]{0,6})',
];

const ANY_LOG = { lines: some(LOG_FIELDS.join(' ')) };

const STAFF = ['name,team,email', 'Ada Byron,ops,ada@a.test', 'Bo Li,dev,', 'Cy,devops,dev@b.test'];

const NAME = "[[:alpha:]]([[:alnum:] .'-]*[[:alnum:].])?";
const EMAIL = r`[A-Za-z0-9][A-Za-z0-9._+-]*@[a-z0-9-]+(\.[a-z]+)+`;

const staffWith = (name: string): FileDescription => ({
  lines: inOrder(STAFF[0], any(`${name},(${NAME})?,(${EMAIL})?`)),
});

const ANY_STAFF = staffWith(`(${NAME})?`);

const CONFIG = ['# demo', '[client]', 'port = 80', '', '[server]', '  # was 81', 'port=8080', 'export = yes'];

const VALUE = '[!-~]([ -~]*[!-~])?';

/** No task says whether a `#` after a space begins a comment, or what a second `[server]` means. */
function configWith(port: string): FileDescription {
  const body = any(
    { line: ` *port *= *${port}`, except: '.* #.*' },
    { line: ` *[A-Za-z][A-Za-z0-9_.-]*( [a-z]+)? *= *${VALUE}`, except: '.* #.*| *port *=.*' },
    ' *#[ -~]*',
    ' *',
  );
  const others = any(inOrder({ line: r`\[[A-Za-z][A-Za-z0-9_.-]*]`, except: r`\[server]` }, body));
  return { lines: inOrder(body, others, maybe(inOrder(r`\[server]`, body)), others) };
}

export const FILES: Lesson[] = [
  {
    id: 'log',
    title: msg`A web server’s log`,
    text: [
      msg`Each line of this log has five fields, with one space between them: the visitor’s address, the method, the path, the status and the size.`,
      msg(
        'With real data, the main risk is a match in the wrong field. To control where a pattern matches, use an anchor, include the spaces around the field, or count fields with `[^ ]+`. In awk, test the field itself. Your answers may use any of the tools.',
      ),
    ],
    example: {
      command: "grep '404' access.log",
      lines: ACCESS_LOG.slice(2, 4),
      prints: ACCESS_LOG.slice(2, 4),
      look: msg`This command should find the status 404, but it also finds the path of a picture. Put a space on each side of the number: only the status can be a 404 between two spaces.`,
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'log-addresses',
        title: msg`The visitors`,
        task: msg`Print only the address of each request.`,
        file: 'access.log',
        lines: ACCESS_LOG,
        prints: ['192.0.2.7', '192.0.2.44', '198.51.100.3', '203.0.113.9', '192.0.2.7'],
        inputs: ANY_LOG,
        hint: msg(
          'Print the first field with `grep -o`, or use sed to delete everything from the first space to the end of the line.',
        ),
        solution: "sed 's/ .*//' access.log",
      },
      {
        kind: 'command',
        id: 'log-errors',
        title: msg`Server errors`,
        task: msg`Print the lines whose status is from 500 to 599.`,
        file: 'access.log',
        lines: ACCESS_LOG,
        prints: [ACCESS_LOG[1], ACCESS_LOG[4]],
        inputs: ANY_LOG,
        hint: msg`The status is the field before the last field.`,
        solution: "grep -E ' 5[0-9]{2} [0-9]+$' access.log",
      },
      {
        kind: 'command',
        id: 'log-missing',
        title: msg`Missing pages`,
        task: msg`For each request with the status 404, print the path, a space and the address.`,
        file: 'access.log',
        lines: ACCESS_LOG,
        prints: ['/old 203.0.113.9'],
        inputs: ANY_LOG,
        hint: msg`Match the whole line, capture two fields, and print only the lines that were changed.`,
        solution: r`sed -nE 's/^([^ ]+) [^ ]+ ([^ ]+) 404 .*/\2 \1/p' access.log`,
      },
    ],
  },
  {
    id: 'csv',
    title: msg`A CSV file`,
    text: [
      msg(
        'In a simple CSV file, `[^,]*` matches a field. A field may contain spaces, and it may be empty. The first line is the header, which names the columns. In sed, its address is `1`.',
      ),
      msg`The full CSV format also allows a field in quotes, which can contain commas and even newlines. The files in this lesson have no such fields. For a file that has them, use a program that reads CSV.`,
    ],
    example: {
      command: "sed '1d; s/,.*//' staff.csv",
      lines: STAFF,
      prints: ['Ada Byron', 'Bo Li', 'Cy'],
      look: msg(
        '`1d` deletes the header. The match begins at the first comma, because the leftmost match wins. The header never reaches the regex, so the Subject panel does not show it.',
      ),
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'csv-team',
        title: msg`Selecting rows by one column`,
        task: msg('Print the rows whose team is exactly `dev`.'),
        file: 'staff.csv',
        lines: STAFF,
        prints: ['Bo Li,dev,'],
        inputs: ANY_STAFF,
        hint: msg`There are three columns, so only the middle column has a comma on both sides.`,
        solution: "grep ',dev,' staff.csv",
      },
      {
        kind: 'command',
        id: 'csv-swap',
        title: msg`Swapping columns`,
        task: msg`This command should swap the first two columns in every line, including the header. The Submatches tab shows what its groups capture.`,
        start: r`sed -E 's/(.*),(.*)/\2,\1/' staff.csv`,
        file: 'staff.csv',
        lines: STAFF,
        prints: ['team,name,email', 'ops,Ada Byron,ada@a.test', 'dev,Bo Li,', 'devops,Cy,dev@b.test'],
        inputs: ANY_STAFF,
        hint: msg`A dot also matches a comma.`,
        solution: r`sed -E 's/^([^,]*),([^,]*)/\2,\1/' staff.csv`,
      },
      {
        kind: 'command',
        id: 'csv-mail',
        title: msg`A mailing list`,
        task: msg(
          'For each row that has an email address, print the name, a space, and the address between `<` and `>`. Do not print the header.',
        ),
        file: 'staff.csv',
        lines: STAFF,
        prints: ['Ada Byron <ada@a.test>', 'Cy <dev@b.test>'],
        inputs: staffWith(NAME),
        hint: msg(
          'Delete line 1. Then use `-n` and the flag `p`, with a pattern whose last field cannot be empty.',
        ),
        solution: r`sed -nE '1d; s/^([^,]*),[^,]*,(.+)/\1 <\2>/p' staff.csv`,
      },
    ],
  },
  {
    id: 'config',
    title: msg`A config file`,
    text: [
      msg(
        'People write config files by hand, so the spacing varies. In this file, a line may be indented with spaces, and there may be spaces on either side of the `=`. A comment is a line that begins with `#`. A line such as `[server]` begins a section.',
      ),
      msg(
        'Before you change a real file with `sed -i`, run the command without that option and read the output. To try a command on a file of your own, close the course, paste the command in place of the pattern, and drop the file on the page.',
      ),
    ],
    example: {
      command: r`sed -n '/^\[server]/,/^\[/p' app.ini`,
      lines: ['[server]', 'port = 1', '[log]', 'level = 2'],
      prints: ['[server]', 'port = 1', '[log]'],
      look: msg`A range selects one section. The range includes the line that ends it. If there is no such line, the range continues to the end of the file.`,
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'config-live',
        title: msg`The active settings`,
        task: msg`Print the file without its comments, and without the lines that are empty or contain only spaces.`,
        file: 'app.ini',
        lines: CONFIG,
        prints: ['[client]', 'port = 80', '[server]', 'port=8080', 'export = yes'],
        inputs: configWith(VALUE),
        hint: msg(
          'An unwanted line has any number of spaces, and then a `#` or the end of the line. Print the other lines.',
        ),
        solution: "grep -vE '^ *(#|$)' app.ini",
      },
      {
        kind: 'command',
        id: 'config-value',
        title: msg`Reading a setting`,
        task: msg(
          'Print the value of every setting that is named exactly `port`, without the spaces before the value.',
        ),
        file: 'app.ini',
        lines: CONFIG,
        prints: ['80', '8080'],
        inputs: configWith(VALUE),
        hint: msg`Replace everything before the value with nothing, and print only the lines in which something was replaced.`,
        solution: "sed -n 's/^ *port *= *//p' app.ini",
      },
      {
        kind: 'command',
        id: 'config-set',
        title: msg`Changing one setting`,
        task: msg(
          'Print the whole file, with `port` set to `9090` in the section `[server]` only. Keep the spacing of that line. A section’s name is never indented.',
        ),
        file: 'app.ini',
        lines: CONFIG,
        prints: CONFIG.with(6, 'port=9090'),
        inputs: configWith('[0-9]+'),
        hint: msg(
          'Use the range from the example as the address of `s`. Capture everything before the value, and insert it in the replacement.',
        ),
        solution: r`sed -E '/^\[server]/,/^\[/s/^( *port *= *).*/\19090/' app.ini`,
        moral: msg`That is the end of the course. Paste a command of your own, and see what it does.`,
      },
    ],
  },
];
