import { expect, test } from 'vitest';
import { lineWork } from '../work/work.ts';
import { searchWork } from './searchWork.ts';

const finds = async (query, subject) =>
  (await searchWork([{ work: lineWork('', ''), readSubject: async () => subject }], query)).length > 0;

test.each([
  ['emile', 'Émile’s'],
  ["ÉMILE'S", 'emile’s'],
  ['emile', 'E\u0301mile'],
  ['lodz', 'Łódź'],
  ['viet', 'Việt'],
  ['한글', '한글'],
  ['[^a-z]\\.*😀', 'x[^a-z]\\.*😀'],
])('%s finds %s', async (query, subject) => expect(await finds(query, subject)).toBe(true));

test.each([
  ['emile', 'Emily'],
  ['a.c', 'abc'],
])('%s does not find %s', async (query, subject) => expect(await finds(query, subject)).toBe(false));
