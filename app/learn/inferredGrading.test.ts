/** Exercises with no description of their inputs, as a teacher makes them. */
import { describe, expect, test } from 'vitest';
import { faultOf, inputsFor } from './testing/grading.ts';

const r = String.raw;
const exerciseOf = (solution, text) => ({ kind: 'command', file: 'f', solution, lines: text.split('\n') });

const MARKS = 'name,mark\nAda,71\nBo,48\nCy,90\nDi,55';
const LOG = 'INFO disk ok\nERROR disk full\nWARN fan slow\nERROR link down';
const TIMED = '10:00 ERROR db down\n10:01 INFO web up\n10:02 ERROR db slow\n10:03 ERROR web down';
const NOTES = 'intro\nBEGIN\none\ntwo\nEND\noutro';

describe.each([
  {
    solution: "grep '^ERROR'",
    text: LOG,
    right: ["sed -n '/^ERROR/p'", "awk '/^ERROR/'"],
    wrong: ["sed -n '2p;4p'", "grep -E 'full|down'", "grep '^E'", "grep -vE 'INFO|WARN'", 'grep -m2 ^ERROR'],
  },
  {
    solution: "awk -F, 'NR > 1 && $2 >= 60 { print $1 }'",
    text: MARKS,
    right: ["grep -E ',([6-9][0-9]|[0-9]{3,})$' | cut -d, -f1", "sed 1d | awk -F, '$2 > 59 { print $1 }'"],
    wrong: [
      "grep -E ',[6-9][0-9]$' | cut -d, -f1",
      "awk -F, 'NR > 1 && $2 > 60 { print $1 }'",
      "grep -oE 'Ada|Cy'",
      "sed -n '2p;4p' | cut -d, -f1",
    ],
  },
  {
    // The solution does not mind where the header is, but an answer may.
    solution: "grep -oE '[0-9]+$'",
    text: MARKS,
    right: ['tail -n +2 | cut -d, -f2'],
    wrong: ['tail -4 | cut -d, -f2'],
  },
  {
    solution: "sed -n '/^BEGIN$/,/^END$/p'",
    text: NOTES,
    right: ["awk '/^BEGIN$/,/^END$/'"],
    wrong: ["sed -n '2,5p'", "sed '1d;$d'", 'grep -v tro', 'grep -A3 BEGIN'],
  },
  {
    solution: 'head -2',
    text: LOG,
    right: ['sed 2q', "awk 'NR < 3'"],
    wrong: ['grep disk', 'head -n -2'],
  },
  {
    solution: "cut -d' ' -f1 | sort -u",
    text: LOG,
    right: ["awk '{ print $1 }' | sort | uniq"],
    wrong: ["head -3 | cut -d' ' -f1 | sort", "grep -oE 'INFO|WARN|ERROR' | sort -u"],
  },
  {
    solution: 'sort -rn | head -n 2',
    text: '25\n90\n12\n47',
    right: ['sort -n | tail -n 2 | sort -rn'],
    wrong: ['sort -r | head -n 2'],
  },
  {
    // The order matters, and the solution picks out every line.
    solution: "grep '[0-9]' | head -3 | sort -n",
    text: '25\n90\n12\n47',
    right: ['head -3 | sort -n'],
    wrong: ['head -3 | sort'],
  },
  {
    solution: 'sort -t, -k2,2n | cut -d, -f1',
    text: 'ann,25\nbob,90\ncy,12',
    right: ['sort -n -t, -k2 | cut -d, -f1'],
    wrong: ['sort -t, -k2,2 | cut -d, -f1'],
  },
  {
    solution: "awk '$2>=50{print $1}'",
    text: 'ann 25\nbob 90\ncy 62',
    right: ["awk '$2>49' | cut -d' ' -f1"],
    wrong: ["grep ' [5-9]' | cut -d' ' -f1", `awk '$2>="50"{print $1}'`],
  },
  {
    solution: "grep ERROR | awk '{print $3}' | sort | uniq -c | sort -rn",
    text: TIMED,
    right: [
      `awk '$2=="ERROR"{print $3}'`,
      "grep ' ERROR ' | cut -d' ' -f3",
      "grep ERROR | cut -c13- | cut -d' ' -f1",
    ].map((start) => `${start} | sort | uniq -c | sort -rn`),
    wrong: ["grep -v INFO | cut -d' ' -f3 | sort | uniq -c | sort -rn"],
  },
])('$solution', ({ solution, text, right, wrong }) => {
  const exercise = exerciseOf(solution, text);

  test.each([solution, ...right])('passes %s', (answer) => expect(faultOf(exercise, answer)).toBeNull());

  test.each(wrong)('fails %s, which is right for the file in sight', (answer) => {
    expect(faultOf(exercise, answer)).toMatchObject({ kind: 'printed', isMadeUp: true });
  });
});

test('a header stays first, and rows keep the shape of their columns', () => {
  const inputs = inputsFor(exerciseOf('cut -d, -f2', MARKS));
  expect(inputs.length).toBeGreaterThan(100);
  for (const { text } of inputs) expect(text).toMatch(/^name,mark\n([A-Z][a-z]+,(0|[1-9]\d{0,2})\n)+$/);
});

test.each([
  ['10:00 a\n11:30 b', /^([01]\d|2[0-3]):[0-5]\d [a-z]+$/],
  ['2026-11-12,a\n2025-10-30,b', /^(19|20)\d\d-(0[1-9]|1[0-2])-[0-3]\d,[a-z]+$/],
  ['007 a\n120 b', /^\d{3} [a-z]+$/],
  ['555-1234\n556-9876', /^\d{3}-\d{4}$/],
  ['a 3.50\nb 1.25', /^[a-z]+ \d+\.\d\d$/],
  ['a red\nb blue\nc red\nd blue', /^[a-z]+ (red|blue|other)$/],
])('fields of %j keep their form', (text, form) => {
  const lines = inputsFor(exerciseOf('sort', text)).flatMap((input) => input.text.trimEnd().split('\n'));
  expect(new Set(lines).size).toBeGreaterThan(100);
  expect(lines.filter((line) => !form.test(line))).toEqual([]);
});

test('a word of the command is part of a longer word only if a line in sight has it so', () => {
  const isGlued = (text) =>
    inputsFor(exerciseOf('grep cat', text)).some((input) => /\wcat|cat\w/.test(input.text));
  expect(['my cat\na dog', 'my cat\na catalog'].map(isGlued)).toEqual([false, true]);
});

test('a counterexample is made of what is in sight, where that shows the fault', () => {
  const { hidden } = faultOf(exerciseOf('grep ERROR', TIMED), 'grep -v INFO');
  expect(hidden.text).toMatch(/^10:0\d [A-Z]{4,6} (db|web|up|down|slow) (db|web|up|down|slow)\n$/);
});

test.each([
  ['echo 3', 'own text'],
  ['printf 3', 'own text'],
  ['ls', 'unknown'],
  ['wc -l f; echo 3', 'no pipeline'],
])('%s is told what is wrong with it', (answer, kind) => {
  expect(faultOf(exerciseOf('wc -l', LOG), answer).kind).toBe(kind);
});

test('where the order matters, the lines that the solution picks out keep it', () => {
  const inputs = inputsFor(exerciseOf("sed '/BEGIN/,/END/d'", NOTES));
  expect(inputs.length).toBeGreaterThan(100);
  for (const { text } of inputs) expect(text).toMatch(/^([a-z]+\n)+BEGIN\n([a-z]+\n)+END\n([a-z]+\n)+$/);
});

test.each([
  '',
  '\n\n',
  r`a\b (c) [d] {1} ^$ *+?|.`,
  'Zoë\t東京\t😀\nBo\t\t',
  'a\r\nb\r',
  '12345678901234567890,1\n007,2',
  `${'x1 '.repeat(5000)}\nshort`,
  Array.from({ length: 2000 }, (_, i) => `${i} ${'ab-'.repeat(i % 40)}`).join('\n'),
])('any file can be an exercise (%#)', (text) => {
  const exercise = exerciseOf("sed 's/^/> /'", text);
  expect(faultOf(exercise, `awk '{ print "> " $0 }'`)).toBeNull();
  expect(faultOf(exercise, 'cat')).toMatchObject({ kind: 'printed', isMadeUp: false });
});
