import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../../engine/syntax/parse.ts';
import { describeCommand } from '../../engine/command/check/describe.ts';
import { readCommand } from '../../engine/command/line/read.ts';
import { foresee } from './foresee.ts';

const raw = String.raw;
const regexesOf = (line) => describeCommand(readCommand({ line, variables: {} }, 'gnu')).regexes;

test.each([
  ['grep -n ab', 'grep -n abc', 'abc'],
  [raw`grep -E '^a\.b' f`, raw`grep -E '^a\.b|(c' f`, raw`^a\.b|(c`],
  ['grep "a b" f', 'grep "a" f', 'a'],
  ["sed 's/ab/x/'", "sed 's/a+b/x/'", 'a+b'],
  ['grep ab', 'grep ab|', null],
  ['grep ab', 'grep -i ab', null],
  ['grep ab', 'grep ', null],
  ['grep a2>f', 'grep 2>f', null],
  ["grep 'a'", "grep '-a'", null],
  ['grep "a"', 'grep "a$x"', null],
  ["sed 's/ab/x/'", "sed 's/a/b/x/'", null],
  ["sed 's/ab/x/'", raw`sed 's/a\tb/x/'`, null],
  ["sed 's/ab/x/'", "sed 's/ab/xy/'", null],
  ['x=ab; grep $x', 'x=abc; grep $x', null],
])('after %s, %s holds %s', (before, line, pattern) => {
  expect(foresee(regexesOf(before)[0], before, line)).toBe(pattern);
});

test('a foreseen pattern that compiles is the one that reading the command finds', () => {
  const lines = [
    'grep ab f',
    'grep -e ab -e cd 2>/dev/null',
    'grep -ieab | wc',
    'grep -F "a.b" f',
    raw`grep -E 'a\.(b)' | sed -E 's/[a-c]+/x/;/d+/d'`,
    'sed "s|ab|x|g"',
    'sed s/ab/x/',
    raw`sed '\,ab,d'`,
    'sed sxabxcx',
    `sh -c 'grep "ab"'`,
    'x=$(grep ab); echo `grep cd`',
    "awk '/ab/'",
  ];
  const typed = fc.string({
    unit: fc.constantFrom(...(raw`abxnt12 .*+^$|/\,;()[]{}'"<>-!#~=é“` + '`\n\u00a0')),
    maxLength: 3,
  });
  let foreseen = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...lines),
      fc.nat(),
      fc.nat(),
      fc.nat(2),
      typed,
      (before, which, at, cut, text) => {
        const regexes = regexesOf(before);
        const index = which % regexes.length;
        const [start, end] = regexes[index].spans[0];
        const from = start + (at % (end - start + 1));
        const line = before.slice(0, from) + text + before.slice(from + cut);
        const pattern = foresee(regexes[index], before, line);
        if (pattern === null || parse(pattern, regexes[index].settings).faults.length > 0) return;
        foreseen++;
        expect(regexesOf(line)[index]).toMatchObject({ pattern, settings: regexes[index].settings });
      },
    ),
    { seed: 16, numRuns: 3000 },
  );
  expect(foreseen).toBeGreaterThan(500);
});
