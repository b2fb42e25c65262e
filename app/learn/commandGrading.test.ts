import { describe, expect, test } from 'vitest';
import { worded } from '../../engine/testing/words.ts';
import { COMMAND_ANSWERS } from './testing/commandAnswers.ts';
import { EXERCISES, faultOf, survivorsOf } from './testing/grading.ts';
import { LAZY_ANSWERS } from './testing/lazyAnswers.ts';

const exercises = EXERCISES.filter(({ kind }) => kind === 'command');
const fault = (id, answer, system) =>
  faultOf(
    exercises.find((exercise) => exercise.id === id),
    answer,
    system,
  );
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

describe.each(exercises)('$id', (exercise) => {
  const { id, solution, start, prints } = exercise;
  const { right, wrong } = COMMAND_ANSWERS[id];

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
      // A count is one line, which these leave as it is.
      ...(id === 'grep-count' ? [] : ['sort', 'uniq'].map((filter) => `${solution} | ${filter}`)),
    ];
    expect(wrong.length).toBeGreaterThan(2);
    for (const answer of [...wrong, ...LAZY_ANSWERS[id], ...cheats, ...(start ? [start] : [])])
      expect(faultOf(exercise, answer), answer).not.toBeNull();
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
  ['grep-count', "grep -v '^#' | jq -Rs length", { kind: 'unknown', message: '`jq` is not run.' }],
  ['grep-count', "shuf hosts | grep -vc '^#'", { kind: 'unknown', message: '`shuf` is not run.' }],
  ['grep-count', "sort -u hosts | grep -vc '^#'", { kind: 'printed' }],
  ['grep-count', 'seq 3 3', { kind: 'printed' }],
  ['grep-count', 'echo 3 | grep 3', { kind: 'own text' }],
  ['grep-count', "grep -vc '^#' host", { kind: 'other file', name: 'host' }],
  ['grep-count', "grep -vc '^#' < host", { kind: 'other file', name: 'host' }],
  ['grep-count', "cat host | grep -vc '^#'", { kind: 'other file', name: 'host' }],
  ['sed-every', "sed 's/colour/color/g' note.txt", { kind: 'other file', name: 'note.txt' }],
  ['grep-count', 'echo 3', { kind: 'no pipeline' }],
])('in %s, %s is told what is wrong', (id, answer, expected) => {
  expect(worded(fault(id, answer))).toMatchObject(expected);
});

test.each(['', '-', './hosts', '/etc/hosts', '"hosts"', '< hosts'])(
  'the file may be given as “%s”',
  (file) => {
    expect(fault('grep-count', `grep -vc '^#' ${file}`)).toBeNull();
  },
);
