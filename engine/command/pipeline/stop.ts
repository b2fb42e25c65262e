/** How reading or running a call is cut short, from any depth. */
import { SYSTEM_NAMES } from '../../systems/tools.ts';
import type { ArgumentFix, Place, Problem, System } from './call.ts';

export class Stop extends Error {
  constructor(
    readonly kind: 'refused' | 'unknown',
    readonly problem: Problem,
  ) {
    super(problem.message);
  }
}

export function refusal(message: string, place: Place | null = null, fix?: ArgumentFix): Stop {
  return new Stop('refused', fix ? { message, place, fix } : { message, place });
}

export function doubt(message: string, place: Place | null = null): Stop {
  return new Stop('unknown', { message, place });
}

/** What messages call a tool. */
export function titleOf(tool: 'grep' | 'sed', system: System): string {
  return `${SYSTEM_NAMES[system]} ${tool}`;
}
