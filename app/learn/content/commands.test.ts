import { expect, test } from 'vitest';
import { runCommand } from '../../../engine/command/index.ts';
import { COMMANDS } from './commands.ts';

test.each(COMMANDS)('$title.text prints what it claims', ({ command, subject, prints }) => {
  expect(runCommand(command, subject, 'gnu')).toEqual({ output: prints, status: 0 });
});
