import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, RegexError } from '../index.ts';
import { patternSoup, runs } from '../testing/arbitraries.ts';
import { settingsOf } from '../testing/run.ts';
import { parse } from './parse.ts';

const OPTIONS = {
  ere: {},
  bre: { syntax: 'bre' },
  'gnu ere': { dialect: 'gnu' },
  'gnu bre': { dialect: 'gnu', syntax: 'bre' },
};

function dump(node) {
  const inner = node.children?.map(dump).join(' ');
  const item = (it) =>
    it.type === 'range'
      ? `${it.first}..${it.last}`
      : it.type === 'element'
        ? it.text
        : `${it.type}:${it.name ?? it.text}`;
  return (
    {
      char: () => `'${node.char}'`,
      bracket: () => `${node.negated ? 'not' : 'set'}(${node.items.map(item).join(' ')})`,
      shorthand: () => `${node.negated ? 'not-' : ''}${node.of}`,
      assertion: () => node.kind,
      backref: () => `ref${node.group}`,
      group: () => `g${node.group}(${inner})`,
      sequence: () => inner,
      alternation: () => `alt(${node.children.map(dump).join(' | ')})`,
      repeat: () => `${inner}{${node.min},${node.max === Infinity ? '' : node.max}}`,
    }[node.type]?.() ?? node.type
  );
}

test.each([
  ['ere', 'a|b*c', "alt('a' | 'b'{0,} 'c')"],
  ['ere', '(a(b))+.?', "g1('a' g2('b')){1,} any{0,1}"],
  ['ere', 'a{2}b{2,}c{0,255}', "'a'{2,2} 'b'{2,} 'c'{0,255}"],
  ['ere', '()', 'g1(empty)'],
  ['ere', '\\d\\1\\.', "'d' '1' '.'"],
  ['ere', 'a{,2})', "'a' '{' ',' '2' '}' ')'"],
  ['ere', 'a^$b', "'a' lineStart lineEnd 'b'"],
  ['ere', '😀+', "'😀'{1,}"],
  ['ere', '[]a-c-]', 'set(] a..c -)'],
  ['ere', '[^-\\]', 'not(- \\)'],
  ['ere', '[+--][[.-.]-/]', 'set(+..-) set(-../)'],
  ['ere', '[[:alpha:][=e=][.space.][.].]]', 'set(class:alpha equivalence:e   ])'],
  ['ere', '[[:<:]]a[[:>:]]', "wordStart 'a' wordEnd"],
  ['bre', 'a|b+(c?){1}', "'a' '|' 'b' '+' '(' 'c' '?' ')' '{' '1' '}'"],
  ['bre', '\\(a\\)\\{1,2\\}\\1', "g1('a'){1,2} ref1"],
  ['bre', '^a^$b$', "lineStart 'a' '^' '$' 'b' lineEnd"],
  ['bre', '\\(^*a$\\)', "g1(lineStart '*' 'a' lineEnd)"],
  ['bre', '**', "'*'{0,}"],
  ['bre', 'a\\|b\\+', "'a' '|' 'b' '+'"],
  ['gnu bre', 'a\\+$\\|^b\\?', "alt('a'{1,} lineEnd | lineStart 'b'{0,1})"],
  ['gnu ere', '(a|)\\1', "g1(alt('a' | empty)) ref1"],
  ['gnu ere', 'a{,2}b+?c{32767}', "'a'{0,2} 'b'{1,}{0,1} 'c'{32767,32767}"],
  [
    'gnu ere',
    "\\w\\S\\b\\B\\<\\>\\`\\'",
    'word not-space wordBoundary notWordBoundary wordStart wordEnd textStart textEnd',
  ],
  ['gnu ere', '', 'empty'],
])('%s %s reads as %s', (mode, pattern, tree) => {
  const { root, faults } = parse(pattern, settingsOf(OPTIONS[mode]));
  expect(faults).toEqual([]);
  expect(dump(root)).toBe(tree);
});

test.each([
  ['ere', '', 'EMPTY', [0, 0], 'empty'],
  ['ere', 'a||b', 'EMPTY', [2, 3], 'nothing on one side'],
  ['ere', '(a|)', 'EMPTY', [2, 3], 'nothing on one side'],
  ['ere', 'a(b(c)', 'EPAREN', [1, 2], 'never closed'],
  ['bre', 'a\\)', 'EPAREN', [1, 3], 'closes no group'],
  ['ere', 'a**', 'BADRPT', [2, 3], 'cannot follow another'],
  ['ere', '(+a)', 'BADRPT', [1, 2], 'nothing before it'],
  ['ere', '^*', 'BADRPT', [1, 2], 'nothing before it'],
  ['ere', 'a\\', 'EESCAPE', [1, 2], 'ends with a backslash'],
  ['ere', 'a{1,2', 'EBRACE', [1, 5], 'never closed'],
  ['ere', 'a{256}', 'BADBR', [1, 6], '255'],
  ['ere', 'a{3,2}', 'BADBR', [1, 6], 'at least 3 but at most 2'],
  ['bre', 'a\\{,2\\}', 'BADBR', [1, 7], 'one or two numbers'],
  ['ere', 'x[ab', 'EBRACK', [1, 4], 'never closed'],
  ['ere', '[]', 'EBRACK', [0, 2], 'comes first'],
  ['ere', '[z-a]', 'ERANGE', [1, 4], 'reverse order'],
  ['ere', '[a-c-e]', 'ERANGE', [4, 5], 'share an end'],
  ['ere', '[[:digit:]-z]', 'ERANGE', [1, 12], 'class'],
  ['ere', '[a-[=e=]]', 'ERANGE', [1, 8], 'class'],
  ['ere', '[[:word:]]', 'ECTYPE', [1, 9], 'no character class called `word`'],
  ['ere', '[[:constructor:]]', 'ECTYPE', [1, 16], 'no character class called'],
  ['ere', '[[.ch.]]', 'ECOLLATE', [1, 7], 'Czech'],
  ['bre', '\\(a\\)\\2', 'ESUBREG', [5, 7], 'no such group'],
  ['bre', '\\(a\\1\\)', 'ESUBREG', [3, 5], 'still open'],
  ['gnu ere', '(a)|\\1', 'ESUBREG', [4, 6], 'another alternative'],
  ['gnu ere', '[[:<:]]', 'ECTYPE', [1, 6], 'GNU uses `\\<`'],
  ['gnu ere', 'a{b}', 'BADBR', [1, 4], 'numbers'],
  ['gnu ere', 'a{32768}', 'BADBR', [1, 8], '32767'],
  ['gnu bre', 'a**', 'BADRPT', [2, 3], 'cannot follow another'],
])('%s %s is refused with %s', (mode, pattern, code, span, words) => {
  expect(() => compile(pattern, OPTIONS[mode])).toThrow(
    expect.objectContaining({ name: 'RegexError', code, span, message: expect.stringContaining(words) }),
  );
});

test('a pattern with faults still has tokens after the first fault', () => {
  const { tokens, faults } = parse('(*a)[0-9]+(', settingsOf());
  expect(faults.map(({ code }) => code)).toEqual(['BADRPT', 'EPAREN']);
  expect(tokens.map(({ kind }) => kind).join(' ')).toBe(
    'paren repeat paren bracket range bracket repeat paren',
  );
});

test('arbitrary text gives a Regex that runs, or a RegexError with a span inside the pattern', () => {
  const text = fc.oneof(patternSoup, fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(text, fc.constantFrom(...Object.values(OPTIONS)), (pattern, options) => {
      let regex;
      try {
        regex = compile(pattern, options);
      } catch (error) {
        expect(error).toBeInstanceOf(RegexError);
        const [start, end] = error.span;
        expect(0 <= start && start <= end && end <= pattern.length).toBe(true);
        return;
      }
      for (const { groups } of regex.matchAll(`ab1 ${pattern}`))
        expect(groups).toHaveLength(regex.groupCount + 1);
    }),
    runs(5000),
  );
});
