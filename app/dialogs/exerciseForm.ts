/** Turns the open work, and what the teacher has chosen for it, into an exercise. */
import type { Text } from '@codemirror/state';
import { type Checks, CHECKS, linesIn, type SharedExercise } from '../links/exercise.ts';
import { lineCount } from '../words/visible.ts';
import { BLANK_WORK, type OpenWork } from '../work/work.ts';

/** Of a longer subject, only so many lines are offered. */
export const OFFERED_LINES = 30;

/** What is not part of the work. It belongs to the tab, and outlasts the dialog and a reload. */
export interface Choices {
  /** Null until the teacher edits the lines that are offered. */
  text: string | null;
  checks: Checks;
}

const KEY = 'leftmost.exerciseForm';

/** A piece has another id after a reload, so it also goes by its draft. */
export function recallChoices(names: (string | undefined)[]): Choices {
  try {
    const all = JSON.parse(sessionStorage.getItem(KEY)!) as Record<string, Choices | undefined>;
    const { text, checks } = names.map((name) => name && all[name]).find(Boolean) as Choices;
    if (CHECKS.includes(checks)) return { text: typeof text === 'string' ? text : null, checks };
  } catch {
    // Nothing is kept for this piece.
  }
  return { text: null, checks: 'lines' };
}

export function keepChoices(names: (string | undefined)[], choices: Choices): void {
  try {
    const all = JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as object;
    const own = Object.fromEntries(names.flatMap((name) => (name ? [[name, choices]] : [])));
    sessionStorage.setItem(KEY, JSON.stringify({ ...all, ...own }));
  } catch {
    // They then last as long as the form is open.
  }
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

export function exerciseOf(work: OpenWork, { text, checks }: Choices): SharedExercise {
  const { title, note, pattern, command, tests, system } = work;
  const options = { ...work.options, lines: true, newline: false, notBol: false, notEol: false };
  const shared = { title, task: note, lines: linesIn(text ?? offeredText(work)) };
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
