import { expect, test } from 'vitest';
import { word } from '../../../engine/message.ts';
import { harmlessFirst, headingOf } from './harmless.ts';

const RUN = { isWritable: true, output: { kind: 'differs' }, harm: null };
const SOME = { count: 1 };

/** Each is a remedy's effect and its trial. */
const CASES = {
  unwritable: [{}, { ...RUN, isWritable: false, output: null }],
  fails: [{}, { ...RUN, output: { kind: 'fails' } }],
  breaks: [{ broken: SOME }, RUN],
  others: [{}, { ...RUN, harm: { kind: 'others', count: 1 } }],
  regroupsPattern: [{ changed: SOME }, null],
  losesUnrun: [{ lost: SOME }, { ...RUN, output: null }],
  swallows: [{}, { ...RUN, harm: { kind: 'swallows', text: '#' } }],
  regroupsUnseen: [{ changed: SOME }, RUN],
  plain: [{}, null],
};

const ordered = (names) =>
  harmlessFirst(
    names.map((label) => ({ label, effect: CASES[label][0] })),
    names.map((name) => CASES[name][1]),
  );

test('remedies come in the order of their harm', () => {
  expect(ordered(Object.keys(CASES)).map(({ remedy }) => remedy.label)).toEqual([
    ...['regroupsUnseen', 'plain', 'swallows', 'others', 'regroupsPattern', 'losesUnrun'],
    ...['breaks', 'unwritable', 'fails'],
  ]);
});

test.each([
  [['swallows', 'plain'], /^Each of these changes makes the line match$/],
  [['breaks', 'others'], /each also changes other lines or breaks a test/],
  [['breaks', 'swallows'], /each causes a problem/],
])('%j are headed by %s', (names, heading) => {
  expect(word(headingOf(ordered(names)))).toMatch(heading);
});
