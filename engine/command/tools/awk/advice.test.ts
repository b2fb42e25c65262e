import { expect, test } from 'vitest';
import { advise } from '../../../lint/advise.ts';
import { Evidence } from '../../../lint/evidence.ts';
import { finish } from '../../../reason/task.ts';
import { parse } from '../../../syntax/parse.ts';
import { describeCommand } from '../../check/describe.ts';
import { problemsAround, problemsOnSubject } from '../../check/around/index.ts';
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

const read = (line) => readCommand({ line, variables: {} }, 'gnu');
const summaryOf = (problems) => problems.map(({ code, severity, fix }) => [code, severity, fix?.source.line]);
const ORDERS = 'id,name,city,total\n1001,Ana Silva,Porto,19.90\n\n1002,Bo,Oslo,5\n';

test.each([
  [`awk '{print $4}' orders.csv`, ORDERS, `awk -F, '{print $4}' orders.csv`],
  [`awk '{print $2}' orders.csv`, ORDERS, `awk -F, '{print $2}' orders.csv`],
  [
    `tail -n +2 | awk '{ s += $4 } END { print s }'`,
    ORDERS,
    `tail -n +2 | awk -F, '{ s += $4 } END { print s }'`,
  ],
  [`awk '{print $2}'`, '"a","b"\n', `awk -F, '{print $2}'`],
  [`awk '{print $2}'`, ORDERS, null],
  [`awk '{print $1, $NF, $5}' orders.csv`, ORDERS, null],
  [`awk -F, '{print $4}'`, ORDERS, null],
  [`awk 'BEGIN { FS = "," } {print $4}'`, ORDERS, null],
  [`awk '{ gsub(/,/, " "); print $4 }'`, ORDERS, null],
  [`awk '{ $3 = "x"; print $3 }'`, ORDERS, null],
  [`tr , ' ' | awk '{print $4}'`, ORDERS, null],
  [`awk '{print $2}' a.csv`, 'a, b\nc, d\n', null],
  [`awk '{print $2}'`, '1,200 apples\n3,400\n', null],
  [`awk '{print $2}'`, 'a,b\nc\n', null],
  [`awk '{print $2}'`, 'a;1,5\nb;2,5\n', null],
  [`awk '{print $2}'`, '"a,b",c\n', null],
])('%s on %j needs commas as its separator: %s', (line, subject, fixed) =>
  expect(summaryOf(finish(problemsOnSubject(read(line), subject)))).toEqual(
    fixed ? [['missing-separator', 'warning', fixed]] : [],
  ),
);

test.each([
  [`awk -F, '$5 = "paid" { print $1 }'`, 'assignment-as-test', `awk -F, '$5 == "paid" { print $1 }'`],
  [`awk '($2=0) { n++ }'`, 'assignment-as-test', `awk '($2==0) { n++ }'`],
  [`awk '{ FS = ","; print $2 }'`, 'late-separator', `awk -F , '{ FS = ","; print $2 }'`],
  [`awk '{ FS = "\\t"; print $2 }'`, 'late-separator', `awk -F '\\t' '{ FS = "\\t"; print $2 }'`],
  [`awk '{ FS = ", *"; print $2 }'`, 'late-separator', undefined],
])('%s has the note %s', (line, code, fixed) =>
  expect(summaryOf(problemsAround(read(line)))).toEqual([[code, 'info', fixed]]),
);

test.each([
  `awk '{print $4}' orders.csv`,
  `awk '$2 = "x"'`,
  `awk '$1 = $1 { print }'`,
  `awk '$2 += 1 { print }'`,
  `awk -F, '{ FS = ","; print $2 }'`,
  `awk '{ FS = ","; $0 = $0; print $2 }'`,
  `awk '{ FS = "," } NR > 1 { print $2 }'`,
  `awk '{ FS = ","; split($0, a); print a[2] }'`,
  `awk '/^csv/ { FS = ","; next } { print $2 }'`,
])('%s has no problem without a subject', (line) => expect(problemsAround(read(line))).toEqual([]));
