import { expect, test } from 'vitest';
import { worded } from '../../testing/words.ts';
import { describeCommand, isCommand } from './describe.ts';
import { readCommand } from '../line/read.ts';

const notesOn = (line) => worded(describeCommand(readCommand({ line, variables: {} }, 'gnu'))).notes;

test('a line with no pattern is told so, unless nothing is typed yet', () => {
  expect(notesOn('ls')[0].message).toContain('found no pattern');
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

test.each([
  ['grep "$x"', { x: '$x' }],
  ['f=$1; grep "$f"', { 1: '$f' }],
  ['re="$2"; sed "/${re}/d"', { 2: '$re' }],
  ['a=$1; b=$a; grep "$b"', { 1: '$b' }],
  ['day=$(date +%F); grep "^$day"', { '$(date +%F)': '$day' }],
  ['re="^$1"; grep "$re"', { 1: '$1' }],
  ['f=$1; grep "$f" | grep -v "$1:"', { 1: '$f, $1' }],
])('the fields of %j are named as the script names them, and an empty one is no problem', (line, labels) => {
  const { variables, notes } = describeCommand(readCommand({ line, variables: {} }, 'gnu'));
  expect(Object.fromEntries(variables.map(({ name, label }) => [name, label]))).toEqual(labels);
  expect(notes).toEqual([]);
});

test.each([
  ['<.*?>', 'macos', 'posix2024'],
  ['<.*>', 'macos', 'posix'],
  ['<.*?>', 'gnu', 'gnu'],
])('as a bare pattern, %s from %s is read in the dialect %s', (pattern, system, dialect) => {
  const command = readCommand({ line: `grep -E '${pattern}'`, variables: {} }, system);
  expect(describeCommand(command).regexes[0].dialect).toBe(dialect);
});
