import { expect, test } from 'vitest';
import { advise } from '../../../lint/advise.ts';
import { Evidence } from '../../../lint/evidence.ts';
import { parse } from '../../../syntax/parse.ts';
import { describeCommand } from '../../check/describe.ts';
import { problemsAround } from '../../check/around/index.ts';
import '../../index.ts';
import { readCommand } from '../../line/read.ts';

const SUBJECT = '10.0.0.5\n10.0.0.50\n22\n122\n221\ncat\ncats\n';

function fixesOf(line, system) {
  const [{ pattern, settings }] = describeCommand(readCommand({ line, variables: {} }, system)).regexes;
  for (const steps = advise(parse(pattern, settings), settings, new Evidence(SUBJECT, [])); ;) {
    const { done, value } = steps.next();
    if (done) return value.flatMap(({ code, fixes }) => fixes.map(({ pattern }) => [code, pattern]));
  }
}

test.each([
  [`awk '$1 ~ "10.0.0.5" { print $1 }' f`, ['10.0.0.5([^0-9]|$)']],
  [`awk '!/22/'`, ['(^|[^0-9])22([^0-9]|$)']],
  [`awk '/cat/'`, ['cat([^[:alnum:]_]|$)']],
  [`awk '{ sub(/22/, "x") } 1'`, []],
  [`awk '{ gsub("22", "x") } 1'`, []],
  [`awk 'match($0, /22/) { print RSTART }'`, []],
  [`awk -v n=22 '$0 ~ n { sub(n, "x") } 1'`, []],
  [`awk -F 22 '{ print $1 }'`, []],
])('the fix for a partial match in %s works in every awk', (line, patterns) => {
  for (const system of ['gnu', 'macos', 'alpine'])
    expect(fixesOf(line, system).filter(([code]) => code === 'partial-word')).toEqual(
      patterns.map((pattern) => ['partial-word', pattern]),
    );
});

test('the fix for a range of numbers has no word edge', () => {
  const fixes = fixesOf(`awk '/[1-31]/'`, 'gnu');
  expect(fixes).not.toEqual([]);
  expect(fixes.join()).not.toMatch(/\\[<>]/);
});

test.each([
  ['print k, a[k]', '', true],
  ['print k, a[k]', '| sort -k2 -rn | head -3', false],
  [String.raw`printf "%s %d\n", k, a[k]`, '| sort', false],
  ['print k', '| wc -l', false],
  ['print k', '| head -3 | sort', true],
  ['printf "%s ", k', '| sort', true],
  ['{ ORS = " "; print k }', '| sort', true],
  ['print ++n, k', '| sort', true],
  ['{ print k; break }', '| sort', true],
  ['print k > "/dev/stderr"', '| sort', true],
])('the advice to sort the output of a loop with %s %s is given: %s', (body, rest, isGiven) => {
  const line = `awk '{ a[$1]++ } END { for (k in a) ${body} }' f ${rest}`;
  const problems = problemsAround(readCommand({ line, variables: {} }, 'gnu'));
  expect(problems.some(({ code }) => code === 'unspecified-order')).toBe(isGiven);
});
