/** awk, as far as its regexes go. */
import { msg } from '../../../engine/message.ts';
import type { Lesson } from './types.ts';
import { some } from './writing.ts';

const STOCK = ['A12 pears 40', 'B7 AA-cells 5', 'A3  figs   120', 'C9 Apples 17'];
const ANY_STOCK = { lines: some('[A-Z][0-9]{1,3} +[A-Za-z][A-Za-z0-9-]* +(0|[1-9][0-9]*)') };

const WORDS = '[A-Za-z0-9]([A-Za-z0-9 .-]*[A-Za-z0-9.])?';

export const AWK: Lesson[] = [
  {
    id: 'awk',
    title: msg`Regexes in awk`,
    text: [
      msg(
        "awk splits each line into fields at spaces and tabs. The fields are `$1`, `$2` and so on. `awk 'condition { action }' file` runs the action for each line that meets the condition. Without a condition, the action runs for every line. Without an action, awk prints the line.",
      ),
      msg(
        'A regex is written between slashes, and is always an ERE. As a condition, `/x/` tests the whole line. `$2 ~ /x/` tests only field 2, so `^` and `$` match at the start and end of that field. `!~` is true when there is no match.',
      ),
      msg(
        "With `-F,`, awk splits lines at commas instead. A separator of more than one character is also an ERE, as in `-F' *= *'`.",
      ),
      msg(
        '`sub(/x/, "y", $2)` replaces the first match in field 2, and `gsub` replaces all matches. These functions print nothing, so add `; print`. The replacement can use `&`, but not `\\1`.',
      ),
    ],
    example: {
      command: "awk '$3 ~ /^1/ { print $2, $3 }' stock.txt",
      lines: STOCK,
      prints: ['figs 120', 'Apples 17'],
      look: msg(
        'No line begins with `1`, but field 3 does in two lines. The Subject panel shows the text that the regex searches: only field 3 of each line.',
      ),
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'awk-field',
        title: msg`A test on one field`,
        task: msg(
          'Each line has a code, a name and a count, with spaces between them. Print the lines whose name begins with an uppercase `A`.',
        ),
        file: 'stock.txt',
        lines: STOCK,
        prints: [STOCK[1], STOCK[3]],
        inputs: ANY_STOCK,
        hint: msg('The name is `$2`. You need a condition with `~` and an anchor, and no action.'),
        solution: "awk '$2 ~ /^A/' stock.txt",
      },
      {
        kind: 'command',
        id: 'awk-whole-field',
        title: msg`The whole field`,
        task: msg`This command should print the name of each item whose count has exactly two digits. But it prints too many names.`,
        start: "awk '$3 ~ /[0-9][0-9]/ { print $2 }' stock.txt",
        file: 'stock.txt',
        lines: STOCK,
        prints: ['pears', 'Apples'],
        inputs: ANY_STOCK,
        hint: msg(
          '`~` finds a match anywhere in the field. The anchors match at the start and end of the field.',
        ),
        solution: "awk '$3 ~ /^[0-9][0-9]$/ { print $2 }' stock.txt",
      },
      {
        kind: 'command',
        id: 'awk-separator',
        title: msg`A regex between the fields`,
        task: msg`Each line has a name, a city and a year. The separator between them is a comma or a semicolon, followed by any number of spaces. Print each city.`,
        file: 'people.txt',
        lines: ['Ada Byron, London, 1815', 'Bo;New York;  1990', 'Cy,   Rome; 2001'],
        prints: ['London', 'New York', 'Rome'],
        inputs: { lines: some(`${WORDS}[,;] *${WORDS}[,;] *[12][0-9]{3}`) },
        hint: msg(
          'Give `-F` an ERE in single quotes: a bracket expression with two characters, and then the spaces.',
        ),
        solution: "awk -F'[,;] *' '{ print $2 }' people.txt",
      },
      {
        kind: 'command',
        id: 'awk-replace',
        title: msg`Changing one field`,
        task: msg`Each line has a name, a phone number and a date, with one space between them. Remove the hyphens from the phone number, and print every line. Leave the other fields as they are.`,
        file: 'calls.txt',
        lines: ['Ann-Marie 555-01-42 2026-03-09', 'Bo 5550199 2026-03-10', 'Cy 555-0100 2026-04-01'],
        prints: ['Ann-Marie 5550142 2026-03-09', 'Bo 5550199 2026-03-10', 'Cy 5550100 2026-04-01'],
        inputs: {
          lines: some(
            '[A-Za-z]+(-[A-Za-z]+)* [0-9]+(-[0-9]+)* 20[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])',
          ),
        },
        hint: msg('Use `gsub` on `$2`, with `""` as the replacement. Then print.'),
        solution: `awk '{ gsub(/-/, "", $2); print }' calls.txt`,
        moral: msg`When a field changes, awk joins the fields again with one space. Any wider spacing is lost.`,
      },
    ],
  },
];
