/**
 * The shapes of the course. Prose is a message, in which backquotes mark code. Sample lines are data, and in a marked
 * one, « and » enclose each match. Tests check every stated result. docs/course.md says how to write an exercise.
 */
import type { Message } from '../../../engine/message.ts';
import type { Syntax } from '../../../engine/options.ts';
import type { ScreenPart } from '../../view/layout.ts';
import type { MatchOptions, Work } from '../../work/work.ts';
import type { FileDescription } from '../../worker/grading/files/description.ts';

/** Where the button under an example leads. */
export type Sight = 'subject' | 'submatches' | 'why' | 'output' | 'steps';

interface Shown {
  /** What to look at. */
  look: Message;
  sight: Sight;
}

export interface PatternExample extends Shown {
  pattern: string;
  options?: Partial<MatchOptions>;
  /** Marked. */
  lines: string[];
  /** Groups 1 and up of the first match. Null is unset. */
  groups?: (string | null)[];
}

export interface CommandExample extends Shown {
  command: string;
  lines: string[];
  prints: string[];
}

interface Task {
  /** Saved progress goes by this, so it never changes. */
  id: string;
  title: Message;
  hint: Message;
}

interface WrittenTask extends Task {
  /** Its words settle what is graded, so a translation must ask for exactly the same. */
  task: Message;
  /** A broken answer to fix. */
  start?: string;
  solution: string;
  /** Said once it is solved. */
  moral?: Message;
}

/** A line, marked if the task says what the matches are, and the groups of its first match if it asks for any. */
export type Sample = string | [line: string, ...groups: (string | null)[]];

export interface PatternExercise extends WrittenTask {
  kind: 'pattern';
  /** Set when the task asks for that syntax. */
  syntax?: Syntax;
  /** The exercise opens in this dialect. An answer in any other is graded too. */
  dialect?: 'posix2024';
  matches: Sample[];
  rejects: string[];
  /** The lines that must match, as an ERE in the GNU dialect. The words settle all that is asked about them. */
  must: string;
  /** The lines that may match, if the words leave some open. */
  may?: string;
  /** What a match may look like, if the lines are marked and the words allow more than the solution does. */
  shape?: string;
  /** They may also match in any other case. */
  mayIgnoreCase?: true;
}

export interface CommandExercise extends WrittenTask {
  kind: 'command';
  file: string;
  lines: string[];
  prints: string[];
  variables?: Work['variables'];
  /** The files on which the words settle the output. Every lesson gives them. Otherwise they are inferred from `lines`. */
  inputs?: FileDescription;
  /** It must work on every system. */
  isPortable?: true;
}

export interface PredictExercise extends Task {
  kind: 'predict';
  pattern: string;
  dialect?: 'posix2024';
  /** 0 asks for the whole match. */
  group: number;
  /** The subject, marked with the answer. It has no mark if that is nothing. */
  marked: string;
  /** Whether "empty" and "nothing" are among the choices. They are left out until they have been taught. */
  offersNothing?: true;
  explanation: Message;
}

export type WrittenExercise = PatternExercise | CommandExercise;
export type Exercise = WrittenExercise | PredictExercise;

export interface Lesson {
  /** Links go by this, so it never changes. */
  id: string;
  title: Message;
  text: Message[];
  /** The panels and options that appear from this lesson on. Before it, they are left out. */
  introduces?: ScreenPart[];
  example: PatternExample | CommandExample;
  /** From easy to hard. */
  exercises: Exercise[];
}
