import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import '../../engine/command/index.ts';
import { word } from '../../engine/message.ts';
import { finish } from '../../engine/reason/task.ts';
import { plainPatterns, runs, subjects } from '../../engine/testing/arbitraries.ts';
import { matchedTexts, programOf } from '../../engine/testing/run.ts';
import { exerciseIn, linkToExercise, sizeProblem } from '../links/exercise.ts';
import { readLink } from '../links/link.ts';
import { fromRecord } from '../links/record.ts';
import { lineWork } from '../work/work.ts';
import { sheetOfCommand } from '../worker/findings/sharedCommand.ts';
import { sheetOfPattern } from '../worker/findings/sharedPattern.ts';
import { gradeBySolution } from '../worker/grading/bySolution.ts';

const exerciseOf = (solution, lines, { options, ...rest } = {}) => ({
  kind: 'pattern',
  title: '',
  task: 'A task',
  solution,
  lines,
  checks: 'lines',
  tests: [],
  system: 'gnu',
  variables: {},
  options: lineWork('', '', options).options,
  ...rest,
});
const gradeOf = (exercise, answer, options = exercise.options) =>
  finish(gradeBySolution(programOf(answer, { ...options, lines: true }), exercise));

describe('a pattern is graded by its meaning', () => {
  const LINES = ['a 12ms', 'none'];

  test.each([
    ['[0-9]+ms', 'lines', '[[:digit:]]ms', null],
    ['[0-9]+ms', 'lines', '12ms', { kind: 'missed' }],
    ['[0-9]+ms', 'lines', 'ms', { kind: 'unwanted', line: 'ms' }],
    ['[0-9]+ms', 'lines', '.', { kind: 'unwanted', line: 'none' }],
    ['[0-9]+ms', 'matches', '[0-9]ms', { kind: 'matches', wanted: [[2, 6]], found: [[3, 6]] }],
    ['[0-9]+ms', 'matches', '[0-9]{1,9}ms', { kind: 'matches' }],
    ['([0-9]+)ms', 'matches', '[0-9][0-9]*(ms)', null],
    ['([0-9]+)ms', 'groups', '[0-9]+ms', { kind: 'no group', group: 1 }],
    ['([0-9]+)ms', 'groups', '([0-9])+ms', { kind: 'group', wanted: [2, 4], found: [3, 4] }],
    ['([0-9]+)ms', 'groups', '([0-9]*[0-9])(ms)', null],
  ])('%s, by %s, against %s', (solution, checks, answer, fault) => {
    expect(gradeOf(exerciseOf(solution, LINES, { checks }), answer)).toMatchObject({ fault });
  });

  test('so that a counterexample is real, and no line tells a right answer from the solution', () => {
    const lines = fc.array(subjects([...'abc']), { minLength: 20, maxLength: 20 });
    fc.assert(
      fc.property(plainPatterns, plainPatterns, lines, (solution, answer, others) => {
        const { fault } = gradeOf(exerciseOf(solution, ['ab']), answer);
        const differs = (line) =>
          (matchedTexts(solution, line).length === 0) !== (matchedTexts(answer, line).length === 0);
        expect(fault ? differs(fault.line) : !others.some(differs)).toBe(true);
      }),
      runs(150),
    );
  });

  test('with the options of each side', () => {
    const exercise = exerciseOf('\\(ab\\)\\+', ['AB'], {
      options: { syntax: 'bre', dialect: 'gnu', ignoreCase: true },
    });
    expect(gradeOf(exercise, '[aA][bB]', {})).toMatchObject({ fault: null, isProved: true });
    expect(gradeOf(exercise, 'AB', {}).fault).toMatchObject({ kind: 'missed' });
  });

  test('and is not called proved where it was only tried', () => {
    const exercise = exerciseOf('([ab])\\1', ['aa'], { options: { dialect: 'gnu' } });
    expect(gradeOf(exercise, 'aa|bb')).toMatchObject({ fault: null, isProved: false });
    expect(gradeOf(exercise, 'aa|bb').tried).toBeGreaterThan(10);
    expect(gradeOf(exercise, '[ab]{2}').fault).toMatchObject({ kind: 'unwanted' });
  });

  test('and what a test line expects counts, although only lines do', () => {
    const tests = [{ text: '12ms', mustMatch: true, isWhole: true, expects: [{ group: 2, text: 'ms' }] }];
    const exercise = exerciseOf('([0-9]+)(ms)', ['12ms'], { tests });
    expect(finish(sheetOfPattern(exercise)).matches).toEqual([
      { text: '12ms', spans: [[0, 4]], groups: [undefined, 'ms'] },
    ]);
    expect(
      ['([0-9])(ms)', '([0-9]+m)(s)', '([0-9])+(ms)'].map((answer) => gradeOf(exercise, answer).fault?.kind),
    ).toEqual(['matches', 'group', undefined]);
  });
});

test.each([
  [exerciseOf('', ['a']), 'Write the solution'],
  [exerciseOf('(a', ['a']), 'has an error'],
  [exerciseOf('b', ['a']), 'matches none'],
  [exerciseOf('a', ['a'], { tests: [{ text: 'ab', mustMatch: false }] }), 'fails test 1'],
  [exerciseOf('a', ['a'], { tests: [{ text: 'a\nb', mustMatch: true }] }), 'contains a newline'],
])('a pattern that cannot be a solution is told why (%#)', (exercise, cause) => {
  expect(word(finish(sheetOfPattern(exercise)).problem)).toContain(cause);
});

const commandSheet = (line) =>
  finish(sheetOfCommand({ solution: { line, variables: {}, system: 'gnu' }, text: 'a 1\nb 2\n' }));

test('a command gives its file a name, and the text to print', () => {
  expect(commandSheet('grep a /var/log/app.log | tr -d "\\n"')).toEqual({ file: 'app.log', prints: 'a 1' });
  expect(commandSheet("awk '{print $2}'")).toEqual({ file: 'input.txt', prints: '1\n2\n' });
});

test.each([
  ['grep -E "(a"', 'does not run'],
  ['grep a | perl -pe 1', 'cannot tell'],
  ['grep "$unset"', 'cannot tell'],
  ['grep "$(cat words)"', 'cannot tell'],
  ['sed -f script.sed', 'cannot tell'],
  ['sed ":a;ba"', 'cannot tell'],
  ['sed -i s/a/b/ f', 'writes to a file'],
  ['echo a | grep a', 'its own input text'],
  ['grep a; grep b', 'one command'],
  ['', 'one command'],
  ['grep z', 'prints nothing'],
  ['grep -h a one two', 'An exercise can have only one file'],
])('%s cannot be a solution', (line, cause) => {
  const sheet = commandSheet(line);
  expect(sheet.problem ? word(sheet.problem) : sheet).toContain(cause);
});

test('too many lines, or too long a line, are refused', () => {
  expect(word(sizeProblem(exerciseOf('a', Array(201).fill('a'))))).toContain('up to 200 lines');
  expect(word(sizeProblem(exerciseOf('a', ['a'.repeat(1001)])))).toContain('1,000 characters');
});

describe('the link', () => {
  const exercise = exerciseOf('secret[0-9]+', ['secret1\r', '', 'č', ''], {
    title: '<b>',
    task: 'Two\n`lines`',
    checks: 'matches',
    options: { syntax: 'bre', ignoreCase: true },
    tests: [{ text: 'x', mustMatch: false }],
  });
  const open = async (hash) => (await readLink(hash)).exercise;

  test('holds all of the exercise, and no key that is read as a pattern or a command', async () => {
    const hash = await linkToExercise(exercise);
    const linked = await open(hash);
    expect([exerciseIn(linked.record), linked.hash]).toEqual([exercise, hash]);
    expect(hash).toMatch(/^#v=1&lesson=shared&z=[\w%-]+$/);
    expect(fromRecord(linked.record).work).toMatchObject({ pattern: '', command: null });
  });

  test('is repaired after mail, and is never other work when it is cut', async () => {
    const hash = await linkToExercise(exercise);
    expect((await open(`${hash.replaceAll('&', '&amp;')}).`)).hash).toBe(hash);
    for (let end = '#v=1&lesson=shared'.length; end < hash.length - 3; end++)
      expect(await readLink(hash.slice(0, end))).toMatchObject({ kind: 'refused' });
  });

  test.each([
    { kind: 'essay' },
    { checks: 'more' },
    { solution: undefined },
    { task: 5 },
    { syntax: 'pcre' },
  ])('with %j is not graded by other rules', async (change) => {
    const { record } = await open(await linkToExercise(exercise));
    expect(exerciseIn({ ...record, ...change })).toBeNull();
  });
});
