import { Program } from '../../../engine/automata/program.ts';
import { RegexError } from '../../../engine/error.ts';
import { parse, type Parsed } from '../../../engine/syntax/parse.ts';
import type { MatchOptions } from '../../state/work.ts';
import type { Query } from '../protocol.ts';
import { orRefusal, runnerFor } from './compile.ts';
import { MatchIndex } from './matches.ts';

/** All that the worker knows of one revision. Queries come and go; this outlasts them. */
export class Analysis {
  readonly revision: number;
  readonly options: MatchOptions;
  readonly parsed: Parsed;
  /** Null when the pattern does not compile. */
  readonly matches: MatchIndex | null;
  private readonly memos = new Map<string, { key: string; value: unknown }>();

  constructor(
    query: Query,
    readonly subject: string,
    previous: Analysis | null,
  ) {
    const { revision, pattern, options } = query;
    this.revision = revision;
    this.options = options;
    // When only the subject changed, the warm DFAs are kept.
    const same =
      previous?.parsed.pattern === pattern && JSON.stringify(previous.options) === JSON.stringify(options)
        ? previous
        : null;
    const parsed = (this.parsed = same?.parsed ?? parse(pattern, options));
    const program = same?.matches?.runner.program ?? orRefusal(() => new Program(parsed, options));
    this.matches = program instanceof RegexError ? null : new MatchIndex(runnerFor(query, subject, program));
  }

  forget(...names: string[]): void {
    for (const name of names) this.memos.delete(name);
  }

  /** Keeps the last value under each name, for as long as `inputs` stay the same. */
  memo<T>(name: string, inputs: unknown, compute: () => T): T {
    const key = JSON.stringify(inputs);
    if (this.memos.get(name)?.key !== key) this.memos.set(name, { key, value: compute() });
    return this.memos.get(name)!.value as T;
  }
}
