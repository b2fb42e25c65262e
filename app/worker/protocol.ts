/** What the page and the worker both speak of. All of it is plain data. */
import type { CallRegex } from '../../engine/command/pipeline/call.ts';
import type { Outline } from '../../engine/explain/outline.ts';
import type { PathStep } from '../../engine/explain/path.ts';
import type { NodeSpans } from '../../engine/explain/spans.ts';
import type { ThreadStep } from '../../engine/explain/threads.ts';
import type { Message } from '../../engine/message.ts';
import type { ExecOptions, Settings } from '../../engine/options.ts';
import type { Span } from '../../engine/span.ts';
import type { SyntaxFault, Token } from '../../engine/syntax/source.ts';
import type { Transition } from '../../engine/transition.ts';
import type { LineEnds } from '../lineEnds.ts';

export type MatchOptions = Settings &
  Required<Omit<ExecOptions, 'from'>> & {
    /** A `grep -P` pattern, which takes the place of the POSIX one. It is null for one that is not run. */
    perl?: CallRegex | null;
  };

/** What the panels are about: a match by its index, or whatever lies at a place in the subject. */
export type Focus = { kind: 'match'; index: number } | { kind: 'cursor'; at: number };

export type StepView = 'threads' | 'path';

export type Groups = (Span | null)[];

/** What can be said of any pattern text, valid or not. */
export interface PatternReading {
  tokens: Token[];
  /** Why it does not compile. */
  error: SyntaxFault | null;
  lineEnds: LineEnds;
}

export interface Structure {
  /** Null when the tree is too large to draw. */
  outline: Outline | null;
  nodeCount: number;
  groupCount: number;
  /** The first groups, from 0. */
  groups: { node: number; span: Span; depth: number }[];
  hasBackrefs: boolean;
}

export interface Tally {
  count: number;
  state: 'counting' | 'done' | 'stopped' | 'refused';
  /** From 0 to 1. */
  progress: number;
  /** Why it was refused. */
  message?: Message;
}

export interface SelectedMatch {
  kind: 'match';
  index: number;
  groups: Groups;
  histories: Span[][];
  nodes: NodeSpans[] | null;
  moves: Transition[];
  /** The match is so long that histories and moves cover only its beginning. */
  isPartial: boolean;
}

/** A line with no match. */
export interface SelectedLine {
  kind: 'line';
  line: Span;
  /** That of the next match. */
  index: number;
  /** No line matches, none was chosen, and this one gets furthest. */
  isNearest?: boolean;
}

export type Selection =
  | SelectedMatch
  | SelectedLine
  /** The search has not got that far. */
  | { kind: 'none' };

/** `range` is the positions of the whole run, and `waitingAt` the nodes that take the next character. */
export type StepperFrame =
  | ({ at: number; range: Span; waitingAt: number[] } & (
      ({ kind: 'threads' } & ThreadStep) | ({ kind: 'path' } & PathStep)
    ))
  | { kind: 'unavailable' };

/** Each mark is three numbers: a group (0 for the match), its start and its end. A match comes before its groups. */
export const MARK_SIZE = 3;
/** Stands for the 0 of the match that was selected when the marks were made, if that was known by then. */
export const SELECTED = -1;

/** What every query is answered with, whatever else it asks for. */
export interface Basics {
  reading: PatternReading;
  marks: { data: Int32Array };
  tally: Tally;
  /** Sent once a revision, together with its first selection. */
  structure: Structure;
  selection: Selection;
}
