/** Holds all that the lessons show to the engine, to the advice, and to the real tools. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { adviceOn } from '../../../engine/testing/advice.ts';
import { allMatches, matchedTexts, programOf } from '../../../engine/testing/run.ts';
import { hasCommands, hasGnuTools, run } from '../../../engine/testing/system.ts';
import { describeCommand } from '../../../engine/command/check/describe.ts';
import { runCommand } from '../../../engine/command/index.ts';
import { readCommand } from '../../../engine/command/line/read.ts';
import { fileOf } from '../../lineEnds.ts';
import { exampleWork, exerciseWork, readSample } from '../goals.ts';
import { readMarked } from '../marked.ts';
import { EXERCISES, faultOf, inputsFor, rightAnswersTo } from '../testing/grading.ts';
import { LESSONS } from './index.ts';

const ofKind = (kind) => EXERCISES.filter((exercise) => exercise.kind === kind);
const withCommand = LESSONS.filter(({ example }) => example.command);
const withPattern = LESSONS.filter(({ example }) => example.pattern);
const matchesIn = (pattern, line, options) =>
  allMatches(programOf(pattern, { lines: true, ...options }), line).map(({ groups }) => groups);
const groupTexts = (line, groups) => groups.slice(1).map((span) => span && line.slice(...span));

test('ids are unique, and those of released lessons and exercises stay', () => {
  const released = [
    'literals brackets classes repetition anchors groups leftmost-longest submatches loops nfa bre back-references words perl grep quoting substitution addresses awk pipelines systems log csv config',
    'literal-dot first-dot operators seat price star-first only-digits file-name earliest first-quote greedy-first key-value last-iteration forgotten machine bre-call palindrome whole-word translate not-perl',
  ];
  [LESSONS, EXERCISES].forEach((list, i) => {
    const ids = list.map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids).toEqual(expect.arrayContaining(released[i].split(' ')));
  });
});

test('every lesson has at least three exercises', () => {
  expect(LESSONS.filter(({ exercises }) => exercises.length < 3)).toEqual([]);
});

describe('what is shown is what the engine finds', () => {
  test.each(withPattern)('in the example of $id', ({ example: { pattern, options, lines, groups } }) => {
    const marked = lines.map(readMarked);
    const found = marked.map(({ text }) => matchesIn(pattern, text, options));
    expect(found.map((matches) => matches.map(([whole]) => whole))).toEqual(marked.map(({ spans }) => spans));
    expect(groupTexts(marked[0].text, found[0][0])).toEqual(groups ?? []);
  });

  test.each(ofKind('predict'))('in $id', ({ pattern, dialect, marked, group, offersNothing }) => {
    const { text, spans } = readMarked(marked);
    const span = matchesIn(pattern, text, { dialect })[0][group];
    expect(span).toEqual(spans[0] ?? null);
    if (!span || span[0] === span[1]) expect(offersNothing).toBe(true);
  });

  test.each(ofKind('pattern'))('in $id', (exercise) => {
    const { solution, syntax, dialect, matches, rejects, must, may = must, mayIgnoreCase } = exercise;
    const samples = matches.map(readSample);
    for (const { text, spans, groups } of samples) {
      const found = matchesIn(solution, text, { syntax, dialect });
      expect(matchesIn(must, text, { dialect: 'gnu' }), text).not.toEqual([]);
      expect(spans).toEqual(samples[0].spans.length > 0 ? found.map(([whole]) => whole) : []);
      expect(groups).toEqual(groupTexts(text, found[0]).slice(0, samples[0].groups.length));
    }
    for (const line of rejects)
      expect(matchesIn(may, line, { dialect: 'gnu', ignoreCase: mayIgnoreCase }), line).toEqual([]);
  });
});

describe('no advice breaks what is taught', () => {
  /** These examples are there to show a mistake and its fix. */
  const MISTAKES = ['perl', 'quoting'];

  function warningsOn({ command, variables, subject }) {
    const { notes, regexes } = describeCommand(readCommand({ line: command, variables }, 'gnu'));
    const advice = regexes.flatMap(({ pattern, settings }) => adviceOn(pattern, subject, settings));
    return [...notes, ...advice].flatMap(({ severity, message }) => (severity === 'info' ? [] : message));
  }

  test.each(ofKind('pattern'))('in the solution of $id', (exercise) => {
    const { subject, options } = exerciseWork(exercise);
    for (const { isOpen, severity, message, fixes } of adviceOn(exercise.solution, subject, options)) {
      if (!isOpen) continue;
      expect(severity, message).toBe('info');
      for (const { pattern = exercise.solution, options } of fixes)
        expect(faultOf(exercise, [pattern, options]), message).toBeNull();
    }
  });

  test.each(withPattern.filter(({ id }) => !MISTAKES.includes(id)))('in the example of $id', (lesson) => {
    const { pattern, subject, options } = exampleWork(lesson);
    for (const { isOpen, severity, message, fixes } of adviceOn(pattern, subject, options)) {
      if (!isOpen) continue;
      expect(severity, message).toBe('info');
      for (const fix of fixes)
        expect(
          matchedTexts(fix.pattern ?? pattern, subject, { ...options, ...fix.options }),
          message,
        ).toEqual(matchedTexts(pattern, subject, options));
    }
  });

  test.each(ofKind('command'))('in the solution of $id', (exercise) => {
    expect(warningsOn({ ...exerciseWork(exercise), command: exercise.solution })).toEqual([]);
  });

  test.each(withCommand)('in the example of $id', (lesson) => {
    expect(warningsOn(exampleWork(lesson)).length > 0).toBe(MISTAKES.includes(lesson.id));
  });
});

test('the example about systems prints on macOS what its lesson says', () => {
  const { command, subject } = exampleWork(LESSONS.find(({ id }) => id === 'systems'));
  expect(runCommand(command, subject, 'macos')).toEqual({ output: 'good\ngold\n', status: 0 });
});

describe.runIf(hasGnuTools)('the real tools print what is shown', () => {
  const folder = mkdtempSync(join(tmpdir(), 'leftmost-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  /** One output for each input, from one shell. */
  function real(command, file, inputs, start = '') {
    const runs = inputs.map(({ text, variables = {} }, i) => {
      writeFileSync(join(folder, `${i}.in`), text);
      const assignments = Object.entries(variables).map(([name, value]) => `${name}='${value}';`);
      return `${assignments.join('')} ln -f ${i}.in ${file}; (${command}) < ${file}; printf '\\0'`;
    });
    const { stdout, stderr } = run('bash', ['-c', [`cd ${folder}`, start, ...runs].join('\n')]);
    expect(stderr).toBe('');
    rmSync(join(folder, file));
    return stdout.split('\0').slice(0, -1);
  }

  test.each(withCommand)('in the example of $id', ({ example: { command, lines, prints } }) => {
    const text = fileOf(lines);
    expect(real(command, command.split(' | ')[0].split(' ').at(-1), [{ text }])).toEqual([fileOf(prints)]);
    expect(runCommand(command, text, 'gnu').output).toBe(fileOf(prints));
  });

  test.each(ofKind('command'))('in $id, and agree with ours on made-up files', (exercise) => {
    const { solution, file, prints, isPortable } = exercise;
    const inputs = inputsFor(exercise).filter((_, i) => i % 10 === 0);
    const outputs = real(solution, file, inputs);
    expect(outputs[0]).toBe(fileOf(prints));
    const filledIn = (variables) => solution.replace(/\$([a-z]+)/, (_, name) => variables[name]);
    expect(inputs.map(({ text, variables }) => runCommand(filledIn(variables), text, 'gnu').output)).toEqual(
      outputs,
    );
    if (isPortable && hasCommands('busybox'))
      expect(
        real(solution, file, inputs, 'grep() { busybox grep "$@"; }; sed() { busybox sed "$@"; }'),
      ).toEqual(outputs);
  });

  test.each(ofKind('command'))('in $id, for every right answer', { tags: ['long'] }, (exercise) => {
    const { solution, file } = exercise;
    for (const answer of rightAnswersTo(exercise)) {
      const inputs = inputsFor(exercise, answer).filter((_, i) => i % 25 === 0);
      // Newer greps warn of the name `egrep`.
      const outputs = real(answer, file, inputs, 'egrep() { grep -E "$@"; }');
      expect(outputs, answer).toEqual(real(solution, file, inputs));
    }
  });
});
