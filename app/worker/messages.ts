/** The messages between the page and the worker. */
import type { Message } from '../../engine/message.ts';
import type { Span } from '../../engine/span.ts';
import type { Edit } from '../../engine/syntax/edits.ts';
import type { Board } from './board.ts';
import type { FindingName, InputOf } from './findings/index.ts';
import type { MissingCode } from './loading.ts';
import type { Basics, Focus, MatchOptions } from './protocol.ts';
import type { TaskName } from './tasks/tasks.ts';

export type Asked = { [Name in FindingName]?: InputOf<Name> };

/** All that the page wants to know now. The subject is not in it: the worker keeps its own copy. */
export interface Query {
  revision: number;
  pattern: string;
  options: MatchOptions;
  viewport: Span[];
  focus: Focus;
  stopped: boolean;
  /** The pattern is to be read, but not tried on the subject. */
  isUntried?: boolean;
  asked: Asked;
}

export interface FindingUpdate {
  name: FindingName;
  isOfSelection: boolean;
  input: unknown;
  /** Null when it is no longer asked for. */
  output: object | null;
  isDone: boolean;
}

export interface PartialResults extends Partial<Basics> {
  found?: FindingUpdate[];
}

export type Request =
  | { type: 'board'; board: Board }
  | { type: 'subject'; text: string }
  /** In ascending order, all by the offsets of the text before them. */
  | { type: 'edit'; edits: Edit[] }
  | { type: 'query'; query: Query }
  | { type: 'task'; id: number; name: TaskName; input: unknown };

export type Reply =
  | { type: 'ready' }
  | MissingCode
  /** The worker has taken up the last query, so it is not stuck in an older one. */
  | { type: 'started' }
  /** If the worker falls silent now, this finding is the cause. */
  | { type: 'computing'; name: FindingName | null }
  /** `isPinned` says that the marks among the findings are on the board too. */
  | { type: 'findings'; revision: number; findings: PartialResults; isLast: boolean; isPinned?: boolean }
  | { type: 'answer'; id: number; output?: unknown; error?: Message };
