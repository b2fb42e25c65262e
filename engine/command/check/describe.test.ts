import { expect, test } from 'vitest';
import { worded } from '../../testing/words.ts';
import { describeCommand } from './describe.ts';
import { readCommand } from '../line/read.ts';

const notesOn = (line) => worded(describeCommand(readCommand({ line, variables: {} }, 'gnu'))).notes;

test('a line with no pattern is told so, unless nothing is typed yet', () => {
  expect(notesOn('ls')[0].message).toContain('No pattern is found');
  for (const line of ['', ' \n']) expect(notesOn(line)).toEqual([]);
});
