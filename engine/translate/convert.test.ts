import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../syntax/parse.ts';
import {
  backrefPatterns,
  isValid,
  patternSoup,
  plainPatterns,
  runs,
  subjects,
} from '../testing/arbitraries.ts';
import { allMatches, programOf, settingsOf } from '../testing/run.ts';
import { worded } from '../testing/words.ts';
import { convert } from './convert.ts';

const other = (syntax) => (syntax === 'ere' ? 'bre' : 'ere');
const converted = (pattern, syntax, dialect) =>
  convert(parse(pattern, settingsOf({ syntax, dialect })), { syntax: other(syntax), readers: [dialect] });

test.each([
  ['ere', 'posix', '^(ab)+c?\\(x{2,3}\\)$', '^\\(ab\\)\\{1,\\}c\\{0,1\\}(x\\{2,3\\})$'],
  ['ere', 'gnu', 'a+|(b)\\1\\|', 'a\\+\\|\\(b\\)\\1|'],
  ['bre', 'posix', '*a^b$c+\\(d\\)\\{1,\\}', '\\*a\\^b\\$c\\+(d)+'],
])('%s (%s) %s converts', (syntax, dialect, pattern, result) => {
  expect(converted(pattern, syntax, dialect)).toEqual({ pattern: result });
});

test.each([
  ['ere', 'posix', 'a|b', 'does not support alternation'],
  ['ere', 'posix', 'a^b', 'only at the start'],
  ['ere', 'posix', 'a$*', 'only at the end'],
  ['ere', 'gnu', 'a{2}{3}', 'renumber'],
  ['bre', 'posix', '\\(a\\)\\1', 'does not support back references'],
  ['ere', 'posix', '(', 'has an error'],
])('%s (%s) %s cannot be converted', (syntax, dialect, pattern, words) => {
  expect(worded(converted(pattern, syntax, dialect).reason)).toContain(words);
});

test('a converted pattern finds the same matches and groups, and converts back', () => {
  const entry = fc
    .record({
      pattern: fc.oneof(patternSoup, patternSoup, plainPatterns, backrefPatterns),
      syntax: fc.constantFrom('ere', 'bre'),
      dialect: fc.constantFrom('posix', 'gnu'),
    })
    .filter(({ pattern, ...options }) => isValid(pattern, options));
  fc.assert(
    fc.property(entry, subjects('aab1 *^$+(){'), ({ pattern, syntax, dialect }, noise) => {
      const result = converted(pattern, syntax, dialect);
      fc.pre('pattern' in result);
      const subject = `${noise} ${pattern.replaceAll('\\', '').slice(0, 8)}`;
      const back = converted(result.pattern, other(syntax), dialect).pattern;
      const wanted = allMatches(programOf(pattern, { syntax, dialect }), subject);
      expect(allMatches(programOf(result.pattern, { syntax: other(syntax), dialect }), subject)).toEqual(
        wanted,
      );
      expect(allMatches(programOf(back, { syntax, dialect }), subject)).toEqual(wanted);
    }),
    runs(1500),
  );
});
