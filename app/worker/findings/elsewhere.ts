/** How a command fares on the two systems that are not chosen. */
import { compareCommand } from '../../../engine/command/check/systems/command.ts';
import type { CommandSource } from '../../../engine/command/line/read.ts';
import { finding } from './finding.ts';

export default finding('text', ({ analysis }, source: CommandSource) =>
  compareCommand(source, source.system, analysis.subject),
);
