import { expect, test } from 'vitest';
import { messagesIn, untranslated } from '../testing/pseudoLocale.ts';
import { describeCommand } from './check/describe.ts';
import { compareCommand } from './check/systems/command.ts';
import { readCommand } from './line/read.ts';
import { resultOf } from './line/result.ts';
import { SYSTEMS } from './pipeline/quirks.ts';
import { recording } from './testing/recordings.ts';

function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** With the `A` that a message quotes from a subject. */
const NAMES = `A NUL UTF Leftmost Apple Linux head
  alnum alpha blank cntrl digit graph lower print punct space upper xdigit`;

const TRAPS = [
  String.raw`grep \.txt a b`,
  'sed s/a/b/ f > f',
  'cat f | sed 1d | tee f',
  'ps | grep $x > out',
  `awk "{print $1}"`,
  'x=a/b; sed "s/$x/&/"',
  '[[ $x =~ "a+" ]]',
  'find -exec grep a {} ;',
  'expr $x : a',
];

test('no English of a command’s messages is out of a translator’s reach', { tags: ['long'] }, () => {
  const cases = [
    ...['constructs', 'corrections', 'differences', 'filters'].flatMap(recording),
    ...TRAPS.map((command) => ({ command, input: 'a\n' })),
  ];
  const texts = new Set();
  const left = cases.flatMap(({ command: line, input }) => {
    const source = { line, variables: {} };
    const commands = SYSTEMS.map((system) => readCommand(source, system));
    const said = [
      commands.map((command) => [describeCommand(command), resultOf(command, input)]),
      finish(compareCommand(source, 'gnu', input)),
    ];
    for (const { text } of messagesIn(said)) texts.add(text);
    return untranslated(said, line, input, NAMES);
  });
  expect(new Set(left)).toEqual(new Set());
  expect(texts.size).toBeGreaterThan(100);
});
