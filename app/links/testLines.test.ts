import { expect, test } from 'vitest';
import { compile } from '../../engine/index.ts';
import { BLANK_WORK } from '../work/work.ts';
import { judge } from '../worker/verdict.ts';
import { fromRecord, toRecord } from './record.ts';

const expecting = (texts) => ({
  expects: Object.entries(texts).map(([group, text]) => ({ group: Number(group), text })),
});

test.each([
  ['tag@example', {}, true, 'matches'],
  ['ada+tag@example', {}, true, 'in part'],
  ['ada+tag@example', { isWhole: true }, false, 'in part'],
  ['ada+tag@example', expecting({ 0: 'tag@example', 1: 'tag' }), true, 'in part'],
  ['ada+tag@example', expecting({ 1: 'ada+tag' }), false, 'differs'],
  ['tag@', expecting({ 2: '', 3: null }), true, 'matches'],
  ['tag@', expecting({ 2: null }), false, 'differs'],
  ['tag@', expecting({ 3: '' }), false, 'differs'],
  ['tag@', expecting({ 4: null }), false, 'differs'],
  ['tag', expecting({ 3: null }), false, 'no match'],
  ['tag', { mustMatch: false, ...expecting({ 1: 'x' }) }, true, 'no match'],
  ['a+b@', { mustMatch: false, isWhole: true }, false, 'in part'],
])('the line %s, with %j', (text, more, passes, detail) => {
  const found = compile('([a-z]+)@([a-z]*)(!)?').exec(text)?.groups ?? null;
  expect(judge({ text, mustMatch: true, ...more }, found)).toMatchObject({ passes, detail });
});

test('expectations travel beside `t`, which stays as it was', () => {
  const tests = [
    { text: 'a', mustMatch: false },
    { text: 'b', mustMatch: true, isWhole: true, ...expecting({ 0: 'b=:\n', 1: '', 12: null }) },
  ];
  const record = toRecord({ ...BLANK_WORK, tests });
  expect(record).toEqual({ t: ['n:a', 'y:b'], expect: ['2:whole', '2:0=b=:\n', '2:1=', '2:12'] });
  expect(fromRecord(record)).toEqual({ work: { ...BLANK_WORK, tests }, unreadable: [] });
});

test.each([['2:1=a'], ['0:1=a'], ['1:x'], ['1:1=a', '1:1=b']])(
  'the expectation %s is reported, and costs no test',
  (...values) => {
    const { work, unreadable } = fromRecord({ t: ['y:a'], expect: values });
    expect([work.tests.map(({ text }) => text), unreadable]).toEqual([['a'], ['expect']]);
  },
);

test('a damaged test does not pass its expectations on to the next', () => {
  const { work } = fromRecord({ t: ['?', 'y:a'], expect: ['1:whole'] });
  expect(work.tests).toEqual([{ text: 'a', mustMatch: true }]);
});
