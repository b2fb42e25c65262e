/** The values of variables that differ from those of an earlier form of the command. */
import { type CommandSource, readCommand } from '../../../engine/command/line/read.ts';
import type { CommandText } from '../../../engine/command/shell/writing.ts';
import { changedValues } from '../../../engine/command/line/values.ts';
import { commandOf } from './commandOf.ts';
import { finding } from './finding.ts';

export default finding('text', ({ analysis }, input: CommandSource & { before: CommandText }) => ({
  all: changedValues(readCommand(input.before, input.system), commandOf(analysis, input)),
}));
