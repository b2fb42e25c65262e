import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { compile } from './index.ts';
import { LIMITS } from './limits.ts';
import { groupsOf, makePart } from './match/parts.ts';
import { Runner } from './match/runner.ts';
import { Scanner } from './match/scanner.ts';
import { firstMatch, programOf } from './testing/run.ts';

const refusal = (words) =>
  expect.objectContaining({ code: 'ESPACE', message: expect.stringContaining(words) });
const nested = (depth) => `${'(b|c'.repeat(depth)}a${')*'.repeat(depth)}`;

test('a list of 5,000 words works', () => {
  const words = Array.from({ length: 5000 }, (_, i) =>
    ((i + 1) * 2654435761 * 7919).toString(36).slice(0, 9),
  );
  const regex = compile(`[[:<:]](${words.join('|')})[[:>:]]`);
  const subject = words.join(' and ');
  expect([...regex.matchAll(subject)].map(({ groups }) => subject.slice(...groups[1]))).toEqual(words);
});

test('nesting works up to the limit, and is refused past it', () => {
  const depth = LIMITS.nesting;
  expect(compile(nested(depth)).exec(`${'c'.repeat(depth)}a`).groups[depth]).toEqual([depth - 1, depth + 1]);
  expect(() => compile(nested(depth + 1))).toThrow(refusal('256 levels'));
  expect(() => compile(`a${'*'.repeat(40_000)}`, { dialect: 'gnu' })).toThrow(refusal('256 levels'));
  const stacked = `${'('.repeat(200)}a${`)${'?'.repeat(50)}`.repeat(200)}`;
  expect(() => compile(stacked, { dialect: 'gnu' })).toThrow(refusal('256 levels'));
});

test('the length of a pattern is capped', () => {
  expect(compile('ab'.repeat(50_000)).exec('ab'.repeat(50_001)).groups).toEqual([[0, 100_000]]);
  expect(() => compile('a'.repeat(100_001))).toThrow(refusal('100,000 characters'));
});

test('large bounds work', () => {
  expect(compile('(a{255}){255}').exec('a'.repeat(66_000)).groups[1]).toEqual([64_770, 65_025]);
  expect(compile('a{32767}', { dialect: 'gnu' }).exec('a'.repeat(40_000)).groups).toEqual([[0, 32_767]]);
});

test('submatches are exact across the blocks of a long backward pass', () => {
  const subject = `${'😀a'.repeat(5000)} x ${'b😀'.repeat(5000)} y`;
  expect(compile('(.*) (.*) (.*) y').exec(subject).groups.slice(1)).toEqual([
    [0, 15_000],
    [15_001, 15_002],
    [15_003, 30_003],
  ]);
  const history = compile('(a|aa|a.*b)*').exec('a'.repeat(100_001)).history(1);
  expect([history.length, history[0], history.at(-1)]).toEqual([50_001, [0, 2], [100_000, 100_001]]);
});

test('a loop around a back reference can iterate 100,000 times', () => {
  const match = compile('\\(\\(.\\)\\2\\)*', { syntax: 'bre' }).exec('aabb'.repeat(50_000));
  expect(match.groups).toEqual([
    [0, 200_000],
    [199_998, 200_000],
    [199_998, 199_999],
  ]);
});

test('a search that runs out of steps says so, and does not say "no match"', () => {
  const regex = compile('^\\(a*\\)*\\(a*\\)*\\(a*\\)*b\\1\\2\\3$', { syntax: 'bre' });
  expect(() => regex.exec(`${'a'.repeat(300)}b${'a'.repeat(301)}`)).toThrow(
    refusal('3,000,000 search steps'),
  );
});

/** Counts the subject characters that a search reads, which does not depend on the machine. */
function reads(pattern, text, matches = Infinity, options = {}) {
  let count = 0;
  const counted = Object.assign(new String(text), { charCodeAt: (at) => (count++, text.charCodeAt(at)) });
  const scanner = new Scanner(new Runner(programOf(pattern, options), counted));
  while (matches-- > 0 && scanner.next());
  return count;
}

test.each(['a|a.*b', '(a+a+)+[b-z]', 'a[ab]*[c-z]|a', '(aa)*[b-z]'])(
  'all matches of %s read the subject a fixed number of times',
  (pattern) => {
    for (const length of [5_000, 50_000])
      expect(reads(pattern, 'a'.repeat(length))).toBeLessThan(15 * length);
  },
);

test.each([
  ['(a*)\\1[b-z]', 'a'.repeat(50_000)],
  ['(.)\\1.*', 'ab'.repeat(25_000)],
])('starts that fail are cheap with the back reference in %s', (pattern, subject) => {
  expect(reads(pattern, subject, Infinity, { dialect: 'gnu' })).toBeLessThan(40 * subject.length);
});

const spansOf = (pattern, subject, options) =>
  [...compile(pattern, { dialect: 'gnu', newline: true, ...options }).matchAll(subject)].map(
    ({ groups }) => groups,
  );

test.each(['^(.*)(\n\\1)+$', '^(.*\n)\\1+', '^(.*)(\r?\n\\1)+$', '^(.+)$(\n^\\1$)+'])(
  'the duplicate lines of a log are found in a few readings by %j',
  (pattern) => {
    const lines = Array.from({ length: 1000 }, (_, i) => `10:00:01 INFO request ${i} served\n`);
    const log = lines.map((line, i) => line.repeat(i === 500 ? 2000 : i % 100 === 0 ? 2 : 1)).join('');
    const found = spansOf(pattern, log).map(([, line]) => log.slice(...line).trim());
    expect(found).toEqual(lines.filter((_, i) => i % 100 === 0).map((line) => line.trim()));
    expect(reads(pattern, log, Infinity, { dialect: 'gnu', newline: true })).toBeLessThan(10 * log.length);
  },
);

test('a step through a word list looks only at the words that can take its character', () => {
  const ideograph = (i) => String.fromCharCode(0x4e00 + (i % 1000));
  const words = Array.from({ length: 2000 }, (_, i) => ideograph(i) + ideograph(7 * i + (i > 999)));
  const program = programOf(`(${words.join('|')})`);
  let looks = 0;
  program.nfa.sets = new Proxy(program.nfa.sets, { get: (sets, key) => (looks++, sets[key]) });
  const runner = new Runner(program, words.join(''));
  words.forEach((_, i) => expect(runner.longest(program.root, 2 * i, 4000)).toBe(2 * i + 2));
  runner.liveness(program.root, 0, 2);
  expect(looks).toBeLessThan(10 * words.length);
});

test.each([
  ['(a{1,255}){1,255}', [2805, 3000]],
  ['(a{0,255}){0,255}', [2805, 3000]],
  ['(a{1,255}){1,255}a', [2805, 2999]],
  ['((a{1,40}){1,40}){1,40}', [1600, 3000]],
  ['([ab]{1,100}b?){2,100}', [2900, 3000]],
])('the nested bounds of %s keep few edges active', (pattern, group) => {
  const { runner, match } = firstMatch(pattern, 'a'.repeat(3000));
  expect(groupsOf(runner, match).slice(0, 2)).toEqual([[0, 3000], group]);
  expect(runner.program.forward.edgesMade).toBeLessThan(20 * 3000);
});

test('bounds that keep thousands of edges active are refused', () => {
  expect(() => compile('((a?){255}){255}').exec('a'.repeat(3000))).toThrow(
    refusal('NFA transitions stays above the limit of 4,000'),
  );
});

test('a split that is forced is settled without running the rest of the pattern again', () => {
  const program = programOf(`${'(b|c'.repeat(100)}a${')'.repeat(100)}`);
  const runner = new Runner(program, `${'c'.repeat(100)}a`);
  expect(groupsOf(runner, makePart(program.root, 0, 101))[100]).toEqual([99, 101]);
  expect(program.forward.edgesMade).toBe(0);
});

test('literals that lie far apart, or are missing, are all found', () => {
  const gaps = Array.from(
    { length: 300 },
    (_, i) => `${'-'.repeat((i * i) % 997)}${['Xa', 'bY', 'X', 'Y'][i % 4]}`,
  );
  expect([...compile('Xa|bY|Zebra').matchAll(gaps.join(''))]).toHaveLength(150);
});

test('an early match does not read the whole subject', () => {
  expect(reads('(aa)*[b-z]', `${'a'.repeat(3000)} b${' '.repeat(1_000_000)}`, 1)).toBeLessThan(50_000);
});

test('hostile patterns end under a cap on memory', { tags: ['long'] }, () => {
  const script = `
    import { compile } from ${JSON.stringify(new URL('./index.ts', import.meta.url).href)};
    const cases = [
      ['((a{255}){255}){255}', 'a'],
      ['('.repeat(40000), 'a'],
      ['\\\\(a*\\\\)*\\\\(a*\\\\)*\\\\1\\\\2b', 'a'.repeat(5000), 'bre'],
      ['\\\\(a*\\\\)*\\\\(a*\\\\)*\\\\1\\\\2b', 'a'.repeat(5000) + 'b', 'bre'],
      ['(a{255}){255}', 'a'.repeat(60000)],
      ['(a{255}){255}', ('a'.repeat(60000) + ' ').repeat(2)],
    ];
    for (const [pattern, subject, syntax] of cases) {
      try { console.log(String(compile(pattern, { syntax }).exec(subject)?.groups[0])); }
      catch (error) { console.log(error.code); }
    }`;
  const flags = ['--max-old-space-size=384', '--import', 'tsx', '--input-type=module', '-e', script];
  const lines = execFileSync(process.execPath, flags, { encoding: 'utf8' }).trim().split('\n');
  expect(lines).toEqual(['ESPACE', 'ESPACE', 'undefined', '0,5001', 'undefined', 'ESPACE']);
});
