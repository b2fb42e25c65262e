/** A command's regexes, flows and notes. */
import type { CommandSource } from '../../../engine/command/line/read.ts';
import { viewOf } from './commandOf.ts';
import { finding } from './finding.ts';

export default finding('text', ({ analysis }, source: CommandSource) => viewOf(analysis, source));
