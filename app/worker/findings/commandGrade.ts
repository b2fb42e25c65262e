/** Whether a command solves an exercise. */
import type { CommandSource } from '../../../engine/command/line/read.ts';
import { type CommandGoal, gradeCommand } from '../grading/command.ts';
import { finding } from './finding.ts';

export default finding('text', (_, { answer, goal }: { answer: CommandSource; goal: CommandGoal }) =>
  gradeCommand(answer, goal),
);
