/** A command's regexes, flows and notes. */
import { describeCommand } from '../../command/describe.ts';
import type { CommandSource } from '../../command/read.ts';
import { commandOf } from './commandOf.ts';
import { finding } from './finding.ts';

export default finding('text', ({ analysis }, source: CommandSource) =>
  describeCommand(commandOf(analysis, source)),
);
