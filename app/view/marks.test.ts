import { ChangeSet } from '@codemirror/state';
import { expect, test } from 'vitest';
import { word } from '../../engine/message.ts';
import { toText } from '../work/work.ts';
import { afterEdit, LONGEST_MARK, MOST_MARKS, withMark } from './marks.ts';

const SUBJECT = toText('one two \r\nthree\nfour');
const wanted = (...span) => ({ span, isWanted: true });

test('a mark leaves out the space of a double click, and the line end of a triple click', () => {
  expect(withMark([], SUBJECT, [0, 4], true)).toEqual([wanted(0, 3)]);
  expect(withMark([], SUBJECT, [0, 10], true)).toEqual([wanted(0, 8)]);
  expect(withMark([], SUBJECT, [3, 4], true)).toEqual([wanted(3, 4)]);
});

test('a mark replaces those that it overlaps', () => {
  expect(withMark([wanted(0, 3), wanted(4, 7)], SUBJECT, [5, 7], false)).toEqual([
    wanted(0, 3),
    { span: [5, 7], isWanted: false },
  ]);
});

test('a selection across lines, a long one and one too many are refused', () => {
  expect(word(withMark([], SUBJECT, [4, 12], true))).toContain('one line');
  const long = toText('a'.repeat(LONGEST_MARK + 1));
  expect(word(withMark([], long, [0, long.length], true))).toContain('Select less');
  const full = Array.from({ length: MOST_MARKS }, (_, at) => wanted(at, at + 1));
  expect(word(withMark(full, long, [50, 51], true))).toContain('Remove a mark');
});

test('a mark moves with its text, and goes when that changes', () => {
  const after = (change) => afterEdit([wanted(4, 7)], ChangeSet.of(change, SUBJECT.length));
  expect(after({ from: 4, insert: 'xx' })).toEqual([wanted(6, 9)]);
  expect(after({ from: 7, insert: 'xx' })).toEqual([wanted(4, 7)]);
  expect(after({ from: 5, insert: 'x' })).toEqual([]);
  expect(after({ from: 0, to: 5 })).toEqual([]);
});
