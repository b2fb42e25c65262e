import { expect, test } from 'vitest';
import { word } from '../../engine/message.ts';
import screens from '../../e2e/fixtures/screens.json';
import { BLANK_WORK, toOpenWork } from '../work/work.ts';
import { contentsOf } from './linkedTexts.ts';

const listed = (fields, hasSubject = true) =>
  contentsOf(toOpenWork({ ...BLANK_WORK, ...fields }), hasSubject).map(({ name, texts, isHidden }) => [
    word(name),
    ...texts,
    isHidden,
  ]);

test('every text of a link is listed, also those that wait behind a command', () => {
  const work = {
    title: 'T',
    note: 'N',
    pattern: 'P',
    command: 'grep C',
    variables: { token: 'V' },
    subject: 'S\nS\n',
    replacement: 'R',
    tests: [{ text: 'L', mustMatch: true, expects: [{ group: 1, text: 'E' }] }],
    second: { pattern: 'W', options: null },
    debugged: { line: { text: 'D', mustMatch: false }, focus: BLANK_WORK.focus, step: 1 },
  };
  expect(listed(work)).toEqual([
    ['the title', 'T', false],
    ['the note', 'N', false],
    ['an earlier pattern', 'P', true],
    ['the command', 'grep C', false],
    ['1 variable or file', 'token=V', false],
    ['2 lines of the subject', 'S\nS\n', true],
    ['an earlier replacement', 'R', true],
    ['1 test', 'L', false],
    ['the second pattern', 'W', false],
    ['the expected results of the tests', '1:1=E', false],
    ['the line in the debugger', 'D', false],
  ]);
});

test('a subject that the link leaves out is not listed', () => {
  expect(listed({ pattern: 'P', subject: 'S' }, false)).toEqual([['the pattern', 'P', false]]);
});

test('what the sender is looking at is no text', () => {
  const names = screens.links.flatMap(({ work }) => listed(work).map(([name]) => name));
  expect(names.filter((name) => name.startsWith('the text of'))).toEqual([]);
});
