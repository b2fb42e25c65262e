import { describe, expect, test } from 'vitest';
import { worded } from '../../engine/testing/words.ts';
import { linesOfText } from '../lineEnds.ts';
import { Grammar } from '../worker/grading/files/grammar.ts';
import { COMMAND_ANSWERS } from './testing/commandAnswers.ts';
import { EXERCISES, faultOf, rightAnswersTo, survivorsOf } from './testing/grading.ts';
import { LAZY_ANSWERS } from './testing/lazyAnswers.ts';

const r = String.raw;
const exercises = EXERCISES.filter(({ kind }) => kind === 'command');
const fault = (id, answer, system) =>
  faultOf(
    exercises.find((exercise) => exercise.id === id),
    answer,
    system,
  );
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

describe.each(exercises)('$id', (exercise) => {
  const { id, solution, start, lines, prints, inputs } = exercise;
  const [right, { wrong }] = [rightAnswersTo(exercise), COMMAND_ANSWERS[id]];
  const grammar = new Grammar(inputs.lines);

  test('describes its own file', () => expect(grammar.allows(lines)).toBe(true));

  test('passes right answers, and its solution on every system', () => {
    expect(right.length).toBeGreaterThan(1);
    for (const answer of right) expect(faultOf(exercise, answer), answer).toBeNull();
    for (const system of ['gnu', 'macos', 'alpine'])
      expect(faultOf(exercise, solution, system), system).toBeNull();
  });

  test('fails near misses, its own start, and answers that only know the lines in sight', () => {
    const cheats = [
      `printf '%s\\n' ${prints.map(quoted).join(' ')} | grep ''`,
      `sed -n ${quoted(`1i\\\n${prints.join('\\\n')}`)}`,
      `grep -Fx ${prints.map((line) => `-e ${quoted(line)}`).join(' ')}`,
      // These leave one line as it is, and a list that is sorted and has no line twice.
      ...(/^(grep-count|pipe-(count|most|distinct))$/.test(id)
        ? []
        : ['sort', 'uniq', `head -${prints.length}`, `tail -${prints.length + 2}`]
            .filter((filter) => id !== 'pipe-largest' || !/\d/.test(filter))
            .map((filter) => `${solution} | ${filter}`)),
    ];
    expect(wrong.length).toBeGreaterThan(2);
    for (const answer of [...wrong, ...LAZY_ANSWERS[id], ...cheats, ...(start ? [start] : [])]) {
      const found = faultOf(exercise, answer);
      expect(found, answer).not.toBeNull();
      if (found.hidden) expect(grammar.allows(linesOfText(found.hidden.text)), answer).toBe(true);
    }
  });
});

test(
  'the only mutants of a solution that pass are those that its task allows',
  { tags: ['long'] },
  async () => {
    await expect(survivorsOf(exercises)).toMatchFileSnapshot('testing/commandSurvivors.txt');
  },
);

test.each([
  ['sed-every', "sed 's/colour/color/'", { isMadeUp: false, hidden: { text: 'colour by colour\n' } }],
  ['quote-space', "grep 'isk full'", { isMadeUp: true, wanted: '', output: 'isk full\n' }],
  ['quote-variable', "grep '^Rome,'", { hidden: { variables: { city: 'Oslo' } } }],
  ['portable-bar', "sed '/^DEBUG\\|^TRACE/d'", { kind: 'printed', system: 'macos' }],
  ['sed-every', "sed 's/colour/color", { kind: 'refused' }],
  ['sed-every', "sed -i 's/colour/color/g' notes.txt", { kind: 'writes' }],
  ['sed-every', "sed ':a;ba'", { kind: 'unknown' }],
  ['sed-delete', "sed '/^DEBUG/d; :a; /^$/ba'", { kind: 'unknown', isMadeUp: true }],
  ['log-errors', "awk '$4 >= 500 && 1 / ($5 - 3)'", { kind: 'refused', isMadeUp: true }],
  ['grep-count', "grep -v '^#' | jq -Rs length", { kind: 'unknown', message: 'Leftmost does not run `jq`.' }],
  ['grep-count', "shuf hosts | grep -vc '^#'", { kind: 'unknown', message: 'Leftmost does not run `shuf`.' }],
  ['grep-count', "sort -u hosts | grep -vc '^#'", { kind: 'printed' }],
  ['grep-count', 'seq 3 3', { kind: 'printed' }],
  ['grep-count', 'echo 3 | grep 3', { kind: 'own text' }],
  ['grep-count', "grep -vc '^#' host", { kind: 'other file', name: 'host' }],
  ['grep-count', "grep -vc '^#' < host", { kind: 'other file', name: 'host' }],
  ['grep-count', "cat host | grep -vc '^#'", { kind: 'other file', name: 'host' }],
  ['sed-every', "sed 's/colour/color/g' note.txt", { kind: 'other file', name: 'note.txt' }],
  ['grep-count', 'echo 3', { kind: 'own text' }],
])('in %s, %s is told what is wrong', (id, answer, expected) => {
  expect(worded(fault(id, answer))).toMatchObject(expected);
});

test.each([
  [
    'config-set',
    r`sed -E '/^\[server]/,/^\[client]/s/^( *port *= *).*/\19090/'`,
    /^\[server]\n\[\w]\nport=\d\n$/,
  ],
  ['csv-swap', r`sed -E 's/([^,]*),([a-z ]*)/\2,\1/'`, /^name,team,email\n,[^a-z],\n$/],
  [
    'csv-mail',
    r`grep -v email | sed -nE 's/^([^,]*),[^,]*,(.+)/\1 <\2>/p'`,
    /^name,team,email\n(?=.*email).{12,13}\n$/,
  ],
  // What only the answer names: a regex, a word, a number, a length, and a count of lines.
  ['sed-delete', "grep -v ^DEBUG | grep -vE '^zq[0-9]{4}x$'", /^zq\d{4}x\n$/],
  ['csv-team', `awk -F, '$2 == "dev" && $1 != "Mary Ann"'`, /\nMary Ann,dev,\n$/],
  ['log-errors', "awk '$4 >= 500 && $5 != 86123'", /^\S+ \S+ \/ 5\d\d 86123\n$/],
  ['sed-delete', 'grep -v ^DEBUG | cut -c-200', /^.{201}\n$/],
  ['log-addresses', "awk 'NR <= 30 { print $1 }'", /^(.+\n){31}$/],
  ['sed-delete', 'grep -vm 300 ^DEBUG', /^(.*\n){301}$/],
])('in %s, %s gets the smallest file that shows why', (id, answer, file) => {
  const found = fault(id, answer);
  expect(found).toMatchObject({ kind: 'printed', isMadeUp: true });
  expect(found.hidden.text).toMatch(file);
  expect(fault(id, answer)).toEqual(found);
});

test('a tie for first place is never tried', () => {
  const firstOfEquals = "cut -d' ' -f2 | sort | uniq -c | sort -k1,1nr -k2,2 | head -1 | cut -d= -f2";
  const exercise = exercises.find(({ id }) => id === 'pipe-most');
  expect(faultOf(exercise, firstOfEquals)).toBeNull();
  expect(faultOf({ ...exercise, inputs: { lines: exercise.inputs.lines } }, firstOfEquals)).not.toBeNull();
});

test('the way in which macOS pads a count is no fault, but spaces that the answer adds are', () => {
  expect(fault('grep-count', "grep -v '^#' | wc -l", 'macos')).toBeNull();
  expect(fault('grep-count', "grep -vc '^#' | sed 's/^/ /'", 'macos')).toMatchObject({ output: ' 1\n' });
});

test.each(['', '-', './hosts', '/etc/hosts', '"hosts"', '< hosts'])(
  'the file may be given as “%s”',
  (file) => {
    expect(fault('grep-count', `grep -vc '^#' ${file}`)).toBeNull();
  },
);
