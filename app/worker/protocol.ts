/** The messages between the page and the worker. All of it is plain data. */
import type { Decisions } from '../../engine/explain/choices.ts';
import type { Attempt } from '../../engine/explain/failure.ts';
import type { GroupNote } from '../../engine/explain/groups.ts';
import type { Outline } from '../../engine/explain/outline.ts';
import type { PathStep } from '../../engine/explain/path.ts';
import type { Remedy } from '../../engine/explain/remedies.ts';
import type { NodeSpans } from '../../engine/explain/spans.ts';
import type { ThreadStep } from '../../engine/explain/threads.ts';
import type { Advice } from '../../engine/lint/diagnose.ts';
import type { Span } from '../../engine/span.ts';
import type { Token } from '../../engine/syntax/source.ts';
import type { Command } from '../../engine/tools/command.ts';
import type { ReplacementNote } from '../../engine/tools/replacement.ts';
import type { Occurrence, Substitution } from '../../engine/tools/substitute.ts';
import type { Transition } from '../../engine/transition.ts';
import type { Focus, MatchOptions, StepView } from '../state/work.ts';
import type { Tasks } from './jobs/tasks.ts';

export type Groups = (Span | null)[];

export interface SubstitutionRequest {
  replacement: string;
  occurrence: Occurrence;
}

/** All that the page wants to know now. The subject is not in it: the worker keeps its own copy. */
export interface Query {
  revision: number;
  pattern: string;
  options: MatchOptions;
  viewport: Span[];
  focus: Focus;
  stopped: boolean;
  step: { at: number; view: StepView } | null;
  why: boolean;
  page: number | null;
  substitution: SubstitutionRequest | null;
  tests: string[] | null;
}

/** What can be said of any pattern text, valid or not. */
export interface Reading {
  tokens: Token[];
  advice: Advice[];
  /** Set when the text is a grep or sed command. */
  command: Command | null;
  hasCrLf: boolean;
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
  message?: string;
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
  /** Null when a Perl-style engine finds nothing here, undefined when that is not known. */
  perl: Groups | null | undefined;
}

export type Selection =
  | SelectedMatch
  /** A line with no match. `index` is that of the next match. */
  | { kind: 'line'; line: Span; index: number }
  /** The search has not got that far. */
  | { kind: 'none' };

export type Why =
  | ({ kind: 'match'; searchedFrom: number; notes: GroupNote[] } & Decisions)
  | { kind: 'line'; attempt: Attempt; remedies: Remedy[] };

/** `range` is the positions of the whole run, and `waitingAt` the nodes that take the next character. */
export type Step =
  | ({ at: number; range: Span; waitingAt: number[] } & (
      ({ kind: 'threads' } & ThreadStep) | ({ kind: 'path' } & PathStep)
    ))
  | { kind: 'unavailable' };

/** Each mark is three numbers: a group (0 for the match), its start and its end. A match comes before its groups. */
export const MARK_SIZE = 3;
export const MATCHES_PER_PAGE = 10_000;

export interface Findings {
  reading: Reading;
  marks: { data: Int32Array };
  tally: Tally;
  /** Sent once a revision, together with its first selection. */
  structure: Structure;
  selection: Selection;
  why: Why | null;
  step: Step | null;
  /** The start and the end of each match on the page. */
  page: { number: number; spans: Int32Array };
  output: { notes: ReplacementNote[]; result: Substitution | null };
  /** For each line its first match, null, or the message of a refusal. */
  tests: { lines: string[]; found: (Span | null | string)[] };
}

export type TaskName = keyof Tasks;

export type Request =
  | { type: 'subject'; text: string }
  /** In ascending order, all by the offsets of the text before them. */
  | { type: 'edit'; changes: [from: number, to: number, text: string][] }
  | { type: 'query'; query: Query }
  | { type: 'task'; id: number; name: TaskName; input: unknown };

export type Reply =
  | { type: 'ready' }
  /** The worker has taken up the last query, so it is not stuck in an older one. */
  | { type: 'started' }
  | { type: 'findings'; revision: number; findings: Partial<Findings>; isLast: boolean }
  | { type: 'answer'; id: number; output?: unknown; error?: string };
