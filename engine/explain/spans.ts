/** What every node of the pattern took in a match. */
import type { Part } from '../match/parts.ts';
import type { Span } from '../span.ts';
import type { ParseTree } from './tree.ts';

export interface NodeSpans {
  /** In the last iteration of every repetition around it; null when it took no part in that. */
  last: Span | null;
  /** The first few of the spans that it took. */
  history: Span[];
  /** How often it was used up to the horizon. */
  count: number;
}

const HISTORY_LENGTH = 200;

/** Indexed by node id. `last` is always exact; the rest covers the match up to `horizon`. */
export function nodeSpans(tree: ParseTree, horizon: number): NodeSpans[] {
  const spans = tree.runner.program.nfa.fragments.map((): NodeSpans => ({
    last: null,
    history: [],
    count: 0,
  }));
  const recordAll = (part: Part): void => {
    const entry = spans[part.fragment.id];
    if (entry.count++ < HISTORY_LENGTH) entry.history.push([part.start, part.end]);
    for (const [child] of tree.within(part, part.start, horizon)) recordAll(child);
  };
  const recordLast = (part: Part): void => {
    spans[part.fragment.id].last = [part.start, part.end];
    const level = tree.level(part);
    const first = part.fragment.node.type === 'repeat' ? Math.max(0, level.ends.length - 1) : 0;
    for (let i = first; i < level.ends.length; i++) recordLast(level.part(i));
  };
  recordAll(tree.root);
  recordLast(tree.root);
  return spans;
}
