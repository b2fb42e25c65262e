import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileFor } from '../systems/matcher.ts';
import { differences } from '../systems/differences.ts';
import { settingsFor } from '../systems/tools.ts';
import { runs, subjects } from '../testing/arbitraries.ts';
import { worded } from '../testing/words.ts';
import { portablePattern } from './portable.ts';

const SYSTEMS = ['gnu', 'macos', 'alpine'];

test.each([
  ['sed', 'gnu', 'bre', '^\\s\\+\\w\\?', 'bre', '^[[:space:]]\\{1,\\}[[:alnum:]_]\\{0,1\\}'],
  ['sed', 'gnu', 'bre', '[ \\t]*\\t', 'bre', '[ \t]*\\t'],
  ['sed', 'gnu', 'bre', 'a\\|b+', 'ere', 'a|b\\+'],
  ['sed', 'gnu', 'ere', '\\x1b\\[a{,2}(b|)', 'ere', '\\x1b\\[a{0,2}(b)?'],
  ['sed', 'macos', 'bre', '[\\t]\\s', 'bre', '[\\\\t]s'],
  ['grep', 'macos', 'ere', '\\d+(?:a|b)\\t[[:<:]]c', 'ere', '[0-9]+(a|b)\t\\<c'],
  ['grep', 'gnu', 'ere', '(a)\\1{', 'bre', '\\(a\\)\\1{'],
  ['grep', 'gnu', 'bre', 'a\\+\\|\\sb', 'bre', 'a\\+\\|\\sb'],
])('%s on %s: the %s %j is portable as the %s %j', (tool, system, syntax, pattern, to, portable) => {
  expect(portablePattern(pattern, settingsFor(tool, system, { syntax }), to)).toEqual({ pattern: portable });
});

test.each([
  ['sed', 'a\\|b', 'macOS sed does not support alternation in a BRE'],
  ['sed', '\\<a', 'no portable form'],
  ['sed', '[^\\n]', 'macOS sed does not support a newline in a bracket expression'],
  ['grep', 'a\\{300\\}', 'macOS grep and Alpine do not support intervals above 255'],
  ['grep', 'a$\\|b', 'macOS grep does not support the anchor `$` before'],
])('%s has no portable BRE for %s', (tool, pattern, words) => {
  expect(worded(portablePattern(pattern, settingsFor(tool, 'gnu'), 'bre').reason)).toContain(words);
});

test('a portable pattern matches on every system what the original did on its own', () => {
  const pieces = String.raw`a b t . * + ? | ( ) { \+ \? \| \( \) (a|) \s \d \t \x61 \< \b ^ $ {,2} [\t] [\\] [a\-] [:a:] \1`;
  const entry = fc.record({
    pattern: subjects(pieces.split(' '), 5),
    subject: subjects('aabt1 \t\\+{'),
    tool: fc.constantFrom('grep', 'sed'),
    system: fc.constantFrom(...SYSTEMS),
    syntax: fc.constantFrom('ere', 'bre'),
    to: fc.constantFrom('ere', 'bre'),
  });
  fc.assert(
    fc.property(entry, ({ pattern, subject, tool, system, syntax, to }) => {
      const settings = settingsFor(tool, system, { syntax });
      const original = compileFor(pattern, settings).matcher;
      const result = portablePattern(pattern, settings, to);
      // The systems also part on whether the ends of the text are boundaries.
      fc.pre(original !== undefined && 'pattern' in result && !result.pattern.includes('\\b'));
      for (const other of SYSTEMS) {
        const reading = compileFor(result.pattern, settingsFor(tool, other, { syntax: to }));
        if ('unknown' in reading) continue;
        expect(reading.matcher.exec(subject)?.groups[0]).toEqual(original.exec(subject)?.groups[0]);
      }
    }),
    runs(600),
  );
});

test('the differences name each construct at fault, and no other', () => {
  const [gnu, macos] = ['gnu', 'macos'].map((system) => settingsFor('sed', system));
  expect(
    differences('\\t\\s\\+[\\t]', gnu, macos).map(({ span, message }) => [span, worded(message)]),
  ).toEqual([
    [[2, 4], 'macOS sed reads `\\s` as plain text. GNU sed reads `\\s` as a character class.'],
    [[4, 6], 'macOS sed reads `\\+` as plain text. GNU sed reads `\\+` as a repetition operator.'],
    [
      [7, 9],
      'macOS sed reads `\\t` as a backslash and a letter when it is in a bracket expression. GNU sed reads `\\t` as a control character.',
    ],
  ]);
});
