import { expect, test } from 'vitest';
import { describeCommand } from './describe.ts';
import { readCommand } from '../line/read.ts';

const notesOn = (line) => describeCommand(readCommand({ line, variables: {} }, 'gnu')).notes;

test('a line with no pattern is told so, unless nothing is typed yet', () => {
  expect(notesOn('ls')[0].message).toContain('No pattern is found');
  for (const line of ['', ' \n']) expect(notesOn(line)).toEqual([]);
});
