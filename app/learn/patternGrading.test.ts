import { describe, expect, test } from 'vitest';
import { readSample } from './goals.ts';
import { EXERCISES, faultOf, survivorsOf } from './testing/grading.ts';
import { PATTERN_ANSWERS } from './testing/patternAnswers.ts';

const exercises = EXERCISES.filter(({ kind }) => kind === 'pattern');
const fault = (id, answer) =>
  faultOf(
    exercises.find((exercise) => exercise.id === id),
    answer,
  );

describe.each(exercises)('$id', (exercise) => {
  const { id, solution, start, matches, syntax } = exercise;
  const { right, wrong } = PATTERN_ANSWERS[id];

  test('passes right answers, however they are spelled', () => {
    expect(right.length).toBeGreaterThan(1);
    for (const answer of [solution, ...right]) expect(faultOf(exercise, answer), String(answer)).toBeNull();
  });

  test('fails near misses, its own start and a list of its lines, each with a line', () => {
    const list = matches.map((sample) => readSample(sample).text.replace(/[\\^$.[()|*+?{]/g, '\\$&'));
    const listed = id === 'yes-or-no' || syntax ? [] : [`^(${list.join('|')})$`.replace('(|', '(^|')];
    expect(wrong.length).toBeGreaterThan(2);
    for (const answer of [...wrong, ...listed, ...(start ? [start] : [])])
      expect(faultOf(exercise, answer), String(answer)).toHaveProperty('line');
  });
});

test('the only mutants of a solution that pass are those that its task allows', async () => {
  await expect(survivorsOf(exercises)).toMatchFileSnapshot('testing/patternSurvivors.txt');
});

test.each([
  ['price', '[0-9]+.[0-9]{2}', { kind: 'unwanted', line: '1a11' }],
  ['only-digits', '^[^ ]+$', { kind: 'unwanted', line: 'a' }],
  ['operators', '[0-9][^.][0-9]', { kind: 'unwanted', line: '1a1' }],
  ['only-digits', '^[0-9]{1,4}$', { kind: 'missed', line: '11111' }],
  ['price', '[0-9]{1,3}\\.[0-9]{2}', { kind: 'matches', wanted: [[0, 7]], found: [[1, 7]] }],
  ['price', '[0-9]+\\.[0-9]{2,}', { kind: 'misshapen', found: [0, 5] }],
  ['key-value', '([^=]*)=([^=]*=?[^=]*)', { kind: 'group', group: 2, line: 'a===' }],
  ['each-tag', '<.+>', { kind: 'matches' }],
  ['key-value', '([^=]*)=', { kind: 'no group', group: 2 }],
])('in %s, %s gets the shortest line that shows why', (id, answer, expected) => {
  expect(fault(id, answer)).toMatchObject(expected);
});

test.each([
  ['key-value', '(.*)=(.*)', { kind: 'group', group: 1, line: 'query=a=b' }],
  ['optional-value', '^([a-z]+)(=(.+)?)?$', { kind: 'group', group: 3, line: 'title=', found: null }],
  ['only-digits', '[0-9]', { kind: 'unwanted', line: 'route 66' }],
])('in %s, %s fails on a line in sight, so that line is named and no made-up one', (id, answer, expected) => {
  expect(fault(id, answer)).toMatchObject(expected);
});
