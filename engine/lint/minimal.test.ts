import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from '../syntax/parse.ts';
import { adviceOn, remediesFor } from '../testing/advice.ts';
import { minimalPatterns, runs, subjects } from '../testing/arbitraries.ts';
import { minimalsIn } from '../translate/minimal.ts';
import { diagnose } from './diagnose.ts';
import { finder, fixesOn, settingsWith } from './testing/fixes.ts';
import { declaredFixes } from './testing/keeping.ts';

const LAZY = { dialect: 'posix2024' };
const r = String.raw;
const isSwitch = ({ options }) => options?.dialect === 'posix2024';
const codesOn = (pattern, subject = '') => adviceOn(pattern, subject, LAZY).map(({ code }) => code);

describe.each(['posix', 'gnu'])('in the dialect %s', (dialect) => {
  test.each([
    ['<.*?>', 'Switch to POSIX 2024', undefined],
    ['<.*?>x', 'Switch to POSIX 2024', undefined],
    ['<!--.*?-->', 'Switch to POSIX 2024', undefined],
    [r`<a href="(.*?)">\d+`, 'Rewrite and switch to POSIX 2024', '<a href="(.*?)">[0-9]+'],
    [r`\<\w+?\d`, 'Rewrite and switch to POSIX 2024', '[[:<:]][[:alnum:]_]+?[0-9]'],
    ['/<(.+?)>/i', 'Remove the slashes, switch to POSIX 2024 and ignore case', '<(.+?)>'],
  ])('the first advice on %s has the switch among its first two fixes', (pattern, label, after) => {
    const [{ fixes }] = adviceOn(pattern, '<a href="x">1 <b>x <!-- c --> ab1', { dialect });
    const fix = fixes.slice(0, 2).find(isSwitch);
    expect([fix?.label, fix?.pattern]).toEqual([label, after]);
  });

  test('the portable rewrite comes first', () => {
    const [{ fixes }] = adviceOn('<.*?>', '<a> <b>', { dialect });
    expect(fixes.map(({ label }) => label)).toEqual(['Write `[^>]*`', 'Switch to POSIX 2024']);
  });

  test.each([r`(.)\1.*?x`, r`a\B.*?x`, 'a{2}?x', 'a++x', 'a(?=b).*?x', '(.*?x', 'a*??x'])(
    '%s gets no switch',
    (pattern) => {
      expect(fixesOn(pattern, '', { dialect }).filter(isSwitch)).toEqual([]);
    },
  );
});

test('there is no switch where another part would change its meaning, in a BRE or in a command', () => {
  for (const [pattern, options] of [
    ['a{,2}.*?x', { dialect: 'gnu' }],
    ['a.*?x', { syntax: 'bre' }],
    ['a.*?x', { dialect: 'gnu', flavour: 'gnu-grep' }],
  ])
    expect(fixesOn(pattern, '', options).filter(isSwitch)).toEqual([]);
});

describe('in the dialect posix2024', () => {
  test('a lazy repetition gets one calm note, with an exact rewrite', () => {
    expect(diagnose('<.*?>', LAZY)).toMatchObject([
      { code: 'minimal-repetition', severity: 'info', fix: '<[^>]*>', fixes: [{ keepsMeaning: true }] },
    ]);
    expect(adviceOn('".*?"', '"a" "b"', LAZY)).toMatchObject([
      { code: 'minimal-repetition', severity: 'info' },
    ]);
    const [{ fixes }] = adviceOn('<!--.*?-->', '<!-- a-b --> <!-- c -->', LAZY);
    expect(fixes[0]).toMatchObject({ label: 'Stop at the first `-->`', keeps: false });
  });

  test('a greedy repetition of a lazy one is a warning', () => {
    const [advice] = adviceOn('x(a+?)+', 'xaaa', LAZY);
    expect(advice).toMatchObject({ code: 'minimal-in-loop', severity: 'warning', spans: [[1, 7]] });
    expect(advice.message).toContain('Leftmost follows gawk.');
    for (const pattern of ['(a+?)?b', '(a+?b)+?c', '(a+)+?b'])
      expect(codesOn(pattern)).not.toContain('minimal-in-loop');
  });

  test('a lazy repetition that nothing follows gets a hint', () => {
    for (const pattern of ['=(.*?)', 'a+?', '=(.*?) *', 'a+?|b'])
      expect(codesOn(pattern)).toContain('minimal-at-end');
    for (const pattern of ['=(.*?)$', 'a+?b', 'a{2}?', '(a+?)+'])
      expect(codesOn(pattern)).not.toContain('minimal-at-end');
  });

  test('the advice on greed offers `.*?`, and is not given for it', () => {
    const [{ fixes }] = adviceOn('".*"', '"a" "b"', LAZY);
    expect(fixes.map(({ pattern }) => pattern)).toEqual(['"[^"]*"', '".*?"']);
    expect(adviceOn('".*"', '"a" "b"')[0].fixes).toHaveLength(1);
    for (const pattern of ['.*?([0-9]+)', '(in|int)+?x', 'a*?x'])
      expect(codesOn(pattern, 'abc 123 int a?x')).toEqual(['minimal-repetition']);
  });

  test('a third sign after a lazy repetition is a second repetition', () => {
    expect(diagnose('a*??b', LAZY)[0]).toMatchObject({ code: 'stacked-repetition', fix: '(a*?)?b' });
  });

  test('a translation keeps the lazy part, and GNU is not offered beside it', () => {
    const [{ fixes }] = adviceOn(r`\w+?\b-\d`, 'a-1', LAZY);
    expect(fixes.map(({ label, pattern }) => [label, pattern])).toEqual([
      ['Rewrite for POSIX 2024', '[[:alnum:]_]+?[[:>:]]-[0-9]'],
    ]);
  });

  test('a repair keeps the `?` of the repetition that it edits', () => {
    const first = (pattern, line) => remediesFor(pattern, line, LAZY)[0].pattern;
    expect(first('^id=[0-9]{3,4}?;', 'id=12;')).toBe('^id=[0-9]{2,4}?;');
    expect(first('^name=.+?;$', 'name=;')).toBe('^name=.*?;$');
    expect(first('^id=[a-z]+?;', 'id=a-b;')).toBe('^id=[a-z-]+?;');
  });

  const ATOMS = [
    'a',
    'ab',
    'b',
    '.',
    '.',
    ',',
    '"',
    '[0-9]',
    '[a-z]',
    '[^,]',
    r`\w`,
    r`\d`,
    r`\1`,
    '(a|ab)',
    '(a|)',
  ];
  const patterns = minimalPatterns(ATOMS, ['^', '$', r`\b`]);
  const lines = fc.array(subjects([...'aab1,"?*', 'ab'], 6), { minLength: 12, maxLength: 12 });
  const lazyCount = (pattern, options) => minimalsIn(parse(pattern, settingsWith(options)).root).length;
  /** Their fixes are about the `?`, or read the pattern as another kind of text. */
  const REREADING = /^(minimal-|shell-glob|plain-text|wrapped-pattern)/;

  function expectLazinessKept(pattern, fix) {
    const [after, options] = [fix.pattern ?? pattern, { ...LAZY, ...fix.options }];
    const about = `${fix.label}: ${after}`;
    if (options.syntax === 'bre' || REREADING.test(fix.code)) return;
    if (options.dialect === 'gnu')
      return expect(
        parse(after, settingsWith(options)).uses.map(({ feature }) => feature),
        about,
      ).not.toContain('lazy');
    const added = /^greedy-/.test(fix.code) && /^Write `.*\?`$/.test(fix.label);
    expect(lazyCount(after, options), about).toBe(lazyCount(pattern, LAZY) + Number(added));
  }

  test('no fix drops a `?`, adds one or makes it "optional", and one that keeps the meaning does', () => {
    let [count, kept] = [0, 0];
    fc.assert(
      fc.property(patterns, lines, (pattern, lines) => {
        for (const fix of fixesOn(pattern, lines.join('\n'), LAZY)) {
          count++;
          expectLazinessKept(pattern, fix);
        }
        for (const fix of declaredFixes(pattern, settingsWith(LAZY)).filter(({ keeps }) => keeps)) {
          kept++;
          const [was, is] = [pattern, fix.pattern].map((source) => {
            const find = finder(source, LAZY);
            return lines.map((line) => find(line)?.map((span) => (span ? line.slice(...span) : '')));
          });
          expect(
            is.map((groups, at) => groups?.slice(0, was[at]?.length)),
            fix.pattern,
          ).toEqual(was);
        }
      }),
      runs(300),
    );
    expect(count).toBeGreaterThan(200);
    expect(kept).toBeGreaterThan(20);
  });

  test('each remedy makes its line match, and keeps the lazy repetitions', () => {
    const pieces = ['id=', ';', ' ', '[0-9]+?', '[a-z]{2,3}?', '.+?', '(ab|cd)+?', 'a??', '[^;]*?', r`\w`];
    const line = subjects(['id=', 'id=', ';', ' ', '1', 'ab', 'cd', '-'], 6);
    let count = 0;
    fc.assert(
      fc.property(subjects(pieces, 4), line, (body, line) => {
        const pattern = `^id=${body};$`;
        if (finder(pattern, LAZY)(`id=${line};`)) return;
        for (const remedy of remediesFor(pattern, `id=${line};`, LAZY)) {
          count++;
          expect(
            finder(remedy.pattern ?? pattern, { ...LAZY, ...remedy.options })(`id=${line};`),
          ).toBeDefined();
          expectLazinessKept(pattern, remedy);
        }
      }),
      runs(120),
    );
    expect(count).toBeGreaterThan(30);
  });
});
