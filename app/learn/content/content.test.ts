import { expect, test } from 'vitest';
import { allMatches, matchedTexts, programOf } from '../../../engine/testing/run.ts';
import { EVERYDAY, PUZZLES } from './examples.ts';
import { REFERENCE } from './reference.ts';

const entries = REFERENCE.flatMap((section) => section.entries);

test.each([...EVERYDAY, ...PUZZLES, ...entries.map(({ title, demo }) => ({ title, ...demo }))])(
  '$title.text has its stated result',
  ({ pattern, subject, options, result, groups }) => {
    const settings = { lines: true, ...options };
    const run = () => matchedTexts(pattern, subject, settings);
    if (result.error) return expect(run).toThrow(expect.objectContaining({ code: result.error }));
    expect(run()).toEqual(result);
    if (!groups) return;
    const [first] = allMatches(programOf(pattern, settings), subject, settings);
    expect(first.groups.slice(1).map((span) => span && subject.slice(...span))).toEqual(groups);
  },
);

test('the reference’s ids are unique', () => {
  expect(new Set(entries.map(({ id }) => id)).size).toBe(entries.length);
});
