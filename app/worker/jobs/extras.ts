/** The part of the worker that the first screen does not need. It is loaded on demand. */
export { readCommand } from '../../../engine/tools/command.ts';
export { explain, stepAt } from './debugging.ts';
export { preview, runTests } from './editing.ts';
