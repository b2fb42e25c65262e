/** Exercises with no description of their inputs, as a teacher makes them. */
import { describe, expect, test } from 'vitest';
import { faultOf, inputsFor } from './testing/grading.ts';

const r = String.raw;
const exerciseOf = (solution, text) => ({ kind: 'command', file: 'f', solution, lines: text.split('\n') });

const MARKS = 'name,mark\nAda,71\nBo,48\nCy,90\nDi,55';
const LOG = 'INFO disk ok\nERROR disk full\nWARN fan slow\nERROR link down';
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
    right: ["grep -E ',[6-9][0-9]$' | cut -d, -f1", "sed 1d | awk -F, '$2 > 59 { print $1 }'"],
    wrong: ["awk -F, 'NR > 1 && $2 > 60 { print $1 }'", "grep -oE 'Ada|Cy'", "sed -n '2p;4p' | cut -d, -f1"],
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
  for (const { text } of inputs) expect(text).toMatch(/^name,mark\n([A-Z][a-z]+,[4-9]\d\n)+$/);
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
