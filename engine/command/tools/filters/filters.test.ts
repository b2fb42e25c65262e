/** What the real tools cannot show: the subject in place of files, where lines came from, notes, causes and pauses. */
import { describe, expect, test } from 'vitest';
import { word } from '../../../message.ts';
import { runCommand } from '../../index.ts';
import { planOf } from '../../line/plan.ts';
import { readCommand } from '../../line/read.ts';
import { PipelineRun } from '../../pipeline/run.ts';

const read = (line, system = 'gnu') => readCommand({ line, variables: {} }, system);

function started(line, input, system) {
  const command = read(line, system);
  return new PipelineRun(planOf(command.flows[0], command).calls, input);
}

function finished(line, input, system) {
  const run = started(line, input, system);
  run.finish();
  return run;
}

describe('the subject', () => {
  test.each([
    ['cat a b', 'b\na\n'],
    ['sort *.log', 'a\nb\n'],
    ['find . -type f | xargs cat | sort', 'a\nb\n'],
    ['wc -l log', '2 log\n'],
    ['wc < log', '2 2 4\n'],
    ['cat log | wc', '      2       2       4\n'],
    ['less -S log', 'b\na\n'],
    ['sort | tee sorted | more', 'a\nb\n'],
    ['seq 3 | grep -v 2', '1\n3\n'],
    ['sort | seq 2', '1\n2\n'],
    ['seq 999999999 | head -1', '1\n'],
    ['ls | xargs /bin/echo x', 'x b a\n'],
    ['cat <<< c | tr c d', 'd\n'],
  ])('gives %s its text', (line, output) =>
    expect(runCommand(line, 'b\na\n', 'gnu')).toEqual({ output, status: 0 }),
  );

  test.each([
    ...['head a b', 'head *.log', 'xargs head', 'tail a b', 'wc -l a b', 'paste a b', 'tac a b', 'less a b'],
    ...['cat a a', 'cat - a', 'uniq a b', 'wc -l <(ls)', 'tail -f log', 'tee /dev/stdout', 'tee >(wc)'],
    ...['head -qv', 'head -c 1kB', 'head -c 1 <<< é', 'cut -c1 <<< é', 'sort -R', 'sort -o f f', 'column'],
    ...['sort -R | head', 'echo a | column | head', 'seq 1e3 | wc -l', 'cat f | sort -R | grep a'],
    ...['xargs -P4 echo', 'xargs echo -e', 'nl -bp^a', 'less -N', 'seq 2 $n'],
  ])('does not tell what %s prints', (line) => {
    expect(runCommand(line, 'a\n', 'gnu').unknown).toMatch(/^(?!Only )./);
  });

  test.each([
    ['tail -f log | grep a', 'the output of `tail`'],
    ['ls | sort -R | grep a', 'the output of `sort`'],
    ['wc -l a b | sort -n | grep a', 'the output of `wc`'],
    ['cat a b | sort | grep a', '`a`, `b`'],
  ])('in %s stands for %s', (line, feed) => expect(word(read(line).regexes[0].feed)).toBe(feed));
});

test.each([
  ['tac', 'macos', /tail -r/],
  ['column -t', 'alpine', /util-linux/],
  ['cut f -f2', 'macos', /as a file name/],
  ['tr a b f', 'gnu', /does not accept a file name/],
])('%s is refused on %s', (line, system, reason) =>
  expect(runCommand(line, '', system).error).toMatch(reason),
);

test('tee says that no file is written', () => {
  expect(read('tee a b').calls[0].call.notes.map(({ message }) => word(message))).toEqual([
    'Leftmost only copies the input of tee to its output. Nothing is written to `a` and `b`.',
  ]);
});

describe('the locale', () => {
  test.each([
    ['sort', 'b\nB\na\n', true],
    ['sort', 'a.c\nab\n', true],
    ['sort -n', '1 b\n1 C\n', true],
    ['sort', 'b\nA\nc1\n', false],
    ['sort -n', '2 b\n1 C\n', false],
    ['LC_ALL=C sort', 'b\nB\na\n', false],
  ])('is noted for %s on %j: %s', (line, input, isNoted) => {
    expect(finished(line, input).ending.note?.code).toBe(isNoted ? 'locale-dependent' : undefined);
    expect(finished(line, input, 'alpine').ending.note).toBeUndefined();
  });

  test.each([
    ['LC_ALL=en_US.UTF-8 sort', 'b\nB\na\n', null],
    ['LC_ALL=en_US.UTF-8 sort', 'b\na\n', 'a\nb\n'],
    ['LC_ALL=cs_CZ.UTF-8 sort', 'd\nch\n', null],
    ['LC_ALL=en_US.UTF-8 sort -n', '1,000\n2\n', null],
    ['LC_ALL=en_US.UTF-8 sort -n', '10.5\n2\n', '2\n10.5\n'],
    ['LC_NUMERIC=de_DE.UTF-8 sort -n', '1.000\n2\n', null],
    ['LANG=de_DE.UTF-8 sort -M', 'Mai\nJan\n', null],
  ])('%s on %j gives %j', (line, input, output) =>
    expect(runCommand(line, input, 'gnu').output ?? null).toBe(output),
  );
});

test.each([
  ['sort', [1, 0, 2]],
  ['sort | uniq -c', [1, 0]],
  ['tail -n 2 | tac', [2, 1]],
  ['tr : "\\n"', [0, 0, 1, 1, 2, 2]],
  ['paste - -', [0, 2]],
  ['xargs -n 2', [0, 2]],
  ['cut -d: -f2 | nl | column -t', [0, 1, 2]],
  ['wc -l', [-1]],
])('the lines of %s come from %j', (line, origins) =>
  expect(finished(line, 'b:1\na:2\nb:1\n').lines.map(({ origin }) => origin)).toEqual(origins),
);

test.each([
  'sort',
  'uniq -c',
  'cut -d: -f2',
  'cut -c2-',
  'nl',
  'cat -n',
  'tac',
  'rev',
  'tr a-z A-Z',
  'paste -s',
])('what sed wrote stays marked after %s', (filter) => {
  const [{ text, changes }] = finished(`sed 's/b/11/' | ${filter}`, 'a:b:cd\n').lines;
  expect(changes.map((span) => text.slice(...span))).toEqual(['11']);
});

test.each([
  ['wc -l', 'macos', /spaces before a count/],
  ['wc', 'alpine', /to a different width/],
  ['uniq -c', 'macos', /four columns/],
  ['sort -u -k2', 'alpine', /sorts first/],
  ['cut -c1', 'macos', /counts characters/],
  ['paste - -', 'alpine', /last row/],
  ['seq 3 1', 'macos', /counts down/],
])('why %s differs on %s is said', (line, other, cause) => {
  const pair = ['gnu', other].map((system) => read(line, system).calls[0]);
  expect(word(pair[0].tool.explain(pair, { lacksNewline: false, steps: [] }))).toMatch(cause);
});

test.each(['sort', 'sort -s -k2n', 'tac', 'tail -n 20000', 'column -t'])(
  '%s pauses after its input has ended',
  (line) => {
    const numbers = Array.from({ length: 20_000 }, (_, at) => (at * 7919) % 20_011);
    const run = started(line, numbers.map((number) => `x ${number}\n`).join(''));
    let pauses = 0;
    while (run.advance()) if (run.links[0].ending) pauses++;
    expect(pauses).toBeGreaterThan(40);
    expect(run.output).toHaveLength(numbers.join('').length + 20_000 * (line === 'column -t' ? 4 : 3));
  },
);

test.each([
  ['head -n -1', true],
  ['head -n-1 log', true],
  ['head -n -2', false],
  ['head -c -1', false],
  ['head -n -1 a b', false],
])('where macOS rejects %s, sed is named only if it does the same', (line, isNamed) => {
  const message = word(read(line, 'macos').calls[0].call.problem.message);
  expect(message).toContain('as a count.');
  expect(message.includes("`sed '$d'`")).toBe(isNamed);
});
