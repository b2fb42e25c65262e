import type { Fragment } from '../automata/nfa.ts';

/** A node of the pattern and the text that it took. */
export interface Part {
  readonly fragment: Fragment;
  readonly start: number;
  readonly end: number;
  /** Set where back-reference search or a minimal repetition has decided them. Otherwise they follow from the span. */
  readonly children: Part[] | null;
}
