import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from './index.ts';
import { isValid, patterns, patternSoup, runs, subjects } from './testing/arbitraries.ts';
import { matchedTexts, settingsOf } from './testing/run.ts';
import { hasGnuTools, run, runC } from './testing/system.ts';
import { parse } from './syntax/parse.ts';
import { convert } from './translate/convert.ts';

/** Reads lines of syntax, pattern and subject, and prints what glibc makes of each. */
const GLIBC = `
#include <regex.h>
#include <stdio.h>
#include <string.h>
int main(void) {
  char line[512];
  while (fgets(line, sizeof line, stdin)) {
    char *pattern = line + 1, *subject = strchr(line, '\\t');
    *subject++ = 0;
    *strchr(subject, '\\n') = 0;
    regex_t re;
    regmatch_t m;
    if (regcomp(&re, pattern, line[0] == 'e' ? REG_EXTENDED : 0)) { puts("error"); continue; }
    if (regexec(&re, subject, 1, &m, 0)) puts("none"); else printf("%d,%d\\n", m.rm_so, m.rm_eo);
    regfree(&re);
  }
}`;

const glibc = (cases) =>
  runC(
    GLIBC,
    cases.map(({ syntax, pattern, subject }) => `${syntax[0]}${pattern}\t${subject}\n`).join(''),
  ).stdout.split('\n');

function ours({ syntax, pattern, subject }) {
  const options = { syntax, dialect: 'gnu', locale: 'C' };
  return isValid(pattern, options)
    ? String(compile(pattern, options).exec(subject)?.groups[0] ?? 'none')
    : 'error';
}

function disagreements(cases, view = (result) => result) {
  const theirs = glibc(cases);
  return cases
    .map((entry, i) => ({ ...entry, glibc: view(theirs[i]), ours: view(ours(entry)) }))
    .filter((e) => e.glibc !== e.ours);
}

const syntaxes = fc.constantFrom('ere', 'bre');

/** Anchors stand only at the top level: inside a bound, glibc gets them wrong (see docs/systems.md). */
const generated = fc
  .tuple(
    syntaxes,
    fc.constantFrom('', '', '^', '\\<', '\\b', '\\`'),
    patterns(
      ['a', 'a', 'b', '.', '[^a]', '\\w', '\\W', '\\s', '\\S', '(|b)'],
      [],
      ['', '', '', '*', '+', '?', '{2}', '{,2}', '{2,}'],
    ),
    fc.constantFrom('', '', '$', '\\>', '\\b', "\\'"),
  )
  .map(([syntax, ...parts]) => {
    const parsed = parse(parts.join(''), settingsOf({ dialect: 'gnu' }));
    return {
      syntax,
      pattern: syntax === 'ere' ? parsed.pattern : convert(parsed, { syntax, readers: ['gnu'] }).pattern,
    };
  });

describe.skipIf(!hasGnuTools)('the GNU dialect', () => {
  test('accepts and rejects what glibc does', () => {
    const brackets = subjects([...'[]^-az:.=', '[:alpha:]', '[.a.]', '[=a=]', '[.-.]', '[.hyphen.]'], 5).map(
      (list) => `[${list}]`,
    );
    const bounds = subjects([...'012,\\}', '\\}', '32768'], 4).chain((counts) =>
      fc.constantFrom(`a{${counts}}`, `a\\{${counts}\\}`),
    );
    const pattern = fc.oneof(patternSoup, patternSoup, brackets, bounds);
    const cases = fc.sample(fc.record({ syntax: syntaxes, pattern, subject: fc.constant('') }), runs(30_000));
    expect(disagreements(cases, (result) => result === 'error')).toEqual([]);
  });

  test('finds the same whole match as glibc', () => {
    const cases = fc.sample(fc.tuple(generated, subjects('aab -', 7)), runs(5000));
    expect(disagreements(cases.map(([entry, subject]) => ({ ...entry, subject })))).toEqual([]);
  });

  test('reads operators in odd places as glibc does', () => {
    const cases = [
      ['bre', '\\b*a', 'x*a'],
      ['bre', '\\+a\\|*b', '*b'],
      ['bre', 'a$\\|^b', 'ba'],
      ['bre', '\\(^a\\)\\}', 'a}'],
      ['bre', 'a*\\?b', 'aab'],
      ['ere', 'a)}', 'a)}'],
      ['ere', '(a|b)\\1', 'abb'],
      ['ere', 'a{1}{2}', 'aaa'],
      ['ere', 'a\\Bb|\\B-', ' -ab'],
      ['ere', '[--/]\\d', '.d'],
    ].map(([syntax, pattern, subject]) => ({ syntax, pattern, subject }));
    expect(cases.map(ours)).not.toContain('none');
    expect(disagreements(cases)).toEqual([]);
  });

  test('finds what grep -o and sed s///g find', () => {
    const text = `${fc.sample(subjects('aab -', 7), { seed: 7, numRuns: 12 }).join('\n')}\n`;
    for (const { syntax, pattern } of fc.sample(generated, runs(120))) {
      const flags = syntax === 'ere' ? ['-E'] : [];
      const found = matchedTexts(pattern, text, { syntax, dialect: 'gnu', lines: true });
      const printed = run('grep', [...flags, '-o', '-e', pattern], text).stdout;
      expect(
        found
          .filter(Boolean)
          .map((match) => `${match}\n`)
          .join(''),
        pattern,
      ).toBe(printed);
      const marked = run('sed', [...flags, `s/${pattern}/<&>/g`], text).stdout;
      expect(found, pattern).toEqual(Array.from(marked.matchAll(/<(.*?)>/g), ([, match]) => match));
    }
  });

  test('keeps to the POSIX rules where glibc does not', () => {
    expect(compile('(a|ab)(c|bcd)(d*)', { dialect: 'gnu' }).exec('abcd').groups[1]).toEqual([0, 2]);
    expect(compile('($.+){0,2}', { dialect: 'gnu' }).exec('aa').groups[0]).toEqual([0, 0]);
    expect(compile('[Z-a]', { dialect: 'gnu', ignoreCase: true }).exec('z').groups[0]).toEqual([0, 1]);
  });
});
