/** What a lesson's parts come to: work for the panels, and goals for the grader. */
import { fileOf } from '../lineEnds.ts';
import { BLANK_WORK, lineWork, type Work } from '../work/work.ts';
import type { CommandGoal } from '../worker/grading/command.ts';
import type { PatternGoal } from '../worker/grading/pattern.ts';
import type { CommandExercise, Exercise, Lesson, PatternExercise, Sample } from './lessons/types.ts';
import { type Marked, readMarked } from './marked.ts';

export function readSample(sample: Sample): Marked & { groups: (string | null)[] } {
  const [line, ...groups] = typeof sample === 'string' ? [sample] : sample;
  return { ...readMarked(line), groups };
}

export function patternGoal(exercise: PatternExercise): PatternGoal {
  const { must, may = must, solution, shape = solution, syntax = 'ere', rejects } = exercise;
  const samples = exercise.matches.map(readSample);
  return {
    must,
    may,
    mayIgnoreCase: Boolean(exercise.mayIgnoreCase),
    solution,
    shape,
    syntax,
    shown: [...samples.map(({ text }) => text), ...rejects],
    checksMatches: samples[0].spans.length > 0,
    groups: samples[0].groups.length,
    checksUnset: samples.some(({ groups }) => groups.includes(null)),
  };
}

export function commandGoal(exercise: CommandExercise): CommandGoal {
  const { solution, file, lines, inputs, variables = {}, isPortable } = exercise;
  return {
    solution,
    file,
    shown: { text: fileOf(lines), variables },
    description: inputs,
    systems: isPortable ? ['gnu', 'macos', 'alpine'] : null,
  };
}

export function exampleWork({ example }: Lesson): Work {
  if ('command' in example) return { ...lineWork('', fileOf(example.lines)), command: example.command };
  const subject = example.lines.map((line) => readMarked(line).text).join('\n');
  return lineWork(example.pattern, subject, example.options);
}

/** As it is before the learner has typed anything. */
export function exerciseWork(exercise: Exercise): Work {
  switch (exercise.kind) {
    case 'predict':
      // The subject would give the answer away.
      return lineWork(exercise.pattern, '', { dialect: exercise.dialect ?? 'posix' });
    case 'pattern': {
      const { shown, syntax } = patternGoal(exercise);
      return lineWork(exercise.start ?? '', shown.join('\n'), {
        syntax,
        dialect: exercise.dialect ?? 'posix',
      });
    }
    case 'command': {
      const { start = '', lines, variables = BLANK_WORK.variables } = exercise;
      return { ...lineWork('', fileOf(lines)), command: start, variables };
    }
  }
}
