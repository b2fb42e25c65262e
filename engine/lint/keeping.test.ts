import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagnose } from '../index.ts';
import { difference } from '../reason/compare.ts';
import { finish } from '../reason/task.ts';
import { parse } from '../syntax/parse.ts';
import { settingsFor } from '../systems/tools.ts';
import { adviceOn } from '../testing/advice.ts';
import { isValid, runs, subjects } from '../testing/arbitraries.ts';
import { outputsOf } from '../testing/oracles.ts';
import { allMatches, programOf, settingsOf } from '../testing/run.ts';
import { hasCommands, hasGnuTools, run } from '../testing/system.ts';
import { declaredFixes, inSyntax, printing, respellable } from './testing/keeping.ts';

/** The codes with a fix that is declared to keep the meaning. Each must come up below. */
const KEEPING = [
  ...[
    'awk-bound',
    'branch-order',
    'empty-branch',
    'gnu-anchor',
    'gnu-class',
    'gnu-operator',
    'lazy-repetition',
  ],
  ...[
    'lone-brace',
    'lone-paren',
    'needless-backslash',
    'open-bound',
    'plain-plus',
    'plain-question-mark',
    'stacked-repetition',
  ],
  ...['stray-backslash', 'stray-slash'],
];

test('a fix that keeps the meaning is proved to, and leaves the text of every group', () => {
  const seen = new Set();
  const groupTexts = (program, line) =>
    allMatches(program, line).map(({ groups }) => [
      groups[0],
      groups.map((span) => (span ? line.slice(...span) : '')),
    ]);
  const lines = fc.array(subjects([...'aab -/|+?<'], 6), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(
      respellable,
      fc.constantFrom('ere', 'bre'),
      fc.constantFrom('gnu', 'gnu', 'posix'),
      lines,
      (ere, syntax, dialect, lines) => {
        const [pattern, options] = [inSyntax(ere, syntax), { syntax, dialect }];
        if (!isValid(pattern, options)) return;
        const fixes = declaredFixes(pattern, settingsOf(options), lines.join('\n'));
        for (const fix of fixes.filter(({ keeps }) => keeps)) {
          seen.add(fix.code);
          const [before, after] = [pattern, fix.pattern].map((text) => programOf(text, options));
          const question = { scope: 'spans', cap: 50_000 };
          expect(finish(difference(before, after, question)).witness, fix.pattern).toBeNull();
          expect(finish(difference(after, before, question)).witness, fix.pattern).toBeNull();
          const count = before.groupCount + 1;
          for (const line of lines) {
            const kept = groupTexts(after, line).map(([span, texts]) => [span, texts.slice(0, count)]);
            expect(kept, fix.pattern).toEqual(groupTexts(before, line));
          }
        }
      },
    ),
    {
      ...runs(100),
      examples: [
        ['a{b', 'ere', 'posix', ['a{b']],
        ['a\\<', 'ere', 'posix', ['a<']],
        ['a+b', 'bre', 'gnu', ['xa+b', 'aab']],
        ['\\`a\\/\\-\\wb{,2}', 'ere', 'gnu', ['a/-a']],
        ['a?', 'bre', 'gnu', ['a']],
        ['a){2}{2}', 'ere', 'gnu', ['a))))']],
      ],
    },
  );
  expect([...seen].sort()).toEqual(KEEPING.toSorted());
});

const toolSettings = (tool, system, syntax = 'ere') => settingsFor(tool, system, { syntax, lines: true });
const verdictOf = ({ keeps, regrouping, caution }) =>
  keeps ? 'keeps' : regrouping ? 'regroups' : caution ? 'caution' : 'changes';

test.each([
  ['(a|ab)(c|bcd)(d*)', 'sed', 'gnu', 'regroups'],
  ['(a|ab)(c|bcd)(d*)', 'awk', 'gnu', 'regroups'],
  ['(in|int)(.*)', 'bash', 'gnu', 'regroups'],
  ['(get|getall)(allusers|roles|users)', 'sed', 'gnu', 'regroups'],
  ['(in|int) (.*) (.*)', 'sed', 'gnu', 'keeps'],
  ['in|int', 'sed', 'gnu', 'keeps'],
  ['(in|int);', 'sed', 'macos', 'keeps'],
  ['(in|int)(.*)', 'sed', 'alpine', 'caution'],
  ['(|a|b)(.*)', 'sed', 'gnu', 'regroups'],
  ['(a|)(.*)', 'sed', 'gnu', 'keeps'],
  ['(a|)*(b)', 'sed', 'alpine', 'caution'],
  // macOS grep reads it as lazy, which is `x{2}y`. macOS awk reads it as `xx?y`.
  ['x{2}?y', 'grep', 'macos', 'keeps'],
  ['x{2}?y', 'awk', 'macos', 'caution'],
  ['x{2}?y', 'grep', 'gnu', 'keeps'],
  // Without its backslash, the comma would make a bound.
  ['a{\\,2}', 'awk', 'gnu', 'changes'],
])('the respelling of %s for %s on %s: %s', (pattern, tool, system, verdict) => {
  const fixes = declaredFixes(pattern, toolSettings(tool, system)).filter(
    ({ code }) => code !== 'lone-brace',
  );
  expect(fixes.map(verdictOf)).toEqual([verdict]);
});

test('a first group changes what expr prints', () => {
  const [fix] = declaredFixes('a\\{2\\}\\{3\\}', { ...settingsFor('expr', 'gnu'), extent: 'start' });
  expect(fix).toMatchObject({ keeps: false, caution: 'expr then prints group 1 instead of a length' });
});

test('in the GNU dialect, a fix must keep the groups that GNU tools give too', () => {
  const keeps = (dialect) => diagnose('(in|int)(.*)', { dialect })[0].fixes[0].keepsMeaning;
  expect([keeps('posix'), keeps('gnu')]).toEqual([true, false]);
});

test.each([
  ['(a|ab)(c|bcd)(d*)', 'abcd'],
  ['(a|ab)(b*)(c)\\3', 'abcc'],
])('a reordering of %s shows what it changes on the subject', (pattern, subject) => {
  const settings = toolSettings('sed', 'gnu');
  const offers = adviceOn(pattern, subject, settings).flatMap(({ fixes }) => fixes);
  expect(offers).toMatchObject([
    { keeps: false, effect: { changed: { group: 1, before: 'a', after: 'ab' } } },
  ]);
});

describe.skipIf(!hasGnuTools || !hasCommands('gawk'))('beside the real tools', { tags: ['long'] }, () => {
  const lines = [''];
  for (const line of lines) if (line.length < 5) lines.push(`${line}a`, `${line}b`);
  const input = [...lines, 'a-b', 'ab- a/b', 'a<a)', 'a{ b', 'babab-', 'aaaaaaaa', 'a+b?'].join('\n');

  test.each([
    ['sed', 'ere', toolSettings('sed', 'gnu')],
    ['sed', 'bre', toolSettings('sed', 'gnu', 'bre')],
    ['bash', 'ere', settingsOf({ dialect: 'gnu', lines: true })],
    ['grep', 'ere', toolSettings('grep', 'gnu')],
    ['grep', 'bre', toolSettings('grep', 'gnu', 'bre')],
    ['awk', 'ere', toolSettings('awk', 'gnu')],
    ['bash', 'ere', toolSettings('bash', 'gnu')],
  ])(
    '%s prints the same after a fix that keeps the meaning of a pattern in %s (%#)',
    (tool, syntax, settings) => {
      const cases = fc.sample(respellable, runs(30)).flatMap((ere) => {
        const pattern = inSyntax(ere, syntax);
        const { groupCount } = parse(pattern, settings);
        return declaredFixes(pattern, settings)
          .filter(({ keeps }) => keeps)
          .map((fix) => [pattern, fix.pattern].map((text) => printing(tool, text, syntax, groupCount)));
      });
      expect(cases.length).toBeGreaterThan(5);
      const outputs = outputsOf(cases.flat(), input);
      for (const [i, commands] of cases.entries()) {
        expect(outputs[2 * i].status, commands[0]).toBeLessThan(tool === 'grep' ? 2 : 1);
        expect(outputs[2 * i + 1], commands.join('\n')).toEqual(outputs[2 * i]);
      }
    },
  );

  test('GNU sed prints the groups that a fix is said to change', () => {
    const cases = fc
      .sample(respellable, runs(60))
      .flatMap((pattern) => declaredFixes(pattern, toolSettings('sed', 'gnu')).map((fix) => [pattern, fix]))
      .filter(([, { regrouping }]) => regrouping);
    expect(cases.length).toBeGreaterThan(1);
    for (const [pattern, fix] of cases) {
      const { line, group, before, after } = fix.regrouping;
      const [olds, news] = [pattern, fix.pattern].map((text) =>
        run('sed', ['-E', `s#${text}#[\\${group}]#g`], line).stdout.match(/\[.*?\]/g),
      );
      const first = olds.findIndex((text, i) => text !== news[i]);
      expect([olds[first], news[first]], pattern).toEqual([`[${before}]`, `[${after}]`]);
    }
  });
});
