import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../testing/arbitraries.ts';
import { matchedTexts } from '../testing/run.ts';
import { numberBranches } from './numbers.ts';
import { finder, fixesOn } from './testing/fixes.ts';

test('the branches for a range of numbers match those numbers and no others', () => {
  const all = Array.from({ length: 1300 }, (_, number) => String(number));
  fc.assert(
    fc.property(fc.nat(1200), fc.nat(1200), (a, b) => {
      const [low, high] = [Math.min(a, b), Math.max(a, b)];
      const pattern = `^(${numberBranches([`${low}`, `${high}`], 'ere').join('|')})$`;
      expect(matchedTexts(pattern, all.join('\n'), { lines: true })).toEqual(all.slice(low, high + 1));
    }),
    runs(40),
  );
});

/** What a pattern has on one side of the number, and a text for that. */
const BEFORE = [
  ['', ''],
  ['', 'at '],
  ['^', ''],
  ['HTTP ', 'HTTP '],
  ['v', 'v'],
  ['.*', 'a '],
  [' *', ''],
  ['-?', '-'],
  ['^.', '#'],
];
const AFTER = [
  ['', ''],
  ['', ' ok'],
  ['$', ''],
  ['ms', 'ms'],
  [' ', ' '],
  ['.*', ', b'],
  ['%?', '%'],
  ['\\.?$', ''],
  ['.', ':'],
];
const SPELLINGS = ['[L-H]', '[L-H]+', '([L-H])', '(x|[L-H])', '([L-H],)*[L-H]', '(L-H)'];

test('the fix for a range takes a number exactly if it is in the range, wherever the range stands', () => {
  const options = fc.constantFrom(
    { dialect: 'posix' },
    { dialect: 'gnu' },
    { dialect: 'posix', syntax: 'bre' },
    { dialect: 'gnu', flavour: 'gnu-sed', syntax: 'bre' },
    { flavour: 'macos-sed' },
    { dialect: 'gnu', flavour: 'gawk' },
  );
  const [before, spelling, after] = [BEFORE, SPELLINGS, AFTER].map((list) => fc.constantFrom(...list));
  const ends = fc
    .tuple(fc.nat(300), fc.integer({ min: 10, max: 1200 }))
    .map((ends) => ends.sort((a, b) => a - b));
  let count = 0;
  fc.assert(
    fc.property(
      before,
      spelling,
      after,
      ends,
      options,
      ([head, left], spelling, [tail, right], [low, high], options) => {
        const ere = head + spelling.replaceAll('L', low).replaceAll('H', high) + tail;
        const pattern = options.syntax === 'bre' ? ere.replace(/[()|+?]/g, '\\$&') : ere;
        // A POSIX BRE has none of these operators.
        if (options.syntax && !options.flavour && /[|+?]/.test(ere)) return;
        const fix = fixesOn(pattern, '', options).find(({ code }) => code.startsWith('number-'));
        if (!fix) return;
        const find = finder(fix.pattern, { ...options, ...fix.options });
        const isExact = !fix.label.includes('even inside a longer number');
        if (isExact) count++;
        const near = [low, high].flatMap((end) => [end - 1, end, end + 1, end * 10, Number(`9${end}`)]);
        for (const number of [0, 7, 42, 199, 999, 12345, ...near].filter((number) => number >= 0)) {
          const isInRange = low <= number && number <= high;
          if (isInRange || isExact)
            expect(Boolean(find(left + number + right)), `${fix.pattern} on ${number}`).toBe(isInRange);
        }
      },
    ),
    runs(400),
  );
  expect(count).toBeGreaterThan(250);
});

test.each([
  ['HTTP [0-255]', 'HTTP (B)\\>'],
  ['([0-255]\\.){3}[0-255]', '\\<((B)\\.){3}(B)\\>'],
  ['id=([0-255])', 'id=(B)\\>'],
  ['^[0-255]ms', '^(B)ms'],
])('%s gets a word edge only where a digit could stand, and outside its groups', (pattern, fixed) => {
  const branches = numberBranches(['0', '255'], 'ere').join('|');
  expect(fixesOn(pattern, '', { dialect: 'gnu' })[0].pattern).toBe(fixed.replaceAll('B', branches));
});

test('a tool without word edges or bounds is given neither', () => {
  const fixes = (pattern) =>
    fixesOn(pattern, '', { flavour: 'mawk' })
      .filter(({ code }) => code !== 'lone-brace')
      .map(({ label }) => label);
  expect(fixes('HTTP [0-255]')).toEqual(['Match 0 to 255 even inside a longer number']);
  expect(fixes('a{1-3}')).toEqual([]);
});
