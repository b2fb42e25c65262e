import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileFor } from '../systems/matcher.ts';
import { settingsFor } from '../systems/tools.ts';
import { runs } from '../testing/arbitraries.ts';
import { glibcSubmatches } from './glibc.ts';
import { rowGroups } from './row.ts';

const RUNS = ['a', 'b', '.', '.*', '.+', 'a*', 'a?', '[ab]+', '[^a]*', 'b{1,2}', '.{2,3}', '😀?', '(a){2}'];
const OTHERS = ['(ab|b)', '(a|ab)', '(aa|ab|b)', '(a|b)', '(.|bb)', '()', '(|a)', '^', '$', '\\b'];
const { row } = fc.letrec((tie) => ({
  piece: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...RUNS),
    fc.constantFrom(...RUNS, ...OTHERS),
    tie('row').map((text) => `(${text})`),
  ),
  row: fc.array(tie('piece'), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('')),
}));
const subject = fc.string({ unit: fc.constantFrom(...'aaabbb 😀'), maxLength: 9 });

test('the shortcuts give the groups that glibc’s walk gives', () => {
  let taken = 0;
  for (const [pattern, texts] of fc.sample(fc.tuple(row, fc.array(subject, { minLength: 8 })), runs(500))) {
    const { matcher } = compileFor(pattern, settingsFor('regcomp', 'gnu', { syntax: 'ere' }));
    for (const text of matcher?.groupCount ? texts : []) {
      const match = matcher.exec(text);
      expect(matcher.test(text)).toBe(match !== null);
      if (!match) continue;
      const { runner, part, start, end, groups } = match;
      if (rowGroups(runner, start, end)) taken++;
      expect(groups, `${pattern} on ${text}`).toEqual(
        glibcSubmatches(runner, part.fragment, start, end).groups,
      );
    }
  }
  expect(taken).toBeGreaterThan(300);
});
