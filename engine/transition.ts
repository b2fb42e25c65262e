import { LIMITS } from './limits.ts';

/** A move between two NFA states, packed into one number so that it can be a member of a set. */
export type Transition = number;

export function transition(from: number, to: number): Transition {
  return from * LIMITS.states + to;
}

export function statesOf(move: Transition): [from: number, to: number] {
  return [Math.floor(move / LIMITS.states), move % LIMITS.states];
}
