/** What awk tells besides its output. The output itself is held against the real awks in other files. */
import { describe, expect, it } from 'vitest';
import { word } from '../../../message.ts';
import { runCommand } from '../../index.ts';
import { reachOf } from '../../line/inside.ts';
import { readCommand } from '../../line/read.ts';
import { resultOf } from '../../line/result.ts';
import { traceOf } from '../../line/trace.ts';
import { PipelineRun } from '../../pipeline/run.ts';
import { AWK_MANUAL } from './manual.ts';
import { AWK_QUIRKS } from './quirks.ts';

const INPUT = 'a 200 x\nb 503 y\n';
const read = (line, variables = {}) => readCommand({ line, variables }, 'gnu');

function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

function ran(line, input = INPUT) {
  const run = new PipelineRun([read(line).calls[0].call], input);
  run.finish();
  return run;
}

describe('a regex is tried on', () => {
  it.each([
    [`awk '$2 ~ /^5/'`, [['200', '503']]],
    [`awk '/b/ && $3 ~ "y"'`, [['a 200 x', 'b 503 y'], ['y']]],
    [`awk '{ $1 = "" } /^ /'`, [[' 200 x', ' 503 y']]],
    [`awk '$1 ~ "a" || $3 ~ "a"'`, [['a', 'b'], ['y']]],
    [`awk -v re=0+ '{ sub(re, "", $2) }'`, [['200', '503']]],
    [`awk -v p=a '$1 ~ "^" p'`, [['a', 'b']]],
    [`awk -F ' +' '{ print $1 }'`, [['a 200 x', 'b 503 y']]],
    [
      `awk '{ split($2, d, /0/); split($1, d, "a|b") }'`,
      [
        ['200', '503'],
        ['a', 'b'],
      ],
    ],
    [`awk -v RS='[xy]' 1`, [['a 200 x', '\nb 503 y', '\n']]],
    [`awk '{ switch ($3) { case /x/: print } }'`, [['x', 'y']]],
    [`mawk 'function f(s) { return s ~ /0/ } f($2)'`, [['200', '503']]],
  ])('the text that reaches it in %s', (line, expected) => {
    const command = read(line);
    const reached = command.regexes.map((regex) => finish(reachOf(command, regex, INPUT)).texts);
    expect(reached.map((texts) => texts.map(({ text }) => text))).toEqual(expected);
  });
});

it.each([
  ['/u/', '$0 ~ u'],
  ['!/u/', '$0 !~ u'],
  ['$1 ~ /u/ { print $1 }', '$1 ~ u'],
  ['NR > 1 && $NF !~ /u/', '$NF !~ u'],
  ['$(NF - 1) ~ /$u/', '$(NF - 1) ~ u'],
  ['{ if (tolower($2) ~ /u/) print }', 'tolower($2) ~ u'],
  ['a[$1, 2] ~ /^u$/', 'a[$1, 2] ~ "^" u "$"'],
  ['{ sub(/u/, "x") }', 'sub(u, …)'],
  ['{ gsub(/^u/, "x", $2) }', 'gsub("^" u, …)'],
  ['match($1, /u/)', 'match(…, u)'],
  ['{ split($1, a, /u/) }', 'split(…, …, u)'],
])('the advice on a variable between slashes fits its place in %s', (program, use) => {
  const [{ remark }] = read(`awk -F: -v u=ann '${program}'`).regexes;
  expect(word(remark.message)).toContain(`To use the variable, write \`${use}\`.`);
});

describe('a line of output', () => {
  it('has the origin of its record, and no changes if it is that record', () => {
    const { lines } = ran(
      `awk 'BEGIN { print "" } NR == 1; NR == 2 { sub(/0/, "__"); print } END { print NR }'`,
    );
    expect(lines.map(({ origin }) => origin)).toEqual([-1, 0, 1, -1]);
    expect(lines.slice(1, 3).map(({ changes }) => changes)).toEqual([null, [[3, 5]]]);
  });

  it('has the origin of the first line of a paragraph', () =>
    expect(ran('awk -v RS= "{ print NF }"', 'a\nb\n\n\nc\n').lines.map(({ origin }) => origin)).toEqual([
      0, 4,
    ]));

  it.each([
    [`awk -v RS= '/web/'`, 'a\ndb\n\nb\nweb\nc\n', [null, null, null]],
    [`awk -v RS= '{ sub(/web/, "x") } 1'`, 'b\nweb\nc\n', [null, [[0, 1]], null]],
    ['awk -v RS=, 1', 'a,b\nc,d', [null, null, null, null]],
  ])('has no changes if it is a line of its record, in %s', (line, input, changes) =>
    expect(ran(line, input).lines.map(({ changes }) => changes)).toEqual(changes),
  );

  it.each([
    `awk '{ print $1 }'`,
    `awk '{ print $3 }'`,
    `awk '{ sub(/ [0-9]+/, "") } 1'`,
    `awk '{ print "" }'`,
    ...['sort', 'uniq -c', 'head -2', 'cut -c1', 'grep .', 'grep -n .', 'sed -n p', 'awk 1'].map(
      (next) => `awk '{ print $1 }' | ${next}`,
    ),
  ])('is changed, but has no mark for removed text, in %s', (line) => {
    const run = new PipelineRun(
      read(line).calls.map(({ call }) => call),
      INPUT,
    );
    run.finish();
    expect(run.lines.map(({ changes }) => changes)).toEqual([[], []]);
  });

  it('comes before all of a long input is read', () => {
    const run = new PipelineRun([read('awk 1').calls[0].call], 'a\n'.repeat(100_000));
    while (run.lines.length === 0) run.advance();
    expect(run.lines.length).toBeLessThan(1000);
  });
});

describe('the order of an array', () => {
  const noteOn = (end, input) => ran(`awk '{ a[$1] = $2 } END { ${end} }'`, input).ending.note?.code;

  it.each([
    'for (k in a) print k',
    'for (k in a) s = s k; print s',
    'for (k in a) n++; print k',
    'for (k in a) b[n++] = k; print b[0]',
  ])('is said to be unspecified for %s', (end) => expect(noteOn(end)).toBe('unspecified-order'));

  it.each([
    'for (k in a) if (a[k] > 1) s += a[k]; print s',
    'for (k in a) b[k] = a[k] * 2; print b["a"]',
    'PROCINFO["sorted_in"] = "@ind_str_asc"; for (k in a) print k',
  ])('does not matter for %s', (end) => expect(noteOn(end)).toBeUndefined());

  it('does not matter with one key', () => expect(noteOn('for (k in a) print k', 'a 1\n')).toBeUndefined());
});

describe('we cannot tell', () => {
  it.each([
    ['{ system("true") }', 'another program'],
    ['{ print | "sort" }', 'another program'],
    ['{ "date" | getline d }', 'another program'],
    ['{ print > $1 }', 'the file `a`'],
    ['{ getline x < "f" }', 'another file'],
    ['{ print rand() }', 'different random numbers'],
    ['{ print systime() }', 'the clock'],
    ['BEGIN { ARGV[1] = "f"; ARGC = 2 } 1', 'which files'],
    ['BEGIN { while (1); }', 'infinite loop'],
    ['BEGIN { while (1) print "y" }', 'far more text'],
    ['BEGIN { s = "a"; while (1) s = s s }', 'far more text'],
    ['BEGIN { printf "%999999999d", 1 }', 'far more text'],
    ['BEGIN { while (1) a[i++] }', 'too many array elements'],
    ['{ $1e9 = 1 }', 'fields'],
    ['function f() { f() } BEGIN { f() }', 'deep'],
    [`BEGIN { x = ${'('.repeat(200)}1${')'.repeat(200)} }`, 'nested'],
  ])('what %s prints', (program, reason) =>
    expect(runCommand(`awk '${program}'`, INPUT, 'gnu').unknown).toContain(reason),
  );

  it('only once such a part is reached', () =>
    expect(runCommand(`awk '/z/ { system("true") } END { print NR }'`, INPUT, 'gnu').output).toBe('2\n'));

  it('where it matters which of several files a line is from', () => {
    expect(runCommand(`awk 'NR == FNR' a b`, INPUT, 'gnu').unknown).toContain('`FNR`');
    expect(runCommand(`awk 'NR == 1' a b`, INPUT, 'gnu').output).toBe('a 200 x\n');
  });
});

it('a program can come from the file of -f', () =>
  expect(resultOf(read('awk -f p', { '<p': '# fields\n/b/ { print $2 }\n' }), INPUT).output).toBe('503\n'));

it('standard error is told of', () =>
  expect(word(ran(`awk 'END { print "bad" > "/dev/stderr" }'`).ending.note.message)).toContain('`bad`'));

describe('the steps of a line', () => {
  const trace = (line, at, input = INPUT) => {
    const command = read(line);
    return finish(traceOf(command, command.flows[0], input, at));
  };

  it('have its fields, each rule, what changed and what was printed', () => {
    const [awk, grep] = trace(`awk '/a/ { n++ } { n++; c[$1, 2]++; $3 = "z"; print; next } 1' | grep z`, 1);
    expect(awk.records).toMatchObject([
      {
        number: 2,
        fields: ['b', '503', 'y'],
        rules: [
          { pattern: '/a/', action: '{ n++ }', hasFired: false, changes: [] },
          {
            hasFired: true,
            changes: [
              { name: 'n', before: '2', after: '3' },
              { name: 'c["b", 2]', before: null, after: '1' },
              { name: '$3', before: '"y"', after: '"z"' },
              { name: '$0', before: '"b 503 y"', after: '"b 503 z"' },
            ],
            printed: 'b 503 z\n',
            jump: 'next',
          },
        ],
      },
    ]);
    expect(grep.printed).toEqual(['b 503 z']);
  });

  it('are those of the record that holds it, or that reads it with getline', () => {
    expect(trace('awk -v RS= 1', 3, 'a\n\nb\nc\n')[0].records).toMatchObject([{ number: 2, text: 'b\nc' }]);
    expect(trace(`awk '{ getline; print }'`, 1)[0]).toMatchObject({
      records: [{ number: 1 }],
      printed: ['b 503 y'],
    });
  });

  it('are none after exit', () => expect(trace(`awk '{ exit }'`, 1)[0].outcome).toBe('unread'));
});

describe('the manual', () => {
  it('has each keyword, and each function that not only gawk has', () => {
    const words = [...AWK_QUIRKS.keywords.gawk, ...AWK_QUIRKS.functions.busybox];
    expect(words.filter((name) => !AWK_MANUAL[name])).toEqual([]);
  });

  it('has a place for each term', () => {
    const [{ call, invocation }] = read(`awk -v OFS=, '{ print length(x), "NR" }'`).calls;
    const texts = call.terms.map(({ argument, span }) => invocation.args[argument].slice(...span));
    expect(texts).toEqual(['-v', 'OFS', 'print', 'length']);
    expect(call.terms.map(({ key }) => key)).toEqual(texts);
  });
});

it.each([
  ['gnu', ' alice dave Carol bob '],
  ['macos', ' bob dave Carol alice '],
  ['alpine', 'dave  Carol alice bob '],
])('the keys of an array come in the order that the real awk of %s was seen to give', (system, output) => {
  const line = `awk '{ c[$1]++ } END { for (k in c) printf "%s ", k }'`;
  expect(runCommand(line, 'alice\nbob\nCarol\n\nbob\ndave\n', system)).toEqual({ output, status: 0 });
});

it.each(['2>&1', '2>&1 | sort', '|& sort', '2>/dev/stdout'])(
  'what is printed is not known with %s',
  (rest) => {
    const result = runCommand(`awk '{ print; print > "/dev/stderr" }' ${rest}`, INPUT, 'gnu');
    expect(result.unknown).toContain('Standard error is mixed into the output');
  },
);

it('a regex from the input that ends with a backslash is refused only where the real awk refuses it', () => {
  const kindOf = (name, system) => Object.keys(runCommand(`${name} '"a" ~ $0'`, 'a\\\n', system))[0];
  expect([kindOf('awk', 'gnu'), kindOf('awk', 'alpine')]).toEqual(['error', 'error']);
  expect([kindOf('mawk', 'gnu'), kindOf('awk', 'macos')]).toEqual(['unknown', 'unknown']);
  expect(runCommand('mawk --re-interval 1', INPUT, 'gnu').output).toBe(INPUT);
});
