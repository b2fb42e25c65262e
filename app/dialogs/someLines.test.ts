import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../engine/testing/arbitraries.ts';
import { FIRST_MATCH, lineWork, toOpenWork, toText } from '../work/work.ts';
import { linesTouched, withOnlyLines } from './someLines.ts';

const workOf = (subject, more) => toOpenWork({ ...lineWork('a', subject), ...more });

test.each([
  [[1, 1], []],
  [[1, 2], [1]],
  [[0, 3], [1]],
  [
    [1, 4],
    [1, 2],
  ],
])('the selection %j touches the lines %j', (span, lines) => {
  expect(linesTouched(toText('ab\ncd\nef'), span)).toEqual(lines);
});

test('each line keeps its own end', () => {
  const cut = (lines) => String(withOnlyLines(workOf('a\r\nb\nc'), lines, null).subject);
  expect([cut([1]), cut([2, 3]), cut([1, 3])]).toEqual(['a\r\n', 'b\nc', 'a\r\nc']);
});

test('a selection and a step stay at their characters, or are dropped with their line', () => {
  const work = workOf('abc\nd\n\nefgh\nij');
  const lines = fc.subarray([1, 2, 3, 4, 5], { minLength: 1 });
  fc.assert(
    fc.property(lines, fc.nat(work.subject.length), (kept, at) => {
      const { subject, focus, step } = withOnlyLines({ ...work, step: at }, kept, at);
      const line = work.subject.lineAt(at);
      if (!kept.includes(line.number)) return void expect([focus, step]).toEqual([FIRST_MATCH, null]);
      const moved = subject.line(kept.indexOf(line.number) + 1).from + at - line.from;
      expect([focus, step]).toEqual([{ kind: 'cursor', at: moved }, moved]);
    }),
    runs(200),
  );
});

test('the last step stays the last', () => {
  expect(withOnlyLines(workOf('x\nab\nc', { step: 999_999_999 }), [2, 3], 2).step).toBe(2);
});

test('the line that Steps follows gets its new number, or is forgotten', () => {
  const work = toOpenWork({ ...lineWork('', 'a\nb\nc\n'), tracedLine: 2 });
  expect([[2, 3], [1], []].map((lines) => withOnlyLines(work, lines, null).tracedLine)).toEqual([
    1,
    null,
    null,
  ]);
});
