/** Turns the open work, and what the teacher has chosen for it, into an exercise. */
import type { Text } from '@codemirror/state';
import { linesOfText } from '../lineEnds.ts';
import { type SharedExercise } from '../links/exercise.ts';
import { lineCount } from '../words/visible.ts';
import type { ExerciseForm } from '../work/saved.ts';
import { useDesk } from '../work/store.ts';
import { BLANK_WORK, type OpenWork } from '../work/work.ts';

/** Of a longer subject, only so many lines are offered. */
export const OFFERED_LINES = 30;

const UNTOUCHED: ExerciseForm = { text: null, checks: 'lines' };

export const useExerciseForm = (): ExerciseForm => useDesk(({ open }) => open.exerciseForm ?? UNTOUCHED);

/** Like any edit, it makes a link or an example a piece of the user's own. */
export function changeExerciseForm(change: Partial<ExerciseForm>): void {
  useDesk.setState(({ open }) => ({
    open: { ...open, owner: 'user', exerciseForm: { ...UNTOUCHED, ...open.exerciseForm, ...change } },
  }));
}

function firstLines(subject: Text): string[] {
  const length = Math.min(OFFERED_LINES, lineCount(subject));
  return Array.from({ length }, (_, i) => subject.line(i + 1).text);
}

/** A command has no verdict for a line, so its test lines become part of its file. */
export function offeredText({ subject, command, tests }: OpenWork): string {
  const lines = firstLines(subject);
  const more = command === null ? [] : tests.map(({ text }) => text).filter((text) => !lines.includes(text));
  const all = [...lines, ...more];
  return all.join('\n') + (all.at(-1) === '' ? '\n' : '');
}

/** The student is told these. The text of a `$(…)` or of a file of `-f` may be the solution, so it is left out. */
function plainVariables({ command, variables }: OpenWork): OpenWork['variables'] {
  const used = Array.from(command!.matchAll(/\$\{?(\w+)/g), ([, name]) => name);
  return Object.fromEntries(Object.entries(variables).filter(([name]) => used.includes(name)));
}

export function exerciseOf(work: OpenWork, { text, checks }: ExerciseForm): SharedExercise {
  const { title, note, pattern, command, tests, system } = work;
  const options = { ...work.options, lines: true, newline: false, notBol: false, notEol: false };
  const shared = { title, task: note, lines: linesOfText(text ?? offeredText(work)) };
  if (command === null)
    return {
      ...shared,
      kind: 'pattern',
      solution: pattern,
      checks,
      options,
      tests,
      system: 'gnu',
      variables: {},
    };
  return {
    ...shared,
    kind: 'command',
    solution: command,
    checks: 'lines',
    options: { ...BLANK_WORK.options, lines: true },
    tests: [],
    system,
    variables: plainVariables(work),
  };
}
