/** What is wrong with a call, where in its arguments, and how to mend it. */
import type { Span } from '../../span.ts';

/** A stretch of one argument. Arguments count from 0, after the tool's name. */
export interface Place {
  argument: number;
  span: Span;
}

export type ArgumentEdit =
  | (Place & { text: string })
  /** Takes out `remove` whole arguments at the index `at`, and puts `insert` there. */
  | { at: number; remove: number; insert: string[] };

/** All edits of a fix count arguments and offsets as they were before any of them. */
export interface ArgumentFix {
  label: string;
  edits: ArgumentEdit[];
}

export interface Problem {
  /** The cause, as a sentence. Text between backticks is code. */
  message: string;
  place: Place | null;
  fix?: ArgumentFix;
}
