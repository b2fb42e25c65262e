/** The shapes of the reference and the examples. In all prose, backquotes mark code. */
import type { Message } from '../../../engine/message.ts';
import type { MatchOptions } from '../../work/work.ts';

/** Line by line, in ERE and the POSIX dialect, unless `options` says otherwise. */
export interface Setup {
  pattern: string;
  subject: string;
  options?: Partial<MatchOptions>;
}

/** Something to load into the panels, with its result. Tests hold the engine to that. */
export interface Demo extends Setup {
  /** The text of every match, or the code of the pattern's error. */
  result: string[] | { error: string };
  /** Groups 1 and up of the first match. Null is unset. */
  groups?: (string | null)[];
}

export interface Example extends Demo {
  title: Message;
  /** What to look at. */
  note: Message;
}

export interface CommandDemo extends Pick<Example, 'title' | 'note' | 'subject'> {
  command: string;
  /** Checked by a test. */
  prints: string;
}
