import { Program } from '../../../engine/automata/program.ts';
import { type ErrorCode, orRefusal, RegexError } from '../../../engine/error.ts';
import { parse, type Parsed } from '../../../engine/syntax/parse.ts';
import type { SyntaxFault } from '../../../engine/syntax/source.ts';
import type { MatchOptions } from '../protocol.ts';
import { type Matching, runnerFor } from './compile.ts';
import { MatchIndex } from './matches.ts';

/** All that the worker knows of one revision. Queries come and go; this outlasts them. */
export class Analysis {
  readonly revision: number;
  readonly pattern: string;
  readonly options: MatchOptions;
  readonly parsed: Parsed;
  /** Null when the pattern does not compile. */
  readonly matches: MatchIndex | null;
  readonly error: SyntaxFault | null;
  private readonly memos = new Map<string, { key: string; value: unknown }>();

  constructor(
    query: Matching & { revision: number },
    readonly subject: string,
    previous: Analysis | null,
  ) {
    const { revision, pattern, options } = query;
    this.revision = revision;
    this.pattern = pattern;
    this.options = options;
    // When only the subject changed, the warm DFAs are kept.
    const same =
      previous?.parsed.pattern === pattern && JSON.stringify(previous.options) === JSON.stringify(options)
        ? previous
        : null;
    const parsed = (this.parsed = same?.parsed ?? parse(pattern, options));
    const program = same?.matches?.runner.program ?? orRefusal(() => new Program(parsed, options));
    this.error =
      program instanceof RegexError
        ? { code: program.code as ErrorCode, span: program.span, message: program.reason }
        : null;
    this.matches = program instanceof RegexError ? null : new MatchIndex(runnerFor(query, subject, program));
  }

  /** Keeps the last value under each name, for as long as `inputs` stay the same. */
  memo<T>(name: string, inputs: unknown, compute: () => T): T {
    const key = JSON.stringify(inputs);
    if (this.memos.get(name)?.key !== key) this.memos.set(name, { key, value: compute() });
    return this.memos.get(name)!.value as T;
  }
}
