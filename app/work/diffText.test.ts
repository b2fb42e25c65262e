import { ChangeSet } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../engine/testing/arbitraries.ts';
import { diffText } from './diffText.ts';
import { toText } from './work.ts';

const log = toText(Array.from({ length: 3000 }, (_, i) => (i % 7 ? `line ${i}` : '')).join('\n'));
const change = (text, from, to, insert) => ChangeSet.of({ from, to, insert }, text.length, '\n').apply(text);

test('the differences between two texts turn one into the other', () => {
  const edit = fc.tuple(fc.nat(100), fc.nat(2000), fc.string({ unit: fc.constantFrom(...'ab\n\r') }));
  fc.assert(
    fc.property(fc.constantFrom(log, toText(''), toText('\n\na')), fc.array(edit), (before, edits) => {
      const after = edits.reduce((text, [percent, length, insert]) => {
        const from = Math.floor((text.length * percent) / 100);
        return change(text, from, Math.min(text.length, from + length), insert);
      }, before);
      expect(diffText(before, after).apply(before).toString()).toBe(after.toString());
      expect(diffText(after, before).apply(after).toString()).toBe(before.toString());
    }),
    runs(150),
  );
});

test('edits at both ends of a long text stay two small edits', () => {
  const edited = change(change(log, log.length, log.length, '!'), 2, 3, '?');
  const found = [];
  diffText(log, edited).iterChanges((from, to, _from, _to, text) => found.push([from, to, `${text}`]));
  expect(found).toEqual([
    [2, 3, '?'],
    [log.length, log.length, '!'],
  ]);
});
