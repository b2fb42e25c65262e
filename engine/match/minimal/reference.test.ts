import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isValid, minimalPatterns, runs, subjects } from '../../testing/arbitraries.ts';
import { reference } from '../../testing/reference.ts';
import { allMatches, programOf } from '../../testing/run.ts';
import { groupsOf, levelOf, makePart } from '../parts.ts';
import { Runner } from '../runner.ts';

const dialect = 'posix2024';
/** As shipped; by ranking alone, from the smallest window; and with a cache that is flushed for nearly every state. */
const MODES = [{}, { patience: 0 }, { cacheCells: 100 }];

function agrees(pattern, subject, flags = {}) {
  const options = { dialect, ...flags };
  const wanted = reference(pattern, options)
    .on(subject, options)
    .all()
    .map(({ groups, histories }) => ({ groups, histories }));
  for (const mode of MODES) {
    const found = allMatches(programOf(pattern, { ...options, ...mode }), subject, { ...options, ...mode });
    if (JSON.stringify(found) !== JSON.stringify(wanted))
      expect(found, `${pattern} on ${subject}`).toEqual(wanted);
  }
}

const upTo = (length, parts) =>
  length === 0 ? [''] : ['', ...upTo(length - 1, parts).flatMap((rest) => parts.map((part) => part + rest))];

test('every small ERE with a minimal repetition agrees with the reference', { tags: ['long'] }, () => {
  const small = upTo(5, ['a', '.', '(', ')', '|', '*', '*?', '+?', '??']).filter(
    (pattern) => pattern.includes('?') && !/^[^(]*\)/.test(pattern) && isValid(pattern, { dialect }),
  );
  expect(small.length).toBeGreaterThan(1000);
  for (const pattern of small)
    for (const subject of ['', 'a', 'aa', 'ab', 'ba', 'aab']) agrees(pattern, subject);
});

test('random patterns with minimal repetitions agree with the reference', () => {
  const flags = fc.record({ newline: fc.boolean(), notBol: fc.boolean(), notEol: fc.boolean() });
  const any = minimalPatterns(['a', 'a', 'b', '.', '[ab]', '[^a]'], ['^', '$', '[[:>:]]']);
  fc.assert(fc.property(any, subjects('aaabb \n', 5), flags, agrees), runs(1200));
});

test.each(['((b?|.)*?)+?c', '((b?|.)*c*?)+c', '(((()|a)+)x*?)+c', '(x*?(a?|.){2,})*c'])(
  'an iteration that can be empty does not go round for ever in %s',
  (pattern) => agrees(pattern, 'aaca'),
);

test('a minimal repetition counts characters, and not UTF-16 units or collating elements', () => {
  const astral = minimalPatterns(['😀', 'X', '.', '[^X]']);
  fc.assert(fc.property(astral, subjects(['😀', '😀', 'X', 'я'], 4), agrees), runs(300));
  const czech = minimalPatterns(['c', 'h', '[[.ch.]]', '[a-z]']);
  const inCzech = (pattern, subject) => agrees(pattern, subject, { locale: 'czech' });
  fc.assert(fc.property(czech, subjects(['ch', 'c', 'h'], 2), inCzech), runs(200));
});

test('on longer texts, the shortcut and the general way agree', () => {
  const any = minimalPatterns(['a', 'b', ',', '.', '[ab]'], ['$']);
  const law = (pattern, subject) => {
    const program = programOf(pattern, { dialect });
    const found = allMatches(program, subject);
    expect(found).toEqual(allMatches(program, subject, { patience: 0 }));
    const runner = new Runner(program, subject);
    for (const { groups, histories } of found) {
      const whole = makePart(program.root, ...groups[0]);
      expect(groupsOf(runner, whole)).toEqual(groups);
      expect(levelOf(runner, whole).ends.at(-1) ?? whole.end).toBe(whole.end);
      // The history comes from the tree, and the groups from the shortcut.
      groups.forEach((span, group) => span && expect(histories[group].at(-1)).toEqual(span));
    }
  };
  fc.assert(fc.property(any, subjects('aaabb,c', 120), law), runs(500));
});
