/** The stepper and the Why panel. */
import { explainChoices } from '../../../engine/explain/choices.ts';
import { furthestAttempt } from '../../../engine/explain/failure.ts';
import { explainGroup } from '../../../engine/explain/groups.ts';
import { pathStep } from '../../../engine/explain/path.ts';
import { findRemedies } from '../../../engine/explain/remedies.ts';
import { ThreadRun } from '../../../engine/explain/threads.ts';
import type { ParseTree } from '../../../engine/explain/tree.ts';
import type { Span } from '../../../engine/span.ts';
import { lineAround, splitsPair } from '../../../engine/text.ts';
import { APP_LIMITS } from '../../limits.ts';
import type { Focus, MatchOptions } from '../../state/work.ts';
import type { Query, Step, Why } from '../protocol.ts';
import type { Analysis } from './analysis.ts';
import { flagsOf } from './compile.ts';
import type { MatchIndex } from './matches.ts';
import type { Target } from './selection.ts';

interface Subject {
  matches: MatchIndex;
  target: Target;
  /** Set when the target is a match. */
  tree: ParseTree | null;
}

function previousEnd(matches: MatchIndex, index: number): number {
  return index > 0 ? matches.span(index - 1)[1] : -1;
}

export function explain({ matches, target, tree }: Subject, options: MatchOptions): Why | null {
  const { runner } = matches;
  if (target.kind === 'none') return null;
  if (target.kind === 'line') {
    return {
      kind: 'line',
      attempt: furthestAttempt(runner, target.line),
      remedies: findRemedies(runner, target.line, flagsOf(options)),
    };
  }
  const groups = Array.from(
    { length: Math.min(runner.program.groupCount, APP_LIMITS.listedGroups) },
    (_, i) => i + 1,
  );
  const lineStart = options.lines ? lineAround(runner.text, tree!.root.start)[0] : 0;
  return {
    kind: 'match',
    searchedFrom: Math.max(lineStart, previousEnd(matches, target.index)),
    notes: groups.flatMap((group) => explainGroup(tree!, group) ?? []),
    ...explainChoices(tree!),
  };
}

export function stepAt(
  { matches, target, tree }: Subject,
  step: NonNullable<Query['step']>,
  focus: Focus,
  analysis: Analysis,
): Step | null {
  const { runner } = matches;
  const { text, program } = runner;
  const within = (range: Span): { at: number; range: Span } => {
    const at = Math.max(range[0], Math.min(range[1], step.at));
    return { at: splitsPair(text, at) ? at + 1 : at, range };
  };
  const nodesOf = (threads: { state: number }[]): number[] => [
    ...new Set(threads.map(({ state }) => program.nfa.owner[state])),
  ];
  if (target.kind === 'none') return null;
  if (tree && (step.view === 'path' || program.root.needsSearch)) {
    const place = within([tree.root.start, tree.root.end]);
    const path = pathStep(tree, place.at);
    return { kind: 'path', ...path, ...place, waitingAt: nodesOf(place.at < tree.root.end ? [path] : []) };
  }
  if (program.root.needsSearch) return { kind: 'unavailable' };

  // Attempts from earlier lines have all failed, so the run can begin on this one.
  const runFrom = (name: string, [lineStart, lineEnd]: Span, after: number): ThreadRun =>
    analysis.memo(
      name,
      [lineStart, after],
      () => new ThreadRun(runner, Math.max(lineStart, after), lineEnd, after),
    );
  const line = target.kind === 'line' ? target.line : lineAround(text, tree!.root.start);
  let run = runFrom('run', line, previousEnd(matches, target.index));
  if (tree && focus.kind === 'cursor' && focus.at > run.end)
    run = runFrom('rest of line', lineAround(text, tree.root.end), tree.root.end);
  const place = within([run.start, run.end]);
  const moment = run.step(place.at);
  return { kind: 'threads', ...moment, ...place, waitingAt: nodesOf(moment.threads) };
}
