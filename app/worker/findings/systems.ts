/** How each system's grep and sed fare with the pattern. */
import { comparePattern } from '../../../engine/command/check/systems/pattern.ts';
import { finding } from './finding.ts';

export default finding('text', ({ analysis: { pattern, options, subject } }) =>
  comparePattern(pattern, options, subject),
);
