/** Minimal repetition beside gawk 5.4 and Apple's library. docs/testing.md describes `minimal.jsonl`. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runCommand } from '../command/index.ts';
import { compile } from '../index.ts';
import { disputedLoop, isMinimal } from '../match/minimal/shape.ts';
import { minimalPatterns, runs, subjects } from '../testing/arbitraries.ts';
import { gawk, spansText } from '../testing/oracles.ts';
import { programOf } from '../testing/run.ts';
import { newGawk } from '../testing/system.ts';
import { compileFor } from './matcher.ts';
import { gawkMayDiffer } from './minimal.ts';
import { settingsFor } from './tools.ts';

const OPTIONS = { dialect: 'posix2024' };
const RECORDED = readFileSync(new URL('minimal.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const ours = ({ pattern, subject }) => spansText(compile(pattern, OPTIONS).exec(subject)?.groups);
const whole = (spans) => spans.split(')')[0];

test.each([
  ['.*?c', 'abc abc', '(0,3)'],
  ['a+?(a|aa)', 'aaa', '(0,3)(1,3)'],
  ['(ab|a)+?', 'abab', '(0,1)(0,1)'],
  ['(.*?).*', 'abcdef', '(0,6)(0,0)'],
  ['.*=.*?;', 'a=1;b=22;', '(0,9)'],
  ['^(.*?),.*?$', 'a,b,c', '(0,5)(0,1)'],
  ['a|a+?', 'aaa', '(0,1)'],
  ['(a+?)+', 'aaa', '(0,1)(0,1)'],
  ['(a+?)*', 'aaa', '(0,1)(0,1)'],
])('%s on %s gives %s', (pattern, subject, spans) => expect(ours({ pattern, subject })).toBe(spans));

test('only an ERE of posix2024 has minimal repetition, and only one `?`', () => {
  expect(() => compile('a*?')).toThrow(expect.objectContaining({ code: 'BADRPT' }));
  expect(compile('a+?', { dialect: 'gnu' }).exec('aaa').groups).toEqual([[0, 3]]);
  expect(compile('a*?', { ...OPTIONS, syntax: 'bre' }).exec('aa?').groups).toEqual([[0, 3]]);
  for (const pattern of ['a*??', 'a*?*', 'a+?{2}', 'a**'])
    expect(() => compile(pattern, OPTIONS)).toThrow(expect.objectContaining({ code: 'BADRPT' }));
});

/** Both let a minimal repetition grow after a match that passed none, as in `a|a+?`. */
const hasBranches = (pattern) => pattern.includes('|');

test('where gawk and Apple’s library agree, so does Leftmost, apart from a fault that they share', () => {
  const agreed = RECORDED.filter((row) => row.gawk === row.apple);
  const others = agreed.filter((row) => ours(row) !== row.gawk);
  expect(agreed.length).toBeGreaterThan(450);
  expect(others.filter(({ pattern }) => !hasBranches(pattern))).toEqual([]);
  expect(others.length).toBeLessThan(agreed.length / 50);
});

function expectLikeGawk(rows) {
  const sure = rows.filter(({ pattern }) => !gawkMayDiffer(programOf(pattern, OPTIONS)));
  expect(sure.filter((row) => ours(row) !== row.gawk)).toEqual([]);
  expect(sure.length).toBeGreaterThan(rows.length / 10);

  // gawk miscounts where minimal repetitions lie at different depths, and splits their iterations otherwise.
  const repeated = rows.filter(({ pattern }) => {
    const program = programOf(pattern, OPTIONS);
    return (
      disputedLoop(program) && program.nfa.fragments.filter(isMinimal).length === 1 && !hasBranches(pattern)
    );
  });
  expect(repeated.filter((row) => whole(ours(row)) !== whole(row.gawk))).toEqual([]);
  expect(repeated.length).toBeGreaterThan(3);
}

test('the recorded answers of gawk 5.4 are ours, unless we say that they may differ', () =>
  expectLikeGawk(RECORDED));

const path = newGawk();

describe.skipIf(!path)('the real gawk 5.4', () => {
  test('gives the recorded answers', () => {
    expect(gawk(RECORDED, path).slice(0, -1)).toEqual(RECORDED.map((row) => row.gawk));
  });

  test('agrees on generated patterns, unless we say that it may differ', () => {
    const any = fc.record({
      pattern: minimalPatterns(['a', 'b', '.', '[ab]']),
      subject: subjects('aaabbc', 9),
    });
    const cases = fc.sample(any, runs(3000));
    const real = gawk(cases, path);
    expectLikeGawk(cases.map((row, at) => ({ ...row, gawk: real[at] })));
  });
});

describe('macOS grep', () => {
  test('takes what Apple’s library took, or Leftmost cannot tell', () => {
    const settings = settingsFor('grep', 'macos', { syntax: 'ere' });
    const known = RECORDED.flatMap((row) => {
      const { matcher } = compileFor(row.pattern, settings);
      if (!matcher || matcher.doubtAbout(row.subject)) return [];
      const match = matcher.exec(row.subject);
      const shown = match?.doubt ? whole : (spans) => spans;
      return [{ ...row, ours: shown(spansText(match?.groups)), apple: shown(row.apple) }];
    });
    expect(known.filter((row) => row.ours !== row.apple)).toEqual([]);
    expect(known.length).toBeGreaterThan(RECORDED.length / 3);
  });

  test.each([
    ['.*?c', 'abc abc', 'abc\n abc\n'],
    ['a+?(a|aa)', 'aaa', 'aaa\n'],
    ['(ab|a)+?', 'abab', 'a\na\n'],
    ['<(.*?)>', '<a> <b>', '<a>\n<b>\n'],
    ['[a-z]+=.*?;', 'a=1; b=2;', 'a=1;\nb=2;\n'],
    ['".*?"|<.*?>', '<a> "b" "c"', '<a>\n"b"\n"c"\n'],
  ])('prints the matches of %s', (pattern, line, output) => {
    expect(runCommand(`grep -oE '${pattern}'`, `${line}\n`, 'macos')).toMatchObject({ output, status: 0 });
  });

  test('selects lines with a disputed pattern, and cannot tell which text it takes', () => {
    expect(runCommand(`grep -E '(a+?)+'`, 'aaa\nb\n', 'macos')).toMatchObject({ output: 'aaa\n' });
    for (const option of ['-o', '-w', '-x', '--color=always'])
      expect(runCommand(`grep -E ${option} '(a+?)+'`, 'aaa\n', 'macos').unknown).toContain('lazy');
  });
});
