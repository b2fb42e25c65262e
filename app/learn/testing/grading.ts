/** Grades an answer as the page would. */
import { runCommand } from '../../../engine/command/index.ts';
import { readCommand } from '../../../engine/command/line/read.ts';
import { orRefusal, RegexError } from '../../../engine/error.ts';
import { finish } from '../../../engine/reason/task.ts';
import { programOf } from '../../../engine/testing/run.ts';
import { fileOf } from '../../lineEnds.ts';
import { descriptionOf, gradeCommand } from '../../worker/grading/command.ts';
import { cluesIn } from '../../worker/grading/files/clues.ts';
import { filesOf } from '../../worker/grading/files/generate.ts';
import { Grammar } from '../../worker/grading/files/grammar.ts';
import { gradePattern } from '../../worker/grading/pattern.ts';
import { commandGoal, patternGoal } from '../goals.ts';
import { LESSONS } from '../lessons/index.ts';
import { COMMAND_ANSWERS } from './commandAnswers.ts';
import { mutantsOf } from './mutants.ts';
import { OTHER_STYLES } from './otherStyles.ts';

export const EXERCISES = LESSONS.flatMap(({ exercises }) => exercises);

export const rightAnswersTo = ({ id }) => [...COMMAND_ANSWERS[id].right, ...(OTHER_STYLES[id] ?? [])];

/** Null for a right answer. A pattern may come with options. */
export function faultOf(exercise, answer, system = 'gnu') {
  if (exercise.kind === 'command')
    return finish(gradeCommand({ line: answer, variables: {}, system }, commandGoal(exercise))).fault;
  const [pattern, options] = [answer].flat();
  const { syntax, dialect } = exercise;
  const program = orRefusal(() => programOf(pattern, { lines: true, syntax, dialect, ...options }));
  if (program instanceof RegexError) return { kind: 'invalid' };
  return finish(gradePattern(program, patternGoal(exercise))).fault;
}

/** The file in sight, and those that are made up to try the answer on. */
export function inputsFor(exercise, answer = exercise.solution) {
  const goal = commandGoal(exercise);
  const {
    lines,
    variables: others = [],
    unfairIf,
  } = finish(descriptionOf(goal, { line: answer, variables: goal.shown.variables, system: 'gnu' }));
  const madeUp = [goal.shown.variables, ...others].flatMap((variables) => {
    const clues = finish(
      cluesIn(...[answer, goal.solution].map((line) => readCommand({ line, variables }, 'gnu'))),
    );
    const files = [...filesOf(new Grammar(lines), clues, exercise.lines)];
    return files.map((file) => ({ text: fileOf(file), variables }));
  });
  return [goal.shown, ...madeUp.filter(({ text }) => !unfairIf || !runCommand(unfairIf, text, 'gnu').output)];
}

/** Each solution that has mutants which pass, followed by those. */
export function survivorsOf(exercises) {
  const lists = exercises.map((exercise) => {
    const solution = exercise.solution.replace(` ${exercise.file}`, '');
    const survivors = mutantsOf(solution).filter((mutant) => !faultOf(exercise, mutant));
    return survivors.length === 0
      ? ''
      : `${exercise.id}: ${solution}\n${survivors.map((one) => `  ${one}\n`).join('')}`;
  });
  return lists.join('');
}
