import { expect, test } from 'vitest';
import { worded } from '../../testing/words.ts';
import { describeCommand, isCommand } from './describe.ts';
import { readCommand } from '../line/read.ts';

const notesOn = (line) => worded(describeCommand(readCommand({ line, variables: {} }, 'gnu'))).notes;

test('a line with no pattern is told so, unless nothing is typed yet', () => {
  expect(notesOn('ls')[0].message).toContain('No pattern is found');
  for (const line of ['', ' \n']) expect(notesOn(line)).toEqual([]);
});

test.each([
  ['cut -d: -f7 /etc/passwd | sort | uniq -c', true],
  ['cat access.log | sort | uniq', true],
  ['ls | wc -l', true],
  ['head|tail', false],
  ['head | tail', false],
  ['cat food', false],
  ['cat food | dog food', false],
  ['more or less -', false],
  ['sort -[a-z]+', false],
])('whether %j, with filters alone, is a command: %s', (line, expected) => {
  expect(isCommand(readCommand({ line, variables: {} }, 'gnu'))).toBe(expected);
});
