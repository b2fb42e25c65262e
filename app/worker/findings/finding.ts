/** A finding is something that the page may ask about the open work, and that is kept up to date while it asks. */
import type { ParseTree } from '../../../engine/explain/tree.ts';
import type { Analysis } from '../analysis/analysis.ts';
import type { MatchIndex } from '../analysis/matches.ts';
import type { Target } from '../analysis/selection.ts';

/** What a finding can be about, and what it is given. Each is computed again for a new revision or input. */
export interface Topics {
  /** Any pattern text, valid or not. */
  text: { analysis: Analysis };
  /** A pattern that compiles. The count may have only begun. */
  pattern: Topics['text'] & { matches: MatchIndex };
  /** The matches so far. It is also computed again as the count goes on. */
  count: Topics['pattern'];
  /** The selected match or line, with a tree for a match. The page keeps it in the picture, and drops it with the selection. */
  selection: Topics['pattern'] & { target: Exclude<Target, { kind: 'none' }>; tree: ParseTree | null };
}

/**
 * A long computation is a generator. A bare `yield` lets other work in, and is where it is dropped when it is no
 * longer wanted. To yield a value shows that value meanwhile.
 */
export type Steps<Output> = Generator<Output | undefined | void, Output, void>;

export interface FindingDeclaration<Topic extends keyof Topics, Input, Output> {
  about: Topic;
  compute(given: Topics[Topic], input: Input): Output | Steps<Output>;
}

/** The input is JSON, and never null. The output is an object of plain data, and not an array. */
export function finding<Topic extends keyof Topics, Output extends object, Input = true>(
  about: Topic,
  compute: (given: Topics[Topic], input: Input) => Steps<Output> | Output,
): FindingDeclaration<Topic, Input, Output> {
  return { about, compute };
}
