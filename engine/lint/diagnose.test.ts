import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, diagnose } from '../index.ts';
import { spellBracket } from '../syntax/spell.ts';
import { settingsFor } from '../systems/tools.ts';
import { adviceOn } from '../testing/advice.ts';
import { isValid, patternSoup, runs, subjects } from '../testing/arbitraries.ts';
import { matchedTexts } from '../testing/run.ts';
import { sharedCases } from '../testing/shared.ts';

const [ERE, BRE] = [{}, { syntax: 'bre' }];
const [GNU_ERE, GNU_BRE] = [ERE, BRE].map((options) => ({ ...options, dialect: 'gnu' }));

test.each([
  // pattern, options, severity, fix, subject, what the fix matches
  ['\\d+\\s\\W', ERE, 'warning', '[0-9]+[[:space:]][^[:alnum:]_]', 'd 12 !', ['12 !']],
  ['a\\tb\\x2e', ERE, 'warning', 'a\tb\\.', 'a\tb. a\tbx', ['a\tb.']],
  ['\\bis\\b', ERE, 'warning', '[[:<:]]is[[:>:]]', 'this is', ['is']],
  ['\\Aa\\z', GNU_ERE, 'warning', '^a$', 'a', ['a']],
  ['[\\w-.]+', ERE, 'error', '[[:alnum:]_.-]+', 'a-b.c\\', ['a-b.c']],
  ['[^\\d]+', ERE, 'warning', '[^0-9]+', 'd1', ['d']],
  ['[\\D]', ERE, 'warning', '[^0-9]', '1x', ['x']],
  ['[\\s\\S]', ERE, 'warning', '.', 'x', ['x']],
  ['[ \\t]+', ERE, 'warning', '[[:blank:]]+', 't \t', [' \t']],
  ['[\\[\\]\\-]', ERE, 'warning', '[][-]', '[\\-]', ['[', '-', ']']],
  ['(?:a|b)(?P<n>c)', ERE, 'error', '(a|b)(c)', 'bc', ['bc']],
  ['(?i)a', { ignoreCase: true }, 'error', 'a', 'A', ['A']],
  ['<.*?>', ERE, 'error', '<[^>]*>', '<a> <b>', ['<a>', '<b>']],
  ['"(.+?)"', GNU_ERE, 'warning', '"([^"]+)"', '"a" "b"', ['"a"', '"b"']],
  ['<.*?>', BRE, 'warning', '<[^>]*>', '<a><b>', ['<a>', '<b>']],
  ['a.*?end', GNU_ERE, 'warning', 'a[^e]*(e|e[^en][^e]*|en|en[^ed][^e]*)*end', 'a e end end', ['a e end']],
  ['a++', ERE, 'error', 'a+', 'aa', ['aa']],
  ['[:digit:]+', ERE, 'warning', '[[:digit:]]+', 'dig 12', ['12']],
  ['a\\-\\:', ERE, 'warning', 'a-:', 'a-:', ['a-:']],
  ['a\\/b', ERE, 'info', 'a/b', 'a/b', ['a/b']],
  ['a\\', ERE, 'error', 'a\\\\', 'a\\', ['a\\']],
  ['[A-z]+', ERE, 'warning', '[A-Za-z]+', 'a_B', ['a', 'B']],
  ['[9-0]', ERE, 'error', '[0-9]', '5', ['5']],
  ['[+-/*]', ERE, 'warning', '[+/*-]', ',-.', ['-']],
  ['[a-z-_]+', ERE, 'error', '[a-z_-]+', 'a-_', ['a-_']],
  ['“[0–9]’', ERE, 'warning', '"[0-9]\'', '"5\'', ['"5\'']],
  ['(ab)+c{2}d?e', BRE, 'warning', '\\(ab\\)\\{1,\\}c\\{2\\}d\\{0,1\\}e', 'ababcce', ['ababcce']],
  ['cat|dog', GNU_BRE, 'warning', 'cat\\|dog', 'dog', ['dog']],
  ['(a)\\1', BRE, 'error', '\\(a\\)\\1', 'aa', ['aa']],
  ['\\(a\\|b\\)\\{2\\}', ERE, 'warning', '(a|b){2}', 'ab', ['ab']],
  ['a\\+', BRE, 'warning', 'a\\{1,\\}', 'aa', ['aa']],
  ['a\\?b', GNU_BRE, 'info', 'a\\{0,1\\}b', 'b', ['b']],
  ['\\S', GNU_ERE, 'info', '[^[:space:]]', ' x', ['x']],
  ['\\`a', GNU_ERE, 'info', '^a', 'aa', ['a']],
  ['[[:<:]]a[[:>:]]', GNU_ERE, 'error', '\\<a\\>', 'ba a', ['a']],
  ['a(b|)', ERE, 'error', 'a(b?)', 'a ab', ['a', 'ab']],
  ['(|a)+b', GNU_ERE, 'info', '(a?)+b', 'b aab', ['b', 'aab']],
  ['a|b|', GNU_ERE, 'warning', 'a|b', 'xb', ['b']],
  ['ab{,2}', ERE, 'warning', 'ab{0,2}', 'abbb', ['abb']],
  ['ab\\{,2\\}', BRE, 'error', 'ab\\{0,2\\}', 'a', ['a']],
  ['a{2}{2}', ERE, 'error', '(a{2}){2}', 'aaaaa', ['aaaa']],
  ['f()', ERE, 'info', 'f\\(\\)', 'f f()', ['f()']],
  [':)', ERE, 'info', ':\\)', ':)', [':)']],
  ['a{b}', GNU_ERE, 'error', 'a[{]b}', 'a{b}', ['a{b}']],
  ['a{b', ERE, 'info', 'a[{]b', 'a{b', ['a{b']],
  ['*.txt', ERE, 'error', '.*\\.txt', 'a.txt', ['a.txt']],
  ['[a-zA-Z_]+', ERE, 'info', '[[:alpha:]_]+', 'é_', ['é_']],
  ['x{1,3}', ERE, 'info', 'xx?x?', 'xxxx', ['xxx', 'x']],
  ['in|int', ERE, 'info', 'int|in', 'int', ['int']],
  ['[0-9]*', ERE, 'info', '[0-9]+', 'a12', ['12']],
  ['see (above)', ERE, 'info', 'see \\(above\\)', 'see (above)', ['see (above)']],
])('%s %j gets a fix', (pattern, options, severity, fix, subject, matches) => {
  expect(diagnose(pattern, options)).toContainEqual(expect.objectContaining({ severity, fix }));
  expect(matchedTexts(fix, subject, options)).toEqual(matches);
});

test.each([
  ['a(?=b)', ERE, 'lookaround'],
  ['(?<!a)b', ERE, 'grep -v'],
  ['(?s)a', ERE, 'sets flags'],
  ['\\p{L}', ERE, 'Unicode properties'],
  ['(a)\\1', ERE, 'is a plain `1`'],
  ['(a)\\1', GNU_ERE, 'GNU extension'],
  ['a\\|b', GNU_BRE, 'no alternation'],
  ['a\\B', GNU_ERE, 'GNU extension'],
  ['[[:<:]]a', ERE, 'BSD extension'],
  ['\\(^a\\)', BRE, 'inside a group'],
  ['a{256}', GNU_ERE, 'up to 255'],
  ['a$*', ERE, 'repeated anchor'],
  ['é'.repeat(129), ERE, '256 bytes'],
  ['((a{255}){255}){255}', ERE, 'NFA states'],
  ['('.repeat(40_000), ERE, '256 levels'],
])('case %# is explained', (pattern, options, words) => {
  expect(diagnose(pattern, options)).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining(words) }),
  );
});

test.each([
  ['a|', ERE, { dialect: 'gnu' }],
  ['[[.hyphen.]]', GNU_ERE, { dialect: 'posix' }],
  ['cat|dog', BRE, { syntax: 'ere' }],
  ['\\(a\\)\\1', ERE, { syntax: 'bre' }],
  ['(?i)a', ERE, { ignoreCase: true }],
])('%s offers other options', (pattern, options, offered) => {
  expect(
    diagnose(pattern, options).flatMap(({ fixes = [] }) => fixes.map((fix) => fix.options)),
  ).toContainEqual(offered);
});

test.each([
  ...[
    '^[[:alpha:]_][[:alnum:]_]*$',
    '([0-9]{1,3}\\.){3}[0-9]{1,3}',
    '\\[([^]]+)\\]',
    '"([^"\\\\]|\\\\.)*"',
    '[^\\]',
    '[ -~]+',
  ].map((p) => [p, ERE]),
  ...[
    '[A-Za-z0-9._%+-]+@[a-z.-]+',
    '\\([0-9]{3}\\) ?[0-9]+',
    'a\\|b',
    'C\\+\\+',
    '[-+]?[0-9]+',
    '[а-я]',
    '[“"]',
    'https?://',
    '\\{x\\}',
    '[/\\]',
  ].map((p) => [p, ERE]),
  ...[
    '^\\([^:]*\\):.*$',
    'main()',
    'C++',
    'why?',
    'a | b',
    'x + y',
    '[0-9]\\{4\\}',
    'f(x)',
    '{name}',
    'page?id=1',
  ].map((p) => [p, BRE]),
  ['\\w+\\s\\bx\\b', GNU_ERE],
])('%s has no warning', (pattern, options) => {
  expect(diagnose(pattern, options).filter(({ severity }) => severity !== 'info')).toEqual([]);
});

test(
  'it never throws, reports an error exactly when compile does, and every fix compiles',
  { tags: ['long'] },
  () => {
    const habits = subjects(
      [
        ...'a-]^[()|*+?{}.“',
        '(?:',
        '(?i)',
        '*?',
        '\\d',
        '\\S',
        '\\b',
        '\\]',
        '\\',
        '[A-z]',
        '[a-z]',
        '{,2}',
        '{2}',
        '\\1',
      ],
      6,
    );
    fc.assert(
      fc.property(
        fc.oneof(patternSoup, habits),
        fc.constantFrom(ERE, BRE, GNU_ERE, GNU_BRE),
        (pattern, options) => {
          const found = diagnose(pattern, options);
          expect(found.filter(({ severity }) => severity === 'error')).toHaveLength(
            isValid(pattern, options) ? 0 : 1,
          );
          for (const { fix, span } of found) {
            expect(span[0] <= span[1] && span[1] <= pattern.length).toBe(true);
            if (fix !== undefined) compile(fix, options);
          }
        },
      ),
      runs(6000),
    );
    expect(diagnose('a', { syntax: 'perl' })).toMatchObject([{ severity: 'error' }]);
  },
);

test('a written bracket expression holds exactly its members', () => {
  const chars = [...'[]^-:.=a\\'];
  fc.assert(
    fc.property(fc.shuffledSubarray(chars, { minLength: 1 }), fc.boolean(), (members, negated) => {
      const pattern = spellBracket(
        members.map((text) => ({ type: 'element', text })),
        negated,
      );
      expect(matchedTexts(pattern, chars.join(''))).toEqual(
        chars.filter((char) => members.includes(char) !== negated),
      );
    }),
    runs(500),
  );
});

const pitfalls = sharedCases('pitfalls.jsonl');

describe.skipIf(!pitfalls)('the pitfalls from public bug reports', () => {
  test.each(pitfalls ?? [])(
    '$kind: $pattern',
    ({ kind, syntax, pattern, subject, gnuMatches, fixMatches, grepOnly }) => {
      const options = { syntax, dialect: 'gnu' };
      const printed = (text) =>
        isValid(text, options)
          ? matchedTexts(text, subject, { ...options, lines: true }).filter(Boolean)
          : 'error';
      if (!grepOnly) expect(printed(pattern)).toEqual(gnuMatches);
      // These two lie in the subject and the replacement: see remedies.test.ts and substitute.test.ts.
      if (kind === 'crlf' || kind === 'ampersand-in-replacement') return;
      const found = diagnose(pattern, options);
      expect(found).not.toEqual([]);
      if (fixMatches)
        expect(found.flatMap(({ fix }) => (fix ? [printed(fix)] : []))).toContainEqual(fixMatches);
    },
  );
});

test.each([
  ['grep', '[:space:]Port', '[[:space:]]Port'],
  ['sed', '[^:digit:]x[:alpha:]', '[^[:digit:]]x[[:alpha:]]'],
])('GNU %s rejects %s, and the error has a fix', (tool, pattern, mended) => {
  const [error] = adviceOn(pattern, '', settingsFor(tool, 'gnu'));
  expect(error.errorName).toBe('ECTYPE');
  expect(error.fixes[0]?.pattern).toBe(mended);
});
