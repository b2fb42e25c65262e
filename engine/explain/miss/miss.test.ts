import fc from 'fast-check';
import { expect, test } from 'vitest';
import { backrefPatterns, plainPatterns, runs, subjects } from '../../testing/arbitraries.ts';
import { firstMatch } from '../../testing/run.ts';
import { lineAround } from '../../text.ts';
import { whyNot } from '../index.ts';
import { MOST_CELLS } from './align.ts';
import { findMiss } from './miss.ts';
import { counterpart, matchingNear } from './similar.ts';
import { CauseTally } from './tally.ts';

/** For the first line. */
function missOn(pattern, subject, options) {
  const { runner } = firstMatch(pattern, subject, { lines: true, ...options });
  const line = lineAround(subject, 0);
  return { runner, miss: findMiss(runner, line, matchingNear(runner, line)) };
}

const LOGIN = '^([a-z]+) (.*) from ([0-9.]+) port ([0-9]+)$';
const TOOK = '^user=([a-z]+) (.*) took=([0-9]+)ms status=(ok|failed)$';

test.each([
  [LOGIN, 'login bob via 1.2.3.4 port 22', ['via ≠ from']],
  [LOGIN, 'login bob From 1.2.3.4 port 22', ['From ≠ from']],
  [LOGIN, 'login bob through 1.2.3.4 port 22', ['through ≠ from']],
  [LOGIN, 'login bob from 1.2.3.4 port 22 ssh2', ['+ ssh2']],
  [LOGIN, 'log-in bob from ::1 port 22', ['log-in ≠ [a-z]+', '::1 ≠ [0-9.]+']],
  [
    TOOK,
    'user=bob logged in status=okay\nuser=al logged in took=1ms status=ok',
    ['-took=([0-9]+)ms ', 'okay ≠ ok|failed'],
  ],
  [TOOK, 'logged in took=2ms status=ok\nuser=al logged in took=1ms status=ok', ['-user=([a-z]+) ']],
  ['[a-z]+@x', 'lengthy a@y', ['y ≠ x']],
  ['^[0-9]+(px|em)$', '12pt', ['pt ≠ px|em']],
  ['^a.*foo$', 'a fox and more', ['more ≠ foo']],
  ['^[0-9]{1,5}\\]:', '9771]x', ['x ≠ :']],
  ['^a( [0-9]+ ms)? done$', 'a 12 ms dine', ['dine ≠ done']],
  ['^a(, sent=[0-9])?, time', 'a, sent:1, time', [': ≠ =']],
  ['^k:( <[0-9]+>)? sd', 'k: <34>!sd', ['! ≠  ']],
  ['^[0-9:]{8} [a-z]+ [a-z]+:', '10:07:51 kernel:', ['- [a-z]+']],
  ['time=([0-9]+\\.[0-9]+) ms', 'time=112 ms', ['-\\.[0-9]+']],
  ['^(.*):([0-9]+):([0-9]+): error', 'a.c:12: error', ['-([0-9]+):']],
  ['^([0-9:]+)Z (.*)', '10:00:01+01:00 up', ['+01:00 ≠ Z']],
  ['^([A-Z_]+)[[:space:]]+([0-9]+)$', 'METHOD SHA512', ['SHA512 ≠ [0-9]+']],
  ['^用户:([^ ]+) 状态', '用户：王五 状态', ['： ≠ :']],
  ['^[0-9]{2}:[0-9]{2}:[0-9]{2}\\.([0-9]{3})Z up', '10:00:01Z up', ['-\\.([0-9]{3})']],
  ['^😀+!$', '😀😀?', ['? ≠ !']],
  ['(.*) ok$', `a ok${' and more'.repeat(30)}`, [`+${' and more'.repeat(30)}`]],
])('%s on %j', (pattern, subject, causes) => {
  const told = missOn(pattern, subject).miss.causes.map(({ kind, text, pattern: part }) => {
    const [found, source] = [subject.slice(...text), pattern.slice(...part)];
    return { extra: `+${found}`, missing: `-${source}`, different: `${found} ≠ ${source}` }[kind];
  });
  expect(told).toEqual(causes);
});

test('a back reference is compared with its group', () => {
  const subject = 'the cat';
  const [{ text, repeats }] = missOn('^\\([a-z]*\\) \\1$', subject, { syntax: 'bre' }).miss.causes;
  expect([subject.slice(...repeats), subject.slice(...text)]).toEqual(['the', 'cat']);
});

test('in the whole text, a fault is found from each line of what should match', () => {
  const subject = '[db]\nhost=db-1\nport=5432';
  const { runner } = firstMatch('^\\[db]\nhost=[a-z]+\nport=[0-9]+$', subject, { newline: true });
  for (const at of [0, 8, 20]) {
    const { causes } = findMiss(runner, lineAround(subject, at), []);
    expect(causes.map(({ text }) => subject.slice(...text))).toEqual(['db-1']);
  }
});

test('a line of another kind is not close', () => {
  expect(missOn(LOGIN, '# Nothing.').miss.likeness).toBe('far');
  const failed = 'Failed password for ([a-z]+) from ([0-9.]+) port ([0-9]+)';
  expect(missOn(failed, 'Received disconnect from 192.168.100.200 port 50000').miss.likeness).toBe('far');
  expect(missOn('error', 'all is well').miss.likeness).toBe('none');
  expect(missOn('error', 'ERROR').miss.likeness).toBe('close');
  expect(missOn(LOGIN, 'login bob via 1.2.3.4 port 22').miss.likeness).toBe('close');
});

test('the most similar matching line shows what the place usually holds', () => {
  const subject =
    'login bob from ::1 port 22\nlogout al from 10.0.0.9 port 1\nlogin bob from 1.2.3.4 port 22';
  const { runner, miss } = missOn(LOGIN, subject);
  expect(subject.slice(...counterpart(runner, miss.similar, miss.causes[0].pattern))).toBe('1.2.3.4');
});

test('a line that is too long for the pattern gets no cause', () => {
  expect(missOn('^a{100}b', 'a'.repeat(MOST_CELLS / 100)).miss).toBeNull();
});

test('many lines come to few causes', () => {
  const kinds = [
    (i) => `login u${i} via 1.2.3.${i} port 22`,
    (i) => `login u from ${i % 2 ? `fe80::${i}` : 'gw.example.org'} port ${i}`,
    (i) => `login u from 1.2.3.4 port ${i} ssh2`,
  ];
  const lines = Array.from({ length: 300 }, (_, i) => kinds[i < 150 ? 0 : i < 250 ? 1 : 2](i));
  const subject = [...lines, '', '# Nothing.'].join('\n');
  const tally = new CauseTally(missOn(LOGIN, subject).runner, []);
  for (const { 0: line, index } of subject.matchAll(/^.*$/gm)) tally.add([index, index + line.length]);
  expect(
    tally.all.map(({ kind, lines, pattern }) => [lines.length, pattern ? LOGIN.slice(...pattern) : kind]),
  ).toEqual([
    [150, 'from'],
    [100, '([0-9.]+)'],
    [50, ''],
    [1, 'blank'],
    [1, 'unlike'],
  ]);
});

test.each([
  ['took 2001 ms', 'missing', '\\.[0-9]+'],
  ['took 20.x ms', 'different', '[0-9]+'],
])('the count of causes names only the part of a field that %j lacks', (line, kind, part) => {
  const source = '^took ([0-9]+\\.[0-9]+) ms$';
  const tally = new CauseTally(missOn(source, line).runner, []);
  tally.add([0, line.length]);
  const [{ cause, pattern }] = tally.all;
  expect([cause.kind, source.slice(...pattern)]).toEqual([kind, part]);
});

test('extra words beside a field count with the other causes of that field', () => {
  const subject = 'for invalid user bob from x\nfor invalid user test9 from x';
  const tally = new CauseTally(missOn('for ([a-z]+) from', subject).runner, []);
  for (const at of [0, 30]) tally.add(lineAround(subject, at));
  expect(tally.all.map(({ lines }) => lines.length)).toEqual([2]);
});

test('a line has a cause exactly when it has no match, and each fix gives it one', () => {
  const patterns = fc.oneof(plainPatterns, backrefPatterns);
  const options = { dialect: 'gnu' };
  fc.assert(
    fc.property(patterns, subjects('aab '), subjects('aab '), (pattern, line, other) => {
      const matches = (source, text) => firstMatch(source, text, options).match !== null;
      const { causes, fixes } = whyNot(pattern, options, line, matches(pattern, other) ? [other] : []);
      expect(causes.length === 0).toBe(matches(pattern, line));
      for (const [start, end] of causes) expect(0 <= start && start <= end && end <= line.length).toBe(true);
      for (const fix of fixes) expect(matches(fix, line), fix).toBe(true);
    }),
    runs(600),
  );
});
