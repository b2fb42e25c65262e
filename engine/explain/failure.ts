/** Why a line has no match: the attempt that got furthest. */
import { type Nfa, Op, takesCharacter } from '../automata/nfa.ts';
import type { Runner } from '../match/runner.ts';
import type { Span } from '../span.ts';
import { widthAt } from '../text.ts';
import { Backtracker } from './backtrack.ts';

export interface Attempt {
  /** The text that it matched before it stopped. */
  span: Span;
  /** The nodes that it tried there, the furthest in the pattern first. */
  expected: number[];
  /** False when the line is too long to try every start. */
  complete: boolean;
}

/** For each state, the fewest characters and assertions that lead to it. */
function depths({ op, next, other }: Nfa): Int32Array {
  const depth = new Int32Array(op.length).fill(op.length);
  depth[0] = 0;
  // Only loops go backwards, and going round a loop is never a shorter way.
  for (let state = 0; state < op.length - 1; state++) {
    const reached = depth[state] + Number(takesCharacter(op[state]) || op[state] === Op.Assert);
    for (const target of [next[state], other[state]])
      if (target > state) depth[target] = Math.min(depth[target], reached);
  }
  return depth;
}

/**
 * Progress is measured in the pattern first and in the text second. By text alone, `[a-z]+@x` on
 * `lengthy a@y` would blame the long word, and not the `y`.
 */
export function furthestAttempt(runner: Runner, [lineStart, lineEnd]: Span): Attempt {
  const { nfa } = runner.program;
  const depth = depths(nfa);
  let best = { depth: -1, start: lineStart, at: lineStart };
  let start = lineStart;
  const survey = new Backtracker(runner, {
    unsetGroups: true,
    onDeadEnd(state, at) {
      const lead = depth[state] - best.depth || at - start - (best.at - best.start);
      if (lead > 0) best = { depth: depth[state], start, at };
    },
  });
  for (; start <= lineEnd && !survey.gaveUp; start += widthAt(runner.text, start)) survey.matchAt(start);

  const states = new Set<number>();
  const onDeadEnd = (state: number, at: number): void => void (at === best.at && states.add(state));
  new Backtracker(runner, { unsetGroups: true, onDeadEnd }).matchAt(best.start);
  const nodes = [...states].sort((a, b) => depth[b] - depth[a] || a - b).map((state) => nfa.owner[state]);
  return { span: [best.start, best.at], expected: [...new Set(nodes)], complete: !survey.gaveUp };
}
