import { expect, test } from 'vitest';
import { beginStandIn, edit, editShown, endStandIn, newPiece, redo, shownWork, undo } from './piece.ts';
import { FIRST_MATCH, lineWork, toOpenWork, toText } from './work.ts';

const fresh = (owner = 'borrowed') => newPiece(toOpenWork(lineWork('(ab)+', 'abab')), owner);
const typeLine = (piece, text) => editShown(piece, toText(text), FIRST_MATCH);

test('a change of several fields is one step, also as the first', () => {
  const before = fresh();
  const after = edit(before, {
    pattern: '\\(ab\\)\\{1,\\}',
    options: { ...before.work.options, syntax: 'bre' },
  });
  expect(undo(after).work).toEqual(before.work);
  expect(redo(undo(after)).work).toEqual(after.work);
  expect(undo(undo(after)).work).toEqual(before.work);
});

test('keystrokes are one step until a pause, or another run', () => {
  const keys = [
    ['a', 'one', 0],
    ['ab', 'one', 400],
    ['abc', 'one', 1000],
    ['abcd', 'two', 1001],
  ];
  const piece = keys.reduce((piece, [pattern, run, at]) => edit(piece, { pattern }, { run, at }), fresh());
  expect(piece.done.map(({ work }) => work.pattern)).toEqual(['(ab)+', 'ab', 'abc']);
});

test('borrowed work becomes the user’s at its first edit, and an exercise when more than its answer changes', () => {
  expect(edit(fresh(), { pattern: '(ab)+' }).owner).toBe('borrowed');
  expect(edit(fresh(), { pattern: 'a' }).owner).toBe('user');
  expect(edit(fresh('exercise'), { pattern: 'a' }).owner).toBe('exercise');
  expect(typeLine(fresh('exercise'), 'mine').owner).toBe('user');
});

test('edits in the debugger go to the test, and Undo there leaves hidden text alone', () => {
  const tests = ['one', 'two'].map((text) => ({ text, mustMatch: false }));
  const edited = typeLine(beginStandIn(edit(fresh(), { tests }), tests[1]), 'two!');
  expect(endStandIn(edited).work.tests).toEqual([tests[0], { text: 'two!', mustMatch: false }]);
  expect(`${shownWork(endStandIn(edited)).subject}`).toBe('abab');
  const undone = undo(undo(edited));
  expect([`${shownWork(undone).subject}`, undone.work.tests]).toEqual(['two', tests]);
});

test('the debugger follows its test when another goes, and ends when it goes itself', () => {
  const tests = ['one', 'two'].map((text) => ({ text, mustMatch: true }));
  const debugging = beginStandIn(edit(fresh(), { tests }), tests[1]);
  expect(typeLine(edit(debugging, { tests: [tests[1]] }), '2').work.tests).toEqual([
    { text: '2', mustMatch: true },
  ]);
  expect(edit(debugging, { tests: [tests[0]] }).standIn).toBeNull();
});

test('any other line in the debugger becomes a test when it is edited', () => {
  const debugging = beginStandIn(fresh(), { text: 'x', mustMatch: false });
  expect(debugging.work.tests).toEqual([]);
  expect(typeLine(typeLine(debugging, 'xy'), 'xyz').work.tests).toEqual([{ text: 'xyz', mustMatch: false }]);
});
