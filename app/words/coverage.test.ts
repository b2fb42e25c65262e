import { expect, test } from 'vitest';
import { compareCommand } from '../../engine/command/check/systems/command.ts';
import { comparePattern } from '../../engine/command/check/systems/pattern.ts';
import '../../engine/command/index.ts';
import { settingsOf } from '../../engine/testing/run.ts';
import { worded } from '../../engine/testing/words.ts';
import { earnsTick, sameInWords } from './coverage.ts';

function finish(steps) {
  for (let pauses = 0; ; pauses++) {
    const { done, value } = steps.next();
    if (done) return { ...value, pauses };
  }
}

const compare = (line, subject = 'a 1\nb 2\n') =>
  finish(compareCommand({ line, variables: {} }, 'gnu', subject));
const said = (comparison) => `${earnsTick(comparison) ? '✓ ' : ''}${worded(sameInWords(comparison))}`;
const SAME = 'same on macOS and Alpine';

test.each([
  ['grep a | sed s/a/b/', `✓ grep and sed: ${SAME}.`],
  ['cd /; sudo grep a f; echo done', `✓ grep: ${SAME}.`],
  ['grep a | sed p | perl -pe 1; date', `✓ grep and sed: ${SAME}. Not compared: perl, date.`],
  ['grep a | jq . | sed p', `✓ grep: ${SAME}. Not run: sed. Not compared: jq.`],
  ['grep a | jq . | grep b', `✓ grep: ${SAME}. Not run: another grep. Not compared: jq.`],
  ['grep z | sed p', `✓ grep: ${SAME}. No text reaches sed.`],
  ["awk '/z/' | sort | uniq", `✓ awk: ${SAME}. No text reaches sort or uniq.`],
  [
    'grep z | cut -c1 | jq . | sed p',
    `✓ grep: ${SAME}. No text reaches cut. Not run: sed. Not compared: jq.`,
  ],
  ['grep z | sed p | jq . | sed p', `✓ grep: ${SAME}. Not run: sed. Not compared: jq.`],
  ['grep -r a . | cut -d: -f1', `✓ grep: ${SAME}. Not run: cut.`],
  ['find . -printf x | xargs -r grep a', `✓ grep: ${SAME}. Not compared: find, xargs.`],
  ['grep a; expr a : b', `✓ grep: ${SAME}. Not run: the pattern of expr.`],
  ['f() { grep a; }\nf; $TOOL', `✓ grep: ${SAME}. Not compared: $TOOL.`],
  ['grep a; b; c; d; e; f; g; h', `✓ grep: ${SAME}. Not compared: b, c, d, e, f and 2 more.`],
  [String.raw`echo 'a\tb' | grep a`, `✓ grep: ${SAME}. Not compared: zsh.`],
  ['#!/bin/sh\ngrep a f\ngrep a <<< a', `✓ grep: ${SAME}. Not compared: another grep, sh.`],
  ['#!/bin/sh\ngrep a <<< a', 'Not compared: grep, sh.'],
  ['[[ $x =~ a ]]', 'Read in the same way on macOS and Alpine, but not run: the pattern of =~.'],
  [String.raw`sed 's/\s//'`, '✓ sed: same on Alpine.'],
  ['grep a; sed "$x"', 'null'],
  ["grep '['", 'macOS and Alpine reject it too.'],
  ['sort | uniq -c | sort -rn', `✓ sort and uniq: same on Alpine and macOS, except for padding on macOS.`],
  ['wc', '✓ wc: same on macOS and Alpine, except for padding on macOS and Alpine.'],
  ['uniq -c | cut -c7', '✓ uniq and cut: same on Alpine.'],
  [String.raw`sed 's/x\+//' | wc -l`, '✓ sed and wc: same on Alpine.'],
])('%j: %s', (line, words) => expect(said(compare(line))).toBe(words));

test('an empty subject earns no tick, unless the command has its own text', () => {
  expect(said(compare('grep a | wc -l', ''))).toBe(
    'Read in the same way on Alpine and macOS, but not run: grep, wc.',
  );
  expect(said(compare('echo a | grep a', ''))).toBe(`✓ grep: ${SAME}.`);
  expect(['', 'a\n'].map((subject) => said(finish(comparePattern('a', settingsOf(), subject))))).toEqual([
    'Read in the same way on GNU, macOS and Alpine, but not run: grep, sed.',
    '✓ grep and sed: same on GNU, macOS and Alpine.',
  ]);
});

test('the lines past the limit are not covered', () =>
  expect(said(compare('grep -q a', `${'a'.repeat(9999)}\n`.repeat(200)))).toBe(
    `✓ grep: ${SAME}. Only the first 110 lines were tried.`,
  ));

test('padding alone does not call for a rewrite', () =>
  expect(compare('grep a | wc -l').portable).toBeNull());

test('the flows of a script share the limit, and each one pauses', () => {
  const { triedLines, pauses, coverage } = compare(
    'grep -q a\n'.repeat(100),
    `${'a'.repeat(999)}\n`.repeat(200),
  );
  expect([triedLines, coverage.tried]).toEqual([44, [{ name: 'grep', calls: 100 }]]);
  expect(pauses).toBeGreaterThan(200);
});
