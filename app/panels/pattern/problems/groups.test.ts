import { expect, test } from 'vitest';
import { groupsOf } from './groups.ts';

function namesOf(...titles) {
  const rows = titles.map((title) => ({
    title,
    system: title.split(' ')[0].toLowerCase(),
    verdict: { kind: 'runs' },
  }));
  return groupsOf(rows, ({ kind }) => kind)[0].names;
}

test('a list names systems or tools, and never both', () => {
  expect(namesOf('GNU grep', 'GNU sed', 'Alpine grep', 'Alpine sed')).toEqual(['GNU', 'Alpine']);
  const tools = ['GNU grep', 'Alpine grep', 'Alpine sed'];
  expect(namesOf(...tools)).toEqual(tools);
});
