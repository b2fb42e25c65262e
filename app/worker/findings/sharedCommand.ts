/** An exercise that a user has made of a command: the name of its file, and what must be printed. */
import type { CommandSource } from '../../../engine/command/line/read.ts';
import { type Message, msg } from '../../../engine/message.ts';
import type { Task } from '../../../engine/reason/task.ts';
import { madeUpLines } from '../grading/command.ts';
import { type Outcome, Printer } from '../grading/printer.ts';
import { finding } from './finding.ts';

/** `problem` may quote the solution, so it is only for the teacher. */
export type CommandSheet = { problem: Message } | { file: string; prints: string };

export interface CommandSolution {
  solution: CommandSource;
  text: string;
}

/** The name of the lines, for a solution that reads standard input. */
const UNNAMED = 'input.txt';

function problemOf(outcome: Outcome): Message {
  switch (outcome.kind) {
    case 'refused':
      return msg`The command does not run, so it cannot be a solution. ${outcome.message}`;
    case 'unknown':
      return msg`Leftmost cannot tell what the command prints, so it could not grade an answer. ${outcome.message}`;
    case 'own text':
      return msg`The command contains its own input text. A solution must read the lines that are shown.`;
    case 'writes':
      return msg`The command writes to a file. A solution must print its result.`;
    case 'printed':
      return msg`The command prints nothing for these lines. Add a line that makes it print something.`;
    default:
      return msg`A solution must be one command that Leftmost can run, or several such commands joined by \`|\`.`;
  }
}

export function* sheetOfCommand({ solution, text }: CommandSolution): Task<CommandSheet> {
  const printer = new Printer(solution);
  const outcome = yield* printer.print(text);
  if (outcome.kind !== 'printed' || outcome.output === '') return { problem: problemOf(outcome) };
  const file = printer.strayFile('')?.split('/').at(-1) ?? UNNAMED;
  const other = printer.strayFile(file);
  if (other !== undefined)
    return {
      problem: msg`The command reads both \`${file}\` and \`${other}\`. An exercise can have only one file.`,
    };
  return { file, prints: outcome.output };
}

const MADE_UP_LINES = 6;

export const madeUp = finding('text', function* (_, { solution, text }: CommandSolution) {
  const { line, system, variables } = solution;
  const goal = {
    solution: line,
    solutionSystem: system,
    file: UNNAMED,
    shown: { text, variables },
    systems: null,
  };
  return { lines: yield* madeUpLines(goal, MADE_UP_LINES) };
});

export const commandSheet = finding('text', (_, given: CommandSolution) => sheetOfCommand(given));
