import type { Message } from '../../engine/message.ts';
import { openWork } from '../storage/openWork.ts';
import { lineWork } from '../work/work.ts';
import type { Setup } from './content/types.ts';

/** Loads an example into the panels. `origin` says what it is, in the bar that leads back to the user's work. */
export function show(
  { pattern, subject, options, command }: Setup & { command?: string },
  origin: Message,
): void {
  openWork({ ...lineWork(pattern, subject, options), command: command ?? null }, origin);
}
