import fc from 'fast-check';
import { expect, test } from 'vitest';
import { backrefPatterns, isValid, patterns, plainPatterns, runs, subjects } from '../testing/arbitraries.ts';
import { reference } from '../testing/reference.ts';
import { allMatches, programOf } from '../testing/run.ts';

const expected = (oracle, subject, options) =>
  oracle
    .on(subject, options)
    .all()
    .map(({ groups, histories }) => ({ groups, histories }));

/** As shipped; with the backward pass forced; and with a cache that is flushed for nearly every state. */
const MODES = [{}, { patience: 0 }, { patience: 0, cacheCells: 100 }];

function agrees(pattern, subject, options = {}) {
  const all = { dialect: 'gnu', ...options };
  const wanted = expected(reference(pattern, all), subject, all);
  for (const mode of MODES) {
    expect(allMatches(programOf(pattern, { ...all, ...mode }), subject, { ...all, ...mode })).toEqual(wanted);
  }
}

function stringsUpTo(length, parts) {
  return length === 0
    ? ['']
    : ['', ...stringsUpTo(length - 1, parts).flatMap((rest) => parts.map((p) => p + rest))];
}

test('every ERE of up to 6 symbols agrees with the reference on every string of up to 3 letters', () => {
  const texts = stringsUpTo(3, ['a', 'b']);
  const small = stringsUpTo(6, [...'ab()|*?']).filter(
    (pattern) => isValid(pattern) && !/^[^(]*\)/.test(pattern),
  );
  expect(small.length).toBeGreaterThan(5000);
  for (const pattern of small) {
    const [program, oracle] = [programOf(pattern), reference(pattern)];
    for (const subject of texts) {
      const [found, wanted] = [allMatches(program, subject), expected(oracle, subject)];
      if (JSON.stringify(found) !== JSON.stringify(wanted))
        expect(found, `${pattern} on ${subject}`).toEqual(wanted);
    }
  }
});

const flags = fc.record({
  newline: fc.boolean(),
  notBol: fc.boolean(),
  notEol: fc.boolean(),
  ignoreCase: fc.boolean(),
});

test('random patterns with anchors and bounds agree with the reference', () => {
  fc.assert(fc.property(plainPatterns, subjects('aaabbA \n'), flags, agrees), runs(1500));
});

test('random patterns with back references agree with the reference', () => {
  fc.assert(fc.property(backrefPatterns, subjects('aaabbA', 5), flags, agrees), runs(1000));
});

test('patterns with literals, which the prefilter jumps to, agree with the reference', () => {
  const literal = patterns(
    ['X', 'Y', 'aX', 'a', '[aX]', '.'],
    ['^', '\\b'],
    ['', '', '', '*', '+', '?', '{2}'],
  );
  fc.assert(fc.property(literal, subjects('aaXXYx \n', 8), flags, agrees), runs(1500));
});

test('astral characters and lone surrogates agree with the reference', () => {
  const astral = patterns(['😀', '𐐀', '[\ud83d]', '[\ude00]', 'X', '.', '[^X]'], ['\\b']);
  const texts = subjects(['😀', '😀', '𐐨', 'X', '\ud83d', '\ude00'], 5);
  fc.assert(fc.property(astral, texts, flags, agrees), runs(700));
});

test('the Czech ch agrees with the reference', () => {
  const czech = patterns(['c', 'h', '[[.ch.]]', '[a-z]', '[^h]', '[c[.ch.]]']);
  fc.assert(
    fc.property(czech, subjects(['ch', 'c', 'h', 'CH'], 3), fc.boolean(), (pattern, subject, ignoreCase) =>
      agrees(pattern, subject, { locale: 'czech', ignoreCase }),
    ),
    runs(400),
  );
});

test('alternations of many branches agree with the reference', () => {
  const branch = fc.constantFrom('(a)', '(b)', '(ab)', '(a*)', '(.)', '(a)(b)', '(b+)', '(^a)', '(..)');
  const many = fc.array(branch, { minLength: 7, maxLength: 9 }).map((branches) => `(${branches.join('|')})+`);
  fc.assert(
    fc.property(many, subjects('ab', 4), (pattern, subject) => agrees(pattern, subject)),
    runs(150),
  );
});

test('line by line gives what the reference gives for each line alone', () => {
  const any = fc.oneof(plainPatterns, backrefPatterns, patterns(['\\W', '\\s', 'a', '\n'], ['\\`', "\\'"]));
  fc.assert(
    fc.property(any, subjects('aab \n\n', 7), (pattern, subject) => {
      const oracle = reference(pattern, { dialect: 'gnu' });
      let offset = 0;
      const wanted = subject
        .replace(/\n$/, '')
        .split('\n')
        .flatMap((line) => {
          const start = offset;
          offset += line.length + 1;
          return oracle
            .on(line)
            .all()
            .map(({ groups }) => groups.map((span) => span && span.map((at) => at + start)));
        });
      const found = allMatches(programOf(pattern, { dialect: 'gnu', lines: true }), subject);
      expect(found.map(({ groups }) => groups)).toEqual(wanted);
    }),
    runs(700),
  );
});
