/** A call of grep or sed, as one system's tool reads its arguments. All of it but `start` is plain data. */
import type { Syntax } from '../../options.ts';
import type { System } from '../../systems/tools.ts';
import type { ArgumentEdit, ArgumentFix, Place, Problem } from './problem.ts';
import type { Stage, Streams } from './stage.ts';

export type { ArgumentEdit, ArgumentFix, Place, Problem, System };

/** What a tool is started with, once the shell is done. */
export interface Invocation {
  /** `grep`, `egrep`, `fgrep` or `sed`, without a folder. */
  name: string;
  args: readonly string[];
  /** Set by `LC_ALL=C`: characters are bytes. */
  bytes?: boolean;
  /** xargs or find adds files, whose names we do not know. */
  moreFiles?: boolean;
  /** What grep calls the subject where the line gives it no one name. */
  fileName?: string;
}

export interface CallRegex extends Place {
  /** Exactly the text at its place. It is empty where sed reuses the last regex. */
  pattern: string;
  /** The offsets in `pattern` of the backslashes that sed drops, because they only escape its delimiter. */
  dropped?: number[];
  tool: 'grep' | 'sed';
  syntax: Syntax | 'fixed' | 'perl';
  ignoreCase: boolean;
  /** sed's `M` flag. */
  multiline: boolean;
  /** grep's `-w` and `-x`. */
  whole: 'word' | 'line' | null;
  /** What encloses it in a sed script. Within the pattern, that character needs a backslash. */
  delimiter: string | null;
  role: 'pattern' | 'address' | 'substitution';
}

interface Common {
  tool: 'grep' | 'sed';
  /** In the order of the arguments. A call that does not run has those that could be read. */
  regexes: CallRegex[];
  /** The indices of the arguments that name files to read. */
  files: number[];
}

export interface Runnable extends Common {
  kind: 'runs';
  /** `sed -i`: the output replaces the file, and nothing is printed. */
  inPlace: boolean;
  /** What the user should know, though the call runs: a warning, or a `w` command that is left out. */
  notes: Problem[];
  start(streams: Streams): Stage;
}

export type Call =
  | Runnable
  | (Common & { kind: 'refused'; problem: Problem })
  /** We cannot tell what the tool would do. */
  | (Common & { kind: 'unknown'; problem: Problem });
