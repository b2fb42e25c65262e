import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adviceOn } from '../testing/advice.ts';
import { hasCommands } from '../testing/system.ts';
import { finder } from './testing/fixes.ts';

const r = String.raw;

test.each([
  [r`if (regcomp(&re, "^a\\.b$", REG_EXTENDED | REG_ICASE) != 0) {`, r`^a\.b$`, { ignoreCase: true }],
  [r`regcomp(&re, "a+" /* and */ "\\(b\\)", 0);`, r`a+\(b\)`, { syntax: 'bre' }],
  [r`regcomp(&re, R"(\.(c|h))", REG_EXTENDED)`, r`\.(c|h)`, undefined],
  [r`regcomp(&re, "\xc3\xa9\101\0b", REG_EXTENDED|REG_NOSUB)`, 'éA', undefined],
  ['#define NAME "a|b"\nregcomp(&re, NAME, flags | REG_NEWLINE);', 'a|b', { newline: true }],
  // What the string holds is neither unwrapped again nor translated.
  [r`regcomp(&re, "\"^a\\\\d$\"", REG_EXTENDED)`, r`"^a\\d$"`, undefined],
  [r`regcomp(&re, "\\d", REG_EXTENDED)`, r`\d`, undefined],
])('%s holds %s', (code, pattern, options) => {
  const [{ fixes }] = adviceOn(code, '');
  expect(fixes.map((fix) => [fix.pattern, fix.options])).toEqual([[pattern, options]]);
});

test('the note names a backslash that C takes, and flags that it cannot read', () => {
  const [{ message }] = adviceOn(r`regcomp(&re, "a\.b", cflags)`, '');
  expect(message).toContain('The C compiler reads the `\\.`');
  expect(message).toContain('which flags `cflags` sets');
});

test.each([
  'regcomp(&re, argv[1], REG_EXTENDED)',
  'regcomp(&re, "^" NAME "$", REG_EXTENDED)',
  r`regcomp(&re, "\xff", 0)`,
])('%s has no fix, since its string is not known', (code) =>
  expect(adviceOn(code, '')).toMatchObject([{ code: 'wrapped-pattern', fixes: [] }]),
);

test.skipIf(!hasCommands('gcc'))('the fix matches what the compiled call matches', () => {
  const lines = ['a', 'A', 'aab', 'a+', 'a.b', 'axb', '(a)', 'a|b', 'b', 'a\tb', '"a"', 'a\\b', 'd', 'a\nb'];
  const pieces = [
    'a',
    'b',
    'a+',
    '.',
    r`\.`,
    r`\\.`,
    '(a)',
    r`\\(a\\)`,
    'a|b',
    r`\t`,
    r`\"`,
    r`\\\\`,
    r`\d`,
    r`\101`,
    '" "',
    r`\n`,
  ];
  const literal = fc.tuple(
    fc.constantFrom('', '^'),
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }),
    fc.constantFrom('b', 'b$', ''),
  );
  const flags = fc.subarray(['REG_EXTENDED', 'REG_ICASE', 'REG_NEWLINE']);
  const calls = fc
    .sample(fc.tuple(literal, flags), { numRuns: 200, seed: 27 })
    .map(([parts, flags]) => `regcomp(&re, "${parts.flat().join('')}", ${flags.join(' | ') || 0})`);
  const source = `#include <regex.h>
    #include <stdio.h>
    regex_t re;
    const char *lines[] = {${lines.map((line) => JSON.stringify(line))}};
    void show(int error) {
      for (int i = 0; !error && i < ${lines.length}; i++) putchar(regexec(&re, lines[i], 0, 0, 0) ? '0' : '1');
      puts("");
    }
    int main(void) { ${calls.map((call) => `show(${call});`).join('\n')} }`;
  const folder = mkdtempSync(join(tmpdir(), 'leftmost-'));
  try {
    execFileSync('gcc', ['-w', '-x', 'c', '-o', join(folder, 'calls'), '-'], { input: source });
    const real = execFileSync(join(folder, 'calls'), { encoding: 'utf8' }).split('\n');
    const start = { dialect: 'gnu', lines: false, ignoreCase: true };
    const ours = calls.map((call) => {
      const [fix] = adviceOn(call, '', start)[0].fixes;
      const find = finder(fix.pattern ?? call, { ...start, ...fix.options });
      return [call, lines.map((line) => (find(line) ? 1 : 0)).join('')];
    });
    expect(ours).toEqual(calls.map((call, i) => [call, real[i]]));
  } finally {
    rmSync(folder, { recursive: true });
  }
});
