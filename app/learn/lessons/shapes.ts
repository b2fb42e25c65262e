/** Putting characters together: repetition, anchors and groups. */
import { msg } from '../../../engine/message.ts';
import type { Lesson } from './types.ts';
import { amongWords, r } from './writing.ts';

export const SHAPES: Lesson[] = [
  {
    id: 'repetition',
    title: msg`Repetition and intervals`,
    text: [
      msg(
        'A repetition operator repeats the one character or bracket expression before it. `*` means zero or more times, `+` means one or more, and `?` means zero or one. An interval sets the count: `{3}` is exactly three times, `{2,}` is at least two, and `{2,5}` is two to five.',
      ),
      msg(
        'Zero times also counts as a match. `x*` has a match in every line, because it can match empty text.',
      ),
    ],
    example: {
      pattern: 'go{2,3}al!?',
      lines: ['goal «gooal!» «goooal» gooooal'],
      look: msg`In the graph of the NFA panel, each optional part has an arrow that skips it. That arrow is marked ε, and matches no character.`,
      sight: 'subject',
    },
    exercises: [
      {
        kind: 'pattern',
        id: 'colour',
        title: msg`Two spellings`,
        task: msg('Match both `color` and `colour`, also inside longer words.'),
        matches: ['«color»', '«colour»ful'],
        rejects: ['colr', 'collar'],
        must: 'colou?r',
        hint: msg('The `u` appears once or not at all.'),
        solution: 'colou?r',
      },
      {
        kind: 'predict',
        id: 'star-first',
        title: msg`Earliest or longest`,
        pattern: 'ab*',
        group: 0,
        marked: 'c«ab» abbb ab',
        hint: msg('The star repeats only the `b`, and the first match is the one that starts first.'),
        explanation: msg`A longer match comes later, but the earliest start always wins.`,
      },
      {
        kind: 'pattern',
        id: 'price',
        title: msg`A price`,
        task: msg`Match a price: at least one digit, a dot, and two digits.`,
        matches: ['tea «3.50»', 'lamp «129.99»'],
        rejects: ['rate 1.5', 'calibre .45'],
        must: amongWords(r`[0-9]+\.[0-9]{2}`),
        may: r`[0-9]\.[0-9]{2}`,
        hint: msg(
          '`*` would allow a price with no digits before the dot. Also remember what a dot without a backslash matches.',
        ),
        solution: r`[0-9]+\.[0-9]{2}`,
      },
      {
        kind: 'pattern',
        id: 'phone',
        title: msg`A phone number`,
        task: msg`This pattern should match three digits, then an optional hyphen, then four digits. It is right for these lines, but it also matches other text. Choose Debug to see an example.`,
        start: '[0-9]{3}-*[0-9]{3,4}',
        matches: ['call «555-0142»', '«5550199» or «555-0100»'],
        rejects: ['55-0142', '555 0142'],
        must: amongWords('[0-9]{3}-?[0-9]{4}'),
        may: '[0-9]{3}-?[0-9]{4}',
        hint: msg`How many hyphens can the pattern match? What is the smallest number of digits that it accepts at the end?`,
        solution: '[0-9]{3}-?[0-9]{4}',
        moral: msg`A pattern that works for your examples can still be wrong. Always ask what other text it would match.`,
      },
    ],
  },
  {
    id: 'anchors',
    title: msg`Anchors and lines`,
    text: [
      msg(
        '`^` and `$` are anchors: they match a position, not a character. `^` matches only at the start of a line, and `$` only at the end. So `^abc$` matches a line that is exactly `abc`. Without anchors, a match can be anywhere in the line.',
      ),
      msg(
        'grep and sed search each line separately, and Leftmost does the same here. A line from Windows ends in an invisible character, the carriage return (CR), so `done$` does not match such a line.',
      ),
    ],
    example: {
      pattern: '^#.*$',
      lines: ['«# a comment»', 'port = 80 # not at the start', '«#»'],
      look: msg`Choose Whole text under Options. The anchors then match only at the start and the end of the subject, and the dot also matches newlines.`,
      sight: 'subject',
    },
    exercises: [
      {
        kind: 'pattern',
        id: 'ends-in-semicolon',
        title: msg`The last character`,
        task: msg`Match the lines whose very last character is a semicolon.`,
        matches: ['x = 1;', ';'],
        rejects: ['a; b', 'x = 1'],
        must: ';$',
        hint: msg`Put the anchor after the semicolon.`,
        solution: ';$',
      },
      {
        kind: 'pattern',
        id: 'only-digits',
        title: msg`Only digits`,
        task: msg`Match the lines that contain one or more digits and nothing else.`,
        matches: ['2026', '7'],
        rejects: ['12 monkeys', 'route 66', ''],
        must: '^[0-9]+$',
        hint: msg`Use both anchors. Otherwise the line can contain other text before or after the digits.`,
        solution: '^[0-9]+$',
      },
      {
        kind: 'pattern',
        id: 'comment-line',
        title: msg`A comment line`,
        task: msg(
          'This pattern should match the lines that begin with `#`, also when spaces come before it. But it also matches other lines.',
        ),
        start: ' *#',
        matches: ['# a comment', '   # indented'],
        rejects: ['port = 80 # the default', 'C#'],
        must: '^ *#',
        may: '^[[:space:]]*#',
        hint: msg`Zero spaces are enough for a match, and the pattern does not say where the spaces must begin.`,
        solution: '^ *#',
      },
      {
        kind: 'pattern',
        id: 'blank-line',
        title: msg`Lines that look empty`,
        task: msg(
          'Match the lines that look empty: lines that contain nothing, and lines that contain only spaces and tabs. Here `␣` shows a space, and `→` shows a tab.',
        ),
        matches: ['', '   ', '\t '],
        rejects: ['text', '  text  '],
        must: '^[ \t]*$',
        may: '^[[:space:]]*$',
        hint: msg(
          'Between the start and the end of the line, match the class `[:blank:]` zero or more times.',
        ),
        solution: '^[[:blank:]]*$',
      },
    ],
  },
  {
    id: 'groups',
    title: msg`Alternation and groups`,
    introduces: ['submatches'],
    text: [
      msg(
        'A `|` separates alternatives: `cat|dog` matches either word. It splits the whole pattern, including the anchors, so `^cat|dog$` means `^cat` or `dog$`.',
      ),
      msg(
        'Parentheses make a group. A `|` inside a group splits only that group. An operator after a group repeats the whole group, as in `(ab)+`. A group also captures the text that it matches, and that text is called a submatch. Groups are numbered from the left, in the order of their opening parentheses.',
      ),
    ],
    example: {
      pattern: '(Mon|Tues)day ([0-9]+)',
      lines: ['«Monday 14», «Tuesday 15», Friday 18'],
      groups: ['Mon', '14'],
      look: msg(
        'The Submatches tab has a row for each group, and row 0 is the whole match. A pair such as (7,9) is a span. It says that `14` starts after 7 characters of the subject, and ends after 9.',
      ),
      sight: 'submatches',
    },
    exercises: [
      {
        kind: 'pattern',
        id: 'yes-or-no',
        title: msg`Alternatives and anchors`,
        task: msg(
          'This pattern should match the lines that are exactly `yes` or exactly `no`. The graph shows which alternative each anchor belongs to.',
        ),
        start: '^yes|no$',
        matches: ['yes', 'no'],
        rejects: ['yesterday', 'piano'],
        must: '^(yes|no)$',
        hint: msg('Put the `|` inside a group, and the anchors outside the group.'),
        solution: '^(yes|no)$',
      },
      {
        kind: 'predict',
        id: 'group-numbers',
        title: msg`Counting groups`,
        pattern: '((a+)(b+))(c+)',
        group: 3,
        marked: 'aa«bbb»cc',
        hint: msg`Count the opening parentheses.`,
        explanation: msg('Group 1 is the outer group, and contains groups 2 and 3. `(c+)` is group 4.'),
      },
      {
        kind: 'pattern',
        id: 'version-number',
        title: msg`Repeating a group`,
        task: msg`Match the lines that contain a version and nothing else. A version is two or more numbers, with one dot between each number and the next.`,
        matches: ['1.0', '10.15.7', '5.4.0.120'],
        rejects: ['7', '1.', '1..2', 'v1.2'],
        must: r`^(0|[1-9][0-9]*)(\.(0|[1-9][0-9]*))+$`,
        may: r`^[0-9]+(\.[0-9]+)+$`,
        hint: msg`Match a number. Then match “a dot and a number” at least once.`,
        solution: r`^[0-9]+(\.[0-9]+)+$`,
      },
      {
        kind: 'pattern',
        id: 'file-name',
        title: msg`Capturing two parts`,
        task: msg(
          'Each line is a file name, which may contain any characters. Match the names that end in `.png` or `.jpg`. Capture everything before that dot as group 1, and everything after it as group 2.',
        ),
        matches: [
          ['logo.png', 'logo', 'png'],
          ['my.cat 2.jpg', 'my.cat 2', 'jpg'],
        ],
        rejects: ['logo.png.txt', 'jpg'],
        must: r`^[^./][^/]*\.(png|jpg)$`,
        may: r`\.(png|jpg)$`,
        mayIgnoreCase: true,
        hint: msg('Put the `|` inside the second group, and put an anchor at the end.'),
        solution: r`^(.+)\.(png|jpg)$`,
      },
    ],
  },
];
